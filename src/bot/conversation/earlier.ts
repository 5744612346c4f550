/** What a person goes back to from further off than the calculation in hand: another member, or their last look-up. */
import type { CalculationEntry } from '../../store/records.js';
import { BACK_TO_THE_PLAN } from '../questions/changes/amendments.js';
import { currentOf, type Current, type Description } from '../questions/describe.js';
import { sentenceOf } from '../questions/language/terms.js';
import { lookUpAgain, lookUpWith } from '../questions/look-ups/again.js';
import type { Found } from '../questions/look-ups/look-ups.js';
import { memberFor } from '../questions/subject.js';
import { turnsTo } from '../questions/turning-back.js';
import { splitPairs } from '../syntax/pairs.js';
import { fold } from '../syntax/words.js';
import { readHead } from './option-text.js';
import { calculationsOf, findTopic, type Topic } from './recall.js';
import { wasAboutACalculation, type Turn } from './turn.js';

/** No follow-up is longer, and a longer message need not wait for the store. */
export const LONGEST_FOLLOW_UP = 100;

/** Further back than this, "a laje" could be any. */
const MOST_LOOKED_BACK = 8;

async function ownCalculations(turn: Turn): Promise<CalculationEntry[]> {
  const personId = turn.incoming.person?.id;
  if (personId === undefined) return [];
  const { history } = turn.session;
  const entries = await turn.ifStoreAllows(history.latest({ shelves: ['calculation'], personId }, MOST_LOOKED_BACK));
  return entries?.filter((entry) => entry.kind === 'calculation') ?? [];
}

/** The person's own calculation that "e a L1 com h20?" or "volta pra laje" means, if it is not the one in hand. */
export async function earlierCalculation(
  turn: Turn,
  text: string,
  topic: Topic,
  current: Current | undefined,
): Promise<{ entry: CalculationEntry; isBare: boolean } | undefined> {
  if (text.length > LONGEST_FOLLOW_UP) return undefined;
  const parent = topic.calculation?.parent;
  // An open member of a house is the house itself, with all that has been changed in it since.
  if (parent !== undefined && !current?.standing.has('peca')) {
    const source = sentenceOf(text).has(BACK_TO_THE_PLAN) ? await turn.ifPossible(findTopic(turn, parent)) : undefined;
    return source?.calculation && { entry: source.calculation, isBare: true };
  }
  const wanted = topic.isLatest && current ? turnsTo(text, current) : undefined;
  if (!wanted) return undefined;
  const isWanted = ({ command, name = '' }: CalculationEntry): boolean => {
    const spec = currentOf(calculationsOf(turn), command)?.command;
    return wanted.name === undefined
      ? spec !== undefined && memberFor(spec) === wanted.member && (wanted.variant ?? spec.variant) === spec.variant
      : fold(name) === wanted.name;
  };
  const entry = (await ownCalculations(turn)).find(isWanted);
  return entry && { entry, isBare: wanted.isBare };
}

const SAME_SOIL = /(?:\b(?:[ée]|com|n?[ao]) )*\bmesm[ao] (?:solo|terreno|tens[aã]o|sondagem|spt)\b/iu;

/** "No mesmo solo" is spelt out as the soil that the person last gave, which is never assumed unless they say so. */
export async function withSameSoil(turn: Turn, text: string): Promise<string> {
  if (!SAME_SOIL.test(text)) return text;
  const soils = (await ownCalculations(turn)).map(({ command }) =>
    splitPairs(command).pairs.filter(({ key }) => ['tensao', 'spt', 'solo'].includes(key)),
  );
  const soil = soils.find((pairs) => pairs.length > 0);
  return soil ? text.replace(SAME_SOIL, soil.map(({ key, value }) => `${key}:${value}`).join(' ')) : text;
}

/**
 * The calculation that the one in hand came from, where a change is rather to that: another type of slab is for the
 * house that a slab was opened from, and a comparison has less than the slab that it was made from.
 */
export async function sourceMeant(
  turn: Turn,
  { calculation }: Topic,
  described: Description,
): Promise<Topic | undefined> {
  const { head, goesOn = false, doubts } = described;
  const isOtherType = goesOn && head?.startsWith('/laje') === true;
  const isComparison = calculation?.command.startsWith('/comparar') === true;
  const id = isComparison ? calculation.base : calculation?.parent;
  const isMeant = isOtherType || (isComparison && head === undefined && doubts.length > 0);
  const source = isMeant && id !== undefined ? await turn.ifPossible(findTopic(turn, id)) : undefined;
  return source?.calculation?.command.startsWith(isComparison ? '/laje' : '/pavimento') ? source : undefined;
}

/** After this long, a look-up is no longer what the person is talking about. */
const LOOK_UP_LIFE_MS = 30 * 60 * 1000;

/** These answer for one bar, hole or batch. The others are consulted on the way to changing a calculation. */
const SITE_CHECKS = ['ancoragem', 'furo', 'concreto'];

/** The last look-up with what `text` changes in it, if nothing has been calculated or asked since. */
export async function lookUpFollowedUp(
  turn: Turn,
  topic: Topic,
  text: string,
  typedOptions: string | undefined,
): Promise<Found | undefined> {
  const personId = turn.incoming.person?.id;
  if (!topic.isLatest || personId === undefined || text.length > LONGEST_FOLLOW_UP) return undefined;
  // A bare answer is to the question that is still open.
  if (topic.pending?.refusal !== undefined && !/^e /i.test(text)) return undefined;
  const others = await turn.ifStoreAllows(turn.session.history.latest({ shelves: ['other'], personId }, 3));
  const last = others
    ?.filter((each) => each.kind === 'other')
    .find((each) => each.lookUp !== undefined || wasAboutACalculation(each));
  const since = Math.max(topic.at ?? 0, turn.tools.now() - LOOK_UP_LIFE_MS);
  const [command] = readHead(turn.tools.commands, last?.lookUp ?? '').family;
  if (last?.lookUp === undefined || last.at < since || !command) return undefined;
  if (typedOptions === undefined) return lookUpAgain(text, last.lookUp, command);
  const isOwn = SITE_CHECKS.includes(command.name) || !(topic.calculation ?? topic.pending);
  const merged = isOwn ? lookUpWith(typedOptions, last.lookUp, command) : undefined;
  return merged === undefined ? undefined : { text: merged, assumed: [] };
}
