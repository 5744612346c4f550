import flat from '../fixtures/unesp-flat.json' with { type: 'json' };
import notes from '../fixtures/unesp-slabs.json' with { type: 'json' };
import { run } from '../support/members.js';

const SOURCE = 'UNESP slab notes, their flat as one building';

/** The notes' depths, and their permanent loads less the slab's weight, with the walls spread as they spread them. */
const FLAT =
  '/pavimento x:1,8+1,2+5+2,7+4 y:6+5+3 planta:.AABB/CCDEF/CCGHI poisson:0,15 carga:L3@2 ' +
  'h:9+L1@12+L2@13+L4@10+L5@8+L6@10+L8@8 revestimento:1,16+L1@1,28+L2@1,83+L3@2,81+L4@2,9+L5@2,74+L6@2,13+L7@2,13+L8@4,86';

const SPANS = 'The notes take effective spans; a building takes them between axes, 14 cm longer.';
const MISPRINT = 'The table’s coefficient is misprinted, 8.81 for 7.72; the spans here are also 14 cm longer.';
const RAISED = 'The tables raise a simple edge that faces a fixed one; a building’s beams get exactly the load.';
const LIGHTER = 'Spans between axes are 14 cm longer, and the notes keep here the load of an abandoned 7 cm slab.';

function noteOn(name, key) {
  if (/^V.$/.test(key)) return RAISED;
  if (name === 'L7' && key === 'Mx_neg') return MISPRINT;
  return name === 'L9' ? LIGHTER : SPANS;
}

const ENDS = { x: ['left', 'right'], y: ['bottom', 'top'] };

/** Before the edges are balanced, as the notes have them. Their x is the short way. */
function figuresOf({ solid, report, bearings, panel: { bay } }) {
  const { outline, forces } = solid;
  const axes = outline.lx <= outline.ly ? { x: 'x', y: 'y' } : { x: 'y', y: 'x' };
  const reaction = (side) => {
    const bearing = bearings.find(({ beam }) => beam === bay.edges[side]?.beam);
    return bearing && bearing.dead + bearing.live;
  };
  const entries = Object.entries(axes).flatMap(([name, axis]) => {
    const [fixed, simple] = ['fixed', 'simple'].map((kind) => ENDS[axis].find((side) => outline.edges[side] === kind));
    return [
      [`M${name}`, report.values[`M${axis}_centre_kNm_m`]],
      [`M${name}_neg`, forces.elastic[fixed]],
      [`V${name}_fixed`, reaction(fixed)],
      [`V${name}`, reaction(simple)],
    ];
  });
  return Object.fromEntries(entries);
}

export function rows() {
  const slabs = run(FLAT).report.detail.levels[0].slabs.map(({ slab }) => slab);
  // The notes' L1 is a balcony, so each of their panels is one ahead of Prumo's.
  const slabNamed = (name) => slabs[Number(name.slice(1)) - 2];
  const twoWay = Object.entries(flat.panels).flatMap(([name, figures]) => {
    const ours = figuresOf(slabNamed(name));
    return Object.entries(figures).map(([key, expected]) => {
      const isMoment = key.startsWith('M');
      return {
        source: SOURCE,
        id: `flat-${name}-${isMoment ? 'moments' : 'reactions'}`,
        quantity: key.replace('_', ' '),
        unit: isMoment ? 'kN·m/m' : 'kN/m',
        printed: notes.cases[`floor-${name}-forces`].figures[`${key}_${isMoment ? 'kNm_m' : 'kN_m'}`][0],
        expected,
        ours: ours[key],
        tolerancePercent: 1,
        note: noteOn(name, key),
      };
    });
  });
  const strip = {
    source: SOURCE,
    id: 'flat-L4-moments',
    quantity: 'M span, under the wall',
    unit: 'kN·m/m',
    printed: notes.cases['floor-L4-design'].figures.Mk_span_kNcm_m[0] / 100,
    expected: (9 / 128) * 7.06 * 3 ** 2,
    ours: slabNamed('L4').solid.forces.unbalanced.x,
    tolerancePercent: 1,
    note: SPANS,
  };
  return [...twoWay, strip];
}
