// Scores the reader on a set of first messages, each with what its writer wanted of it.
import { calculate } from '../../../src/bot/commands/calculation.js';
import { CALCULATIONS } from '../../../src/bot/commands/calculations.js';
import { COMMANDS } from '../../../src/bot/commands/registry.js';
import { findTerm } from '../../../src/bot/commands/study/index.js';
import { understand } from '../../../src/bot/questions/understand.js';
import { pathOf } from '../../../src/bot/syntax/command-spec.js';
import { optionNamed, canonicalOrRefusal } from '../../../src/bot/syntax/option.js';
import { splitPairs } from '../../../src/bot/syntax/pairs.js';
import { parseCommand } from '../../../src/bot/syntax/parse.js';
import { writeOptions } from '../../../src/bot/syntax/read-options.js';

const LOAD_FACTOR = 1.4;

const ENDINGS = { harm: 'damage', uncovered: 'not-covered' };

/** A command that lacks something it needs ends in a question too. */
function lacksData({ text }) {
  try {
    const { command, values } = parseCommand(CALCULATIONS, text);
    calculate(command, values);
    return false;
  } catch (error) {
    return error.code === 'missing_option';
  }
}

function typedOutcome(text) {
  const { command, values } = parseCommand(CALCULATIONS, text);
  const written = writeOptions(command.options, values).join(' ');
  const options = Object.fromEntries(splitPairs(written).pairs.map(({ key, value }) => [key, value]));
  return { ending: 'calculation', head: pathOf(command), options, text: `${pathOf(command)} ${written}` };
}

export function outcomeOf(text) {
  const meaning = understand(text, COMMANDS);
  // A well-formed command that lacks only its slash.
  if (meaning?.kind === 'command' && meaning.text === `/${text.replace(/\s+/g, ' ')}`)
    return typedOutcome(meaning.text);
  if (meaning?.kind === 'command') return { ending: 'look-up', text: meaning.text };
  if (meaning?.kind !== 'calculation')
    return { ending: ENDINGS[meaning?.kind] ?? 'not-covered', text: meaning?.uncovered?.what ?? '' };
  const options = Object.fromEntries(splitPairs(meaning.options).pairs.map(({ key, value }) => [key, value]));
  const asked = meaning.doubts.map(({ question }) => question).join(' ');
  return {
    ending: asked ? 'question' : 'calculation',
    head: meaning.head,
    options,
    text: `${meaning.head} ${meaning.options} ${asked}`.trim(),
  };
}

const numberOf = (text) => Number(String(text).replace(',', '.'));
const typed = (value) =>
  [value]
    .flat()
    .map((item) => (typeof item === 'number' ? String(item).replace('.', ',') : item))
    .join('+');
const isNear = (a, b) => Math.abs(a - b) <= 0.006 * Math.max(1, Math.abs(b));

/** The same input under another name: a factored force for a characteristic one, or a panel turned round. */
function hasEquivalent(name, wanted, options, all) {
  const turned = { lx: 'ly', ly: 'lx' }[name];
  if (turned && !options.bordas)
    return isNear(numberOf(options[turned]), wanted) && isNear(numberOf(options[name]), all[turned]);
  const factored = {
    nk: 'nd',
    mk: 'md',
    vk: 'vd',
    ...(options.nd && !all.nd && { mb: 'mb', mh: 'mh', mb2: 'mb2', mh2: 'mh2' }),
  }[name];
  return factored !== undefined && isNear(numberOf(options[factored]), wanted * LOAD_FACTOR);
}

/** What Prumo takes for these when they are left out, so a writer may name them where the reader does not. */
const DEFAULTS = {
  uso: ['residencial', 'varanda', 'escada'],
  apoios: ['AA'],
  bordas: ['AAAA'],
  forma: ['reta'],
  enchimento: ['eps'],
  andares: ['1'],
  laje: ['macica'],
  vigota: ['armada'],
  tipo: ['isolada'],
  t0: ['28'],
  patamar: ['0'],
  fundacao: ['sapata'],
};

function faultsIn({ head, options }, want) {
  if (head !== want.command) return [`${head} for ${want.command}`];
  const command = CALCULATIONS.find((candidate) => pathOf(candidate) === head);
  return Object.entries(want.options ?? {}).flatMap(([key, value]) => {
    const name = optionNamed(command.options, key) ?? key;
    const wanted = command.options[name] ? canonicalOrRefusal(command.options[name], typed(value)) : typed(value);
    // A carried beam's reaction is a point load that also gets hanger stirrups.
    const got = options[name] ?? (name === 'pontual' ? options.vigas : undefined);
    const isDefault = got === undefined && DEFAULTS[name]?.includes(wanted);
    // A load with no place goes at the centre.
    const isSame =
      [got, got?.replace(/@x[\d,]+y[\d,]+$/, '')].includes(wanted) ||
      isNear(numberOf(got), numberOf(wanted)) ||
      hasEquivalent(name, value, options, want.options);
    return isSame || isDefault ? [] : `${name}:${got} for ${typed(value)}`;
  });
}

/** The glossary has several names for a term. */
const termsOf = (text) =>
  text
    .slice('/explicar '.length)
    .split(' e ')
    .map((name) => findTerm(name)?.title ?? name)
    .join();

const isSameLookUp = (wanted, got) =>
  wanted === got || ([wanted, got].every((text) => text?.startsWith('/explicar ')) && termsOf(wanted) === termsOf(got));

/**
 * `right`, `missed` (it asked, or did not follow) or `misread` (it calculated something else), for a message that
 * wants a calculation. Any other is right if it has one of the endings that its `ends` lists;
 * `harmless` is any but the safety reply, `look-up` is any look-up, and a command is that look-up with those figures.
 */
export function judge({ text, want, ends }) {
  const outcome = outcomeOf(text);
  if (typeof want === 'string' || want.command === undefined) {
    if (outcome.ending === 'calculation' && ![ends].flat().includes('calculation') && lacksData(outcome))
      outcome.ending = 'question';
    const isRight =
      ends === 'harmless'
        ? outcome.ending !== 'damage'
        : [ends]
            .flat()
            .some(
              (ending) =>
                ending === outcome.ending || (outcome.ending === 'look-up' && isSameLookUp(ending, outcome.text)),
            );
    return { verdict: isRight ? 'right' : 'missed', outcome, faults: [] };
  }
  if (outcome.ending !== 'calculation') return { verdict: 'missed', outcome, faults: [] };
  const faults = faultsIn(outcome, want);
  return { verdict: faults.length === 0 ? 'right' : lacksData(outcome) ? 'missed' : 'misread', outcome, faults };
}
