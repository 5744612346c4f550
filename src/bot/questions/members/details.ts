/** A thing that comes with details, such as a wall with its block, height and place. */
import { holds, TAKEN, type Match, type Sentence } from '../language/sentence.js';
import type { Reading, Rule } from '../reading.js';

/** Words that lead from a thing to a detail of it. A comma or an "e" does so only to a detail that has a name. */
const LEADS =
  '(de|com|em|=|que|tem|em-cima|sobre|peca (?!(de|com) (#m|[1-9],#|#size))|ela|dela|nela|feita|fica|ficar|ser|sera|ter|tera|nasce~|cai|caindo|atua~|so|descarrega|manda|traz|vai|colocar|aplicada|situada|cheia|pendurad~|incluido|parad[ao]|apoiada|posicionad~|localizad~|vigota|1 (?=vigota)){0,6}';
export const ALSO = `((,|e){1,2} ${LEADS})?`;

type Details<Detail extends string> = Partial<Record<Detail, string>>;

interface Mention<Detail extends string> {
  readonly thing: string;
  readonly found: Details<Detail>;
  readonly quoting: string;
  /** It is "the" thing, and may have been spoken of already. */
  readonly isDefinite: boolean;
}

const NO_NEW_THING = 'de|em|com|e|que|ser|ter|ficar|nascer|,|=|#any|esse|carga|ela';
const MOST_THINGS = 6;
const DEFINITE = /(?:^|\W)(?:[dn]?a|[dn]?es[st]a|pela) $/i;

const valueOf = ({ parts: [whole = '', ...parts] }: Match): string => parts.find(Boolean) ?? whole;

/** In "…, e no meio tem uma luminária" the place is the lamp's. `own` is the term that stands for the thing itself. */
const bringsInAnother = ({ terms }: Sentence, { to }: Match, own: string): boolean =>
  holds(
    terms.slice(to, to + 4).join(' '),
    `^ (de (vao|peca)|dela)? (tem|ha|passa|vai|fica|existe) (?!${NO_NEW_THING}|${own}).`,
  );

function nextMention<Detail extends string>(
  sentence: Sentence,
  phrase: string,
  details: Readonly<Record<Detail, string>>,
): Mention<Detail> | undefined {
  const [named] = sentence.findAll(phrase);
  if (!named) return undefined;
  const isDefinite = DEFINITE.test(sentence.typed.slice(0, sentence.tokens[named.from]?.start));
  sentence.splice(named.from, named.to, ['this']);
  const found: Details<Detail> = {};
  const absorb = (name: Detail): boolean =>
    found[name] === undefined &&
    sentence.rewrite(`this ${LEADS} <${details[name]}>`, (match) => {
      if (holds(match.text, ',|e') && bringsInAnother(sentence, match, 'this')) return undefined;
      found[name] = valueOf(match);
      return 'that';
    }) &&
    sentence.rewrite('that', () => 'this');
  while ((Object.keys(details) as Detail[]).some(absorb));
  const quoting = sentence
    .findAll('this')
    .map((match) => sentence.quote(match))
    .join('');
  sentence.take('this');
  return { thing: named.text, found, quoting, isDefinite };
}

/** "Vai uma parede em cima; a parede tem 2,80" is one wall. A force is one by its figure. */
const isSaidAgain = <Detail extends string>(first: Mention<Detail>, again: Mention<Detail>): boolean =>
  again.isDefinite &&
  again.thing === first.thing &&
  !/\d/.test(again.thing) &&
  !Object.keys(again.found).some((name) => name in first.found);

/** Whether a detail that stands on its own can be of one thing only. */
const hasOneLoad = ({ whole }: Reading): boolean =>
  whole.findAll('#force|#litro').length + Number(whole.has('parede|mureta')) === 1;

/**
 * Reads each thing that a phrase names, with the details that follow it in any order. A detail's value is its first
 * capture that took part, or else its whole text. Where there is one such thing, the `apart` details may stand anywhere.
 */
export function withDetails<Detail extends string>(
  phrase: string,
  details: Readonly<Record<Detail, string>>,
  read: (reading: Reading, found: Details<Detail>, thing: string) => void,
  apart: Details<Detail> = {},
): Rule {
  return (reading) => {
    const { sentence, whole } = reading;
    const mentions: Mention<Detail>[] = [];
    for (let count = 0; count < MOST_THINGS; count++) {
      const mention = nextMention(sentence, phrase, details);
      if (!mention) break;
      const [first, second] = mentions;
      const isSame = first && !second && isSaidAgain(first, mention) && !whole.has(`(outr[ao]|2|segunda) (${phrase})`);
      if (isSame) Object.assign(first.found, mention.found);
      else mentions.push(mention);
    }
    const [only, another] = mentions;
    for (const [name, words] of only && !another ? (Object.entries(apart) as [Detail, string][]) : []) {
      const [match, rival] = sentence.findAll(`<${words}>`);
      const isFree =
        match &&
        !rival &&
        !sentence.isDenied(match.from) &&
        (!['place', 'bothEnds'].includes(name) || hasOneLoad(reading));
      if (!isFree || !only || only.found[name] !== undefined || bringsInAnother(sentence, match, TAKEN)) continue;
      only.found[name] = valueOf(match);
      sentence.splice(match.from, match.to, [TAKEN]);
    }
    for (const { found, thing, quoting } of mentions) {
      reading.quoting = quoting;
      read(reading, found, thing);
    }
  };
}

/** Where a load is, said anywhere: by its distance from an end, or as the middle of the member itself. */
export const FROM_AN_END =
  '(a|faltando) <#len (de|para) ((apoio|ponta|lado) de? (esquerda|direita)|apoio|ponta|lado|comeco|inicio|esquerda|direita)>';
export const AT_MIDSPAN = '(?<=^|,|e)em <meio> (?=de (vao|peca)|dela|,|vai|tem|cai|chega|fica|nasce|passa)';
