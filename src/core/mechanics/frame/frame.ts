// The linear elastic response of a space frame, by the stiffness method. It is factored once, for any number of loads.
import { itemAt } from '../../lists.js';
import { spend } from '../../work.js';
import { SAME_PLACE } from '../beam/index.js';
import { Element, END_FREEDOMS } from './element.js';
import { addForce, Equations, IN_PLAN, motionOf } from './equations.js';
import { cell, FREEDOMS, Mechanism, type FrameBar, type FrameLoads, type FrameModel, type Vector } from './model.js';
import { FrameResponse } from './response.js';
import { Skyline } from './skyline.js';

/** Where one of a bar's twelve freedoms lies among those of all the nodes. */
const placeOf = ({ from, to }: FrameBar, freedom: number): number =>
  freedom < FREEDOMS ? from * FREEDOMS + freedom : (to - 1) * FREEDOMS + freedom;

function addToEnds(byNode: Float64Array, bar: FrameBar, forces: Float64Array): void {
  for (let freedom = 0; freedom < END_FREEDOMS; freedom++) {
    const place = placeOf(bar, freedom);
    byNode[place] = cell(byNode, place) + cell(forces, freedom);
  }
}

const NONE: Vector = [0, 0, 0];

const WORK_OF_A_BAR = { assembled: 5, solved: 0.5 };

export class Frame {
  readonly elements: readonly Element[];
  readonly stiffness: Skyline;

  /** Throws a `Mechanism` if it cannot stand. */
  constructor(
    readonly model: FrameModel,
    readonly equations = Equations.narrowest(model.nodes, model.bars),
  ) {
    const { nodes, bars } = model;
    spend(WORK_OF_A_BAR.assembled * bars.length);
    this.elements = bars.map((bar) => new Element(bar, itemAt(nodes, bar.from).at, itemAt(nodes, bar.to).at));
    this.stiffness = this.assemble();
    const lost = this.stiffness.factor();
    if (lost !== undefined) throw new Mechanism(itemAt(this.equations.owners, lost));
  }

  solve(loads: FrameLoads): FrameResponse {
    const { equations, elements } = this;
    const response = new FrameResponse(this.model.nodes.length, elements.length);
    const { endForces } = response;
    const onNodes = this.loadsOnNodes(loads);
    const applied = onNodes.slice();
    const ends = new Float64Array(END_FREEDOMS);
    for (const load of loads.bars ?? []) {
      const element = itemAt(elements, load.bar);
      element.equivalentTo(load, ends);
      const start = load.bar * END_FREEDOMS;
      for (let freedom = 0; freedom < END_FREEDOMS; freedom++) {
        endForces[start + freedom] = cell(endForces, start + freedom) - cell(ends, freedom);
      }
      addToEnds(applied, element.bar, element.toFrameAxes(ends));
    }
    const forces = equations.gathered(applied);
    for (const { floor, at, force, torque = 0 } of loads.floors ?? []) {
      const [alongX, alongY, turn] = equations.inPlan(floor, ...at);
      addForce(forces, alongX, force[0]);
      addForce(forces, alongY, force[1]);
      addForce(forces, turn, torque);
    }
    return this.moved(response, forces, onNodes);
  }

  /** Under forces on each freedom of each node, and nothing else. */
  pushed(onNodes: Float64Array): FrameResponse {
    const response = new FrameResponse(this.model.nodes.length, this.elements.length);
    return this.moved(response, this.equations.gathered(onNodes), onNodes);
  }

  /** Lets go of the nodes of a response that has only the forces of bars with their ends held. */
  private moved(response: FrameResponse, forces: Float64Array, onNodes: Float64Array): FrameResponse {
    const { motions, reactions, endForces } = response;
    const { terms } = this.equations;
    spend(WORK_OF_A_BAR.solved * this.elements.length);
    const unknowns = this.stiffness.solve(forces);
    for (let place = 0; place < motions.length; place++) motions[place] = motionOf(unknowns, terms[place] ?? []);

    const ends = new Float64Array(END_FREEDOMS);
    let start = 0;
    for (const element of this.elements) {
      const { bar } = element;
      for (let freedom = 0; freedom < END_FREEDOMS; freedom++) ends[freedom] = cell(motions, placeOf(bar, freedom));
      element.resist(element.toOwnAxes(ends));
      for (let freedom = 0; freedom < END_FREEDOMS; freedom++) {
        ends[freedom] = endForces[start + freedom] = cell(ends, freedom) + cell(endForces, start + freedom);
      }
      if (this.isSupported(bar.from) || this.isSupported(bar.to)) addToEnds(reactions, bar, element.toFrameAxes(ends));
      start += END_FREEDOMS;
    }
    // What is left at a node that nothing holds is the push of its rigid floor, not a reaction.
    for (let place = 0; place < reactions.length; place++)
      reactions[place] = terms[place]?.length === 0 ? cell(reactions, place) - cell(onNodes, place) : 0;
    return response;
  }

  /** Such a bar moves in plan with the floor, unstrained, and so adds no stiffness against that. */
  private liesInFloor({ from, to }: FrameBar): boolean {
    const start = itemAt(this.model.nodes, from);
    const end = itemAt(this.model.nodes, to);
    return start.floor !== undefined && start.floor === end.floor && start.at[2] === end.at[2];
  }

  private isSupported(node: number): boolean {
    return this.model.nodes[node]?.support !== undefined;
  }

  /** The loads on nodes, and those of bars that stand on an end. */
  private loadsOnNodes({ nodes = [], bars = [] }: FrameLoads): Float64Array {
    const byNode = new Float64Array(this.model.nodes.length * FREEDOMS);
    for (const { node, force = NONE, moment = NONE } of nodes) {
      for (let axis = 0; axis < 3; axis++) {
        const place = node * FREEDOMS + axis;
        byNode[place] = cell(byNode, place) + itemAt(force, axis);
        byNode[place + 3] = cell(byNode, place + 3) + itemAt(moment, axis);
      }
    }
    for (const { bar, loads } of bars) {
      const element = itemAt(this.elements, bar);
      for (const load of loads) {
        if (load.kind === 'spread' || (load.at > SAME_PLACE && load.at < element.length - SAME_PLACE)) continue;
        if (load.at < -SAME_PLACE || load.at > element.length + SAME_PLACE)
          throw new RangeError('A load is off its bar.');
        const forces = new Float64Array(END_FREEDOMS);
        const end = load.at > SAME_PLACE ? FREEDOMS : 0;
        if (load.kind === 'point') forces[end + 2] = -load.value;
        else forces[end + 4] = load.value;
        addToEnds(byNode, element.bar, element.toFrameAxes(forces));
      }
    }
    return byNode;
  }

  private assemble(): Skyline {
    const { terms, firsts } = this.equations;
    const stiffness = new Skyline(firsts);
    const forces = new Float64Array(END_FREEDOMS);
    for (const element of this.elements) {
      const liesInFloor = this.liesInFloor(element.bar);
      for (let freedom = 0; freedom < END_FREEDOMS; freedom++) {
        const moved = terms[placeOf(element.bar, freedom)] ?? [];
        if (moved.length === 0 || (liesInFloor && IN_PLAN.includes(freedom % FREEDOMS))) continue;
        for (let other = 0; other < END_FREEDOMS; other++) forces[other] = other === freedom ? 1 : 0;
        element.toFrameAxes(element.resist(element.toOwnAxes(forces)));
        for (let other = 0; other < END_FREEDOMS; other++) {
          if (forces[other] !== 0)
            stiffness.addProduct(terms[placeOf(element.bar, other)] ?? [], moved, cell(forces, other));
        }
      }
    }
    return stiffness;
  }
}
