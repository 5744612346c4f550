/** Stairs in words: by the height to climb, by their steps, or by the flight's length. */
import type { Use } from '../../../core/catalogue/uses.js';
import { quoted } from '../../syntax/words.js';
import { amountsOf, metresOf, numberOf } from '../language/numbers.js';
import { holds } from '../language/sentence.js';
import { figureText, idle, marks, means, rule, sets, when, type Reading, type Rule } from '../reading.js';
import type { Slot } from '../slots.js';
import { BEARING_WALLS } from './loads.js';
import { MATERIAL_SLOTS } from './materials.js';
import type { Member } from './member.js';
import { finishSpreadLoads, PLACED_LOADS, SPREAD_LOADS, SPREAD_SLOTS } from './slab-loads.js';
import { askSpacing, bareDiameter, EITHER_BAR, spacedBars, STEEL_FORMS } from './steel.js';
import { restingOn } from './supports.js';
import { uses } from './uses.js';

/** In cm, where only the number of steps is known. */
const USUAL_RISER = 17.5;

/** Stairs have uses of their own; that of the rooms which they serve would lighten them. */
function readUse(reading: Reading, use: Use): void {
  if (use.live >= 2.5 && !use.takesVehicles && use.id !== 'varanda') reading.replace('uso', 'escada-comum');
}

const RULES: readonly Rule[] = [
  means('laje (de|com) (?=[89]|1[0-9]|2[0-5]|#cm)', 'espessura'),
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
    'de? (piso|solo|andar|nivel) embaixo (ate|para)? (piso|solo|andar|nivel)? em-cima|de terrea (ate|para)? (_|andar em-cima)',
    'desnivel',
  ),
  means(
    '(diferenca|distancia|altura) entre 1? (andar|piso) e outro|(?<=andar em-cima ,? que (fica|esta))a',
    'desnivel',
  ),
  idle('(riscar|marcar|desenhar|encostad[ao]|junto) peca? (em|de)? parede'),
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
  rule('(cota|nivel) mais? <#len> .{1,4} (cota|nivel) mais? <#len>', (reading, [low = '', high = '']) =>
    reading.set('desnivel', Math.abs(metresOf(high) - metresOf(low))),
  ),
  when(
    ({ sentence }) => sentence.has('degrau|pisada|piso de? #'),
    means('(?<!espessura .{0,2})<1[5-9]|1[5-9],#|1[5-9]cm|1[5-9],#cm> de altura', 'espelho $1'),
  ),
  means('patamar de <#len> embaixo e de? <#len> em-cima', 'patamar $1+$2'),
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
  ...BEARING_WALLS,
  ...restingOn('(vigas|viga|peca)'),
  idle('biapoiada|apoiada (em (2|ambas)? ponta)?|armadura (em direcao)? longitudinal~|(ate|para|acesso) .{0,1} peca'),
  sets('shopping|cinema', 'uso', 'escada-shopping'),
  sets('(predio|condominio|uso (comum|coletivo|publico)|publica|coletiva)', 'uso', 'escada-comum'),
  ...uses(readUse),
  sets('(em|tipo|formato|forma|peca) (de|em)? <l|u> (?!=)', 'forma', '$1'),
  sets('<u>|(?<!#any)<l> (?!=|de? #any)', 'forma', '$1$2'),
  sets('(em|tipo|formato) (de|em)? ele', 'forma', 'L'),
  sets('reta|(1|unico) lance (?!.* outro)|lance (unico|reto)', 'forma', 'reta'),
  marks('2 lance (paralela|igual|iguais)? (?!de #len)', 'hasTwoFlights'),
  means('2 lance de <#len> e de? <#len>', 'lance $1+$2'),
  means('(?<=[2-9] (degrau|espelho)|[1-3][0-9] (degrau|espelho))(de|com) (?=#len|#size)', 'degrau'),
  marks('<[2-9]|[1-3][0-9]> (degrau|espelho)', 'steps', '$1'),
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
    'sem (patamar|guarda-corpo)|guarda-corpo (?!.{0,3} #line|de (parede|bloco|tijolo))((a|de|com) ([89][0-9]cm|1m|1,[01]~|0,9~) (de altura)?)?',
  ),
  means('guarda-corpo .{0,3} <#line>', 'parede $1'),
  ...SPREAD_LOADS,
  ...PLACED_LOADS,
  EITHER_BAR,
  ...STEEL_FORMS,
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
  { name: 'espelho', title: 'Espelho', unit: 'cm', labels: 'espelho e altura&degrau', range: [10, 25] },
  { name: 'piso', title: 'Piso', unit: 'cm', labels: 'piso pisada p profundidade largura&degrau', range: [18, 45] },
  { name: 'espelho', unit: 'cm', labels: 'degrau', range: [10, 21] },
  { name: 'piso', unit: 'cm', labels: 'degrau', range: [22, 45] },
  { name: 'step', unit: 'cm', labels: 'degrau', range: [10, 45], unnamed: [10, 45], shape: 'size' },
  { name: 'patamar', unit: 'm', labels: 'patamar', range: [0.5, 5], shape: 'list' },
  { name: 'desnivel', title: 'Altura a subir', unit: 'm', labels: 'desnivel altura pe-direito h', range: [0.5, 8] },
  // No flight is this short.
  { name: 'largura', unit: 'm', labels: 'l', range: [0.6, 1.5] },
  {
    name: 'vao',
    title: 'Comprimento',
    unit: 'm',
    labels: 'vao comprimento lance l',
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
  if (rise !== undefined) {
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

/** A length with no name, or that goes up to somewhere, and no height beside it, may be either. */
function askRiseOrRun(reading: Reading): void {
  const isUnsure = reading.guessed.has('vao') || (reading.get('vao') !== undefined && reading.sentence.has('ate'));
  if (!isUnsure || reading.get('desnivel') !== undefined || reading.purpose !== 'new') return;
  const metres = reading.pull('vao');
  reading.ask(`${quoted(reading.quoting)} é a altura a subir ou o comprimento da escada, em planta?`, {
    options: ['desnivel', 'vao'],
    choices: [
      { label: 'Altura a subir', answer: `desnivel:${metres}` },
      { label: 'Comprimento', answer: `vao:${metres}` },
    ],
  });
}

function finish(reading: Reading): void {
  askRiseOrRun(reading);
  finishSteps(reading);
  finishSpreadLoads(reading);
  if (reading.pull('hasTwoFlights') !== undefined && reading.get('forma') === undefined) {
    reading.set('forma', 'U');
    reading.note('Tomei os dois lances como uma escada em U.');
  }
  if (
    reading.sentence.take('patamar') &&
    reading.known('patamar') === undefined &&
    /^(?:reta)?$/.test(reading.known('forma') ?? '')
  ) {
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
