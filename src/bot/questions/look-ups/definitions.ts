/** Questions about what a word means, which the glossary answers: "o que é fck", "falaram em vigota, que bicho é esse?". */
import { findTerm } from '../../commands/study/index.js';
import { bare } from '../requests.js';

const WHAT = '(?:o ?que|oq|o q|que que|que q)';
const FOR_WHAT = '(?:para|pra) (?:que|q)';

/** "O que é melhor?" asks for advice. */
const NO_ADVICE =
  '(?! (?:melhor|pior|mais|menos|preciso|necessario|bom|ideal|indicado|recomend|permitido|pra |para |que eu))';

/** Wherever one of these comes, a meaning is what is wanted. */
const WANTS_MEANING = [
  `${WHAT} (?:e|eh|sao|seria|seja|representa|se entende por|vem a ser|caracteriza)${NO_ADVICE}`,
  `${WHAT} (?:[a-z]+ ){0,3}quer[a-z]* dizer|quer[a-z]* dizer ${WHAT}|(?:e|eh|sao|seria) ${WHAT}(?=$|[ ,.?]*(?:exatamente|mesmo|afinal|[,.?]))`,
  `significa(?:m|do d[aeo])?(?: ${WHAT})?|que (?:bicho|diabos?|raios?|negocio|trem|coisa) (?:e|eh)|traduz[a-z]*`,
  `${FOR_WHAT} (?:[a-z]+ ){0,3}servem?|servem? ${FOR_WHAT}|(?:funcao|finalidade|conceito|definicao) d[aeo]s?`,
  // "Defina a espessura" is an order to design.
  'conceitue|defin[ae](?! [oa]s? )',
];
const WANTS_CONTRAST = `diferenca|mesma coisa|${WHAT} muda|(?:difere|diferem|distingue)`;

/** These ask for a meaning only if nothing else is asked. */
const MAY_WANT_MEANING = [
  '(?<=^|[,.?] |^e |saber )que (?:e|eh|sao|seria)|de onde (?:vem|saiu|veio)|o que (?:indica|mede)',
  'expli(?:ca|que|car)|nao entendi|como funciona|nunca (?:ouvi|vi)|nao conheco',
];

const anyOf = (phrases: readonly string[]): RegExp =>
  new RegExp(String.raw`\b(?:${phrases.join('|')})\b(?: o que e\b)?`, 'g');

const SURE = anyOf([...WANTS_MEANING, WANTS_CONTRAST]);
const LIKELY = anyOf([...WANTS_MEANING, WANTS_CONTRAST, ...MAY_WANT_MEANING]);
const CONTRASTS = new RegExp(WANTS_CONTRAST);
const ASKS_FOR_A_FIGURE = /\b(?:quant[oa]s?|qual|quais|a partir de|minim[oa]|maxim[oa])\b(?! (?:e )?a diferenca)/;

const ARTICLES = /(?<=^| )(?:[oa]s?|uma?|ess[ea]|est[ea]|tal de) /g;
const LONGEST_TERM = 4;
const MOST_WORDS = 60;

/** Terms that are also everyday words. */
const EVERYDAY = ['as', 'at', 'ma', 'le', 'ei', 'al', 'nega', 'porcentagem'];

/** Terms that name a whole member or any measure, which say little about a question that holds them. */
const TOO_BROAD = /^(?:viga|pilar|escada|concreto|carga|altura|espessura|vao|aco|piso|norma|apoio)s?$/;

/** The glossary's terms that a text holds, the longest at each place. A single letter is too likely a word. */
function termsIn(text: string): string[] {
  const words = text.split(/[ ,;:?!"'“”()]+|\.(?: |$)/).slice(0, MOST_WORDS);
  const isTerm = (phrase: string): boolean =>
    phrase.length > 1 &&
    !EVERYDAY.includes(phrase) &&
    !/^[a-z]? | [aeoq]?$/.test(phrase) &&
    findTerm(phrase) !== undefined;
  const found: string[] = [];
  for (let place = 0; place < words.length; place++) {
    const phrases = Array.from({ length: LONGEST_TERM }, (_, less) => words.slice(place, place + LONGEST_TERM - less));
    const longest = phrases.find((phrase) => isTerm(phrase.join(' ')));
    if (longest) found.push(longest.join(' '));
    place += (longest?.length ?? 1) - 1;
  }
  return found;
}

/** A text, on each side of the last words in it that ask for a meaning. */
function around(asking: RegExp, text: string): { before: string; after: string; isContrast: boolean } | undefined {
  const plain = bare(text);
  const last = [...plain.matchAll(asking)].at(-1);
  if (!last) return undefined;
  const [before, after] = [plain.slice(0, last.index), plain.slice(last.index + last[0].length)];
  return { before: before.trim(), after: after.trim(), isContrast: CONTRASTS.test(plain) };
}

const MENTIONED = /\b(?:fal[a-z]+ (?:[a-z]+ ){0,2}(?:em|de|n[oa])|palavra|termo|sigla|tal de|escrito|li|vi) /;

/** The term that follows the question, or comes just before it, or was said to be heard or read; or else the first. */
function termsAskedAbout({ before, after, isContrast }: NonNullable<ReturnType<typeof around>>): string[] {
  const [earlier, later] = [termsIn(before), termsIn(after.split(/[.?]/)[0] ?? '')];
  const adjacent = earlier.slice(-1).filter((term) => before.replace(/[ ,:"”]+$/, '').endsWith(term));
  const mentioned = termsIn(before.split(MENTIONED)[1] ?? '');
  const all =
    isContrast && later.length < 2 ? [...earlier, ...later] : [...later, ...adjacent, ...mentioned, ...earlier];
  const telling = [...new Set([...all.filter((term) => !TOO_BROAD.test(term)), ...all])];
  return telling.slice(0, isContrast ? 2 : 1);
}

const explaining = (terms: readonly string[]): string | undefined =>
  terms.length === 0 ? undefined : `/explicar ${terms.join(' e ')}`;

/** "O que é X?", where X is a term of the glossary and nothing more. */
export function definitionIn(text: string): string | undefined {
  const { before = '', after = '' } = around(LIKELY, text) ?? {};
  const asked = (after || before.replace(/^.*[:.;] |[,:](?: [oa])?$/g, ''))
    .replace(/^(?:entre|d[aeo]) /, '')
    .replace(ARTICLES, '');
  const terms = findTerm(asked) ? [asked] : asked.split(' e ');
  return asked !== '' && terms.length <= 2 && terms.every((term) => findTerm(term)) ? explaining(terms) : undefined;
}

/** The same within a story, where the last thing asked is surely a meaning. */
export function sureDefinitionIn(text: string): string | undefined {
  const asked = around(SURE, text);
  if (!asked || ASKS_FOR_A_FIGURE.test(asked.after)) return undefined;
  const terms = termsAskedAbout(asked);
  const isWhole = asked.isContrast ? terms.length === 2 : terms.some((term) => !TOO_BROAD.test(term));
  return isWhole ? explaining(terms) : undefined;
}

/** The same where nothing else is asked; or with a term that the glossary lacks, for it to say so. */
export function looseDefinitionIn(text: string): string | undefined {
  const asked = around(LIKELY, text);
  if (!asked) return undefined;
  const word = asked.after.replace(ARTICLES, '');
  const isAWord = /^[a-z-]+(?: [a-z-]+){0,2}$/.test(word) && !asked.isContrast;
  return explaining(termsAskedAbout(asked)) ?? (isAWord ? `/explicar ${word}` : undefined);
}

export const asksForAMeaning = (text: string): boolean => around(SURE, text) !== undefined;

/** A sentence that is a term and no more: "fck?", "qual o valor de Ecs". */
export function loneTermIn(text: string): string | undefined {
  const whole = bare(text)
    .replace(/^(?:qual|quanto) (?:e |foi |deu |vale )?(?:o valor d[aeo] )?/, '')
    .replace(ARTICLES, '');
  return whole.length > 1 && findTerm(whole) ? explaining([whole]) : undefined;
}

/** The last resort: a term that a sentence holds. */
export const termIn = (text: string): string | undefined =>
  explaining(
    termsIn(bare(text))
      .filter((term) => term.length > 2 && !TOO_BROAD.test(term))
      .slice(0, 1),
  );
