/** Whether a sentence starts a calculation, changes the one in hand, or asks for the member that carries it. */
import { pathOf, type CommandSpec } from '../syntax/command-spec.js';
import { splitPairs } from '../syntax/pairs.js';
import { describeNew, read, type Current, type Description } from './describe.js';
import type { Sentence } from './language/sentence.js';
import { COLUMN } from './members/column.js';
import { CAP, PILE } from './members/foundations.js';
import { GIVES_GROUND } from './members/ground.js';
import { HOUSE } from './members/house.js';
import type { Member } from './members/member.js';
import {
  FOUNDATIONS,
  HAS_OWN_SIZE,
  hintedIn,
  isSamePath,
  largestLoadOf,
  memberFor,
  pathOfMember,
  refersBack,
} from './subject.js';

const CARRIED_BY: Readonly<Record<string, readonly string[]>> = {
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
  const said = splitPairs(described.options).pairs.map(({ key }) => key);
  const kept = [...standing].filter(([name]) => names.includes(name) && name in options && !said.includes(name));
  return { ...described, options: [described.options, ...kept.map((pair) => pair.join(':'))].join(' ').trim() };
}

/** "E a viga?" under a slab takes that slab's reactions, unless it is given loads of its own. */
function carrying(described: Description, { command, id }: Current): Description {
  const carries = CARRIED_BY[described.head ?? '']?.includes(command.name) ?? false;
  if (!carries || id === undefined || /\b(?:g|q|n[kdg]|laje|de):/.test(described.options)) return described;
  const doubts = described.doubts.filter(({ options }) => !options.includes('laje'));
  return { ...described, options: `${described.options} de:${id}`.trim(), doubts };
}

/** Under a house, these are about all its slabs, beams or columns. */
const PARTS_OF_A_HOUSE = '^ laje? (trelicada|macica|trilho|nervurada|deck) ,? $|^ (vigas|pilares) de? #size ,? $';

/** `named` is the member that the sentence names, if any. Nothing comes back if it says nothing of a calculation. */
export function describe(
  sentence: Sentence,
  named: Member | undefined,
  commands: readonly CommandSpec[],
  current: Current | undefined,
): Description | undefined {
  const afresh = (member: Member | undefined): Description | undefined =>
    member && describeNew(sentence, pathOfMember(member, sentence), commands);
  if (!current) return afresh(named ?? hintedIn(sentence));

  const inHand = memberFor(current.command);
  const goesOn = refersBack(sentence);
  const isFoundation = (member: Member | undefined): boolean => FOUNDATIONS.some((each) => each === member);
  const isOfItsGround = (named ? isFoundation(named) : sentence.has(GIVES_GROUND)) && !sentence.has('#force|#line');
  const isOfTheHouse = inHand === HOUSE && (goesOn || isOfItsGround || sentence.has(PARTS_OF_A_HOUSE));
  const standsAlone = !goesOn && !isOfTheHouse && sentence.has(HAS_OWN_SIZE);
  // A foundation's column is part of it: "e com pilar 25x40?".
  const isOwnPart =
    goesOn && isFoundation(inHand) && (named === COLUMN || (named === PILE && inHand === CAP && sentence.has('#any')));
  const member = isOfTheHouse || isOwnPart ? undefined : (named ?? (standsAlone ? hintedIn(sentence) : undefined));
  if (member && (standsAlone || member !== inHand)) {
    const described = afresh(member);
    const isUnder = goesOn || (isFoundation(member) && !sentence.has('#force|#line|#size'));
    if (!described || !isUnder) return described;
    return isFoundation(member) && isFoundation(inHand)
      ? refounded(described, current, commands)
      : carrying(described, current);
  }

  const path = inHand?.pathFor?.(sentence, current.command) ?? current.command;
  if (largestLoadOf(path, sentence, commands) && current.command.name !== 'cargamax') {
    return describeNew(sentence, path, commands, current);
  }
  if (!isSamePath(path, current.command))
    return describeNew(sentence, path, commands, path.name === 'secao' || path.name === 'viga' ? undefined : current);
  const changed = read(sentence, current.command, 'change', current);
  if (changed.options !== '' || changed.doubts.length > 0 || changed.wanted.length > 0) return changed;
  // "Quero calcular uma viga", under a beam, starts another.
  return goesOn ? undefined : afresh(member);
}
