/** A short change, less the words that only say that it is one. */
import { changeOf, type Current, type Description } from '../describe.js';
import { filled, holds, type Sentence } from '../language/sentence.js';
import type { Doubt } from '../reading.js';

const FILLER =
  '^ nao (?=,)|nao (quero|e|era) h? #any (?=,? (quero|e|mas) h? #any)|(sobe|subir|desce|descer|baixa|baixar|cai|aument~|diminu~|reduz~) (?=para #any)|e|se|for|fosse|forem|ser|sera|seria|sao|era|com|de|em|para|a|agora|mas|entao|,|tiver|tem|ter|fica~|vai|so|' +
  'usar|colocar|fazer|faz|tenta~|alias|ela|ele|dela|dele|esse|que|pode|quero|passa~|aguenta|como|mudar|trocar|da|certo|ah|esta|bom|vou|por|' +
  'resolve|alguma coisa|poe|ate|deu|medi|medimos|conferi|novo|mesm[ao]|melhor|refaz|refaca|prefiro|pensei|ok|beleza|blz|tambem|ali|test~|repet~|repita|foi mal|igual';

/** A sentence that takes back what was just said. */
export const CORRECTION = '^ (nao ,|alias) ,? (?!nao)|alias ,? $';

/** Among any other words, these say that a figure takes the place of one that stands. */
export const SAYS_IT_CHANGED =
  'medi~|conferi|deu|quer|querem|prefere|mud~|passou|passa|aumentou|diminuiu|ficou|agora|alias|outr[ao]|mais (alt[ao]|baix[ao]|compri~|curt[ao])|maior|menor|para #any|igual|[lvps][1-9]~ tem';

export const UP = '(aument~|acrescent~|adicion~|mais|som~|along~|cresc~)';
export const DOWN = '(diminu~|reduz~|baix~|abaix~|tirar|menos|descont~|abat~|subtra~|encurt~|encolh~)';

export const signOf = (verb: string): number => (holds(verb, UP) ? 1 : -1);

/** The vocabulary has one term for "carga", "peso" and "pesa". */
export const isWeighs = (typed: string): boolean => /\bpes(?:am?|ando)$/i.test(typed);

const A_THING = 'parede|caixa|mureta|patamar|balanco|divisoria';

const PLAINER: readonly (readonly [phrase: string, terms: string])[] = [
  ['(?<!se|^)(for|fosse|forem|tiver) (de|com)?', 'de'],
  ['trocar (eps|lajota|cubeta) (por|para)', 'com'],
  ['^ em (vez|lugar) de <#any> ,? (usar|colocar|poe|faz) <#any> ,? $', '$1 vira $2'],
  ['(?<=^ e? se? de? (residencial|comodo|garagem) (tem|de|e))<[2-7],#>', '$1m'],
  ['(?<=engastada)so', ''],
  // "O pilar virou 20x30", "a pisada maior, de 30".
  ['(?<!^|,|#any)alias (?=#any)', 'de'],
  ['(?<=pisada|espelho|degrau|patamar|vao|capa|altura|largura|espessura)(maior|menor) ,? (de|com) (?=#len)', 'de'],
  [`(${UP}|${DOWN})? <largura|patamar|espelho|pisada|espessura> para (?=#any)`, '$1 de'],
  ['(?<=vigas|pilares)tod[ao]~ (com|de)?|(?<=h #|#cm)em 2 (?=,|$)', ''],
  ['(?<=^ alias ,?)que (e|era) (?=#any ,? $)', 'q ='],
  ['^ nao (achei|encontrei|tem|tenho) ferro de #bar , (?=.{0,3} [1-9] (ferro)? de #bar)', ''],
  ['de cada (?=degrau)', 'de'],
  // A stair that "sobe 3 m" is no higher than that.
  ['(sobe|subi~) (?=(#|#cm) em (altura|espessura)|#force|#line|#area)', 'aumenta'],
  ['zer[ae]~ <sobrecarga|revestimento|contraflecha>', 'sem $1'],
  ['espacamento de (?=estribo ,? $)', ''],
  ['(engasta|engastar|engastando) <so>? (?=[1-4]? (lado|ponta|esquerda|direita))', 'engastada $1 em'],
  ['engasta|engastar|engastando', 'engastada'],
  ['(?<=(trelicada|trilho) de)<[2-9],#> (?!de|por|x)', '$1m'],
  ['(?<=escada)(fica|vai|sera) (?=em)', ''],
  [`<${A_THING}> (saiu|caiu fora|nao (vai|tem) (ter|mais){1,2}|nao vai) (de (projeto|planta))? ,? $`, 'sem $1'],
  [`(nao (vai|tem) (ter|mais){1,2}|esquec[ae]) <${A_THING}> ,? $`, 'sem $1'],
  ['ferro de? <#bar> , <[1-9]> (?=embaixo|em-cima)', '$2 ferro de $1'],
  ['mais 1? de (?=#force)', 'outra carga de'],
  ['(?<=#len)maior', 'mais'],
  ['(?<=#len)menor', 'menos'],
  ['(?<=#len)mais (alt[ao]|gross[ao])', 'mais de altura'],
  ['(?<=#len)mais (baix[ao]|fin[ao])', 'menos de altura'],
  ['(?<=#len)mais curt[ao]', 'menos de comprimento'],
  ['(?<=#len)mais estreit[ao]', 'menos de largura'],
];

/** A change in the words that a first message would use: "se a caixa for de 2000" says what "caixa de 2000" does. */
export function plainly(sentence: Sentence): Sentence {
  const plain = sentence.copy();
  for (const [phrase, terms] of PLAINER) plain.rewrite(phrase, (match) => filled(terms, match));
  plain.rewrite('^ (e|se)? (laje|viga|ela) carga', (match) =>
    isWeighs(plain.quote(match)) ? 'peso-proprio' : undefined,
  );
  return plain;
}

/** What is left of a sentence without its filler, or the name of the member in hand. */
export function gistOf(sentence: Sentence, member?: string): Sentence {
  const gist = plainly(sentence);
  gist.rewrite(member === undefined ? FILLER : `${FILLER}|${member}`, () => '');
  return gist;
}

export interface Heard {
  readonly sentence: Sentence;
  readonly current: Current;
  /** Its words say that it replaces something, as a bare number's do not. */
  readonly isChange: boolean;
}

/** A whole gist, and the change that it makes; nothing where what stands does not allow it. */
export type Amendment = readonly [
  phrase: string,
  apply: (parts: readonly string[], heard: Heard) => Description | undefined,
];

/** Takes back whichever of these options stand; nothing if none does. */
export function withoutGiven(names: string, { standing }: Current): Description | undefined {
  const given = names.split(' ').filter((name) => standing.has(name));
  return given.length === 0 ? undefined : changeOf(given.map((name) => `${name}:auto`).join(' '));
}

export const asking = (doubt: Omit<Doubt, 'text'>, change = changeOf('')): Description => ({
  ...change,
  doubts: [{ text: '', ...doubt }],
});
