// Loads that change from span to span, as under the rooms of a house.
import { largestFactors } from '../../actions/combinations.js';
import type { Use } from '../../catalogue/uses.js';
import { listed } from '../../format.js';
import type { Optional } from '../../given.js';
import { itemAt, largestBy } from '../../lists.js';
import { resolveFloorLoads, type FloorLoads, type FloorLoadsInput } from '../common/basis.js';
import { byDemands } from '../common/demands.js';

/** One for each given span, in place of the floor's. */
export type SpanLoadsInput = Optional<{
  spanUses: readonly Use[];
  spanLive: readonly number[];
  spanFinishes: readonly number[];
}>;

/** A joist works as one through all its spans, so it meets every demand of any of their uses. */
function allUsesAtOnce(uses: readonly Use[]): Use {
  const distinct = [...new Set(uses)];
  if (distinct.length === 1) return itemAt(distinct, 0);
  const criticalFrequency = Math.max(...distinct.map((use) => use.criticalFrequency ?? 0));
  return {
    ...largestBy(distinct, ({ concentrated }) => concentrated?.force ?? 0),
    // A beam that takes its load on is given one use, by this name.
    id: itemAt(distinct.toSorted(byDemands), 0).id,
    label: listed(distinct.map(({ label }) => label)),
    ...largestFactors(distinct),
    ...(criticalFrequency > 0 && { criticalFrequency }),
    isRoof: distinct.every(({ isRoof }) => isRoof),
    isCeiling: distinct.some(({ isCeiling }) => isCeiling),
  };
}

export interface SpanLoads {
  /** With the least of the spans' loads, which is what lies on all of them. */
  readonly loads: FloorLoads;
  /** Of each given span, if they were given so. */
  readonly spanLoads: readonly FloorLoads[] | undefined;
}

export function resolveSpanLoads(input: FloorLoadsInput & SpanLoadsInput, defaultUse: Use | undefined): SpanLoads {
  const { spanUses, spanLive, spanFinishes, use, live, finishes, selfWeight } = input;
  const spanLoads = (spanUses ?? spanLive ?? spanFinishes)?.map((_, span) =>
    resolveFloorLoads(
      {
        use: spanUses?.[span] ?? use,
        live: spanLive?.[span] ?? live,
        finishes: spanFinishes?.[span] ?? finishes,
        selfWeight,
      },
      defaultUse,
    ),
  );
  if (!spanLoads) return { loads: resolveFloorLoads(input, defaultUse), spanLoads };
  const loads = {
    ...itemAt(spanLoads, 0),
    use: allUsesAtOnce(spanLoads.map((own) => own.use)),
    live: Math.min(...spanLoads.map((own) => own.live)),
    finishes: Math.min(...spanLoads.map((own) => own.finishes)),
    warnings: [...new Set(spanLoads.flatMap(({ warnings }) => warnings))],
  };
  return { loads, spanLoads };
}
