// The lines of joists across a storey's continuous panels, as its tables and its links name them.
import { decimal, listed } from '../../format.js';
import { groupsOf, itemAt } from '../../lists.js';
import { across } from '../../mechanics/geometry.js';
import { isUnderWall } from './joist-lines.js';
import { runsOn, type DesignedLine, type Slab } from './slab.js';

/** One calculation, which may stand for several bands. */
export interface CheckedLine extends DesignedLine {
  /** "F1" */
  readonly mark: string;
  /** "L1–L2, y de 0 a 3 e sob a parede em y = 2" */
  readonly where: string;
}

function describeBand(line: DesignedLine): string {
  const { run, band } = line;
  const axis = across(itemAt(run, 0).direction);
  return isUnderWall(line)
    ? `sob a parede em ${axis} = ${decimal(band.from)}`
    : `${axis} de ${decimal(band.from)} a ${decimal(band.to)}`;
}

const marksOf = ({ run }: DesignedLine): string => run.map(({ bay }) => bay.mark).join('–');

export function checkedLines(slabs: readonly { readonly slab: Slab }[]): CheckedLine[] {
  const lines = new Set(slabs.flatMap(({ slab }) => (runsOn(slab) ? (slab.joists?.lines ?? []) : [])));
  return groupsOf([...lines], marksOf)
    .flatMap((ofRun) => groupsOf(ofRun, ({ report }) => report))
    .map((alike, index) => {
      const first = itemAt(alike, 0);
      return { ...first, mark: `F${index + 1}`, where: `${marksOf(first)}, ${listed(alike.map(describeBand))}` };
    });
}
