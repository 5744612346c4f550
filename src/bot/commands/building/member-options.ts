// Options whose values are assigned to a building's members by name.
import type { Side } from '../../../core/mechanics/plate/plate.js';
import {
  GROUND,
  nameOf,
  type Assigned,
  type Assignment,
  type Overhang,
  type Place,
  type StairChoice,
} from '../../../core/building/index.js';
import { measure } from '../../../core/format.js';
import { SIDE_NAMES } from '../../../core/members/slabs/index.js';
import { Refusal } from '../../../core/refusal.js';
import { choice, describeValue, listOf, tryRead, type Option, type OptionInfo } from '../../syntax/option.js';
import { describeRange, readQuantity, writeQuantity, type Range } from '../../syntax/quantity.js';
import { readWeight } from '../../syntax/weight.js';
import { fold, quoted } from '../../syntax/words.js';

type Item<Value> = Pick<Option<Value>, 'accepts' | 'read' | 'write'> & { describe(value: Value): string };

const MOST_ITEMS = 200;

/** "V3", "V3.2" or "VB3", if that is what the text is. */
export function placeIn(text: string): Place | undefined {
  const [, letter, number, storey] = /^(vb|es|[lvpesb]) ?([1-9]\d{0,2})(?:[.-](\d))?$/.exec(fold(text).trim()) ?? [];
  if (!letter) return undefined;
  if (letter === 'vb') return storey ? undefined : { mark: `V${number}`, storey: GROUND };
  return { mark: letter.toUpperCase() + number, storey: storey ? Number(storey) : undefined };
}

/** `letters` are those of the kinds of member that are accepted, the usual one first. */
export function readPlace(text: string, letters: string): Place {
  const place = placeIn(text);
  if (place && letters.includes(place.mark.charAt(0))) return place;
  throw new Refusal('invalid_value', `${quoted(text)} não é o nome que espero aqui, como ${letters.charAt(0)}2.`);
}

/** Refuses two values for one thing, which `keyOf` names. */
export function assignedList<Value>(
  item: Option<Assignment<Value>>,
  keyOf = ({ target }: Assignment<Value>): string => (target ? nameOf(target) : 'o valor geral'),
): Option<Assigned<Value>> {
  const list = listOf(item, MOST_ITEMS);
  return {
    ...list,
    read(text) {
      const assigned = list.read(text);
      const repeated = assigned.map(keyOf).find((key, index, keys) => keys.indexOf(key) < index);
      if (repeated === undefined) return assigned;
      throw new Refusal('repeated_option', `${repeated} veio duas vezes. O + separa peças, não soma.`);
    },
  };
}

function assignment<Value>(letters: string, item: Item<Value>, info: OptionInfo, needsName: boolean) {
  const sample = `${letters.charAt(0)}2@valor`;
  return {
    ...info,
    accepts: needsName ? `${sample}; ${item.accepts}` : `${item.accepts}; para uma só peça, ${sample}`,
    read(text) {
      const at = text.indexOf('@');
      if (at < 0 && needsName) throw new Refusal('invalid_value', `diga a laje antes de @, como ${info.example}.`);
      if (at < 0) return { value: item.read(text) };
      return { target: readPlace(text.slice(0, at), letters), value: item.read(text.slice(at + 1).trim()) };
    },
    write: ({ target, value }) => (target ? `${nameOf(target)}@` : '') + item.write(value),
    describe: ({ target, value }) => (target ? `${nameOf(target)}: ` : '') + item.describe(value),
  } satisfies Option<Assignment<Value>>;
}

/** A value for every member of a kind, and others for single ones: `15x40+V3@15x50`. */
export const forMembers = <Value>(letters: string, item: Option<Value>): Option<Assigned<Value>> =>
  assignedList(assignment(letters, { ...item, describe: (value) => describeValue(item, value) }, item, false));

/** Just names: `L2+L5.1`. */
export const namesOption = (letter: 'L' | 'P', info: OptionInfo): Option<Assigned<true>> =>
  assignedList<true>({
    ...info,
    accepts: `nome de ${letter === 'L' ? 'laje' : 'pilar'}, como ${letter}2, ou ${letter}2.1 com o andar`,
    read(text) {
      const target = readPlace(text, letter);
      if (target.storey !== GROUND) return { target, value: true };
      throw new Refusal('invalid_value', `os andares se contam a partir de 1: escreva ${target.mark}.`);
    },
    write: ({ target }) => (target ? nameOf(target) : ''),
  });

export const memberOption = (info: OptionInfo): Option<Place> => ({
  ...info,
  accepts: 'nome de peça, como V3, V3.2, VB3, P1, L2 ou S1',
  read: (text) => readPlace(text, 'VPLESB'),
  write: nameOf,
});

const TANK: Range = { unit: 'kN', min: 0.5, max: 200 };

const tank: Item<number> = {
  accepts: `peso cheia, ${describeRange(TANK)}, ou litros (1000L)`,
  read: (text) => readWeight(text, TANK),
  write: (force) => writeQuantity(force, 'kN'),
  describe: (force) => measure(force, 'kN'),
};

export const tanksOption = (info: OptionInfo): Option<Assigned<number>> =>
  assignedList(assignment('L', tank, info, true));

const OVERHANG: Range = { unit: 'm', min: 0.3, max: 3 };

const sideOption = choice<Side>({
  help: 'borda',
  example: SIDE_NAMES.bottom,
  choices: [
    ['left', SIDE_NAMES.left, 'esq'],
    ['right', SIDE_NAMES.right, 'dir'],
    ['bottom', SIDE_NAMES.bottom, 'inf', 'baixo'],
    ['top', SIDE_NAMES.top, 'sup', 'cima'],
  ],
});

const overhang: Item<Overhang> = {
  accepts: `a borda (${sideOption.accepts}) e o balanço, ${describeRange(OVERHANG)}`,
  read(text) {
    const [, side, span] = /^([a-z]+) ?(\d.*)$/.exec(fold(text)) ?? [];
    if (!side || !span) {
      throw new Refusal('invalid_value', `não entendi ${quoted(text)}. Escreva a borda e o balanço: inferior 1,2.`);
    }
    return { side: sideOption.read(side), span: readQuantity(span, OVERHANG) };
  },
  write: ({ side, span }) => `${SIDE_NAMES[side]} ${writeQuantity(span, 'm')}`,
  describe: ({ side, span }) => `${measure(span, 'm')} na borda ${SIDE_NAMES[side]}`,
};

export const balconiesOption = (info: OptionInfo): Option<Assigned<Overhang>> =>
  assignedList(assignment('L', overhang, info, true), ({ target, value }) =>
    [target && nameOf(target), SIDE_NAMES[value.side]].join(' '),
  );

const FLIGHT: Range = { unit: 'm', min: 0.6, max: 3 };
const LAYOUT_NAMES = { straight: 'reta', U: 'U' } as const;

/** Its shape, the edge at which it arrives and the width of a flight, in any order and each only if wanted. */
function readStair(text: string): StairChoice {
  const words = fold(text).match(/[a-z]+|\d[\d.,]*(?: ?c?m\b)?|\S/g) ?? [];
  const parts = words
    .filter((word) => word !== 'em')
    .map((word): StairChoice => {
      if (/^\d/.test(word)) return { width: readQuantity(word, FLIGHT) };
      if (/^(u|ret[ao])$/.test(word)) return { layout: word === 'u' ? 'U' : 'straight' };
      if (tryRead(sideOption, word)) return { arrival: sideOption.read(word) };
      const accepted = `a forma (reta ou U), a borda de chegada (${sideOption.accepts}) e a largura do lance`;
      throw new Refusal('invalid_value', `não entendi ${quoted(word)}. Depois de @ vão ${accepted}.`);
    });
  const stair = parts.reduce((all, part) => ({ ...all, ...part }), {});
  if (Object.keys(stair).length === parts.length) return stair;
  throw new Refusal('invalid_value', `${quoted(text)} diz a mesma coisa duas vezes.`);
}

export const stairsOption = (info: OptionInfo): Option<Assigned<StairChoice>> =>
  assignedList<StairChoice>({
    ...info,
    accepts:
      'a laje que dá lugar à escada; depois de @, se quiser, reta ou U, a borda de chegada e a largura do lance em m',
    read(text) {
      const [well = '', ...rest] = text.split('@');
      return { target: readPlace(well, 'L'), value: readStair(rest.join('@')) };
    },
    write({ target, value: { layout, arrival, width } }) {
      const said = [layout && LAYOUT_NAMES[layout], arrival && SIDE_NAMES[arrival], width && writeQuantity(width, 'm')];
      return [target && nameOf(target), said.filter(Boolean).join(' ')].filter(Boolean).join('@');
    },
    describe: ({ target, value: { layout, arrival, width } }) =>
      [
        target && `no vão de ${nameOf(target)}`,
        layout && (layout === 'U' ? 'em U' : 'reta'),
        arrival && `chegando pela borda ${SIDE_NAMES[arrival]}`,
        width && `lance de ${measure(width, 'm')}`,
      ]
        .filter(Boolean)
        .join(', '),
  });
