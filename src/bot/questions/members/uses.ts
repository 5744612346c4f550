/**
 * What a floor is for. A room's name may be its use, or what it covers, or only where the person is; and a roof carries
 * far less than a floor. So a name counts only where the sentence ties it to the member, and a roof only if nothing
 * hints at people on it.
 */
import { USES, type Use } from '../../../core/catalogue/uses.js';
import { capitalised } from '../../../core/wording.js';
import { quoted } from '../../syntax/words.js';
import { holds, type Match } from '../language/sentence.js';
import { isSmallTalk } from '../language/small-talk.js';
import { ACTIVITY } from '../paraphrases/activities.js';
import { idle, IGNORE, means, when, type Reading, type Rule } from '../reading.js';

export const USE_TERMS = `(${USES.flatMap(({ id }) => (id === 'escada' ? [] : id)).join('|')}|carro)`;
const useNamed = (term: string): Use | undefined => USES.find(({ id }) => id === (term === 'carro' ? 'garagem' : term));

/** Where the person, the site or the seller is. A builders' merchant is a use only where the floor is said to be for it. */
const ONLY_A_PLACE: readonly Rule[] = [
  means('(?<=(#any|peca|vai ser|sera) (,? para|de)?)<loja|deposito> de material (de casa)? (?=,|$|#any|vao|com)', '$1'),
  idle('(?<=(area|quiosque|comodo|canto|varanda) de)churrasqueira'),
  idle(
    '(loja|deposito) (de material (de casa|(?<=loja de material)|(?=~ou|~eu|~iu|~aram|~eram|~iram|so tem|nao tem|vend~))|(?=vend~|mand~|indic~|fal[ao]~|pass[ao]u|diss~|entreg~|quer))|(?<=(compr~|peco|peca (?<=que .{0,6})|pedi~|pego|encomend~|falo|fui|liguei) .{0,3})(em|de) (loja|deposito)',
  ),
  idle('(?<=tabela de)loja|(loja|deposito|escritorio) (?=~ou|~eu|~iu|~aram|~eram|~iram|so tem|nao tem|diz|cobra)'),
  idle(
    `(?<=vendedor~|cara|don[ao]|rapaz|moc[ao]|atendente|gerente|colega|estagiari~|caminhao|entrega|trabalho|tarefa|exercicio|prova|lista)de ${USE_TERMS}`,
  ),
  idle(
    `((perto|atras|em frente|a lado|vizinh[ao]) de?|(sou|trabalho|estagio) (de|em)|esta em (?<=^ esta em|(,|#size|#m) esta em)) ${USE_TERMS}`,
  ),
  idle(
    `(?<=^ ,?)em (escola|escritorio|loja|deposito) (?=.* (escritorio|loja|garagem|residencial|biblioteca|restaurante|academia))`,
  ),
  idle(`(?<=peca de)(frente|fachada|fundo) de ${USE_TERMS}|(?<=marquise|beiral)de ${USE_TERMS} (?<!cobertura)`),
  means(`(portao|porta|entrada|janela|vitrine) de ${USE_TERMS}`, 'vao'),
];

/** A "forro" is a slab that nobody walks on, or a ceiling that hangs from one. */
const CEILINGS: readonly Rule[] = [
  means('forro (?=(de|=)? #area)|forro (de|em) (pvc|madeira|pinus|drywall|lambri)|forro rebaixado', 'gesso'),
  idle('(esconder|escondid~|embutido|dentro) .{0,2} forro'),
  means('(?<!nao)(com|e|mais|leva|pendurar|colocar) forro', 'gesso'),
];

const ROOFS: readonly Rule[] = [
  idle('(?<=forro .{0,8})sem acesso|sem acesso (?=.{0,8} forro)'),
  means(
    '(sem acesso|inacessivel|nao acessivel) ((de|para)? (pessoa|publico)|(?!(de|para) (?!#any|manutencao)))|(so|apenas|somente) (para)? manutencao (?!de (?!caixa|telhado|calha|antena|#any))',
    'cobertura',
  ),
  means(
    '(so|apenas|somente) para (cobrir|tampar) (?=,|$)|so (de|para fechar)? (teto|tampa de casa) (?!de)',
    'cobertura',
  ),
  means('(so sobe|com acesso so) ((?!,).){0,3} (manutencao|limp~|consert~)', 'cobertura'),
  // With a roof over it, nobody comes even to mend it.
  when(
    ({ sentence }) => sentence.has('cobertura embaixo de telhado'),
    means('cobertura embaixo de telhado', 'forro'),
    idle('cobertura|sem ninguem (andar|em-cima)|sem guard~ nada'),
  ),
  means('cobertura (com acesso (de pessoa)?|acessivel)', 'varanda'),
  means('cobertura (metalic~|de (madeira|policarbonato|telhado))', 'telhado'),
  ({ sentence }) =>
    sentence.rewrite('residencial (de|em) cobertura', (match) =>
      /^ap/i.test(sentence.quote(match)) ? 'residencial' : undefined,
    ),
];

const UNDER_IT: readonly Rule[] = [
  means(`(cobrir|cobre|cobrindo|tampar|teto de|em-cima de|sobre) ${USE_TERMS}`, 'comodo'),
  means(
    `${USE_TERMS} (fica|e|vai|so){0,2} embaixo|(embaixo (e|fica|tem|vai|ser|sera){1,2}|(?<=,)embaixo) ${USE_TERMS}`,
    'comodo',
  ),
];

interface Mention {
  readonly use: Use;
  readonly typed: string;
  readonly isOnTop: boolean;
  /** It is only which room a roof is over: "forro do banheiro". */
  readonly isCovered: boolean;
  readonly isTied: boolean;
}

const OF_THE_MEMBER =
  'peca|_|#any|vao|piso|uso|em-cima|carga|sobrecarga|laje|viga|pilar|escada|eps|lajota|vigota|trelica|mezanino|marquise|sacada|andar|acesso|salao|predio';
const SAYS_WHAT_IT_IS_FOR = `^ (e|mas|que|ela|isso|so)? (para|e|vai|vou|sera|quero|gostaria|destinad[ao]|so|tipo|fica|onde|com|${USE_TERMS})|(para|vai|vou|quer|quero|queria|sera|pretend~) .{0,3} ${USE_TERMS}`;

function mentionAt({ sentence }: Reading, match: Match): Mention[] {
  const use = useNamed(match.text);
  const clause = sentence.clauseAt(match.from);
  const isInPassing = match.text === 'carro' || sentence.precedes('em|de', match.from);
  const isSaidOfIt = holds(clause, `${OF_THE_MEMBER}|${SAYS_WHAT_IT_IS_FOR}`);
  const isTied = isSaidOfIt || (!isInPassing && !isSmallTalk(clause));
  const isOnTop = match.text === 'carro' || sentence.tokens[match.to]?.term === 'em-cima';
  const isCovered = sentence.precedes('(forro|cobertura) (de|para|em) comodo?', match.from);
  return use ? [{ use, typed: sentence.quote(match), isOnTop, isCovered, isTied }] : [];
}

const heaviest = (mentions: readonly Mention[]): Mention | undefined =>
  mentions.toSorted((a, b) => b.use.live - a.use.live)[0];

const WALKED_ON =
  'futur~|mais tarde|por enquanto|(?<!(sem|nao|nunca) .{0,3})(pessoa|andar em-cima|morar|(virar|ser|sera|e|para|,|de|metade) piso (?!(de|=)? #any)|guardar|estender|varal|churrasco|lazer|brinc~|(?<!so|ninguem)sobe|construir em-cima|embaixo de comodo|acesso (?!so|apenas|somente|comodo))';

function askWhich(reading: Reading, question: string, ...candidates: Use[]): void {
  const fitting = candidates.filter(({ id }) => reading.accepts('uso', id));
  const choices = fitting.map(({ id, label }) => ({
    label: capitalised(label.replace(/ (?:\(|só com).*/, '')),
    answer: `uso:${id}`,
  }));
  reading.ask(question, { options: ['uso', 'carga'], choices: choices.length > 1 ? choices : [...choices, IGNORE] });
}

/** What is said to be on top wins, and any use wins over a home's. Between others, Prumo asks. */
function settle(reading: Reading, mentions: readonly Mention[], read: (reading: Reading, use: Use) => void): void {
  const roof = heaviest(mentions.filter(({ use }) => use.isRoof));
  const floors = mentions.filter(({ use, isCovered }) => !use.isRoof && !isCovered);
  const onTop = heaviest(floors.filter(({ isOnTop }) => isOnTop));
  const floor = onTop ?? heaviest(floors);
  const chosen = onTop ?? (floor?.use.id === 'varanda' && roof?.use.id !== 'forro' ? floor : (roof ?? floor));
  if (!chosen) return;
  reading.quoting = chosen.typed;
  // In a building the roof is one slab of several, and a look-up only shows a table.
  if ((reading.takes('andares') && chosen === roof) || !reading.takes('uso')) return read(reading, chosen.use);
  const home = useNamed('residencial') ?? chosen.use;
  const rival = floor && floor.use !== home && !reading.sentence.has('(so|apenas|somente) (de|para)? comodo');
  const others =
    onTop || roof ? [] : [...new Set(floors.map(({ use }) => use))].filter((use) => use !== home && use !== chosen.use);
  if (chosen === roof && (rival || reading.sentence.has(WALKED_ON))) {
    const question = 'Alguém vai usar o lado de cima, hoje ou no futuro? Forro e cobertura não aguentam uso de piso.';
    askWhich(reading, question, floor?.use ?? home, roof.use);
  } else if (others.length > 0) {
    askWhich(reading, 'Li mais de um uso para o piso. Qual vale?', chosen.use, ...others);
  } else if (chosen.use !== home && !mentions.some(({ use, isTied }) => use === chosen.use && isTied)) {
    askWhich(reading, `${quoted(chosen.typed)} é o uso do piso? Escolha qual vale.`, chosen.use, home);
  } else read(reading, chosen.use);
}

/** Takes the words that say what a floor is for, and gives its use to `read`. */
export const uses = (read: (reading: Reading, use: Use) => void): Rule[] => [
  idle('(sem|nao (vai|tem|ter|leva|passa|sobe|e para){1,2}) carro (em-cima)?'),
  ...ONLY_A_PLACE,
  ACTIVITY,
  means('(passagem|circulacao|hall) ((comum|coletiv[ao]) (entre residencial)?|entre residencial)', 'corredor'),
  means('corredor (?=.{0,10} (dentro de|de|em) casa|(de|entre) residencial)', 'residencial'),
  means('(varanda|servico) de (?=restaurante|loja|escola|academia|festas)', ''),
  // The room has the use, and not the building: "o depósito da loja".
  means(`<(?!residencial|forro|cobertura|carro)${USE_TERMS}> de (?!forro|cobertura)${USE_TERMS}`, '$1'),
  means('(?<=ginasio .{0,2}|garagem|varanda)cobertura (?<!(de|e|em) cobertura)', ''),
  ...CEILINGS,
  ...UNDER_IT,
  means(`em-cima (vai|fica|tem|e|sera|ter|ser){1,2} [1-4]? <${USE_TERMS}>`, '$1 em-cima'),
  means(`(ex|era|seria|ia ser) (para|ser|de){0,2} ${USE_TERMS} (?=.{0,6} (agora|alias))`, ','),
  means('(para|de|com)? [1-4] <carro|residencial>', '$1'),
  ...ROOFS,
  (reading) => {
    const { sentence } = reading;
    const found = sentence.findAll(USE_TERMS).filter(({ from }) => !sentence.isDenied(from));
    const mentions = found.flatMap((match) => mentionAt(reading, match));
    sentence.rewrite(USE_TERMS, ({ from }) => (sentence.isDenied(from) ? undefined : 'comodo'));
    settle(reading, mentions, read);
  },
];
