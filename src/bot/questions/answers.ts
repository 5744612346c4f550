/** A short answer ("4", "é treliçada", "sim", "pode ignorar"), read against the question that the bot asked. */
import type { CommandSpec } from '../syntax/command-spec.js';
import { splitPairs } from '../syntax/pairs.js';
import { isCalled } from '../syntax/parse.js';
import { fold } from '../syntax/words.js';
import { asTyped, byName } from './carry-over.js';
import { amendmentIn, isAnAfterthought } from './changes/amendments.js';
import { plainly, withoutGiven } from './changes/gist.js';
import { confirmedIfHedged } from './changes/hedges.js';
import { withKnockOn } from './changes/knock-on.js';
import { withOwnFigures } from './changes/owners.js';
import { isAStrayCount, isOnlyChatter } from './changes/chatter.js';
import { harmIn } from './damage/replies.js';
import { changeOf, currentOf, read, type Current, type Description } from './describe.js';
import { describe, opensAnother } from './going-on.js';
import type { Sentence } from './language/sentence.js';
import { sentenceOf } from './language/terms.js';
import { HOUSE } from './members/house.js';
import { SLAB } from './members/slab.js';
import { asksForAFinalValue, asksWhatFigureIs, isOpenEnded, VARIANT_OPTION } from './prompts.js';
import { IGNORE, type Doubt } from './reading.js';
import { bare } from './requests.js';
import { HAS_OWN_SIZE, isMember, isSamePath, memberFor, namedIn, refersBack } from './subject.js';

const YES =
  /^(?:s|ss|sim|isso|isso mesmo|e isso|exato|ok|certo|correto|pode|pode ser|pode sim|(?:pode )?calcular?(?: assim)?|serve|beleza|blz|confirmo|(?:pode )?mandar?|claro|(?:ta|esta) (?:bom|otimo|certo)|sim,? \D{0,20})$/;
const YES_AND = /^(?:sim|pode ser|serve|ok|isso|beleza|t[aá] bom)[ ,.]+(?:mas |s[oó] que )?(.+)$/i;
const LEAVE_IT =
  /^(?:(?:sim,? )?(?:pode )?(?:ignor[ae]r?|esquec[ae]r?|desconsider[ae]r?|deixar? (?:pra|para) la|deixa|pular?|tirar?)(?: (?:isso|ess[ea]|el[ea]))?|nao (?:importa|tem|conta|precisa)|sem isso|nada|tanto faz|escolh[ae](?: voce| por mim)?)$/;

export const isGivingUp = (text: string): boolean =>
  /^(?:cancel[ae]r?|esquec[ae]r?(?: isso)?|deixa(?: (?:pra|para) la| quieto)|desisto|parar?|sair)$/.test(bare(text));

export const isYes = (text: string): boolean => YES.test(bare(text));

/** The words before an answer that only say that it is one: "é de", "são", "tem uns". */
const withoutOpening = (text: string): string =>
  text.replace(/^(?:(?:n[aã]o,|[eé]|eh|s[aã]o|tem|de|uns|umas?|[ao]|acho que|vai ser|ser[aá]) )+/i, '');

const takesAYes = ({ choices: [first, second] = [] }: Doubt): boolean =>
  first !== undefined && (!second || second.answer === IGNORE.answer);

/** What a typed answer stands for: the button that it names, or else itself. */
function spoken(text: string, doubt: Doubt): string {
  const { choices = [] } = doubt;
  if (isYes(text) && takesAYes(doubt)) return choices[0]?.answer ?? text;
  const words = bare(withoutOpening(text));
  const nth = ['primeiro', 'segundo', 'terceiro', 'quarto'].indexOf(words.replace(/ vao$/, '')) + 1;
  const numbered = choices.filter(({ label }) => label.includes(`nº ${nth}:`) || label.includes(`${nth}º vão`));
  if (numbered.length === 1) return numbered[0]?.answer ?? text;
  const named = choices.filter(
    ({ label }) => fold(label) === words || (/^\D{4,}$/.test(words) && fold(label).includes(words)),
  );
  // A unit is answered as it is spelt on site: "kgf", "quilos".
  const [unit = ''] = /^(?:em )?(?:kgf?|quilos?|kilos?)$/.test(words) ? ['kg'] : [];
  const meant = unit === '' ? named : choices.filter(({ label }) => label.includes(unit));
  return meant.length === 1 ? (meant[0]?.answer ?? text) : text;
}

/** A longer message is a new request. */
const MOST_WORDS_OF_A_TYPE = 6;

const namesNoOtherMember = (answer: string): boolean => (namedIn(sentenceOf(answer)) ?? SLAB) === SLAB;

const asSlab = (answer: string): string => `laje ${withoutOpening(answer).replace(/^balanco$/, 'em balanco')}`;

/** The command of a family that an answer names, with any options typed after it, or what its words add to `soFar`. */
export function variantIn(
  text: string,
  family: readonly CommandSpec[],
  soFar: string,
): { command: CommandSpec; options: string; described?: Description } | undefined {
  const { lead } = splitPairs(text);
  if (lead.split(' ').length > MOST_WORDS_OF_A_TYPE || !namesNoOtherMember(lead)) return undefined;
  const spoken = SLAB.pathFor?.(sentenceOf(asSlab(lead)), undefined).variant;
  const command = family.find((member) => isCalled(member, lead)) ?? family.find(({ variant }) => variant === spoken);
  if (!command) return undefined;
  if (lead !== text || isCalled(command, lead))
    return /\d/.test(lead) ? undefined : { command, options: text.slice(lead.length).replace(/^[ ,;.?!]+/, '') };
  const described = read(sentenceOf(asSlab(text)), command, 'new');
  const isRepeated = [...byName(described.options).keys()].some((name) => byName(soFar).has(name));
  return isRepeated ? undefined : { command, options: '', described };
}

/** The type comes before any option can be read, so the whole first sentence is read again with it. */
function withType(answer: string, frame: string, commands: readonly CommandSpec[]): Description | undefined {
  if (frame.startsWith('{}')) {
    const member = /\d/.test(answer) ? undefined : namedIn(sentenceOf(answer));
    const whole = sentenceOf(frame.replace('{}', () => withoutOpening(answer)));
    return isMember(member) || /casa|sobrado/i.test(answer)
      ? describe(whole, isMember(member) ? member : HOUSE, commands, undefined)
      : undefined;
  }
  const named = asSlab(answer);
  const alone = SLAB.pathFor?.(sentenceOf(named), undefined);
  // Sizes that the first sentence had too make it another slab.
  const isResized = [answer, frame].every((words) => sentenceOf(words).has(HAS_OWN_SIZE));
  const isOnlyType = answer.split(' ').length <= MOST_WORDS_OF_A_TYPE && !isResized && namesNoOtherMember(answer);
  if (!isOnlyType || (alone?.variant === undefined && alone?.name !== 'comparar')) return undefined;
  return describe(sentenceOf(frame.replace('laje {}', () => named)), SLAB, commands, undefined);
}

/** A name for a figure is no longer. */
const MOST_TERMS_OF_A_NAME = 3;

/** An answer in the question's own words, and as it stands. One that opens as a change does is never put in them. */
function waysToRead(answer: string, doubt: Doubt, isCalculated: boolean): Sentence[] {
  const { text } = doubt;
  const sentence = plainly(sentenceOf(answer));
  // A height that the question would take for granted gives way to one that the answer has.
  const frame = sentence.has('#len') ? doubt.frame?.replace(/(?<=\{\}) altura \S+/, '') : doubt.frame;
  const { terms } = sentenceOf(withoutOpening(answer));
  const isNoName = asksWhatFigureIs(doubt) && (terms.length > MOST_TERMS_OF_A_NAME || sentence.has('#any|m'));
  const isChange = isNoName || sentence.has(isCalculated ? '^ e (com|se) .' : '^ e (com|se) . .');
  const framed =
    frame === undefined || isChange
      ? []
      : [sentenceOf(frame.replace('{}', () => withoutOpening(answer).replace(/[ ?!.]+$/, '')))];
  const isOffTheSubject = isCalculated && asksWhatFigureIs(doubt) && !answer.includes(/[\d,.]+/.exec(text)?.[0] ?? '');
  return isOffTheSubject ? framed : [...framed, sentence];
}

/** "Tira a parede", to a question about that wall, takes it out of the draft too. */
function withoutIt(answer: string, { text }: Doubt, current: Current | undefined): Description | undefined {
  const [thing] =
    sentenceOf(answer).findAll('^ (e|entao)? (tirar|sem|esquec~) esse? <parede|caixa|mureta> ,? $')[0]?.parts ?? [];
  if (thing === undefined || !sentenceOf(text).has(thing)) return undefined;
  const isDraft = current !== undefined && current.id === undefined;
  return (
    (isDraft ? withoutGiven(thing === 'caixa' ? 'pontual concentrada' : 'parede paralela', current) : undefined) ??
    changeOf('')
  );
}

/** "Sim, mas com laje treliçada" is both an answer and a change. */
function yesAndMore(
  doubt: Doubt,
  text: string,
  commands: readonly CommandSpec[],
  current: Current | undefined,
): Description | undefined {
  const rest = takesAYes(doubt) ? YES_AND.exec(text)?.[1] : undefined;
  if (rest === undefined || !current || harmIn(sentenceOf(rest))) return undefined;
  const more = read(plainly(sentenceOf(rest)), current.command, 'answer', current);
  const yes = more.options === '' ? undefined : answerTo(doubt, 'sim', commands, current);
  return yes && { ...more, options: asTyped(new Map([...byName(yes.options), ...byName(more.options)])) };
}

/** What an answer adds to the request, if it settles the question. It may raise questions of its own. */
export function answerTo(
  doubt: Doubt,
  text: string,
  commands: readonly CommandSpec[],
  current: Current | undefined,
): Description | undefined {
  const agreed = yesAndMore(doubt, text, commands, current);
  if (agreed) return agreed;
  const answer = spoken(text, doubt);
  // Only what has been calculated can be outdated.
  const standing = current?.id === undefined ? new Map<string, string>() : current.standing;
  const mayIgnore = doubt.choices?.some((choice) => choice.answer === IGNORE.answer) ?? true;
  const without = LEAVE_IT.test(bare(answer)) ? changeOf('') : withoutIt(answer, doubt, current);
  if (without) return mayIgnore ? without : undefined;
  const isChoice = doubt.choices?.some((choice) => choice.answer === answer) ?? false;
  if (isChoice && /^\w+:/.test(answer)) return withKnockOn(changeOf(answer), standing);
  const sentence = sentenceOf(answer);
  if (harmIn(sentence) || isAStrayCount(sentence) || (current && isAnAfterthought(sentence, current))) return undefined;
  const isOfAFigure = current?.id !== undefined && asksWhatFigureIs(doubt);
  const isAnotherChange =
    current?.id !== undefined && isOpenEnded(doubt) && amendmentIn(sentence, current) !== undefined;
  if (isAnotherChange || (isOfAFigure && sentence.has('^ e? (com|se) .* #any'))) return undefined;
  if (current?.id !== undefined && sentence.has('^ e com carga') && amendmentIn(sentence, current)) return undefined;
  if (doubt.options.includes(VARIANT_OPTION) && !current)
    return doubt.frame === undefined ? undefined : withType(answer, doubt.frame, commands);
  if (!current) return undefined;
  const named = namedIn(sentence);
  const isOwn = named !== undefined && named === memberFor(current.command);
  if (isMember(named) && !isOwn && opensAnother(sentence, named, current)) return undefined;
  const path = isOwn && isMember(named) ? named.pathFor?.(sentence, current.command) : undefined;
  if (path && !isSamePath(path, current.command)) return undefined;
  // What is said of a finished calculation takes the place of its load, and is not added to it.
  const replaces = asksForAFinalValue(doubt) || (current.id !== undefined && refersBack(sentence));
  const purpose = isOfAFigure || replaces ? 'change' : 'answer';
  const readings = waysToRead(answer, doubt, current.id !== undefined).map((each) => {
    const reading = read(each, current.command, purpose, current);
    return isOfAFigure ? reading : withOwnFigures(reading, purpose === 'change' ? each : sentence, current);
  });
  const settles = (reading: Description): boolean => {
    const names = [...byName(reading.options).keys()];
    // A sentence that gives again what already stands is a new request.
    if (isOwn && names.some((name) => current.standing.has(name) && !doubt.options.includes(name))) return false;
    // A sentence about another member is a new request too, unless that is plainly a load on this one.
    if (named && !isOwn && named !== SLAB && reading.doubts.length > 0) return false;
    if (reading.doubts.some(({ question }) => question === doubt.question)) return false;
    const goesOn = reading.doubts.some(({ options }) => options.some((name) => doubt.options.includes(name)));
    return names.some((name) => doubt.options.includes(name)) || (goesOn && !isOwn && !isOnlyChatter(sentence));
  };
  const [best] = readings.filter(settles).toSorted((a, b) => a.doubts.length - b.doubts.length);
  const whole = best && withKnockOn(best, standing, sentence);
  return whole && (isChoice ? whole : confirmedIfHedged(whole, sentence, current, doubt));
}

/** Words that had to wait for an answer, such as a load at midspan for the span, are a doubt with no question. */
export function readWaiting(
  { frame, question }: Doubt,
  commands: readonly CommandSpec[],
  soFar: string,
): Description | undefined {
  const current = currentOf(commands, soFar);
  return frame === undefined || question !== undefined || !current
    ? undefined
    : read(sentenceOf(frame), current.command, 'answer', current);
}
