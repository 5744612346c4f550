/** Loads as people know them: a wall by its block and height, a tank in litres. */
import { BLOCKS } from '../../../core/catalogue/walls.js';
import { inUnit } from '../../../core/units.js';
import { LITRE } from '../../syntax/weight.js';
import { quoted } from '../../syntax/words.js';
import { amountsOf, metresOf, numberOf, valueIn } from '../language/numbers.js';
import { amounts, figureText, idle, IGNORE, means, rule, sets, when, type Reading, type Rule } from '../reading.js';
import { ALSO, AT_MIDSPAN, FROM_AN_END, withDetails } from './details.js';

export interface Wall {
  /** As a wall option takes it; nothing if its height is not known. */
  readonly weight: string | undefined;
  /** In words that read back as the same wall, less its height. */
  readonly described: string;
  /** "meio", "ponta", or a length and the end that it is from. */
  readonly place: string | undefined;
  readonly isDetailed: boolean;
  /** It may stand anywhere on the floor. */
  readonly roams: boolean;
}

const METRES = '([0-5]|[0-5],~|[0-5]m|[1-4][0-9][0-9]cm|[3-9][0-9]cm)';

const NOT_NAMED = '(?!de? carga? (sobrecarga|revestimento|uso) (?!(de|=)? #any))';

const WALL_DETAILS = {
  block: `(${ALSO} (bloco|tijolo))? de? <(ceramico|concreto) estrutural?|tijolo-macico|drywall|gesso|estrutural> (?!c[1-9]~|fck)`,
  unit: `${ALSO} (bloco|tijolo|vedacao) (de? (6|8|9) furo)?`,
  weight: `${ALSO} carga? de? <#line> ${NOT_NAMED}`,
  faceWeight: `${ALSO} carga? de? <#area> ${NOT_NAMED}`,
  density: `${ALSO} (carga especifico|gama)? (de|=)? <#kn/m3|#kg/m3>`,
  size: '<#size>',
  height: `${ALSO} ((altura|pe-direito|h|subindo|sobe) (de|=|e)? <${METRES}>|<${METRES}> de (altura|pe-direito))|<${METRES}> (?!de (vao|comprimento|apoio|balanco)|ferro|de? (lado|ponta|face)) altura?`,
  thickness: `${ALSO} (espessura (de|=)? <#|#cm>|<#|#cm> de espessura)|<9~|1[0-9]|1[0-9]cm|11,5~|2[05]|2[05]cm> (?!de (altura|capa)|ferro) (de largura)?`,
  length: `${ALSO} #len de comprimento`,
  render: `${ALSO} reboco (de? (1|1,5|2|1cm|1,5cm|2cm))? ((de|em) (2|cada) (lado|face))?`,
  place: `,? em? <meio|ponta> (de (vao|peca))?|,? ${FROM_AN_END}|(x|y)? em? (linha|posicao|eixo)? <(x|y) = #len>`,
  roaming: `${ALSO} (sem (posicao|lugar|local) (definid[ao]|cert[ao]|permanente)?|distribuida|(posicao|local) indefinid[ao])`,
  direction: `${ALSO} (direcao)? (cruzando|paralela) ((a|com|de|em) (?!#len|meio))? (vigota|trelica|trilho|nervura)?`,
};

const WALL_DETAILS_APART = {
  place: `${FROM_AN_END}|${AT_MIDSPAN}`,
  // With only a wall on it, a load per metre is the wall's.
  weight: '(?<=so _ .{0,14} , de)<#line> (?=,|$)',
  // No slab or beam is this tall.
  height: '(?<=(,|e) ela? (tem|tera|com))<[1-4]|[1-4],~|[1-4]m> de altura',
};

const BLOCK_IDS: Readonly<Record<string, string>> = {
  'tijolo-macico': 'macico',
  gesso: 'drywall',
  estrutural: 'concreto-estrutural',
};

const USUAL_THICKNESS = 14;

/** People give the block or the finished wall, so "15" is a block of 14 and "25" one of 19. */
function blockThickness(id: string, said: number): number | undefined {
  const sizes = BLOCKS.find((block) => block.id === id)?.sizes.map(({ thickness }) => inUnit(thickness, 'cm')) ?? [];
  return sizes.find((size) => size >= said - 1) ?? (said <= 25 ? sizes.at(-1) : undefined);
}

function wallFrom(reading: Reading, found: Partial<Record<keyof typeof WALL_DETAILS, string>>): Wall {
  const [first, second, third] = amountsOf(found.size ?? '').map(({ value }) => value);
  const isBlockSize = (first ?? 0) >= 9;
  const sizedHeight = third === undefined && (second ?? 9) < 9 ? second : undefined;
  const height = found.height === undefined ? sizedHeight : metresOf(found.height);
  const said = found.thickness === undefined ? (isBlockSize ? first : undefined) : numberOf(found.thickness);
  const id = BLOCK_IDS[found.block ?? ''] ?? found.block?.replace(' ', '-') ?? 'ceramico';
  const thickness = blockThickness(id, said ?? USUAL_THICKNESS) ?? said;
  const wall = { place: found.place, roams: found.roaming !== undefined, isDetailed: Object.keys(found).length > 0 };
  const byWeight = (weight: number): Wall => ({
    ...wall,
    weight: figureText(weight),
    described: `${figureText(weight)}kn/m`,
  });
  if (found.weight !== undefined) return byWeight(valueIn(found.weight, 'kN/m'));
  const density = found.density === undefined ? undefined : valueIn(found.density, 'kN/m³');
  const faceWeight =
    found.faceWeight === undefined ? density && (density * (said ?? 15)) / 100 : valueIn(found.faceWeight, 'kN/m²');
  if (faceWeight !== undefined && height !== undefined) return byWeight(faceWeight * height);
  if (faceWeight !== undefined) return { ...wall, weight: undefined, described: `${figureText(faceWeight)}kn/m2` };
  const block = id === 'drywall' ? 'drywall ' : `${id} ${figureText(thickness ?? USUAL_THICKNESS)}x`;
  if (height !== undefined && id !== 'drywall' && (said === undefined || found.block === undefined)) {
    const label = BLOCKS.find((each) => each.id === id)?.label;
    reading.note(`Tomei a parede como de ${label} de ${figureText(thickness ?? USUAL_THICKNESS)} cm, rebocada.`);
  }
  const described = block.replace(/x$/, '').replace('-', ' ').replace('macico', 'tijolo macico').trim();
  if (height === undefined) return { ...wall, weight: undefined, described };
  return { ...wall, weight: block + figureText(height), described: `${described} altura ${figureText(height)}m` };
}

/** A length that is taken between faces. */
const INSIDE = 'por dentro|face face|face a face|(medida|vao) intern[ao]';

/** Walls that hold a member up, or that are only where it is, weigh nothing on it. */
export const BEARING_WALLS: readonly Rule[] = [
  means('de? parede (para|ate|em)? (outra|parede)', 'vao'),
  rule(
    '(?<=(apoiada|engastada) (so|direto)? (em|sobre) #? (parede|viga~|cinta|canaleta) (de (tijolo|bloco))?|(sobre|entre) #? (parede|viga~|cinta))de <9|1[0-9]|2[0-5]|#cm> (de (largura|espessura))? ((de|em) (2|cada) lado)?',
    (reading, [width = '']) =>
      reading.offer(['apoio'], width) ||
      (reading.get('isClear') === undefined && !reading.sentence.has(`livre|${INSIDE}`)),
  ),
  means(
    '<apoiada|engastada|embutido|fora|avancar> (so|direto)? (em|sobre|de|para|entre) #? parede (de (tijolo|bloco))?',
    '$1',
  ),
  when(
    ({ sentence }) => sentence.has('(vao|#len) livre'),
    sets(
      'parede ((e|sao|tem) de?|(?<=livre , parede)de (?=. (,|$))) <9|1[0-9]|2[0-5]|#cm> (?!de altura)',
      'apoio',
      '$1',
    ),
  ),
  sets(
    '(parede|viga~) de apoio (tem|e|sao|com|de){1,2} <9|1[0-9]|2[0-5]|#cm> (de (largura|espessura))?',
    'apoio',
    '$1',
  ),
  means('parede (em meio (apoiada|embaixo|de apoio)|(apoiada|embaixo|de apoio) em meio)', 'apoio em meio'),
  idle('parede (embaixo|de apoio) (?!de #any)'),
  idle('(sobre|entre|em-cima de|face de) #? parede (de (tijolo|bloco))?'),
  rule(
    '(sem|tirar|nenhuma|nao (vai|tem|ter|leva|tera|havera|ha|existe~|possui|recebe|nenhuma){1,3}) parede (em-cima)?',
    (reading) => {
      const walls = ['parede', 'paralela', 'divisorias'].filter((name) => reading.takes(name));
      return walls.every((name) => reading.set(name, reading.takes('andares') ? '0' : 'auto'));
    },
  ),
];

/** Each wall of the sentence, for the member to place. */
export const walls = (phrase: string, place: (reading: Reading, wall: Wall) => void): Rule[] => [
  // A wall that is spoken of again is the same wall.
  idle('(?<=parede .{1,30})(sob|embaixo de|de|esse|por causa de|aguenta) parede (?!de|com|#any)'),
  means('(?<!(parede|bloco|tijolo) .{0,2})drywall', 'parede drywall'),
  means(`(?<!a)<#line|#m> de <${phrase}>`, '$2 de $1'),
  withDetails(phrase, WALL_DETAILS, (reading, found) => place(reading, wallFrom(reading, found)), WALL_DETAILS_APART),
];

export function askWallHeight(reading: Reading, wall: Wall, heights: readonly string[], where = ''): void {
  reading.ask(`Que altura tem ${quoted(reading.quoting)}?`, {
    options: ['parede', 'paralela', 'divisorias', 'corrimao'],
    choices: [...amounts('m', ...heights), IGNORE],
    frame: `parede ${wall.described} altura {} ${where}`,
  });
}

/** Once the walls have had it, it is nothing to a slab or a beam. */
export const STOREY_HEIGHT: Rule = idle('pe-direito (de|=|e)? #len|#len de pe-direito');

export const STOREY_HEIGHTS = ['2,6', '2,8', '3'];

/** Things that weigh too much for a floor's live load to cover. */
export const HEAVY_THING =
  '(caixa|banheira|cofre|maquina~|equipamento|churrasqueira|aquario|piano|motor|gerador|elevador|talha|forno|' +
  'floreira|jardineira|sinuca|letreiro|antena|estatua|chafariz|cascata|compressor|caldeira|silo|lareira|estante|arquibancada|prensa|torno|tanque|cisterna|container|conteiner|transformador|chiller|condensadora|palete|pallet)';

/** Tanks as forces, so that each member places them as it does any other. */
export const TANKS: readonly Rule[] = [
  means('caixa (de|com|para)? <[1-9]~00|250|310|750> (?!de)', 'caixa de $1litro'),
  means('<#litro> de agua', '$1'),
  means('(?<=peca (de|para))caixa (?=#size .* #litro)', ''),
  (reading) =>
    reading.sentence.rewrite(`<[2-4]>? <${HEAVY_THING}>? (de|com|para)? <#litro|(?<=caixa de)#m3> cada?`, (match) => {
      const [count = '', thing = '', volume = ''] = match.parts;
      const litres = numberOf(volume) * (volume.endsWith('m3') ? 1000 : 1) * Number(count || 1);
      reading.note(`${figureText(litres)} litros de água pesam ${figureText(litres * LITRE)} kN.`);
      return `${thing} concentrada ${figureText(litres * LITRE)}kn`;
    }),
  means('talha (de|com|para|que|carga|aguenta){0,3} <#force>', 'concentrada sobrecarga $1'),
  (reading) => {
    if (reading.sentence.has('caixa .{0,3} #force (?<!concentrada .)'))
      reading.note('Tomei o peso dado como o da caixa cheia.');
  },
  means(`${HEAVY_THING} (de|com|que|carga|cheia|concentrada|permanente|vai){0,4} <#force>`, 'concentrada $1'),
];
