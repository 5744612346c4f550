// The sheets from which a slab of any kind is built: plans, a long section, notes and the list of bars.
import type { Face, LaidBar, Placing, SlabLayout } from '../../core/members/common/slab-layout.js';
import { sum } from '../../core/lists.js';
import { row, type Drawing, type Row } from '../drawing.js';
import { barList, barListDrawings, barListHeight } from './bars.js';
import { LANE_WIDTH } from './laid-bars.js';
import { notesDrawings, notesRow, shareOfText, SHEET_HEIGHT } from './notes.js';
import { scenePanel } from './panel.js';
import type { Scene } from './scene.js';
import { barPlan, FACE_TITLES, onFace } from './slab-plan.js';
import { longSection } from './slab-section.js';

/** However much text there is, a plan keeps this share of its sheet. */
const PLAN_SHARE = 0.5 * SHEET_HEIGHT;

const shareOf = (rows: readonly Row[]): number => sum(rows.map(({ share }) => share));

/** A scene that takes what the rows under it leave. */
export const sheetToBuildFrom = (
  name: string,
  description: string,
  scene: Scene,
  under: readonly Row[],
  least = PLAN_SHARE,
): Drawing => ({
  name,
  description,
  rows: [row(Math.max(least, SHEET_HEIGHT - shareOf(under)), scenePanel(scene)), ...under],
  withoutChecks: true,
  isForBuilding: true,
});

/** For a slab that spans both ways: a plan of each face. */
export function planSheets(name: string, layout: SlabLayout): Drawing[] {
  const faces = (['bottom', 'top'] as const).filter(
    (face) => face === 'bottom' || onFace(layout.bars, face).length > 0,
  );
  return [
    ...faces.map((face) =>
      sheetToBuildFrom(
        `${name}-armacao${face === 'top' ? '-superior' : ''}`,
        `${FACE_TITLES[face]}, em planta`,
        barPlan(layout, FACE_TITLES[face], onFace(layout.bars, face)),
        face === 'bottom' ? [notesRow(layout.notes)] : [],
      ),
    ),
    ...barListDrawings(name, layout.bars),
  ];
}

const runsOf = (bars: readonly LaidBar[]): Placing[] =>
  bars.flatMap(({ placings: [first] }) => (first?.axis === 'x' ? first : []));

/** The most bars of a face that overlap, each of which is drawn out on a level of its own. */
function stacked(bars: readonly LaidBar[], face: Face): number {
  const runs = runsOf(onFace(bars, face));
  return Math.max(0, ...runs.map((run) => runs.filter(({ from, to }) => from <= run.from && run.from < to).length));
}

const MOST_LEVELS_ON_A_SHEET = 6;

const sectionTitle = (what: string | undefined): string =>
  `Corte ao longo do vão (cm)${what ? `, barras ${what}` : ''}`;

/** For bars that would crowd one section: one for each face, and the notes and the list apart. */
function sectionsByFace(name: string, layout: SlabLayout, per: string | undefined): Drawing[] {
  const sheetOf = (face: Face, side: string, suffix: string): Drawing => {
    const section = longSection(
      { ...layout, bars: onFace(layout.bars, face) },
      sectionTitle(per ? `${side}, ${per}` : side),
    );
    return sheetToBuildFrom(`${name}-armacao${suffix}`, `Corte ao longo do vão, com as barras ${side}`, section, []);
  };
  return [
    sheetOf('bottom', 'de baixo', ''),
    sheetOf('top', 'de cima', '-superior'),
    ...notesDrawings(name, layout.notes),
    ...barListDrawings(name, layout.bars),
  ];
}

/** For a slab that spans one way. With no width, `per` says what its bars are counted for: "por metro". */
export function sectionSheets(name: string, layout: SlabLayout, per?: string): Drawing[] {
  const { bars, chains } = layout;
  if (stacked(bars, 'top') + stacked(bars, 'bottom') > MOST_LEVELS_ON_A_SHEET) return sectionsByFace(name, layout, per);
  const section = longSection(layout, sectionTitle(per));
  const notes = notesRow(layout.notes);
  const list = row(shareOfText(barListHeight(bars)), scenePanel(barList(bars)));
  const levels = Math.min(4, runsOf(bars).length);
  const least = shareOfText(6 + 2 * chains.x.length + levels * LANE_WIDTH);
  // A short list goes on the same sheet.
  const fits = bars.length > 0 && least + shareOf([list, notes]) < SHEET_HEIGHT;
  const description = 'Corte ao longo do vão, com as barras';
  return [
    sheetToBuildFrom(`${name}-armacao`, description, section, fits ? [list, notes] : [notes], least),
    ...(fits ? [] : barListDrawings(name, bars)),
  ];
}
