/** What only slabs of joists or ribs are said to have: H12, 12+4, TR8, a filler, added bars, a mesh. */
import { MESHES } from '../../../core/catalogue/meshes.js';
import { inUnit } from '../../../core/units.js';
import { quoted } from '../../syntax/words.js';
import { numberOf } from '../language/numbers.js';
import { cannot, idle, IGNORE, means, rule, sets, type Reading, type Rule } from '../reading.js';

const USUAL_TOPPING = 4;

/** No whole slab is this shallow: the trade's H8 is a filler of 8 under its topping. */
const DEEPEST_NAMED_BY_FILLER = 8;

/** No filler is this shallow. */
const DEEPEST_TOPPING = 6;

const TOPPING = 'capa (de|=)? <#len>|<#len> de capa';

const WHOLE_DEPTH = '([7-9]|[1-4][0-9]|[7-9]cm|[1-4][0-9]cm)';

function readTruss(reading: Reading, [code = '']: readonly string[]): boolean {
  const name = `TR${Number(code)}`;
  if (code.length > 2) return reading.set('trelica', name);
  const trusses = reading.command.options['trelica']?.suggestions ?? [];
  const lightest = trusses.find((truss) => truss.slice(0, -3) === name);
  if (lightest === undefined) return false;
  reading.note(`Das treliças de ${Number(code)} cm, tomei a mais leve, ${lightest}.`);
  return reading.set('trelica', lightest);
}

/** "Isopor de 12" may be the block, or the whole slab. */
function readFillerDepth(reading: Reading, [mark = '', depth = '']: readonly string[]): boolean {
  const height = numberOf(depth);
  const hasTopping = reading.sentence.has(TOPPING);
  const hasWhole = reading.sentence.has('(#|#cm) de altura total|altura total de? (#|#cm)');
  const isSurelyFiller = height <= DEEPEST_NAMED_BY_FILLER || (mark === '' && (hasTopping || hasWhole));
  if (isSurelyFiller || reading.get('h') !== undefined) return reading.set('filler', height);
  if (mark === 'h' && !hasTopping) {
    return reading.set('h', height) && reading.note(`Tomei H${height} como a altura total, com a capa.`);
  }
  const [topping = USUAL_TOPPING] = reading.sentence.findAll(TOPPING).map(({ parts }) => numberOf(parts.join('')));
  return reading.ask(`Em ${quoted(reading.quoting)}, os ${height} cm são só da peça ou da laje pronta?`, {
    options: ['h'],
    choices: [
      { label: `Só da peça: ${height}+${topping}`, answer: `h:${height + topping} capa:${topping}` },
      { label: `Da laje pronta: H${height}`, answer: `h:${height}` },
    ],
  });
}

function readMeshByWire(reading: Reading, [grid = '', wire = '']: readonly string[]): boolean {
  const alike = MESHES.filter((mesh) => inUnit(mesh.spacing, 'cm') === numberOf(grid));
  const mesh = wire === '' ? alike[0] : alike.find((each) => inUnit(each.wire, 'mm') === numberOf(wire));
  if (!mesh || !reading.offer(['tela'], mesh.name)) return false;
  return reading.note(`Tomei ${quoted(reading.quoting)} como tela ${mesh.name}.`);
}

export const chooseDepth = (reading: Reading): true =>
  reading.note(`Em vez de escolher entre ${quoted(reading.quoting)}, procurei a menor altura que atende.`);

export const RIB_RULES: readonly Rule[] = [
  means('<[3-8]|[3-8]cm> de concreto (em-cima|sobre|de cobertura)', ', capa $1 ,'),
  means('(?<=,)<[7-9]|[12][0-9]> (e|sao) (de|em)? <eps|lajota> (?=,|$)', '$2 de $1'),
  means('(?<=entre h #)e (?=h? #)', 'ou'),
  means(
    '(?<!h|lt|beta|tr|altura de?|espessura de?)<[7-9]|[1-3][0-9]|[7-9]cm|[1-3][0-9]cm> de <eps|lajota|enchimento>',
    ', $2 de $1',
  ),
  means(
    '(?<=(eps|lajota) de? (#|#cm))(e|com|mais|em-cima dela (vao|vai)?){1,3} <[3-6]|[3-6]cm> (de concreto|em-cima)',
    ', capa $1',
  ),
  means('(lt|beta|(?<=peca)b) <#|#list>', 'h $1'),
  rule(
    `h ${WHOLE_DEPTH} (,|ou) (ou|de|precisa|ser|tem que|vou|usar|laje|peca){0,3} h? ${WHOLE_DEPTH} (ou h? #)?`,
    chooseDepth,
  ),
  rule('h? (?<!(vao|vaos) de?)<#list>', (reading, [sum = '']) => {
    const [filler = 0, topping = 0] = sum.split('+').map(numberOf);
    return (
      /^\d\d?(?:cm)?\+[3-8](?:cm)?$/.test(sum) &&
      filler >= 7 &&
      reading.set('h', filler + topping) &&
      reading.set('capa', topping)
    );
  }),
  rule(
    '(trelica (de|tipo)?)? (tr|tb|tg) <#> (l|m|r)?|trelica de? <[0-9][0-9][0-9][0-9]~>',
    (reading, [named = '', long = '']) => readTruss(reading, [named || long]),
  ),
  rule('trelica de? <8|8cm>', (reading) => readTruss(reading, ['8'])),
  rule('(?<!peca de?)trelica de? <12|16|20|25|12cm|16cm|20cm|25cm> (de altura)?', (reading, [depth = '']) => {
    const height = numberOf(depth);
    if (reading.sentence.has('h #')) return readTruss(reading, [String(height)]);
    return reading.ask(`Em ${quoted(reading.quoting)}, os ${height} cm são da treliça ou da laje pronta?`, {
      options: ['h', 'trelica'],
      choices: [
        { label: `Da treliça: TR${height}`, answer: `TR${height}` },
        { label: `Da laje pronta: H${height}`, answer: `h:${height}` },
      ],
    });
  }),
  rule(`(?<!(eps|lajota|enchimento|cubeta) de?)h <${WHOLE_DEPTH}>`, (reading, [depth = '']) =>
    reading.set(numberOf(depth) <= DEEPEST_NAMED_BY_FILLER ? 'filler' : 'h', numberOf(depth)),
  ),
  means(`(?<=peca de?)<eps|lajota> (de|com)? <h>? <${WHOLE_DEPTH}>`, '$1 , $2 $3'),
  rule(
    `(?<=eps|lajota|enchimento|cubeta)de? <h>? <${WHOLE_DEPTH}> (de altura)? (?!de (vao|capa|espessura|comprimento))`,
    readFillerDepth,
  ),
  sets('(?<=cubeta|forma)de? <[5-9][0-9]|[5-9][0-9]cm>', 'intereixo', '$1'),
  sets('eps', 'enchimento', 'eps'),
  sets('lajota|bloco? ceramico|(?<=com|de)tijolo', 'enchimento', 'ceramica'),
  sets('cubeta|sem enchimento|forma (removivel|reaproveitavel)', 'enchimento', 'nenhum'),
  rule('(vigota|trelica|peca) dupla', cannot('Só calculo vigotas duplas debaixo de uma parede.')),
  sets('protendida', 'vigota', 'protendida'),
  sets('(so|somente|apenas) com? trelica|(sem|nada de|nenhum) (ferro|armadura|aco)? adicional', 'adicional', '0'),
  sets('(malha de?)? q <61|75|92|113|138|159|196|246|283|335|396|503>', 'tela', 'Q$1'),
  rule('malha de? <10x10~|15x15~|20x20~> ((de|com)? (fio|ferro)? de? <3,4~|3,8~|4,2~|5mm|6mm>)?', readMeshByWire),
  means('por nervura (?=altura|h|espessura)', ','),
  means('(?<=nervura .{0,4})cada (?=#len)|(espacamento|distancia) (de|entre) (vigota|nervura)', 'intereixo'),
  means('(?<=vigota)cada', 'intereixo'),
  idle('(?<=_)(de|com) enchimento'),
];

/** A filler's depth is known only with the topping over it. */
export function finishDepth(reading: Reading): void {
  if (reading.takes('trelica') && numberOf(reading.get('h') ?? '') <= DEEPEST_TOPPING)
    reading.set('capa', reading.pull('h') ?? '');
  const isTooShallow =
    reading.takes('trelica') &&
    reading.command.variant !== 'nervurada' &&
    numberOf(reading.get('h') ?? '99') <= DEEPEST_NAMED_BY_FILLER;
  const filler = isTooShallow ? reading.pullNumber('h') : reading.pullNumber('filler');
  if (filler === undefined) return;
  const whole = reading.get('h');
  if (whole !== undefined) {
    const topping = numberOf(whole) - filler;
    if (reading.get('capa') !== undefined && topping === numberOf(reading.get('capa') ?? '')) return;
    if (topping >= 3 && topping <= 8) reading.set('capa', topping);
    else
      reading.ask(`Não sei como ${quoted(reading.quoting)} cabe numa laje de ${whole} cm.`, {
        options: ['h', 'capa'],
        choices: [IGNORE],
      });
    return;
  }
  const topping = numberOf(reading.get('capa') ?? String(USUAL_TOPPING));
  reading.set('h', filler + topping);
  reading.note(`Tomei os ${filler} cm como o enchimento: com a capa, são ${filler + topping} cm.`);
}
