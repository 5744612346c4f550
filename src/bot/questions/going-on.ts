/** Whether a sentence starts a calculation, changes the one in hand, or asks for the member that carries it. */
import { pathOf, type CommandSpec } from '../syntax/command-spec.js';
import { fold } from '../syntax/words.js';
import { asTyped, byName } from './carry-over.js';
import { amendmentIn, withStrayFigure } from './changes/amendments.js';
import { describeNew, read, type Current, type Description } from './describe.js';
import { withKnockOn } from './changes/knock-on.js';
import { plainly } from './changes/gist.js';
import { confirmedIfHedged } from './changes/hedges.js';
import { withOwnFigures } from './changes/owners.js';
import type { Sentence } from './language/sentence.js';
import { BEAM, GIVEN_FORCES } from './members/beam.js';
import { COLUMN } from './members/column.js';
import { CAP, PILE } from './members/foundations.js';
import { GIVES_GROUND } from './members/ground.js';
import { HOUSE } from './members/house.js';
import type { Member, Path } from './members/member.js';
import { SLAB } from './members/slab.js';
import { STAIR } from './members/stair.js';
import {
  FOUNDATIONS,
  HAS_OWN_SIZE,
  hintedIn,
  isSamePath,
  largestLoadOf,
  memberFor,
  pathOfMember,
  refersBack,
  systemOf,
} from './subject.js';

export const CARRIED_BY: Readonly<Record<string, readonly string[]>> = {
  '/viga': ['laje', 'escada'],
  '/pilar': ['viga'],
  '/sapata': ['pilar'],
  '/bloco': ['pilar'],
  '/estaca': ['pilar'],
};

const OF_THE_COLUMN = 'pilar nk ng nq mb mh vb vh vento arranque espera'.split(' ');

/** "E com estacas?" under a footing keeps its column. A cap's load is no single pile's, nor a pile's a cap's. */
function refounded(
  described: Description,
  { command, standing }: Current,
  commands: readonly CommandSpec[],
): Description {
  const { options = {} } = commands.find((each) => pathOf(each) === described.head) ?? {};
  const isOfAColumn = 'pilar' in command.options && standing.get('tipo') !== 'corrida';
  const keepsColumn =
    isOfAColumn && ('pilar' in options || command.name === 'sapata') && !/\bn[kg]:/.test(described.options);
  const names = [...(keepsColumn ? OF_THE_COLUMN : []), 'spt', 'solo', 'diametro', 'fck', 'caa'];
  const said = byName(described.options);
  const kept = [...standing].filter(([name]) => names.includes(name) && name in options && !said.has(name));
  return { ...described, options: `${described.options} ${asTyped(kept)}`.trim() };
}

/** "E a viga?" under a slab takes that slab's reactions, unless it is given loads of its own. */
function carrying(described: Description, { command, id }: Current): Description {
  const carries = CARRIED_BY[described.head ?? '']?.includes(command.name) ?? false;
  if (!carries || id === undefined || /\b(?:g|q|n[kdg]|laje|de):/.test(described.options)) return described;
  const doubts = described.doubts.filter(({ options }) => !options.includes('laje'));
  return { ...described, options: `${described.options} de:${id}`.trim(), doubts };
}

/** Under a house, these are about all its slabs, beams or columns. */
const PARTS_OF_A_HOUSE =
  '^ laje? (trelicada|macica|trilho|nervurada|deck) ((de|com) (#|#cm))? ,? $|^ laje (de|com) (#cm|1[0-9]) ,? $';

export const isFoundation = (member: Member | undefined): boolean => FOUNDATIONS.some((each) => each === member);

const HOLDS_IT_UP = '(viga|pilar) (que (aguenta|recebe|apoiada) (?!laje (?!,|$)|parede|telhado)|de apoio)';

/** It asks for the member under the one in hand. */
export const isUnder = (sentence: Sentence, head: string, { command }: Current): boolean =>
  (CARRIED_BY[head]?.includes(command.name) ?? false) && sentence.has(HOLDS_IT_UP);

/** "20 kN/m nos primeiros 2 m" has a length, but no span. */
const ONLY_A_STRETCH = '^ (?!.* (vao|viga|laje)).* (primeir~|ultim~) #m';

const HAS_OWN_LOAD = '#force|#line|#moment';

/** The sentence has lost its articles, which tell "a laje" from "uma laje". */
export const opening = ({ typed }: Sentence): string =>
  fold(typed).replace(/^(?:(?:e|mas|entao|ok|certo|beleza|quero|preciso de|calcul[ae]|faz|faca)[ ,]+)*/, '');

const ANOTHER =
  /^(?:agora,? (?!com|sem|se|muda|troca|usa|coloca)|(?:tenho |tem )?(?:uma? |[ao] )?(?:outr[ao]|nov[ao]|proxim[ao])\b|mais uma? )/;

export const HAS_CHANGED =
  '(passou|mudou|aumentou|diminuiu) (a|para|de|ter)|(?<!^|,)agora (tem|e|sao|vai|fica)|^ . alias';

/** "A viga tem 5 m" and "a carga passou para 14" are about the one in hand. */
export const isTheSame = (sentence: Sentence): boolean =>
  sentence.has(HAS_CHANGED) ||
  /^(?:(?:nao|na verdade|errei),? )?[ao]s? \S+ (?:d[aeo] \S+ )?(?:e|eh|sao|tem|vai|fic(?:ou|aram|am?)|serao?|veio|vieram|cheg(?:ou|aram)|medem?) /.test(
    opening(sentence),
  );

/** The member that a sentence gives away. "H 30" tells of a slab, unless it is a likely depth for what is in hand. */
export function hintedBeside(sentence: Sentence, { command }: Current): Member | undefined {
  const inHand = memberFor(command);
  const rest = sentence.copy();
  if (inHand !== SLAB) rest.take(inHand === STAIR || inHand === HOUSE ? 'h #' : 'h (2[0-9]|30)');
  return hintedIn(rest) ?? (rest.has('eps|lajota|forro') ? hintedIn(sentence) : undefined);
}

/** "Agora uma de 4 m", "e a da sala?": with no member's name, but maybe of another one. */
const mayBeAnother = (sentence: Sentence): boolean =>
  ANOTHER.test(opening(sentence)) || /^(?:uma?|[ao]) d[aeo] /.test(opening(sentence));

/** Whether a sentence that names the kind of member in hand tells of another one, which shares nothing with it. */
function isAnother(sentence: Sentence): boolean {
  const [hasSize, hasLoad] = [sentence.has(`${HAS_OWN_SIZE}|#any de vao`), sentence.has(HAS_OWN_LOAD)];
  if (sentence.has('mesm[ao]|^ .{0,2} (esse|se)') || isTheSame(sentence)) return false;
  if (ANOTHER.test(opening(sentence))) return hasSize || hasLoad || !sentence.has('^ .? agora (?!outr[ao]|nov[ao])');
  if (refersBack(sentence)) return hasSize && hasLoad && /^(?:pr?a |para )?uma? /.test(opening(sentence));
  return hasSize || hasLoad || sentence.has('^ .{1,3} de (#list|[1-9]|[1-9],#)');
}

/** A foundation's column is part of it, and so is the slab that a beam carries: "e com pilar 25x40?". */
export function isPartOf({ command, standing }: Current, named: Member | undefined, sentence: Sentence): boolean {
  const inHand = memberFor(command);
  if (command.name === 'viga' && named === SLAB)
    return (
      sentence.has('^ .{0,3} (com|recebe|sem|tirar|mais) 2? laje|#len (abaixo|embaixo|para baixo) de laje') ||
      (standing.has('laje') && sentence.has('(se|^|vao de) laje'))
    );
  if (command.name === 'escada')
    return named === SLAB && sentence.has('laje (dela|de escada|(de|com|h){0,2} (#cm|[7-9]|[12][0-9]) (?!m))');
  return isFoundation(inHand) && (named === COLUMN || (named === PILE && inHand === CAP && sentence.has('#any')));
}

/** What each member holds or rests on, and so may be named in an answer about it. */
const NEIGHBOURS = new Map<Member | undefined, readonly Member[]>([
  [BEAM, [SLAB]],
  [HOUSE, [SLAB, STAIR, ...FOUNDATIONS]],
  ...FOUNDATIONS.map((each): [Member, Member[]] => [each, each === CAP ? [COLUMN, PILE] : [COLUMN]]),
]);

/** "Escada com 1,10 de largura" answers no question about a slab, as "de viga a viga, 4 m" and "a casa tem 4 m" do. */
export const opensAnother = (sentence: Sentence, named: Member, { command }: Current): boolean =>
  !NEIGHBOURS.get(memberFor(command))?.includes(named) &&
  !isTheSame(sentence) &&
  sentence.has(`^ (,|agora|quero|calcular|fazer|qual){0,4} (${named.names}) (?!a |em (viga|pilar)|ate)`);

const isPartOfAHouse = (sentence: Sentence): boolean =>
  sentence.has(PARTS_OF_A_HOUSE) ||
  (sentence.has('vigas|pilares|todas laje|(?<!^)[lvp][1-9]~|(qual|que) (laje|viga|pilar) (e? mais|tem|esta|nao)') &&
    !sentence.has(`vao|#m|${HAS_OWN_LOAD}`)) ||
  (/^[ao]s? (?:laje|viga|pilar)/.test(opening(sentence)) && !sentence.has(`${HAS_OWN_SIZE}|${HAS_OWN_LOAD}`));

const ASKS_FOR_ANOTHER = '^ ,? laje? . ,? $|calcular|quero|precisa|faz~|outr[ao]|nov[ao]|mais';

const LONGEST_KEPT = 140;

/** A sentence that names the member may have meant a new one, so it is told what it was given. */
function tellingWhatIsKept(changed: Description, { standing, id }: Current): Description {
  const said = byName(changed.options);
  const kept = asTyped([...standing].filter(([name]) => name !== 'nome' && !said.has(name)));
  if (id === undefined || said.size === 0 || kept === '') return changed;
  const list = kept.length > LONGEST_KEPT ? 'todos os outros dados' : kept;
  return { ...changed, assumed: [...changed.assumed, `Mantive do cálculo anterior: ${list}.`] };
}

/** The command that a sentence about the member in hand asks for. */
function pathMeant(sentence: Sentence, { command }: Current): Path {
  // Under a comparison, "a de isopor" picks a system; under a longest span, a span asks for that slab.
  const picked =
    command.name === 'comparar' && sentence.has('eps|lajota|h #') ? SLAB.pathFor?.(sentence, undefined) : undefined;
  if (picked?.variant !== undefined) return picked;
  // Under a largest load, a load asks whether the member takes it.
  if (command.name === 'cargamax' && sentence.has('(aguenta|passa) (com|de)? (#force|#line|#area)'))
    return memberFor(command) === SLAB ? { name: 'laje', variant: command.variant } : { name: systemOf(command) };
  // "Faz maciça, pra eu comparar" asks for that one slab.
  const asked = sentence.copy();
  asked.take('(?<=(trelicada|macica|nervurada|trilho|deck) ,?)para comparar');
  const path = memberFor(command)?.pathFor?.(asked, command) ?? command;
  // A slab that has no filler and is given one is a joist slab.
  if (
    ['macica', 'deck'].includes(path.variant ?? '') &&
    sentence.has('(?<!sem|parede .{0,2})(eps|lajota)') &&
    !sentence.has('macica|deck')
  )
    return { name: path.name, variant: 'trelicada' };
  return path.name === 'vaomax' && sentence.has('(calcular|para|faz) de? #m')
    ? { name: 'laje', variant: path.variant }
    : path;
}

/** "Quanto custa?" is about the type of slab in hand. */
const costOfOwnType = (described: Description, { command }: Current): Description => ({
  ...described,
  wanted: described.wanted.map((each) => (each === 'custo' ? `custo ${command.variant ?? ''}`.trim() : each)),
});

/** Another slab, with no type named, is of the type in hand. It shares nothing else with it. */
function anotherOf(
  member: Member,
  sentence: Sentence,
  commands: readonly CommandSpec[],
  { command }: Current,
): Description | undefined {
  const path = pathOfMember(member, sentence);
  const isOfSameType =
    path.name === 'laje' &&
    path.variant === undefined &&
    command.name === 'laje' &&
    command.variant !== 'balanco' &&
    ANOTHER.test(opening(sentence));
  const described = describeNew(sentence, isOfSameType ? command : path, commands);
  return described && isOfSameType
    ? { ...described, assumed: [...described.assumed, 'Da laje anterior, mantive só o tipo.'] }
    : described;
}

const describeAfresh = (
  sentence: Sentence,
  member: Member | undefined,
  commands: readonly CommandSpec[],
): Description | undefined => member && describeNew(sentence, pathOfMember(member, sentence), commands);

/** With no forces, a section is that of the beam or the column in hand. */
const isItsSection = (sentence: Sentence, { command }: Current): boolean =>
  ['viga', 'pilar'].includes(command.name) && sentence.has('secao') && !sentence.has(`viga~|pilar~|${GIVEN_FORCES}`);

function namedBeside(sentence: Sentence, said: Member | undefined, current: Current): Member | undefined {
  const inHand = memberFor(current.command);
  // Only beside a column or a foundation is a bare "bloco" sure not to be a wall's.
  const isCap = (isFoundation(inHand) || inHand === COLUMN) && sentence.has('^ (e|agora)? bloco (para|,|$|de? #force)');
  const isAReaction = inHand === BEAM && sentence.has('^ e? quanto (vai|chega|descarrega) (para|em) cada? pilar~');
  return isAReaction || isItsSection(sentence, current) ? undefined : (said ?? (isCap ? CAP : undefined));
}

const MAIN_DATUM = /(?:^| )(?:vaos?|lx|le|x|desnivel|n[kdg]|[mv][dk]|spt):/;

/** "Tem uma parede cruzando as vigotas a 1,5 m" names a member, and neither asks for one nor gives it a size. */
function isOnlyMentioned(sentence: Sentence, named: Member, commands: readonly CommandSpec[]): boolean {
  if (sentence.has(`^ .{0,3} (${named.names})|${ASKS_FOR_ANOTHER}|${HOLDS_IT_UP}`)) return false;
  const { head = '', options = '' } = describeAfresh(sentence, named, commands) ?? {};
  return !MAIN_DATUM.test(options) && !/^\/(?:vaomax|tabela|comparar)/.test(head);
}

/** The member other than the one in hand that a sentence is about, if any. */
function otherMember(
  sentence: Sentence,
  named: Member | undefined,
  current: Current,
  goesOn: boolean,
): Member | undefined {
  const inHand = memberFor(current.command);
  const isOfItsGround = (named ? isFoundation(named) : sentence.has(GIVES_GROUND)) && !sentence.has('#force|#line');
  if (inHand === HOUSE && (goesOn || isOfItsGround || isPartOfAHouse(sentence))) return undefined;
  const mayBeAPart = goesOn || sentence.has('^ (de|sobre)? [1-4] estaca ,? $|^ laje de? (#|#cm) ,? $');
  if ((mayBeAPart && isPartOf(current, named, sentence)) || isItsSection(sentence, current)) return undefined;
  if (!goesOn && sentence.has(HAS_OWN_SIZE) && !sentence.has(ONLY_A_STRETCH))
    return named ?? hintedBeside(sentence, current);
  return named === inHand ? undefined : named;
}

/** That member, with what the one in hand hands down to it if it is its support. */
function describeOther(
  sentence: Sentence,
  member: Member,
  commands: readonly CommandSpec[],
  current: Current,
  goesOn: boolean,
): Description | undefined {
  const described = describeAfresh(sentence, member, commands);
  const isItsSupport =
    goesOn || sentence.has(HOLDS_IT_UP) || (isFoundation(member) && !sentence.has('#force|#line|#size'));
  if (!described || !isItsSupport) return described;
  return isFoundation(member) && isFoundation(memberFor(current.command))
    ? refounded(described, current, commands)
    : carrying(described, current);
}

/** The member in hand under another command: as another type of slab, or as a study of it. */
function describeOnPath(
  sentence: Sentence,
  path: Path,
  commands: readonly CommandSpec[],
  current: Current,
): Description | undefined {
  const isOfItsLoad = current.command.name === 'cargamax';
  if (largestLoadOf(path, sentence, commands) && !isOfItsLoad) return describeNew(sentence, path, commands, current);
  const origin = memberFor(current.command) === BEAM && !isOfItsLoad ? undefined : current;
  const described = describeNew(sentence, path, commands, origin);
  if (!described || !origin) return described && costOfOwnType(described, current);
  const own = costOfOwnType(withOwnFigures(described, sentence, origin), current);
  return path.name === 'laje' ? confirmedIfHedged(own, sentence, current) : own;
}

function changeIn(sentence: Sentence, current: Current): Description | undefined {
  const asRead = withStrayFigure(read(plainly(sentence), current.command, 'change', current), sentence, current);
  const changed = withOwnFigures(asRead, sentence, current);
  // What is to be taken away must not be put in.
  if (sentence.has('^ .{0,2} tirar') && !/:(?:auto|0|nao)(?: |$)/.test(changed.options)) return undefined;
  return changed.options !== '' || changed.doubts.length > 0 || changed.wanted.length > 0 ? changed : undefined;
}

/** `said` is the member that the sentence names, if any. Nothing comes back if it says nothing of a calculation. */
export function describe(
  sentence: Sentence,
  said: Member | undefined,
  commands: readonly CommandSpec[],
  current: Current | undefined,
): Description | undefined {
  if (!current) return describeAfresh(sentence, said ?? hintedIn(sentence), commands);
  const inHand = memberFor(current.command);
  const mentioned = namedBeside(sentence, said, current);
  const isInPassing = mentioned !== undefined && isOnlyMentioned(sentence, mentioned, commands);
  const named = isInPassing ? undefined : mentioned;
  const isOwn = named !== undefined && named === inHand;
  if (isOwn && inHand !== HOUSE && isAnother(sentence)) return anotherOf(named, sentence, commands, current);

  const asChange = (changed: Description): Description => {
    const whole = confirmedIfHedged(withKnockOn(changed, current.standing, sentence), sentence, current);
    return isOwn || mayBeAnother(sentence) ? tellingWhatIsKept(whole, current) : whole;
  };
  const goesOn =
    isInPassing ||
    refersBack(sentence) ||
    (current.standing.has('laje') && sentence.has('^ laje (de|em) (1|2|cada) lado')) ||
    (isTheSame(sentence) && (isOwn || isPartOf(current, named, sentence) || (!named && sentence.has(HAS_CHANGED))));
  const mayAmend = !named || goesOn || (isOwn && sentence.has('^ vigota (em|para|vao)'));
  const amended = mayAmend ? amendmentIn(sentence, current, goesOn) : undefined;
  if (amended) return asChange(amended);

  const other = otherMember(sentence, named, current, goesOn);
  const apart = other && describeOther(sentence, other, commands, current, goesOn);
  // "Coloca um patamar de 1 m" hints at a stair, but gives too little for another one.
  if (other && (named || other !== inHand || MAIN_DATUM.test(apart?.options ?? ''))) return apart;

  const path = isItsSection(sentence, current) ? current.command : pathMeant(sentence, current);
  const asksItsLoad = current.command.name !== 'cargamax' && largestLoadOf(path, sentence, commands) !== undefined;
  if (asksItsLoad || !isSamePath(path, current.command)) return describeOnPath(sentence, path, commands, current);

  const changed = changeIn(sentence, current);
  if (changed) return asChange(changed);
  // "Quero calcular uma viga", under a beam, starts another.
  return isOwn && !goesOn && sentence.has(ASKS_FOR_ANOTHER) ? describeAfresh(sentence, named, commands) : undefined;
}
