/**
 * Whose figure is it? In a first message a stray length clashes with the real span, and is asked about. In a change it
 * would quietly take the span's place: "e com patamar de 1 m". So a figure said of some other thing replaces nothing.
 */
import { USES } from '../../../core/catalogue/uses.js';
import { EPSILON } from '../../../core/units.js';
import { splitWritten } from '../../syntax/pairs.js';
import { quoted } from '../../syntax/words.js';
import type { Current, Description } from '../describe.js';
import { amountsOf, numberOf, valueIn } from '../language/numbers.js';
import { holds, type Sentence } from '../language/sentence.js';
import { USE_TERMS } from '../members/uses.js';
import { figureText, IGNORE, type Choice, type Doubt } from '../reading.js';
import { memberFor } from '../subject.js';
import { NAMES_A_VALUE } from './lone-figure.js';

const SIZES = 'vao vaos lx ly largura h b le desnivel x y pilar lados comprimento'.split(' ');
const LOADS = 'carga revestimento g q nk nd ng nq'.split(' ');

const BELONGS =
  '(de|tem|tiver|ter|medida|for|fosse|forem|(e|era|sao|ser|sera) de|com (?<=(for|fosse|veio|vem) com)|veio|vem|so|mais)';
const OWNED = `<(?!${BELONGS}|#any|,|=).> ${BELONGS}{0,3} <#any>`;

/** Verbs and small words own nothing. */
const NO_NOUN =
  /^(?!eps$|patamar$|pilar$)(?:.{1,3}|.*(?:[aei]r|ndo|ou|ria)|para|agora|entao|alias|mesm[ao]|esse|isso|dela|fica|sera|era|quero?|chega|passa|aguenta|recebe|precisa|pode|tenho|tenta|coloca|refaz|sobe|aumenta|diminui|reduz|baixa|pensei|outr[ao]|proxim[ao])$/;

const OF_ANY_MEMBER = `${NAMES_A_VALUE}|vaos|secao|medida|total|livre|efetivo|maximo|minimo|menor|maior|direcao|area|comodo|distribuida|axial|caracteristico|de-calculo|vigota`;

/** A room or a doorway gives the member its span, unless it comes as one more thing: "e com um corredor de 1 m". */
const SPANNED = `${USE_TERMS}|porta|portao|janela|abertura`;

interface Owned {
  readonly figure: string;
  /** The thing and its figure, as typed. */
  readonly text: string;
}

function figuresOfOthers(sentence: Sentence, { command }: Current): Owned[] {
  const own = [OF_ANY_MEMBER, memberFor(command)?.names ?? command.name, ...Object.keys(command.options)];
  return sentence.findAll(OWNED).flatMap((match) => {
    const [owner = '', figure = ''] = match.parts;
    const isLength = holds(figure, '#len|#size');
    const isAdded = sentence.precedes('com|tem|tiver|mais', match.from) && !holds(owner, 'que|ate');
    const isNoun = isAdded ? owner.length > 2 : !NO_NOUN.test(owner);
    // A floor's finish has sizes of its own.
    const isFinish = isLength && holds(owner, 'revestimento|piso|estribo|armadura|malha|tela|patamar|capa');
    const isOwn = holds(owner, SPANNED)
      ? isLength
        ? !isAdded && !('andares' in command.options)
        : !holds(owner, 'carro|cobertura-solar')
      : !isFinish && holds(owner, own.join('|'));
    const isNamed =
      match.to - match.from === 2 && holds(sentence.terms.slice(match.to).join(' '), `^ de? ${NAMES_A_VALUE}`);
    const isPart = command.name === 'escada' && holds(owner, 'laje|espaco|lance');
    return isOwn || isNamed || isPart || !isNoun ? [] : { figure, text: sentence.quote(match) };
  });
}

/** Whether a value was made of a figure, in m or in cm. */
const isMadeOf = (value: string, figure: string): boolean =>
  amountsOf(figure).some((amount) =>
    value
      .split(/[x+]/)
      .some((part) => [1, 100, 0.01].some((scale) => Math.abs(numberOf(part) * scale - amount.value) < EPSILON)),
  );

function doubtAboutSize({ figure, text }: Owned, said: Map<string, string>): Doubt | undefined {
  const names = holds(figure, '#len|#size') ? SIZES.filter((name) => isMadeOf(said.get(name) ?? '', figure)) : [];
  if (names.length === 0) return undefined;
  const answer = names.map((name) => `${name}:${said.get(name)}`).join(' ');
  return {
    text,
    question: `${quoted(text)} é uma medida da própria peça?`,
    options: names,
    choices: [
      { label: `Sim, ${answer}`, answer },
      { ...IGNORE, label: 'Não' },
    ],
  };
}

/** What a load is, as given or by default. */
function loadSoFar(name: string, { standing, command }: Current): number {
  const given = standing.get(name);
  if (given !== undefined) return Math.max(...given.split('+').map(numberOf));
  if (name === 'carga') return USES.find(({ id }) => id === (standing.get('uso') ?? 'residencial'))?.live ?? 0;
  return name === 'revestimento' ? numberOf(command.options[name]?.fallback?.split(' ')[0] ?? '0') : 0;
}

function addOrReplace(text: string, name: string, load: number, current: Current): Doubt {
  const [before, unit] = [loadSoFar(name, current), current.command.options[name]?.unit];
  const choice = (label: string, total: number): Choice => ({
    label: `${label}: ${figureText(total)} ${unit}`,
    answer: `${name}:${figureText(total)}`,
  });
  return {
    text,
    question: `${quoted(text)} se soma à carga que já havia, de ${figureText(before)} ${unit}, ou fica no lugar dela?`,
    options: [name],
    choices: [choice('Soma', before + load), choice('No lugar', load), IGNORE],
  };
}

function doubtAboutLoad({ figure, text }: Owned, said: Map<string, string>, current: Current): Doubt | undefined {
  for (const name of holds(figure, '#|#force|#line|#area') ? LOADS : []) {
    const [unit, load] = [current.command.options[name]?.unit, numberOf(said.get(name) ?? '')];
    const isTaken = unit !== undefined && Math.abs(valueIn(figure, unit) - load) < EPSILON;
    if (isTaken && loadSoFar(name, current) > 0) return addOrReplace(text, name, load, current);
  }
  return undefined;
}

/** One more layer must not make the finish lighter than was given. */
function doubtAboutLayer(sentence: Sentence, said: Map<string, string>, current: Current): Doubt[] {
  const [layer] = sentence.findAll(
    '(?<!(sem|so|tirar) .?)(contrapiso|impermeabilizacao|porcelanato|enchimento|reboco) (de #len)?',
  );
  const [before, after] = [current.standing, said].map((values) => numberOf(values.get('revestimento') ?? '')) as [
    number,
    number,
  ];
  return layer && after < before ? [addOrReplace(sentence.quote(layer), 'revestimento', after, current)] : [];
}

/** The change, with a question in place of each size or load that it took from some other thing. */
export function withOwnFigures(changed: Description, sentence: Sentence, current: Current): Description {
  const said = new Map(splitWritten(changed.options).pairs.map(({ key, value }) => [key, value]));
  const doubts = figuresOfOthers(sentence, current).flatMap(
    (owned) => doubtAboutSize(owned, said) ?? doubtAboutLoad(owned, said, current) ?? [],
  );
  if (doubts.length === 0) doubts.push(...doubtAboutLayer(sentence, said, current));
  if (doubts.length === 0) return changed;
  // The corridor whose width is in doubt may not be what the floor is for, either.
  const inDoubt = ['uso', ...doubts.flatMap(({ options }) => options)];
  const options = [...said].filter(([name]) => !inDoubt.includes(name)).map((pair) => pair.join(':'));
  return { ...changed, options: options.join(' '), assumed: [], doubts: [...doubts, ...changed.doubts] };
}
