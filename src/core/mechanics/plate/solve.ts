// Solves a rectangular plate.
import { clamp } from '../../units.js';
import { across, byAxis, type ByAxis } from '../geometry.js';
import { integralsOf, modesOf, workOn } from './basis.js';
import { Dense } from './dense.js';
import { elasticForces, flexibility } from './equations.js';
import type { EdgeForces, PlateField } from './field.js';
import { meshAlong } from './mesh.js';
import { axisInto, bySide, ENDS, HELD, isStable, shorterSide, sidesThatAre, spanAlong, whole } from './plate.js';
import type { Plate, PlateLoad, Side } from './plate.js';
import { piecesOf, Splines } from './spline.js';

/** A fortieth of the shorter side puts the highest grid value within about 0.1% of a smooth peak. */
const GRID_STEP = 1 / 40;

/** Each piece is sampled at 4, 6 or 8 points, so always at its middle. */
function gridAlong({ breaks }: Splines, length: number, step: number): number[] {
  const samples: number[] = [];
  for (const [from, to] of piecesOf(breaks)) {
    const count = 2 * clamp(Math.ceil((to - from) / (2 * step) - 1e-6), 2, 4);
    for (let index = 0; index < count; index++) samples.push(from + ((to - from) * index) / count);
  }
  const others = samples.filter((position) => Math.abs(position - length / 2) > 1e-9 * length);
  return [...others, length / 2, length].sort((a, b) => a - b);
}

const loadMatrix = (splines: ByAxis<Splines>, loads: readonly PlateLoad[]): Dense =>
  loads.reduce(
    (sum, load) => sum.add(Dense.outer(workOn(splines.x, load.x), workOn(splines.y, load.y)), load.intensity),
    new Dense(splines.x.count, splines.y.count),
  );

/** What the held splines of an edge leave unbalanced is its reaction. Two supports share their corner's force. */
function forcesOn({ edges }: Plate, side: Side, unbalanced: Dense): Float64Array {
  const axis = axisInto(side);
  const rows = axis === 'x' ? unbalanced : unbalanced.transposed();
  const depth = (edge: Side): number => HELD[edges[edge]];
  const [start, end] = ENDS[across(axis)];
  const forces = new Float64Array(rows.columns);
  for (let inward = 0; inward < depth(side); inward++) {
    rows.row(side === ENDS[axis][0] ? inward : rows.rows - 1 - inward).forEach((force, along) => {
      const isShared = along < depth(start) || rows.columns - 1 - along < depth(end);
      forces[along] = (forces[along] ?? 0) + (isShared ? force / 2 : force);
    });
  }
  return forces;
}

/** Gives the function from spline coefficients to deflections and moments on the grid. */
function sampler({ rigidity }: Plate, splines: ByAxis<Splines>, grid: PlateField['grid']) {
  const tables = (derivative: 0 | 1 | 2): ByAxis<Dense> =>
    byAxis((axis) => splines[axis].table(grid[axis], derivative));
  const value = tables(0);
  const slope = tables(1);
  const curvature = tables(2);
  return (w: Dense): Pick<PlateField, 'deflection' | 'moment' | 'twist'> => {
    const turned = w.transposed();
    const alongY = (table: Dense): Dense => table.times(turned).transposed();
    const level = alongY(value.y);
    const alongXX = curvature.x.times(level);
    const alongYY = value.x.times(alongY(curvature.y));
    const moment = (ofX: number, ofY: number): Float64Array => alongXX.scaled(-ofX).add(alongYY, -ofY).cells;
    return {
      deflection: value.x.times(level).cells,
      moment: { x: moment(rigidity.x, rigidity.coupling), y: moment(rigidity.coupling, rigidity.y) },
      twist: slope.x.times(alongY(slope.y).scaled(-2 * rigidity.twisting)).cells,
    };
  };
}

/**
 * Prepares a Kirchhoff plate for Ritz's method, on splines that break wherever `meshLoads` do, and gives the function
 * that solves it for any of those loads. Its fields share a grid, so they can be superposed.
 */
export function plateSolver(
  plate: Plate,
  meshLoads: readonly PlateLoad[],
  fineness = 1,
): (loads: readonly PlateLoad[]) => PlateField {
  const { lx, ly, edges, rigidity } = plate;
  if (!isStable(edges)) throw new RangeError('These edges leave the plate free to move.');
  const splines = byAxis((axis) => new Splines(meshAlong(plate, axis, meshLoads, fineness)));
  const integrals = byAxis((axis) => integralsOf(splines[axis]));
  const modes = byAxis((axis) =>
    modesOf(integrals[axis], edges[ENDS[axis][0]], edges[ENDS[axis][1]], spanAlong(plate, axis)),
  );
  const deflect = flexibility(rigidity, modes, sidesThatAre(edges, 'free').length > 0);
  const grid = byAxis((axis) => gridAlong(splines[axis], spanAlong(plate, axis), GRID_STEP * shorterSide(plate)));
  const sample = sampler(plate, splines, grid);
  const stations = byAxis((axis) => ({
    positions: splines[axis].centres(),
    lengths: workOn(splines[axis], whole(spanAlong(plate, axis))),
  }));
  return (loads) => {
    const applied = loadMatrix(splines, loads);
    const w = deflect(applied);
    const unbalanced = applied.add(elasticForces(rigidity, integrals, w), -1);
    const reaction = (side: Side): EdgeForces => {
      const { positions, lengths } = stations[across(axisInto(side))];
      return { positions, lengths, forces: forcesOn(plate, side, unbalanced) };
    };
    return { outline: { lx, ly, edges }, grid, ...sample(w), reactions: bySide(reaction) };
  };
}

export const solvePlate = (plate: Plate, loads: readonly PlateLoad[], fineness = 1): PlateField =>
  plateSolver(plate, loads, fineness)(loads);
