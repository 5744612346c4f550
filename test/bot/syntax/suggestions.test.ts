import { describe, expect, it } from 'vitest';
import { CALCULATIONS } from '../../../src/bot/commands/calculations.js';
import { COMMANDS } from '../../../src/bot/commands/registry.js';
import { withSuggestion } from '../../../src/bot/conversation/button-data.js';
import { plainText } from '../../../src/bot/rich-text.js';
import { pathOf, writeCommand } from '../../../src/bot/syntax/command-spec.js';
import { parseCommand } from '../../../src/bot/syntax/parse.js';
import { readQuantity } from '../../../src/bot/syntax/quantity.js';
import { refusalReply } from '../../../src/bot/views/refusal-reply.js';
import { Refusal } from '../../../src/core/refusal.js';
import { runOrRefusal } from '../../support/members.js';

/** The canonical command, or the refusal. */
function read(text) {
  try {
    const { command, values } = parseCommand(COMMANDS, text);
    return writeCommand(command, values);
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

const correctionOf = (text) => read(text).details?.corrected;

describe('a unit', () => {
  it.each([
    ['kN', 300, '30t|30tf|30ton|30 tons|30 Ton.|30 toneladas|30 tonelada-força|30tonf|30tnf|0,3MN|300 quilonewtons'],
    ['kN', 3, '300kg|300 kgs|300kgf|300 quilos|300 kilos|300 quilogramas-força|300daN|3000 newtons'],
    [
      'kN/m',
      12,
      '1,2ton/m|1,2 toneladas por metro|1200kg/ml|1200 kg por metro linear|12 kN/metro|0,12kN/cm|1200kg p/ m',
    ],
    ['kN/m²', 3, '0,3ton/m2|300 quilos por metro quadrado|300 kgf/m^2|3kPa'],
    [
      'kN·m',
      120,
      '12ton.m|12 tm|12tfm|12 tf x m|12 ton-m|120kNm|12000 kgfm|1200 tf*cm|120000 kN.mm|12 toneladas metro',
    ],
    ['kPa', 200, '2kgf/cm²|2 kg/cm2|20tf/m²|20 ton/m2|0,2MPa|200kN/m2|200 kPa'],
    ['m', 4, '4 metros|4mts|4 mt|400 centímetros|400cms|4000 milímetros'],
  ])('of %s is read in its ordinary spellings', (unit, size, spellings) => {
    for (const text of spellings.split('|')) expect(readQuantity(text, { unit, min: 0, max: 1e4 }), text).toBe(size);
  });
});

describe('a corrected command', () => {
  it.each([
    ['/pilar le:3 nk:1 200', '/pilar le:3 nk:1200'],
    ['/viga vaos:4 pontual:1.500kgf@2', '/viga vaos:4 pontual:15@2'],
    ['/viga vaos:4 pontual:1.500kgfq@2+2.000kg@3', '/viga vaos:4 pontual:15q@2+20@3'],
    ['/laje macica lx:4 ly:4 concentrada:1.500kg q@x2y2', '/laje macica lx:4 ly:4 concentrada:15q@x2y2'],
    ['/laje trelicada vao:4 parede:ceramco 14x280@2', '/laje trelicada vao:4 parede:ceramico 14x2,8@2'],
    ['/pilar le:3 nk:100 mb 5 mb2 -5', '/pilar le:3 nk:100 mb:5 mb2:-5'],
    ['/laje trelicada crga:2', '/laje trelicada carga:2'],
    ['/config fck:250 caa:auto', '/config fck:25 caa:auto'],
  ])('mends %s', (text, corrected) => expect(correctionOf(text)).toBe(corrected));

  it.each([
    '/laje trelicada vao:4 carga:300kg',
    '/laje trelicada vao:4 carga:35',
    '/laje trelicada vao:4 caixa:1000L',
    '/laje trelicada vao:4 piso:1',
    '/laje trelicada vao:4 tela:Q19',
    '/laje trelicada vao:425 carga:2 e uma parede',
    '/laje trelicada vao:4 nome:L3 50kN',
    '/laje protendida vao:4',
    '/secao b:20 h:50 md:100 nd:46',
    '/pilar le:3 nk:100 bf:80',
    '/pilar le:3 nk:1,200',
    '/pilar le:3 nk:100 fyk:50',
    '/viga vaos:4, 5',
    '/viga vaos:30',
    '/viga vaos:4+4 g:5+300kgf/m',
    '/viga vaos:4 pontual:2x10',
  ])('is not offered for %s', (text) => {
    expect(read(text)).toBeInstanceOf(Refusal);
    expect(correctionOf(text)).toBeUndefined();
  });

  const FIGURE = /\d+(?:,\d+)?/g;
  const eachFigureAs = (text, change) =>
    [...text.matchAll(FIGURE)].map(
      ({ 0: figure, index }) => text.slice(0, index) + change(figure) + text.slice(index + figure.length),
    );
  const hundredfold = (figure) => String(Math.round(100 * Number(figure.replace(',', '.'))));

  /** Ways to spoil an option, each with all that a person who typed it could have meant. */
  function spoilt(name, { example, unit: ownUnit }) {
    const pair = `${name}:${example}`;
    const ofFigures = (typed, ...meant) =>
      eachFigureAs(example, typed).map((value, at) => [
        `${name}:${value}`,
        meant.map((reading) => `${name}:${eachFigureAs(example, reading)[at]}`),
      ]);
    const inUnits = ['cm', 'mm', 'kgf', 'kgf/m', 'kgf/m2', 'kgf/m3', 'kgf/cm2', 'kN/cm2', 'kgf.m', 'mm2', 'mm2/m', '%'];
    return [
      [`${name} ${example}`, [pair]],
      ...(name.length > 4 ? [[`${name.slice(0, 2)}${name.slice(3)}:${example}`, [pair]]] : []),
      [`${pair} com 3 paredes`, []],
      [`${pair} 7`, []],
      [`${pair} ${name}:auto`, []],
      ...['kg', 'ton/m', 'm2', ' litros'].flatMap((unit) => ofFigures((figure) => figure + unit)),
      ...ofFigures((figure) => `-${figure}`),
      ...ofFigures(
        () => '1.500',
        () => '1500',
        () => '1,5m',
        () => '1500kgf',
        () => '1,5MPa',
        () => '1,5%',
      ),
      ...ofFigures(
        () => '1.500kgf',
        () => '1500kgf',
      ),
      ...ofFigures(
        hundredfold,
        // In a range or a list, one figure cannot be typed in a unit of its own: cm, or kgf/m².
        (figure) => (/\d-\d/.test(example) || ownUnit === 'kN/m²' ? figure : '?'),
        ...inUnits.map((unit) => (figure) => hundredfold(figure) + unit),
      ),
    ];
  }

  // The studies of a member take that member's own options.
  const seen = new Set();
  const withOwnOptions = COMMANDS.filter(({ argument }) => !argument)
    .map((command) => [
      pathOf(command),
      Object.entries(command.options).filter(([, option]) => !seen.has(option) && seen.add(option)),
    ])
    .filter(([, options]) => options.length > 0);

  it.each(withOwnOptions)('means what was typed, for every option of %s', (path, options) => {
    for (const [typed, meanings] of options.flatMap(([name, option]) => spoilt(name, option))) {
      const corrected = correctionOf(`${path} ${typed}`);
      if (corrected !== undefined)
        expect(
          meanings.map((meant) => read(`${path} ${meant}`)),
          typed,
        ).toContain(corrected);
    }
  });

  it.each(CALCULATIONS.map((command) => [pathOf(command), command]))(
    'never takes an option of another command for one of %s',
    (path, { options }) => {
      const own = Object.entries(options).flatMap(([name, { aliases = [] }]) => [name, ...aliases]);
      const foreign = new Set(CALCULATIONS.flatMap((other) => Object.keys(other.options)));
      const alike = [...foreign].filter(
        (name) => !own.includes(name) && own.some((word) => word.slice(0, 2) === name.slice(0, 2)),
      );
      expect(alike.filter((name) => correctionOf(`${path} ${name}:10`) !== undefined)).toEqual([]);
    },
  );
});

describe('an example', () => {
  it.each([
    ['/laje trelicada carga:2', 'vao:4,25'],
    ['/laje trelicada vao:4 carga:300kg', 'carga:1,5'],
    ['/pilar b:14 h:30 le:4 nk:100', 'b:16'],
    ['/viga vaos:4 pontual:10', 'pontual:10@2'],
    ['/laje trelicada vao:4 negativo:2x8', 'negativo:auto'],
  ])('for %s is no command, and has no button', (text, example) => {
    const reply = withSuggestion(refusalReply(runOrRefusal(text)));
    expect(plainText(reply.text).split('\n').slice(1)).toEqual([
      expect.stringMatching(new RegExp(`^(Só um exemplo|Para retirar).*: ${example}$`)),
    ]);
    expect(reply.buttons).toEqual([]);
  });
});
