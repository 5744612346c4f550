/** `de:`, which puts the reactions of stored calculations on the member that carries them. */
import { DWELLING, USES, type Use } from '../../core/catalogue/uses.js';
import { decimal } from '../../core/format.js';
import { Refusal } from '../../core/refusal.js';
import { verdictOf, type Reaction } from '../../core/report.js';
import { ID_PATTERN } from '../../store/entry-id.js';
import type { CalculationEntry, Received } from '../../store/records.js';
import type { Calculation } from '../commands/calculation.js';
import type { Recalled } from '../commands/chat-command.js';
import type { CalculationCommand } from '../commands/command.js';
import { code, type Line, type RichText } from '../rich-text.js';
import { writeNumber } from '../syntax/numbers.js';
import { writeOptions, type Values } from '../syntax/read-options.js';
import { fold, quoted } from '../syntax/words.js';
import { withFoot } from './column-foot.js';
import { calculationEntry, rerun } from './recall.js';
import { SOURCES_OPTION, type Receiver } from './receivers.js';
import type { Turn } from './turn.js';
import { clip } from './wording.js';

/** A question whose likely answers can be offered as buttons. */
export class ChoiceNeeded extends Refusal {
  constructor(
    message: string,
    option: string,
    readonly choices: readonly { readonly label: string; readonly options: string }[],
  ) {
    super('missing_option', message, { option });
  }
}

/** One support of a stored calculation. */
interface Source extends Recalled {
  readonly reaction: Reaction;
  /** As it can be typed: "k7mq2.B". */
  readonly text: string;
}

const MOST_SOURCES = 12;
const LONGEST_LIST = 900;
const SOURCE = new RegExp(`^(${ID_PATTERN})(?:[ ./-]+(?:apoio |borda )?(\\w+))?$`);
const NAMED_SOURCE = /^(.+?)[ ./-]+(?:apoio |borda )?(\w+)$/;

const refuse = (code: Refusal['code'], message: string): Refusal =>
  new Refusal(code, `${SOURCES_OPTION}: ${message}`, { option: SOURCES_OPTION });

/** The last word of each support's name, or else its number. */
function supportKeys(reactions: readonly Reaction[]): string[] {
  const words = reactions.map(
    ({ support }) => /\b\w+$/.exec(support.normalize('NFD').replace(/\p{M}/gu, ''))?.[0] ?? '',
  );
  const areKeys = !words.includes('') && new Set(words.map(fold)).size === words.length;
  return areKeys ? words : reactions.map((_, index) => String(index + 1));
}

const loadsOf = ({ dead, live, unit }: Reaction): string => `${decimal(dead)} + ${decimal(live)} ${unit}`;

function supportsOf(recalled: Recalled, receiver: Receiver): Source[] {
  const { id, result } = recalled.entry;
  const reactions = recalled.calculation.report.reactions.filter(({ unit }) => unit === receiver.unit);
  if (reactions.length === 0) {
    const cause = `${id} (${result.title}) não tem reações em ${receiver.unit}, que é o que /${receiver.command} recebe.`;
    throw refuse(
      'invalid_value',
      `${cause} Lajes e escadas apoiam em vigas, vigas em pilares, e pilares em fundações.`,
    );
  }
  const keys = supportKeys(reactions);
  return reactions.map((reaction, index) => ({ ...recalled, reaction, text: `${id}.${keys[index]}` }));
}

function pick(supports: readonly Source[], key: string | undefined): Source | undefined {
  if (key === undefined) {
    return new Set(supports.map(({ reaction }) => loadsOf(reaction))).size === 1 ? supports[0] : undefined;
  }
  return supports.find(({ text }) => fold(text).endsWith(`.${key}`));
}

function askSupport(supports: readonly Source[], items: readonly string[], index: number): ChoiceNeeded {
  const list = supports.map(({ text, reaction }) => `${text} (${reaction.support}: ${loadsOf(reaction)})`).join('; ');
  return new ChoiceNeeded(
    `Qual apoio de ${quoted(items[index] ?? '')}? Reações permanente + variável: ${clip(list, LONGEST_LIST)}.`,
    SOURCES_OPTION,
    supports.map(({ text, reaction }) => ({
      label: reaction.support,
      options: `${SOURCES_OPTION}:${items.with(index, text).join('+')}`,
    })),
  );
}

/** By its code, or else the latest with that name; either may end in a support's key. */
async function findSource(turn: Turn, item: string): Promise<{ entry: CalculationEntry; key: string | undefined }> {
  const [, id, keyOfId] = SOURCE.exec(item) ?? [];
  const [, stem, keyOfName] = NAMED_SOURCE.exec(item) ?? [];
  // A name may have the shape of a code, and a code is the likelier.
  const coded = id === undefined ? undefined : await turn.session.history.get(id);
  const named = coded
    ? []
    : ([
        [item, undefined],
        [stem, keyOfName],
      ] as const);
  for (const [name, key] of named) {
    const [entry] = name ? await turn.session.history.latest({ name: name.replace(/^"|"$/g, '') }, 1) : [];
    if (entry?.kind === 'calculation') return { entry, key };
  }
  if (id !== undefined) return { entry: await calculationEntry(turn, id), key: keyOfId };
  const cause = `${quoted(item)} não é o código nem o nome de um cálculo desta conversa`;
  throw refuse('invalid_value', `${cause}, como k7mq2, L1 ou L1.B (apoio B).`);
}

/** Reads "k7mq2.B+L1". The support may be left out only where all of them carry the same. */
async function readSources(turn: Turn, receiver: Receiver, text: string): Promise<Source[]> {
  const items = fold(text).split(/ ?[+;,] ?/);
  if (items.length > MOST_SOURCES) throw refuse('out_of_range', `aceita até ${MOST_SOURCES} cálculos.`);
  const sources: Source[] = [];
  for (const [index, item] of items.entries()) {
    const { entry, key } = await findSource(turn, item);
    const supports = supportsOf(await rerun(turn, entry), receiver);
    const source = pick(supports, key);
    if (!source) throw askSupport(supports, items, index);
    if (source.reaction.dead < 0) {
      throw refuse(
        'unsupported',
        `${source.text} puxa o apoio para cima (${loadsOf(source.reaction)}), e tração eu não levo adiante.`,
      );
    }
    sources.push(source);
  }
  return sources;
}

export interface Loaded {
  readonly values: Values;
  readonly received: Received | undefined;
  readonly notes: RichText;
}

/** To the two decimals that replies show. A live reaction that lifts the support may be absent, so it relieves nothing. */
const total = (sources: readonly Source[], part: 'dead' | 'live'): number =>
  Number(sources.reduce((sum, { reaction }) => sum + Math.max(0, reaction[part]), 0).toFixed(2));

/** Adds to a load, or to each span's where it is a list, and reads it back so that the option's range holds. */
function added(command: CalculationCommand, values: Values, name: string, amount: number): unknown {
  const own = [values[name] ?? 0].flat().map((load) => Math.max(0, Number(load) + amount));
  try {
    return command.options[name]?.read(own.map(writeNumber).join('+'));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const message = `${SOURCES_OPTION}: as reações levam ${name} a ${decimal(Math.max(...own))}, e ele aceita ${command.options[name]?.accepts}.`;
    throw new Refusal('out_of_range', message, { option: SOURCES_OPTION });
  }
}

/** The one that was given, or that of each span. */
function usesOf({ options }: CalculationCommand, values: Values): Use[] {
  const ids = ['uso', 'usoporvao'].flatMap((name) =>
    values[name] === undefined ? [] : options[name]?.write(values[name]).split('+'),
  );
  return USES.filter(({ id }) => ids.includes(id));
}

/** The use sets ψ, so the most lasting one goes along with the loads. */
function carryUse(command: CalculationCommand, values: Values, sources: readonly Source[]): Omit<Loaded, 'received'> {
  const option = command.options['uso'];
  const uses = sources.flatMap(({ calculation }) => usesOf(calculation.command, calculation.values));
  const severest = uses.reduce((a, b) => (b.psi2 > a.psi2 ? b : a), DWELLING);
  const [own] = usesOf(command, values);
  if (!option || severest === DWELLING || (own && own.psi2 >= severest.psi2)) return { values, notes: [] };
  if (own) return { values, notes: [[`⚠️ As cargas vêm de uso:${severest.id}, mais exigente que uso:${own.id}.`]] };
  return { values: { ...values, uso: option.read(severest.id) }, notes: [] };
}

export const receivedLine = ({ dead, live, unit }: Receiver, received: Received): Line => [
  'Somei as reações verticais de ',
  code(clip(received.sources, 60)),
  `, sem majorar: ${decimal(received.dead)} ${unit} em ${dead} e ${decimal(received.live)} ${unit} em ${live}.`,
];

const hasFixedSupport = ({ command, values }: Calculation): boolean =>
  writeOptions(command.options, values).some((pair) => /^(?:bordas|apoios):[AL]*E/.test(pair));

function cautions(sources: readonly Source[]): RichText {
  const idsWhere = (holds: (source: Source) => boolean): string =>
    [...new Set(sources.filter(holds).map(({ entry }) => entry.id))].join(', ');
  const failing = idsWhere(({ calculation }) => verdictOf(calculation.report) === 'fail');
  const cantilevers = idsWhere(({ calculation }) => calculation.command.variant === 'balanco');
  const fixed = idsWhere(({ calculation, reaction }) => reaction.unit === 'kN/m' && hasFixedSupport(calculation));
  const lifted = idsWhere(({ calculation }) => calculation.values['ntd'] !== undefined);
  return [
    ...(lifted ? [[`⚠️ A tração ntd (${lifted}) não veio junto: falta verificar o arrancamento.`]] : []),
    ...(failing ? [[`⚠️ A origem (${failing}) falhou na verificação; corrigida, pode pesar mais.`]] : []),
    ...(cantilevers
      ? [
          [
            `⚠️ O momento do balanço (${cantilevers}) não veio junto: sem laje atrás, ele torce a viga. Informe-o em torque.`,
          ],
        ]
      : []),
    ...(fixed
      ? [[`⚠️ O momento de engaste (${fixed}) não veio junto: se é esta viga que o segura, informe-o em torque.`]]
      : []),
  ];
}

function columnAmong(sources: readonly Source[]): Calculation | undefined {
  const [column, other] = sources.filter(({ calculation }) => calculation.report.foot);
  if (other) throw refuse('unsupported', 'só um pilar por fundação: não calculo sapata nem bloco associados.');
  return column?.calculation;
}

/** Once it is gone from the history, what it brought can no longer be told from what was typed. */
async function columnBefore(
  turn: Turn,
  receiver: Receiver,
  before: Received | undefined,
): Promise<Calculation | undefined> {
  try {
    return before && columnAmong(await readSources(turn, receiver, before.sources));
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Puts other entries' reactions on top of the typed loads, in place of any that they held before. */
export async function receiveLoads(
  turn: Turn,
  target: { command: CalculationCommand; receiver: Receiver; values: Values; before: Received | undefined },
  text: string,
): Promise<Loaded> {
  const { command, receiver, values, before } = target;
  const sources = fold(text) === 'auto' ? [] : await readSources(turn, receiver, text);
  if (sources.length === 0 && !before) return { values, received: undefined, notes: [] };
  const received = {
    sources: sources.map((source) => source.text).join('+'),
    dead: total(sources, 'dead'),
    live: total(sources, 'live'),
  };
  const loaded = {
    ...values,
    [receiver.dead]: added(command, values, receiver.dead, received.dead - (before?.dead ?? 0)),
    [receiver.live]: added(command, values, receiver.live, received.live - (before?.live ?? 0)),
  };
  const used = receiver.takesFoot
    ? withFoot(command, loaded, { now: columnAmong(sources), before: await columnBefore(turn, receiver, before) })
    : carryUse(command, loaded, sources);
  const replaced: RichText = before ? [['Saíram as reações de ', code(clip(before.sources, 40)), '.']] : [];
  const caveat: RichText = receiver.caveat && sources.length > 0 ? [[`⚠️ ${receiver.caveat}`]] : [];
  return {
    values: used.values,
    received: sources.length > 0 ? received : undefined,
    notes: [...replaced, ...caveat, ...cautions(sources), ...used.notes],
  };
}
