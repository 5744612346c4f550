// /memorial: the report to sign, as a PDF.
import { verdictOf } from '../../../../core/report.js';
import { volumeName, volumeSuffix } from '../../../../render/dossier.js';
import { describeEntry, idLine } from '../../../conversation/wording.js';
import { defineChat } from '../../chat-command.js';
import { ENTRY_ARGUMENT } from '../../entry-argument.js';
import { dossierOf, storeyOption } from './dossier.js';
import { documentButtons, otherVolumes } from './offers.js';

export const memorialCommand = defineChat({
  name: 'memorial',
  aliases: ['pdf', 'memoria'],
  summary: 'Envia o memorial de cálculo em PDF, para conferir, assinar e arquivar',
  examples: ['/memorial'],
  options: { andar: storeyOption },
  argument: ENTRY_ARGUMENT,
  async run({ argument, values }, context) {
    const recalled = await context.recall(argument || undefined);
    const { entry, calculation, drift } = recalled;
    const dossier = dossierOf(recalled, context.now, values.andar);
    const volume = dossier.building?.volume;
    const others = otherVolumes(dossier);
    const fails = verdictOf(calculation.report) === 'fail' && calculation.report.checks.length > 0;
    return {
      text: [
        ...drift,
        [
          'Memorial de cálculo de ',
          ...describeEntry(entry),
          ...volumeName(volume).map((name) => `, ${name}`),
          fails ? ', que NÃO ATENDE.' : '.',
        ],
        ...others.lines,
        ['Só vale como documento de projeto depois de conferido e assinado pelo responsável técnico.'],
        idLine(entry.id),
      ],
      files: [
        {
          name: `memorial-${entry.id}${volumeSuffix(values.andar)}.pdf`,
          mediaType: 'application/pdf',
          bytes: await context.renderer.pdf(dossier),
          description: `Memorial de cálculo: ${calculation.report.title}`,
        },
      ],
      buttons: documentButtons(recalled, 'memorial', others.storeys),
    };
  },
});
