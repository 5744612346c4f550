/** The bot: it answers each delivery once, whatever goes wrong, and only when it is spoken to. */
import { Refusal } from '../../core/refusal.js';
import type { Renderer } from '../../render/renderer.js';
import { StoreUnavailable } from '../../store/connection.js';
import type { Store } from '../../store/store.js';
import { COMMANDS, type Command } from '../commands/registry.js';
import { APOLOGY } from '../delivery/apology.js';
import type { Log } from '../log.js';
import type { Bot, Incoming, Outcome, Reply } from '../messages.js';
import type { CommandSpec } from '../syntax/command-spec.js';
import { tidy } from '../syntax/words.js';
import { refusalReply } from '../views/refusal-reply.js';
import { replacesPressed, START_BUTTONS, withSuggestion } from './button-data.js';
import { readHead, splitCommand } from './option-text.js';
import { NoCalculation } from './recall.js';
import { route } from './route.js';
import { shareable } from './sharing.js';
import { exchangeOf, faultFields, Turn } from './turn.js';

export interface BotParts {
  readonly store: Store;
  readonly renderer: Renderer;
  readonly log: Log;
  readonly now?: () => number;
  readonly commands?: readonly Command[];
}

const MOST_REMEMBERED = 1000;

/** While the store is down, each process still answers a delivery only once. */
class LocalClaims {
  private readonly taken = new Set<string>();

  take(delivery: string): 'taken' | 'duplicate' {
    if (this.taken.has(delivery)) return 'duplicate';
    this.taken.add(delivery);
    const [oldest] = this.taken;
    if (oldest !== undefined && this.taken.size > MOST_REMEMBERED) this.taken.delete(oldest);
    return 'taken';
  }

  release(delivery: string): void {
    this.taken.delete(delivery);
  }
}

/** In a group the bot speaks only when addressed, or for one of its own commands. */
function isForUs({ event, isGroup, botUsername }: Incoming, commands: readonly CommandSpec[]): boolean {
  if (event.kind !== 'text' || !isGroup) return true;
  const text = tidy(event.text.slice(0, 200));
  if (!text.startsWith('/')) return event.addressed;
  const { family, bot } = readHead(commands, text);
  if (bot !== undefined && botUsername !== undefined) return bot.toLowerCase() === botUsername.toLowerCase();
  return event.addressed || family.length > 0;
}

/** Loads a typed calculation's code while the store is being asked. Whatever fails here fails again when it is needed. */
async function loadAhead({ incoming: { event }, tools }: Turn): Promise<void> {
  if (event.kind !== 'text' || !event.text.startsWith('/')) return;
  const { command } = splitCommand(tools.commands, event.text.slice(0, 200));
  if (command.kind === 'calculation') await Promise.all([command.load(), tools.renderer.prepare?.()]);
}

const MESSAGES_PER_MINUTE = 30;

async function isOverLimit(turn: Turn): Promise<boolean> {
  const { platform, person, conversationId } = turn.incoming;
  if (platform === 'terminal' || turn.isRetry) return false;
  const count = await turn.ifStoreAllows(turn.session.countMessage(person?.id ?? `anonymous#${conversationId}`));
  return (count ?? 0) > MESSAGES_PER_MINUTE;
}

function refusalFor(turn: Turn, error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof StoreUnavailable) {
    turn.noteFailure(error);
    return new Refusal(
      'unavailable',
      'O histórico está indisponível agora, e este pedido depende dele. Tente de novo em instantes; comandos completos continuam funcionando.',
    );
  }
  turn.tools.log.error('unexpected_error', { command: turn.commandPath, ...faultFields(error) });
  return new Refusal(
    'internal',
    'Desculpe, algo deu errado do meu lado, e não tenho um resultado para dar. O erro ficou registrado. Tente de novo, ou com outros valores.',
  );
}

/** Someone who asks about a calculation before making one is offered the members. */
const withWayIn = (reply: Reply): Reply =>
  reply.refusal instanceof NoCalculation ? { ...reply, buttons: START_BUTTONS } : reply;

/** Always a reply, whatever goes wrong, and the exchange in the history. */
async function respond(turn: Turn): Promise<Reply> {
  const overLimit = isOverLimit(turn);
  loadAhead(turn).catch(() => undefined);
  if (await overLimit) {
    const message = `Foram mais de ${MESSAGES_PER_MINUTE} mensagens em um minuto. Aguarde um minuto, por favor, e envie esta de novo.`;
    return refusalReply(new Refusal('rate_limited', message));
  }
  const reply = await route(turn).catch((error: unknown) => refusalReply(refusalFor(turn, error)));
  const { event } = turn.incoming;
  const turnsPage =
    event.kind === 'button' && replacesPressed(event.data) && !reply.refusal && reply.files.length === 0;
  if (turnsPage && !reply.calculation) return { ...reply, replacesPressed: true };
  await turn.record({ ...exchangeOf(turn, reply), kind: 'other', lookUp: turn.lookUp });
  return withSuggestion(withWayIn(reply), turn.entryId);
}

/** Telegram reports an edit for changes that leave the text as it was. */
async function isIdleEdit(turn: Turn): Promise<boolean> {
  const { event } = turn.incoming;
  if (event.kind !== 'text' || !event.edited || event.messageId === undefined) return false;
  const seen = await turn.ifStoreAllows(turn.session.messages.find(event.messageId));
  turn.baseId = seen?.base;
  return seen?.said(tidy(event.text)) ?? false;
}

async function noteMessage(turn: Turn): Promise<void> {
  const { event } = turn.incoming;
  if (event.kind !== 'text' || event.messageId === undefined) return;
  const links = { base: turn.baseId, entry: turn.entryId };
  await turn.ifStoreAllows(turn.session.messages.note(event.messageId, tidy(event.text), links));
}

async function answer(turn: Turn, send: (reply: Reply) => Promise<void>): Promise<Outcome> {
  if (await isIdleEdit(turn)) return 'ignored';
  await turn.incoming.onAccepted?.();
  const started = performance.now();
  const reply = await respond(turn);
  await send(reply);
  await noteMessage(turn);
  turn.tools.log.info('answered', {
    platform: turn.incoming.platform,
    delivery: turn.incoming.deliveryId,
    command: turn.commandPath,
    refusal: reply.refusal?.code,
    storeFailed: turn.storeFailed,
    ms: Math.round(performance.now() - started),
  });
  return 'answered';
}

/** The message itself may be what kills its attempts, so it is not read again. */
async function giveUp({ tools, incoming }: Turn, send: (reply: Reply) => Promise<void>): Promise<Outcome> {
  tools.log.error('delivery.abandoned', { platform: incoming.platform, delivery: incoming.deliveryId });
  await send(APOLOGY);
  return 'answered';
}

export function createBot({ store, renderer, log, now = Date.now, commands = COMMANDS }: BotParts): Bot {
  const localClaims = new LocalClaims();
  const tools = { commands, renderer, log, now };
  return {
    share: (query) => shareable(tools, store, query),
    move: (platform, oldId, newId) => store.move(platform, oldId, newId, now),
    async handle(incoming, send) {
      if (!isForUs(incoming, commands)) return 'ignored';
      const turn = new Turn(tools, incoming, store.open(incoming, now));
      // The terminal never repeats a delivery, and a claim would only delay its answer.
      if (incoming.platform === 'terminal') return answer(turn, send);
      const { claim } = turn.session;
      const delivery = `${incoming.platform}#${incoming.deliveryId}`;
      const state = (await turn.ifStoreAllows(claim.take())) ?? localClaims.take(delivery);
      if (state === 'duplicate' || state === 'busy') return state;
      turn.isRetry = state === 'retaken';
      if (incoming.alsoAnswers !== undefined) await turn.ifStoreAllows(turn.session.close(incoming.alsoAnswers));
      try {
        const outcome = await (state === 'hopeless' ? giveUp(turn, send) : answer(turn, send));
        await turn.ifStoreAllows(claim.finish());
        return outcome;
      } catch (error) {
        localClaims.release(delivery);
        await turn.ifStoreAllows(claim.release());
        throw error;
      }
    },
  };
}
