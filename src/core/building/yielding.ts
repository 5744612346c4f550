// Slabs are worked out on rigid supports. This finds the beams that are too far from that.
import { ENDS, SIDES } from '../mechanics/plate/plate.js';
import { totalDeflectionLimit } from '../standards/deflection.js';
import type { BeamMember, Level, SlabMember } from './design.js';
import { axisAlong, common, lengthOf, shifted } from './plan/geometry.js';
import { runsOn } from './slabs/slab.js';

/** A narrower panel is allowed as much as one of this span, since it only follows its beams. */
const LEAST_SPAN = 3;

/**
 * Those under the panel that rest on another beam or carry one, overhang, or deflect by more than the panel itself may.
 * The forces in a simple span or a balcony do not depend on them.
 */
export function yieldingUnder({ beams }: Level, { slab }: SlabMember): BeamMember[] {
  const { area, balcony, panel } = slab;
  const { direction, bay } = panel;
  if (balcony || (direction && !runsOn(slab))) return [];
  const span = direction ? lengthOf(area[direction]) : Math.min(lengthOf(area.x), lengthOf(area.y));
  const allowed = totalDeflectionLimit(Math.max(LEAST_SPAN, span));
  return (direction ? ENDS[direction] : SIDES).flatMap((side) =>
    beams.filter(
      ({ mark, line, beam }) =>
        mark === bay.edges[side].beam &&
        beam.sags.some(
          (sag) =>
            common(shifted(sag, line.from), area[axisAlong(side)]) && (!sag.isOnColumns || sag.deflection > allowed),
        ),
    ),
  );
}
