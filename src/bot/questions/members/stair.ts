/** Stairs in words: by the height to climb, by their steps, or by the flight's length. */
import type { Use } from '../../../core/catalogue/uses.js';
import { quoted } from '../../syntax/words.js';
import { amountsOf, metresOf, numberOf, valueIn } from '../language/numbers.js';
import { holds } from '../language/sentence.js';
import {
  cannot,
  figureText,
  idle,
  IGNORE,
  marks,
  means,
  notices,
  rule,
  sets,
  when,
  type Reading,
  type Rule,
} from '../reading.js';
import type { Slot } from '../slots.js';
import { BEARING_WALLS } from './loads.js';
import { MATERIAL_SLOTS } from './materials.js';
import type { Member } from './member.js';
import { RAILING_WEIGHT } from './slab-kinds.js';
import { finishSpreadLoads, PLACED_LOADS, SPREAD_LOADS, SPREAD_SLOTS } from './slab-loads.js';
import { askSpacing, bareDiameter, EITHER_BAR, spacedBars, STEEL_FORMS } from './steel.js';
import { restingOn } from './supports.js';
import { uses } from './uses.js';

/** In cm, where only the number of steps is known. */
const USUAL_RISER = 17.5;
const HIGHEST_RISER = 25;

/** Stairs have uses of their own; that of the rooms which they serve would lighten them. */
function readUse(reading: Reading, use: Use): void {
  if (use.live >= 2.5 && !use.takesVehicles && use.id !== 'varanda' && reading.get('uso') === undefined)
    reading.set('uso', 'escada-comum');
}

const SLAB_DEPTH = '([89]|1[0-9]|2[0-5]|#cm)';

/** As where the stair goes, "a laje de 12" is likelier the floor above. */
function askWhoseDepth(reading: Reading, [depth = '']: readonly string[]): true {
  const question = 'é a espessura da escada? Se é a laje do andar, diga a altura de piso a piso, com ela.';
  return reading.ask(`${quoted(reading.quoting)} ${question}`, {
    options: ['h', 'desnivel'],
    choices: [
      { label: 'É a da escada', answer: `h:${numberOf(depth)}` },
      { ...IGNORE, label: 'Já está na altura' },
    ],
    frame: 'desnivel {}',
  });
}

/** A landing's longer side runs across the flights. */
function readLanding(reading: Reading, [size = '']: readonly string[]): true {
  const length = Math.min(...size.split('x').map(metresOf));
  reading.note(`Em ${quoted(reading.quoting)}, tomei o lado menor como o comprimento.`);
  return reading.set('patamar', length);
}

const askWholeRise = (reading: Reading): true =>
  reading.ask(`${quoted(reading.quoting)} é só uma parte. Qual é a altura toda? Eu a reparto entre os lances.`, {
    options: ['desnivel'],
    frame: 'desnivel {}',
  });

const OF_A_FLIGHT = '(de|com|tem|sobe|subindo|vao|vence){0,2}';
const FLIGHT_CLIMB = '<#> degrau|<#len> de (altura|desnivel)|(?<=sobe|subindo)<#len>';

/** More than these is no single flight's. */
const FLIGHT_SIZED = '([2-9]|10) degrau|(0,~|1,[0-7]~|1|1m) de';

/** What is said of one flight is not the whole stair's. */
const FLIGHTS: readonly Rule[] = [
  means(`<# degrau|#len de altura> (em|por) cada? lance (?!embaixo|em-cima)`, 'cada lance de $1'),
  ({ sentence }) =>
    sentence.rewrite(
      `(2 lance (igual|iguais)?|(?<=(2 lance|u|l) .{0,6})cada lance) ${OF_A_FLIGHT} (${FLIGHT_CLIMB}) (em (total|todo)|(em|por)? cada lance?)?`,
      ({ text, parts: [steps = '', ...rise] }) => {
        const isOfEach = holds(text, `cada|lance de (${FLIGHT_SIZED})`) && !holds(text, 'total|todo');
        const count = isOfEach ? 2 : 1;
        const climb = steps
          ? `${count * Number(steps)} degrau`
          : `desnivel ${figureText(count * metresOf(rise.join('')))}m`;
        return `2 lance , ${climb}`;
      },
    ),
  rule(
    `(cada|primeiro|segundo) lance ${OF_A_FLIGHT} (${FLIGHT_CLIMB})|(# degrau|#len de altura) em (primeiro|segundo) lance|# degrau .{0,4} mais # degrau|` +
      'patamar (fica|esta)? a #len (de (solo|piso|altura))?|ate patamar (de|=|e|sao|tem)? #len|#len ate patamar',
    askWholeRise,
  ),
];

const RULES: readonly Rule[] = [
  rule('(?<=^|escada)<e[1-9]>', (reading, [name = '']) => reading.offer(['nome'], name.toUpperCase())),
  ...FLIGHTS,
  rule(
    '(cota|nivel) mais? <#len> (?=.{0,7} (mais|cota|nivel) #len|(ate|para|a) #len)((?!#any).){0,7} <#len>|<0|0,00> (ate|para|a)? mais <#len>',
    (reading, parts) => {
      const [low = 0, high = 0] = parts.filter(Boolean).map((level) => valueIn(level, 'm'));
      return reading.set('desnivel', Math.abs(high - low));
    },
  ),
  means('laje de escada', 'escada'),
  means(`(?<!mais)<${SLAB_DEPTH}> de laje`, ', espessura $1 ,'),
  rule(`(?<=para|ate|mais)laje (de|com|tem) <${SLAB_DEPTH}> (de espessura)?`, askWhoseDepth),
  when(
    ({ whole }) => whole.has('pe-direito') && whole.has(`laje (de|com) ${SLAB_DEPTH}`),
    (reading) => reading.note('Tomei o pé-direito como a altura de piso a piso, e a laje como a da escada.'),
  ),
  means(
    `(laje (de|com)|escada com) (?=${SLAB_DEPTH} (,|$|de espessura|aguenta|passa|(?<=laje . .)(?!degrau)))`,
    'espessura',
  ),
  means('(?<=laje|andar|mezanino|piso),? que? (fica|esta) a <#len> (?=,|$|e)', ', desnivel $1'),
  means('escada|laje|macica', 'peca'),
  means('a <#len> de (solo|piso|terrea)|<#len> em-cima de (solo|piso|terrea)', 'desnivel $1$2'),
  means(
    '<#len> de (solo|piso|terrea|embaixo) (ate|para|a|(?=teto)) (em-cima de|em-cima)? (peca|piso|andar|outro|teto)?',
    'desnivel $1',
  ),
  means(
    '(?<!patamar de?)<#m|[1-4],#> ((em-cima|abaixo|embaixo) de|mais (alt[ao]|altura|baix[ao]) (de|que)?)',
    ', desnivel $1 ,',
  ),
  means(
    'de? (piso|solo|andar|nivel) embaixo (ate|para)? (piso|solo|andar|nivel)? em-cima|de terrea (ate|para)? (_|(andar|piso) em-cima)',
    'desnivel',
  ),
  means(
    '(diferenca|distancia|altura) entre 1? (andar|piso) e outro|(?<=andar em-cima ,? que (fica|esta))a',
    'desnivel',
  ),
  idle('(riscar|marcar|desenhar|encostad[ao]|junto) peca? (em|de)? parede|em parede (?=de #m)'),
  means('<#len> (medid[ao])? (em|de (?!solo)) (solo|planta|horizontal|avancar horizontal|avancar)', 'vao $1'),
  means(
    '(de|entre)? (solo|terrea|piso|embaixo) (ate|para) (peca|piso|andar|outro)? (em-cima)? (?=.{0,2} #len)',
    'desnivel',
  ),
  means('(?<=desnivel|pe-direito|altura)de (?=de)', ''),
  means('apoiada (so|apenas) (em parede|de 1 lado)', 'so apoio'),
  means('(?<=2[2-9]|3[0-9]|2[2-9]cm|3[0-9]cm)de (profundidade|fundo)', 'de pisada'),
  means('lance (de|com) (?=#len de largura)', ''),
  means('<#len> (para|de|a)? (subir|subida)', 'desnivel $1'),
  when(
    ({ sentence }) => sentence.has('degrau|pisada|piso de? #'),
    means('(?<!espessura .{0,2})<1[5-9]|1[5-9],#|1[5-9]cm|1[5-9],#cm> de altura', 'espelho $1'),
    means('altura de <1[5-9]|1[5-9],#|1[5-9]cm|1[5-9],#cm>', 'espelho $1'),
  ),
  means('patamar de <#len> embaixo e outro? de? <#len> em-cima', 'patamar $1+$2'),
  rule('(?<!patamar .*)patamar de <#len> (so|apenas)? embaixo (?!.* (patamar|em-cima))', (reading, [length = '']) =>
    reading.set('patamar', `${figureText(metresOf(length))}+0`),
  ),
  means('(?<=patamar)de (saida|partida)', 'embaixo'),
  means('(?<=patamar embaixo .{1,9} patamar)de chegada', 'em-cima'),
  means('(?<=patamar embaixo de? #len e)em-cima', 'patamar em-cima'),
  means('(2 patamar|patamar em 2 ponta) de <#len> cada?', 'patamar $1+$1'),
  ({ sentence }) => {
    const landings = sentence.findAll('patamar (embaixo|em-cima|inicial|final)? de? <#len> (embaixo|em-cima)?');
    const [lower, upper] = landings.map(({ parts }) => parts[0]);
    if (landings.length !== 2 || holds(landings[0]?.text ?? '', 'em-cima|final')) return;
    for (const [place, { from, to }] of [...landings.entries()].toReversed())
      sentence.splice(from, to, place === 0 ? ['patamar', `${lower}+${upper}`] : []);
  },
  means('(?<=patamar (de #len)?)(em alto|em-cima|intermediario|de chegada|em topo|em fim|final)', ''),
  means('[3-9] lance', 'lances'),
  rule('armadura (em direcao)? cruzando', cannot('Só calculo escadas apoiadas nas pontas.')),
  (reading) =>
    /v[aã]o (?:efetivo|te[oó]rico|de c[aá]lculo)/i.test(reading.sentence.typed) && reading.set('medida', 'efetivo'),
  ...BEARING_WALLS,
  ...restingOn('(vigas|viga|peca)'),
  idle('biapoiada|apoiada (em (2|ambas)? ponta)?|armadura (em direcao)? longitudinal~|(ate|para|acesso) .{0,1} peca'),
  sets('shopping|cinema', 'uso', 'escada-shopping'),
  sets('(predio|condominio|(uso|area) (comum|coletivo|publico)|publica|coletiva)', 'uso', 'escada-comum'),
  ...uses(readUse),
  sets('(em|tipo|formato|forma|peca) (de|em)? <l|u> (?!=)', 'forma', '$1'),
  sets('<u>|(?<!#any)<l> (?!=|de? #any)', 'forma', '$1$2'),
  sets('(em|tipo|formato) (de|em)? (ele|esquadro)', 'forma', 'L'),
  sets('reta|(1|unico) lance (?!.* outro)|lance (unico|reto)', 'forma', 'reta'),
  means('2 lance (igual|iguais)? de (vao <#len>|<#len> cada)', '2 lance , lance $1$2+$1$2'),
  marks('2 lance (paralela|igual|iguais)? (?!de #len)', 'hasTwoFlights'),
  means('2 lance de <#len> e de? <#len>', 'lance $1+$2'),
  means('(?<=[2-9] (degrau|espelho)|[1-3][0-9] (degrau|espelho))(de|com) (?=#len|#size)', 'degrau'),
  marks('(?<!(pisada|piso) (de|=)?)<[2-9]|[1-3][0-9]> (degrau|espelho)', 'steps', '$1'),
  // The floor above is the last tread.
  rule(
    '<[89]|[1-3][0-9]> (?=piso|pisada)',
    (reading, [treads], { to }) =>
      /s$/i.test(reading.sentence.quote({ from: to, to: to + 1 })) && reading.set('steps', Number(treads) + 1),
  ),
  notices('(vao|comprimento) total|#len (de (vao|comprimento))? (em total|ja? incluido patamar)', 'isOverall'),
  means('(?<=vao|comprimento)total', ''),
  // With no unit, it is no load.
  means('(?<=[1-9]|[1-9],#)em total|(?<=desnivel|altura|,)total (?=de? (#m|[1-5],#) (,|$|e))', ''),
  means('subida (?=de? #len)', 'desnivel'),
  means('<#len> (entre andar|por andar)', 'desnivel $1'),
  rule('patamar de? <#size>', readLanding),
  means(
    '(vao|subir|sobe|subindo|para) (altura|desnivel|pe-direito)? de? <#len> (de (altura|desnivel|pe-direito))',
    'desnivel $1',
  ),
  ({ sentence }) =>
    sentence.rewrite(
      '<vao|subir|sobe|subindo|descer|desce|para> (?=(de|e)? #len (?!de (vao|largura|comprimento)))',
      (match) => (match.text === 'vao' && !/venc/i.test(sentence.quote(match)) ? undefined : 'desnivel'),
    ),
  means('vao (?=altura|desnivel|pe-direito)', ''),
  means('(?<=vao|comprimento)(horizontal|em planta|em avancar)|avancar horizontal', 'vao'),
  idle(
    'sem (patamar|guarda-corpo)|guarda-corpo (?!.{0,3} #line|de (parede|bloco|tijolo))((a|de|com) ([89][0-9]cm|9[0-9]|1m|1,[01]~|0,9~) (de altura)?)?',
  ),
  RAILING_WEIGHT,
  means('(?<=(mureta|parede) de? #line)em 1? lado', ''),
  ...SPREAD_LOADS,
  ...PLACED_LOADS,
  EITHER_BAR,
  ...STEEL_FORMS,
  means('(?<=distribuicao)(de|com|=)', ''),
  sets('distribuicao espacadas <#bar> <#len>', 'distribuicao', '$1c$2'),
  spacedBars((reading, bars, face) => reading.set(face === 'top' ? 'negativa' : 'armadura', bars)),
  bareDiameter((reading, diameter) => askSpacing(reading, `ferro de ${diameter} a cada {}`, ['armadura'])),
];

/** In cm. Where steps are spoken of, a figure of these sizes needs no name. */
const RISERS = [16, 19] as const;
const TREADS = [26, 33] as const;

const STEP_SLOTS: readonly Slot[] = [
  { name: 'espelho', unit: 'cm', labels: 'espelho', unnamed: RISERS, bare: RISERS },
  { name: 'piso', unit: 'cm', labels: 'pisada', unnamed: TREADS, bare: TREADS },
];

const SLOTS: readonly Slot[] = [
  { name: 'espelho', title: 'Espelho', unit: 'cm', labels: 'espelho e altura&degrau', range: [10, HIGHEST_RISER] },
  { name: 'piso', title: 'Piso', unit: 'cm', labels: 'piso pisada p profundidade largura&degrau', range: [18, 45] },
  { name: 'espelho', unit: 'cm', labels: 'degrau', range: [10, 21] },
  { name: 'piso', unit: 'cm', labels: 'degrau', range: [22, 45] },
  { name: 'step', unit: 'cm', labels: 'degrau', range: [10, 45], unnamed: [10, 45], shape: 'size' },
  { name: 'patamar', unit: 'm', labels: 'patamar', range: [0.5, 5], shape: 'list' },
  { name: 'desnivel', title: 'Altura a subir', unit: 'm', labels: 'desnivel altura pe-direito h', range: [0.5, 8] },
  // No flight is this short.
  {
    name: 'largura',
    unit: 'm',
    labels: 'l',
    range: [0.6, 1.5],
    unnamed: [0.7, 1.5],
    bare: [0.7, 1.5],
    follows: 'desnivel',
  },
  {
    name: 'vao',
    title: 'Comprimento',
    unit: 'm',
    labels: 'vao comprimento lance base l',
    range: [0.5, 12],
    unnamed: [1.6, 12],
    bare: [1.6, 6],
    shape: 'list',
  },
  { name: 'largura', title: 'Largura', unit: 'm', labels: 'largura', range: [0.5, 5] },
  { name: 'h', title: 'Espessura', unit: 'cm', labels: 'espessura h', range: [6, 40], unnamed: [8, 15] },
  ...SPREAD_SLOTS,
  ...MATERIAL_SLOTS,
];

function finishSteps(reading: Reading): void {
  const [riser, tread] = amountsOf(reading.pull('step') ?? '')
    .map(({ value }) => value)
    .toSorted((a, b) => a - b);
  if (riser !== undefined && tread !== undefined) {
    reading.set('espelho', riser);
    reading.set('piso', tread);
  }
  const steps = reading.pullNumber('steps');
  if (steps === undefined) return;
  const rise = reading.known('desnivel');
  const given = reading.known('espelho');
  if ((100 * numberOf(rise ?? '')) / steps > HIGHEST_RISER) {
    reading.ask(`${quoted(reading.quoting)} não vencem ${rise} m. Calculo só pela altura?`);
  } else if (rise !== undefined) {
    // Rounded down, the riser would call for one step more.
    if (reading.get('espelho') === undefined)
      reading.set('espelho', Math.ceil((1e4 * numberOf(rise)) / steps - 1e-6) / 100);
  } else if (reading.known('vao') !== undefined) {
    reading.ask(`Não sei juntar ${quoted(reading.quoting)} ao comprimento do lance. Calculo só pelo comprimento?`);
  } else {
    if (given === undefined) reading.note(`Contei degraus de ${figureText(USUAL_RISER)} cm de altura.`);
    reading.set('desnivel', (steps * (given === undefined ? USUAL_RISER : numberOf(given))) / 100);
  }
}

const OF_THE_ROOM =
  '(comodo|residencial|parede|laje|mezanino|lugar|canto) (de|com|tem) #len|#len (de comodo|livre|disponive~)|tenho';

/** A length with no name, or that goes up to somewhere, may be the rise. Beside the rise, it may be the room's. */
function askRiseOrRun(reading: Reading): void {
  const hasRise = reading.get('desnivel') !== undefined;
  const goesUp = !hasRise && reading.get('vao') !== undefined && reading.sentence.has('ate');
  const isItsOwn = hasRise && reading.whole.has('escada reta? (de|com) (#m|[1-9],#) (?=,|com|e|para|$)');
  if (isItsOwn || !(reading.guessed.has('vao') || goesUp) || reading.purpose !== 'new') return;
  const metres = reading.pull('vao') ?? '';
  // One length cannot give two flights, so a storey's height is the rise.
  const turns = /^[LU]$/.test(reading.get('forma') ?? '') && !reading.whole.has(OF_THE_ROOM);
  if (!hasRise && turns && numberOf(metres) >= 2.4 && numberOf(metres) <= 3.6) {
    reading.set('desnivel', metres);
    reading.note(`Tomei ${quoted(reading.quoting)} como a altura a subir.`);
    return;
  }
  const run = { label: 'Comprimento', answer: `vao:${metres}` };
  const either = hasRise ? '' : 'a altura a subir ou ';
  reading.ask(`${quoted(reading.quoting)} é ${either}o comprimento da escada, em planta?`, {
    options: hasRise ? ['vao'] : ['desnivel', 'vao'],
    choices: hasRise ? [run, IGNORE] : [{ label: 'Altura a subir', answer: `desnivel:${metres}` }, run],
  });
}

/** In m. Past this, the width of a U is likelier that of both its flights. */
const WIDEST_LIKELY_FLIGHT = 1.8;

/** The command takes a flight's own length and width, and people may give the whole stair's. */
function finishOverall(reading: Reading): void {
  const [run = 0, width = 0] = ['vao', 'largura'].map((name) => Number(reading.get(name)?.replace(',', '.')));
  const landings = amountsOf(reading.get('patamar') ?? '0').reduce((sum, { value }) => sum + value, 0);
  if (reading.pull('isOverall') !== undefined && landings > 0 && run > landings) {
    reading.replace('vao', run - landings);
    reading.note(`Dos ${figureText(run)} m, tirei o patamar para ter o lance.`);
  }
  const isInAHome = reading.purpose === 'new' && reading.get('uso') === undefined;
  if (!isInAHome || reading.get('forma') !== 'U' || !(width > WIDEST_LIKELY_FLIGHT)) return;
  reading.pull('largura');
  reading.ask(`${quoted(reading.quoting)} é a largura de um lance, ou dos dois juntos?`, {
    options: ['largura'],
    choices: [
      { label: 'Dos dois', answer: `largura:${figureText(width / 2)}` },
      { label: 'De um', answer: `largura:${figureText(width)}` },
    ],
  });
}

function finish(reading: Reading): void {
  // A shape that was only described must be known by now.
  reading.runDeferred();
  // Beside a low rise, a short length may as well be the flight's.
  if (
    reading.guessed.has('largura') &&
    numberOf(reading.get('desnivel') ?? '') < 2 &&
    reading.get('vao') === undefined
  ) {
    reading.set('vao', reading.pull('largura') ?? '');
    reading.guessed.add('vao');
  }
  askRiseOrRun(reading);
  finishOverall(reading);
  finishSteps(reading);
  finishSpreadLoads(reading);
  if (reading.pull('hasTwoFlights') !== undefined && reading.get('forma') === undefined) {
    reading.set('forma', 'U');
    reading.note('Tomei os dois lances como uma escada em U.');
  }
  const isStraight = /^(?:reta)?$/.test(reading.known('forma') ?? '');
  const isOneFlight = isStraight && !reading.known('vao')?.includes('+');
  if (isOneFlight && reading.whole.has('patamar (de #len)? (em meio|intermediario)')) {
    reading.quoting = 'patamar no meio';
    reading.ask('A escada vira no patamar? Se segue reta, diga o comprimento dos dois lances, como 2+1,4.', {
      options: ['forma', 'vao'],
      frame: 'lance {}',
      choices: [
        ...['L', 'U'].map((shape) => ({ label: `Vira em ${shape}`, answer: `forma:${shape}` })),
        { ...IGNORE, label: 'Ponha-o no topo' },
      ],
    });
  }
  if (reading.sentence.take('patamar') && reading.known('patamar') === undefined && isStraight) {
    reading.set('patamar', reading.known('largura') ?? '1');
    reading.note('Contei um patamar no topo, tão longo quanto a escada é larga.');
  }
}

export const STAIR: Member = {
  commands: ['escada'],
  names: 'escada',
  rules: RULES,
  slots: ({ whole }) =>
    whole.has('degrau (?<!quanto degrau)((?!,).){0,3} #len|espelho .? #len|pisada .? #len')
      ? [...SLOTS, ...STEP_SLOTS]
      : SLOTS,
  finish,
};
