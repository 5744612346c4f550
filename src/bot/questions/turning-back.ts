/** Words that leave the calculation in hand: for the one before it, for an earlier member, or for something else. */
import { BACK_TO_THE_PLAN } from './changes/amendments.js';
import { harmIn } from './damage/replies.js';
import type { Current } from './describe.js';
import { CARRIED_BY, isFoundation, isPartOf, opening } from './going-on.js';
import { sentenceOf } from './language/terms.js';
import { HOUSE } from './members/house.js';
import type { Member } from './members/member.js';
import { HAS_OWN_SIZE, isMember, memberFor, namedIn, pathOfMember } from './subject.js';

/** What follows "deixa a viga pra depois," or "esquece isso,", which owes nothing to what is in hand. */
export function insteadOfIt(text: string, { command }: Current): string | undefined {
  const [, dropped, rest = ''] = /^(?:deix|esque[cç]|cancel)[ae]\b([^,.;]{0,30})[,.;] (.+)$/i.exec(text) ?? [];
  const whole = `^ (${memberFor(command)?.names ?? command.name}|isso|esse|tudo|para|depois|quieto)* $`;
  const isOfAMember = dropped !== undefined && isMember(namedIn(sentenceOf(rest)));
  return isOfAMember && sentenceOf(dropped).has(whole) ? rest : undefined;
}

const UNDOES =
  'desfaz~|desfaca|revert~|ctrl .? z|(cancel~|anul~|tirar) esse? ultim~? (mudanca|alteracao)|volt~ (1? pisada|atras)|(prefiro|prefere|quero|era|deixa|volt~ para?|melhor) (anterior|de antes)|(certo|bom|melhor) antes|(deixa|volt~) .{0,3} (como|que) (estava|tava|era)';

const LONGEST_UNDOING = 80;

/** It asks for the last change back, among whatever other words. */
export function isUndoing(text: string): boolean {
  if (text.length > LONGEST_UNDOING) return false;
  const sentence = sentenceOf(text);
  const phrases = sentence.findAll(`(?<!nao)(${UNDOES})`).map((match) => sentence.quote(match));
  if (phrases.length === 0 || sentence.has('(?!1 pisada)#any') || namedIn(sentence)) return false;
  // Whoever "voltou atrás" is no member that moved, so only the other words can tell of damage.
  return !harmIn(sentenceOf(phrases.reduce((rest, phrase) => rest.replace(phrase, ''), text)));
}

/** An earlier calculation, by its name or as the last of its kind. With `isBare`, nothing is said of it. */
interface Turning {
  readonly name?: string;
  readonly member?: Member;
  readonly variant?: string | undefined;
  readonly isBare: boolean;
}

const TURNS_BACK = '^ ,? (volt~|retom~) (para|em|a)?';
const TURNS = `(${TURNS_BACK}|^ (e|se|agora|mas|,){1,3} em?)`;

/** What "e a L1 com h20?" or "volta pra laje" turns to, where that cannot be the calculation in hand or a part of it. */
export function turnsTo(text: string, current: Current): Turning | undefined {
  const sentence = sentenceOf(text);
  const inHand = memberFor(current.command);
  if (inHand === HOUSE) return undefined;
  if (sentence.has(BACK_TO_THE_PLAN)) return { member: HOUSE, isBare: true };
  const isBare = sentence.has(`${TURNS} laje? . ([lvps][1-9]~)? (mesmo|de novo)? ,? $`);
  const name = sentence.findAll(`${TURNS} (laje|viga|pilar|sapata)? <[lvps][1-9]~>`)[0]?.parts[0];
  if (name !== undefined) return { name, isBare };
  const member = namedIn(sentence);
  if (!isMember(member) || !sentence.has(`${TURNS} (${member.names})`)) return undefined;
  const { variant } = pathOfMember(member, sentence);
  const isInHand =
    member === inHand && current.id !== undefined && (variant ?? current.command.variant) === current.command.variant;
  if (sentence.has(TURNS_BACK) && !isInHand) return { member, variant, isBare };
  if (member === inHand) return undefined;
  const isCarrier = CARRIED_BY[`/${member.commands[0]}`]?.includes(current.command.name) ?? false;
  const isThat =
    /^(?:se |agora )?n?[ao] /.test(opening(sentence)) && (sentence.has('se') || !sentence.has(HAS_OWN_SIZE));
  const isApart = !isCarrier && !isPartOf(current, member, sentence) && !(isFoundation(member) && isFoundation(inHand));
  return isThat && isApart && !isBare ? { member, isBare } : undefined;
}
