// The slabs of a storey on its plan: how its joists are laid, its bottom bars, its top bars, and their list.
import type { Face, LaidBar } from '../../../core/members/common/slab-layout.js';
import type { StoreyLayout } from '../../../core/members/common/storey-layout.js';
import { listed } from '../../../core/format.js';
import { byAxis } from '../../../core/mechanics/geometry.js';
import type { Drawing } from '../../drawing.js';
import type { Point } from '../../geometry.js';
import { barListDrawings } from '../../scene/bars.js';
import { legendRow, notesDrawings } from '../../scene/notes.js';
import type { Pen, Scene } from '../../scene/scene.js';
import { drawPlanBars, drawZone, FACE_TITLES, isUnderBars, nameBatch, onFace } from '../../scene/slab-plan.js';
import { sheetToBuildFrom } from '../../scene/slab-sheets.js';
import { COLOURS } from '../../theme.js';

/** Draws the storey's beams and columns. Without it, each slab shows its own supports. */
type DrawFrame = (pen: Pen) => void;

/** Where a name is tried, as parts of a slab's sides. */
const WITHIN = [0.6, 0.8, 0.5, 0.25, 0.38, 0.7, 0.12, 0.9];

/** A name that the bars' labels leave no room for goes beside its slab, if that is on the outline. */
function nameSlabs(pen: Pen, { slabs }: StoreyLayout): void {
  const isOutside = ([x, y]: Point): boolean =>
    slabs.every(({ clear }) => x < clear.x.from || x > clear.x.to || y < clear.y.from || y > clear.y.to);
  for (const { name, clear } of slabs) {
    const { x: xs, y: ys } = byAxis((axis) =>
      WITHIN.map((part) => clear[axis].from + part * (clear[axis].to - clear[axis].from)),
    );
    const aside = pen.widthOf(name, true) / 2 + pen.em;
    const beside = [
      ...ys.flatMap((y) => [clear.x.from - aside, clear.x.to + aside].map((x): Point => [x, y])),
      ...xs.flatMap((x) => [clear.y.to + 1.5 * pen.em, clear.y.from - 1.5 * pen.em].map((y): Point => [x, y])),
    ];
    const within = ys.flatMap((y) => xs.map((x): Point => [x, y]));
    const lettering = { anchor: 'middle', layer: 'hidden', bold: true, backing: COLOURS.paper } as const;
    if (!pen.tryLabel(within, name, lettering)) pen.labelIfRoom(beside.filter(isOutside), name, lettering);
  }
}

function planOf(storey: StoreyLayout, title: string, drawFrame: DrawFrame | undefined, bars?: LaidBar[]): Scene {
  return {
    title: `${title} (cm)`,
    plotScale: 50,
    draw(pen) {
      const zones = storey.slabs.flatMap((slab) => slab.zones);
      for (const zone of zones)
        if ((!bars || isUnderBars(zone)) && !(drawFrame && zone.kind === 'support')) drawZone(pen, zone);
      drawFrame?.(pen);
      if (bars) drawPlanBars(pen, bars);
      else for (const batch of storey.slabs.flatMap((slab) => slab.batches)) nameBatch(pen, batch);
      nameSlabs(pen, storey);
    },
  };
}

/** A note that not every slab has names those that do. */
function notesOf({ slabs }: StoreyLayout): string[] {
  return [...new Set(slabs.flatMap(({ notes }) => notes))].map((note) => {
    const owners = slabs.filter(({ notes }) => notes.includes(note)).map(({ name }) => name);
    return owners.length === slabs.length ? note : `${listed(owners)}: ${note}`;
  });
}

/** Bars that only hold others, or trim an edge or a corner, would crowd the plan of the top bars. */
const isSecondary = ({ role }: LaidBar): boolean => /^(distribuição|malha de canto|grampo|corrida)/.test(role);

/** `name` starts each file's: "lajes-1". */
export function drawStoreySlabs(name: string, storey: StoreyLayout, drawFrame?: DrawFrame): Drawing[] {
  const on = (face: Face): LaidBar[] => onFace(storey.bars, face);
  const barSheet = (suffix: string, title: string, bars: LaidBar[]): Drawing[] =>
    bars.length > 0 ? [sheetToBuildFrom(`${name}-${suffix}`, title, planOf(storey, title, drawFrame, bars), [])] : [];
  const assembly = 'Montagem das lajes';
  const isAssembled = storey.slabs.some(({ meanThickness }) => meanThickness !== undefined);
  const plan = planOf(storey, assembly, drawFrame);
  return [
    ...(isAssembled ? [sheetToBuildFrom(`${name}-montagem`, assembly, plan, [legendRow(storey.slabs)])] : []),
    ...barSheet('inferior', `${FACE_TITLES.bottom} das lajes`, on('bottom')),
    ...barSheet(
      'superior',
      `${FACE_TITLES.top} das lajes`,
      on('top').filter((bar) => !isSecondary(bar)),
    ),
    ...barSheet('complementar', `${FACE_TITLES.top} das lajes: distribuição e cantos`, on('top').filter(isSecondary)),
    ...notesDrawings(name, notesOf(storey)),
    ...barListDrawings(name, storey.bars),
  ];
}
