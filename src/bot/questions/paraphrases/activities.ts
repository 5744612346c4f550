/** A floor's use, by what people will do or keep on it: "em cima os alunos vão ter aula". */
import { TAKEN, type Match } from '../language/sentence.js';
import type { Rule } from '../reading.js';

/** Each use, and the words that go with it. A word may go with several. */
const ACTIVITIES: Readonly<Record<string, string>> = {
  academia: 'malhar|malhando|ginastica|esteira|halter~|anilha|supino|trein[ao]~|pilates|aparelho|ergometric[ao]',
  escola: 'aula|alun[ao]|carteira|lousa|professor~|quadro|cursinho|catequese',
  loja: 'vender|vendendo|arara|fregue~|vitrine|provador|gondola|balcao|manequim',
  restaurante: 'almoc~|jant~|garcom|buffet|bufe|refeic~|marmita|lanche|rodizio|fregue~|mesa',
  festas: 'aniversario|casamento|baile|(pista de)? danc~|evento|formatura|convidado',
  escritorio:
    'computador~|escrivaninha|firma|empresa|advog~|advoc~|contabil~|contador~|administrativ~|trabalhar~|funcionario|coworking|reuni~|baia|mesa',
  servico:
    'lavar|lavadora|tanquinho|(estender|passa) roupa|varal|tanque (?=(de|,|e)? (_|lavar|roupa|varal|maquina de lavar))|maquina de lavar',
  arquivo: 'papelada|pasta|processo|documento|prontuario|cartorio',
  biblioteca: 'livro|acervo|estante',
  ginasio: 'jog~ bola|futsal|volei|basquete|futebol',
  'cobertura-solar': 'placa (?=.{0,5} (sol|energia|luz))|energia|luz de sol',
};

/** What ties an activity to the floor, and not to the person who is asking. */
const ON_THE_FLOOR =
  'onde|em-cima|nela|(salao|lugar|andar|piso|residencial|comodo) (vai|vao|para|de|que|sera~)|(vai|vao) (ter|ser|ficar)|(laje|vao|#m|#size|#cm|h #) ,? (e|que e)? (para|so)';

/** One word may be chatter. It takes two, or one that is tied to the floor. */
const ENOUGH = 2;

/** Puts the use's own name in place of its words, for `uses` to weigh like any other. */
export const ACTIVITY: Rule = (reading) => {
  const { sentence } = reading;
  const weigh = (found: readonly Match[]): number => {
    const isTied = found.some(
      ({ from, to }) => sentence.precedes(`(${ON_THE_FLOOR}) ((?!,).){0,3}`, from) || sentence.terms[to] === 'em-cima',
    );
    const isTelling = found.some(({ text }) => text !== 'mesa' && text !== 'estante');
    return isTelling ? new Set(found.map(({ text }) => text)).size + Number(isTied) : 0;
  };
  const [best, next] = Object.entries(ACTIVITIES)
    .map(([use, words]) => {
      const found = sentence.findAll(words).filter(({ from }) => !sentence.isDenied(from));
      return { use, words, found, weight: weigh(found) };
    })
    .toSorted((a, b) => b.weight - a.weight);
  const [first] = best?.found ?? [];
  if (!best || !first || best.weight < ENOUGH || best.weight === next?.weight) return;
  reading.isParaphrased = true;
  sentence.rewrite(best.words, ({ from }) => (from === first.from ? `para ${best.use}` : TAKEN));
};
