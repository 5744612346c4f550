// The part of telegraf that is used, in a file of its own so that it can be loaded late.
export { Telegram, TelegramError } from 'telegraf';
