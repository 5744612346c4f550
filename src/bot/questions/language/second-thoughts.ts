/** What a person takes back in mid-sentence: "4 m, aliás 4,60", "não é isopor, é lajota". Only what stands is left. */
import { amountsOf, isFigure } from './numbers.js';
import { holds, type Match, type Sentence } from './sentence.js';

export const CORRECTS = 'alias';

const FILLERS = '(,|e|de|sao|com|era|nao|alias|fica|deu|tem|colocar|poe|faz|usar|para|melhor|agora|mas)';

/** Beyond this ratio, a figure is likelier something else than a slip. */
const MOST_SLIP = 2;

function couldReplace(figure: string, earlier: string): boolean {
  const [now, before] = [amountsOf(figure), amountsOf(earlier)];
  const isNear = ({ value, unit }: (typeof now)[number], place: number): boolean => {
    const { value: old = 0, unit: oldUnit } = before[place] ?? {};
    return (unit === oldUnit || unit === '' || oldUnit === '') && value <= old * MOST_SLIP && old <= value * MOST_SLIP;
  };
  return now.length === before.length && figure.includes('x') === earlier.includes('x') && now.every(isNear);
}

/** The figure just before the correction, or else the only one that it could be for. */
function placeCorrected(terms: readonly string[], figure: string, before: number): number | undefined {
  const figures = terms.slice(0, before).flatMap((term, place) => (isFigure(term) ? [place] : []));
  const likely = figures.filter((place) => couldReplace(figure, terms[place] ?? ''));
  const last = figures.at(-1) ?? -1;
  return likely.includes(last) && before - last <= 4 ? last : likely.length === 1 ? likely[0] : undefined;
}

const withUnitOf = (figure: string, earlier: string): string =>
  /\d$/.test(figure) ? figure + (amountsOf(earlier).at(-1)?.unit ?? '') : figure;

const CORRECTION = `(${CORRECTS}|, nao ,|(?<=#any)nao ,) ${FILLERS}{0,5} <h|c|tr|fck|ferro de?>? <#any>`;
const MOST_CORRECTIONS = 4;

function correctFigures(sentence: Sentence): void {
  for (const { from, to, parts } of sentence.findAll(CORRECTION).slice(0, MOST_CORRECTIONS).toReversed()) {
    const [label = '', figure = ''] = parts;
    const { terms } = sentence;
    const place = placeCorrected(terms, figure, from);
    if (place === undefined || !holds(terms.slice(Math.max(0, place - 2), place).join(' '), label || '.|^')) continue;
    // In "4 m, aliás 5 de largura" the new figure has a name of its own.
    const [name, oldName] = [to, place + 1].map((at) => (terms[at] === 'de' ? terms[at + 1] : undefined));
    if (name !== undefined && name !== oldName && !terms.slice(Math.max(0, place - 2), place).includes(name)) continue;
    // In "4 m, desculpa, 3 quartos" it counts something.
    if (
      /\d$/.test(figure) &&
      /^[a-z]{4,}$/.test(terms[to] ?? '') &&
      !/^(?:mesmo|para)$/.test(terms[to] ?? '') &&
      terms[to] !== terms[place + 1]
    )
      continue;
    sentence.splice(from, name === undefined ? to : to + 2, place + 1 === from ? [] : [',']);
    sentence.splice(place, place + 1, [withUnitOf(figure, terms[place] ?? '')]);
  }
}

/** Each holds a figure that is denied, as `old`, and the one that stands. */
const DENIALS: readonly (readonly [phrase: string, standing: 0 | 1])[] = [
  ['nao (e|sao|era) de? <#any> nao? ,? (e|sao|mas|e sim) de? <#any>', 1],
  [
    '(era|seria|ia ser) de? <#any> ,? (mas|so que|agora|e)? (agora|ficou|virou|trocar para|mudei para|mudou para|passou para|aumentou para) (e|sao|ficou)? de? <#any>',
    1,
  ],
  ['<#any> ,? (e nao|nao|e nao mais|em vez de|a? inves de) de? <#any> (?=,|$|e|com|como)', 0],
];

function dropDenied(sentence: Sentence): void {
  for (const [phrase, standing] of DENIALS) {
    sentence.rewrite(phrase, ({ parts, text }: Match) => {
      const [kept = '', denied = ''] = [parts[standing], parts[1 - standing]];
      // "4 não 5" may be either, with no comma to tell.
      const isClear = standing === 1 || !holds(text, '^ #any nao');
      return isClear && couldReplace(kept, denied) ? withUnitOf(kept, denied) : undefined;
    });
  }
}

/** A member is only one of each. */
const ALTERNATIVES = [
  'trelicada|trelica|pre-moldada|vigota|trilho|macica|nervurada|deck|protendida',
  'eps|lajota|cubeta|ceramico',
  'residencial|garagem|forro|cobertura|piso|escritorio|loja|varanda|deposito|academia',
  'engastada|apoiada|biapoiada|continua|balanco',
  'laje|viga|pilar|escada|sapata',
  'sapata|estaca|broca|strauss|helice|escavada|radier',
  'divisa|isolada|corrida',
  'redond~|circular|quadrada',
  'l|u|reta',
  'h #|mf #',
];

const NOT =
  '(nao (e|era|vai|sera|ser|usar|quero|quer|vou|mais|tem|ter|precisa){0,3}|sem (ser|usar)|nada de|em vez de|a? inves de|em lugar de|desisti de|esquece)';

/** Said after a thing, in its own clause, these put it aside. */
const DISMISSED =
  '((?!,|#any|mas|que|e).){0,2} (nao (tem|cabe|entra|aceit~|quer~|acho|achei|existe|rola|gost~)|descartad[ao]|em falta|ja (sei|resolvi|fiz|calculei)|(vejo|fica para) depois|(ficou|esta|e) (muito)? car[ao] (?=,|e|mas)) ((?!,|mas|so que|entao|vai|vou|quero|tem que|#any).){0,4}';

/** A refusal is dropped only where another of the same kind stands in its place. */
function dropRefused(sentence: Sentence): void {
  for (const kinds of ALTERNATIVES) {
    const saidOf = `(de|com|para|em|laje (?=de? (${kinds}))){0,2} <${kinds}> (com (eps|lajota))?`;
    // "Sem viga" tells how a slab is held, and the members' own rules read it.
    const without = holds('viga sapata apoiada', kinds) ? '' : '|sem';
    const before = `(${NOT}${without}|ia (ser|fazer|usar)|era para ser) ${saidOf} nao?`;
    const after = `<${kinds}> (nao (?=,)|,? ${CORRECTS} (?=${FILLERS}{0,3} (${kinds}))|${DISMISSED})`;
    const refusal = `${before}|${after}`;
    if (!sentence.has(refusal)) continue;
    const rest = sentence.copy();
    const refused = sentence.findAll(refusal).flatMap(({ parts }) => parts.filter(Boolean));
    rest.rewrite(refusal, () => ',');
    const standing = rest.findAll(kinds).map(({ text }) => text);
    if (standing.length > 0 && !refused.some((term) => standing.includes(term))) sentence.rewrite(refusal, () => ',');
  }
}

const RIVAL_KINDS = [
  ['trelicada|trilho|macica|nervurada|deck', 'trelica|pre-moldada|vigota'],
  ['eps|lajota|cubeta', 'ceramico'],
] as const;

const SETS_ASIDE =
  'nao|nunca|sem|desist~|pensei|pensava|ia|era|queria|car[ao]|medo|contra|odei~|detest~|ruim|acabou|sugeriu|ofereceu|fez|usou|fala~|diz~';
const DECIDES =
  '(entao|por isso|vai ser|sera|vou|vamos|vai de|prefiro|preferi|decidi~|resolv~|opt~|escolh~|fech~|quero|faz) ((?!,|nao|sem|#any).){0,3}';

/** Of two kinds, the one that is decided on stands, if the other comes with a word against it. */
function keepDecided(sentence: Sentence): void {
  if (sentence.has('comparar|tambem|duvida|diferenca|melhor|mais barato')) return;
  for (const [kinds, loosely] of RIVAL_KINDS) {
    const decided = sentence.findAll(`(?<!nao .?)${DECIDES} <${kinds}> (?!.? ou)`).at(-1);
    if (!decided) continue;
    sentence.rewrite(
      `(?!${decided.parts[0]})(${kinds}|${loosely}) (?!.{0,2} h #|de? ([7-9]|[1-3][0-9]|#cm))`,
      ({ from }) => {
        const isApart =
          from < decided.from || sentence.terms.slice(decided.to, from).some((term) => holds(term, ',|porque'));
        return isApart && holds(sentence.clauseAt(from), SETS_ASIDE) && !sentence.precedes('com', from)
          ? ''
          : undefined;
      },
    );
  }
}

/** "Ia ser 4 m, mas a arquiteta mudou e ficou com 4,55" */
function dropFormer(sentence: Sentence): void {
  const [found] = sentence.findAll(
    '(?<=(era|seria|ia ser|ia ter|tinha|medi|(projeto|planta) (esta|diz)) (para ser)? de?)<#any> <((?!#any).){0,3} (mas|so que|agora|porem|depois) ((?!#any).){0,8} (ficou|deu|passou|mudou|subiu|aumentou|diminuiu|agora) ((?!#any|,).){0,3}> <#any>',
  );
  const [former = '', between = '', figure = ''] = found?.parts ?? [];
  if (
    !found ||
    !couldReplace(figure, former) ||
    holds(between, 'altura|largura|comprimento|parede|capa|outr[ao]|lado|pe-direito|balanco')
  )
    return;
  sentence.splice(found.to - 1, found.to, []);
  sentence.splice(found.from, found.from + 1, [withUnitOf(figure, former)]);
}

/** Denied with nothing in its place, these must not be read as said. */
const UNSAID = `${NOT} (de|com|em|laje){0,2} (balanco|sacada|trelicada|pre-moldada|trilho|macica|nervurada|deck|protendida|divisa|corrida) (com (eps|lajota))?|sem (protendida|divisa)`;

export const AN_EDGE = '(lado|ponta|frente|fundo|esquerda|direita)';
/** "Na frente não tem viga" refuses no member. */
const LACKS_A_SUPPORT = `nao vai? (tem|ter) (?=viga|pilar)((?<=${AN_EDGE} .{2,3})|(?=. (em|de) ${AN_EDGE}))`;

export function keepSecondThoughts(sentence: Sentence): void {
  sentence.rewrite('(?<!que)nem', () => ', sem');
  if (
    !sentence.has(
      `${CORRECTS}|nao|sem|nada|vez|inves|lugar|era|seria|ia|desisti|esquece|descartad~|falta|ja|depois|mas|${SETS_ASIDE}`,
    )
  )
    return;
  sentence.rewrite(LACKS_A_SUPPORT, () => 'sem');
  dropDenied(sentence);
  dropFormer(sentence);
  // "Em uma direção, não em duas"
  sentence.rewrite('(?<=#any .{0,3} ,)e? nao (em|com|de) # (?=,|$)', () => '');
  correctFigures(sentence);
  if (!sentence.has('trocar|pode .{0,12} (vez|inves|lugar)')) dropRefused(sentence);
  keepDecided(sentence);
  sentence.rewrite(UNSAID, () => ',');
  // With nothing known in its place, a filler that is given up is asked about.
  if (!sentence.has('trocar|pode'))
    sentence.rewrite('(desisti de|esquece|em (lugar|vez) de|a? inves de) (?=eps|lajota)', () => 'sem');
  sentence.rewrite(`${NOT} (engastada|biengastada|continua)`, () => 'sem engastada');
}
