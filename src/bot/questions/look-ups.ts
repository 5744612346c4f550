/**
 * Questions that a table or a clause answers: "qual o cobrimento na classe 3?", "quanto pesa uma barra de 3/8?". One is
 * taken for a look-up only if that accounts for all its figures; otherwise it describes a member.
 */
import { optionsOfTopic } from '../commands/study/index.js';
import type { CommandSpec } from '../syntax/command-spec.js';
import { LITRE } from '../syntax/weight.js';
import { metresOf, numberOf } from './language/numbers.js';
import type { Sentence } from './language/sentence.js';
import { walls } from './members/loads.js';
import { COMMON_RULES, MATERIAL_SLOTS } from './members/materials.js';
import { splitSize } from './members/section.js';
import { countedBars, spacedBars, STEEL_FORMS } from './members/steel.js';
import { uses } from './members/uses.js';
import { figureText, idle, means, Reading, rule, sets, type Rule } from './reading.js';
import { SITE_CHECKS, type LookUp } from './site-checks.js';
import { placeFigures, type Slot } from './slots.js';

const LEAST = '(minimo|menor|mais fin[ao])';
const LIMIT = `(${LEAST}|maximo|maior|limite|admissivel)`;
const NEAR = '.{0,6}';

const either = (first: string, second: string): string => `${first} ${NEAR} ${second}|${second} ${NEAR} ${first}`;

const SECTION: readonly Slot[] = [
  { name: 'section', unit: 'cm', labels: 'secao', range: [5, 250], unnamed: [5, 250], shape: 'size' },
];
const DEPTH: Slot = {
  name: 'h',
  unit: 'cm',
  labels: 'h espessura altura',
  range: [5, 80],
  unnamed: [5, 80],
  bare: [7, 30],
};
const SPAN: Slot = { name: 'vao', unit: 'm', labels: 'vao l', range: [0.5, 30], unnamed: [0.5, 30], bare: [1, 15] };
const HEIGHT: Slot = {
  name: 'le',
  unit: 'm',
  labels: 'le l altura comprimento pe-direito',
  range: [1, 20],
  unnamed: [1, 20],
  bare: [1, 9],
};

const clause = (topic: string, phrase: string, slots: readonly Slot[] = [], rules: readonly Rule[] = []): LookUp => ({
  phrase,
  command: `/norma ${topic}`,
  rules,
  slots: [...slots, ...MATERIAL_SLOTS],
});

function readSpaced(reading: Reading, bars: string): boolean {
  const [diameter = '', spacing = ''] = bars.split('c');
  if (reading.get('espacamento') !== undefined) return reading.set('troca', bars);
  return reading.set('bitola', diameter) && reading.set('espacamento', spacing);
}

const STEEL_RULES: readonly Rule[] = [
  means('(?<!trocar|para)1 ferro', 'ferro'),
  means('acabou ferro? de? <#bar> <.{1,8}> <[1-9]> dele', '$3 de $1 , $2'),
  idle('#kg (?=de ferro)'),
  means('12mm|(?<=ferro de?)12 (?!m)(?<!12,5mm .*)', '12,5mm'),
  idle('(?<=12,5mm .{0,4})12 (?!m)'),
  rule('(malha de?)? q <#|#cm2/m>', (reading, [mesh = '']) => reading.offer(['tela'], `Q${numberOf(mesh)}`)),
  rule('quanto (ferro)? de <#bar> (?!cada)', (reading, [bar = '']) => reading.set('para', numberOf(bar))),
  idle('(acabou|faltou|nao (tem|tenho|achei|veio)) ferro? de? #bar (?=.{0,12} #bar)'),
  means('<[1-9][0-9]|[1-9][0-9]0> ferro de? <#bar>', 'barras $1 $2'),
  means('(?<!#any|ferro de?|cada)<[1-9]> de <#bar>', 'barras $1 $2'),
  means('(?<=^|trocar|para|de|tem)<[1-9]x~>', 'armadura $1'),
  ...STEEL_FORMS,
  // "B no lugar de A" names the new bars first.
  means('<(barras|espacadas) . .> .{0,2} (lugar|vez|inves) de .{0,1} <(barras|espacadas) . .>', '$2 para $1'),
  spacedBars(readSpaced),
  countedBars((reading, bars) => reading.set(reading.get('barras') === undefined ? 'barras' : 'troca', bars)),
  rule('<#cm2|#cm2/m|#mm2>', (reading, [area = '']) => reading.set('area', area)),
  rule('(?<!cada)<#bar> (?!m)|<#mm>', (reading, [first = '', second = '']) => {
    const known = [reading.get('bitola'), reading.get('para'), reading.get('barras')?.split('x')[1]];
    if (known.includes(figureText(numberOf(first || second)))) return true;
    const isTarget = ['barras', 'bitola', 'area', 'tela'].some((name) => reading.get(name) !== undefined);
    return reading.offer([isTarget ? 'para' : 'bitola'], figureText(numberOf(first || second)));
  }),
  rule('(?<!por)<#m>', (reading, [length = '']) => reading.set('comprimento', metresOf(length))),
  sets('cada <#len>', 'espacamento', '$1'),
];

const LOAD_RULES: readonly Rule[] = [
  idle('1m2|1m'),
  ...walls('parede', (reading, wall) => reading.replace('argument', wall.weight ?? 'paredes')),
  rule(
    'tijolo~|bloco|drywall',
    (reading) => reading.get('argument') !== undefined || reading.set('argument', 'paredes'),
  ),
  rule(
    '(contrapiso|revestimento|porcelanato|gesso|argamassa|granito|marmore|impermeabilizacao) (de #len)?',
    (reading) => reading.replace('argument', 'acabamentos'),
  ),
  rule('escada', (reading) =>
    reading.replace('argument', reading.sentence.has('predio|comum|condominio') ? 'escada-comum' : 'escada'),
  ),
  rule('telhado', (reading) => /pes[ao]/i.test(reading.sentence.typed) && reading.replace('argument', 'acabamentos')),
  means('sacada', 'varanda'),
  means('telhado', 'cobertura'),
  means('casa|sobrado', 'residencial'),
  ...uses((reading, use) => reading.get('argument') ?? reading.set('argument', use.id)),
];

function tellWaterWeight(reading: Reading, [litres = '']: readonly string[]): true {
  const volume = numberOf(litres);
  return reading.note(
    `${figureText(volume)} litros de água pesam ${figureText(volume * LITRE)} kN, ou ${figureText(volume)} kg, fora a caixa.`,
  );
}

const LOOK_UPS: readonly LookUp[] = [
  clause(
    'desforma',
    'desform~|(tirar|tirei|tirou|tiraram|soltar|derrubar) .{0,3} (escora|forma|tabua)|(deixar|deixo|fica~) .{0,3} escora|escora .{0,5} quanto (dia|semana|tempo)|descimbr~|desescor~|forma .{0,5} (tirar|soltar)|(quanto|qual) .{0,2} (dia|tempo|prazo) .{0,6} (escora~|forma)|tempo de escora|escora .{0,8} (devolver|liberar|soltar|tirar)|(pisar|andar|subir|colocar carga) .{0,6} (depois de|apos) .{0,2} (concret~|bat~|dia)|quanto (dia|tempo) .{0,6} (pisar|curar|secar|cura|andar|subir parede)|quando pode (andar|pisar|subir)',
    [],
    [idle('#dia|#semana')],
  ),
  ...SITE_CHECKS,
  clause(
    'cobrimento',
    'cobrimento (?!(de|=)? #len)|espacador|pastilha|(ferro|armadura) .{0,6} (cm|longe|afastad~) de (forma|face)|(ferro|armadura) .{0,8} distancia de (face|forma|lado)|distancia .{0,2} (ferro|armadura) .{0,2} (face|forma|lado)',
    [],
  ),
  clause('esbeltez', 'esbeltez', [...SECTION, HEIGHT]),
  clause(
    'estribo',
    `${either('estribo', `(${LIMIT}|espacamento|distancia)`)}|(pode|passa) ${NEAR} estribo|estribo ${NEAR} (pode|passa)`,
    [],
    [idle('#bar')],
  ),
  clause(
    'pilar',
    `${either('pilar~', LEAST)}|ferro .{0,5} (em|de|para) pilar~|pilar~ ${NEAR} ferro .{0,4} (pode|passa)|pilar pode (ter|ser) (menos|menor)`,
    [],
    [idle('#bar|(menos|menor) (de|que) #len')],
  ),
  clause('pilar', 'pilar~ .{0,3} (#size|#cm|#)(?<=[7-9]x~|1[0-3]x~|[7-9]cm|1[0-3]cm|1[0-3]|9)', SECTION, [
    idle('ferro de? #bar|#mm'),
    sets('<#cm|9|1[0-3]>', 'b', '$1'),
  ]),
  clause(
    'vao',
    '(distancia|espacamento|espaco|vao|quanto m) .{0,5} (entre pilar~|pilar para outr~|de pilar~)|pilar~ cada quanto|cada quanto m .{0,3} pilar~',
  ),
  clause('espacamento', '(espacamento|distancia|comodo) .{0,5} (ferro|armadura|malha)|espacamento (maximo|minimo)', [
    DEPTH,
  ]),
  clause('armadura', `${either('(armadura|taxa|as|aco)', '(minimo|maximo)')}`),
  clause(
    'capa',
    `${either('(capa|nervura|mesa)', LEAST)}|^ capa .{0,10} ${LEAST}|(qual|quanto) .{0,3} capa|capa .{0,3} pode (ser|ter)`,
    [],
    [idle('[2-5]cm|(?<=capa .{0,6})[2-5]')],
  ),
  clause(
    'viga',
    `${either('viga', LEAST)}|viga pode (ter|ser)|pode (fazer|usar) viga (de|com) #len`,
    [],
    [idle('(#cm|[7-9]|1[0-2]) (de largura)?')],
  ),
  clause('espessura', 'laje .{0,4} pode (ter|ser)|pode (fazer|usar) laje .{0,4} #cm', [], [idle('[5-9]cm')]),
  clause(
    'espessura',
    `${either('(laje|macica|marquise|sacada)', LEAST)}(?<!(fck|concreto|sobrecarga|carga) .{0,12})|${LEAST} .{0,2} espessura|espessura .{0,2} ${LEAST}`,
  ),
  clause('espessura', `laje .{0,10} ${LEAST} quanto cm`),
  clause('flecha', either('(?<!sem)(flecha|contraflecha|deslocamento|deformacao)', `(${LIMIT}|pode|aceitavel)`), [
    SPAN,
  ]),
  clause('flecha', 'quanto .{0,6} (deixa|pode|admite|tolera) .{0,3} (fletir|flechar|deformar|ceder|selar|envergar)', [
    SPAN,
  ]),
  clause('fissura', '(abertura|limite) .{0,2} fissura~|wk'),
  clause(
    'degrau',
    `${either('(degrau|espelho|pisada)', `(${LIMIT}|ideal|medida|confortavel|padrao)`)}|blondel|(qual|^) (altura|medida|largura) (cert[ao]|corret[ao]|bo[am])? de (degrau|espelho|pisada)`,
  ),
  clause('coeficientes', '(qual|quanto) .{0,3} (coeficiente de (seguranca|majoracao|ponderacao)|gama ([fcs]|com))'),
  clause(
    'peso',
    'carga (especifico|de? (m3|1m3))|(m3|1m3) .{0,3} carga|densidade|quanto carga .{0,3} (concreto|concreto-armado|laje macica|laje de concreto)|peso-proprio .{0,3} macica',
    [DEPTH],
    [idle('1m3|1m2')],
  ),
  clause(
    'peso',
    '^ (?!.* (laje|viga~|pilar~|vigota|trelicada|macica|aguenta|mais|colocar|com caixa))(,|qual|quanto|e|de|kg|kn){0,4} (carga (de|tem)? (caixa|#litro|agua)|(caixa|#litro) .{0,5} (carga quanto|quanto (carga|kg|kn|tf)))',
    [],
    [rule('<#litro>', tellWaterWeight)],
  ),
  clause(
    'concreto',
    `${either('(fck|concreto|mpa)', LEAST)}|(qual|que) (fck|concreto|classe de concreto)|(qual|quanto|calcular) .{0,4} (ecs|eci|modulo|fct~|fcd|resistencia tracao)`,
  ),
  {
    phrase:
      '(quanto|qual) .{0,3} (carga|kg|area|mm|polegada|cm2|secao|bitola|ferro de #bar|de #bar)|(#cm2|#cm2/m) .{0,2} (quanto|que|qual) ferro|(qual|que|quanto) (malha|ferro) .{0,5} (#cm2|#cm2/m)|trocar|equival~|convert~|(lugar|vez|inves) de|espacamento|(?<=#bar .{0,2})mm|polegada|tabela de (ferro|aco)|[1-9] (ferro)? de #bar .{0,12} de #bar .{0,2} quanto|^ (ferro de?)? #bar e (mesmo que|de)? #bar ,? $|^ (carga|area) .{0,3} ferro|#bar .{0,2} (que|qual) (ferro|diametro|medida)|cada quanto|#bar cada #len .{0,2} quanto|[1-9] de #bar .{0,4} #bar ,? quanto|qual (e)? (ferro|diametro|medida) de (ferro de?)? #bar|(malha|^|de) q [1-9][0-9]~|(malha|^) q #any|(carga|area|kg) .{0,6} (ferro|#mm)|(ferro|#mm) .{0,6} (carga|area|kg|cm2)',
    command: '/aco',
    rules: STEEL_RULES,
  },
  {
    phrase:
      '(qual|quanto|que|tabela) .{0,4} (sobrecarga|carga|kg|kn) (?!.{0,8} aguenta)|^ (sobrecarga|carga){1,2} (minimo)? (de|para|em)|^ carga por (m|m2)|quanto carga|carga quanto|psi~|sobrecarga (?!.{0,8} aguenta)|6120|quanto .{0,4} norma',
    command: '/cargas',
    rules: LOAD_RULES,
  },
  // Bars, and no member that they could be of.
  {
    phrase: '^ (?!.* (laje|viga~|pilar~|escada|sapata|estribo)).* (ferro de? #bar|#mm|(carga|kg) .{0,4} #bar)',
    command: '/aco',
    rules: STEEL_RULES,
  },
];

/** "O mínimo é 4?" */
const GUESSED_LIMIT = idle(`(?<=${LIMIT} (e|seria|sao) de?)#len`);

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
  for (const each of [...COMMON_RULES, GUESSED_LIMIT, ...rules, means('laje|macica|viga|pilar|pilares', 'peca')])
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
        command.name === 'aco' ? 'tabela' : 'sobrecarga .{0,6} norma|tabela|^ .{0,2} sobrecarga (para|em|de) . ,? $',
      ))
  )
    return undefined;
  return { text: [head, argument, ...pairs].filter(Boolean).join(' '), assumed: reading.notes };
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

export function lookUpIn(sentence: Sentence, commands: readonly CommandSpec[]): Found | undefined {
  // A slab's depth and span could pass for a bar and its length.
  const isOfAMember =
    sentence.has('vao|h #|(viga|pilar|laje) .{0,10} aguenta') ||
    (sentence.has('laje|viga|pilar|escada|sapata|estaca|broca') &&
      !sentence.has('ferro de? #bar|#mm|malha|cada #|#cm2|[1-9] de #bar'));
  for (const lookUp of LOOK_UPS.filter(({ command }) => command !== '/aco' || !isOfAMember)) {
    const command = sentence.has(lookUp.phrase) ? commandFor(lookUp, sentence, commands) : undefined;
    if (command !== undefined) return command;
  }
  return undefined;
}
