/** Classes of words that tell what kind of question a sentence is, in whatever order they come. */

/** A phrase that holds if each of these is somewhere in the sentence. */
export const all = (...phrases: string[]): string => `^ ${phrases.map((phrase) => `(?=.* (${phrase}))`).join(' ')}`;

/** For `all`: this is nowhere. */
export const no = (phrase: string): string => `^ (?!.* (${phrase}))`;

/** "O quarto menor" only tells which. */
const NOT_WHICH = '(?<!residencial|comodo|lado|vao)';

export const LEAST = `minimo|${NOT_WHICH}menor|menos (de|que)|(por|a) menos|abaixo de (quanto|que|qual)|mais (fin~|frac[ao]|estreit~|magr~|delgad~|junt~|pequen~)|quao (fin~|estreit~|perto)`;
export const MOST = `maximo|${NOT_WHICH}maior|limite|teto e|e teto|ate (quanto|que|qual)|mais (longe|gross[ao]|afastad~|espacad~)|quao longe`;
export const LIMIT = `${LEAST}|${MOST}|admissivel`;

export const THE_STANDARD = 'norma|6118|6120|regra';
export const ALLOWS =
  'pode (?!calcular|ajud~)|de para (fazer|usar)|aceit~|deixa|permit~|toler~|admit~|exig~|libera~|proib~|obrig~';

/** A limit is asked for, or whether something is within it. */
export const RULED = `${LIMIT}|${THE_STANDARD}|${ALLOWS}`;

export const HOW_MUCH = 'quanto|qual|quao|que (altura|largura|medida|espessura|distancia|area|carga)';

/** Said of a figure that the person offers. */
export const IS_IT_FINE = `${ALLOWS}|passa|basta~|e (muito|pouco|suficiente)|esta (bom|certo)`;
export const HOW_LONG = 'quando|qd|qdo|(quanto|qual|que) .{0,2} (dia|semana|tempo)|prazo|tempo de';

export const A_MEMBER = 'laje|viga~|pilar~|escada|sapata|vigota|trelicada|macica';
