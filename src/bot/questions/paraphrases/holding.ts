/** How a member is held, in everyday words: "presa na esquerda, sem girar, e solta na outra ponta". */
import { AN_EDGE } from '../language/second-thoughts.js';
import { holds, placesOf, type Match, type Sentence } from '../language/sentence.js';
import { idle, means, taking, when, type Reading, type Rule } from '../reading.js';
import { isWondered, takenAs } from './cues.js';

type Kind = 'engastada' | 'livre' | 'apoiada';

/** These may be said of any support, and taking it as fixed would lighten the span. */
const MAY_BE_FIXED = '(?<!e|bloco|sapata)rigid~|(pres[ao]|amarrad[ao]) firme|travad[ao]';
const IN_OTHER_WORDS: Readonly<Record<Kind, string>> = {
  engastada:
    '(engastada|ligacao|pres[ao]|amarrad[ao]) rigid~|rigidamente|travad[ao] contra giro|sem rotacao|(sem|nao) (poder|pode)? gira~ (nada|em nenhuma)?|impedid[ao] de girar',
  livre: 'solt[ao]|(?<!(vapor|cheiro|fumaca) .{0,3})em ar|sem nada (embaixo|recebe|apoiada)|nao tem apoio nenhum?',
  apoiada: 'so (pousa~|encosta~|descans~|senta~|apoiam) (em-cima)?',
};

/** A panel that goes on into the next is fixed to it. */
const JOINS_A_SLAB = '(continua|traspasse|segue) (em|com|para) (outr[ao])? laje (vizinh[ao]|de lado)?';

const SIDE = '(lado|ponta|cabeceira)';
const PLACE = [
  `${SIDE}? de? (esquerda|direita)`,
  `lado (em-cima|embaixo)`,
  `(2|amb[ao]~|4|tod[ao]~) de? ${SIDE}|volta toda|contorno (inteir[ao]|todo)?`,
  `(1|outr[ao]) ${SIDE}`,
].join('|');

const PART = '((?!,|e (?!(em|de)? direita)).){1,30}';

const kindsOf = (isPanel: boolean): (readonly [Kind, string])[] =>
  (['engastada', 'livre', 'apoiada'] as const).map((kind) => [
    kind,
    [IN_OTHER_WORDS[kind], kind, ...(isPanel && kind === 'engastada' ? [JOINS_A_SLAB] : [])].join('|'),
  ]);

interface Held {
  readonly kind: Kind | undefined;
  readonly place: string;
  readonly words: readonly Match[];
}

/** What each part of a sentence says is held, and how. A kind with no place of its own goes to the places before it. */
function heldIn(sentence: Sentence, isPanel: boolean): Held[] | undefined {
  const held: Held[] = [];
  for (const part of sentence.findAll(PART)) {
    const kinds = kindsOf(isPanel).filter(([, phrase]) => sentence.findWithin(part, phrase).length > 0);
    const [[kind, phrase] = [], another] = kinds;
    const words = phrase === undefined ? [] : sentence.findWithin(part, phrase);
    if (another || words.some(({ from }) => sentence.isDenied(from) || isWondered(sentence, from))) return undefined;
    const places = sentence.findWithin(part, PLACE);
    const last = held.at(-1);
    if (places.length > 0) held.push(...places.map((place) => ({ kind, place: place.text, words: [place, ...words] })));
    else if (kind && last && (last.kind ?? kind) === kind)
      held.splice(-1, 1, { ...last, kind, words: [...last.words, ...words] });
    else if (kind && kind !== 'apoiada') return undefined;
  }
  return held;
}

/** By edge: left, right, bottom, top. A line has the first two. */
function edgesAt(place: string, isPanel: boolean): number[] | undefined {
  const named = ['esquerda', 'direita', 'embaixo', 'em-cima'].findIndex((side) => holds(place, side));
  if (named >= 0) return named < 2 || isPanel ? [named] : undefined;
  if (isPanel) return holds(place, '4|tod~|contorno') ? [0, 1, 2, 3] : undefined;
  return holds(place, '2|amb~') ? [0, 1] : holds(place, '1') ? [0] : holds(place, 'outr~') ? [1] : undefined;
}

function lettersOf(held: readonly Held[], isPanel: boolean): string | undefined {
  const letters: (string | undefined)[] = [];
  for (const { kind, place } of held) {
    const edges = edgesAt(place, isPanel);
    if (!edges) return undefined;
    // Beside a named end, "the other" is whichever is left.
    for (const edge of holds(place, 'outr~') && letters[1] ? [0] : edges) letters[edge] = kind?.charAt(0).toUpperCase();
  }
  const all = Array.from({ length: isPanel ? 4 : 2 }, (_, edge) => letters[edge] ?? 'A').join('');
  // One span with a free end can only be fixed at the other.
  const stable = { AL: 'EL', LA: 'LE' }[all] ?? all;
  return /[EL]/.test(stable) && (stable !== all || held.every(({ kind }) => kind)) ? stable : undefined;
}

const NAMES: Readonly<Record<string, string>> = { A: 'apoiada', E: 'engastada', L: 'livre' };

function tell(reading: Reading, letters: string): true {
  const sides = ['à esquerda', 'à direita', 'na borda inferior', 'na borda superior'];
  const special = [...letters].flatMap((letter, edge) => (letter === 'A' ? [] : `${NAMES[letter]} ${sides[edge]}`));
  return takenAs(reading, letters === 'EEEE' ? 'engastada nos quatro lados' : special.join(' e '));
}

const readHolding: Rule = (reading) => {
  const { sentence } = reading;
  const isPanel = reading.takes('bordas') && !reading.takes('apoios');
  const isDescribed = sentence.has([...Object.values(IN_OTHER_WORDS), ...(isPanel ? [JOINS_A_SLAB] : [])].join('|'));
  // With several lengths, a free end is an overhang, which the member's own rules join to its span.
  const hasSpans = sentence.has('#list|vaos|balanco|#m .* #m');
  if (!isDescribed || !(isPanel || (reading.takes('apoios') && !hasSpans))) return;
  // A slab at another level, or yet to come, holds no moment.
  const held = sentence.has('rebaix~|desnivel|junta|futur~') ? undefined : heldIn(sentence, isPanel);
  const letters = held && lettersOf(held, isPanel);
  if (!held || letters === undefined) return;
  const places = placesOf(held.flatMap(({ words }) => words));
  reading.quoting = sentence.quote({ from: Math.min(...places), to: Math.max(...places) + 1 });
  if (!reading.offer([isPanel ? 'bordas' : 'apoios'], letters)) return;
  tell(reading, letters);
  sentence.takeAt(places);
  if (letters.includes('E')) sentence.take(MAY_BE_FIXED);
};

/** "Precisa ser engastada?" does not say that it is. */
const doubtFixity: Rule = ({ sentence }) =>
  sentence.rewrite('(?<!em|de)~engastada', ({ from }) => (isWondered(sentence, from) ? 'travada' : undefined));

export const HOLDING: readonly Rule[] = [
  when(({ purpose }) => purpose === 'new', doubtFixity),
  when(taking('apoios'), means(`(?<=${AN_EDGE})sem pilar (?=,|$)`, 'sem apoio')),
  when(taking('bordas'), means(`(?<=${AN_EDGE})sem viga (?=,|$)`, 'sem apoio')),
  readHolding,
  idle(`(?<=(${MAY_BE_FIXED}|girar) .{0,2} em)[124] (?=${SIDE})`),
];

/** Words of holding that are still there at the end. */
export const UNREAD_HOLDING = [
  ...Object.values(IN_OTHER_WORDS).slice(0, 2),
  JOINS_A_SLAB.replace('laje', 'peca'),
  `${MAY_BE_FIXED}|trampolim|pendurad[ao] para fora`,
].join('|');
