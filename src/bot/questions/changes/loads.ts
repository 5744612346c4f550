/** Short changes to the loads that stand: "dobra a carga", "tira a caixa", "e se a parede for de 3 m?". */
import { splitPairs } from '../../syntax/pairs.js';
import { changeOf, read, type Description } from '../describe.js';
import { metresOf, numberOf, valueIn } from '../language/numbers.js';
import { holds } from '../language/sentence.js';
import { sentenceOf } from '../language/terms.js';
import { figureText } from '../reading.js';
import { DOWN, signOf, UP, withoutGiven, type Amendment, type Heard } from './gist.js';
import { valuesNamed } from './lone-figure.js';

const LOADS = ['carga', 'g', 'q', 'nk', 'nd', 'ng', 'nq'];
const OTHER_LOADS = ['laje', 'parede', 'paralela', 'pontual', 'concentrada', 'parcial', 'vigas'];

const PARTS: Readonly<Record<string, readonly string[]>> = {
  sobrecarga: ['carga', 'q', 'nq'],
  permanente: ['g', 'ng'],
};

/** Only where the whole of the load that is named stands as plain numbers. */
export function scaleLoad(term: string, factor: number, { current: { standing } }: Heard): Description | undefined {
  const loads = [...standing].filter(([name]) => (PARTS[term] ?? LOADS).includes(name));
  if (loads.length === 0 || factor <= 0 || OTHER_LOADS.some((name) => standing.has(name))) return undefined;
  const scaled = (text: string): string => text.replace(/[\d,]+/g, (load) => figureText(numberOf(load) * factor));
  return changeOf(loads.map(([name, text]) => `${name}:${scaled(text)}`).join(' '));
}

const A_LOAD = '<carga|sobrecarga|permanente>';

/** What can be taken away, and the options that hold it. */
const REMOVABLE: readonly (readonly [phrase: string, options: string])[] = [
  ['caixa|carga? concentrada|carga (meio|ponta)|banheira|maquina', 'pontual concentrada caixa'],
  ['laje', 'laje hlaje pplaje qlaje revestimento lajecontinua'],
  ['mureta', 'parede corrimao mureta'],
  ['guarda-corpo', 'corrimao'],
  ['fck', 'fck'],
  ['patamar', 'patamar'],
  ['ferro? adicional', 'adicional'],
  ['divisoria', 'divisorias'],
  ['momento', 'mb mh mb2 mh2'],
  ['torcao', 'torque td tk'],
];

function remove(names: string, { current }: Heard): Description | undefined {
  // A house has a slab whatever is said, and `laje` is only its type.
  const hasSlab = current.command.name === 'viga' && current.standing.has('laje');
  return names.startsWith('laje') && !hasSlab ? undefined : withoutGiven(names, current);
}

function turnWall(
  [direction = '']: readonly string[],
  { current: { standing, command } }: Heard,
): Description | undefined {
  const [to, from] = direction.startsWith('cruz') ? ['parede', 'paralela'] : ['paralela', 'parede'];
  const wall = standing.get(from);
  if (wall === undefined && 'paralela' in command.options && standing.has(to))
    return changeOf(`${to}:${standing.get(to)}`);
  if (!('paralela' in command.options) || wall === undefined || wall.includes('+') || standing.has(to))
    return undefined;
  return changeOf(`${to}:${wall.replace(/@.*/, '')} ${from}:auto`);
}

const WALL_DETAIL = '(bloco|tijolo|ceramico|concreto|tijolo-macico|drywall|altura|espessura|#len)';

/** In m. A larger number is a wall's thickness in cm. */
const TALLEST_WALL = 6;

/** A wall keeps its block, thickness, height and place, but for those that are said. */
function rebuildWall([details = '']: readonly string[], { current }: Heard): Description | undefined {
  const [name, another] = ['parede', 'paralela'].filter((each) => current.standing.has(each));
  const [, block = '', thickness, height, place = ''] =
    /^([a-z-]+) ([\d,]+)x([\d,]+)(@[^+]+)?$/.exec(current.standing.get(name ?? '') ?? '') ?? [];
  if (another !== undefined || height === undefined) return undefined;
  const terms = details.split(' ');
  const figures = terms.filter((term) => /^\d/.test(term));
  const isHeight = (figure: string): boolean => numberOf(figure) <= TALLEST_WALL || numberOf(figure) >= 50;
  const [heights, thicknesses] = [figures.filter(isHeight), figures.filter((figure) => !isHeight(figure))];
  if (heights.length > 1 || thicknesses.length > 1) return undefined;
  const kind =
    terms.find((term) => holds(term, 'ceramico|concreto|tijolo-macico|drywall')) ??
    block.replace('macico', 'tijolo macico');
  const tall = heights[0] === undefined ? height : figureText(metresOf(heights[0]));
  const direction = 'paralela' in current.command.options ? 'cruzando' : '';
  const leaf = kind === 'drywall' ? kind : `bloco ${kind.replace('-', ' ')} de ${thicknesses[0] ?? thickness}`;
  const words = `parede de ${leaf} altura ${tall}m ${direction}`;
  const { options, doubts } = read(sentenceOf(words), current.command, 'change', current);
  const [wall] = splitPairs(options).pairs;
  return wall && doubts.length === 0 ? changeOf(`${name}:${wall.value}${place}`) : undefined;
}

/** A beam's slab stays on as many sides as it was. */
function resizeSlab(
  [length = '']: readonly string[],
  { current: { standing, command } }: Heard,
): Description | undefined {
  const [span = '', ...others] = (command.name === 'viga' && standing.get('laje')?.split('+')) || [];
  if (!/^[\d,]+$/.test(span) || others.some((other) => other !== span) || metresOf(length) > 15) return undefined;
  return changeOf(`laje:${[span, ...others].map(() => figureText(metresOf(length))).join('+')}`);
}

function countSlabSides(
  [sides]: readonly string[],
  { current: { standing, command } }: Heard,
): Description | undefined {
  const [span, other = span] = (command.name === 'viga' && standing.get('laje')?.split('+')) || [];
  return span === undefined || other !== span
    ? undefined
    : changeOf(`laje:${sides === '1' ? span : `${span}+${span}`}`);
}

/** A beam's one force stays where it is. */
function replaceForce([force = '']: readonly string[], { sentence, current }: Heard): Description | undefined {
  const [value, another] = current.command.name === 'viga' && sentence.has('se') ? valuesNamed('caixa', current) : [];
  return value && !another ? changeOf(value.withAmount(valueIn(force, 'kN'))) : undefined;
}

/** "Tira a de 10", where there are several. The article tells it from "tira 10". */
function dropForce([force = '']: readonly string[], { sentence, current }: Heard): Description | undefined {
  const forces = current.standing.get('pontual')?.split('+') ?? [];
  const kept = forces.filter((each) => numberOf(each) !== valueIn(force, 'kN'));
  const isOne = kept.length === forces.length - 1 && sentence.has('de #any');
  return isOne ? changeOf(`pontual:${kept.join('+') || 'auto'}`) : undefined;
}

function centreForce(_: readonly string[], { sentence, current }: Heard): Description | undefined {
  const [value, another] = valuesNamed('caixa', current);
  const isLive = current.standing.get(value?.name ?? '')?.includes('q');
  if (!value || another || isLive || !sentence.has('ela|caixa|carga')) return undefined;
  return read(
    sentenceOf(`carga concentrada de ${figureText(value.amount)} kN no meio`),
    current.command,
    'change',
    current,
  );
}

/** Under a foundation, "o pilar" is the one that it carries. */
const reloadColumn = ([force]: readonly string[], { current }: Heard): Description | undefined =>
  'pilar' in current.command.options
    ? read(sentenceOf(`carga ${force}`), current.command, 'change', current)
    : undefined;

/** On site a soil takes "2 kg", and no foundation carries so little. */
const replacePressure = ([figure]: readonly string[], { current }: Heard): Description | undefined =>
  current.standing.has('tensao') ? changeOf(`tensao:${figureText(valueIn(`${figure}/cm2`, 'kPa'))}`) : undefined;

function moveForce(
  [place = '']: readonly string[],
  { sentence, current: { standing } }: Heard,
): Description | undefined {
  const force = /^[\d,]+q?(?=@[\d,]+$)/.exec(standing.get('pontual') ?? '')?.[0];
  return force === undefined || !sentence.has('a #len|(ela|carga) para #len')
    ? undefined
    : changeOf(`pontual:${force}@${figureText(metresOf(place))}`);
}

/** "Era Mk": the same figure, of the other kind. */
function relabelForce(
  [name = '']: readonly string[],
  { sentence, current: { standing } }: Heard,
): Description | undefined {
  const other = name.charAt(0) + (name.endsWith('k') ? 'd' : 'k');
  const given = standing.get(other);
  return given !== undefined && sentence.has('era|. e') && !sentence.typed.includes('?')
    ? changeOf(`${name}:${given} ${other}:auto`)
    : undefined;
}

/** A wall that is given by its weight has no height, so a length can only be its place. */
function moveWall([place = '']: readonly string[], { current: { standing } }: Heard): Description | undefined {
  const weight = /^[\d,]+(?=@[\d,]+$)/.exec(standing.get('parede') ?? '')?.[0];
  return weight === undefined ? undefined : changeOf(`parede:${weight}@${figureText(metresOf(place))}`);
}

export const LOAD_AMENDMENTS: readonly Amendment[] = [
  ['<[mnv][kd]>', relabelForce],
  ['carga ja? de-calculo', (_, heard) => relabelForce(['nd'], heard)],
  [
    `<${UP}|${DOWN}> (${A_LOAD} <#%>|<#%> ${A_LOAD})`,
    ([verb = '', term, share, first = '', last = ''], heard) =>
      heard.sentence.has('para #%')
        ? undefined
        : scaleLoad(term || last, 1 + (signOf(verb) * numberOf(share || first)) / 100, heard),
  ],
  [
    `<#%> <mais|menos> ${A_LOAD}`,
    ([share = '', verb = '', term = ''], heard) => scaleLoad(term, 1 + (signOf(verb) * numberOf(share)) / 100, heard),
  ],
  // A slab's own live load gives way to its use's, unless a weight on it could be the load that is meant.
  [
    '(tirar|esquec~) (carga|sobrecarga) (casa|residencial|normal|comum|padrao){0,2}',
    (_, { current }) =>
      OTHER_LOADS.some((name) => current.standing.has(name)) ? undefined : withoutGiven('carga', current),
  ],
  ['tirar sobrecarga', (_, { current }) => withoutGiven('q', current)],
  [
    'casa',
    (_, { current }) =>
      current.command.name === 'laje' && current.standing.has('uso') ? changeOf('uso:residencial') : undefined,
  ],
  ...REMOVABLE.map(([phrase, names]): Amendment => [`(tirar|sem) (${phrase})`, (_, heard) => remove(names, heard)]),
  [
    'tirar revestimento',
    (_, { current }) => ('revestimento' in current.command.options ? changeOf('revestimento:0') : undefined),
  ],
  ['tirar carga? <#|#force>', dropForce],
  ['parede? <cruz~|paralela|direcao (?=vigota)> vigota?', turnWall],
  [`parede <${WALL_DETAIL}{1,5}>`, rebuildWall],
  [`<(bloco|tijolo|tijolo-macico|drywall) ${WALL_DETAIL}{0,3}>`, rebuildWall],
  ['parede (foi <#len>|<#len> apoio)', ([to, at = ''], heard) => moveWall([to || at], heard)],
  ['laje vao? <#len>', resizeSlab],
  ['laje? <1|2|cada> lado', countSlabSides],
  ['<[0-5]kg|[0-5],#kg>', replacePressure],
  ['carga? <#force>', replaceForce],
  ['(caixa|carga)? meio (vao|laje|viga)?', centreForce],
  ['pilar carga? <#force>', reloadColumn],
  ['carga? <#len> apoio esquerda?', moveForce],
];
