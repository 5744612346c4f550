// Options that stand at a place on a panel: walls, concentrated loads and openings.
import { figure, measure } from '../../../core/format.js';
import { AXES, type Axis } from '../../../core/mechanics/geometry.js';
import { isConcentrated, type Spread } from '../../../core/mechanics/plate/plate.js';
import { isUnplaced, type Opening, type Patch, type Region, type Wall } from '../../../core/members/slabs/index.js';
import { Refusal } from '../../../core/refusal.js';
import { listOf } from '../../syntax/option.js';
import { writeQuantity, type Range } from '../../syntax/quantity.js';
import { readWeight } from '../../syntax/weight.js';
import { fold, quoted } from '../../syntax/words.js';
import { NATURE_NAMES, natureMark, readSpread, splitPlacedLoad, writeSpread } from '../beam-line-options.js';
import { describeWallWeight, wallWeightOption } from '../wall-options.js';

const FORCE: Range = { unit: 'kN', min: 0, max: 500 };

/** `x2`, `y=1,5` or `x1-2,4 y0,5-3`. A bare number is an x, as along a beam. */
function readRegion(text: string | undefined): Region {
  if (text === undefined) return {};
  const region: Partial<Record<Axis, Spread>> = {};
  for (const part of fold(text)
    .trim()
    .replace(/^(?=\d)/, 'x')
    .split(/,? ?(?=[xy])/)) {
    const [, axis, spread] = /^([xy]) ?=? ?(\d.*)$/.exec(part) ?? [];
    if ((axis !== 'x' && axis !== 'y') || !spread || region[axis]) {
      throw new Refusal(
        'invalid_value',
        `não entendi a posição ${quoted(text)}. Escreva, em metros, x2 ou y1,5 ou x1-2y0,5-3.`,
      );
    }
    region[axis] = readSpread(spread);
  }
  return region;
}

/** Where a wall stands: at one x or one y, and maybe over a stretch of the other. */
export function readLine(place: string): Region {
  const region = readRegion(place);
  if (AXES.filter((axis) => region[axis] && isConcentrated(region[axis])).length === 1) return region;
  throw new Refusal(
    'invalid_value',
    `${quoted(place)} não é uma linha. Fixe só x ou só y: x2, ou x2y0-3 para um trecho.`,
  );
}

export const writeRegion = (region: Region): string =>
  AXES.map((axis) => (region[axis] ? axis + writeSpread(region[axis]) : '')).join('');

const atRegion = (region: Region): string => (isUnplaced(region) ? '' : `@${writeRegion(region)}`);

const describeSpread = (axis: Axis, spread: Spread): string =>
  isConcentrated(spread)
    ? `${axis} = ${measure(spread.from, 'm', 3)}`
    : `${axis} de ${figure(spread.from, 'm', 3)} a ${measure(spread.to, 'm', 3)}`;

export const describeRegion = (region: Region): string[] =>
  AXES.flatMap((axis) => (region[axis] ? [describeSpread(axis, region[axis])] : []));

const wallWeight = wallWeightOption({
  help: 'paredes em kN/m, com a posição: 5@x2 corre em y; 5@y1,5x0-2 é um trecho',
  example: '5@x1,5',
  aliases: ['paredes'],
  fallback: 'nenhuma',
  common: true,
});

export const wallsOnPanelOption = listOf<Wall>(
  {
    ...wallWeight,
    accepts: `${wallWeight.accepts}; depois de @, a linha (x2 ou y1,5) e, se quiser, o trecho (x2y0-3)`,
    read(text) {
      const [weight = '', ...places] = text.split('@');
      return { ...wallWeight.read(weight), ...(places.length > 0 && readLine(places.join('@'))) };
    },
    describe: (wall) => [describeWallWeight(wall), ...describeRegion(wall)].join(', '),
    write: (wall) => wallWeight.write(wall) + atRegion(wall),
  },
  6,
);

export const patchesOption = listOf<Patch>(
  {
    help: 'carga total, em kN, num ponto (15@x2y1,5) ou retângulo (15@x1-2y1-2); com q é variável',
    meaning: 'cargas concentradas',
    example: '10@x1-2y1-2',
    aliases: ['concentradas', 'pontual', 'caixa'],
    fallback: 'nenhuma',
    accepts: `kN, até ${FORCE.max}, ou litros de água (1000L); depois de @, o centro (x2y1,5) ou o retângulo (x1-2y1-2)`,
    read(text) {
      const { load, place, nature } = splitPlacedLoad(text);
      const region = readRegion(place);
      return { force: readWeight(load, FORCE), isLive: nature === 'live', ...region };
    },
    describe: (patch) =>
      [
        `${measure(patch.force, 'kN', 3)} ${NATURE_NAMES[patch.isLive ? 'live' : 'dead']}`,
        ...describeRegion(patch),
      ].join(', '),
    write: (patch) => writeQuantity(patch.force, 'kN') + natureMark(patch.isLive ? 'live' : 'dead') + atRegion(patch),
  },
  3,
);

export const openingsOption = listOf<Opening>(
  {
    help: 'abertura, para saber se dispensa verificação: x1,5-1,7y1,5-1,7',
    example: 'x1,5-1,7y1,5-1,7',
    aliases: ['aberturas', 'furo'],
    fallback: 'nenhuma',
    accepts: 'os trechos que ocupa em x e em y, em metros',
    read(text) {
      const { x, y } = readRegion(text);
      if (x && y && !isConcentrated(x) && !isConcentrated(y)) return { x, y };
      throw new Refusal('invalid_value', 'diga de onde a onde ela vai, em x e em y: x1,5-1,7y1,5-1,7.');
    },
    describe: (opening) => describeRegion(opening).join(', '),
    write: writeRegion,
  },
  4,
);
