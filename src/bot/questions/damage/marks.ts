/**
 * The marks that tell a story of damage from a design, each with its points. Most are phrases of the message's outline
 * (outline.ts). Two points are about one unit of log-odds; docs/sentences.md says how they were found.
 */
import { PART, upTo } from './outline.js';
import type { Sentence, Token } from '../language/sentence.js';
import { isKnownTerm } from '../language/terms.js';

type Test = (sentence: Sentence, outline: Sentence) => boolean;

export type Marks = Readonly<Record<string, readonly [points: number, mark: string | Test]>>;

/** A phrase of the reader's own terms. */
const inTerms = (phrase: string) => (sentence: Sentence) => sentence.has(phrase);

const hasStrangeWords = (least: number) => (sentence: Sentence, outline: Sentence) => {
  const places = new Set(outline.tokens.map(({ start }) => start));
  const isStrange = ({ term, start }: Token): boolean =>
    places.has(start) && /^[a-z]{3,}$/.test(term) && !isKnownTerm(term);
  return sentence.tokens.filter(isStrange).length >= least;
};

const anyOf = (...phrases: string[]): string => `(${phrases.join('|')})`;

const near = (one: string, other: string, most: number): string =>
  anyOf(`(${one}) ${upTo(most)} (${other})`, `(${other}) ${upTo(most)} (${one})`);

const PLACE = '(BUILDING|ROOM)';
const THING = `(${PART}|BUILDING|ele)`;
const ON_A_THING = `(${THING}|dele|SPOT|embaixo|meio|ponta)`;

/** A thing that no preposition governs, with its sizes and its place: "a viga de 4 m da sala". */
const SUBJECT =
  `(?<!de|em|para|com)(${THING}|ponta|meio|base|canto) ` +
  `(de|em|com|meu|#|PERSON|DWELLER|(?<=de|meu)(?!de|meu|em|com)[a-z]~|x|m|cm|metro~|${PART}|${PLACE}|ATOP|SPOT|embaixo|dele|ja|que|LATELY){0,8}`;

const IS = '(esta|ficou|vem|anda)';
const NOT_IDLE = '(?!TALK~|MAKE~|SEE~)';
const EVENT = `${NOT_IDLE}~-ed|ficou (?!#|MEMBER|com #|bo[am])|esta .? ${NOT_IDLE}~-ing`;

export const BROKEN = '(DEFECT|FAIL-ed|FAIL-ing|FAIL-en)';

/** What is said of a member on paper: "tá boa?", "ficou alta", "ficou com 40". */
const OPINION = anyOf(
  'de? (bo[am]|cert[ao]|ok|tranquil[ao]|suficiente|car[ao]|fei[ao]|junt[ao]|descartad[ao]|TALK-en|MAKE-en (?=,|$))',
  'dentro|inclu~|alt[ao]|grande|pequen[ao]|pesad[ao]|gross[ao]|fin[ao]',
  'com (#|quant~)|# (?!(cm|mm|GAUGE) (mais|fora|abaixo))|em (projeto|planta|papel)|,|$',
);

const OF_A_PLAN = 'vai|vou|vamos|quero|quer|queria|qual|quant[ao]~|TALK~|sem|so|ninguem|#|metro~';

/** A clause with a thing and this in it, and no figure, plan or question. */
const remarkOf = (what: string): string =>
  `(?<=^|,)(?=${upTo(14)} (${what}))(?=${upTo(14)} ${ON_A_THING})(?!${upTo(14)} (${OF_A_PLAN})).`;

const ON_A_DAY = 'em? (LATELY|segunda|terca|quarta|quinta|sexta|sabado)';

export const OF_DAMAGE: Marks = {
  defect: [12, BROKEN],
  defectOfAThing: [
    4,
    anyOf(near(`${THING}|SPOT`, BROKEN, 7), `(^|,|porque|que) (esta|ja|ficou|com|tem){0,3} ${BROKEN}`),
  ],
  fails: [5, near(ON_A_THING, 'FAIL-s', 4)],
  flawOfAThing: [
    3,
    anyOf(`FLAW ${upTo(4)} (em|de) ${PART}`, `${PART} ${upTo(6)} (${IS}|tem|com|deu|~-ed|~-ing) ${upTo(2)} FLAW`),
  ],
  thingIs: [7, `${SUBJECT} (esta|ficou|deu) (?!${OPINION})|esta LATELY mais`],
  thingDid: [5, `${SUBJECT} (nao? (DO-ed|POUR-ed|PUT-ed|MAKE-ed)|${IS} (DO-ing|MAKE-ing))`],
  thingMoved: [
    3,
    anyOf(
      `${SUBJECT} (MOVE-ed|BREAK-ed|${IS} (MOVE~|BREAK~))`,
      `meu MOVE-ed|DO-ed para baixo|MOVE-ed (FLAW|SPOT|${PART})`,
    ),
  ],
  thingMoves: [1, `${SUBJECT} (MOVE-s|MOVE-ing|MOVE-en|AMISS|nao esta)|(MOVE-s|MOVE-ing) .? FLAW`],
  thingWasBroken: [5, `(BREAK-ed|REMOVE-ed) ${upTo(4)} (${PART}|ele|dele)|${PART} .? BREAK-en`],
  movedSoMuch: [
    7,
    anyOf(
      '(?!TALK~|PUT~)(~-ed|ficou|deu|esta) # (cm|mm|centimetro~|GAUGE)',
      '# (cm|mm) (em meio|em ponta|de diferenca|fora)',
    ),
  ],
  comesOutOfIt: [
    4,
    anyOf(`(saiu|sai|saindo|nascendo) (SPOT? de (baixo|dele)|SPOT de ${PART})`, 'volta maior|MOVE-s por MEMBER'),
  ],
  noLonger: [
    7,
    anyOf(
      '(nao|nem) (?!PUT~|sobe). mais (?!#|de|que)',
      `FINISH ${upTo(3)} nao (fecha|MOVE-s)|DO-ed de (fechar|OPEN)`,
      `FORMERLY ${upTo(8)} LATELY`,
    ),
  ],
  falls: [10, `(^|,|${THING}) (vai|pode|esta TALK-ing) (FAIL-to|cair) (?=,|$|para)|^ MOVE-ed ,? $`],
  wasPoured: [
    5,
    anyOf(
      `POUR-ed (${upTo(2)} MEMBER|com # dia)|ja POUR-ed|(LATELY|dia de) POUR-en`,
      `MEMBER .{0,6} POUR-en ${ON_A_DAY}|POURING|ja PUT-ed .? STOREY`,
    ),
  ],
  wasDoneWrong: [
    7,
    anyOf(
      `SLIP|nao (PUT-ed|DO-ed) STUFF|(MAKE-ed|POUR-ed|POUR-en) ${upTo(6)} sem STUFF`,
      '(MAKE-ed|POUR-ed|PUT-ed|usou) .{0,12} em (vez|lugar) de',
    ),
  ],
};

const BEARER = '(MEMBER|WALL)';
const BUILDS = '(MAKE-to|MAKE-ing|POUR-to|PUT-to)';

export const OF_ALTERATION: Marks = {
  breaksIn: [
    9,
    anyOf(
      `(BREAK-to|BREAK-s) ${upTo(5)} ${BEARER}|BREAK-ing ${upTo(3)} WALL`,
      `${BEARER} .{0,12} (BREAK-to|BREAK-ing) (?=ele|,|$|#|ate|pouco|FLAW)|WALL .{0,6} vou BREAK-to`,
    ),
  ],
  takesOut: [
    9,
    anyOf(
      `(REMOVE-to|REMOVE-ing|REMOVE-s) (#|esse|meu|fora|cm|de|parte|baixo|STUFF|meio){0,6} (${BEARER}|FINISH|dele|${PLACE})`,
      `${BEARER} .{0,10} REMOVE-to (ele|,|$)`,
      `(?<!sem)${BEARER} ${upTo(8)} atrapalh~`,
    ),
  ],
  opensUp: [
    8,
    anyOf(
      `OPEN .? (FLAW|FINISH|${BEARER}|BUILDING|vao|passagem)`,
      `(MAKE-to|faco) FLAW ${upTo(5)} ${BEARER}`,
      'fechar (MEMBER|BUILDING) (de|em|com)|MOVE-to FINISH de BUILDING',
    ),
  ],
  undermines: [5, `DIG~ ${upTo(6)} (SPOT|embaixo|atras|colad~|lado de)|DWELLER DIG~`],
  buildsOnTop: [
    9,
    anyOf(
      'ATOP de? (meu|PERSON|BUILDING de (meu|PERSON))|(STOREY|WEIGHT) ATOP de? BUILDING',
      `(${BUILDS}|morar) (${PLACE}|STOREY|dele|#|mais){0,3} ATOP (?=de? (${THING}|dele|meu|esse)|,|$|para|e)`,
    ),
  ],
  onOwnMember: [
    1,
    anyOf(
      `(em|ATOP de?|SPOT de) (meu (MEMBER|,|$)|(MEMBER|${PLACE}|FINISH) de (BUILDING de)? (meu|DWELLER))`,
      `(alugar|WEIGHT) ${upTo(8)} meu|BUILDING que TALK-ed|DWELL-s dele|aguenta MEMBER de meu`,
    ),
  ],
  oldThing: [
    4,
    anyOf(
      `${SUBJECT} (tem|MAKE-en|POUR-en|feit[ao]|e|esta|em servico|parad[ao])? de? OLD`,
      `OLD ${THING}|(^|,) e? OLD (,|$)`,
    ),
  ],
  repair: [4, 'REPAIR|MEND~'],
};

/** These may as well be made to a calculation in hand. */
export const OF_ANY_CHANGE: Marks = {
  replaces: [
    9,
    anyOf(
      'em lugar (dele|de WALL)|(~-to|~-s|ponho|MEMBER # x #) em lugar (?=,|$|TALK-s)|sem ele',
      `(trocar|substituir) .? (FINISH|WEIGHT|WALL|que)|(trocar|mudar) MEMBER de (madeira|lugar|${PLACE})`,
      `virar (${PLACE}|WEIGHT|STOREY|#)`,
    ),
  ],
  addsAStorey: [
    6,
    anyOf(
      `(?<!terreo)(mais|terceiro|${BUILDS} outr[ao]) #? (STOREY|piso|MEMBER ATOP)`,
      `${BUILDS} (.? STOREY|# ROOM|mais #|pe-direito)|emend~ (mais|MEMBER)`,
    ),
  ],
  loadsAPlace: [4, `WEIGHT .{0,8} (em|para|ATOP de?) (meu|topo|${PLACE}|FINISH de|MEMBER (de (?!# (de|m))|ATOP))`],
};

/** These fit either kind of story. */
export const OF_A_STORY: Marks = {
  old: [8, 'OLD'],
  gauged: [7, 'GAUGE'],
  moved: [5, `MOVE-ed|${IS} .? MOVE-ing`],
  tool: [4, 'TOOL'],
  worry: [3, 'WORRY'],
  wasOtherwise: [3, 'FORMERLY (?!#|TALK-en)|~ava|~avam'],
  whenever: [3, 'quando'],
  happened: [2, 'DO-ed|PUT-ed|BREAK-ed|REMOVE-ed|esta .? DO-ing'],
  eventAtAThing: [2, near(`${PART}|ele|dele|SPOT`, EVENT, 5)],
  mishap: [2, 'MISHAP'],
  poured: [2, `POUR-ed|(${THING}|${IS}) .{0,6} POUR-en`],
  livedIn: [2, '(?<!de)DWELLER|DWELL-ed|DWELL-s (?!em . mas)|DWELL-en'],
  remarkOfState: [1, remarkOf('esta|ficou|tem|FORMERLY|~-ed|LATELY|quando')],
  remarkOfFlaw: [1, remarkOf('FLAW|AMISS|MOVE~|SEE~|TOOL|GAUGE|POUR-ed|POUR-en|PROP')],
  moves: [1, 'MOVE-ing|MOVE-en|MOVE-s|FAIL-s|BREAK-en'],
  flawed: [1, 'FLAW|AMISS (?!SPOT|em)'],
  seen: [1, 'SEE-ed|SEE-s|SEE-ing'],
};

export const OF_THE_SETTING: Marks = {
  finish: [1, 'FINISH|WALL'],
  spot: [3, 'SPOT'],
  placed: [2, `${PART} de meu? ${PLACE}`],
  owned: [1, `meu ${THING}|${THING} de meu`],
  lately: [1, 'LATELY'],
  weight: [1, 'WEIGHT'],
  noFigure: [1, (sentence) => !sentence.has('#any')],
  strangeWord: [2, hasStrangeWords(1)],
  strangeWords: [3, hasStrangeWords(3)],
};

export const NO_THING: Marks = { noThing: [5, `^ (?!.* (${THING}|dele|ROOM|STOREY))`] };

export const OF_A_DESIGN: Marks = {
  asksWhenToStrike: [
    10,
    inTerms(
      anyOf(
        'quanto (dia|tempo)|quando (pode|tirar)|prazo|ja (pode|de para)',
        '#dia .{0,6} pode (tirar|desescorar)|corpo-de-prova .{0,16} aprovado',
      ),
    ),
  ],
  onPaper: [
    7,
    '(em|(?<!fck|carga)de) (projeto|planta|papel|planilha|calculo|revisao|desenho)|anteprojeto|cad|arquitet[ao]',
  ],
  notYet: [
    7,
    anyOf(
      `ainda ${upTo(2)} ((nao|nem) (?!MOVE~|FAIL~)|vou|vamos|vai)|nem (MAKE-ed|POUR-ed|TALK-ed)`,
      'antes de (comecar|POUR-to)|(em|de) lote|(lote|terreno) (vazio|limpo)',
    ),
  ],
  willBuild: [
    6,
    anyOf(
      `(vou|vamos|vai|vao|pretendo) (POUR-to|MAKE-to|TALK-to|comecar) (?!${upTo(3)} (ATOP|WEIGHT|festa))`,
      'estou (MAKE-ing|TALK-ing)',
    ),
  ],
  willBe: [
    6,
    anyOf(
      'vai (ser|ter|ficar|levar|WEIGHT)|sera (?!que)|tera|terao|serao|seria|ficaria',
      'que vem|TALK-to nov[ao]|(quer|quero|queria|vou|vamos) usar MEMBER',
    ),
  ],
  saidToBeNew: [
    4,
    anyOf(
      '(?<!nao e)(obra|projeto|construcao|BUILDING|MEMBER) nov[ao]',
      'futur[ao]|de zero|nada (POUR-en|MAKE-en)|por MAKE-to',
    ),
  ],
  onlyFeared: [2, 'UNREAL'],
  asksAMeaning: [
    3,
    inTerms(
      '^ .{0,3} que e (?!so|assim|esse|isso)|^ como (?!sei)|significa|explic~|diferenca (entre|de)|que .? passa ,? $|que seja',
    ),
  ],
  asksWhich: [2, inTerms('qual|quanto|que (altura|ferro|laje|espessura|medida|secao|viga|carga|armadura|estribo)')],
  asksToCalculate: [2, inTerms('calcular|comparar|barato')],
  ofStudy: [
    3,
    inTerms('exercicio|questao|prova|enunciado|faculdade|tcc|simulado|concurso|apostila|estudando|livro|gabarito'),
  ],
  ofTheStandard: [2, inTerms('norma|minimo|limite|caa|admissivel|coeficiente|prever')],
  designersFigures: [2, inTerms('#line|#area|#moment|#kn|#kg/cm2')],
  designersWords: [
    3,
    inTerms('trelicada|macica|nervurada|eps|deck|protendida|biapoiada|engastada|continua|balanco|desnivel|sapata'),
  ],
};
