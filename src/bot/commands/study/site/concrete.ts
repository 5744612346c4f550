// /concreto: the strength to expect at an age, the customary days to strike formwork, and acceptance.
import { describeConcrete } from '../../../../core/concrete/materials.js';
import { measure } from '../../../../core/format.js';
import { assumedIf } from '../../../../core/given.js';
import { DEFAULTS } from '../../../../core/members/common/basis.js';
import { Refusal } from '../../../../core/refusal.js';
import { EARLY_STRENGTH, maturity, REFERENCE_AGE, type Cement } from '../../../../core/standards/site-concrete.js';
import { inUnit, MPa, roundDownTo } from '../../../../core/units.js';
import { commandButton } from '../../../conversation/button-data.js';
import { textReply } from '../../../conversation/wording.js';
import type { Reply } from '../../../messages.js';
import { bold, code, type Line } from '../../../rich-text.js';
import { writeCommand } from '../../../syntax/command-spec.js';
import { choice, quantity, type ValuesOf } from '../../../syntax/option.js';
import { fold, quoted } from '../../../syntax/words.js';
import { plainLines } from '../../../views/lines.js';
import { defineChat, type ChatCommand } from '../../chat-command.js';
import { materialOptions } from '../../shared-options.js';
import { acceptanceOptions, acceptanceReply, askHowSampled } from './acceptance.js';

const CEMENT_NAMES: Readonly<Record<Cement, string>> = {
  slow: 'CP III ou IV',
  ordinary: 'CP I ou II',
  fast: 'CP V-ARI',
};
const CEMENTS = Object.keys(CEMENT_NAMES) as Cement[];

const options = {
  fck: { ...materialOptions.fck, help: 'resistência de projeto', fallback: 'respondo em porcentagem' },
  idade: quantity({
    help: 'idade do concreto',
    unit: 'dias',
    min: 1,
    max: 3650,
    example: '7',
    aliases: ['dias', 'j', 't'],
    common: true,
  }),
  cimento: choice<Cement>({
    help: 'tipo de cimento',
    example: 'cp2',
    fallback: 'mostro todos',
    common: true,
    choices: [
      ['ordinary', 'cp2', 'cpii', 'ii', 'cp1', 'cpi', 'i', 'cpiie', 'cpiif', 'cpiiz'],
      ['slow', 'cp3', 'cpiii', 'iii', 'cp4', 'cpiv', 'iv'],
      ['fast', 'cp5', 'cpv', 'v', 'ari', 'cpvari', 'cp5ari'],
    ],
  }),
  ...acceptanceOptions,
};

type Given = ValuesOf<typeof options>;

/** In days, with ordinary cement. No standard gives them. */
const CUSTOMARY_DAYS = { sides: 3, soffits: 14, props: 21 } as const;

/** The first line is the answer. */
export const STRIKING_LINES: readonly string[] = [
  `De costume, com cimento comum: laterais aos ${CUSTOMARY_DAYS.sides} dias, fundos aos ${CUSTOMARY_DAYS.soffits} (mantendo as escoras) e escoras aos ${CUSTOMARY_DAYS.props}.`,
  'É costume, e não norma: a NBR 14931 não dá prazos, e quem decide é o projetista, pela resistência do concreto.',
  'Com frio, ou com cimento CP III ou IV, o concreto endurece mais devagar.',
  `Em balanços, comece pela ponta. Os meus cálculos supõem a carga aos ${DEFAULTS.loadingAge} dias; para antes, use t0.`,
];

const STRIKING_VALUES = Object.fromEntries(
  Object.entries(CUSTOMARY_DAYS).map(([part, days]) => [`custom_${part}_days`, days]),
);

const ONLY_AN_ESTIMATE = `É só uma estimativa (${EARLY_STRENGTH}), com boa cura e uns 20 °C: não aceita o concreto nem libera a desforma. Isso é com os corpos de prova.`;

const USUAL_AGES = [3, 7, 14, 21];

const EXAMPLES = {
  strength: '/concreto fck:25 idade:7 cimento:cp2',
  striking: '/concreto desforma',
  acceptance: '/concreto fck:25 cps:27,1/28,4+26,5+30,2 amostragem:total',
} as const;

const withAnswerFirst = ([first = '', ...others]: readonly string[]): Line[] => [[bold(first)], ...plainLines(others)];

/** An estimate is rounded down. */
function expected(age: number, cement: Cement, fck: number | undefined): string {
  const share = maturity(age, cement, fck);
  const percent = measure(roundDownTo(share, 0.01), '%');
  return fck === undefined
    ? `${percent} do fck`
    : `${measure(roundDownTo(share * fck, 0.1 * MPa), 'MPa')} (${percent})`;
}

/** With the cement unknown, the slowest leads. */
function strengthAt(age: number, { fck, cimento }: Given): Reply {
  const cement = cimento ?? 'slow';
  const share = maturity(age, cement, fck);
  const grade = fck === undefined ? 'Concreto' : describeConcrete(fck);
  const isCementMoot = CEMENTS.every((each) => maturity(age, each, fck) === share);
  const lines = [
    `${grade} com ${age === 1 ? '1 dia' : measure(age, 'dias')}: cerca de ${expected(age, cement, fck)}`,
    ...(isCementMoot
      ? ['Vale para qualquer cimento.']
      : [
          `Com cimento ${CEMENT_NAMES[cement]}${cimento ? '.' : ', o mais lento.'}`,
          ...(cimento ? [] : CEMENTS.slice(1)).map((each) => `Com ${CEMENT_NAMES[each]}: ${expected(age, each, fck)}.`),
        ]),
    ...(age > REFERENCE_AGE ? [`Não se conta com o ganho depois dos ${REFERENCE_AGE} dias.`] : []),
    ONLY_AN_ESTIMATE,
  ];
  return {
    ...textReply(withAnswerFirst(lines), [[commandButton('Prazos de desforma', EXAMPLES.striking)]]),
    answer: {
      values: { beta1: share, ...(fck !== undefined && { fckj_MPa: inUnit(share * fck, 'MPa') }) },
      assumed: isCementMoot ? [] : assumedIf(cimento, `cimento ${CEMENT_NAMES[cement]}`),
    },
  };
}

/** With no age: all three answers in brief. */
function overview({ fck, cimento }: Given): Reply {
  const cements = cimento ? [cimento] : CEMENTS;
  const shares = USUAL_AGES.map((age) => maturity(age, cimento ?? 'slow', fck));
  const rowOf = (cement: Cement): string => {
    const figures = USUAL_AGES.map((age) => maturity(age, cement, fck)).map((share) =>
      fck === undefined ? measure(roundDownTo(share, 0.01), '%') : measure(roundDownTo(share * fck, 0.1 * MPa), 'MPa'),
    );
    return `${CEMENT_NAMES[cement]}: ${figures.join(' / ')}`;
  };
  const subject = fck === undefined ? 'Parte do fck esperada' : `Resistência esperada do ${describeConcrete(fck)}`;
  return {
    ...textReply([
      ...withAnswerFirst([`${subject} aos ${USUAL_AGES.join(' / ')} dias`, ...cements.map(rowOf), ONLY_AN_ESTIMATE]),
      [],
      [bold('Desforma')],
      ...plainLines(STRIKING_LINES.slice(0, 2)),
      [],
      ['Para uma idade: ', code(EXAMPLES.strength)],
      ['Para aceitar um lote: ', code(EXAMPLES.acceptance)],
    ]),
    answer: {
      values: {
        age_days: USUAL_AGES,
        beta1: shares,
        ...(fck !== undefined && { fckj_MPa: shares.map((share) => inUnit(share * fck, 'MPa')) }),
        ...STRIKING_VALUES,
      },
      assumed: assumedIf(cimento, `cimento ${CEMENT_NAMES.slow}`),
    },
  };
}

function refuseStray(values: Given, names: readonly string[], why: string): void {
  const option = names.find((name) => values[name as keyof Given] !== undefined);
  if (option) throw new Refusal('conflicting_options', `${option}: ${why}`, { option });
}

function acceptance(values: Given): Reply {
  const { fck, cps, amostragem, idade = REFERENCE_AGE } = values;
  const example = EXAMPLES.acceptance;
  if (!cps)
    throw new Refusal('missing_option', 'Faltam os resultados dos corpos de prova.', { option: 'cps', example });
  if (fck === undefined) {
    throw new Refusal('missing_option', 'Falta o fck do projeto, que o lote precisa alcançar.', {
      option: 'fck',
      example,
    });
  }
  if (idade !== REFERENCE_AGE) {
    const message = `idade: o lote é aceito pelos ensaios aos ${REFERENCE_AGE} dias, e não projeto resultados de outra idade. Mostre estes ao projetista.`;
    throw new Refusal('unsupported', message, { option: 'idade' });
  }
  refuseStray(values, ['cimento'], 'não muda nada na aceitação, que é só pelos ensaios.');
  if (amostragem === undefined) {
    const onlyPartial = { condicao: undefined, volume: undefined };
    return askHowSampled((isTotal) =>
      writeCommand(concreteCommand, { ...values, ...(isTotal && onlyPartial), amostragem: isTotal }),
    );
  }
  return acceptanceReply({
    fck,
    batches: cps,
    isEveryBatchSampled: amostragem,
    batching: values.condicao,
    volume: values.volume,
  });
}

export const concreteCommand: ChatCommand = defineChat({
  name: 'concreto',
  isLookUp: true,
  summary: 'Resistência numa idade, prazos de costume da desforma e aceitação por corpos de prova',
  examples: Object.values(EXAMPLES),
  notes: ['Uma estimativa nunca aceita o concreto: só os corpos de prova, aos 28 dias, pela NBR 12655.'],
  options,
  argument: { name: 'assunto', help: 'desforma, para os prazos de costume', suggestions: ['desforma'] },
  run({ argument, values }) {
    const topic = fold(argument);
    if (topic === 'desforma' || topic === 'escoras') {
      refuseStray(
        values,
        Object.keys(options),
        'não muda os prazos de costume. Para a resistência numa idade, tire “desforma”.',
      );
      return { ...textReply(withAnswerFirst(STRIKING_LINES)), answer: { values: STRIKING_VALUES } };
    }
    if (!['', 'resistencia', 'aceitacao'].includes(topic)) {
      const message = `Não entendi ${quoted(argument)}. Cada dado vai como opção:valor.`;
      throw new Refusal('leftover_text', message, { example: EXAMPLES.strength });
    }
    const isAcceptance = Object.keys(acceptanceOptions).some((name) => values[name as keyof Given] !== undefined);
    if (isAcceptance || topic === 'aceitacao') return acceptance(values);
    return values.idade === undefined ? overview(values) : strengthAt(values.idade, values);
  },
});
