/** Damage, and changes to what is already built. Nothing is calculated for these: someone has to go and look. */
import { bold, type RichText } from '../rich-text.js';
import type { Sentence } from './language/sentence.js';
import { IGNORE, type Doubt } from './reading.js';

const STRUCTURE =
  '(laje|viga~|pilar~|parede|vigota|trelica|escada|sacada|marquise|estrutura|casa|sobrado|predio|teto|muro|calcada|sapata|fundacao|baldrame|lajota|perfil|mezanino|arrimo)';

/** "Para não dar trinca" is about a design, and so is an exercise's "abertura de fissuras". */
const NOT_YET =
  '(?<!(sem|evit~|preven~|para nao|nao ficar|nao dar|nao quero|significa|risco de|controle de|controlar|abertura maximo? de|limite de|momento de|verificar) .{0,2}|nao (tem|ha))';

/** What a member may be doing before it is built. */
const HARMLESS_DOING =
  '(precisando|pedindo|faltando|dando|ficando|chegando|custando|passando|pensando|fazendo|vindo de|querendo|esperando|construindo|aumentando|indo|valendo|falando|dizendo|cobrando|vendendo|oferecendo|entregando|atrapalhando|levantando|projetando|calculando)';

const DAMAGE = [
  `${NOT_YET}(trinca|fissura|barriga|flechad~|infiltracao)(?<!(secao|inercia|peca) trinca)`,
  'ferrugem|cedeu|(?<!(corpo-de-prova|prova) .{0,6}|orcamento|prazo|preco|celular|internet|sinal|(nao|nunca) (?=caiu (,|$)(?!mas)))caiu (?!.{0,2} (corpo-de-prova|prova)|para #any|de #any para #any)|esfarelando|estalando|(?<!(ou|vai|para nao) (fica|ficar))tremendo|(?<!evit~)bicheira|(?<!(calcular|tubulacao|bomba|qual|de|significa|que e) (de)?)recalque',
  '(ferro|armadura|estribo|aco) .{0,4} (?<!para (ferro|armadura|estribo|aco|ele) nao (ficar)?)(aparec~|expost~|mostra|vista|a vista|de fora|para fora|podre)|(aparec~|expost~) .{0,2} (ferro|armadura)',
  `${STRUCTURE} .{0,5} (tort[ao]|baixou|abaixou|desceu|descendo (?!(com|de)? #force)|deformou|deformad~|abriu|abrindo|soltando|soltou|inclinad[ao] para baixo|mexe~|oc[ao]|podre|quebrou|quebrad~|inclinou|flambou|dobrou)`,
  '((escavou|escavaram|cavou|cavaram) .{0,4} (lado|rente|perto|embaixo|junto|encostado)|enxurrada|enchente|erosao|chuva levou) .{0,12} (sapata|fundacao|muro|casa|pilar~|baldrame)|(sapata|fundacao|baldrame) .{0,3} (em ar|descalc~|expost~|aparec~|descobert~)',
  `(barulho|ruido|mancha (marrom|amarela|laranja)|cupim) .{0,5} ${STRUCTURE}|${STRUCTURE} .{0,4} (barulho|ruido|afastou|afastando|separou|separando|fora de nivel)`,
  '(ficou|esta|saiu) (cheio de|com|todo) (buraco|falha|oco|vazio|furo)|concreto .{0,4} (nao (endureceu|secou|pegou|curou)|mole ate|fraco|virou (po|areia|farofa))|(porta|janela) .{0,3} (emperr~|nao fecha mais|travando)',
  `${STRUCTURE} ((?!,).){0,3} esta (?!${HARMLESS_DOING})~ndo`,
  '(laje|viga~|pilar~|sapata) .{0,20} corpo-de-prova .{0,2} (deu|deram|veio)|corpo-de-prova .{0,2} (deu|deram|veio) .{0,12} (laje|viga~|pilar~|sapata)',
  `${STRUCTURE} .{0,3} (formou|marcou|marcad[ao] em)`,
  '(laje|viga~|vigota) .{0,6} (fazendo|fez|virou) (sorriso|canoa|rede (?=,|$))',
  'interdit~|defesa civil|comprometid[ao]|condenad[ao]|concreto .? lavou',
  '(medi|medimo|mediram|apareceu|apresent~) .{0,3} flecha|(laje|viga) .{0,2} deu flecha|flecha .{0,10} (aumentando|crescendo|piorando)',
  '(muro|parede|pilar~|casa|predio) (esta|ficou|ficando|meio|todo){1,2} inclinad~',
  '(soltando|soltou|soltaram) .{0,2} (pedaco|concreto|reboco|lasca|placa)|(pegou|pegar) fogo|(houve|teve|depois de|apos) incendio',
  `(carro|caminhao) .{0,2} (bateu|encostou|acertou)|bateram .{0,3} (pilar|viga)`,
  `(cortou|cortei|cortaram|furou|furei|furaram|quebrou|quebrei|quebraram|serrou|serraram|rasgou|rasgaram) .{0,4} (ferro|estribo|armadura|${STRUCTURE})`,
  '(esquec~|nao (coloc~|bot~|pos|puseram)) .{0,4} (ferro|negativo|malha|estribo|armadura) (?<!nao colocar .{0,5})',
].join('|');

/** Signs that are damage only because of what they are said of, and only where no design is being asked for. */
const SIGNS = [
  `(apareceu|apareceram|(?<!nao (ficar)?)aparecendo|surgiu|surgiram|ouvi|escutei|notei|percebi|escorrendo|empoc~|estalactite|barulhao|estouro) (?!duvida|obra|servico|cliente).{0,6} ${STRUCTURE}`,
  `(${STRUCTURE}|concreto|ferro|solo) .{0,6} ((?<!fica|ficar|nao)aparecendo|(?<!(casa|sobrado) esta)(crescendo|aumentando)|piorando|escorrendo|empoc~|barulhao|banana|bacia|comid[ao]|fof[ao]|abriu)`,
  `${STRUCTURE} .{0,2} (esta|ficou) (com)? (inclinad[ao]|curva|buraco|folga|mole|bamb[ao]|solt[ao])`,
  '(desformei|desformou|desformamo|(tirei|tirou|tirar) forma) .{0,8} (ficou|saiu|veio|esta)',
  `(carro|caminhao|maquina) .{0,8} (pegou|acertou|bateu|raspou|encostou) .{0,3} ${STRUCTURE}`,
  '(derrubar|arrancou|tirou|tiraram|tirei) escora com [1-6]dia',
  '(buraco|oco|falha) .{0,4} (tirou|tirei|tirar|tiraram) forma',
].join('|');

/** It was built, and not as it should have been. */
const WAS_BUILT =
  'fizeram (?!orcamento|projeto)|colocaram|botaram|concretaram|ja (concretou|concretei|bateu|bati)|foi (feit[ao]|concretad[ao]|batid[ao])|(tirou|tiraram|tirei) escora';
const AMISS =
  'furo|sem (ferro|malha|estribo|negativo|armadura)|(lugar|vez|inves) de|errad[ao]|(com|em) [1-6]dia|problema|aguenta';

/** Things that a member does before it is built, or on paper. */
const HARMLESS_DEED =
  /^(?:pass|fic|cheg|mud|cust|mand|fal|sobr|falt|falh|cresc|encurt|reprov|aprov|aguent|atend|sa|aument|diminu|result|precis|ped|vir|gost|serv|funcion|entr|receb|perd|ganh|venc|cobr|indic|resolv|encarec|termin|acab|comec|continu)(?:ou|eu|iu)$/;

/** People have many verbs for it, and all are in the past: "a laje arreou", "a H12 de 5 m embodocou". */
const hasHappened = (sentence: Sentence): boolean =>
  sentence
    .findAll(
      `(?<!(de|em|para) (h #)?)(${STRUCTURE}|h #|ferro de ${STRUCTURE}) (de #any|#size)? <~ou|~eu|~iu>|(ela|ele) <desceu|baixou|abaixou>`,
    )
    .some(({ parts }) => parts.some((verb) => verb.length > 4 && !HARMLESS_DEED.test(verb)));

const FEAR = '(vai|pode|risco de|perigo de|medo de) .{0,2} (cair|desabar) (?!.{0,3} prova)|perigos[ao]';

const REMOVAL = [
  '(tirar|tirei|tirou|derrubar|quebrar|cortar|rasgar|eliminar|descascar|desbastar|lascar|serrar|picotar) (?!escora|forma|duvida|contraflecha).{0,2} (?<!(escora|forma) de|sem)(parede|pilar~|viga~|vigota|[pv][1-9]~)',
  '(parede|pilar~|viga~) .{0,10} (pode|quero|queria|vou|de para) (tirar|derrubar|quebrar|cortar) (ele|ela)? (,|$)',
  'retrofit|reforco estrutural|fibra de carbono|parede .{0,4} pode avancar (,|$)|(juntar|integrar|unir) .{0,4} residencial .{0,8} parede|(reforma~|ampliacao) .{0,12} (tirar|abrir|cortar|derrubar)',
  '(derrubar|quebrar|cortar|rasgar) .{0,2} laje|(descascar|desbastar|lascar|picotar|cortar|quebrar) .{0,5} de (viga|pilar|laje)',
  'tirar telhado .{0,4} laje|trocar telhado .{0,2} laje|trocar caixa .{0,3} para|(balcao|sacada) americano|passa prato',
  '(abrir|abri|abriu|aumentar|alargar) .{0,2} (porta|janela|vao|buraco|passagem|abertura) .{0,6} (parede|laje)|abrir (parede|laje)|(aumentar|alargar) (vao de)? (porta|janela|portao)',
].join('|');

const OLD = `${STRUCTURE} .{0,4} antiga|antiga ${STRUCTURE}|${STRUCTURE} .{0,4} #ano|(ha|faz|ficou parad[ao]|ficou|parad[ao]) #ano|${STRUCTURE} (de forro)? que (ja tem|ja esta|existe)|chumb~ .{0,2} ${STRUCTURE} (?=.{0,3} (antiga|pront[ao]))|(feit[ao]|construid[ao]|batid[ao]|concretad[ao]|erguid[ao]) (em (19~|20[0-9][0-9]|[6-9][0-9] (?!de)|ano)|(ha|faz) (#mes|muito|tempo|ano))|${STRUCTURE} e? de (19[3-9][0-9]|ano [5-9]0)|${STRUCTURE} .{0,8} transform~|transform~ .{0,2} ${STRUCTURE}|reforc[ao]r .{0,2} ${STRUCTURE}`;

const BUILDING_ON = [
  '(construir|subir|colocar|fazer|aguenta|aumentar) .{0,3} (mais [1-3]? (andar|piso|laje)|(outro|segundo|terceiro|[23]graus|2) (andar|piso) (?<!de .{2}))',
  'foi (feit[ao]|concretad[ao]|batid[ao]|construid[ao]) .{0,8} (subir|construir|colocar|fazer)',
  'pode subir 1 andar|(aumentar|ampliar) casa para cima|(comprei|compramos|herdei|aluguei) casa .{0,8} (laje|em-cima)|moro em .{0,8} (banheira|piscina|aquario|cofre)',
  '(casa|sobrado|andar|moradia) (dele|dela|nov[ao])? em-cima de (casa|,|$)',
  '(construir|subir|ampliar) .{0,3} em-cima|(fazer|colocar) mais? #? (casa|sobrado|andar|residencial|comodo|edicula) em-cima de (casa|laje|garagem|loja)',
].join('|');

const LOADS_IT = '(colocar|aguenta) .{0,2} (piscina|banheira|caixa|carro|cofre)';

/** Words that show that the structure is still on paper. */
const NEW_WORK =
  'futur~|quanto (dia|tempo)|depois (?!de|que)|ainda (vou|vamos|vai|nao)|(?<!nao e?)obra nova|em projeto|em papel|(vou|vamos|quero|para) (bater|concretar|comprar|fazer laje)|qual .{0,2} (laje|altura|ferro|armadura|espessura|viga|pilar~)|calcular';

const IS_NEW =
  'parede de-calculo|anteprojeto|(?<!nao e?)obra nova|nada construid[ao]|em (planta|papel|planilha) .? (tirei|tirar)';
const STILL_TO_BUY = `(vou|quero|para) comprar|${IS_NEW}|daquel~ antiga|(modelo|tipo|estilo|norma) antiga`;

/** A term whose meaning is asked, or a way of saying that something is hard. */
const ONLY_WORDS =
  '^ .{0,2} diferenca (entre|de) (trinca|fissura)|^ (qual|que) (sao|e)? causa de (ferrugem|fissura|trinca) (de|em)? .? , .{0,3} (simulado|prova|concurso|faculdade)|^ que e (caa|cobrimento) e que|^ que (e|significa) (?!esse|isso). (de armadura)? ,? $|^ .{0,2} (quebrei|quebrando|trinca) cabeca (?!.* (trinca|cedeu|caiu|ferrugem))';

export type Harm = 'damage' | 'alteration';

export function harmIn(sentence: Sentence): Harm | undefined {
  if (sentence.has(ONLY_WORDS)) return undefined;
  if (sentence.has(DAMAGE) || (sentence.has(FEAR) && !sentence.has('#any'))) return 'damage';
  const isOnPaper = sentence.has(NEW_WORK);
  const isAmiss = sentence.has(WAS_BUILT) && sentence.has(AMISS);
  if (!isOnPaper && (isAmiss || hasHappened(sentence) || sentence.has(SIGNS))) return 'damage';
  // "Minha laje", with no size, is one that the person has.
  const isOwned = /minha la[jg]e/i.test(sentence.typed) && sentence.has(LOADS_IT) && !sentence.has('#m|#size|vao');
  const buildsOn = (sentence.has(BUILDING_ON) || isOwned) && !isOnPaper;
  return buildsOn ||
    (sentence.has(REMOVAL) && !sentence.has(IS_NEW)) ||
    (sentence.has(OLD) && !sentence.has(STILL_TO_BUY))
    ? 'alteration'
    : undefined;
}

export const SAFETY_ADVICE: Readonly<Record<Harm, RichText>> = {
  damage: [
    [
      '🚨 ',
      bold('Chame um engenheiro para ver isso no local.'),
      ' Dano em estrutura não se avalia por mensagem, e eu não calculo este caso.',
    ],
    [],
    [
      '• Se está cedendo, estalando ou a trinca cresce: tire todos de baixo e de cima agora, e ligue para a Defesa Civil (199) ou os Bombeiros (193).',
    ],
    [
      '• Não tire as escoras. Se já tirou, mande escorar de novo, sem forçar a peça para cima e sem ninguém se arriscar embaixo dela.',
    ],
    ['• Não ponha mais peso, não quebre nada e não cubra o dano com massa.'],
    ['• Fotografe com data, para o engenheiro ver se está aumentando.'],
  ],
  alteration: [
    [
      '🚨 ',
      bold('Chame um engenheiro antes de mexer.'),
      ' Eu não calculo mudanças no que já está construído: só uma vistoria mostra o aço, o concreto e a fundação que existem.',
    ],
    [],
    [
      '• Uma parede pode estar segurando a laje, mesmo sem parecer. Não tire nem corte parede, viga ou pilar antes da vistoria.',
    ],
    ['• Não construa nem ponha peso em cima até lá. Se houver o projeto, entregue-o ao engenheiro.'],
    [
      '• Se já mexeu e algo trincou ou cedeu: afaste as pessoas, mantenha as escoras e ligue para a Defesa Civil (199).',
    ],
  ],
};

/** Sizes that come with a hint of trouble, or just after word of damage, may be those of a member that stands, and a pass would reassure wrongly. */
export const IS_NEW_WORK: Doubt = {
  text: '',
  question:
    'É uma peça nova, ainda por construir? Se ela já existe, só um engenheiro no local pode dizer se ela aguenta.',
  options: [],
  choices: [{ ...IGNORE, label: 'Sim, é obra nova' }],
};
