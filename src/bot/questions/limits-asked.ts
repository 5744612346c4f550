/**
 * Whether a sentence asks for a limit: the largest load or the longest span. Either is a quantity that is asked for and
 * not given, in whatever words and order.
 */
import type { Sentence } from './language/sentence.js';

const UTMOST = '(maximo|maior|limite|admissivel|possivel|permitid[ao]|admitid[ao])';
const NO_FIGURE = '(?!(de|=|e|sera|tem|vai ser){0,2} #any)';

const LOAD = '(carga|sobrecarga|kg|kn|tf|axial|nk|nd)';
/** What the member is made of, or what it passes on, is another question. */
const OF_THE_MEMBER = '(?!(de|em) (aco|ferro|concreto|armadura|m2 de)|.{0,8} (sapata|fundacao))';

/** A load whose size is asked, and not given. */
export const ASKED_LOAD = `(qual|quanto|(?<!(sei|acho|disse|falou|so|ja|tem))que) (de|e|seria|mais|cabe|sobra|resta|forca|${UTMOST}){0,3} ${LOAD} ${NO_FIGURE}${OF_THE_MEMBER}`;

/** A load that is named, and is neither given nor said to be of some use or thing. */
const UNKNOWN_LOAD = `(?<!sem|com|aguenta (esse|tod[ao])?|recebe|mais|pouc[ao]|muit[ao]|menos|carga|sobrecarga)(carga|sobrecarga) (?=,|$|que|${UTMOST}|admite~|ela|esse|e qual|de quanto|quanto|qual|ate|em maximo)`;

const CARRY = '(colocar|por|recebe|lev[ao]~|ter|carrega~|descarregar|estocar|guardar|armazenar|empilhar|aplicad[ao])';
const MAY = '(pode|consigo|de para)';
const BEARS = `aguenta|${UTMOST}|admite~|toler~|comporta|capacidade|sobra|resta|cabe~|carrega|leva|${MAY}|ate (que|qual|quanto)`;

/** These ask for it with no more said. */
const ASKS_OUTRIGHT = [
  'quanto (?!m|de vao|ferro|dia).{0,6} aguenta|aguenta .{0,3} quanto (?!m|de vao|dia|ferro)',
  `${LOAD} .? ${UTMOST} ${NO_FIGURE}(?<!(tensao|solo|estaca) .{1,3})|(maior|maximo|limite de|capacidade de) de? ${LOAD} ${NO_FIGURE}`,
  `resistencia em (kg|kn|tf)|vao maximo vai carga|(qual|calcular) .{0,2} capacidade`,
  `quanto de? (sobrecarga|carga (?=vai|.? ,? $)|kg de sobrecarga) (?=,|$|ela|ele|vai)`,
].join('|');

/** These ask for it unless a load is given, which they would then be about. */
const ASKS_FOR_THE_MOST = [
  'aguenta (ate|em maximo|de (carga|sobrecarga)){1,2} ,? $|(carga|sobrecarga|kg) que .{0,8} aguenta',
  `(maximo|limite) que .{0,10} (aguenta|carrega|leva|recebe|(para|pode) (por|colocar))`,
  `quanto (ainda|mais)? ${MAY} ${CARRY} (?!de (ferro|aco|vao|capa|balanco)|#any)|quanto (ela|ele)? carrega|(carrega~) (com|em maximo|ate)? quanto`,
  '(limite|capacidade) (dela|dele|de esse|esse|de (pilar|viga|laje|trelicada|macica))',
].join('|');

export function asksLargestLoad(sentence: Sentence): boolean {
  if (sentence.has('(quanto|qual|que) (de|e)? momento|balanco limite')) return false;
  if (sentence.has(ASKS_OUTRIGHT)) return true;
  if (sentence.has('sapata|fundacao')) return false;
  const isNoneGiven = !sentence.has('#area|#line|#force');
  const isOpen = sentence.has(ASKED_LOAD) || (isNoneGiven && sentence.has(UNKNOWN_LOAD));
  return (isOpen && sentence.has(BEARS)) || (isNoneGiven && sentence.has(ASKS_FOR_THE_MOST));
}

const SOME_LENGTH =
  '#m|[1-9][0-9][0-9]cm|#size|(?<![1-4] de|ferro de?)[1-9],#|vao (de|=|e)? #len|# de (vao|largura|comprimento)';
const GIVEN_SPAN = `${UTMOST}? vao maximo? (de (casa|comodo|residencial|obra|laje))? (de|=|e|tem){1,2} ([1-9]|[1-9],#|#m)`;

/** These ask for it whatever else is given, such as the other side of a room. */
const NAMES_THE_LONGEST =
  'vao maximo (?!vai carga)|partir de (qual|que) vao|(maior|maximo|limite) de? (comprimento de)? (vao|balanco)|(balanco|avancar) (maximo|limite)|ate (que|qual|quanto) (m|vao|distancia|medida)';

const ASKS_HOW_MUCH = `quanto|(?<!tem|ter)(qual|que) (vao|medida de|maximo)|maximo|maior|limite|mais (longe|longo|largura|comprimento)`;
const A_REACH =
  '(?<=quanto|de)m (?!de (concreto|ferro|malha|vigota)|cubico)|vao|distancia|alcan~|chega~|cobre|cobrir|avancar|estic~|afastar|espacar|(maior|medida de) (comodo|residencial|largura|comprimento)|medida maximo|mais (longe|longo|largura|comprimento)|ate quanto (?!kg|kn|tf|de? (carga|sobrecarga))';

export function asksLongestSpan(sentence: Sentence): boolean {
  if (sentence.has(`${GIVEN_SPAN}|maior vao [1-9],#|entre escora`)) return false;
  if (sentence.has(NAMES_THE_LONGEST)) return true;
  return !sentence.has(SOME_LENGTH) && sentence.has(ASKS_HOW_MUCH) && sentence.has(A_REACH);
}
