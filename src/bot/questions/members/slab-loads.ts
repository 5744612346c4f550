/** What stands on a slab or a stair, in words: spread loads, finishes, water, walls and heavy things. */
import { FINISHES, LAYER_WEIGHTS } from '../../../core/catalogue/finishes.js';
import { characteristicValue, LOAD_FACTOR } from '../../../core/actions/combinations.js';
import { cm } from '../../../core/units.js';
import { USES } from '../../../core/catalogue/uses.js';
import { LITRE } from '../../syntax/weight.js';
import { quoted } from '../../syntax/words.js';
import { isFigure, metresOf, numberOf, valueIn } from '../language/numbers.js';
import { DENIAL, holds } from '../language/sentence.js';
import { isTelling } from '../language/small-talk.js';
import {
  amounts,
  figureText,
  idle,
  IGNORE,
  marks,
  means,
  rule,
  sets,
  when,
  type Reading,
  type Rule,
} from '../reading.js';
import type { Slot } from '../slots.js';
import { AT_MIDSPAN, FROM_AN_END, withDetails } from './details.js';
import { askWallHeight, HEAVY_THING, STOREY_HEIGHTS, TANKS, walls, type Wall } from './loads.js';
import { IS } from './materials.js';
import { spansOf } from './supports.js';
import { USE_TERMS } from './uses.js';

const FINISH = 'revestimento contrapiso piso porcelanato gesso telhado reboco impermeabilizacao argamassa enchimento';
const FINISH_TERM = `(${FINISH.replaceAll(' ', '|')})`;
const SPREAD = `(sobrecarga|permanente|peso-proprio|q|g|${FINISH_TERM})`;

const weightOf = (table: typeof FINISHES, label: string): number =>
  table.find(([name]) => name === label)?.[1] ?? Number.NaN;

const USUAL_FINISH = weightOf(FINISHES, 'piso e contrapiso, 5 cm');
const WATERPROOFING = weightOf(FINISHES, 'impermeabilização com proteção, 10 cm');
const CEILING = weightOf(FINISHES, 'forro de gesso acartonado');
const SCREED = weightOf(LAYER_WEIGHTS, 'argamassa de cimento') * cm;
const TILE = weightOf(LAYER_WEIGHTS, 'porcelanato') * cm;

/** A metre of water, in kN/m². */
const WATER = 1000 * LITRE;

/** Commands take characteristic loads. */
export function unfactored(reading: Reading, load: number): number {
  reading.note(`Dividi a carga de cálculo, ${figureText(load)}, por ${figureText(LOAD_FACTOR)}, pois eu a majoro.`);
  return characteristicValue(load);
}

export const SELF_WEIGHT: readonly Rule[] = [
  means('(?<=desprezar|ja com|incluido)carga de peca (?!(de|=)? #any)', 'peso-proprio'),
  // It opens a list of loads, and is part of none.
  idle('(?<!ja|#line ,?|#area ,?)com peso-proprio (e|mais) (?=(carga|sobrecarga|de){0,2} #any)'),
  idle(
    `(alem de|mais|fora|sem (contar|incluido|usar)?|nao (esta)? incluido|excluindo|exceto|somar|usar) peso-proprio (?!${IS} #any)`,
  ),
  idle('peso-proprio (de peca)? nao (esta)? incluido'),
  marks(
    `(ja? (incluido|com)) peso-proprio (?!${IS} #any)|peso-proprio (de peca)? (ja|esta){0,2} incluido`,
    'hasSelfWeight',
  ),
  marks('desprezar peso-proprio|peso-proprio (de peca)? desprezar', 'hasSelfWeight'),
];

function readScreed(reading: Reading, [before = '', after = '']: readonly string[]): boolean {
  const thickness = valueIn(before || after, 'cm');
  reading.note(`Contei ${figureText(thickness)} cm de argamassa e o piso no revestimento.`);
  return reading.increase('revestimento', thickness * SCREED + TILE);
}

function readWater(reading: Reading, [before = '', after = '']: readonly string[]): boolean {
  if (!reading.whole.has('agua|piscina|lamina|tanque|espelho') && reading.purpose === 'new') return false;
  const weight = metresOf(before || after) * WATER;
  reading.note(`A água pesa ${figureText(weight)} kN/m², que somei ao revestimento em toda a laje.`);
  return reading.set('extraFinish', weight);
}

function addToFinish(reading: Reading, [load = '']: readonly string[]): true {
  reading.note(`Somei ${quoted(reading.quoting)} ao revestimento.`);
  return reading.increase('extraFinish', valueIn(load, 'kN/m²'));
}

export const SPREAD_LOADS: readonly Rule[] = [
  ...SELF_WEIGHT,
  means('piscina (de|com) <#cm> (de altura)? (?!de)', '$1 de agua'),
  // A load that can only be spread is per m², though on site nobody says so.
  ({ sentence }) =>
    sentence.rewrite(
      `(?<=${SPREAD} (de uso)? ${IS})(?<!(concentrada|${HEAVY_THING}) .{1,3})<#force|#kg/m> (?!(de|em) (concentrada|meio|ponta))|<#force|#kg/m> (?=de ${SPREAD})|(?<!(parede|mureta|guarda-corpo|divisoria) .{0,4})<#kg/m> (?!.{0,2} (ponta|parede|lado))`,
      ({ text }) => `${text.replace(/\/m$/, '')}/m2`,
    ),
  rule(
    '(?<=(carga|aguenta|para) (de|ate)?)<[1-9][05]0kg|1000kg> (?!.{0,2} (concentrada|meio|ponta|ponto|total))',
    (reading, [kilos = '']) => {
      reading.note(`Tomei ${quoted(reading.quoting)} como carga por m².`);
      return reading.set('carga', valueIn(`${kilos}/m2`, 'kN/m²'));
    },
  ),
  rule(
    '(contrapiso|revestimento|argamassa) de <[1-9]cm|1[0-5]cm|(?<=contrapiso de)[3-9]> (de espessura)?|<#cm> de contrapiso',
    readScreed,
  ),
  rule(
    'piscina? .{0,3} (profundidade|lamina) (de agua)? (de|=)? <#len> (de agua)?|(piscina (de|com))? <#len> de (agua|profundidade|lamina)',
    readWater,
  ),
  rule('piscina (de plastic~|inflavel)? ((de|com) (#litro|#m3|#size))?', (reading) => {
    if (reading.get('extraFinish') !== undefined) return true;
    return reading.ask(
      'Piscina pesa muito mais que a carga de uma casa: cada 10 cm de água são 100 kg/m². Qual é a altura da água?',
      {
        options: ['revestimento', 'carga'],
        choices: amounts('cm', '40', '60', '80', '100', '120'),
        frame: '{} de agua',
      },
    );
  }),
  means(
    '(revestimento|contrapiso|argamassa) ((?!#any|,|com|para|aguenta|sobrecarga|total|peca|q).){1,5} (de|soma|carga) <#area>',
    'revestimento $1',
  ),
  // Tiles may be laid with no screed.
  sets(
    `(?<!ainda)${DENIAL} (revestimento|contrapiso) (?!.* porcelanato|.{0,3} ceramico)(?<!porcelanato .*)`,
    'revestimento',
    '0',
  ),
  // A ceiling is not all of a floor's finish.
  rule('gesso (de|com|=)? <#area>', (reading, [load = '']) => {
    const isAll = reading.whole.has('revestimento|contrapiso|porcelanato|piso de? #any|permanente|g|telhado');
    return !isAll && reading.purpose === 'new' && addToFinish(reading, [load]);
  }),
  sets('sem sobrecarga', 'carga', '0'),
  // With no height, the weight of walls is per m² of floor.
  rule(
    '(?<!(altura|pe-direito) .*)(parede|divisoria) distribuida? (de|=|com)? <#area> (?!.* (altura|pe-direito))',
    (reading, parts) => /^(?:paredes|divis|alvenaria)/i.test(reading.quoting) && addToFinish(reading, parts),
  ),
  means('g mais q', 'carga total'),
  means('carga total (de|=|e)? <#>', 'p = $1'),
];

const RATED = '(?<=peca (de|para)?|(#len|#size) ,? para?)';

/** Makers sell a slab by its use and its live load: "laje forro de 100 kg", "piso 250 kg/m²". */
export const RATED_LOAD: Rule = when(
  ({ sentence, purpose }) =>
    purpose === 'new' &&
    sentence.findAll('#area|#kg').length === 1 &&
    !sentence.has(`sobrecarga|q|carga|(?!forro|cobertura-solar)${USE_TERMS}`),
  means(`${RATED}forro (de|para)? <50kg~|[12][05]0kg~>`, 'para forro , sobrecarga $1'),
  means(`(?<!lx .*|#size ,?)${RATED}piso (de|para)? <150kg~|[2-9][05]0kg~>`, ', sobrecarga $1'),
  rule(`(?<=cobertura-solar)(de|com)? <#area>`, addToFinish),
);

export const SPREAD_SLOTS: readonly Slot[] = [
  { name: 'pp', unit: 'kN/m²', labels: 'peso-proprio', range: [0.1, 20] },
  { name: 'carga', title: 'Sobrecarga', unit: 'kN/m²', labels: 'sobrecarga q uso', range: [0, 30] },
  { name: 'permanent', unit: 'kN/m²', labels: 'permanente g', range: [0, 30] },
  { name: 'revestimento', title: 'Revestimento', unit: 'kN/m²', labels: FINISH, range: [0, 20], adds: true },
  { name: 'factored', unit: 'kN/m²', labels: 'pd de-calculo', range: [0.5, 60] },
  { name: 'total', unit: 'kN/m²', labels: 'total p', range: [0.5, 40] },
  { name: 'carga', unit: 'kN/m²', labels: 'carga distribuida', range: [0, 30], unnamed: [0, 30] },
];

/** Not split into dead and live, it is all taken as lasting, which sags most. */
function splitTotal(reading: Reading, total: number, hasSelfWeight: boolean): void {
  const live = numberOf(reading.get('carga') ?? '0');
  const dead = total - live;
  if (reading.get('carga') === undefined)
    reading.note('Tomei a carga toda como permanente, o pior caso para a flecha.');
  reading.replace('carga', live);
  const given = numberOf(reading.get('pp') ?? '0');
  if (hasSelfWeight && given === 0 && reading.takes('pp')) reading.replace('pp', dead);
  else if (given === 0) reading.note('O peso próprio foi somado a ela.');
  reading.replace(
    'revestimento',
    reading.get('pp') === undefined ? dead : Math.max(0, dead - numberOf(reading.get('pp') ?? '')),
  );
}

/** In kN/m². More than this is what the floor is for. */
const HEAVIEST_EXTRA = 4;

/** A load with no name takes the place of the use's, so it must not be just the weight of one more thing. */
function askIfLive(reading: Reading): void {
  const load = numberOf(reading.get('carga') ?? '');
  const ownUse = reading.takes('espelho')
    ? 'escada'
    : reading.command.variant === 'balanco'
      ? 'varanda'
      : 'residencial';
  const usual = USES.find(({ id }) => id === (reading.get('uso') ?? ownUse))?.live ?? 0;
  const [lead = ''] = reading.whole.findAll('<(?!de|com).> (de|com)? #area').flatMap(({ parts }) => parts);
  const isAdded = reading.whole.has('(carga adicional de?|com mais) #area') && !reading.whole.has('sobrecarga|q');
  const isAThings = isTelling(lead) && !holds(lead, `${FINISH_TERM}|eps|lajota|trelicada|macica|deck`);
  const isWanted = holds(lead, `para|aguenta|${USE_TERMS}`);
  const isUnsure = reading.guessed.has('carga') && !isWanted && (load < usual || (isAThings && load < HEAVIEST_EXTRA));
  if (reading.purpose !== 'new' || !(load > 0) || !(isUnsure || isAdded)) return;
  reading.pull('carga');
  const finish = numberOf(reading.get('revestimento') ?? figureText(USUAL_FINISH)) + load;
  reading.ask(`${quoted(reading.quoting)} é toda a carga de uso, ou um peso a mais?`, {
    options: ['carga', 'revestimento'],
    choices: [
      { label: 'Um peso a mais', answer: `revestimento:${figureText(finish)}` },
      { label: 'A carga de uso', answer: `carga:${figureText(load)}` },
    ],
  });
}

export function finishSpreadLoads(reading: Reading): void {
  const { sentence } = reading;
  askIfLive(reading);
  const hasSelfWeight = reading.pull('hasSelfWeight') !== undefined;
  const permanent = reading.pullNumber('permanent');
  const factored = reading.pullNumber('factored');
  if (factored !== undefined) reading.set('total', unfactored(reading, factored));
  const isWhole = hasSelfWeight && permanent === undefined && reading.get('revestimento') === undefined;
  const total = reading.pullNumber('total') ?? (isWhole ? reading.pullNumber('carga') : undefined);
  // Makers of joists quote a total that leaves the slab's own weight out; an exercise's has it.
  if (total !== undefined) splitTotal(reading, total, hasSelfWeight || !reading.takes('escoras'));
  else if (permanent !== undefined && hasSelfWeight && reading.takes('pp')) {
    reading.replace('pp', permanent);
    reading.replace('revestimento', reading.get('revestimento') ?? '0');
  } else if (permanent !== undefined) reading.increase('revestimento', permanent);
  const isFinishGiven = reading.get('revestimento') !== undefined;
  if (sentence.take('(?<!sem)impermeabilizacao') && !isFinishGiven) {
    reading.replace('revestimento', WATERPROOFING);
    reading.note(`Contei ${figureText(WATERPROOFING)} kN/m² de impermeabilização, com a sua proteção.`);
  }
  const ceiling = sentence.take('(?<!sem)gesso') && !isFinishGiven ? CEILING : 0;
  if (ceiling > 0) reading.note(`Somei ${figureText(CEILING)} kN/m² de forro ao revestimento.`);
  const extra = (reading.pullNumber('extraFinish') ?? 0) + ceiling;
  if (extra > 0)
    reading.replace('revestimento', numberOf(reading.known('revestimento') ?? figureText(USUAL_FINISH)) + extra);
  if (sentence.take('(?<!sem)telhado (?!verde)') && !isFinishGiven) {
    reading.note(`O telhado vai no revestimento, de ${figureText(USUAL_FINISH)} kN/m² se você não der outro.`);
  }
  sentence.take('sem (gesso|telhado)');
}

const placeAlong = (reading: Reading, place: string | undefined): string => {
  const [span, ...others] = spansOf(reading, 'vao');
  if (place === undefined || span === undefined || (others.length > 0 && place === 'meio')) return '';
  const length = others.reduce((sum, each) => sum + each, span);
  if (place === 'meio' || place === 'ponta') return `@${figureText(place === 'meio' ? span / 2 : length)}`;
  const distance = metresOf(place.split(' ')[0] ?? '');
  return `@${figureText(holds(place, 'direita') ? length - distance : distance)}`;
};

function placeOnPanel({ place = '' }: Wall): string {
  const axis = holds(place, 'esquerda') ? 'x' : /^[xy](?= =)/.exec(place)?.[0];
  return axis === undefined ? '' : `@${axis}${figureText(metresOf(place.split(' ').find(isFigure) ?? ''))}`;
}

function placeOnJoists(reading: Reading, wall: Wall): void {
  const direction = reading.get('wallDirection');
  if (direction === undefined) {
    const height = wall.weight === undefined ? 'altura 2,8m' : '';
    const assumed = wall.weight === undefined ? ' Se não disser a altura, conto 2,8 m.' : '';
    reading.ask(`A parede cruza as vigotas ou corre ao longo delas?${assumed}`, {
      options: ['parede', 'paralela', 'divisorias'],
      choices: [
        { label: 'Cruza as vigotas', answer: 'cruzando' },
        { label: 'Ao longo delas', answer: 'paralela' },
        IGNORE,
      ],
      frame: `parede ${wall.described} {} ${height} ${wall.place === 'meio' ? 'no meio' : ''}`,
    });
  } else if (wall.weight === undefined) askWallHeight(reading, wall, STOREY_HEIGHTS, direction);
  else if (direction === 'paralela') reading.set('paralela', wall.weight);
  else reading.append('parede', wall.weight + placeAlong(reading, wall.place));
}

function placeWall(reading: Reading, wall: Wall): void {
  const isAtEdge = reading.command.variant === 'balanco' || reading.takes('corrimao');
  reading.defer(() => {
    if (wall.roams && wall.weight !== undefined && reading.offer(['divisorias'], wall.weight)) return;
    if (reading.takes('paralela')) return placeOnJoists(reading, wall);
    if (wall.weight === undefined)
      return askWallHeight(reading, wall, isAtEdge ? ['0,5', '1,1', '2,8'] : STOREY_HEIGHTS);
    if (isAtEdge) reading.set(reading.takes('corrimao') ? 'corrimao' : 'parede', wall.weight);
    else reading.append('parede', wall.weight + placeOnPanel(wall));
  });
}

const FORCE_DETAILS = {
  nature: 'carga? <sobrecarga|permanente>',
  kind: 'concentrada|ponto',
  place: `,? em? <meio|ponta>|,? ${FROM_AN_END}|,? <x = #len (,|e)? y = #len>`,
};

function placeForce(reading: Reading, found: Partial<Record<keyof typeof FORCE_DETAILS, string>>, thing: string): void {
  const force = figureText(valueIn(thing.split(' ').at(-1) ?? '', 'kN'));
  if (!holds(thing, 'concentrada') && found.kind === undefined && found.place === undefined) {
    const figure = thing.split(' ').at(-1);
    const spread = reading.accepts('carga', `${figure}/m2`) ? [{ label: 'Por m²', answer: `${figure}/m2` }] : [];
    reading.ask(`${quoted(reading.quoting)} é por m², ou um peso só?`, {
      options: ['carga', 'revestimento', 'pontual', 'concentrada'],
      choices: [...spread, { label: 'Um peso só', answer: `concentrada ${figure}` }, IGNORE],
    });
    return;
  }
  const load = force + (holds(`${thing} ${found.nature}`, 'sobrecarga') ? 'q' : '');
  reading.defer(() => {
    if (!reading.takes('pontual')) {
      const [x, y] = ['lx', 'ly'].map((side) => numberOf(reading.known(side) ?? '') / 2);
      const isCentred = found.place === 'meio' && x && y;
      const given = holds(found.place ?? '', 'x =')
        ? (found.place ?? '').split(' ').filter(isFigure).map(metresOf)
        : [];
      const [atX, atY] = (isCentred ? [x, y] : given).map(figureText);
      reading.append('concentrada', atY === undefined ? load : `${load}@x${atX}y${atY}`);
      return;
    }
    reading.append('pontual', load + placeAlong(reading, found.place));
    reading.note(`Pus os ${force} kN sobre uma só vigota; se a base os reparte, mande a parte de cada uma em pontual.`);
  });
}

export const PLACED_LOADS: readonly Rule[] = [
  when(
    (reading) => reading.takes('paralela') && reading.sentence.has('parede|mureta|drywall'),
    means('(em? direcao de|junto (com|de)|sobre 1?|em-cima de 1?) vigota', 'paralela'),
    (reading) => {
      const said = reading.sentence.findAll('cruzando|paralela').filter(({ from }) => !reading.sentence.isDenied(from));
      const [direction, another] = new Set(said.map(({ text }) => text));
      if (direction !== undefined && another === undefined) reading.set('wallDirection', direction);
    },
  ),
  means(
    '(?<!#force .{0,4}|#litro .{0,4})em meio (,|cruzando|paralela|tem|vai|passa|vigota){0,4} parede',
    'parede em meio',
  ),
  // Partitions, in the plural and with no direction, may stand anywhere.
  ({ sentence }) =>
    sentence.rewrite('divisoria de? <#line> (?!.{0,3} (cruzando|paralela|em meio))', (match) =>
      /divis[oó]rias/i.test(sentence.quote(match)) ? `parede ${match.parts[0]} distribuida` : undefined,
    ),
  means('divisoria de? (?=drywall|gesso|bloco|tijolo|#line|sem (posicao|lugar|local))', 'parede'),
  means('(?<=mureta)de parede', ''),
  means('guarda-corpo (de|em) (?=(parede|bloco|tijolo) .{0,6} (1|1m|1,~|0,~|[89]0cm) (?!de vao))', 'parede'),
  means('parede parede', 'parede'),
  means(
    'guarda-corpo de (parede|bloco|tijolo)|mureta (?!.{0,5} (#len|#line)|.{0,12} (1|1m|1,~|0,~|[4-9]0cm) de altura)',
    'parede altura 1,1m',
  ),
  means('mureta (em? lado)?', 'parede'),
  means('pilar (de|com|(de telhado)? descarrega) (?=#force)', 'concentrada'),
  means('centralizad[ao]', 'em meio'),
  sets('(?<=parede .{1,12})<[2-4]> vigota (junta~|lado lado|embaixo|sob){1,2}', 'vigotas', '$1'),
  ...walls('parede', placeWall),
  (reading) => reading.defer(() => reading.pull('wallDirection')),
  ...TANKS,
  withDetails('(carga? concentrada (permanente|sobrecarga)? (de|=)?)? #force', FORCE_DETAILS, placeForce, {
    place: `${FROM_AN_END}|${AT_MIDSPAN}`,
  }),
];
