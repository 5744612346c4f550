/**
 * Questions that a table or a clause answers: "qual o cobrimento na classe 3?", "quanto pesa uma barra de 3/8?". One is
 * taken for a look-up only if that accounts for all its figures; otherwise it describes a member.
 */
import { barArea, steelMass } from '../../../core/catalogue/bars.js';
import { decimal } from '../../../core/format.js';
import { mm } from '../../../core/units.js';
import { optionsOfTopic, WHOLE_BAR } from '../../commands/study/index.js';
import type { CommandSpec } from '../../syntax/command-spec.js';
import { CLAUSES, partAsked, STRIKING } from './clause-questions.js';
import { A_MEMBER, all, HOW_MUCH, LIMIT, no, THE_STANDARD } from './question-words.js';
import { isFigure, metresOf, numberOf } from '../language/numbers.js';
import { Sentence, type Token } from '../language/sentence.js';
import { isUnknownThing } from '../language/terms.js';
import { walls, type Wall } from '../members/loads.js';
import { COMMON_RULES } from '../members/materials.js';
import { splitSize } from '../members/section.js';
import { countedBars, spacedBars, STEEL_FORMS } from '../members/steel.js';
import { uses } from '../members/uses.js';
import { figureText, idle, means, Reading, rule, sets, when, type Rule } from '../reading.js';
import { SITE_CHECKS, type LookUp } from './site-checks.js';
import { placeFigures } from '../slots.js';

function readSpaced(reading: Reading, bars: string): boolean {
  const [diameter = '', spacing = ''] = bars.split('c');
  if (reading.get('espacamento') !== undefined) return reading.set('troca', bars);
  return reading.set('bitola', diameter) && reading.set('espacamento', spacing);
}

function tellBarsIn(reading: Reading, [mass = '', bar = '']: readonly string[]): true {
  const count = numberOf(mass) / steelMass(barArea(numberOf(bar) * mm), WHOLE_BAR);
  return reading.note(`${figureText(numberOf(mass))} kg dão ${decimal(count, 1)} barras de ${WHOLE_BAR} m.`);
}

const LACKING = '(acabou|faltou|nao (tem|tenho|achei|veio))';

const STEEL_RULES: readonly Rule[] = [
  // Other things come in millimetres and inches too.
  rule(
    '(?<!ferro)<.> de #mm',
    (reading, [thing = '']) => (thing === 'telhado' || isUnknownThing(thing)) && reading.ask(''),
  ),
  // A count and its diameter may come apart, in either order.
  means('(?<=ferro) , (?=de #bar)', ''),
  means('(?<=^|,)de <#bar> , <#> ferro (?!de? #bar)', '$2 ferro de $1'),
  means('ferro de? <#bar> em <#> ferro', '$2 ferro de $1'),
  means('ferro de <#m> de <#bar>', 'ferro de $2 de $1'),
  means(
    '(?<![1-9] (ferro de?|de)|cada)<#bar> (em (lugar|vez) de|(?<=^ ferro? de? .)trocar) ferro? de? <#bar> (?=,|$)',
    '$2 para $1',
  ),
  means('cada <#len> ,? de <#bar>', 'ferro $2 cada $1'),
  means('(?<!trocar|para)1 ferro', 'ferro'),
  // Either "vão" is a verb here, or the sentence is a member's.
  means('(?<=kg|ferro)vao', ''),
  means('(?<=lugar|vez|inves)de de <#bar>', 'de 1 de $1'),
  means(`${LACKING} ferro? de? <#bar> <.{1,8}> <[1-9]> dele`, '$3 de $1 , $2'),
  idle('ferro de? #bar sei|nao #m'),
  // Two sizes that are only to be told apart get the table of them all.
  idle('#mm e #mm (?=.* qual e qual)'),
  means('quanto ferro de <#bar> ((?!#any).){1,3} <#kg>', 'quanto , $2 de ferro $1'),
  rule('<#kg> (?=de ferro? de? <#bar>)', tellBarsIn),
  means('12mm|(?<=ferro de?)12 (?!m)(?<!12,5mm .*)', '12,5mm'),
  idle('(?<=12,5mm .{0,4})12 (?!m)'),
  rule('(malha de?)? q <#|#cm2/m>', (reading, [mesh = '']) => reading.offer(['tela'], `Q${numberOf(mesh)}`)),
  rule('quanto (ferro)? de <#bar> (?!cada)', (reading, [bar = '']) => reading.set('para', numberOf(bar))),
  idle(`${LACKING} ferro? de? #bar (?=.{0,12} #bar)`),
  means('<[1-9][0-9]|[1-9][0-9]0> ferro de? <#bar>', 'barras $1 $2'),
  means('(?<!#any|ferro de?|cada)<[1-9]> de <#bar>', 'barras $1 $2'),
  means('(?<=^|trocar|para|de|tem)<[1-9]x~>', 'armadura $1'),
  ...STEEL_FORMS,
  // "B no lugar de A" names the new bars first.
  means('<(barras|espacadas) . .> .{0,2} (lugar|vez|inves) de .{0,1} <(barras|espacadas) . .>', '$2 para $1'),
  means('^ para <(barras|espacadas) . .> .{0,3} trocar <(barras|espacadas) . .>', '$2 para $1'),
  means('<(barras|espacadas) . .> (pode)? trocar <(barras|espacadas) . .>', '$2 para $1'),
  spacedBars(readSpaced),
  countedBars((reading, bars) => reading.set(reading.get('barras') === undefined ? 'barras' : 'troca', bars)),
  rule('<#cm2|#cm2/m|#mm2>', (reading, [area = '']) => reading.set('area', area)),
  rule(
    '(?<=so (tenho|tem) ferro? de?)<#bar>',
    (reading, [bar = '']) => reading.get('espacamento') !== undefined && reading.set('para', numberOf(bar)),
  ),
  rule('(?<!cada)<#bar> (?!m)|<#mm>', (reading, [first = '', second = '']) => {
    const known = [reading.get('bitola'), reading.get('para'), reading.get('barras')?.split('x')[1]];
    if (known.includes(figureText(numberOf(first || second)))) return true;
    const isTarget = ['barras', 'bitola', 'area', 'tela'].some((name) => reading.get(name) !== undefined);
    return reading.offer([isTarget ? 'para' : 'bitola'], figureText(numberOf(first || second)));
  }),
  rule('(?<!por)<#m>', (reading, [length = '']) => reading.set('comprimento', metresOf(length))),
  sets('cada <#len>', 'espacamento', '$1'),
];

/** A wall with no height is weighed by the square metre. */
const blockOf = ({ described, isDetailed }: Wall): string =>
  isDetailed && !described.includes('/') ? described.replace('tijolo ', '') : 'paredes';

const LOAD_RULES: readonly Rule[] = [
  idle('(?<=psi)[012]'),
  idle('1m2|1m|^ #area (?=e (sobrecarga|carga))'),
  means('^ de <#len> , <bloco (de concreto|ceramico)?|tijolo~|contrapiso>', '$2 de $1'),
  // The wall is where its block is named.
  means('parede (?=.{3,20} (bloco|tijolo~))(?!.{0,2} (bloco|tijolo~))|(?<=(bloco|tijolo~) .{0,12})parede', ''),
  means('(?<!parede .{0,2})<bloco|tijolo~>', 'parede de $1'),
  means('<#len de altura> <.{0,8} parede de (bloco|tijolo~) (de? (ceramico|concreto))? (de #len)?>', '$2 com $1'),
  ...walls('parede', (reading, wall) => reading.replace('argument', wall.weight ?? blockOf(wall))),
  rule(
    '<contrapiso|revestimento|porcelanato|gesso|argamassa|granito|marmore|impermeabilizacao> (de #len)?',
    (reading, [finish = '']) => reading.replace('argument', finish === 'revestimento' ? 'piso' : finish),
  ),
  rule('escada', (reading) =>
    reading.replace('argument', reading.sentence.has('predio|comum|condominio') ? 'escada-comum' : 'escada'),
  ),
  rule(
    'telhado',
    (reading) =>
      /pes[ao]|cer[aâ]mic|barro|colonial/i.test(reading.sentence.typed) && reading.replace('argument', 'telha'),
  ),
  means('sacada', 'varanda'),
  means('telhado', 'cobertura'),
  means('casa|sobrado', 'residencial'),
  ...uses((reading, use) => reading.get('argument') ?? reading.set('argument', use.id)),
];

const BARS = 'ferro de? #bar|#mm|[1-9] de #bar|#bar cada #len|#cm2|#cm2/m|(malha|^|de) q (#any)';
const SWAPS = 'trocar|equival~|convert~|(lugar|vez|inves) de|em mesma|vale~ por|[1-9] de #bar .{1,4} [1-9] de #bar';
const OF_STEEL = 'carga|kg|area|mm|polegada|cm2|secao|diametro|medida|espacamento|cada quanto';
const A_WALL = 'parede|tijolo~|bloco|drywall';
const WEIGHS = 'sobrecarga|carga|kg|kn';

const steel = (...ways: string[]): LookUp => ({ phrase: ways.join('|'), command: '/aco', rules: STEEL_RULES });

const LOOK_UPS: readonly LookUp[] = [
  STRIKING,
  // The share of steel at a lap is no lap's length.
  ...SITE_CHECKS.map((check) => ({ ...check, phrase: all(check.phrase, no('taxa .{0,2} armadura')) })),
  ...CLAUSES,
  steel(
    `${SWAPS}|polegada|espacamento|cada quanto|tabela de (ferro|aco)|(malha|^|de) q #any`,
    all(OF_STEEL, `ferro|#mm|${HOW_MUCH}|#bar mm`),
    all(BARS, `${HOW_MUCH}|que (ferro|malha)`),
    '^ (ferro de?)? #bar e (mesmo que|de)? #bar ,? $|#bar .{0,2} (que|qual) ferro|quanto .{0,3} de #bar',
  ),
  {
    phrase: [
      `(qual|quanto|que|tabela) .{0,4} (${WEIGHS}) (?!.{0,8} aguenta)|sobrecarga (?!.{0,8} aguenta)`,
      '^ (sobrecarga|carga){1,2} (minimo)? (de|para|em|por)|carga (,|usar|e|fica|em|de){0,3} quanto|psi~|6120',
      '^ . ,? carga ,? $|# ou #area',
      all('(tem que|deve|precisa) aguenta', HOW_MUCH, 'por (m|m2)|kg|kn', no('#any')),
      all(THE_STANDARD, `${WEIGHS}|quanto`),
      all(A_WALL, `${WEIGHS}|quanto por (m|m2)`, `${HOW_MUCH}|por (m|m2)`, no('aguenta')),
    ].join('|'),
    command: '/cargas',
    rules: LOAD_RULES,
  },
  // Bars, and no member that they could be of.
  steel(
    all(
      'ferro de? #bar|#mm|(carga|kg) .{0,4} #bar|#bar ,? cada #len|cada #len ,? de #bar|[1-9] de #bar .{0,3} area',
      no(`${A_MEMBER}|estribo`),
    ),
  ),
];

/** "O mínimo é 4?" */
const GUESSED_LIMIT = idle(`(?<=(${LIMIT}) (e|seria|sao) de?)#len|#len (?=,? e (esse|isso)? (${LIMIT}))`);

/** "É 150 ou 200?" */
const EITHER_FIGURE = when(
  ({ command }) => command.name === 'norma' || command.name === 'cargas',
  idle('# ou #any|#len ou #len'),
);

const PER_CENT = idle('(?<!#any)por 100');

/** A command, and what was taken for granted to make it. */
export interface Found {
  readonly text: string;
  readonly assumed: readonly string[];
}

function commandFor(
  { command: head, rules = [], slots = [], mayBeBare }: LookUp,
  sentence: Sentence,
  commands: readonly CommandSpec[],
): Found | undefined {
  const command = commands.find(({ name }) => head.split(' ')[0] === `/${name}`);
  if (!command) return undefined;
  const reading = new Reading(command, sentence.copy(), 'new', new Map());
  for (const each of [
    EITHER_FIGURE,
    ...COMMON_RULES,
    GUESSED_LIMIT,
    PER_CENT,
    ...rules,
    means('laje|macica|viga|pilar|pilares', 'peca'),
  ])
    each(reading);
  placeFigures(reading, slots);
  splitSize(reading, 'section', 'b', 'h');
  const argument = reading.pull('argument');
  const [, topic = ''] = head.split(' ');
  const said = reading.pairs();
  const pairs = said.filter(
    (pair) => command.name !== 'norma' || optionsOfTopic(topic).includes(pair.split(':')[0] ?? ''),
  );
  // A span that the topic has no use for is a member's.
  const dropsSpan = said.some((pair) => pair.startsWith('vao:') && !pairs.includes(pair));
  if (dropsSpan && topic !== 'desforma' && topic !== 'cobrimento') return undefined;
  const isEmpty =
    !mayBeBare &&
    !head.includes(' ') &&
    argument === undefined &&
    pairs.every((pair) => pair.startsWith('comprimento:'));
  if (
    reading.doubts.length > 0 ||
    (isEmpty &&
      !sentence.has(
        command.name === 'aco'
          ? 'tabela|qual e qual'
          : 'sobrecarga .{0,6} norma|tabela|^ .{0,2} sobrecarga (para|em|de) . ,? $',
      ))
  )
    return undefined;
  return {
    text: [head, argument ?? partAsked(topic, sentence), ...pairs].filter(Boolean).join(' '),
    assumed: reading.notes,
  };
}

/** Reads a sentence for a look-up that is already known, whether or not its words would have asked for it. */
export function readLookUp(
  head: string,
  sentence: Sentence,
  command: CommandSpec,
  isOfTests: boolean,
): Found | undefined {
  const alike = LOOK_UPS.filter((lookUp) => lookUp.command === head);
  const lookUp = isOfTests ? alike[0] : alike.at(-1);
  return lookUp && commandFor(lookUp, sentence, [command]);
}

function firstLookUp(sentence: Sentence, commands: readonly CommandSpec[]): Found | undefined {
  // A slab's depth and span could pass for a bar and its length.
  const isOfAMember =
    sentence.has('(?<!kg|ferro)vao|h #|altura #|em balanco|(viga|pilar|laje) .{0,10} aguenta') ||
    (sentence.has(`${A_MEMBER}|estaca|broca`) && !sentence.has('ferro de? #bar|#mm|malha|cada #|#cm2|[1-9] de #bar'));
  for (const lookUp of LOOK_UPS.filter(({ command }) => command !== '/aco' || !isOfAMember)) {
    const command = sentence.has(lookUp.phrase) ? commandFor(lookUp, sentence, commands) : undefined;
    if (command !== undefined) return command;
  }
  return undefined;
}

const OF_ANY_STORY = '#|#size|#m|#m2|#ano|#mes|#semana|#dia';

const BEFORE_THE_LAST_QUESTION = /^.*(?:[.!?] |, mas )(?=\S)/s;

/**
 * The sentence without the figures of the story that leads up to its question. They are a member's if the story names one;
 * and a size may be, unless the question is about the standard.
 */
function withoutStory(sentence: Sentence): Sentence | undefined {
  const start = BEFORE_THE_LAST_QUESTION.exec(sentence.typed)?.[0].length ?? 0;
  const part = (keeps: (token: Token) => boolean) => new Sentence(sentence.typed, sentence.tokens.filter(keeps));
  const [story, question] = [part(({ end }) => end <= start), part(({ end }) => end > start)];
  const mayBeSized = story.has('#size|#m|#m2|[0-9],~') && !question.has(THE_STANDARD);
  if (!story.has('#any') || story.has(`${A_MEMBER}|vao|caa|classe|(?!${OF_ANY_STORY})#any`) || mayBeSized)
    return undefined;
  return part(({ term, end }) => end > start || !isFigure(term));
}

export function lookUpIn(sentence: Sentence, commands: readonly CommandSpec[]): Found | undefined {
  const whole = firstLookUp(sentence, commands);
  const question = whole ? undefined : withoutStory(sentence);
  const found = question && firstLookUp(question, commands);
  // The other look-ups work on figures, which the story may have held.
  return found && /^\/(?:norma (?!flecha|esbeltez|peso)|cargas [a-z-]+$)/.test(found.text) ? found : whole;
}
