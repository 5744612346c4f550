// /laje trelicada: how its options reach the core, and what its result leads to.
import { failsInShear, latticeSlab, usualStirrups } from '../../../core/members/joists/index.js';
import { writeCommand } from '../../syntax/command-spec.js';
import { defineCalculation } from '../command.js';
import { drawFloor, floorAsBuilt, floorLastResorts, floorLinks } from './floor-command.js';
import { floorInput } from './floor-options.js';
import { latticeDeclaration } from './lattice-declaration.js';

export const latticeCommand = defineCalculation(latticeDeclaration, {
  calculate: (values) =>
    latticeSlab(
      Object.assign(floorInput(values), { truss: values.trelica, added: values.adicional, stirrups: values.estribo }),
    ),
  draw: drawFloor,
  asBuilt({ detail }) {
    const { joist } = detail;
    const truss = joist.kind === 'lattice' ? joist.truss : undefined;
    return { ...floorAsBuilt(detail), trelica: truss, adicional: joist.added, estribo: detail.slab.stirrups };
  },
  *lastResorts(values, { detail, checks }) {
    const estribo = failsInShear(checks) ? usualStirrups(detail.slab) : undefined;
    if (estribo) yield { estribo, h: values.h ?? detail.slab.rib.h };
    yield* floorLastResorts(detail);
  },
  links: (values, { detail }) =>
    floorLinks(detail, (changes) => writeCommand(latticeDeclaration, { ...values, ...changes })),
});
