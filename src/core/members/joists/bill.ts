// A joist floor's order, in the terms that every member shares.
import { castSupplies, meshSupply, type Bill, type Supply } from '../../bill.js';
import { measure } from '../../format.js';
import { when } from '../../lists.js';
import { hasHooks } from './bars.js';
import type { JoistFloor } from './floor.js';
import { describeJoist } from './joist.js';
import { describeBlock, ownMass } from './order.js';
import { describeSpecial } from './requirements.js';

const KINDS = { lattice: 'treliçada', reinforced: 'trilho armada', prestressed: 'trilho protendida' } as const;

const POURED = 'O concreto é o lançado na obra, sem o que já vem nas vigotas.';
const ADDED_BARS =
  'As barras adicionais das vigotas estão somadas no aço: se o fabricante as fornecer, não as compre de novo.';

/** Of the whole floor, or of the order and the lines of props of one panel of it. */
export function billOf(floor: JoistFloor, order = floor.order, propLines = floor.site.propLines): Bill {
  const { slab, topping } = floor;
  if (!order) return { supplies: [], lacks: 'largura' };
  const special = describeSpecial(floor);
  const joists = order.joists.map((batch): Supply => {
    const { joist, length, count } = batch;
    const depth = joist.kind === 'lattice' ? [] : [`para laje de ${measure(slab.rib.h, 'cm')}`];
    const hooks = when(
      hasHooks(batch),
      `com ganchos ${batch.hooks.includes(false) ? 'numa ponta' : 'nas duas pontas'}`,
    );
    const spec = [
      `${KINDS[joist.kind]} ${describeJoist(joist)}`,
      ...depth,
      ...hooks,
      ...when(special, `especial (${special})`),
    ];
    return { kind: 'joist', spec: spec.join(', '), amount: count, length, mass: ownMass(batch) };
  });
  return {
    supplies: [
      ...castSupplies(slab.basis.materials.concrete.fck, { concrete: order.poured, formwork: order.formwork }),
      ...joists,
      { kind: 'filler', spec: describeBlock(slab.rib), amount: order.fillers },
      meshSupply(topping.mesh, order.area),
      { kind: 'props', spec: '', amount: propLines.length * order.width },
    ],
    notes: [
      POURED,
      ...when(
        order.joists.some(({ joist }) => joist.added.count > 0),
        ADDED_BARS,
      ),
    ],
  };
}
