/** What people ask for that Prumo does not do, each with the nearest thing that it does. A new command takes its row out. */

import { all, no } from './look-ups/question-words.js';

export interface Uncovered {
  readonly phrase: string;
  /** Goes after "O Prumo não". */
  readonly what: string;
  /** Goes after "O mais próximo:". */
  readonly nearest: string;
  readonly button: readonly [label: string, command: string];
  /** Beside a member with all its data, it is only chatter. */
  readonly isOftenAnAside?: boolean;
}

type Nearest = Pick<Uncovered, 'nearest' | 'button'>;

const BEAM: Nearest = { nearest: 'uma viga de concreto armado para o mesmo vão.', button: ['Calcular viga', '/viga'] };
const COLUMN: Nearest = { nearest: 'um pilar retangular de concreto armado.', button: ['Calcular pilar', '/pilar'] };
const SLAB: Nearest = {
  nearest: 'a laje em si, com altura, aço e volume de concreto.',
  button: ['Calcular laje', '/laje'],
};
const STAIR: Nearest = {
  nearest: 'uma escada de concreto reta, em L ou em U.',
  button: ['Calcular escada', '/escada'],
};
const HOUSE: Nearest = {
  nearest: 'as lajes, as vigas, os pilares e as fundações de uma casa de concreto armado.',
  button: ['Calcular a casa', '/pavimento'],
};
const WALLS: Nearest = { nearest: 'o peso de cada tipo de parede.', button: ['Peso das paredes', '/cargas paredes'] };
const STRIKING: Nearest = {
  nearest: 'os prazos de costume para a desforma.',
  button: ['Prazos de desforma', '/norma desforma'],
};

const RETAINING_WALLS = {
  what: 'calcula muros de arrimo',
  ...BEAM,
  nearest: 'vigas, pilares e lajes de edifícios, que não servem para conter terra.',
};
const FLAT_SLABS = {
  what: 'calcula vigas protendidas, nem lajes lisas ou alveolares',
  ...SLAB,
  nearest: 'lajes sobre vigas: treliçada, trilho, maciça, nervurada ou steel deck.',
};

const OTHER_MATERIAL = '(de|em)? (metalic~|madeira|eucalipto|aco (?!ca|#)|ferro (?!de? #)|perfil|w|i|metalon|tubo)';

const WINDING = 'caracol|helicoidal|espiral';

/** What is to be replaced by concrete is not what is asked about. */
const NOT_REPLACED = '(?<!(vez|lugar|inves) de)';
const NOT_BY_CONCRETE = '(?!(para|por) (outr[ao])? (de|em)? concreto~)';

/** Said on its own, away from any noun, a quality is the member's: "de madeira, a viga", "quero ele redondo". */
const onItsOwn = (quality: string): string =>
  `(?<=^|,|fazer|ser|ela|ele|quero)(?<!(nao|sem|telhado|cobertura|forro|piso|forma|portao) .{0,2})(de|em)? (${quality}) (?=,|$)`;

/** Things that are named as a member is. Where a sentence names several, the one that it is about decides. */
export const UNCOVERED_MEMBERS: readonly Uncovered[] = [
  {
    phrase: '(laje (de|tipo)?)? radier|tubulao|sapata associada|estaca (raiz|franki|mega|metalic~|de madeira)',
    what: 'calcula esse tipo de fundação',
    nearest: 'sapatas isoladas, corridas e de divisa, estacas de concreto e os seus blocos.',
    button: ['Calcular sapata', '/sapata'],
  },
  {
    phrase: 'muro de? (arrimo|contencao)|arrimo|contencao|cortina',
    ...RETAINING_WALLS,
  },
  {
    phrase: '(?<!(em-cima|atras|perto|longe|lado) de|junto a?|encostad[ao] em|ate|pul~)muro',
    what: 'calcula muros, em que manda o vento',
    ...COLUMN,
  },
  { phrase: 'verga|contraverga|cinta|canaleta', what: 'calcula vergas nem cintas', ...BEAM },
  {
    phrase: `${NOT_REPLACED}(viga|vigas|terca) ${OTHER_MATERIAL} ${NOT_BY_CONCRETE}|perfil (w|i|u|metalic~)|^ madeira (?!de (forma|lado|fundo))|${NOT_REPLACED}(deck|escada|laje|assoalho) de madeira ${NOT_BY_CONCRETE}|barrote|massaranduba|macaranduba|${NOT_REPLACED}viga~ .{0,3} (?<!telhado|forro|piso|forma)de madeira ${NOT_BY_CONCRETE}|trelica de (metalon|madeira|tubo|perfil)|metalon|caibro|tesoura|terca|pergolado`,
    what: 'calcula peças de aço nem de madeira',
    ...BEAM,
  },
  { phrase: `(pilar|pilares) ${OTHER_MATERIAL}`, what: 'calcula pilares de aço nem de madeira', ...COLUMN },
  {
    phrase:
      '(pilar|pilares) (.{0,4}|.{5,12} (e|,|secao)) (redond~|circular|cilindric~)|(pilar|pilares) de #len de diametro',
    what: 'calcula pilares redondos',
    ...COLUMN,
  },
  {
    phrase: 'viga protendida|laje (alveolar|lisa|cogumelo|plana|macica protendida|nervurada protendida)',
    ...FLAT_SLABS,
  },
  {
    phrase: `${NOT_REPLACED}escada .{0,3} (${WINDING}|curva|circular|flutuante|plissada|cascata|autoportante|espinha|metalic~|madeira|leque|viga meio) ${NOT_BY_CONCRETE}|escada .{0,4} degrau (engastada|em balanco)`,
    what: 'calcula esse tipo de escada',
    ...STAIR,
  },
  {
    phrase:
      '(estrutura|galpao|mezanino|cobertura|telhado) (de|em)? (metalic~|madeira)|steel frame|wood frame|parede estrutural',
    what: 'calcula estruturas de aço, de madeira nem de alvenaria estrutural',
    ...HOUSE,
  },
  {
    phrase:
      '(piscina|caixa|cisterna) (de|em) (concreto|concreto-armado|parede)|(parede|fundo|ferro|armadura) de (piscina|cisterna)|(armadura|calcular|fazer|construir) piscina (?!.{0,3} (em-cima|sobre|em laje))|piscina enterrada|fossa|ponte|pontilhao|bueiro|silo|piso industrial|(?<!de|ate|em|sobre|em-cima de)calcada',
    what: 'calcula reservatórios, pontes nem pisos sobre o solo',
    ...SLAB,
  },
];

/** Subjects that are asked about whatever member they mention. */
export const UNCOVERED_TOPICS: readonly Uncovered[] = [
  {
    phrase: all(
      'viga~|pilar~|escada',
      onItsOwn('madeira|eucalipto|metalic~|perfil~ (metalic~|de aco)?'),
      no('concreto~|deck'),
    ),
    what: 'calcula peças de aço nem de madeira',
    ...BEAM,
  },
  {
    phrase: all('pilar~', onItsOwn('redond~|circular'), no('laje|viga~|estaca|broca|sapata')),
    what: 'calcula pilares redondos',
    ...COLUMN,
  },
  { phrase: all('escada', onItsOwn(WINDING)), what: 'calcula esse tipo de escada', ...STAIR },
  { phrase: all('laje', 'sem viga~', '(direto|so|apoiada) (em|sobre) #? pilar~'), ...FLAT_SLABS },
  { phrase: all('(conter|aguenta|escora) (barranco|terra|aterro|encosta)', no('laje|viga~')), ...RETAINING_WALLS },
  {
    phrase: 'traco|(quanto|qual) (?!carga).{0,3} (saco|lata|carrinho|areia|cimento|brita|pedra|agua)',
    what: 'dá traços nem quantidades de cimento, areia e brita',
    ...SLAB,
  },
  {
    phrase: 'betoneira|aditivo|slump|molhar|aguar|cura|curar|choveu|chovendo|(concretar|bater) .{0,3} chuva',
    what: 'orienta a concretagem nem a cura',
    isOftenAnAside: true,
    ...STRIKING,
  },
  {
    phrase:
      'impermeabilizar|impermeabilizante|veda|vedar|impermeabilizacao ou|(como|qual) .{0,3} impermeabilizacao (?!.{0,6} #any)|impermeabilizacao (asfaltica|liquida) (?!.{0,6} #any)',
    what: 'trata de impermeabilização',
    ...SLAB,
  },
  {
    phrase:
      'quanto caixa de (piso|porcelanato)|quanto (milheiro de)? (tijolo|bloco) (?!.{0,6} (laje|vigota))|quanto .{0,3} (argamassa|massa|tinta|telhado|porcelanato|reboco)',
    what: 'conta tijolos nem acabamentos',
    ...WALLS,
  },
  {
    phrase:
      '(nada de|nao e? de) concreto (?=,|$|e)|(tod[ao]|feit[ao]|e|,) (de|em) (metalon|madeira|peroba|eucalipto) (?=,|$)',
    what: 'calcula peças de aço nem de madeira',
    ...BEAM,
  },
  { phrase: 'empuxo (ativo|passivo|de terra|de solo)|rankine|talude', what: 'calcula empuxos nem taludes', ...HOUSE },
  { phrase: 'pos tra~|cordoalha|perda de protendida', what: 'calcula peças pós-tracionadas', ...BEAM },
  { phrase: 'ponte (?!rolante)|viaduto|trem tipo', what: 'calcula pontes nem cargas móveis', ...BEAM },
  { phrase: '(calcular|qual|quanto) .{0,2} recalque', what: 'calcula recalques', ...HOUSE },
  { phrase: 'sismo|sismic~|terremoto|trrf|situacao de incendio', what: 'verifica sismo nem incêndio', ...HOUSE },
  {
    phrase:
      'mao de obra|(quanto|qual) .{0,2} (cobra~|diaria)|cobra~ .{0,4} quanto|art|alvara|(faz~|emit~|precisa de|quero|custo) .{0,1} laudo|assin[ae]~|prefeitura',
    what: 'trata de mão de obra, ART nem laudos',
    isOftenAnAside: true,
    ...HOUSE,
  },
  {
    phrase:
      'vazao|chuveiro|btu~|lampada|tomada|disjuntor|eletric[ao]|fiacao|hidraulic[ao]|(?<!(cano|tubo) de)esgoto|(qual|que) (diametro|medida|ferro)? de? (cano|tubo) (?!.* (laje|viga|pilar))|pintar|pintura|(caimento|inclinacao) .{0,2} telhado|(qual|que|melhor) telhado',
    what: 'trata de instalações, telhados nem acabamentos',
    isOftenAnAside: true,
    ...HOUSE,
  },
];
