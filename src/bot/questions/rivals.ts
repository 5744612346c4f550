/**
 * Which of several members that a sentence names is its subject. The first is not always: in "de um pilar ao outro a viga
 * tem 5 m" it is only a place. So each is read in turn, and weighed by how it is spoken of and what it leaves unplaced.
 */
import type { Description } from './describe.js';
import type { Sentence } from './language/sentence.js';
import { HOUSE } from './members/house.js';
import type { Member } from './members/member.js';
import { SLAB } from './members/slab.js';
import { VARIANT_OPTION } from './prompts.js';
import type { Doubt } from './reading.js';
import { ASKED_ABOUT, FOUNDATIONS, IN_PASSING, MEMBERS } from './subject.js';

/** Each rival costs a reading, and no real message is longer. */
const MOST_TERMS_TO_REREAD = 80;

const WHICH_ONE = '(#|cada|primeir[ao]|segund[ao]|ultim[ao]|outr[ao])?';
const A_PLACE = `(entre|sobre|sob|ate|sem|(face|meio|eixo|dentro|fora|depois|antes|alem|embaixo|em-cima|perto|pilares) de|(apoiada|engastada|pres[ao]) (em|de)) ${WHICH_ONE}`;
const TOLD_OF = `(chega~|vem|sao|cada|[2-9]) ${WHICH_ONE}`;
const LEADS_AWAY =
  '(ate|para)? (outr[ao])|ate|.? (a|cada) #len 1? de outr[ao]|(de|com) (#|#cm) (de espessura)? , passa';
/** A slab that rests on it, or that is given as a load per metre. */
const ON_A_BEAM =
  'viga .{0,4} #any .{0,3} com laje|laje que .{1,2} nela|laje .{0,6} de 1 lado .{0,5} de outro|laje ((?!parede|mureta|,|#any).){0,2} #line|#line de laje|laje e parede .{0,2} #line';
const SEVERAL = 'vigas|pilares|secao';
const WITH_ITS_FIGURE = '((?!,|e|viga~|pilar~|laje|escada).){0,3} #any';

/** A member is only a place or a detail (0), is named (1), or is named with a figure of its own (2). */
function prominenceOf(member: Member, sentence: Sentence): number {
  const named = `(?=${member.names})${IN_PASSING}(?<!${A_PLACE}|${TOLD_OF}|(laje|viga|pilar) (?=${SEVERAL}))(${member.names}) (?!${LEADS_AWAY})`;
  if (member === HOUSE) return sentence.has(`(calcular|estrutura de) (${member.names})|^ (${member.names})`) ? 1 : 0;
  if (member === SLAB && sentence.has(ON_A_BEAM)) return 0;
  if (sentence.has(`${named} (?=${WITH_ITS_FIGURE})`)) return 2;
  return sentence.has(`(?!${SEVERAL})${named}`) ? 1 : 0;
}

const isOfNoPlace = ({ text, options }: Doubt): boolean => /\d/.test(text) || options.includes(VARIANT_OPTION);
const unplaced = ({ doubts }: Description): number => doubts.filter(isOfNoPlace).length;
const isWhole = ({ doubts, options }: Description): boolean => doubts.length === 0 && options.includes(' ');

/** A house is usually only where a member is, unless it comes with its bays. */
const mayRival = (member: Member, sentence: Sentence): boolean =>
  sentence.has(member.names) &&
  (member !== SLAB || !sentence.has('viga .{0,4} #any .{0,3} recebe laje')) &&
  (member !== HOUSE || sentence.has('vaos|#list|em (x|y)'));

/** The other members that could be the subject. A house always could; of the rest, only the most prominent. */
function rivalsOf(sentence: Sentence, named: Member): (readonly [Member, prominence: number])[] {
  if (sentence.tokens.length > MOST_TERMS_TO_REREAD || !sentence.has('#any')) return [];
  const others = MEMBERS.filter((member) => member !== named && mayRival(member, sentence));
  if (others.length === 0 || sentence.has(`${ASKED_ABOUT}(${named.names})`)) return [];
  const weighed = others.map((member) => [member, prominenceOf(member, sentence)] as const);
  const most = Math.max(...weighed.map(([, prominence]) => prominence));
  return weighed.filter(([member, prominence]) => member === HOUSE || prominence === most);
}

/** `named` is the first member that the sentence names. Each reading is costly, and is made only if it could decide. */
export function amongRivals(
  sentence: Sentence,
  named: Member,
  readAs: (member: Member) => Description | undefined,
): Description | undefined {
  const rivals = rivalsOf(sentence, named);
  if (rivals.length === 0) return readAs(named);
  // A foundation is told by its column, and a house by its members.
  const own = named === HOUSE || FOUNDATIONS.includes(named) ? 2 : prominenceOf(named, sentence);
  const ahead = rivals.map(([member, prominence]) => (prominence > own ? readAs(member) : undefined));
  if (own === 0 && rivals.length === 1 && ahead[0] && unplaced(ahead[0]) === 0) return ahead[0];
  const first = readAs(named);
  if (!first) return undefined;
  const [only, another] = rivals.flatMap(([member, prominence], place) => {
    const mayExplain = unplaced(first) > 0 && (own < 2 || unplaced(first) > 1 || member === HOUSE);
    const rival = ahead[place] ?? (mayExplain ? readAs(member) : undefined);
    if (!rival) return [];
    const isAsGood = own === 0 ? unplaced(rival) <= first.doubts.length : isWhole(rival) && first.doubts.length > 0;
    return (prominence > own && isAsGood) || (mayExplain && isWhole(rival)) ? [rival] : [];
  });
  return only && !another ? only : first;
}
