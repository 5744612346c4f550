// /detalhes and /desenhos: what did not fit in the reply.
import { pagedReply } from '../../conversation/paging.js';
import { describeEntry, idLine, textReply } from '../../conversation/wording.js';
import { pictures } from '../../views/pictures.js';
import { detailsText } from '../../views/details-text.js';
import { withheldLines } from '../../views/lines.js';
import { defineChat } from '../chat-command.js';
import { ENTRY_ARGUMENT, idAndPage } from '../entry-argument.js';

export const detailsCommand = defineChat({
  name: 'detalhes',
  summary: 'Mostra tudo o que não coube na resposta de um cálculo',
  examples: ['/detalhes'],
  options: {},
  argument: ENTRY_ARGUMENT,
  async run({ argument }, context) {
    const { id, page } = idAndPage(argument);
    const { entry, calculation, drift } = await context.recall(id);
    if (context.incoming.platform === 'terminal' && page === 1) {
      return textReply([...drift, ...detailsText(calculation), idLine(entry.id)]);
    }
    const commandFor = (target: number): string => `/detalhes ${entry.id} ${target}`;
    return pagedReply(detailsText(calculation), { page, commandFor, heading: drift, id: entry.id });
  },
});

export const drawingsCommand = defineChat({
  name: 'desenhos',
  summary: 'Envia os outros desenhos de um cálculo',
  examples: ['/desenhos'],
  options: {},
  argument: ENTRY_ARGUMENT,
  async run({ argument }, context) {
    const { entry, calculation, drift } = await context.recall(argument || undefined);
    const others = await pictures(calculation, context.renderer, 'others');
    const files = others.length > 0 ? others : await pictures(calculation, context.renderer, 'first');
    const title = others.length > 0 ? 'Outros desenhos de ' : 'Este é o único desenho de ';
    return {
      text: [...drift, [title, ...describeEntry(entry), '.'], ...withheldLines(calculation), idLine(entry.id)],
      files,
      buttons: [],
    };
  },
});
