// /dxf: the plans and bar drawings, for CAD.
import { Refusal } from '../../../../core/refusal.js';
import { verdictOf } from '../../../../core/report.js';
import { volumeName, volumeSuffix } from '../../../../render/dossier.js';
import { scenesOf } from '../../../../render/drawing.js';
import { describeEntry, idLine } from '../../../conversation/wording.js';
import { defineChat } from '../../chat-command.js';
import { ENTRY_ARGUMENT } from '../../entry-argument.js';
import { dossierOf, storeyOption } from './dossier.js';
import { documentButtons, failureReply, otherVolumes } from './offers.js';

export const dxfCommand = defineChat({
  name: 'dxf',
  aliases: ['cad', 'dwg'],
  summary: 'Envia as plantas e os desenhos de armação em DXF, para abrir no CAD',
  examples: ['/dxf'],
  options: { andar: storeyOption },
  argument: ENTRY_ARGUMENT,
  async run({ argument, values }, context) {
    const recalled = await context.recall(argument || undefined);
    const { entry, calculation, drift } = recalled;
    const { report } = calculation;
    const fails = verdictOf(report) === 'fail';
    if (fails && report.headline === undefined) return failureReply(recalled, 'o DXF');
    const dossier = dossierOf(recalled, context.now, values.andar);
    if (fails || (!dossier.building && scenesOf(dossier.drawings).length === 0)) {
      const message =
        'Este cálculo não tem planta nem desenho de armação. Calcule uma peça ou uma casa, e peça /dxf de novo.';
      throw new Refusal('unsupported', message);
    }
    const others = otherVolumes(dossier);
    const lacks = report.bill?.().lacks;
    return {
      text: [
        ...drift,
        [
          'Desenhos de ',
          ...describeEntry(entry),
          ...volumeName(dossier.building?.volume).map((name) => `, ${name}`),
          ', em DXF.',
        ],
        ...others.lines,
        ...(lacks === undefined ? [] : [[`Para a planta e as barras da peça inteira, informe ${lacks}.`]]),
        [
          'Em centímetros, no tamanho real, com uma camada para cada tipo de linha. O responsável técnico deve conferir.',
        ],
        idLine(entry.id),
      ],
      files: [
        {
          name: `desenhos-${entry.id}${volumeSuffix(values.andar)}.dxf`,
          mediaType: 'application/dxf',
          bytes: await context.renderer.dxf(dossier),
          description: `Plantas e armação em DXF: ${report.title}`,
        },
      ],
      buttons: documentButtons(recalled, 'dxf', others.storeys),
    };
  },
});
