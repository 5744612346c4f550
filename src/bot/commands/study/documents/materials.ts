// /materiais: the list to take to the supplier, as text.
import { SUPPLY_KINDS, type Supply } from '../../../../core/bill.js';
import { counted, figure, measure } from '../../../../core/format.js';
import { groupedBy, itemAt, sum } from '../../../../core/lists.js';
import {
  describeAllSteel,
  describeAmount,
  describePieces,
  looseMass,
  NO_WASTE,
  otherSteelMass,
  type Purchase,
} from '../../../../core/purchase.js';
import { Refusal } from '../../../../core/refusal.js';
import { verdictOf } from '../../../../core/report.js';
import { storeyName, volumeSuffix } from '../../../../render/dossier.js';
import { formButton } from '../../../conversation/button-data.js';
import { csvFile } from '../../../conversation/csv.js';
import { describeEntry, howToSend, idLine, textReply } from '../../../conversation/wording.js';
import { TEXT_LIMITS, type Incoming, type Reply } from '../../../messages.js';
import { bold, plainText, type Line, type RichText } from '../../../rich-text.js';
import { pathOf } from '../../../syntax/command-spec.js';
import { defineChat, type Recalled } from '../../chat-command.js';
import { ENTRY_ARGUMENT } from '../../entry-argument.js';
import { partsOf, purchaseFor, storeyOption, storeysOf } from './dossier.js';
import { documentButtons, failureReply } from './offers.js';
import { cuttingRows, purchaseRows } from './spreadsheets.js';

function steelLines(purchase: Purchase): RichText {
  if (purchase.steel.length === 0) return [];
  return [
    [],
    [bold('Aço'), `: ${measure(looseMass(purchase), 'kg', 1)}, em barras de 12 m`],
    ...purchase.steel.map(({ diameter, grade, mass, stockBars }) => [
      `• Ø${figure(diameter, 'mm')} ${grade}: ${measure(mass, 'kg', 1)}, ${counted(stockBars, 'barra', 'barras')}`,
    ]),
  ];
}

const totalOf = (supplies: readonly Supply[]): string =>
  describeAmount({ kind: itemAt(supplies, 0).kind, amount: sum(supplies.map(({ amount }) => amount)) });

/** A line for each specification; or one for the whole kind, if it has more than `most` supplies. */
function supplyLines({ supplies }: Purchase, most: number): RichText {
  return [...groupedBy(supplies, ({ kind }) => kind)].flatMap(([kind, ofKind]): Line[] => {
    const label = bold(SUPPLY_KINDS[kind].label);
    if (ofKind.length > most) return [[label, `: ${totalOf(ofKind)}, em ${ofKind.length} itens da planilha`]];
    return [...groupedBy(ofKind, ({ spec }) => spec)].map(([spec, alike]) => [
      label,
      `${spec === '' ? '' : ` ${spec}`}: ${alike.map(describePieces).join('; ')}`,
    ]);
  });
}

/** The fullest text that goes with a file. The spreadsheet has all that it leaves out. */
function listText(heading: RichText, purchase: Purchase, closing: Line, limit: number): RichText {
  const compose = (most: number, notes: readonly string[]): RichText => [
    ...heading,
    ...steelLines(purchase),
    [],
    ...supplyLines(purchase, most),
    [],
    ...(otherSteelMass(purchase) > 0 ? [[describeAllSteel(purchase)]] : []),
    ...[NO_WASTE, ...notes].map((note) => [note]),
    closing,
  ];
  const texts = [
    ...[Infinity, 8, 3, 1].map((most) => compose(most, purchase.notes)),
    compose(1, ['Leia as observações da planilha.']),
  ];
  return (
    texts.find((text) => plainText(text).length <= limit) ?? [
      ...heading,
      ...steelLines(purchase),
      [],
      ['O resto está na planilha.'],
      closing,
    ]
  );
}

function askFor(name: string, { calculation: { command }, entry }: Recalled, incoming: Incoming): Reply {
  const example = `${name}:${command.options[name]?.example}`;
  return textReply(
    [
      ['Para a lista de materiais de ', ...describeEntry(entry), `, falta a ${name}.`],
      [...howToSend(incoming, example), ', com a sua medida, e peça os materiais de novo.'],
      idLine(entry.id),
    ],
    [[formButton(`Informar a ${name}`, `/com ${entry.id}`, example, pathOf(command))]],
  );
}

export const materialsCommand = defineChat({
  name: 'materiais',
  aliases: ['material', 'compras', 'quantitativo'],
  summary: 'Lista o que comprar: aço em kg e em barras de 12 m, concreto, fôrmas e vigotas, com planilha',
  examples: ['/materiais'],
  options: { andar: storeyOption },
  argument: ENTRY_ARGUMENT,
  async run({ argument, values: { andar } }, context) {
    const { incoming } = context;
    const recalled = await context.recall(argument || undefined);
    const { entry, calculation, drift } = recalled;
    const { report, command } = calculation;
    if (verdictOf(report) === 'fail' && report.headline === undefined)
      return failureReply(recalled, 'a lista de materiais');
    const parts = partsOf(calculation, andar);
    const purchase = purchaseFor(calculation, parts);
    if (!purchase) {
      const lacks = report.bill?.().lacks;
      if (lacks !== undefined && lacks in command.options) return askFor(lacks, recalled, incoming);
      const message =
        'Este cálculo não é de uma peça inteira, e não tem o que comprar. Calcule uma laje, uma viga, um pilar ou uma casa, e peça /materiais de novo.';
      throw new Refusal('unsupported', message);
    }
    const heading: RichText = [
      ...drift,
      ['🧾 ', bold('Materiais'), ' de ', ...describeEntry(entry), andar === undefined ? '' : `, ${storeyName(andar)}`],
    ];
    const suffix = entry.id + volumeSuffix(andar);
    const storeys = parts ? storeysOf(parts) : [];
    return {
      text: listText(
        heading,
        purchase,
        idLine(entry.id),
        incoming.platform === 'terminal' ? Infinity : TEXT_LIMITS.withFiles,
      ),
      files: [
        { name: `materiais-${suffix}`, rows: purchaseRows(purchase, parts ?? []) },
        ...(purchase.steel.length > 0 ? [{ name: `plano-de-corte-${suffix}`, rows: cuttingRows(purchase) }] : []),
      ].map(csvFile),
      buttons: documentButtons(recalled, 'materiais', storeys.length > 1 ? storeys : []),
    };
  },
});
