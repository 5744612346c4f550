/**
 * Whether a message tells of damage, of a mishap, or of changing what stands. People tell it in endless ways, so no word
 * settles it: the marks of such a story are weighed against those of a design.
 */
import { outlineOf, withoutAsides } from './outline.js';
import type { Sentence } from '../language/sentence.js';
import {
  BROKEN,
  NO_THING,
  OF_A_DESIGN,
  OF_A_STORY,
  OF_ALTERATION,
  OF_ANY_CHANGE,
  OF_DAMAGE,
  OF_THE_SETTING,
  type Marks,
} from './marks.js';

export type Harm = 'damage' | 'alteration';

/** The points that it takes, by what else the message was read as. Where that is nothing, a false alarm loses little. */
const ENOUGH = { nothing: 2, topic: 6, lookUp: 8, calculation: 7, followUp: 11 } as const;

export type Strength = keyof typeof ENOUGH;

/** So many are no reason to refuse a calculation, but one to ask whether its member is still to be built. */
const DOUBTFUL = 3;
const DOUBTFUL_BY_MANNER = 5;

/** What a setting loses when nothing happens in it. */
const NO_STORY = 6;

export interface Trouble {
  readonly harm: Harm;
  /** If not, it is only hinted at. */
  readonly isTold: boolean;
  /** Nothing but the manner of telling hints at it, which is not enough to stop a reading that has no other doubt. */
  readonly isFaint: boolean;
}

export function troubleIn(sentence: Sentence, readAs: Strength): Trouble | undefined {
  const whole = outlineOf(sentence);
  // Beside a request that is understood, what happened to something else is small talk.
  const story = readAs === 'lookUp' || readAs === 'calculation' ? withoutAsides(whole) : whole;
  const pointsOf = (marks: Marks, outline = story): number =>
    Object.values(marks)
      .filter(([, mark]) => (typeof mark === 'string' ? outline.has(mark) : mark(sentence, outline)))
      .reduce((sum, [points]) => sum + points, 0);

  // A follow-up need not name its member, and may change it on paper.
  const isFollowUp = readAs === 'followUp';
  const damage = pointsOf(OF_DAMAGE);
  const alteration = pointsOf(OF_ALTERATION) + (isFollowUp ? 0 : pointsOf(OF_ANY_CHANGE));
  const told = damage + alteration + pointsOf(OF_A_STORY);
  const against = pointsOf(OF_A_DESIGN, whole) + (isFollowUp ? 0 : pointsOf(NO_THING, whole));
  const points = (told === 0 ? -NO_STORY : told) + pointsOf(OF_THE_SETTING) - against;

  const isTold = points >= ENOUGH[readAs];
  if (!isTold && (readAs !== 'calculation' || points < DOUBTFUL)) return undefined;
  const isFaint = damage + alteration === 0 && points < DOUBTFUL_BY_MANNER;
  return { harm: alteration > damage && !story.has(BROKEN) ? 'alteration' : 'damage', isTold, isFaint };
}
