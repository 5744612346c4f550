// The options that draw on the plan: its cells, and its walls.
import { LONE_CELL, nameOf, OUTSIDE } from '../../../core/building/index.js';
import type { Assigned, Assignment, PlanInput } from '../../../core/building/index.js';
import type { WallWeight } from '../../../core/catalogue/walls.js';
import type { Optional } from '../../../core/given.js';
import type { Stretch } from '../../../core/mechanics/geometry.js';
import type { Region } from '../../../core/members/slabs/index.js';
import { itemAt } from '../../../core/lists.js';
import { Refusal } from '../../../core/refusal.js';
import type { Option } from '../../syntax/option.js';
import { quoted } from '../../syntax/words.js';
import { describeStretch, readStretch, writeSpread } from '../beam-line-options.js';
import { describeRegion, readLine, writeRegion } from '../slabs/index.js';
import { describeWallWeight, wallWeightOption } from '../wall-options.js';
import { assignedList, readPlace } from './member-options.js';

export const cellsOption: Option<readonly string[]> = {
  help: 'uma letra por célula, com / entre as linhas; letras iguais formam uma laje, e . fica de fora',
  meaning: 'lajes sobre as células da malha, linha a linha',
  example: 'AA/BC',
  fallback: 'uma laje em cada célula',
  common: true,
  keepsFullStops: true,
  accepts: `letras ou algarismos, ${OUTSIDE} para fora da construção e ${LONE_CELL} para uma laje de uma só célula`,
  read(text) {
    const rows = text
      .toUpperCase()
      .replaceAll('…', '...')
      .split(/ ?\/ ?/);
    const stray = /[^A-Z\d.#/]/u.exec(rows.join('/'))?.[0];
    if (stray === ' ')
      throw new Refusal('leftover_text', `não entendi o espaço em ${quoted(text)}. Escreva junto, como AA/BC.`);
    if (stray) throw new Refusal('invalid_value', `não entendi ${quoted(stray)}. Use letras, pontos e /, como AA/BC.`);
    // A full stop past the plan's width ends the sentence.
    const last = itemAt(rows, -1);
    const endsSentence = last.endsWith(OUTSIDE) && last.length === itemAt(rows, 0).length + 1;
    return endsSentence ? rows.with(-1, last.slice(0, -1)) : rows;
  },
  write: (rows) => rows.join('/'),
  describe: (rows) => rows.join(', '),
};

/** On a beam, maybe over a stretch; or on a panel, where the usual wall may go unsaid. */
export type PlanWall = Optional<{ wall: WallWeight; stretch: Stretch; line: Region }>;

const weight = wallWeightOption({
  help: 'paredes em kN/m: 4 em toda viga; V2@0; V2@4@1-3 num trecho; L2@4@x1,5 sobre a laje',
  example: '4',
  aliases: ['paredes', 'alvenaria'],
  fallback: 'bloco cerâmico de 14 cm em todas as vigas',
  common: true,
});

function readWall(text: string): Assignment<PlanWall> {
  const [name = '', ...rest] = text.split('@').map((part) => part.trim());
  if (rest.length === 0 && !/^l ?\d/i.test(name)) return { value: { wall: weight.read(name) } };
  const target = readPlace(name, 'VL');
  const isOnSlab = target.mark.startsWith('L');
  const [load, place, extra] = isOnSlab && /^[xy] ?=? ?\d/i.test(rest[0] ?? '') ? [undefined, ...rest] : rest;
  if (extra !== undefined) throw new Refusal('invalid_value', `há um @ a mais em ${quoted(text)}.`);
  const wall = load === undefined ? undefined : weight.read(load);
  if (isOnSlab) return { target, value: { wall, line: place === undefined ? {} : readLine(place) } };
  return { target, value: { wall, stretch: place === undefined ? undefined : readStretch(place, 'V2@4@1-3') } };
}

const writePlace = ({ stretch, line }: PlanWall): string => (stretch ? writeSpread(stretch) : writeRegion(line ?? {}));

function describeWall({ target, value: { wall, stretch, line = {} } }: Assignment<PlanWall>): string {
  const where = stretch ? [describeStretch(stretch)] : describeRegion(line);
  return (
    (target ? `${nameOf(target)}: ` : '') + [wall ? describeWallWeight(wall) : 'parede usual', ...where].join(', ')
  );
}

export const wallsOption: Option<Assigned<PlanWall>> = assignedList(
  {
    ...weight,
    accepts:
      `${weight.accepts}; V2@valor para uma viga, e V2@valor@1-3 para um trecho dela, em m desde a esquerda ou de cima; ` +
      'L2@valor@x1,5 ou L2@valor@y2x0-3 sobre uma laje, desde o canto superior esquerdo',
    read: readWall,
    write: ({ target, value }) =>
      [target && nameOf(target), value.wall && weight.write(value.wall), writePlace(value)].filter(Boolean).join('@'),
    describe: describeWall,
  },
  ({ target, value }) => (target ? `${nameOf(target)} ${writePlace(value)}`.trim() : 'o valor geral'),
);

export function wallsInput(all: Assigned<PlanWall> = []): Pick<PlanInput, 'walls' | 'wallStretches' | 'slabWalls'> {
  const picked = <Value>(pick: (wall: PlanWall) => Value | undefined): Assigned<Value> | undefined => {
    const found = all.flatMap(({ target, value }) => {
      const own = pick(value);
      return own ? { target, value: own } : [];
    });
    return found.length > 0 ? found : undefined;
  };
  return {
    walls: picked(({ wall, stretch, line }) => ((stretch ?? line) ? undefined : wall)),
    wallStretches: picked(({ wall, stretch }) => wall && stretch && { ...wall, ...stretch }),
    slabWalls: picked(({ wall, line }) => line && { ...wall, ...line }),
  };
}
