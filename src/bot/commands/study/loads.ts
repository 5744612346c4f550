// /cargas: the catalogue's live loads, and the weights of walls and finishes.
import { FINISHES, LAYER_WEIGHTS } from '../../../core/catalogue/finishes.js';
import { USES, type Use } from '../../../core/catalogue/uses.js';
import {
  BLOCKS,
  describeWall,
  USUAL_RENDER,
  wallFaceWeight,
  type Block,
  type WallWeight,
} from '../../../core/catalogue/walls.js';
import { decimal, figure, measure } from '../../../core/format.js';
import { Refusal } from '../../../core/refusal.js';
import { requiredFrequency } from '../../../core/standards/vibration.js';
import { cm, EPSILON } from '../../../core/units.js';
import { capitalised } from '../../../core/wording.js';
import { commandButton } from '../../conversation/button-data.js';
import { textReply } from '../../conversation/wording.js';
import { bold, code, type Line } from '../../rich-text.js';
import { fold, nearest, quoted } from '../../syntax/words.js';
import { defineChat } from '../chat-command.js';
import { wallWeightOption } from '../wall-options.js';

const SOURCE = 'Valores da NBR 6120:2019 obtidos de fontes secundárias; confira no texto da norma.';
const KGF_PER_KN = 100;
const EXAMPLE_WALL_HEIGHT = 2.8;

const inKnAndKg = (weight: number): string => `${decimal(weight, 3)} kN/m² (${decimal(weight * KGF_PER_KN, 1)} kg/m²)`;

const usesLines = (): Line[] => [
  [bold('Sobrecargas de uso, em kN/m²'), ' (1 kN/m² = 100 kgf/m²)'],
  ...USES.map(({ id, label, live }) => [`${decimal(live)} · ${label} · `, code(id)]),
  [],
  ['Para um só uso: ', code('/cargas garagem'), '. No cálculo: ', code('uso:garagem'), '.'],
];

function useLines(use: Use): Line[] {
  const { id, label, live, psi1, psi2, concentrated, criticalFrequency, isRoof } = use;
  const critical = criticalFrequency === undefined ? '' : ` (1,2 × a crítica, de ${measure(criticalFrequency, 'Hz')})`;
  const side = figure(concentrated?.side ?? 0, 'cm');
  return [
    [bold(`${capitalised(label)}: ${measure(live, 'kN/m²')}`), ` (${decimal(live * KGF_PER_KN)} kgf/m²)`],
    ...(concentrated
      ? [[`Verifica-se também, isolada, uma carga de ${measure(concentrated.force, 'kN')} em ${side} × ${side} cm.`]]
      : []),
    [`ψ1 = ${decimal(psi1)} (fissuras) e ψ2 = ${decimal(psi2)} (flechas), pela NBR 6118.`],
    ...(isRoof ? [] : [[`Frequência natural mínima: ${measure(requiredFrequency(use), 'Hz')}${critical}.`]]),
    ['É só a carga de uso: peso próprio, revestimento e paredes somam-se a ela.'],
    ['No cálculo: ', code(`uso:${id}`)],
  ];
}

const faceWeight = (block: Block, thickness: number, render: number): number =>
  wallFaceWeight({ block, thickness, render, height: EXAMPLE_WALL_HEIGHT });

function blockLines(block: Block): Line[] {
  const title = bold(capitalised(block.label));
  if (block.sizes.length === 0) return [[title, `: ${decimal(faceWeight(block, 0, 0))}`]];
  const row = (thickness: number): string =>
    [0, 1 * cm, USUAL_RENDER].map((render) => decimal(faceWeight(block, thickness, render))).join(' / ');
  return [[title], ...block.sizes.map(({ thickness }) => [`${measure(thickness, 'cm')}: ${row(thickness)}`])];
}

const wallsLines = (): Line[] => [
  [bold('Paredes, em kN por m² de parede')],
  ['Pela espessura do bloco: sem reboco / com 1 cm / com 2 cm em cada face.'],
  ...BLOCKS.flatMap(blockLines),
  [],
  [
    `Multiplique pela altura para ter a carga por metro: 1,9 kN/m² × ${measure(EXAMPLE_WALL_HEIGHT, 'm')} = ${measure(1.9 * EXAMPLE_WALL_HEIGHT, 'kN/m')}.`,
  ],
];

const wallOption = wallWeightOption({ help: 'uma parede', example: 'ceramico 14x2,8' });

const oneWallLines = (wall: WallWeight): Line[] => [
  [bold(`Parede: ${describeWall(wall)}`)],
  [`São ${decimal(wall.weight * KGF_PER_KN, 0)} kg por metro de parede.`],
];

/** "Ceramico 14", with no height: one block's wall, by the square metre. */
function faceLines(key: string): Line[] | undefined {
  const [, id, size = '0'] = /^([a-z-]+?)(?:-([\d,]+))?$/.exec(key) ?? [];
  const block = BLOCKS.find((each) => each.id === id);
  const thickness = Number(size.replace(',', '.')) * cm;
  const isListed = block?.sizes.some((each) => Math.abs(each.thickness - thickness) < EPSILON);
  if (!block || !(isListed || (block.sizes.length === 0 && thickness === 0))) return undefined;
  const weigh = (render: number): string => inKnAndKg(faceWeight(block, thickness, render));
  const name = isListed ? `${block.label} de ${measure(thickness, 'cm')}, rebocada` : block.label;
  return [
    [bold(`Parede de ${name}: ${weigh(USUAL_RENDER)}`)],
    ...(isListed ? [[`Com 2 cm de reboco em cada face. Com 1 cm, ${weigh(1 * cm)}; sem reboco, ${weigh(0)}.`]] : []),
    ['É por m² de parede: multiplique pela altura para ter a carga por metro.'],
  ];
}

/** The rows of the finish that was asked about, to go above the table. */
function finishLines(name: string): Line[] {
  const isAsked = ([label]: readonly [string, number]): boolean => fold(label).includes(name);
  const rows = [
    ...FINISHES.filter(isAsked).map(([label, weight]) => `${label}: ${inKnAndKg(weight)}`),
    ...LAYER_WEIGHTS.filter(isAsked).map(([label, weight]) => `${label}, por cm: ${inKnAndKg(weight * cm)}`),
  ];
  return rows.length === 0 ? [] : [...rows.map((row) => [bold(capitalised(row))]), []];
}

const finishesLines = (): Line[] => [
  [bold('Acabamentos, em kN/m²')],
  ...FINISHES.map(([label, weight]) => [`${decimal(weight)} · ${label}`]),
  ['Os telhados incluem o madeiramento e são medidos em planta.'],
  [],
  [bold('Cada centímetro de camada, em kN/m²')],
  ...LAYER_WEIGHTS.map(([label, weight]) => [`${decimal(weight * cm, 3)} · ${label}`]),
  [],
  ['Some as camadas e informe o total: ', code('revestimento:1,25'), '.'],
];

const TABLES = [
  { label: 'Usos', names: ['usos', 'uso', ''], lines: usesLines },
  { label: 'Paredes', names: ['paredes', 'parede', 'alvenaria', 'bloco', 'tijolo'], lines: wallsLines },
  {
    label: 'Acabamentos',
    names: [
      'acabamentos',
      'acabamento',
      'revestimento',
      'revestimentos',
      'piso',
      'contrapiso',
      'telha',
      'telhas',
      'gesso',
      'porcelanato',
      'argamassa',
      'granito',
      'marmore',
      'impermeabilizacao',
    ],
    lines: finishesLines,
  },
];

const PAGES = new Map<string, () => Line[]>([
  ...USES.flatMap((use) => [use.id, ...use.aliases].map((name) => [name, () => useLines(use)] as const)),
  ...TABLES.flatMap(({ names, lines }) => names.map((name) => [name, lines] as const)),
]);

function pageFor(key: string, argument: string): (() => Line[]) | undefined {
  const face = faceLines(key);
  if (face) return () => face;
  const wall = /^\p{L}.*\d/u.test(argument) ? wallOption.read(argument) : undefined;
  return wall ? () => oneWallLines(wall) : (PAGES.get(key) ?? PAGES.get(key.replace(/s$/, '')));
}

export const loadsCommand = defineChat({
  name: 'cargas',
  isLookUp: true,
  summary: 'Consulta a NBR 6120: sobrecargas de uso e pesos de paredes e acabamentos',
  examples: ['/cargas', '/cargas garagem', '/cargas paredes', '/cargas ceramico 14x2,8', '/cargas acabamentos'],
  options: {},
  argument: {
    name: 'uso',
    help: 'um uso, paredes ou acabamentos',
    suggestions: ['paredes', 'acabamentos', ...USES.map(({ id }) => id)],
  },
  run({ argument }) {
    const key = fold(argument)
      .replace(/^uso ?[:=] ?|[?!.]$/g, '')
      .replaceAll(' ', '-');
    const lines = pageFor(key, argument);
    if (!lines) {
      const guess = nearest(key, [...PAGES.keys()]);
      throw new Refusal(
        'not_found',
        `Não tenho a carga de ${quoted(argument)}. Veja a lista, ou consulte a NBR 6120 e informe a carga no cálculo.`,
        {
          option: 'uso',
          corrected: guess?.close ? `/cargas ${guess.word}` : '/cargas',
        },
      );
    }
    const others = TABLES.filter((table) => table.lines !== lines).map(({ label }) =>
      commandButton(label, `/cargas ${fold(label)}`),
    );
    return textReply([...(lines === finishesLines ? finishLines(key) : []), ...lines(), [SOURCE]], [others]);
  },
});
