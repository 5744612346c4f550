/** Beams in words. One whose moment or shear is already known is a question about its section. */
import { quoted } from '../../syntax/words.js';
import { metresOf, numberOf } from '../language/numbers.js';
import { holds, type Sentence } from '../language/sentence.js';
import { askInstead, figureText, idle, means, rule, sets, taking, when, type Reading, type Rule } from '../reading.js';
import type { Slot } from '../slots.js';
import { BEAM_LOADS, finishBeamLoads, LINE_LOAD_SLOTS } from './beam-loads.js';
import { FROM_AN_END } from './details.js';
import { BEARING_WALLS, STOREY_HEIGHT } from './loads.js';
import { MATERIAL_SLOTS } from './materials.js';
import type { Member, Path } from './member.js';
import {
  AT_A_SUPPORT,
  finishForces,
  finishSizes,
  FORCE_RULES,
  FORCE_SLOTS,
  SECTION_RULES,
  SIZE_SLOTS,
  withLength,
} from './section.js';
import { SPAN_LISTS } from './span-lists.js';
import {
  askCount,
  bareDiameter,
  cornerBars,
  countedBars,
  EITHER_BAR,
  spacedBars,
  STEEL_FORMS,
  STIRRUPS,
  type Face,
} from './steel.js';
import {
  CLEAR_SPAN,
  finishClearSpan,
  finishLine,
  LINE_SUPPORTS,
  OVERHANGS,
  restingOn,
  RUNS_ON,
  spansOf,
} from './supports.js';
import { uses } from './uses.js';

const isWhole = taking('vaos');

export const GIVEN_FORCES =
  '#moment|#force de cortante|(md|mk|vd|vk|td|tk|cortante|momento) (negativo|positivo|maximo|de-calculo|caracteristico|de|=|e){0,3} (#|#force)';
const ABOUT_A_SECTION =
  'secao|momento ultimo|tracionada|(qual|que|quanto) de? momento .{0,12} (aguenta|vai)|aguenta .{0,2} (qual|que|quanto) de? momento|alma|momento resistente|mrd|dominio|linha neutra|armadura minimo|as minimo|#cm2|bf';
const HAS_SPAN_OR_LOAD = 'vao|vaos|#line|(?!0,~)#m|l =|balanco|#force em (ponta|meio)';

function beamPath(sentence: Sentence, current: Path | undefined): Path {
  if (sentence.has(GIVEN_FORCES)) return { name: 'secao' };
  if (current?.name === 'cargamax' && !sentence.has('#line')) return current;
  if (sentence.has(HAS_SPAN_OR_LOAD)) return { name: 'viga' };
  return current ?? { name: sentence.has(ABOUT_A_SECTION) ? 'secao' : 'viga' };
}

/** A cage of four or six bars has half of them on top, unless the person meant only those that work. */
function askAboutCage(reading: Reading, count: number, diameter: string): void {
  const half = `${count / 2}x${diameter}`;
  reading.ask(`Em ${quoted(reading.quoting)}, quantas barras ficam embaixo?`, {
    options: ['inferior', 'superior', 'montagem'],
    choices: [
      { label: `${count / 2} embaixo e ${count / 2} em cima`, answer: `${half} embaixo e ${half} em cima` },
      { label: `As ${count} embaixo`, answer: `${count}x${diameter} embaixo` },
    ],
    frame: `{} de ${diameter} embaixo`,
  });
}

function placeInBeam(reading: Reading, bars: string, face: Face, isCage: boolean): void {
  const supports = reading.known('apoios') ?? 'AA';
  const hogs = supports !== 'AA' || (reading.known('vaos') ?? '').includes('+');
  const isCantilever = supports === 'EL' && !reading.known('vaos')?.includes('+');
  if (isCage) return askAboutCage(reading, numberOf(bars), bars.split('x')[1] ?? '');
  if (face === 'top' || (face === undefined && isCantilever)) reading.set(hogs ? 'superior' : 'montagem', bars);
  else reading.set('inferior', bars);
}

function readBars(reading: Reading, bars: string, face: Face): boolean {
  const isTechnical =
    reading.sentence.has('armadura (com|de)? barras|fck|barras .{2,20} barras') || reading.get('fck') !== undefined;
  const isCage = face === undefined && /^[468]x/.test(bars) && !isTechnical && reading.purpose === 'new';
  return reading.defer(() => {
    if (isWhole(reading)) return placeInBeam(reading, bars, face, isCage);
    const isHogging = (reading.known('md') ?? reading.known('mk') ?? '').startsWith('-');
    reading.set(face === undefined || (face === 'top') === isHogging ? 'armadura' : 'compressao', bars);
  });
}

/** A column that brings no load, at some point of a beam of one length, parts it into two spans. */
const INNER_SUPPORT = rule(`(com|e|tem) (pilar|apoio) (intermediario)? ${FROM_AN_END}`, (reading, [place = '']) =>
  reading.defer(() => {
    const [length = 0, ...others] = spansOf(reading, 'vaos');
    const distance = metresOf(place.split(' ')[0] ?? '');
    if (others.length > 0 || distance >= length || reading.get('apoios') !== undefined) {
      reading.ask(`Com ${quoted(reading.quoting)}, quais são os vãos? Escreva-os como 4+3,5.`, {
        options: ['vaos'],
        frame: 'vaos {}',
      });
      return;
    }
    const spans = [distance, length - distance].map(figureText);
    reading.replace('vaos', (holds(place, 'direita') ? spans.toReversed() : spans).join('+'));
  }),
);

const RULES: readonly Rule[] = [
  means(
    '(?<=viga .{0,20})(recebe|com|e|de|em|apoiada em?) (outra viga|viga (secundaria|apoiada|cruzando)|(?<=recebe)viga)',
    'outra-viga',
  ),
  means('outra viga (?=se? apoiada (esse|nela)|chega~ nela|descarrega)', 'outra-viga'),
  means('(?<=viga .{1,20} (com|e|tem))viga (?=em meio (?!embaixo|de apoio)|chega~|a #len)', 'outra-viga'),
  means('(?<=[3-9] (pilares|apoios) ,? (com)?)distancia (de|=)? (?=#list)|^ apoios (esta|ficam) cada', 'vao'),
  means('(apoiada)? (sobre|em|por|entre|em-cima de) <[3-9]> pilares (?!de? #size|de #len)', 'sobre $1 apoios'),
  means('(?<=entre)2 (apoios|apoiada)|(?<=entre 2)apoiada', 'pilares'),
  when(
    ({ sentence }) => sentence.has('engastada') && !sentence.has('balanco|#list|vaos'),
    means(
      'engastada (em|de) 1 (lado|ponta) (?=.* ponta livre)|engastada (?=.{0,6} outra ponta (solta|livre))',
      'em balanco ,',
    ),
    idle('(?<=balanco .{0,8})outra ponta (solta|livre)'),
  ),
  means('outra-viga de <#cm|[2-9][05]> de altura', 'hvigas $1 , outra-viga'),
  means('(?<=pilar)nasce~ (em-cima de|sobre|em) viga', 'nascendo'),
  means('(?<=viga)corrida', 'continua'),
  means('(?<=tem|tenho|com|usar)ferro de <#bar> avancar? ,? <[2-6]> (?=embaixo)', '$2 de $1'),
  means('mais 1 andar', 'outro andar'),
  means('(?<=#len de)grosso', 'largura'),
  means('distancia (?=livre)', 'vao'),
  means('(?<=em-cima (vai|tem)?)(?=tijolo|tijolo-macico|bloco)<.>', 'parede de $1'),
  means('(?<=viga)de (fachada|lado|contorno|(apoio de)? marquise (?=.* torcao)) (?!esquerda|direita)', ''),
  rule(
    'baldrame',
    (reading) => !reading.note('Calculei o baldrame como viga entre apoios, sem contar com o solo sob ele.'),
  ),
  means('(apoiada)? (entre|sobre) 2? (sapata|broca|estaca|bloco)', ''),
  // "12 m com pilares a cada 4"
  ({ sentence }) =>
    sentence.rewrite('<#m> ,? (com|sobre|apoiada em) (pilar~|broca|estaca|sapata|apoio~) cada <#len>', ({ parts }) => {
      const [length = 0, bay = 1] = parts.map(metresOf);
      const count = Number((length / bay).toFixed(3));
      return [2, 3, 4, 5, 6].includes(count) ? new Array<string>(count).fill(figureText(bay)).join('+') : undefined;
    }),
  means('(broca|estaca|sapata|(2|(?<!#)) pilares) cada', 'vao'),
  means('viga|vigas|verga|baldrame', 'peca'),
  means('[2-9] peca (igual|iguais) (?!continua|seguid[ao])', 'peca'),
  ...RUNS_ON,
  ...restingOn('(pilares|pilar) (?!de? #size)'),
  means('(apoiada (em|sobre)|sobre|com|entre) 2? (pilares|pilar) de? <#size> (em (2|cada)? ponta)?', 'pilares:$1'),
  rule('<pilares:~>', (reading, [pair = '']) => reading.offer(['pilares'], pair.slice('pilares:'.length))),
  sets('(embutido|escondid[ao]|dentro|largura) (em|de) parede de (bloco de?)? <#|#cm>', 'b', '$1'),
  idle('(?<=(esconder|embutir|sumir|desaparecer|caber|escondid[ao]|embutido) peca?)(em|dentro de) parede (?!de|com)'),
  ...BEARING_WALLS,
  // An opening is the span, unless it is only told of beside another length.
  means(
    '(?!(?<=^|,)(porta|janela) (tem|e de) (.{1,30} #m|(?<=#m .{1,30})))(portao|porta|janela|abertura) (de (garagem|correr|vidro|aco))?',
    'vao',
  ),
  // A room is only where a beam is, unless the beam carries its slab or a live load.
  ...uses((reading, use) => {
    const isLoaded = reading.sentence.has(use.id === 'forro' ? 'laje' : 'laje|trelicada|macica|sobrecarga|q|uso|de:~');
    if (isLoaded || reading.purpose !== 'new') reading.offer(['uso'], use.id);
  }),
  ...SECTION_RULES,
  when((reading) => !isWhole(reading), AT_A_SUPPORT),
  rule('#size ou (de|precisa de?)? #size', (reading) => reading.note('Entre as seções, procurei a menor que atende.')),
  cornerBars((each, bar) => `${2 * each} ferro de ${bar} embaixo e ${2 * each} ferro de ${bar} em-cima`),
  EITHER_BAR,
  means(
    '[3-9] (ferro de?|de) <#bar> (,|=|total){0,2} <[2-6]> <embaixo|em-cima> (,|e) <[2-6]> <embaixo|em-cima>',
    ', $2 ferro de $1 $3 , $4 ferro de $1 $5',
  ),
  ...STEEL_FORMS,
  means('<barras # #bar> (em-cima e embaixo|embaixo e em-cima) (?!(de|com|=)? barras)', '$1 embaixo , $1 em-cima'),
  rule(
    'barras # #bar embaixo? ,? e? mais barras # #bar (?=,|$|embaixo)',
    askInstead('Quantas barras ficam embaixo, ao todo, e de que bitola?'),
  ),
  ...STIRRUPS,
  spacedBars((reading, bars) => reading.offer(['estribo'], bars)),
  countedBars(readBars),
  bareDiameter((reading, diameter) =>
    askCount(reading, `{} ferros de ${diameter} embaixo`, ['2', '3', '4'], ['inferior', 'armadura']),
  ),
  when(
    isWhole,
    CLEAR_SPAN,
    when(({ whole }) => !whole.has('#force|nasce~|em-cima'), INNER_SUPPORT),
    ...BEAM_LOADS,
    withLength('vao'),
    STOREY_HEIGHT,
    ...SPAN_LISTS,
    ...OVERHANGS,
    ...LINE_SUPPORTS,
  ),
  when((reading) => !isWhole(reading), ...FORCE_RULES, idle('biapoiada|continua|laje')),
];

const SPAN_SLOTS: readonly Slot[] = [
  { name: 'apoio', unit: 'cm', labels: 'apoio apoios', range: [9, 60] },
  {
    name: 'vaos',
    title: 'Vão',
    unit: 'm',
    labels: 'vao l comprimento',
    range: [0.3, 30],
    unnamed: [1, 30],
    bare: [1, 15],
    shape: 'list',
  },
];

/** The width, in cm, that `/viga` gives a support. */
const USUAL_SUPPORT = 20;

function finish(reading: Reading): void {
  finishSizes(reading);
  if (!isWhole(reading)) return finishForces(reading);
  finishLine(reading, 'vaos');
  finishClearSpan(reading, 'vaos', USUAL_SUPPORT);
  finishBeamLoads(reading);
}

export const BEAM: Member = {
  commands: ['viga', 'secao'],
  names:
    'viga|vigas|baldrame|(?<!^ .? p[1-9]~ (?!=).{0,20})secao (?!.{0,4} pilar~|(?<=pilar .{0,12} (nk|nd|#force) .*),? $)',
  pathFor: beamPath,
  rules: RULES,
  slots: (reading) =>
    isWhole(reading)
      ? [...SPAN_SLOTS, ...SIZE_SLOTS, ...LINE_LOAD_SLOTS, ...MATERIAL_SLOTS]
      : [...SIZE_SLOTS, ...FORCE_SLOTS, ...MATERIAL_SLOTS],
  finish,
};
