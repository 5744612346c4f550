// /furo: whether a hole in a beam or a slab needs no design, or which condition it breaks.
import {
  beamHoleConditions,
  slabHoleConditions,
  type Condition,
  type HoleConditions,
  type HoleSize,
} from '../../../../core/concrete/holes.js';
import { resolveMaterials } from '../../../../core/concrete/materials.js';
import { measure } from '../../../../core/format.js';
import { assumedIf } from '../../../../core/given.js';
import { Refusal } from '../../../../core/refusal.js';
import { EXPOSURES } from '../../../../core/standards/durability.js';
import { inUnit } from '../../../../core/units.js';
import { capitalised, DISCLAIMER } from '../../../../core/wording.js';
import { commandButton, fitsButton } from '../../../conversation/button-data.js';
import { inRows, textReply } from '../../../conversation/wording.js';
import type { Reply } from '../../../messages.js';
import { bold, code, type Line } from '../../../rich-text.js';
import { choice, quantity, type Option, type OptionInfo, type ValuesOf } from '../../../syntax/option.js';
import { firstGiven, writeOptions } from '../../../syntax/read-options.js';
import { sectionOption } from '../../../syntax/section-option.js';
import { fold, quoted } from '../../../syntax/words.js';
import { yesOrNo } from '../../../syntax/yes-or-no.js';
import { checkLine } from '../../../views/lines.js';
import { defineChat } from '../../chat-command.js';
import { materialOptions } from '../../shared-options.js';

/** In cm. Anything under 5 is likelier a length in metres, and is asked about. */
const distance = (info: OptionInfo): Option<number> => quantity({ ...info, unit: 'cm', min: 5, max: 2000 });

const span = (info: OptionInfo): Option<number> => quantity({ ...info, unit: 'm', min: 0.5, max: 20, common: true });

const beamOptions = {
  h: quantity({
    help: 'altura da viga',
    unit: 'cm',
    min: 10,
    max: 250,
    example: '40',
    aliases: ['altura'],
    common: true,
  }),
  apoio: distance({ help: 'na viga, da borda do furo à face do apoio mais próximo', example: '120', common: true }),
  fundo: quantity({
    help: 'do fundo da viga à borda de baixo do furo',
    unit: 'cm',
    min: 0,
    max: 250,
    example: '10',
    common: true,
  }),
  tracao: choice<'bottom' | 'top'>({
    help: 'face da viga que é tracionada no lugar do furo',
    example: 'baixo',
    choices: [
      ['bottom', 'baixo', 'embaixo', 'inferior'],
      ['top', 'cima', 'em cima', 'superior'],
    ],
  }),
  corta: yesOrNo({
    help: 'se o furo corta alguma barra ou estribo da viga, ou tira o cobrimento deles',
    example: 'nao',
  }),
  caa: materialOptions.caa,
  cobrimento: materialOptions.cobrimento,
};

const SLAB_KINDS = ['macica', 'nervurada', 'trelicada', 'trilho', 'deck', 'balanco', 'lisa'] as const;

const slabOptions = {
  lx: span({ help: 'um vão da laje', example: '4' }),
  ly: span({ help: 'o outro vão da laje', example: '5' }),
  dx: distance({ help: 'da borda do furo ao eixo de um apoio, ao longo de lx', example: '150' }),
  dy: distance({ help: 'da borda do furo ao eixo de um apoio, ao longo de ly', example: '200' }),
  tipo: choice({
    help: 'tipo de laje',
    example: 'macica',
    choices: SLAB_KINDS.map((kind) => [kind, kind] as const),
  }),
};

const options = {
  diametro: quantity({
    help: 'diâmetro do furo, com a folga do tubo',
    unit: 'cm',
    min: 0.5,
    max: 49,
    example: '10',
    aliases: ['d', 'fi', 'phi'],
    common: true,
  }),
  lados: sectionOption(
    {
      help: 'lados de um furo retangular, em cm: comprimento x altura, ou ao longo de lx x de ly',
      example: '10x10',
      common: true,
    },
    ['x', 'y'],
    { unit: 'cm', min: 2, max: 500 },
  ),
  vizinho: distance({ help: 'distância livre até o furo mais próximo', example: '250' }),
  ...beamOptions,
  ...slabOptions,
};

type Given = ValuesOf<typeof options>;

const EXAMPLES = {
  viga: '/furo viga h:40 diametro:7,5 apoio:100 fundo:10',
  laje: '/furo laje lx:4 ly:5 lados:30x30 dx:150 dy:200 tipo:macica',
} as const;

const SCOPE = {
  viga: 'Vale para furo horizontal, de lado a lado. Furo vertical em viga sempre precisa de cálculo.',
  laje: 'Desvie ou reponha, ao lado da abertura, as barras que passariam por ela.',
} as const;

const ALREADY_CAST = 'Em peça já concretada, só fure depois de localizar as barras, e com o aval do engenheiro.';

function sizeOf({ diametro, lados }: Given): HoleSize | undefined {
  if (diametro === undefined) return lados && { ...lados, isRound: false };
  if (lados)
    throw new Refusal('conflicting_options', 'Informe diametro ou lados, mas não os dois.', { option: 'lados' });
  return { x: diametro, y: diametro, isRound: true };
}

function inBeam(values: Given): HoleConditions & { assumed: string[] } {
  const { caa: exposure, cobrimento } = values;
  const { cover } = resolveMaterials({ exposure, cover: cobrimento }, (each) => EXPOSURES[each].beamCover);
  const conditions = beamHoleConditions({
    cover,
    h: values.h,
    size: sizeOf(values),
    toSupport: values.apoio,
    toSoffit: values.fundo,
    toNext: values.vizinho,
    stretchedFace: values.tracao,
    cutsBars: values.corta,
  });
  return { ...conditions, assumed: assumedIf(cobrimento, `cobrimento ${measure(cover, 'cm')}`) };
}

function inSlab(values: Given): HoleConditions & { assumed: string[] } {
  const { lx, ly, tipo } = values;
  const isTwoWay = tipo && tipo === 'macica';
  if (isTwoWay !== false && (lx === undefined) !== (ly === undefined)) {
    const option = lx === undefined ? 'lx' : 'ly';
    throw new Refusal('missing_option', `Falta ${option}, o outro vão da laje.`, { option, example: EXAMPLES.laje });
  }
  const conditions = slabHoleConditions({
    spans: lx === undefined || ly === undefined ? undefined : { x: lx, y: ly },
    size: sizeOf(values),
    toSupport: { x: values.dx, y: values.dy },
    toNext: values.vizinho,
    isTwoWay,
  });
  return { ...conditions, assumed: [] };
}

const settledLine = ({ text, holds, check }: Condition): Line =>
  holds
    ? check
      ? checkLine(check)
      : [`✅ Cumpre: ${text}`]
    : [...(check ? [...checkLine(check), '. '] : ['❌ ']), `Teria de ${text}.`];

function judged(member: keyof typeof EXAMPLES, values: Given): Reply {
  const { clause, conditions, limits, assumed } = member === 'viga' ? inBeam(values) : inSlab(values);
  const broken = conditions.filter(({ holds }) => holds === false);
  const met = conditions.filter(({ holds }) => holds === true);
  const open = broken.length > 0 ? [] : conditions.filter(({ holds }) => holds === undefined);
  const [sign, headline] =
    broken.length > 0
      ? ['❌', 'PRECISA DE CÁLCULO']
      : open.length > 0
        ? ['🟡', 'SÓ DISPENSA CÁLCULO SE']
        : ['✅', 'DISPENSA CÁLCULO'];
  const text: Line[] = [
    [`${sign} `, bold(headline), ` · furo em ${member} (${clause})`],
    ...broken.map(settledLine),
    ...open.map((condition) => [`• ${condition.text}`]),
    ...(broken.length > 0 ? [['Não quer dizer que seja proibido: mude o furo, ou peça ao projetista o reforço.']] : []),
    ...(met.length > 0 ? [[], ...met.map(settledLine)] : []),
    [],
    ...(broken.length > 0 ? [] : [[SCOPE[member]]]),
    [ALREADY_CAST],
    ...(assumed.length > 0 ? [[`Adotado: ${assumed.join(', ')}`]] : []),
    ...(met.length + broken.length > 0 ? [] : [['Para eu conferir, mande as medidas: ', code(EXAMPLES[member])]]),
    [DISCLAIMER],
  ];
  const known = Object.entries(limits).flatMap(([name, length]) =>
    length === undefined ? [] : [[`${name}_cm`, inUnit(length, 'cm')] as const],
  );
  return {
    ...textReply(text),
    answer: {
      ...(open.length === 0 && { verdict: broken.length > 0 ? 'fail' : 'pass' }),
      values: Object.fromEntries(known),
      checks: conditions.flatMap(({ check }) => check ?? []),
      requires: open.map((condition) => condition.text),
      assumed,
    },
  };
}

const IN_COLUMN: Reply = {
  ...textReply([
    ['❌ ', bold('PRECISA DE CÁLCULO'), ' · furo em pilar'],
    ['A norma só dispensa de cálculo certos furos em vigas e lajes. Não fure um pilar sem o projetista.'],
  ]),
  answer: { verdict: 'fail', values: {} },
};

export const holeCommand = defineChat({
  name: 'furo',
  isLookUp: true,
  aliases: ['furos', 'abertura'],
  summary: 'Diz se um furo em viga ou laje dispensa cálculo, ou qual condição ele quebra',
  examples: [EXAMPLES.viga, EXAMPLES.laje, '/furo viga h:50'],
  notes: [
    'O que você não informar volta como condição a conferir. As distâncias são em cm, a partir da borda do furo.',
  ],
  options,
  argument: { name: 'peca', help: 'viga ou laje', suggestions: ['viga', 'laje'] },
  run({ argument, values }) {
    const ofBeam = firstGiven(values, beamOptions);
    const ofSlab = firstGiven(values, slabOptions);
    const member = fold(argument).replace(/^(em|na|no) /, '') || (ofSlab ? 'laje' : ofBeam ? 'viga' : '');
    if (member === 'pilar' || member === 'coluna') return IN_COLUMN;
    if (member === 'viga' || member === 'laje') {
      const stray = member === 'viga' ? ofSlab : ofBeam;
      if (stray === undefined) return judged(member, values);
      const message = `${stray}: não se aplica a furo em ${member}.`;
      throw new Refusal('conflicting_options', message, { option: stray, example: EXAMPLES[member] });
    }
    if (member !== '') {
      const message = `Não entendi ${quoted(argument)}. Diga viga ou laje, e cada medida como opção:valor.`;
      throw new Refusal('invalid_value', message, { option: 'peca', example: EXAMPLES.viga });
    }
    const refusal = new Refusal('missing_option', 'O furo é em viga ou em laje?', { option: 'peca' });
    const typed = writeOptions(options, values);
    const buttons = Object.keys(EXAMPLES).map((each) =>
      commandButton(capitalised(each), ['/furo', each, ...typed].join(' ')),
    );
    const text = [[`❓ ${refusal.message} Por exemplo:`], ...Object.values(EXAMPLES).map((example) => [code(example)])];
    return { ...textReply(text, inRows(buttons.filter(({ data }) => fitsButton(data)))), refusal };
  },
});
