/** Which command a sentence about a slab asks for: the type that its words give away, and what it wants to know. */
import type { Sentence } from '../language/sentence.js';
import { asksLongestSpan } from '../limits-asked.js';
import type { Path } from './member.js';

const JOIST_WORDS = 'trelicada|trelica|pre-moldada (?!.{0,20} spt)|vigota|tr #|(lt|beta) #|laje b (1[0-9]|2[0-9]|30)';
const FILLER_WORDS =
  'eps|lajota|(?<!parede .{0,3})(?<=laje (de|com) bloco?)ceramico|h ([78]|1[0-9]|2[0-9]|30) (?!cada)|[78]\\+[3-6]|[12][0-9]\\+[3-6]';
const CANTILEVER_WORDS =
  'sacada|marquise|beiral|em balanco|laje (de)? balanco|balanco de? laje|^ balanco|^ (?=.* (para fora|#len sobre|sem pilar~|alem de (viga|parede|fachada))).* laje ((?!,|#any).){0,2} avancar #len|maior balanco|balanco maximo|^ (?!.* vao).* #len de balanco|^ (?!.* vao).* balanco de #len|varanda .{0,6} sem (pilar~|apoio)';

/** The first that a sentence holds is its type. */
const NAMED_TYPES: readonly (readonly [variant: string, phrase: string])[] = [
  ['deck', 'deck|mf #'],
  ['nervurada', 'nervurada|cubeta|nervura macica|^ (?!.* (trelica~|vigota|pre-moldada|trilho|h #)).* nervura'],
  ['trilho', '(?<!trelicada .{0,3})trilho (?!.{0,3} trelica~)|protendida'],
  ['trelicada', JOIST_WORDS],
  ['macica', 'macica'],
];

const RIVAL_TYPES = ['trelicada', 'trilho', '(?<!nervura~ .{0,2}|faixa|trecho)macica', 'nervurada', 'deck'];
const JOISTS_AND_SOLID = 'laje de? (vigota|trelica|pre-moldada) .{2,30} (?<!nervura~ .{0,2}|faixa|trecho)macica';
const SYSTEM = '(trelicada|trilho|macica|nervurada|deck)';

/** Only a slab cast in place is described so. */
const SOLID_WORDS =
  'lx|ly|caso [1-6] (a|b)|(1|2) direcao|em cruz|(engastada|apoiada|livre) .{0,3} (lado|contorno)|lado .{0,2} (engastada|apoiada)|' +
  '#bar ,? cada #len|bare~|marcus|czerny|laje de? (concreto|concreto-armado)';

export const SLAB_NAMES = `laje|${NAMED_TYPES.map(([, phrase]) => phrase).join('|')}|sacada|marquise|beiral`;

/** These tell of a slab only where no member is named. */
export const SLAB_HINTS = `${FILLER_WORDS}|varanda .{0,4} (balanco|sem pilar~)|varanda .{5,16} em balanco`;

/** What was bought or offered cheap is a story. */
const CHEAP = '(?<!(~ou|~ei|~eu|~iu|~aram|~eram|~ava|foi|era) ((?!,|qual|que).){0,3})barato';

const COMPARISON =
  'comparar|lado lado .{0,3} laje|(opc~|tipo|sistema) .{0,4} lado lado|tod~ (tipo|sistema) de laje|qual (e)? melhor (laje|sistema|tipo|opcao)|(qual|que) (tipo de laje|sistema)|melhor (laje|sistema|tipo)|mais (barato|car[ao]) que|(e|fica|avancar) mais barato ,? $|quanto economiz~';

export const COST =
  '(?<!quanto (kg|m3|m|saco)? de? (ferro|aco|concreto|cimento) .{0,3})custo (?!foi|deu|ficou|era|veio|esta|bom|que|.{0,3} (subiu|aumentou|disparou|baixou))|(faz~|quero|qual) orcamento|^ orc[ae]|avancar por quanto|quanto (fica|avancar|vai ficar) (?!.{0,2} (material|ferro|aco|concreto|flecha|altura|espessura|momento|carga))';

/** "A treliçada ficou cara, faz a maciça." Only an answer, which is put first, says which is meant. */
export const namesTwoTypes = (sentence: Sentence): boolean =>
  !sentence.has(`^ laje ${SYSTEM} ,`) &&
  (RIVAL_TYPES.filter((phrase) => sentence.has(phrase)).length > 1 || sentence.has(JOISTS_AND_SOLID)) &&
  !sentence.has(`${SYSTEM} (de|com|tipo|em|vigota){0,2} ${SYSTEM}`);

function typeOf(sentence: Sentence): string | undefined {
  const [opening] = sentence.findAll(`^ laje <${SYSTEM}> (?=, .* ${SYSTEM})`).flatMap(({ parts }) => parts);
  if (opening !== undefined) return opening;
  const named = NAMED_TYPES.find(([, phrase]) => sentence.has(phrase))?.[0];
  if (named !== undefined && named !== 'macica') return named;
  // Joists that overhang are still joists, and a room with a balcony is still a room.
  if (
    named === undefined &&
    sentence.has(FILLER_WORDS) &&
    !sentence.has(
      `#bar cada #len|sacada|marquise|^ (?!.* (eps|lajota))(.{0,6} laje em? balanco|balanco de? laje|.* (${SOLID_WORDS}))`,
    )
  )
    return 'trelicada';
  if (
    sentence.has(CANTILEVER_WORDS) &&
    !sentence.has(
      '#size .{0,6} (com|e|mais) (#len de)? (sacada|marquise|beiral|balanco) (?<!(sacada|marquise|balanco) .{0,2} #size .*)',
    )
  )
    return 'balanco';
  return named ?? (sentence.has(SOLID_WORDS) ? 'macica' : undefined);
}

/** With no type named, what is asked for may still tell. */
function likelyType(sentence: Sentence): string | undefined {
  if (sentence.has('forro|capa|malha|escora|intereixo|contraflecha|vend~|comprei|comprar|compro|fornecedor|fabrica~'))
    return 'trelicada';
  const isPanel = sentence.has('#size|comprimento');
  return isPanel &&
    sentence.has('momento|reacao|as|isolada|(qual|quanto) .{0,3} (ferro|armadura)|espessura|([7-9]|10|11)cm')
    ? 'macica'
    : undefined;
}

const EITHER_SYSTEM = '(trelicada|trelica|pre-moldada|trilho|macica|nervurada|deck|protendida|eps|lajota)';

/** With a slab in mind and a question about it, a price is only a story. */
const ASKS_ABOUT_ONE =
  '(?<!(qual|que|quanto) .{0,4})(aguenta|passa|verificar)|(qual|que) (altura|espessura|ferro|armadura)|quanto (vigota|eps|lajota|escora)';
const ASKS_FOR_A_PRICE =
  '(qual|que|quanto|quero|ver|saber|e|com) .{0,2} custo (?!nao|esta)|(qual|quero) orcamento|quanto (fica|avancar|vai ficar)';
const ASKS_FOR_THE_CHEAPEST =
  '(qual|que|outr[ao]|opc~|tipo|tem|algum~|algo) ((?!,|altura).){0,6} barato|^ (e|laje)? mais? barato (?!(usar|por|colocar|fazer)? (contraflecha|h|capa|ferro))';
const USES_UP = 'quanto .? custo de (concreto|ferro|aco|eps|lajota|vigota|material)';

function asksAboutCost(sentence: Sentence): boolean {
  const hasOneInMind = NAMED_TYPES.some(([, phrase]) => sentence.has(phrase)) || sentence.has('h #');
  if (sentence.has(CHEAP) && (!hasOneInMind || sentence.has(ASKS_FOR_THE_CHEAPEST))) return true;
  if (!sentence.has(COST) || (sentence.has(USES_UP) && /gast/i.test(sentence.typed))) return false;
  return !hasOneInMind || !sentence.has(ASKS_ABOUT_ONE) || sentence.has(ASKS_FOR_A_PRICE);
}

export function slabPath(sentence: Sentence, current: Path | undefined): Path {
  const isEither = sentence.has(
    `${EITHER_SYSTEM} (ou|x) (laje|de|com){0,2} ${EITHER_SYSTEM}|(entre|decid~|escolh~) (laje|de){0,2} ${EITHER_SYSTEM} (e|,) (laje|de){0,2} ${EITHER_SYSTEM}`,
  );
  if (isEither || sentence.has(COMPARISON) || asksAboutCost(sentence)) return { name: 'comparar' };
  if (namesTwoTypes(sentence) && !current) return { name: 'laje' };
  const named = typeOf(sentence);
  // "E com H16?" or "e com lajota?" keeps the type in hand, whichever it is.
  const isOnlyHinted = !NAMED_TYPES.some(([, phrase]) => sentence.has(phrase));
  const variant = current?.variant !== undefined && isOnlyHinted ? current.variant : (named ?? likelyType(sentence));
  const study = sentence.has(
    '(planilha|quadro) de vaos|vaos maximo|(?<!nao .{0,3}|(igual|conforme|como) (em|de)?)tabela (?!de (bare~|marcus|czerny)|.* (aguenta|vao|passa para|h # para) (#m|[2-9],#) (?!ate|e|a))',
  )
    ? 'tabela'
    : asksLongestSpan(sentence)
      ? 'vaomax'
      : undefined;
  const name = study ?? (isOnlyHinted && current ? current.name : 'laje');
  return variant === undefined || name === 'comparar' ? { name } : { name, variant };
}
