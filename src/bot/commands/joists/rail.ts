// /laje trilho: how its options reach the core, and what its result leads to.
import { railSlab, type RailKind } from '../../../core/members/joists/index.js';
import { Refusal } from '../../../core/refusal.js';
import { cm } from '../../../core/units.js';
import { writeCommand } from '../../syntax/command-spec.js';
import type { ValuesOf } from '../../syntax/option.js';
import { defineCalculation } from '../command.js';
import { drawFloor, floorAsBuilt, floorLastResorts, floorLinks } from './floor-command.js';
import { floorInput } from './floor-options.js';
import { railDeclaration, railOptions } from './rail-declaration.js';

function kindOf({ vigota, armadura, fios }: ValuesOf<typeof railOptions>): RailKind {
  const kind = vigota ?? (fios ? 'prestressed' : 'reinforced');
  if (kind === 'prestressed' && armadura) {
    throw new Refusal('conflicting_options', 'a vigota protendida leva fios; barras a mais vão em adicional.', {
      option: 'armadura',
    });
  }
  if (kind === 'reinforced' && fios) {
    throw new Refusal('conflicting_options', 'só a vigota protendida leva fios.', {
      option: 'vigota',
      suggestion: 'protendida',
    });
  }
  return kind;
}

export const railCommand = defineCalculation(railDeclaration, {
  calculate: (values) =>
    railSlab({
      ...floorInput(values),
      kind: kindOf(values),
      bars: values.armadura ?? values.fios,
      added: values.adicional,
      stiffnessShare: values.rigidez,
      Ecs: values.ecs,
      walkedFloor: values.caminhada,
    }),
  draw: drawFloor,
  asBuilt({ detail }) {
    const { joist } = detail;
    return {
      ...floorAsBuilt(detail),
      ...(joist.kind === 'reinforced' && { armadura: joist.bars }),
      ...(joist.kind === 'prestressed' && { fios: joist.bars }),
      ...(joist.added.count > 0 && { adicional: joist.added }),
    };
  },
  *lastResorts(_, { detail }) {
    if (detail.main.bottom.steel.joist.kind === 'reinforced') yield { vigota: 'prestressed' as const };
    yield* floorLastResorts(detail);
    yield { intereixo: 33 * cm };
  },
  links: (values, { detail }) =>
    floorLinks(detail, (changes) => writeCommand(railDeclaration, { ...values, ...changes })),
});
