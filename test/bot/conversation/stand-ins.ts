import { declareCalculation, defineCalculation } from '../../../src/bot/commands/command.js';
import { COMMANDS } from '../../../src/bot/commands/registry.js';
import { listOf, quantity, required } from '../../../src/bot/syntax/option.js';
import { atMost } from '../../../src/core/check.js';
import { Refusal } from '../../../src/core/refusal.js';
import { row } from '../../../src/render/drawing.js';
import { entryId } from '../../../src/store/entry-id.js';

// Members that the conversation has never heard of, with figures simple enough to check by eye.

const number = (unit, max) => quantity({ help: 'um valor', example: '2', unit, min: 0, max });
const drawing = (name) => ({ name, description: name, rows: [row(1, { draw() {} })] });
const RULE = { id: 'load', label: 'Carga', unit: 'kN', clause: 'critério adotado', kind: 'strength' };

const report = (title, load, capacity) => ({
  title,
  size: 'única',
  sizeChosen: false,
  given: [],
  requires: [],
  checks: [atMost(RULE, load, capacity)],
  values: { load_kN: load },
  summary: [],
  assumed: [],
  notChecked: [],
  warnings: [],
  reactions: [],
  steps: () => [],
  detail: undefined,
});

/** Passes up to `capacity` kN. A load of 13 is a bug in it. */
export const prop = (capacity = 10, longest = 100) =>
  defineCalculation(
    declareCalculation({
      name: 'escora',
      summary: 'Uma escora',
      examples: ['/escora n:2'],
      options: {
        n: required(number('kN', longest)),
        fck: number('MPa', 50),
        cobrimento: number('cm', 9),
        d: number('cm', 50),
      },
    }),
    {
      calculate({ n, cobrimento, d }) {
        if (n === 13) throw new TypeError('segredo do usuário');
        if (cobrimento && d)
          throw new Refusal('conflicting_options', 'com d, cobrimento não tem efeito.', { option: 'd' });
        return report(`escora de ${n} kN`, n, capacity);
      },
      draw: () => [drawing('escora')],
    },
  );

/** 700 props, two drawings and a spreadsheet. */
export const yard = defineCalculation(
  declareCalculation({
    name: 'canteiro',
    summary: 'Muitas escoras',
    examples: ['/canteiro n:2'],
    options: { n: required(number('kN', 100)), precos: listOf(number('', 1000), 5) },
  }),
  {
    calculate: ({ n }) => report('canteiro', n, 10),
    draw: () => [drawing('planta'), drawing('corte')],
    links: ({ n }) => [
      ...Array.from({ length: 700 }, (_, index) => ({
        id: `E${index + 1}`,
        label: `Escora ${index + 1}`,
        command: `/escora n:${n + index / 10} nome:E${index + 1}`,
        featured: index === 0,
      })),
      { id: 'nova', label: 'Nova', command: '/escora' },
    ],
    spreadsheets: () => [
      {
        name: 'Cargas nas fundações',
        rows: [
          ['Peça', 'N'],
          ['-E1', -1.5],
        ],
      },
    ],
  },
);

/** The real commands' declarations with no engineering behind them, for tests of what is read and not of what comes of it. */
export const UNCALCULATED = COMMANDS.map((command) =>
  command.kind === 'calculation'
    ? defineCalculation(command, { calculate: () => report(command.name, 1, 10), draw: () => [] })
    : command,
);

/** The real commands, less their drawings. */
export const UNDRAWN = COMMANDS.map((command) => {
  const load = async () => {
    const loaded = await command.load();
    return { ...loaded, run: (values) => ({ ...loaded.run(values), drawings: () => [] }) };
  };
  return command.kind === 'calculation' ? { ...command, load } : command;
});

const SHELVES = { calculation: 'calculation', draft: 'pending', focus: 'pending', other: 'other' };

/** One conversation's store in a list, which is some twenty times quicker than the database. */
export function storeInMemory() {
  const entries = [];
  const sections = {};
  const isSelected = ({ name, shelves, personId }, entry) =>
    name === undefined
      ? shelves.includes(SHELVES[entry.kind]) && (personId === undefined || entry.person.id === personId)
      : entry.name?.toLowerCase() === name.toLowerCase();
  return {
    open: ({ deliveryId }, now) => ({
      claim: { take: async () => 'taken', finish: async () => {} },
      countMessage: async () => 1,
      settings: {
        read: async () => sections,
        change: async (name, changes) => (sections[name] = { ...sections[name], ...changes }),
      },
      history: {
        async add(content) {
          entries.unshift({ ...content, id: entryId(deliveryId, 0), at: now() });
          return entries[0].id;
        },
        get: async (id) => entries.find((entry) => entry.id === id),
        latest: async (selection, count) => entries.filter((entry) => isSelected(selection, entry)).slice(0, count),
      },
    }),
  };
}
