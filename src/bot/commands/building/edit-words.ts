// Reads what is said of a plan, such as "unir L3 e L4" or "tirar P6". A sentence with any word to spare is not an edit.
import type { Place } from '../../../core/building/index.js';
import { tryRead } from '../../syntax/option.js';
import { fold } from '../../syntax/words.js';
import { useOption } from '../shared-options.js';
import { placeIn } from './member-options.js';

const VERBS = {
  join: 'unir|una|une|juntar|junte|junta|fundir|emendar',
  part: 'separar|separe|separa|dividir|divida|divide|desunir',
  remove:
    'tirar|tire|tira|remover|remova|remove|retirar|retire|retira|apagar|apague|apaga|excluir|exclua|exclui|eliminar|elimine|elimina|suprimir|suprime|sem',
  add: 'repor|reponha|repoe|recolocar|recoloque|voltar|volte|volta|devolver|por|ponha|poe|colocar|coloque|coloca|botar|bota|incluir|adicionar',
  turn: 'girar|gire|gira|virar|vire|vira|inverter|inverta|inverte|rodar',
  lower: 'rebaixar|rebaixe|rebaixa',
} as const;

/** What may be put on a member, by the option that holds it. */
const THINGS = {
  parede: 'paredes?',
  escada: 'escada',
  vazio: 'vazio',
  rebaixo: 'rebaixo',
  recuo: 'recuo',
  sacada: 'sacada|varanda',
  caixa: "caixa(?:[ -]d[' ’]?agua)?",
  uso: 'uso',
  carga: 'sobrecarga|carga(?: de uso| acidental)?',
  revestimento: 'revestimento',
} as const;

export type Thing = keyof typeof THINGS;

export interface Edit {
  /** With `set`, the members take what `rest` says: a size or a system. */
  readonly verb: keyof typeof VERBS | 'set';
  readonly thing: Thing | undefined;
  readonly places: readonly Place[];
  /** What follows the names, with what came between the thing and them. */
  readonly rest: string;
}

const NAME = String.raw`(?:vb|[lvpe])\d{1,3}(?:\.\d)?(?![\dx])`;
const NAMES = `${NAME}(?:(?: ?[,+] ?| (?:e |com |a )?)${NAME})*`;
const SIZE = String.raw`(\d[\d.,]*(?: ?c?m)?)`;
const NOUNS = { laje: 'l', painel: 'l', paineis: 'l', viga: 'v', baldrame: 'vb', pilar: 'p', coluna: 'p' } as const;
const NOUN = `(${Object.keys(NOUNS).join('|')})(?:e?s)?`;
const ANY_VERB = Object.values(VERBS).join('|');
const ANY_THING = Object.values(THINGS).join('|');
const OF = '(?:em|n[ao]s?|d[aeo]s?|sobre)';

const keyOf = <Key extends string>(table: Readonly<Record<Key, string>>, word: string | undefined): Key | undefined =>
  (Object.keys(table) as Key[]).find((key) => word !== undefined && new RegExp(`^(?:${table[key]})$`).test(word));

/** Without courtesies and articles, and with "as lajes 3 e 4" as "l3 e l4". */
const plain = (text: string): string =>
  fold(text)
    .replace(/^(?:(?:e|se|eu|agora|entao|pode|quero|vamos|so|apenas|por favor)[ ,]+)*|[ ,]*(?:por favor)?[ .!?]*$/g, '')
    .replace(/\b(?:[ao]s?|uma?) (?=[a-z])| de (?:volta|novo)\b/g, '')
    .replace(
      new RegExp(String.raw`\b${NOUN} (\d{1,3}(?:(?:, | e )\d{1,3})*)\b(?![,.x]\d)`, 'g'),
      (_, noun: keyof typeof NOUNS, numbers: string) => numbers.replace(/\d+/g, (number) => NOUNS[noun] + number),
    )
    .replace(/\b(vb|[lvp]) (?=\d)/g, '$1')
    .replace(new RegExp(String.raw`\b${NOUN} (?=${NAME})`, 'g'), '');

const JOISTS = `(?: (?:direcao |sentido )?(?:d[ao]s? )?(?:vigotas?|trelicas?|nervuras?|lajes?)| direcao| sentido)`;
const CLAUSE = new RegExp(
  `^(?:(?<verb>${ANY_VERB})(?<joists>${JOISTS})?(?: |$))?` +
    `(?:(?<thing>${ANY_THING})(?: (?<before>(?:de )?\\d[^ ]*(?: ?(?:k(?:n|gf?)/m[2²]?|kn|m|l|litros))?|reta|em u))?(?: |$))?` +
    `(?:(?:${OF} )?(?<names>${NAMES})(?:,? (?<after>.+))?)?$`,
);

/** What may follow the names where there is no thing for it to describe. */
const MAY_FOLLOW: Partial<Record<Edit['verb'], RegExp>> = {
  part: /^(?:ao meio|em duas|(?:em )?[xy](?: ?=? ?[\d.,]+(?: ?c?m)?)?)$/,
  set: /^(?:(?:com|de|para|em) )?(?:(?:(?:altura|espessura|largura|secao) (?:de )?)?[\d.,]+(?: ?[x×] ?[\d.,]+)?(?: ?cm)?|h ?\d+|macica|trelicada|trilho|nervurada|(?:steel )?deck)$/,
};

const LOADS: readonly (Thing | undefined)[] = ['uso', 'carga', 'revestimento'];

/** "lojas" too, as said of several panels. */
const useIn = (words: string): string | undefined =>
  [words, words.replace(/s\b/, '')].find((spelling) => tryRead(useOption, spelling));

const IS = 'e|sao|for|forem|fosse|sera|serao|vai ser|vao ser|vira|viram|fica|ficam|como';
const CHANGE = '(?:mud|troc|alter|aument|pass|deix)(?:a|e|ar)|troque|diminu(?:a|i|ir)|reduz(?:a|ir)?';
const SIDE = 'altura|espessura|largura';
const NAMES_FIRST = new RegExp(`^(?:(?:em|n[ao]s?) )?(${NAMES}),? (?:(?:${IS}) )?(?:(com|tem|leva) )?(.+)$`);

/** "L2 é loja" as "uso l2 loja", "L1 com parede em x2" as "parede l1 em x2", and "L3 é maciça" as "l3 macica". */
function withThingFirst(typed: string): string {
  const clause = typed
    .replace(new RegExp(`^(?:${CHANGE}) `), '')
    .replace(new RegExp(`^(${SIDE}|secao) ${OF} (${NAMES}) (?:(?:${IS}|para|de) )*`), '$2 $1 ')
    .replace(new RegExp(`^(${NAMES}) (?:(?:com|para) )?${SIZE} de (${SIDE})$`), '$1 $3 $2')
    .replace(new RegExp(`^(${NAMES}) para `), '$1 ');
  const [, names, has, said = ''] = NAMES_FIRST.exec(clause) ?? [];
  if (!names) return clause;
  const [, thing, rest = ''] = new RegExp(`^(${ANY_THING})( .+)?$`).exec(said) ?? [];
  const use = useIn(said);
  // A panel may be a veranda, or have a balcony.
  const isDescribed = rest === '' || /\d|reta|em u/.test(rest) || thing === 'uso';
  if (thing && isDescribed && (has ?? keyOf(THINGS, thing) !== 'sacada')) return `${thing} ${names}${rest}`;
  if (/^rebaixadas?$/.test(said)) return `rebaixo ${names}`;
  return use ? `uso ${names} ${use}` : `${names} ${said}`;
}

/** A load is given to slabs and stairs, by a figure or a use. Anything else may be a question about it. */
const isLoadGiven = ({ verb, thing, places, rest }: Edit): boolean =>
  verb === 'add' &&
  places.every(({ mark }) => /^[LE]/.test(mark)) &&
  (thing === 'uso' ? useIn(rest) !== undefined : /^\d/.test(rest));

function editIn(clause: string): Edit | undefined {
  const { verb: verbWord, joists, thing: thingWord, names = '', before, after } = CLAUSE.exec(clause)?.groups ?? {};
  const thing = keyOf(THINGS, thingWord);
  const verb = keyOf(VERBS, verbWord) ?? (thing ? 'add' : 'set');
  const places = (names.match(new RegExp(NAME, 'g')) ?? []).map(placeIn).filter((place) => place !== undefined);
  const rest = [before, after].filter(Boolean).join(' ');
  if (LOADS.includes(thing)) {
    const edit: Edit = { verb, thing, places, rest: rest.replace(/^(?:(?:e|de|com|para) )+/, '') };
    return places.length > 0 && isLoadGiven(edit) ? edit : undefined;
  }
  const mayBeOfAll =
    (verb === 'turn' && joists !== undefined) || (verb === 'remove' && verbWord !== 'sem' && thing === 'escada');
  const isWellFormed = thing
    ? verb === 'add' || (verb === 'remove' && rest === '')
    : (rest === '' && verb !== 'set') || MAY_FOLLOW[verb]?.test(rest);
  const isComplete = (places.length > 0 || mayBeOfAll) && (joists === undefined || verb === 'turn');
  return isWellFormed && isComplete ? { verb, thing, places, rest } : undefined;
}

const SIZE_SENTENCES: readonly (readonly [RegExp, string])[] = [
  [new RegExp(`^(altura|largura|espessura|h|b) (?:de |for |para )?${SIZE}$`), '$1:$2'],
  [new RegExp(`^${SIZE} de (altura|largura|espessura)$`), '$2:$1'],
  [/^(?:secao (?:de )?)?(\d[\d.,]* ?[x×] ?\d[\d.,]*)(?: ?cm)?$/, 'lados:$1'],
];

/** "E com altura 60?" or "19x50", said of an open member, as options. */
export function sizeIn(text: string): string | undefined {
  const words = plain(text).replace(/^(?:com|for|mude para|mudar para) /, '');
  const [pattern, options = ''] = SIZE_SENTENCES.find(([sentence]) => sentence.test(words)) ?? [];
  return pattern && words.replace(pattern, options);
}

/** Folded, "é" is "e": after bare names it is the verb. */
const NEXT_CLAUSE = new RegExp(
  `(?<!^${NAMES})(?:[,;] (?:e )?| e )(?:depois )?(?=(?:${ANY_VERB}|${ANY_THING}) )|(?<=[a-z])(?:[,;] (?:e )?| e )(?=${NAME} (?:${IS}) (?!${NAME}))`,
);

/** The first member that a sentence names, as "L2". */
export const memberNamedIn = (text: string): string | undefined =>
  new RegExp(String.raw`\b${NAME}`).exec(plain(text))?.[0].toUpperCase();

/** Every edit of a sentence, in order; nothing unless all of it is edits. */
export function editsIn(text: string): Edit[] | undefined {
  const clauses = plain(text).split(NEXT_CLAUSE);
  // "V2 tem parede?" asks, and "e se V2 tem parede?" changes.
  const asks = text.includes('?') && !/^(?:e|se)\b/.test(fold(text));
  const edits = clauses
    .map((clause) => editIn(asks ? clause : withThingFirst(clause)))
    .filter((edit) => edit !== undefined);
  return edits.length === clauses.length ? edits : undefined;
}
