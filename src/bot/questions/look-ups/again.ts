/** A short follow-up to a look-up: "e com 16?" after /ancoragem, "e aos 14 dias?" after /concreto. */
import { steelShorthand } from '../../commands/study/index.js';
import type { CommandSpec } from '../../syntax/command-spec.js';
import { optionNamed } from '../../syntax/option.js';
import { splitPairs } from '../../syntax/pairs.js';
import { fold } from '../../syntax/words.js';
import { asTyped } from '../carry-over.js';
import { CORRECTION, gistOf } from '../changes/gist.js';
import { partAsked } from './clause-questions.js';
import { harmIn } from '../damage/replies.js';
import { numberOf } from '../language/numbers.js';
import type { Sentence } from '../language/sentence.js';
import { sentenceOf } from '../language/terms.js';
import { readLookUp, type Found } from './look-ups.js';

/** A command as its words and its options. */
interface Query {
  readonly name: string;
  readonly argument: string;
  readonly options: ReadonlyMap<string, string>;
}

function queryOf(text: string, command: CommandSpec): Query {
  const { lead, pairs } = splitPairs(text);
  const argument = lead.split(' ').slice(1).join(' ');
  const options = new Map(pairs.map(({ key, value }) => [optionNamed(command.options, key) ?? key, value]));
  const { name } = command;
  if (argument === '' || (name !== 'aco' && name !== 'ancoragem')) return { name, argument: fold(argument), options };
  // These two take their first options bare.
  const spelled = name === 'aco' ? steelShorthand(argument).options : `bitola:${argument}`;
  return { name, argument: '', options: new Map([...queryOf(`/${name} ${spelled}`, command).options, ...options]) };
}

const textOf = ({ name, argument, options }: Query): string =>
  [`/${name}`, argument, asTyped(options)].filter(Boolean).join(' ');

/** How one look-up is asked again. */
interface Again {
  /** The words that a follow-up is read after, so that it is a whole question. */
  readonly frame: (gist: Sentence, last: Query) => string;
  /** Its new argument, if the follow-up gives one. */
  readonly argument?: (gist: Sentence, last: Query) => string | undefined;
  /** Whether an earlier option still holds beside the new ones. */
  readonly keeps?: (name: string, said: Query, last: Query) => boolean;
}

const topicOf = (argument: string): string => argument.split(' ')[0] ?? '';

const LONE = '^ #len $';
const memberIn = (gist: Sentence): string | undefined => gist.findAll('viga|laje|pilar')[0]?.text;

const LEAST_SIZES: Readonly<Record<string, string>> = { viga: 'viga', pilar: 'pilar', laje: 'espessura' };

/** An fck is a multiple of 5 from here up, and few ask about such an age. */
const LEAST_FCK = 20;

const HOLE_SIZES = ['diametro', 'lados'];

const AGAIN: Readonly<Record<string, Again>> = {
  ancoragem: {
    frame(gist) {
      if (!gist.has(LONE)) return '';
      // "No 25" is a concrete, and so is a figure that is no bar.
      return gist.has('30|35|40|45|50') || /\b(?:no|num) \d/.test(fold(gist.typed)) ? 'fck' : 'ferro de';
    },
  },
  concreto: {
    frame(gist) {
      const figure = numberOf(gist.terms[0] ?? '');
      if (gist.has('^ #dia $')) return 'idade';
      return gist.has('^ # $') ? (figure >= LEAST_FCK && figure % 5 === 0 ? 'fck' : 'idade') : '';
    },
  },
  furo: {
    frame(gist) {
      if (gist.has('^ #size $')) return numberOf(gist.terms[0] ?? '') >= 10 ? 'furo de' : 'laje';
      if (!gist.has(LONE)) return '';
      if (/\b(?:n?a|n?uma|pra) de /.test(fold(gist.typed))) return 'viga de';
      // Pipes go by millimetres, so a small figure is the hole's, in cm.
      return gist.has('^ ([2-9][0-9]~|[1-9][0-9][0-9]~)') ? 'cano de' : 'furo de';
    },
    argument: (gist) => (gist.has('#len (viga|laje|pilar)') ? undefined : memberIn(gist)),
    keeps: (name, said, last) =>
      HOLE_SIZES.includes(name)
        ? !HOLE_SIZES.some((size) => said.options.has(size))
        : last.argument === '' || said.argument === last.argument,
  },
  aco: {
    frame: (gist) => (gist.has(LONE) ? 'ferro de' : ''),
    keeps: (name, said) =>
      name === 'comprimento' ||
      name === 'para' ||
      [...said.options.keys()].every((each) => ['bitola', 'para', 'espacamento', 'comprimento'].includes(each)),
  },
  norma: {
    frame: () => '',
    argument(gist, { argument }) {
      const member = gist.has('^ (forma|escora)? . $') ? memberIn(gist) : undefined;
      const topic = topicOf(argument);
      return (
        member &&
        (Object.values(LEAST_SIZES).includes(topic)
          ? LEAST_SIZES[member]
          : [topic, partAsked(topic, gist)].join(' ').trim())
      );
    },
  },
  cargas: { frame: () => '' },
};

const GOES_ON = `^ (,|mas|entao){0,2} (e|se|agora|com)|${CORRECTION}|^ .{1,2} ,? $`;

/** These act on what was learnt, so they are for the calculation. */
const OF_THE_CALCULATION = 'usar|mudar|refaz~|refaca|recalcul~|calcular|entao|vao|h #|(laje|viga|pilar) (?=com|e|para)';

/** The answer to whether every lorry was sampled. */
function samplingIn(answer: string): string | undefined {
  if (/^(?:nao(?! sei)|nem tod|so |algu|parcial)/.test(answer)) return 'parcial';
  return /^(?:sim|tod[ao]s|total)\b(?!.* (?:menos|exceto|nao))/.test(answer) ? 'total' : undefined;
}

const MOST_TERMS = 16;

/** A new diameter is what the bars are swapped for, where they were being swapped, and else their own. */
function withNewBar(said: Query, { name, options }: Query): Query {
  const bar = name === 'aco' && said.options.size === 1 ? said.options.get('bitola') : undefined;
  const [count] = options.get('barras')?.split('x') ?? [];
  if (bar === undefined) return said;
  if (options.has('para') || options.has('area')) return { ...said, options: new Map([['para', bar]]) };
  return count === undefined ? said : { ...said, options: new Map([['barras', `${count}x${bar}`]]) };
}

function readAgain(sentence: Sentence, last: Query, again: Again, command: CommandSpec): (Query & Found) | undefined {
  const gist = gistOf(sentence);
  const named = again.argument?.(gist, last);
  const argument = last.name === 'cargas' ? '' : (named ?? last.argument);
  const frame = again.frame(gist, last);
  // "E 20 barras?" counts the same bars.
  const [, bar] = last.options.get('barras')?.split('x') ?? [];
  const recounted =
    bar !== undefined && gist.has('^ # ferro $') ? sentenceOf(`${gist.terms.join(' ')} de ${bar}`) : sentence.copy();
  const words = frame === '' ? recounted : sentenceOf(`${frame} ${gist.terms.join(' ')}`);
  words.rewrite('for|fosse|tiver', () => '');
  const head = `/${last.name} ${last.name === 'concreto' ? '' : topicOf(argument)}`.trim();
  const found = readLookUp(head, words, command, last.options.has('cps'));
  const said = found ? queryOf(found.text, command) : undefined;
  if (found && said && (said.options.size > 0 || (last.name === 'cargas' && said.argument !== '')))
    return { ...withNewBar(said, last), ...found };
  return named === undefined || gist.has('#any')
    ? undefined
    : { ...last, argument, options: new Map(), text: '', assumed: [] };
}

/** The look-up `earlier`, with what a short message changes in it. Nothing if the message is about something else. */
export function lookUpAgain(text: string, earlier: string, command: CommandSpec): Found | undefined {
  const again = AGAIN[command.name];
  const sampling = / cps:/.test(earlier) && !/ amostragem:/.test(earlier) ? samplingIn(fold(text)) : undefined;
  if (sampling !== undefined) return { text: `${earlier} amostragem:${sampling}`, assumed: [] };
  const sentence = sentenceOf(text);
  const isOfHole = command.name === 'furo' && !sentence.has('vao|#line|#force|#area|calcular');
  const isShort = sentence.terms.length <= MOST_TERMS && !harmIn(sentence);
  const isOfCalculation = sentence.has(OF_THE_CALCULATION) || /\b(?:minha|meu)\b/.test(fold(text));
  const goesOn = sentence.has(GOES_ON) && (isOfHole || !isOfCalculation);
  const isAboutHole = isOfHole && sentence.has('cano|tubo|furo|#len de (apoio|pilar|fundo)');
  // "E quanto pesa a barra de 12,5?" is a whole question.
  if (command.name === 'aco' && sentence.has('(quanto|qual) carga .{0,2} ferro')) return undefined;
  if (!again || !isShort || !(goesOn || isAboutHole)) return undefined;
  const last = queryOf(earlier, command);
  const said = readAgain(sentence, last, again, command);
  if (!said) return undefined;
  const kept = [...last.options].filter(([name]) => again.keeps?.(name, said, last) ?? true);
  return { text: textOf({ ...said, options: new Map([...kept, ...said.options]) }), assumed: said.assumed };
}

/** The same for options as typed, if the look-up takes them all. */
export function lookUpWith(options: string, earlier: string, command: CommandSpec): string | undefined {
  const [last, said] = [queryOf(earlier, command), queryOf(`/${command.name} ${options}`, command)];
  if (![...said.options].every(([name, value]) => name in command.options && !value.includes(', '))) return undefined;
  return textOf({ ...last, options: new Map([...last.options, ...said.options]) });
}
