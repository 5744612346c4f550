/** What a sentence is about: which member, and whether it is a new calculation or goes on from the one in hand. */
import type { CommandSpec } from '../syntax/command-spec.js';
import type { Sentence } from './language/sentence.js';
import { asksLargestLoad } from './limits-asked.js';
import { BEAM, GIVEN_FORCES } from './members/beam.js';
import { COLUMN } from './members/column.js';
import { CAP, FOOTING, PILE } from './members/foundations.js';
import { GIVES_GROUND } from './members/ground.js';
import { HOUSE } from './members/house.js';
import type { Member, Path } from './members/member.js';
import { SLAB_HINTS } from './members/slab-types.js';
import { SLAB } from './members/slab.js';
import { STAIR } from './members/stair.js';
import { UNCOVERED_MEMBERS, type Uncovered } from './not-covered.js';

/** Where a sentence names several, the first here is its subject: a cap has piles, and any of them is a foundation. */
export const FOUNDATIONS: readonly Member[] = [CAP, PILE, FOOTING];

export const MEMBERS: readonly Member[] = [SLAB, BEAM, COLUMN, STAIR, HOUSE, ...FOUNDATIONS];

/** What is calculated, whichever command studies it: "trelicada", "viga". */
export const systemOf = ({ name, variant }: Path): string => variant ?? name;

const memberWith = (name: string): Member | undefined => MEMBERS.find(({ commands }) => commands.includes(name));

export const memberFor = (path: Path): Member | undefined => memberWith(systemOf(path)) ?? memberWith(path.name);

const OF_A_BEAM = '(de|com) (#m|[2-9],#)|.* (#line|recebe|secao|[1-9][0-9]x~|(cada|2|1) lado|em-cima)';

/** "Vigas de 15, laje treliçada": beams with no span or load of their own, and then a slab by its type. */
const UNDER_A_SLAB = `((?<!precisa de|quero|fazer|ver|so|qual|que)vigas|viga de apoio de|viga em meio) (?!${OF_A_BEAM}).{0,14} (,|vai) .{0,4} (trelicada|macica|trilho)`;

/** A member that is only said to be absent, to hold another up or to be where one ends, is not the subject. */
export const IN_PASSING =
  '(?<!(sem (nenhum|nenhuma|precisa de?|colocar|usar|ter|fazer)?|precisa de (?=(viga|pilar) em meio)|entre|sobre (?!pilar .{0,2} #any (atuam|recebe|,|$)(?<=(^|age) sobre .{1,5}))|momento .{0,5} em-cima de (?=pilar .{0,20} (secao|viga))|(ate|chega~ em|subir para) (?=laje .* (escada|pilar))|apoiada (em|sobre)|reacao (em|para)|(buraco|vao|abertura) (de|para) (?=escada)) #?)(?!(?<=[2-9])pilar~ (e|,) viga|pilar .{0,2} descarrega #force .{1,3} (laje|trelicada|macica|trilho)|' +
  `${UNDER_A_SLAB}|` +
  'vigas ((?!,).){0,5} em (volta|contorno|redor) .{0,12} laje|pilar .{0,8} (em meio de|em-cima de|sobre|nasce~ .{0,2}|em ponta de|de (apoio|ponta) (esquerda|direita)? (em|de)) viga)';

/** "Qual o ferro da viga" or ", faz a viga" makes the beam the subject, wherever it comes. */
export const ASKED_ABOUT =
  '((?<=, (e|mas))(?=. ,? (qual|como fica|de quanto))|(?<=(qual|quanto|calcular|verificar|, (fazer|faz|quero) (?=escada|. (para mim|,|$))|quero ver|quero saber|duvida e|tamanho de|medida de) (e|seria|de|em|para|usar|colocar|ferro|armadura|altura|medida|secao|estribo|deve|ser){0,4}))';

const UNDER_A_WALL = '((?<=sobre)(?=viga .* parede)|(?<=parede .* sobre))';

const ASKS_WHICH_SLAB = '(qual|que) (altura de)? (laje|trelicada) (?=,|$|usar|peco|compro|precisa)';

const WHOLE_STRUCTURE =
  '(casa|sobrado|predio|edicula) .{0,3} (inteir[ao]|tod[ao]|complet[ao])|(toda|todo) (casa|sobrado|predio)|tudo calcul~|(pilar~|viga~) (,|e)? (viga~|pilar~) (,|e)? tudo|(laje|viga~|pilar~) .? ,? (laje|viga~|pilar~) (,|e) (laje|viga~|pilar~) (?!(de|com)? #any)|vigas (,|e) (de)? pilares|pilares (,|e) (de)? vigas|(calcular|de|quero) tudo|calcular (casa|sobrado|predio) ,? $|(?<!(modulo|aula|disciplina|materia|lista|prova|curso|trabalho) de)estrutura (?!metalic~)|quanto pilar~|[4-9] pilares|1[0-9] pilares';

type Named = Member | Uncovered;

export const isMember = (named: Named | undefined): named is Member => named !== undefined && 'names' in named;

function earliest(sentence: Sentence, candidates: readonly Named[], before: string): Named | undefined {
  const places = candidates
    .map((named) => (isMember(named) ? named.names : named.phrase))
    .map((name) => (sentence.has(name) ? sentence.findAll(`${before}(${name})`)[0]?.from : undefined) ?? Infinity);
  const first = Math.min(...places);
  return first === Infinity ? undefined : candidates[places.indexOf(first)];
}

/** A size in metres, which a section's is not. */
const GRID =
  'vao~ de #len (de|em) frente e [2-8] de #len|vaos de? #len e #size e #len (?<=(casa|sobrado|predio) .{0,24})|vaos em (largura|frente) =? #list .{0,2} em (comprimento|lado|fundo)|vao~ .{1,6} em 1? direcao e .{1,6} em outro (?<=(casa|sobrado|predio) .{0,24})|#list em (direcao|eixo)? (x|y)|(x|y) =? (#len|#list) .{0,6} (x|y) =? (#len|#list)|em (direcao|eixo)? x .{0,12} em (direcao|eixo)? y (?<=vao~ .{0,16})|~\\+~x~|~x~\\+~|vaos de #len ((por|x) [2-9] vaos|em (cada|2) direcao)|(eixo|vao~) .{1,8} em horizontal .{1,8} em vertical|vao~ .{1,6} em (largura|frente) (,|e) .{1,7} (em (comprimento|lado)|embaixo) (?<=(casa|sobrado|predio) .{0,24})';
const HAS_PLAN = `${GRID}|#size (?<![1-9][0-9]x[2-9][0-9]~)|#list|vaos|#m2|de frente`;
const OPENS_WITH_A_HOUSE =
  '^ .{0,4} (?<!(comodo|residencial|servico|garagem|varanda|laje|forro|cobertura) de)(casa|sobrado|edicula|predio) (.{0,8} (com|de) laje|.{0,2} #size)';
/** No column has a side under 10. */
const HOUSE_BY_ITS_SIZE =
  '(casa|sobrado|edicula) (terrea|de [1-3] andar)? de? (?=[3-9]x~|[3-9],~|[3-9]mx~|1[0-9]x[3-9])#size';
const HOUSE_WITH_PARTS =
  '^ .{0,4} (casa|sobrado|edicula|predio) .{0,20} ((com|sem|e|,) (escada|baldrame)|vigas de? #size)';
const ONE_ROOM = '^ (?!.* (pilar~|viga~)).* #size (?<=[1-5]x[1-5]~|[1-5],#x[1-5]~|[1-5]mx[1-5]~)(?<!~x1[0-9]~)';
const ASKS_ABOUT_THE_SLAB =
  '(qual|quanto|que) (laje|altura|espessura|vigota|eps|lajota|m|m3|concreto|custo)|h #|vao de';

/** A house is usually only where a member is: "a viga do sobrado". `first` is the first member that is named. */
function isWholeHouse(sentence: Sentence, first: Named | undefined): boolean {
  const [isNamed, hasPlan] = [sentence.has(HOUSE.names), sentence.has(HAS_PLAN)];
  const wantsAll =
    sentence.has(WHOLE_STRUCTURE) && !sentence.has('apoiada (em|sobre) [4-9]? (vigas|pilares)|#force|#line');
  if (wantsAll && (isNamed || hasPlan)) return true;
  // With no load given, a foundation can come only from the house above it.
  const isFounded = FOUNDATIONS.some((each) => each === first) && !sentence.has('#force|#line|baldrame|nk|nd');
  if (isNamed && isFounded) return true;
  if (!isNamed || !hasPlan) return false;
  if (sentence.has(GRID)) return true;
  if (first === STAIR || first === BEAM)
    return sentence.has(HOUSE_WITH_PARTS) && !sentence.has('desnivel|degrau|#line');
  if (first === COLUMN) return sentence.has(`pilar~ cada #len|${HOUSE_BY_ITS_SIZE}`) && !sentence.has('#force');
  if (first === SLAB) return sentence.has(OPENS_WITH_A_HOUSE) && !sentence.has(`${ASKS_ABOUT_THE_SLAB}|${ONE_ROOM}`);
  return first === undefined && !sentence.has(`${SLAB_HINTS}|${GIVEN_FORCES}`);
}

/** The member that a sentence names, or the thing that Prumo does not cover. */
export function namedIn(sentence: Sentence): Named | undefined {
  const parts = [...UNCOVERED_MEMBERS, STAIR, BEAM, COLUMN];
  const asked = earliest(sentence, parts, ASKED_ABOUT) ?? (sentence.has(ASKS_WHICH_SLAB) ? SLAB : undefined);
  const earlier =
    earliest(sentence, [...parts, SLAB], IN_PASSING) ??
    (sentence.has(SLAB_HINTS) ? undefined : earliest(sentence, [BEAM], UNDER_A_WALL));
  // A column comes before its footing in a sentence, as it does in the sums.
  const isFounded = (earlier === COLUMN && asked !== COLUMN) || !earliest(sentence, [BEAM, SLAB, STAIR], '');
  const named = FOUNDATIONS.find(({ names }) => sentence.has(`${IN_PASSING}(${names}) (?!ate|para laje)`));
  const opens = named && earliest(sentence, [...parts, SLAB, ...FOUNDATIONS], IN_PASSING) !== earlier;
  const foundation = named ?? (earlier === COLUMN && sentence.has(GIVES_GROUND) ? FOOTING : undefined);
  const first = foundation && (opens || (isFounded && (isMember(earlier) || !earlier))) ? foundation : earlier;
  // What is asked about an uncovered thing's own parts is still about that thing.
  const uncovered = [first, asked].find((named) => named && !isMember(named));
  const isUnderADeck = sentence.has('deck') && sentence.has('viga~ .? (metalic~|aco)') && !asked;
  if (uncovered) return isUnderADeck ? SLAB : uncovered;
  // A deck's beams are only where it rests.
  if (first === BEAM && sentence.has('deck') && !sentence.has('#size|#line')) return SLAB;
  if (isWholeHouse(sentence, first)) return HOUSE;
  if (first === FOOTING && asked === COLUMN && !sentence.has(`${GIVES_GROUND}|(qual|quanto) .{0,3} sapata`))
    return COLUMN;
  if (first === foundation && first) return first;
  return sentence.has('laje de escada') ||
    (first === SLAB &&
      sentence.has(
        'escada .{0,8} (lance|degrau|desnivel|sobe|subir|subindo)|escada em (l|u) (?<!(trelicada|macica|#size) .{0,12})|para escada (?!.* #size)',
      ))
    ? STAIR
    : (asked ?? first);
}

/** A sentence with no member's name may still give one away, by a label or a symbol. The first that fits wins. */
const HINTS: readonly (readonly [Member, phrase: string])[] = [
  [FOOTING, `(${GIVES_GROUND}) .{0,20} #force|#force .{0,20} (${GIVES_GROUND})`],
  [STAIR, 'degrau|desnivel|patamar|lance|vao de escada .{1,6} altura'],
  [COLUMN, '^ .? p[1-9]~ (?!=)|(nk|nd) =? #any'],
  [
    BEAM,
    `^ v[1-9]~|${GIVEN_FORCES}|bw =? #len|(#size|#list) .{0,6} g =? #|#line (?<!(vigota|parede|mureta) .{0,6})|#size .{0,20} #line|#line .{0,8} vao`,
  ],
  [
    SLAB,
    `^ l[1-9]~ (?!=)|${SLAB_HINTS}|sobre (trelicada|macica|laje)|lx|mezanino|(comodo|residencial|garagem) de? #size`,
  ],
  [
    BEAM,
    '(qual|que|quanto) de? momento|alma .* #any|#bar tracionada|bf =? #len .* (md|mk)|(mrd|momento (ultimo|resistente)|as minimo) .{0,4} #size|(biapoiada|biengastada) .{0,12} #force|#size .{0,4} [2-6] (ferro)? de #bar .{0,6} de vao|b = #len .{0,6} (d|as) = #any',
  ],
  [HOUSE, `${GRID}|(calcular|estrutura de) (casa|sobrado|edicula|predio)`],
  [HOUSE, '^ .{0,3} (casa|sobrado|edicula) (terrea|de [1-4] andar)? ,? $'],
];

export const hintedIn = (sentence: Sentence): Member | undefined =>
  HINTS.find(([, phrase]) => sentence.has(phrase))?.[0];

export const pathOfMember = ({ pathFor, commands: [name = ''] }: Member, sentence: Sentence): Path =>
  pathFor?.(sentence, undefined) ?? { name };

/** The search for a member's largest load, if the sentence asks for that and the member has one. */
export function largestLoadOf(
  path: Path,
  sentence: Sentence,
  commands: readonly CommandSpec[],
): CommandSpec | undefined {
  const asks = path.name !== 'vaomax' && path.name !== 'tabela' && asksLargestLoad(sentence);
  return asks ? commandAt(commands, { name: 'cargamax', variant: systemOf(path) }) : undefined;
}

export const HAS_OWN_SIZE = 'vao de? #any|#m|#size';

const GOES_ON =
  '^ (,|mas|entao){0,2} (e|agora|se|com|sem|trocar|mudar|usar|tenta~|refaz~|refaca|aument~|diminu~|tirar|em (macica|trelicada|nervurada|trilho))';
const POINTS_BACK =
  '^ .{0,2} (esse|mesm[ao]) (?!$)|mesm[ao] (laje|viga|pilar|carga|vao)|^ (laje|viga|pilar|escada) (aguenta|passa)';

/** Further into a sentence that has sizes of its own, a pronoun is about what that sentence has said. */
export const refersBack = (sentence: Sentence): boolean =>
  sentence.has(`${GOES_ON}|${POINTS_BACK}`) || (sentence.has('esse|dela|nela') && !sentence.has(HAS_OWN_SIZE));

export const isSamePath = (a: Path, b: Path): boolean => a.name === b.name && a.variant === b.variant;

export const commandAt = (commands: readonly CommandSpec[], path: Path): CommandSpec | undefined =>
  commands.find((command) => isSamePath(command, path));
