// A whole building: plan → slabs and stairs → the loads on its beams → frame → members.
export { nameIn, type BeamMember, type Building, type BuildingInput, type BuildingMember } from './design.js';
export type { ColumnMember, Level, SlabMember, StairMember } from './design.js';
export { deformedPlane, type DeformedPlane } from './frame/index.js';
export { USUAL_SITE, type BaseFixity, type DesignedStructure, type SiteInput } from './frame/index.js';
export {
  USUAL_FOUNDATION_DEPTH,
  MOST_STOREYS,
  type Overhang,
  type PlanInput,
  type SlabSystem,
  type StairChoice,
} from './input.js';
export { decisiveCheck, KIND_NAMES, KINDS, passes, sizeFailures, totalOf, type Kind } from './member.js';
export { assignmentTo, GROUND, nameOf, type Assigned, type Assignment, type Place } from './names.js';
export { balconyMarks, stairMarks } from './plan/brief.js';
export { BAYS, baysOf, gridLines, LONE_CELL, OUTSIDE, type GridInput } from './plan/cells.js';
export { areaOf, boundsOf, common, cutAt, isFirstSide, lengthOf } from './plan/geometry.js';
export { overlaps, rectangleOn, shifted, sideAt } from './plan/geometry.js';
export { gridWith, successions, type Succession } from './plan/redrawing.js';
export { usualWall, wallOnSlab } from './plan/walls.js';
export { building, governingMembers, memberAt, openedMember, type Opened } from './report.js';
export { checkedLines } from './slabs/checked-lines.js';
export type { DesignedLine, SlabAlone } from './slabs/slab.js';
export { tankArea } from './slabs/two-way.js';
export type { PlanRectangle } from './structure.js';
export { levelName, SYSTEM_NAMES } from './wording.js';
export { baseForcesTable, sizesTable } from './foundations/index.js';
export type { FoundationKind, FoundationMember, Foundations, FoundationsInput } from './foundations/index.js';
