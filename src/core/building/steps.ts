// The way of a building's loads, as it is taught: from the slabs to the beams, through the frame, and down to the ground.
import { groupedBy, largestBy, sum } from '../lists.js';
import { nbr6118 } from '../standards/clause.js';
import { balancedMoment } from '../standards/slabs.js';
import { SIDE_NAMES } from '../members/slabs/index.js';
import { SIDES } from '../mechanics/plate/plate.js';
import type { Step, StepGroup, Term } from '../steps.js';
import { nameIn, type Building } from './design.js';
import { totalOf } from './member.js';
import { areaOf, axisAlong, lengthOf } from './plan/geometry.js';
import { forceOf } from './stairs.js';
import { sharedEdgesOf } from './tables.js';
import { slabsOf } from './wording.js';

/** The formula and terms of a plain sum. */
const sumOf = (terms: Readonly<Record<string, Term>>): Pick<Step, 'formula' | 'terms'> => ({
  formula: Object.keys(terms)
    .map((symbol) => `{${symbol}}`)
    .join(' + '),
  terms,
});

function slabSteps(building: Building): StepGroup {
  const panels = slabsOf(building).filter(({ slab }) => !slab.balcony);
  const member = largestBy(panels, ({ slab }) => totalOf(slab.applied));
  const { area, selfWeight, loads, applied, bearings } = member.slab;
  const even = selfWeight + loads.finishes + loads.live;
  const { panel } = member.slab;
  const carried = bearings.filter(({ isAllowance }) => !isAllowance);
  const reactions = [...groupedBy(carried, ({ beam }) => beam)].map(([beam, onBeam]): Step => {
    const side = SIDES.find((one) => panel.bay.edges[one].beam === beam);
    const length = lengthOf(area[axisAlong(side ?? (panel.direction === 'x' ? 'left' : 'top'))]);
    const force = totalOf(forceOf(onBeam));
    return {
      purpose: `Reação média sobre ${beam}${side ? `, na borda ${SIDE_NAMES[side]}` : ''}: a parte de F que vai para ela, por metro.`,
      symbol: `r,${beam}`,
      formula: '{R} / {l}',
      terms: { R: [force, 'kN'], l: [length, 'm'] },
      result: [force / length, 'kN/m'],
      ...(!panel.direction && { clause: nbr6118('14.7.6.1') }),
    };
  });
  const steps: Step[] = [
    {
      purpose: 'Carga distribuída: peso próprio, revestimento e sobrecarga.',
      symbol: 'p',
      ...sumOf({ pp: [selfWeight, 'kN/m²'], rev: [loads.finishes, 'kN/m²'], q: [loads.live, 'kN/m²'] }),
      result: [even, 'kN/m²'],
    },
    {
      purpose: 'Carga total da laje, com as paredes e o que mais estiver sobre ela.',
      symbol: 'F',
      formula: '{p} · {A} + {P}',
      terms: {
        p: [even, 'kN/m²'],
        A: [areaOf(area), 'm²'],
        P: [Math.max(0, totalOf(applied) - even * areaOf(area)), 'kN'],
      },
      result: [totalOf(applied), 'kN'],
    },
    ...reactions,
  ];
  return { title: `Da laje mais carregada às vigas: ${nameIn(building, member)}`, topic: 'loads', steps };
}

function balancingSteps(building: Building): StepGroup[] {
  const edges = building.levels.flatMap((level) =>
    sharedEdgesOf(level).map((edge) => ({ ...edge, storey: level.brief.storey })),
  );
  if (edges.length === 0) return [];
  const { mark, neighbour, storey, own, other } = largestBy(edges, (edge) => edge.balanced);
  const steps: Step[] = [
    { purpose: `Momento negativo de ${mark} isolada, engastada na vizinha.`, symbol: 'X1', result: [own, 'kN·m/m'] },
    { purpose: `O mesmo para ${neighbour}.`, symbol: 'X2', result: [other, 'kN·m/m'] },
    balancedMoment.step(own, other),
  ];
  const names = [mark, neighbour].map((one) => nameIn(building, { mark: one, storey }));
  return [{ title: `Borda mais solicitada: ${names.join(' com ')}`, topic: 'loads', steps }];
}

function equilibriumSteps({ applied, frame }: Building): StepGroup {
  const steps: Step[] = [
    {
      purpose:
        'Carga aplicada: permanente e de uso nas lajes e escadas, paredes sobre vigas, e o peso de vigas e pilares.',
      symbol: 'F',
      ...sumOf({
        'G,lajes': [applied.slabs.dead, 'kN'],
        Q: [applied.slabs.live, 'kN'],
        'G,paredes': [applied.walls, 'kN'],
        'G,vigas': [applied.beams, 'kN'],
        'G,pilares': [applied.columns, 'kN'],
      }),
      result: [applied.total, 'kN'],
    },
    {
      purpose: 'Soma do que os pilares do pórtico levam às fundações, que deve dar o mesmo.',
      symbol: 'ΣN',
      result: [sum(frame.bases.map(({ load }) => totalOf(load))), 'kN'],
    },
  ];
  return { title: 'Equilíbrio', topic: 'loads', steps };
}

/** Each member has its own steps besides. */
export const buildingSteps = (building: Building): StepGroup[] => [
  ...building.frame.report.steps(),
  slabSteps(building),
  ...balancingSteps(building),
  equilibriumSteps(building),
];
