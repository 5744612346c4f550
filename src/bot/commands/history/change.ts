// /com, /corrigir and /desfazer: changes to a stored calculation.
import { Refusal } from '../../../core/refusal.js';
import { verdictOf } from '../../../core/report.js';
import { describeEntry, textReply } from '../../conversation/wording.js';
import { code } from '../../rich-text.js';
import { defineChat } from '../chat-command.js';
import { ENTRY_ARGUMENT, splitId } from '../entry-argument.js';

export const changeCommand = defineChat({
  name: 'com',
  aliases: ['alterar', 'mudar'],
  summary: 'Refaz o seu último cálculo com outros valores',
  examples: ['/com h:16', '/com carga:2 h:auto'],
  notes: [
    'Onde eu leio mensagens comuns, basta enviar as opções: h:16.',
    'Para alterar outro cálculo, responda ao resultado dele ou ponha o código antes das opções.',
    'O valor auto devolve a escolha para mim.',
  ],
  options: {},
  argument: { name: 'opcoes', help: 'o que muda, como h:16 carga:2' },
  run({ argument }, context) {
    const { id, rest } = splitId(argument);
    return context.hearChange(rest, id);
  },
});

export const fixCommand = defineChat({
  name: 'corrigir',
  summary: 'Aplica a correção sugerida a um cálculo que não atende',
  examples: ['/corrigir'],
  options: {},
  argument: ENTRY_ARGUMENT,
  async run({ argument }, context) {
    const { entry, calculation, drift } = await context.recall(argument || undefined);
    if (calculation.fix) return context.followUp(calculation.fix.changes, entry.id);
    if (verdictOf(calculation.report) === 'pass') {
      return textReply([...drift, ['Não há o que corrigir em ', ...describeEntry(entry), '.']]);
    }
    throw new Refusal(
      'not_found',
      `Não achei uma mudança simples que faça ${entry.id} atender. Tente outro sistema, ou um vão menor.`,
    );
  },
});

export const undoCommand = defineChat({
  name: 'desfazer',
  summary: 'Volta ao cálculo de antes da última mudança',
  examples: ['/desfazer'],
  notes: ['Nada é apagado: o cálculo desfeito continua no histórico.'],
  options: {},
  argument: ENTRY_ARGUMENT,
  async run({ argument }, context) {
    const { entry } = await context.recall(argument || undefined);
    if (entry.base === undefined) {
      return textReply([['Não há o que desfazer: ', ...describeEntry(entry), ' não veio de uma mudança.']]);
    }
    return context.reopen(entry.base, [['Desfiz a mudança de ', code(entry.id), '.']]);
  },
});
