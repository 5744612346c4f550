/** Slabs of every type in words, and the commands that study them. */
import type { Use } from '../../../core/catalogue/uses.js';
import { quoted } from '../../syntax/words.js';
import { numberOf } from '../language/numbers.js';
import {
  askInstead,
  cannot,
  idle,
  IGNORE,
  marks,
  means,
  notices,
  rule,
  sets,
  taking,
  when,
  type Reading,
  type Rule,
} from '../reading.js';
import type { Slot } from '../slots.js';
import { chooseDepth, finishDepth, RIB_RULES } from './joists.js';
import { BEARING_WALLS, STOREY_HEIGHT } from './loads.js';
import { MATERIAL_SLOTS } from './materials.js';
import type { Member } from './member.js';
import { finishRoom, isCantilever, isOnJoists, LONGEST_LIKELY_REACH } from './room.js';
import { CANTILEVER_RULES, DECK_RULES } from './slab-kinds.js';
import { finishSpreadLoads, PLACED_LOADS, RATED_LOAD, SPREAD_LOADS, SPREAD_SLOTS } from './slab-loads.js';
import { finishBars, SLAB_STEEL, WELDED_MESH } from './slab-steel.js';
import { SLAB_NAMES, slabPath } from './slab-types.js';
import { SPAN_LISTS } from './span-lists.js';
import {
  CLEAR_SPAN,
  finishClearSpan,
  finishEdges,
  finishLine,
  LINE_SUPPORTS,
  OVERHANGS,
  PANEL_EDGES,
  restingOn,
  RUNS_ON,
} from './supports.js';
import { uses } from './uses.js';

/** A balcony has uses of its own; that of the room which it serves would lighten it. */
function readUse(reading: Reading, use: Use): void {
  if (!isCantilever(reading) || use.isRoof || use.takesVehicles) reading.set('uso', use.id);
  else if (!['residencial', 'servico', 'varanda'].includes(use.id) && !reading.sentence.has('marquise|beiral'))
    reading.set('uso', use.live > 2.5 ? 'varanda-publica' : 'varanda-comercial');
}

const askSpan = (reading: Reading): true =>
  reading.ask(`Com a laje ${quoted(reading.quoting)}, qual é o vão que as vigotas vencem?`, {
    options: ['vao'],
    choices: [],
    frame: 'vao {}',
  });

const JOISTS_RUN = '(vigota|trelica|peca) ((?!#any|,|parede|apoiada).){0,4} (corr~|vao|vai|cruzando)';

/** Words and figures that would pass for the slab's filler, supports or concrete. */
const LOOK_ALIKES: readonly Rule[] = [
  means('(?<=recebe|assent~|revestid[ao] (de|com)|piso (e|em|sera))ceramico|ceramico (?=em-cima)', 'porcelanato'),
  idle('(?<=casa|sobrado|edicula|obra)(e|toda){0,2} (de|em) (tijolo|bloco) ceramico?|(?<=casa com)mureta (?!de|com)'),
  idle('(?<=viga|vigas)(tem|de|com) (#cm|[2-9][0-9]) de altura'),
  // No structural concrete is this weak.
  ({ sentence }) =>
    sentence.rewrite('fck <1[0-9]>|<[89]|1[0-9]> de concreto (?!em-cima)(?<!(eps|lajota) .*)', (match) =>
      /^(?:\d+ de concreto|concreto (?:armado )?(?:de|com) \d+)$/i.test(sentence.quote(match))
        ? `espessura ${match.parts.join('')}`
        : undefined,
    ),
  when(
    (reading) => reading.takes('bordas') && reading.sentence.has('#size|ly'),
    means(
      '(?<!(engastada|livre) .*)(apoiada (so|apenas)? (em|sobre)|sobre|entre) <2|3> (parede|vigas) (?!.* (apoiada|engastada|livre|vigas|parede))',
      'apoiada em $1 lado',
    ),
    means('biapoiada (?!.* direcao)(?<!direcao .*)|apoiada (so|apenas)? em ponta', 'apoiada em 2 lado'),
    rule(
      '(com|e|tem) (viga|parede embaixo|apoio) (em meio|meio)',
      askInstead('Esse apoio parte a laje em duas. Quais são os lados de uma delas?'),
    ),
  ),
];

const METRES = '[2-9]|[2-9],#|[2-9]m|[2-9],#m';
const AXES = '(intereixo|meio meio)';
const BETWEEN_AXES = `${AXES} (de|=|e|tem|deu|sao){0,2} <${METRES}>|<${METRES}|#size> de? ${AXES} (?!de? #any)`;

const needsSpan = (reading: Reading): boolean =>
  isOnJoists(reading) && reading.takes('vao') && reading.purpose === 'new' && !reading.whole.has('vao~|#size|#list');

const RULES: readonly Rule[] = [
  means('laje|trelicada|pre-moldada|macica|nervurada|deck|trilho', 'peca'),
  means('peca (de? peca){1,3}', 'peca'),
  means('<[12][0-9]|30|#cm> (acabada|pronta) (?=,|$|e)', 'h $1'),
  means('(peca (acabada|pronta)|altura (final|acabada)) (de|com|=|fica|e){0,2} <[12][0-9]|30|#cm>', 'h $1'),
  means('<#len> (em|de)? lado? (maior|menor) lado? (,|e){1,2} <#len> (em|de)? lado? (maior|menor) lado?', '$1x$2'),
  means(
    '((lado|vao) (maior|menor)|(maior|menor) lado) (de|=|e|tem|com)? <#len> (,|e){1,2} (lado|vao)? (maior|menor) lado? (de|=|e|tem|com)? <#len>',
    '$1x$2',
  ),
  ({ sentence }) =>
    sentence.rewrite('#size (?<=~x~x~)', ({ text }) =>
      /x(?:0,\d+m?|[7-9](?:cm)?|[1-3]\d(?:cm)?)$/.test(text) ? text.replace(/x([^x]+)$/, ' , espessura $1') : undefined,
    ),
  means('[2-9] (?=peca .{0,2} (igual|iguais))', ''),
  means('(?<=peca ((igual|iguais) e?)?)isolada', ''),
  when(
    ({ sentence }) => sentence.has('largura') && sentence.has('comprimento'),
    means('(?<=#len)em (?=comprimento|largura)', 'de'),
  ),
  // Slabs are bought by the square metre, which people call a metre.
  means('<[1-9][0-9]m|[1-9][0-9][0-9]m> de peca|peca de <[3-9][0-9]m|[1-9][0-9][0-9]m> (?!de)', 'peca de $1$22'),
  means('(?<=#len|#size)de luz', 'de vao livre'),
  means('para forrar', 'forro de'),
  means('c /? (?=9cm|[12][0-9]cm)', 'com'),
  when(
    ({ purpose, sentence }) =>
      purpose === 'new' && !sentence.has('h #|altura|espessura (de|=)? #any|#cm|ferro|armadura'),
    means('(?<=(#size|#m|[2-9],#) ,? .?)com <[89]|1[0-9]> (?=,|$|fica|passa|aguenta)', ', espessura $1'),
  ),
  RATED_LOAD,
  ...LOOK_ALIKES,
  when(taking('chapa'), ...DECK_RULES),
  idle('(totalmente|tod[ao]|bem) livre|maquina de lavar|tanque de lavar'),
  when(
    (reading) => !reading.sentence.has('viga~|parede'),
    rule('(apoiada|so|direto){1,3} (em|sobre) #? pilar~', (reading) =>
      reading.ask('Laje direto sobre pilares, sem vigas, eu não calculo. Há vigas ligando os pilares?', {
        choices: [{ ...IGNORE, label: 'Sim, há vigas' }],
      }),
    ),
  ),
  means('(sem|nao tem) (viga|apoio|parede embaixo) (em|de) <[1-3]>? de? lado', 'livre em $1 lado'),
  means('(?<=lado de? (esquerda|direita|embaixo|em-cima))(fica|e|esta)? sem apoio nenhum?', 'livre'),
  means('livre em lado (?!maior|menor|de #len|esquerda|direita|embaixo|em-cima)', 'livre em 1 lado'),
  when(
    ({ sentence }) => !sentence.has('engastada|livre'),
    means('(so|apenas|somente)? apoiada (so|apenas|somente)? em 3 de? lado', 'livre em 1 lado'),
  ),
  means('(mais 1?|outro) andar', 'residencial em-cima'),
  // Joists that rest on the short walls span the long side.
  when(
    isOnJoists,
    marks(
      'apoiada (em|sobre) 2? (parede|viga~|lado) (menor|curt[ao]|mais curt[ao])|vigota (em|por) direcao de comprimento',
      'spansLongSide',
    ),
    marks('(?<=#size .{0,3})(vao maior|maior vao) (?=,|$)', 'spansLongSide'),
    rule(
      '(?<=#size .{0,8})(apoiada (em|sobre) 2? (parede|viga~|lado)|vigota em lado) de ([2-8]|[2-8],#|#m) (?!de altura)',
      askSpan,
    ),
    ({ sentence }) =>
      sentence.rewrite('<#list> de apoio ((de|em) cada lado)?', ({ parts: [sum = ''] }) =>
        sum.replace(/\+([^+]+)$/, ' livre , apoio de $1'),
      ),
    means('vigas cada (?=#m|[2-7]|[2-7],#)', 'vao'),
    notices('(?<=^ .?)vigota de #m .{0,4} #len para fora', 'isOverall'),
    rule(
      '(?<=#size .{0,6})(sacada|marquise|beiral|balanco) de #len em lado menor',
      cannot('As vigotas só avançam na sua direção; esse balanço eu calculo à parte, como uma sacada.'),
    ),
    ({ sentence }) => sentence.rewrite('(?<=vao de?)#size (?=de largura)', ({ text }) => text.replace('x', ' , ')),
  ),
  when(
    isCantilever,
    rule('(com|e|tem) (pilar~|viga|apoio|escora) em (ponta|frente|canto)', (reading) =>
      reading.ask(
        'Com apoio na ponta, a laje não é um balanço: peça uma maciça, com os dois lados. Calculo sem o apoio?',
      ),
    ),
  ),
  when(isCantilever, means('paralela de <#len> (de (parede|fachada|muro))?', ', comprimento $1')),
  when(
    ({ sentence }) => sentence.has('livre'),
    means('cada? (viga|vigas) (tem|sao|e) de? <#cm|[12][0-9]|30> (de (largura|espessura)|(?=,|$))', 'apoio de $1'),
  ),
  // No joists are this far apart.
  when((reading) => reading.purpose === 'new', notices(BETWEEN_AXES, 'isBetweenAxes'), means(BETWEEN_AXES, 'vao $1$2')),
  ...RUNS_ON,
  ...BEARING_WALLS,
  (reading) =>
    reading.sentence.rewrite('<viga~|pilar~|cinta> (de|com)? #size (?<=[1-9][0-9]x[1-9][0-9]~)', (match) => {
      reading.note(`Deixei de lado ${quoted(reading.sentence.quote(match))}: aqui calculo só a laje.`);
      return match.parts[0];
    }),
  ...restingOn('(vigas|viga|pilares|pilar|cinta) (metalic~|de aco)?'),
  idle('(precisa|tem que|vai) (de|ter|colocar)? (viga|pilar) (em meio)?|viga metalic~|estrutura metalic~'),
  // What serves as a floor serves as a ceiling.
  means('(para|de)? piso ou (so|apenas|para|de|e){0,3} forro|forro ou (para|de|e|passa){0,3} piso', 'para residencial'),
  when(
    ({ sentence }) => !sentence.has('(?<!com|e|mais)(forro|cobertura) (?!(de|=)? #area)'),
    means('(peca|para|de|aguenta|e|comodo) piso (?<!#area de piso)(?!(de|=|carga)? (#area|#|#cm))', 'peca'),
  ),
  idle('[2-9] comodo (igual|iguais)'),
  ...uses(readUse),
  idle('uso (?=comodo)'),
  when((reading) => !isCantilever(reading), CLEAR_SPAN),
  when(isOnJoists, rule('bidirecional', cannot('Vigotas vencem numa direção só; para duas, peça uma nervurada.'))),
  marks(
    '(armadura em|em|de) 1 (so|unica)? direcao|(armadura|nervura) em direcao (?=,|$|so|unica)|unidirecional',
    'isOneWay',
  ),
  idle(
    '(armadura)? (em 2 direcao|em cruz|(em|para|de) 2 (lado|direcao) (?<=cada #len .{3,4}|em #len .{3}))|bidirecional',
  ),
  // The span that is asked for is no name for a figure.
  when(({ command }) => command.name === 'vaomax', idle('vao maximo?')),
  means('vao maximo (?=(e|de|=|tem){1,2} #len)|vao (de|e) em maximo (?=#len)', 'vao'),
  when(
    (reading) => reading.get('isOneWay') !== undefined && reading.takes('bordas'),
    means('biengastada', 'engastada em 2 lado maior'),
  ),
  when(
    ({ command, sentence }) => command.name === 'cargamax' && !sentence.has('#force|#litro'),
    rule('concentrada', cannot('Só procuro a maior carga por m². Para verificar um peso só, diga quanto ele é.')),
  ),
  marks('quadrada', 'isSquare'),
  when(
    taking('lx'),
    means('(?<!cada|espacadas .)<#m|[1-9],#|[1-9]> em (direcao|eixo)? (x|horizontal)', ', lx = $1'),
    means('(?<!cada|espacadas .)<#m|[1-9],#|[1-9]> em (direcao|eixo)? (y|vertical)', ', ly = $1'),
    means(
      '(?<!(parede|mureta|#force) .{0,10})em? (direcao|eixo)? <x|y> (e|de|=){1,2} <#m|[1-9],#|[1-9]> (?=,|e|$)',
      ', l$1 = $2',
    ),
  ),
  when(
    isOnJoists,
    means(`(?<=${JOISTS_RUN})(em|por) (lado|direcao) ((maior|menor) ,?)? de (?=#len)`, ', vao'),
    means('(?<=vao .? #len .{1,6})<#len> (em|de) outro (direcao|lado)', '$1 de largura'),
    means('(?<=vao .? #len .{1,2})outro lado (de comodo)? (tem|de|e) <#len>', 'largura $1'),
    idle('apoiada (em|sobre) 2? (parede|viga~|lado) (maior|comprimento|long[ao])'),
  ),
  marks(
    '(?<=(vigota|trelica|peca) (corr~|vao|fica~)?)(paralela a? lado maior|cruzando a? lado menor)',
    'spansLongSide',
  ),
  idle('(?<=(vigota|trelica|peca) (corr~|vao|fica~)?)(paralela a? lado menor|cruzando a? lado maior)'),
  when(
    (reading) => !reading.takes('bordas') || reading.get('isOneWay') !== undefined,
    marks('(vigota|peca)? (em|por) (direcao|lado|vao) (de)? maior|(em|por) maior (direcao|lado|vao)', 'spansLongSide'),
    idle('(em|por) (direcao|lado|vao) (de)? menor|(em|por) menor (direcao|lado|vao)'),
  ),
  means('(vigota (em|por))? direcao de (?=#len)|vao lado de (?=#len)', 'vao'),
  means('<#len> (de|em|para) 1? (lado|direcao) (,|e|por){1,2} <#len> (de|em|para) outr[ao] (lado|direcao)?', '$1x$2'),
  means('1? lado de <#len> (,|e){1,2} outro lado? de? <#len>', '$1x$2'),
  ({ sentence }) => sentence.rewrite('lado de? <#len> e <#len>', ({ parts }) => parts.join('x')),
  means(
    '(?<![1-4] (?=lado)|(engastada|apoiada|livre) em [12]?)lado (de|=) <#len> (?!engastada|livre)|(?![1-4] )<#len> de lado (?!esquerda|direita)',
    'comprimento $1$2',
  ),
  when(isCantilever, ...CANTILEVER_RULES),
  when((reading) => reading.command.name === 'comparar', idle('eps|lajota|protendida|cubeta|vigota|lado lado')),
  ...SPREAD_LOADS,
  ...PLACED_LOADS,
  when(taking('capa'), ...RIB_RULES),
  WELDED_MESH,
  sets('escora (de|com|cada){1,2} <#len> (em #len)?', 'escoras', '$1'),
  STOREY_HEIGHT,
  idle('a #len de (solo|piso|terrea)|a [2-9]m de altura'),
  when(
    (reading) => !reading.takes('apoios') && !isCantilever(reading),
    rule(
      '(?<=com|e|mais)((sacada|marquise|beiral|balanco) de #len|#len de (sacada|marquise|beiral|balanco))',
      cannot('O balanço eu calculo à parte, como uma sacada.'),
    ),
  ),
  ...SPAN_LISTS,
  means('se engastar em? (?=[24] (lado|ponta))', 'engastada em'),
  means('(?<=com)contorno engastada', 'engastada em 4 lado'),
  when(isOnJoists, means('1 (ponta|lado) <engastada|apoiada> (,|e) outr[ao] <engastada|apoiada>', '$1 e $2')),
  means('continua (e|,)? (?=engastada)', ''),
  sets('(lado|vinculacao|apoios|contorno) =? <[ael][ael][ael][ael]>', 'bordas', '$1'),
  when((reading) => reading.takes('bordas') && !(reading.takes('apoios') && reading.get('isOneWay')), ...PANEL_EDGES),
  when(taking('apoios'), ...OVERHANGS, ...LINE_SUPPORTS),
  when(taking('tramos'), idle('continua|biapoiada')),
  rule('(#cm|1[0-9]|[89]) ou (de|precisa de?|tem que ser)? (#cm|1[0-9])', chooseDepth),
  ...SLAB_STEEL,
  // A slab must have a span, so a lone length is that, whatever word comes before it.
  when(
    (reading) => needsSpan(reading) && reading.sentence.findAll('#any').length === 1,
    means(`(?<=peca _? _? (de|com)?|piso de?|gesso|em-cima)<${METRES}> (?=,|$)`, ', vao $1'),
  ),
  // On site "4 metros e 20 centímetros" is one length; but the 20 could be a depth.
  rule('<[1-9]m> e <[1-9][0-9]cm> (?!de (altura|espessura|capa))(de vao)?', (reading, [metres = '', rest = '']) => {
    const span = `${numberOf(metres)},${numberOf(rest)}`;
    if (numberOf(rest) > 35 || /v[aã]o$/i.test(reading.quoting)) return reading.set('span', span);
    return reading.ask(`Em ${quoted(reading.quoting)}, os ${numberOf(rest)} cm são parte do vão ou a altura da laje?`, {
      options: ['vao', 'lx'],
      choices: [
        { label: `Vão de ${span} m`, answer: `vao ${span}m` },
        { label: `Altura de ${numberOf(rest)} cm`, answer: `vao ${metres} altura ${rest}` },
      ],
    });
  }),
];

const SIDE = [0.3, 40] as const;

const TWO_LENGTHS =
  '#len e (de|com)? #len|lado .{0,6} #len .{0,6} (outr[ao]|lado) .{0,3} #len|maior .{0,8} #len .{0,2} menor .{0,2} #len';

/** A panel needs two sides, so a second length with no name is the other. */
const SECOND_SIDE: Slot = { name: 'length', unit: 'm', labels: '', unnamed: [1, 20], bare: [2, 7.9], follows: 'span' };

/** A balcony of 4 m is that long, and reaches out far less. */
const FRONTAGE: Slot = { name: 'front', unit: 'm', labels: '', unnamed: [2.51, 20] };

function slotsOf(reading: Reading): Slot[] {
  const [span, depth] = isCantilever(reading)
    ? ([
        [0.36, reading.purpose === 'new' ? LONGEST_LIKELY_REACH : 3],
        [7, 35],
      ] as const)
    : ([
        [1, 20],
        [7, 60],
      ] as const);
  return [
    { name: 'capa', title: 'Capa', unit: 'cm', labels: 'capa mesa hf', range: [2, 20] },
    { name: 'bw', unit: 'cm', labels: 'nervura bw', range: [4, 40] },
    { name: 'd', unit: 'cm', labels: 'd altura&util', range: [3, 79] },
    { name: 'apoio', unit: 'cm', labels: 'apoio apoios largura&viga largura&vigas', range: [5, 40] },
    { name: 'apoio', unit: 'cm', labels: 'vigas viga', range: [9, 25] },
    { name: 'lx', unit: 'm', labels: 'lx', range: SIDE },
    { name: 'ly', unit: 'm', labels: 'ly', range: SIDE },
    {
      name: 'span',
      title: 'Vão',
      unit: 'm',
      labels: 'vao l v',
      range: [0.2, 30],
      unnamed: span,
      bare: [span[0], isCantilever(reading) ? span[1] : 7.9],
      shape: 'list',
    },
    ...(reading.takes('bordas') && reading.purpose === 'new' && reading.whole.has(TWO_LENGTHS) ? [SECOND_SIDE] : []),
    ...(isCantilever(reading) && reading.purpose === 'new' ? [FRONTAGE] : []),
    // "Vigota de 12" is likelier its depth.
    { name: 'span', unit: 'm', labels: 'vigota trelica', range: [1, 7.9] },
    {
      name: 'h',
      title: 'Altura da laje',
      unit: 'cm',
      labels: 'altura espessura h total e',
      range: [5, 80],
      unnamed: depth,
      bare: [8, 30],
    },
    { name: 'length', unit: 'm', labels: 'comprimento fundo', range: SIDE },
    { name: 'front', unit: 'm', labels: 'frente', range: SIDE },
    { name: 'width', title: 'Largura', unit: 'm', labels: 'largura', range: SIDE },
    { name: 'sides', unit: 'm', labels: 'vao medida', range: SIDE, unnamed: [0.3, 29], shape: 'size' },
    { name: 'area', unit: 'm²', labels: 'area', range: [8, 2000], unnamed: [1, 2000] },
    ...SPREAD_SLOTS,
    ...MATERIAL_SLOTS,
  ];
}

/** In kN/m². */
const MOST_ON_A_ROOF = 1;

function finish(reading: Reading): void {
  finishRoom(reading);
  if (reading.takes('apoios')) finishLine(reading, 'vao');
  if (reading.takes('bordas')) finishEdges(reading);
  finishClearSpan(reading, 'vao');
  if (reading.pull('isBetweenAxes') !== undefined && reading.get('apoio') !== undefined)
    reading.offer(['medida'], reading.get('lx') === undefined ? 'centros' : 'eixos');
  finishDepth(reading);
  finishBars(reading);
  finishSpreadLoads(reading);
  const isEaves = reading.pull('isEaves') !== undefined;
  if (isEaves && reading.get('uso') === undefined && numberOf(reading.get('carga') ?? '0') <= MOST_ON_A_ROOF) {
    reading.set('uso', 'cobertura');
    reading.note('Tomei-a como cobertura, onde só se sobe para manutenção.');
  }
}

export const SLAB: Member = {
  commands: ['laje', 'vaomax', 'tabela', 'cargamax', 'comparar'],
  names: SLAB_NAMES,
  pathFor: slabPath,
  rules: RULES,
  slots: slotsOf,
  finish,
};
