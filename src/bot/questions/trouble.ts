/**
 * Whether a message tells of damage, of a mishap, or of changing what stands. People tell it in endless ways, so no word
 * settles it: the marks of such a story are weighed against those of a design. Two points are about one unit of log-odds.
 */
import { outlineOf, withoutAsides } from './language/outline.js';
import type { Sentence, Token } from './language/sentence.js';
import { isKnownTerm } from './language/terms.js';

export type Harm = 'damage' | 'alteration';

/** What else the message was read as: a result, only a topic, or too little for either. */
export type Strength = 'nothing' | 'topic' | 'lookUp' | 'calculation' | 'change';

/** The better a message reads as something else, the more points it takes. */
const ENOUGH: Readonly<Record<Strength, number>> = { nothing: 2, topic: 6, lookUp: 9, calculation: 8, change: 9 };

/** So few short of that are no reason to refuse a calculation, but one to ask whether its member is still to be built. */
const DOUBTFUL = 3;

/** A place, a time and a strange word are only the setting of a story, and count for less with no story in it. */
const NO_STORY = 5;

/** A phrase of the outline, or a test of the reader's own terms. */
type Mark = string | ((sentence: Sentence, outline: Sentence) => boolean);
type Marks = Readonly<Record<string, readonly [points: number, mark: Mark]>>;

const inTerms = (phrase: string) => (sentence: Sentence) => sentence.has(phrase);

const hasStrangeWords = (least: number) => (sentence: Sentence, outline: Sentence) => {
  const places = new Set(outline.tokens.map(({ start }) => start));
  const isStrange = ({ term, start }: Token): boolean => places.has(start) && /^[a-z]{3,}$/.test(term) && !isKnownTerm(term);
  return sentence.tokens.filter(isStrange).length >= least;
};

/** At most so many words, within one clause. */
const upTo = (most: number): string => `((?!,).){0,${most}}`;
const near = (one: string, other: string, most: number): string =>
  `(${one}) ${upTo(most)} (${other})|(${other}) ${upTo(most)} (${one})`;

const PART = '(MEMBER|WALL|FINISH|STUFF|PROP)';
const PLACE = '(BUILDING|ROOM)';
const THING = `(${PART}|BUILDING|ele)`;
/** A thing that no preposition governs, with its sizes and its place: "a viga de 4 m da sala". */
const SUBJECT = `(?<!de|em|para|com)(${THING}|ponta|meio|base|canto) (de|em|com|meu|#|x|m|cm|metro~|${PART}|${PLACE}|ATOP|SPOT|ja|que|LATELY|embaixo|dele){0,8}`;
const IS = '(esta|ficou|vem|anda)';
const BROKEN = 'DEFECT|FAIL-ed|FAIL-ing|FAIL-en';
const EVENT = '(?!TALK~|MAKE~|SEE~)~-ed|ficou|esta .? (?!TALK~|MAKE~|SEE~)~-ing';
const OPINION = 'de? (bo[am]|tranquil[ao]|pequen[ao]|com quant~|cert[ao]|ok|suficiente|car[ao]|alt[ao]|grande|pesad[ao]|gross[ao]|fin[ao]|TALK-en|com #|# (?!(cm|mm|GAUGE) (mais|fora|abaixo))|em (projeto|planta|papel)|,|$)';
const BUILDS = '(MAKE-to|MAKE-ing|POUR-to|PUT-to)';

const OF_A_PLAN = 'vai|vou|vamos|quero|quer|queria|qual|quanto|quantos|quantas|precisa|TALK~|sem|so|ninguem|#';
/** A clause that holds both of these, and no figure, plan or question. */
const remark = (one: string, other: string): string =>
  `(?<=^|,)(?=${upTo(14)} (${one}))(?=${upTo(14)} (${other}))(?!${upTo(14)} (${OF_A_PLAN})).`;
const ON_IT = 'ele|dele|SPOT|embaixo|meio|ponta';

const OF_DAMAGE: Marks = {
  defect: [12, BROKEN],
  defectOfAThing: [4, `${near(`${THING}|SPOT`, BROKEN, 7)}|(^|,|porque|que) (esta|ja|ficou|com|tem){0,3} (${BROKEN})`],
  thingMoved: [4, `${SUBJECT} (${IS}? (MOVE-ed|BREAK-ed)|${IS} (MOVE-ing|MOVE-en|BREAK-ing|BREAK-en))|meu MOVE-ed|MOVE-ed (FLAW|SPOT|${PART})`],
  thingDid: [5, `${SUBJECT} nao? (DO-ed|POUR-ed|PUT-ed|MAKE-ed)|${SUBJECT} ${IS} (DO-ing|MAKE-ing)`],
  thingIs: [6, `${SUBJECT} (esta|ficou|deu) (?!${OPINION})|esta LATELY mais`],
  thingWasBroken: [6, `(BREAK-ed|REMOVE-ed) ${upTo(4)} (${PART}|ele|dele)|${PART} .? BREAK-en`],
  flawOfAThing: [3, `FLAW ${upTo(4)} (em|de) ${PART}|${PART} ${upTo(6)} (${IS}|tem|com|deu|~-ed|~-ing) ${upTo(2)} FLAW`],
  fails: [3, near(`${THING}|${ON_IT}`, 'FAIL-s', 4)],
  noLonger: [7, `(nao|nem) (?!PUT~|sobe). mais (?!#|de|que)|FINISH ${upTo(3)} nao (fecha|MOVE-s)|DO-ed de (fechar|OPEN)|FORMERLY ${upTo(8)} LATELY`],
  movedSoMuch: [7, '(?!TALK~|PUT~)(~-ed|ficou|deu|esta) # (cm|mm|centimetro~|GAUGE)|# (cm|mm) (em meio|em ponta|de diferenca|fora)'],
  thingMoves: [1, `${SUBJECT} (MOVE-s|MOVE-ing|MOVE-en|AMISS|nao esta)|(MOVE-s|MOVE-ing) .? FLAW`],
  mayFall: [8, `(^|,|${THING}) (vai|pode|esta TALK-ing) (FAIL-to|cair) (?=,|$|para)`],
  mishapToAThing: [1, near(THING, 'MISHAP', 6)],
  wasPoured: [5, `POUR-ed ${upTo(2)} MEMBER|ja POUR-ed|POUR-ed com # dia|LATELY POUR-en|MEMBER .{0,6} POUR-en em? (LATELY|segunda|terca|quarta|quinta|sexta|sabado)|POURING|ja PUT-ed .? STOREY`],
  slip: [8, `SLIP|nao (PUT-ed|DO-ed) STUFF|(MAKE-ed|POUR-ed|POUR-en) ${upTo(6)} sem STUFF|(MAKE-ed|POUR-ed|PUT-ed|usou) .{0,12} em (vez|lugar) de`],
  comesOutOfIt: [4, `(saiu|sai|saindo|nascendo) (SPOT? de (baixo|dele)|SPOT de ${PART})|volta maior|(?<!carga .{0,3})MOVE-s por MEMBER`],
};

const OF_ALTERATION: Marks = {
  breaksIn: [9, `(BREAK-to|BREAK-s) ${upTo(5)} (MEMBER|WALL)|(MEMBER|WALL) .{0,12} BREAK-to (?=ele|,|$|#|ate|pouco|FLAW)|WALL .{0,6} vou BREAK-to|BREAK-ing ${upTo(3)} WALL`],
  takesOut: [9, `(REMOVE-to|REMOVE-ing|REMOVE-s) (#|esse|meu|fora|cm|de|parte|baixo|STUFF|meio){0,6} (MEMBER|WALL|FINISH|dele|${PLACE})|(MEMBER|WALL) .{0,10} REMOVE-to (ele|,|$)|(?<!sem)(MEMBER|WALL) ${upTo(8)} atrapalh~`],
  opensUp: [8, `OPEN .? (FLAW|FINISH|WALL|MEMBER|BUILDING|vao|passagem)|(MAKE-to|faco) FLAW ${upTo(5)} (MEMBER|WALL)|fechar (MEMBER|BUILDING) (de|em|com)|MOVE-to FINISH de BUILDING`],
  undermines: [4, `DIG~ ${upTo(6)} (SPOT|embaixo|atras|colad~|lado de)|DWELLER DIG~`],
  buildsOnTop: [9, `ATOP de? (meu|PERSON|BUILDING de (meu|PERSON))|(${BUILDS}|morar) (${PLACE}|STOREY|dele|#|mais){0,3} ATOP (?=de? (${THING}|dele|meu|esse)|,|$|para|e)|(STOREY|WEIGHT) ATOP de? BUILDING`],
  onOwnMember: [1, `(em|ATOP de?|SPOT de) (meu (MEMBER|,|$)|(MEMBER|${PLACE}|FINISH) de (BUILDING de)? (meu|DWELLER))|alugar ${upTo(3)} meu|DWELL-s dele|aguenta MEMBER de meu`],
  oldThing: [4, `${SUBJECT} (tem|MAKE-en|POUR-en|feit[ao]|e|esta|em servico|parad[ao])? de? OLD|OLD ${THING}|, OLD (,|$)`],
  repair: [3, 'REPAIR|MEND~'],
};

/** With a calculation in hand that takes them as a change, these are made on paper. */
const OF_ANY_CHANGE: Marks = {
  replaces: [9, `em lugar (dele|de WALL)|(~-to|~-s|ponho|MEMBER # x #) em lugar (?=,|$|TALK-s)|sem ele|(trocar|substituir) .? (FINISH|WEIGHT|WALL|que)|(trocar|mudar) MEMBER de (madeira|lugar|${PLACE})|virar (${PLACE}|WEIGHT|STOREY|#)`],
  addsAStorey: [6, `(?<!terreo)(mais|terceiro|${BUILDS} outr[ao]) #? (STOREY|piso|MEMBER ATOP)|${BUILDS} (.? STOREY|# ROOM|mais #|SAYING)|emend~ (mais|MEMBER)`],
  loadsAPlace: [2, `WEIGHT .{0,8} (em|para|ATOP de?) (meu|${PLACE}|MEMBER de|MEMBER ATOP)`],
};

/** These are of no part in particular. */
const OF_A_STORY: Marks = {
  eventAtAThing: [2, near(`${PART}|ele|dele|SPOT`, EVENT, 5)],
  remarkOfState: [2, remark(`${THING}|${ON_IT}`, 'esta|ficou|tem|FORMERLY|~-ed|~-ing|LATELY|quando')],
  remarkOfFlaw: [1, remark(`${THING}|${ON_IT}`, 'FLAW|AMISS|MOVE~|SEE~|TOOL|GAUGE|POUR-ed|POUR-en|PROP')],
  moved: [5, `MOVE-ed|${IS} .? MOVE-ing`],
  moves: [1, 'MOVE-ing|MOVE-en|MOVE-s|FAIL-s|BREAK-en'],
  broke: [1, 'BREAK-ed|REMOVE-ed|BREAK-ing'],
  happened: [2, 'DO-ed|PUT-ed|esta .? DO-ing'],
  flawed: [1, 'FLAW|AMISS'],
  mishap: [2, 'MISHAP'],
  poured: [2, 'POUR-ed|POUR-en'],
  pouring: [1, '(com|tem|em) [1-9] dia'],
  gauged: [7, 'GAUGE'],
  seen: [1, 'SEE-ed|SEE-s|SEE-ing'],
  worry: [3, 'WORRY|STILL'],
  wasOtherwise: [2, 'FORMERLY|~ava|~avam'],
  whenever: [3, 'quando'],
  old: [8, 'OLD'],
  livedIn: [2, 'DWELLER|DWELL-ed|DWELL-s|DWELL-en'],
  tool: [4, 'TOOL'],
  lately: [1, 'LATELY'],
};

/** These fit either story. */
const OF_THE_SETTING: Marks = {
  finish: [1, 'FINISH|WALL'],
  placed: [2, `${PART} de meu? ${PLACE}`],
  owned: [2, `meu ${THING}|${THING} de meu`],
  spot: [3, 'SPOT'],
  weight: [1, 'WEIGHT'],
  already: [1, 'ja'],
  noFigure: [1, inTerms('^ (?!.* #any)')],
  strangeWord: [2, hasStrangeWords(1)],
  strangeWords: [3, hasStrangeWords(3)],
};

const OF_A_DESIGN: Marks = {
  noThing: [6, `^ (?!.* (${THING}|ROOM|STOREY))`],
  onlyFeared: [2, 'UNREAL'],
  saidToBeNew: [4, `(?<!nao e)(obra|projeto|construcao|BUILDING|MEMBER) nov[ao]|futur[ao]|de zero|nada (POUR-en|MAKE-en)|por MAKE-to`],
  onPaper: [7, '(em|(?<!fck|carga)de) (projeto|planta|papel|planilha|calculo|revisao|desenho)|anteprojeto|cad|arquitet[ao]'],
  notYet: [7, `ainda ${upTo(2)} ((nao|nem) (?!MOVE~|FAIL~)|vou|vamos|vai)|nem (MAKE-ed|POUR-ed|TALK-ed)|antes de (comecar|POUR-to)|(em|de) lote|(lote|terreno) (vazio|limpo)`],
  willBuild: [5, `(vou|vamos|vai|vao|pretendo) (POUR-to|MAKE-to|TALK-to|comecar) (?!${upTo(3)} (ATOP|WEIGHT|festa))|estou (MAKE-ing|TALK-ing)`],
  willBe: [5, 'vai (ser|ter|ficar|levar)|sera (?!que)|tera|terao|serao|seria|ficaria|que vem|TALK-to nov[ao]'],
  asksHowLong: [10, inTerms('quanto (dia|tempo)|quando (pode|tirar)|corpo-de-prova .{0,16} aprovado|prazo|ja (pode|de para)|#dia .{0,6} pode (tirar|desescorar)')],
  asksWhich: [2, inTerms('qual|quanto|que (altura|ferro|laje|espessura|medida|secao|viga|carga|armadura|estribo)')],
  asksAMeaning: [3, inTerms('^ .{0,3} que e (?!so|assim|esse|isso)|significa|explic~|diferenca (entre|de)|que (.)? passa ,? $|que seja')],
  asksToCalculate: [2, inTerms('calcular|comparar|barato')],
  ofStudy: [3, inTerms('exercicio|questao|prova|enunciado|faculdade|tcc|simulado|concurso|apostila|estudando|livro|gabarito')],
  ofTheStandard: [2, inTerms('norma|minimo|limite|caa|admissivel|coeficiente|prever')],
  designersFigures: [2, inTerms('#line|#area|#moment|#kn|#kg/cm2|#kpa')],
  designersWords: [3, inTerms('trelicada|macica|nervurada|eps|deck|protendida|biapoiada|engastada|continua|balanco|desnivel|sapata')],
};

export interface Trouble {
  readonly harm: Harm;
  /** If not, it is only hinted at. */
  readonly isTold: boolean;
}

export function troubleIn(sentence: Sentence, readAs: Strength): Trouble | undefined {
  const whole = outlineOf(sentence);
  const isUnderstood = readAs !== 'nothing' && readAs !== 'topic';
  // Beside a request that is understood, what happened to something else is small talk.
  const story = isUnderstood ? withoutAsides(whole) : whole;
  const pointsOf = (marks: Marks, outline = story): number =>
    Object.values(marks)
      .filter(([, mark]) => (typeof mark === 'string' ? outline.has(mark) : mark(sentence, outline)))
      .reduce((sum, [points]) => sum + points, 0);
  const damage = pointsOf(OF_DAMAGE);
  const alteration = pointsOf(OF_ALTERATION) + (readAs === 'change' ? 0 : pointsOf(OF_ANY_CHANGE));
  const told = damage + alteration + pointsOf(OF_A_STORY);
  const points = told + pointsOf(OF_THE_SETTING) - (told === 0 ? NO_STORY : 0) - pointsOf(OF_A_DESIGN, whole);
  const isTold = points >= ENOUGH[readAs];
  if (!isTold && (readAs !== 'calculation' || points < DOUBTFUL)) return undefined;
  return { harm: alteration > damage && !story.has(BROKEN) ? 'alteration' : 'damage', isTold };
}
