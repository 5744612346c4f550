/** "Tira o pilar do meio", said of a plan in hand: an edit that lacks its member's name, and no word of an old house. */
import type { Building } from '../../core/building/index.js';
import type { CalculationEntry } from '../../store/records.js';
import { editsIn } from '../commands/building/index.js';
import { IS_NEW_WORK } from '../questions/damage/replies.js';
import { sentenceOf } from '../questions/language/terms.js';
import type { Doubt } from '../questions/reading.js';
import type { Said } from './follow-up.js';
import { planInHand } from './plan-edits.js';
import type { Turn } from './turn.js';

const WHERE =
  '(de|em|esse|meio|interno|dentro|frente|fundo|canto|ponta|lado|esquerda|direita|casa|planta|residencial|garagem)';
const REMOVAL = `^ (,|e|se|agora|entao|quero|pode|de para|tem como)* (tirar|sem) (esse|1)? <pilar|viga> <${WHERE}*> ,? $`;

/** It may be asked of a house that stands. */
const ASKS_LEAVE = 'pode|quero|de para|tem como|casa|residencial|garagem';

/** The columns with others on all four sides. */
function innerColumns({ brief: { columns } }: Building): string[] {
  const isBetween = (place: number, places: readonly number[]): boolean =>
    place > Math.min(...places) && place < Math.max(...places);
  const [xs, ys] = [columns.map(({ at }) => at.x), columns.map(({ at }) => at.y)];
  return columns.filter(({ at }) => isBetween(at.x, xs) && isBetween(at.y, ys)).map(({ mark }) => mark);
}

/** The kind of member, and where it is said to be. */
export const removalIn = (text: string): readonly string[] | undefined => sentenceOf(text).findAll(REMOVAL)[0]?.parts;

export async function unnamedRemoval(
  turn: Turn,
  text: string,
  inHand: CalculationEntry | undefined,
): Promise<{ base: CalculationEntry; said: Said } | undefined> {
  const mayBeOfAPlan = inHand?.command.startsWith('/pavimento') === true || inHand?.parent !== undefined;
  const [member, where = ''] = (mayBeOfAPlan ? removalIn(text) : undefined) ?? [];
  const plan = member !== undefined && inHand ? await planInHand(turn, inHand) : undefined;
  if (!plan) return undefined;
  const { base, building, revisedBy } = plan;
  const cautions = sentenceOf(text).has(ASKS_LEAVE) ? [IS_NEW_WORK] : [];
  const without = (mark: string): string => revisedBy(editsIn(`tirar ${mark}`) ?? []).options;
  const inner = member === 'pilar' && /meio|interno|dentro/.test(where) ? innerColumns(building) : [];
  const [only, another] = inner;
  if (only !== undefined && another === undefined)
    return {
      base,
      said: { options: without(only), notes: [], assumed: [`O pilar do meio é o ${only}.`], doubts: cautions },
    };
  const marks = inner.length > 0 || member !== 'pilar' ? inner : building.brief.columns.map(({ mark }) => mark);
  const which: Doubt = {
    text: '',
    question: `Qual ${member}? Diga o nome que está na planta, como “tirar ${marks[0] ?? 'V2'}”.`,
    options: ['sem'],
    choices: marks.map((mark) => ({ label: mark, answer: without(mark) })),
  };
  return { base, said: { options: '', notes: [], doubts: [...cautions, which] } };
}
