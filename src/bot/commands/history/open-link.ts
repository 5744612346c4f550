// /ver: opens a part of a calculation.
import { Refusal } from '../../../core/refusal.js';
import { commandButton } from '../../conversation/button-data.js';
import { clip, describeEntry, idLine, inRows, textReply } from '../../conversation/wording.js';
import { code } from '../../rich-text.js';
import { fold, nearest, quoted } from '../../syntax/words.js';
import { defineChat, type ChatContext, type Recalled } from '../chat-command.js';
import type { Link } from '../command.js';
import { linksOf } from '../links.js';
import { splitId } from '../entry-argument.js';

interface Holder extends Recalled {
  readonly links: readonly Link[];
}

const LONGEST_LIST = 600;
const MOST_BUTTONS = 15;

const key = (text: string): string => fold(text).replaceAll(' ', '');

/** A calculation and then those that it was opened from, so that `/ver V4` still works after `/ver V3`. */
async function* holders(context: ChatContext, id: string | undefined): AsyncGenerator<Holder> {
  let recalled = await context.recall(id);
  for (;;) {
    yield { ...recalled, links: linksOf(recalled.calculation, context.commands) };
    const { parent } = recalled.entry;
    if (parent === undefined || !(await context.session.history.get(parent))) return;
    recalled = await context.recall(parent);
  }
}

const idsOf = ({ links }: Holder): string => clip(links.map((link) => link.id).join(', '), LONGEST_LIST);

function unknownLink(wanted: string, holder: Holder | undefined): Refusal {
  if (!holder) {
    return new Refusal(
      'not_found',
      'Este cálculo não tem partes para abrir. /ver abre uma peça de um pavimento ou um sistema de uma comparação.',
    );
  }
  const guess = nearest(
    wanted,
    holder.links.map((link) => link.id),
  );
  return new Refusal('not_found', `Não há ${quoted(wanted)} em ${holder.entry.id}. Há: ${idsOf(holder)}`, {
    example: guess && `/ver ${holder.entry.id} ${guess.word}`,
  });
}

export const openLinkCommand = defineChat({
  name: 'ver',
  aliases: ['abrir'],
  summary: 'Abre uma peça de um pavimento, ou um sistema de uma comparação',
  examples: ['/ver V3', '/ver'],
  notes: ['Vale para o seu último cálculo. Para outro, responda ao resultado dele ou ponha o código antes da peça.'],
  options: {},
  argument: { name: 'peca', help: 'a peça ou o sistema, como V3' },
  async run({ argument }, context) {
    const { id, rest: wanted } = splitId(argument);
    if (id !== undefined && wanted === '') return context.reopen(id);
    let fullest: Holder | undefined;
    for await (const holder of holders(context, id)) {
      const link = holder.links.find((candidate) =>
        [candidate.id, candidate.label].some((name) => key(name) === key(wanted)),
      );
      if (link) return context.openLink(link, holder.entry.id);
      if (holder.links.length > (fullest?.links.length ?? 0)) fullest = holder;
    }
    if (wanted !== '' || !fullest) throw unknownLink(wanted, fullest);
    const holderId = fullest.entry.id;
    const buttons = fullest.links.map((link) => commandButton(link.id, `/ver ${holderId} ${link.id}`));
    return textReply(
      [
        ['Em ', ...describeEntry(fullest.entry), ` posso abrir: ${idsOf(fullest)}`],
        ['Por exemplo: ', code(`/ver ${fullest.links[0]?.id}`)],
        idLine(holderId),
      ],
      inRows(buttons.slice(0, MOST_BUTTONS)),
    );
  },
});
