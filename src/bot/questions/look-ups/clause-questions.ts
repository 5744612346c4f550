/**
 * The questions that /norma answers. Each is a topic and a kind of question, in any order: "estribo" with a limit, props
 * with a time. Where a sentence has the words of several, a part comes before its member, and a measure before both.
 */
import { LITRE } from '../../syntax/weight.js';
import {
  A_MEMBER,
  all,
  ALLOWS,
  HOW_LONG,
  HOW_MUCH,
  IS_IT_FINE,
  LEAST,
  LIMIT,
  MOST,
  no,
  RULED,
  THE_STANDARD,
} from './question-words.js';
import { numberOf } from '../language/numbers.js';
import type { Sentence } from '../language/sentence.js';
import { MATERIAL_SLOTS } from '../members/materials.js';
import { figureText, idle, rule, sets, when, type Reading, type Rule } from '../reading.js';
import type { LookUp } from './site-checks.js';
import type { Slot } from '../slots.js';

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

const clause = (
  topic: string,
  ways: readonly string[],
  rules: readonly Rule[] = [],
  slots: readonly Slot[] = [],
): LookUp => ({
  phrase: ways.join('|'),
  command: `/norma ${topic}`,
  rules,
  slots: [...slots, ...MATERIAL_SLOTS],
});

function tellWaterWeight(reading: Reading, [litres = '']: readonly string[]): true {
  const volume = numberOf(litres);
  return reading.note(
    `${figureText(volume)} litros de água pesam ${figureText(volume * LITRE)} kN, ou ${figureText(volume)} kg, fora a caixa.`,
  );
}

/** A figure that the person offers for the answer, and that the reply lets them check. */
const guessed = (figure: string): Rule => idle(`(?<!(vao|altura|h|ferro) de?)(${figure}) (?!de (vao|altura))`);

const FORMWORK = 'escora|escorada|(?<!qual|que|de|esse|outra|mesm[ao]|melhor)forma|(de|qual) forma de|tabua|caixaria';
const TAKES_OFF = 'tirar|tirei|tirou|tiraram|soltar|solto|derrubar|devolver|liberar|desmont~';
const STEEL = 'ferro|armadura|estribo|aco';
const GAP = 'espacamento|distancia|folga|afast~|cada quanto|quanto em quanto|comodo (minimo|livre|entre)';
const SLAB = 'laje|macica|marquise|sacada';
const THICKNESS = 'espessura|altura|h|cm|#cm|fin[ao]|gross[ao]';
const SHARE = 'taxa|porcent~|percent~|por 100|%|ro|rho';
const SAGS =
  '(?<!sem)(flecha|contraflecha|deslocamento|deformacao)|fletir|flechar|deformar|ceder|selar|envergar|(?<=pode)(baixar|descer)';
const STEP = 'degrau|espelho|pisada';
const A_LOAD = 'sobrecarga|carga|kg|kn';

export const STRIKING = clause(
  'desforma',
  [
    'desform~|descimbr~|desescor~',
    `(${TAKES_OFF}|deixar|deixo|fica~) .{0,3} escora|(${TAKES_OFF}) .{0,3} (forma|tabua)`,
    all(FORMWORK, TAKES_OFF, `${HOW_LONG}|pode|ja|#dia`),
    all(FORMWORK, HOW_LONG, 'dia|semana|tempo|prazo|ate quando|avancar|saem'),
    all('fundo|lado|embaixo|madeira', TAKES_OFF, HOW_LONG),
    all('pisar|andar em-cima|curar|secar|cura|subir parede', HOW_LONG),
    '(pisar|andar|subir|colocar carga) .{0,6} (depois de|apos) .{0,2} (concret~|bat~|dia)|quando pode (andar|subir)',
  ],
  [
    idle('#dia|#semana'),
    when(
      ({ sentence }) => sentence.has('bati|bate[mu]~|concretei|concretamo|concretou|enchi|enchemo'),
      idle('#size|#m|# (?=viga~|pilar~|laje)'),
    ),
  ],
);

/** What is asked of a detail, whichever member it is in. */
const DETAILS: readonly LookUp[] = [
  clause('cobrimento', [
    'cobrimento (?!(de|=)? #len (?!ou))|espacador|pastilha',
    all(
      STEEL,
      '(de|e|ate|para) (face|forma|superficie|lado de fora)|distancia de lado',
      `${GAP}|longe|quanto (cm|mm|de concreto)`,
    ),
    all(
      STEEL,
      'cobr[aei]|cobrir|cobrindo|cobertura|proteg~|protecao|envolv~|escond~|sob|em (volta|redor)|por fora|dentro de concreto',
      '(quanto|espessura|camada) .{0,3} concreto|de concreto .{0,5} quanto',
    ),
  ]),
  clause(
    'cobrimento',
    [all('cobrimento', `${THE_STANDARD}|${LEAST}|pode ,? $`)],
    [idle('(?<=cobrimento de?)#len|#len (?=de cobrimento)')],
  ),
  clause('esbeltez', ['esbelt~'], [], [...SECTION, HEIGHT]),
  {
    phrase: all('x / d|linha neutra|ductilidade', `${LIMIT}|${THE_STANDARD}`),
    command: '/explicar ductilidade',
    rules: [idle('#mpa|c[2-9]~|0,45')],
  },
  clause(
    'estribo',
    [all('estribo', `${RULED}|${GAP}|passa|vale`, no('(quero|queria|precisa) calcular'))],
    [idle(`#bar|cada #len (?<=(${THE_STANDARD}) .{0,12})|cada #len (?=.* (${THE_STANDARD}))|#len (?=entre)`)],
  ),
  clause(
    'espacamento',
    [
      '(espacamento|distancia) .{0,5} (ferro|armadura|malha)|espacamento (maximo|minimo)',
      all('ferro|armadura', `${GAP}|entre ferro|ferro .{0,2} (para|e|de) (outr[ao]|vizinha)`, RULED),
      all('entre ferro', 'quanto (cm|de (comodo|distancia|folga))'),
    ],
    [idle('#len (?=entre|de (espacamento|distancia))')],
    [DEPTH],
  ),
  clause(
    'armadura',
    [
      all(SHARE, `${STEEL}|flexao|taxa (minimo|maximo)`, LIMIT),
      all('(armadura|as|aco) (minimo|maximo)|(minimo|maximo|limite) de (armadura|aco)', no('diametro|mm|fin[ao]')),
    ],
    [guessed('#%')],
  ),
  clause(
    'capa',
    [
      all('capa|nervura|mesa', `${LEAST}|${THE_STANDARD}`),
      all(
        'concreto',
        '(em-cima|sobre) de? (eps|lajota|vigota)',
        `${LEAST}|${THE_STANDARD}|quanto (cm|de concreto)|espessura`,
      ),
      all('[2-5]cm de capa', IS_IT_FINE, no('h #|eps|lajota')),
      '(qual|quanto) .{0,3} capa|de capa .{0,5} quanto|capa .{0,3} pode (ser|ter)',
    ],
    [idle('[2-5]cm|(?<=capa .{0,6})[2-5]')],
  ),
  clause(
    'flecha',
    [
      all(SAGS, `limite|admissivel|aceitavel|${THE_STANDARD}|${ALLOWS}`, no('(nao pode|sem) .{0,2} contraflecha')),
      // Of a slab of a given type, the largest deflection is its own.
      all(SAGS, LIMIT, no('trelicada|pre-moldada|macica|nervurada|trilho|deck|h #')),
      all('l / (250|350|500)', LIMIT),
    ],
    [idle('l / #|(#cm|#mm) (?=de flecha)|(?<=flecha de)(#cm|#mm)')],
    [SPAN],
  ),
  clause(
    'fissura',
    [
      'wk',
      all('abertura .{0,2} fissura~', `${RULED}|${HOW_MUCH}|caa`),
      all('fissura~', `${LIMIT}|${ALLOWS}`, `${THE_STANDARD}|caa|classe`),
      'limite de fissura~',
    ],
    [guessed('0,[1-4]mm|0,[1-4]')],
  ),
  clause(
    'degrau',
    [
      'blondel',
      all(
        STEP,
        `${LIMIT}|${THE_STANDARD}|ideal|confort~|padrao|cert[ao]|corret[ao]|recomend~|(altura|medida|largura) bo[am]`,
        no('quanto degrau|escada com'),
      ),
      all(STEP, `${HOW_MUCH}|${IS_IT_FINE}|^ (altura|medida|largura) de`, no('quanto (degrau|espelho)|(?<!em)escada')),
    ],
    [idle('1[5-9]cm|2[0-2]cm|1[5-9],5cm|(2[3-9]|3[0-2])cm (?=de pisada)')],
  ),
  clause(
    'coeficientes',
    [
      all(
        'coeficiente~|fator~',
        'seguranca|major~|minor~|pondera~|divid~|multiplic~|reduz~',
        `${HOW_MUCH}|${THE_STANDARD}`,
      ),
      all('gama ([fcs]|com)|coeficiente de (concreto|aco|carga)', `${HOW_MUCH}|ou`),
      all('por quanto', 'multiplic~|major~|divid~|minor~'),
    ],
    [idle('[23] (?=ou|coeficiente~)|1,4|1,15')],
  ),
];

/** What materials weigh, and how strong they must be. */
const MATERIALS: readonly LookUp[] = [
  clause(
    'peso',
    [
      'carga especifico|densidade|peso-proprio .{0,3} macica',
      all('m3|1m3', 'carga|kg|tf|kn', no('quanto m3')),
      'quanto carga .{0,3} (concreto|concreto-armado|laje macica|laje de concreto)',
      all('concreto|concreto-armado|macica', 'carga quanto', no('parede|bloco|ferro|aguenta')),
    ],
    [idle('1m3|1m2'), guessed('2[45]00kg|2[45]00kg/m3|2[45]kn/m3')],
    [DEPTH],
  ),
  clause(
    'peso',
    [
      all(
        'caixa|#litro|agua',
        'quanto (carga|kg|kn|tf)|(carga|kg|kn|tf) .{0,2} quanto|(qual|^) carga',
        no(`${A_MEMBER}|aguenta|mais|colocar|com caixa`),
      ),
    ],
    [rule('<#litro|(?<=caixa de)[1-9]~00>', tellWaterWeight)],
  ),
  clause(
    'concreto',
    [
      all(
        'fck|mpa|#mpa|(classe|resistencia) .? de concreto',
        `${LEAST}|${THE_STANDARD}`,
        no('espessura|secao|largura'),
      ),
      `concreto (${LEAST})|(${LEAST}) (de|e)? concreto (?!.{0,2} (cm|espessura))|(qual|que) (fck|concreto|classe de concreto)`,
      all('concreto', 'caa|classe|praia|mar', 'quanto mpa|concreto de quanto'),
      all('ecs|eci|modulo|fct~|fcd|resistencia tracao', `${HOW_MUCH}|calcular|c[2-9]~|fck`),
    ],
    [idle('1[0-9]mpa|(?<=fck|concreto de)1[0-9]')],
  ),
];

/** The least sizes of members. */
const SIZES: readonly LookUp[] = [
  clause('vao', [
    '(distancia|espacamento|comodo|vao|quanto m) .{0,5} (entre pilar~|pilar para outr~|de pilar~)',
    all('pilar~', 'cada quanto m|quanto em quanto m|pilar~ cada quanto|pilar (para|a|ate) outr[ao]', no(STEEL)),
  ]),
  clause(
    'pilar',
    [
      all('pilar~', LEAST, no(`${SLAB}|viga~`)),
      `(${LEAST}) .{0,6} pilar~|pilar~ .{0,6} (${LEAST})`,
      'ferro .{0,5} (em|de|para) pilar~|pilar~ .{0,6} ferro .{0,4} (pode|passa)',
    ],
    [idle('#bar|(menos|menor|fin[ao]|estreit[ao]) (de|que) #len'), guessed('#cm2')],
  ),
  clause(
    'pilar',
    [
      'pilar~ .{0,3} (#size|#cm|#)(?<=[7-9]x~|1[0-3]x~|[7-9]cm|1[0-3]cm|1[0-3]|9)',
      all('pilar~', '[7-9]cm|1[0-9]cm|(9|1[0-9]) de (largura|lado)', `${THE_STANDARD}|${ALLOWS}`),
    ],
    [idle('ferro de? #bar|#mm'), sets('<#cm|9|1[0-3]>', 'b', '$1')],
    SECTION,
  ),
  clause(
    'pilar',
    [all('pilar~', 'gama n|coeficiente (adicional|mais|de majoracao)')],
    [sets('<1[2-8]cm|1[2-8]>', 'b', '$1')],
    SECTION,
  ),
  clause(
    'viga',
    [
      `(${LEAST}) .{0,6} viga|viga .{0,6} (${LEAST})|viga pode (ter|ser)|pode (fazer|usar) viga (de|com) #len`,
      all('viga~', 'largura|bw|estreit~|fin[ao]|[7-9]cm|1[0-2]cm', `${LEAST}|${THE_STANDARD}|${ALLOWS}`),
    ],
    [idle('(#cm|[7-9]|1[0-2]) (de largura)?')],
  ),
  clause(
    'espessura',
    [
      all(SLAB, LEAST, no(A_LOAD)),
      all(SLAB, THICKNESS, `${LEAST}|${THE_STANDARD}`, no(`(${A_LOAD}) (${LEAST})|${MOST}`)),
      all(SLAB, '[5-9]cm', ALLOWS),
      `(${LEAST}) .{0,2} espessura|espessura .{0,2} (${LEAST})`,
      'laje .{0,4} pode (ter|ser)|pode (fazer|usar) laje .{0,4} #cm',
    ],
    [idle('[5-9]cm|(menos|menor|fin[ao]) (de|que) #len')],
  ),
];

export const CLAUSES: readonly LookUp[] = [...DETAILS, ...MATERIALS, ...SIZES];

const BEAMS = ['viga', 'viga~'] as const;
const COLUMNS = ['pilar', 'pilar~'] as const;

/** The part of a topic that some words ask for. The first that fits leads the reply. */
const PARTS: Readonly<Record<string, readonly (readonly [part: string, phrase: string])[]>> = {
  pilar: [['barras', all('ferro|diametro|#mm', no('#size|#cm'))]],
  armadura: [COLUMNS],
  espacamento: [BEAMS],
  estribo: [['', 'ferro|diametro|fin[ao]|#mm|4,2'], BEAMS, COLUMNS, ['viga', GAP]],
  flecha: [
    ['contraflecha', 'contraflecha'],
    ['sobrecarga', 'sobrecarga|parede'],
  ],
  esbeltez: [['limite', MOST]],
  peso: [
    ['agua', 'agua|caixa|#litro'],
    ['laje', 'laje|macica'],
  ],
};

/** "Não de pilar" names no part. */
export function partAsked(topic: string, sentence: Sentence): string | undefined {
  const isAsked = (phrase: string): boolean => sentence.findAll(phrase).some(({ from }) => !sentence.isDenied(from));
  return PARTS[topic]?.find(([, phrase]) => isAsked(phrase))?.[0];
}
