/** Sentences that stand for a command about the conversation or the glossary: "por que não passou?", "ver P5", "o que é fck". */
import { findTerm } from '../commands/study/index.js';
import { fold } from '../syntax/words.js';
import { filled, type Sentence } from './language/sentence.js';

const OPENING = '^ (,|mas|e|entao|agora|pode|quero|queria|gostaria de){0,4}';
const CLOSING = '(de|em|esse|isso|disso|dela|dele|calcular|pdf|laje|viga|pilar|para|mim|,){0,5} $';
const WANTING = '(mostr~|ger~|mand~|envi~|faz~|faca|ver|de|explic~|expliqu~|abr~|passa){0,2}';

/** Each is the whole sentence, but for polite words at its ends. */
const REQUESTS: readonly (readonly [phrase: string, command: string])[] = [
  ['porque (nao|.{0,6} (nao (pass~|atend~|deu|aguent~)|falh~|reprov~|deu errado|passou|passa) .{0,5})?', '/porque'],
  [
    '(que|qual verificar) (falhou|governa|governou|reprovou|nao passou|deu errado|esta errado)|qual (e|foi)? (problema|motivo)',
    '/porque',
  ],
  ['(como|que) (faco|fazer|mudo|mudar|resolvo|resolver|corrijo|corrigir) (para passa)?', '/porque'],
  [
    `${WANTING} (pisada pisada|pisada|conta~|calcular|formula~) (?<!^ (,|quero|pode)* calcular)|como (calculou|chegou .{0,3})`,
    '/passos',
  ],
  [`${WANTING} (memorial|memoria|pdf|relatorio)`, '/memorial'],
  [`${WANTING} (dxf|dwg|cad|autocad)`, '/dxf'],
  [`${WANTING} (lista de)? (materia[il]~|compras|quantitativo~)`, '/materiais'],
  [`${WANTING} (mais|outro~)? desenho~`, '/desenhos'],
  [`${WANTING} (historico|ultimo~ calcular)`, '/historico'],
  [
    'desfaz~|desfaca|volt[ae]|voltar|(volt~|deixa) (atra~|(para|de jeito)? (como|que) (era|estava|tava) antes?|para? anterior)|(colocar|poe) de volta',
    '/desfazer',
  ],
  ['porque (deu|ficou|escolheu)? (com|de)? (#len de (altura|espessura|largura)|h #|#size)', '/porque'],
  ['corrig[ei]~|corrija|faz isso|aplic~ (correcao|sugestao)', '/corrigir'],
  [
    '(ver|abr~|mostr~|e|calcular|como (ficou|fica))? (pilar|viga|laje|sapata|baldrame)? <[vpls][1-9]~|vb[1-9]~|e[1-9]>',
    '/ver $1',
  ],
  [
    '(qual|quanto) (carga|ferro|armadura|secao|medida|altura|vai|desce|chega|e|de|em|para){1,4} <[vpls][1-9]~>',
    '/ver $1',
  ],
  ...['viga', 'pilar', 'laje', 'sapata'].map(
    (member) => [`(ver|abr~|mostr~) ${member} numero? <[1-9]|[1-9][0-9]>`, `/ver ${member.charAt(0)}$1`] as const,
  ),
  [
    '(1kn|1tf|1mpa|kn|kn / m2|tf|mpa|1kn/m2) .{0,2} quanto (kg|kn|tf) .{0,3}|quanto (kg|kn) .{0,4} (1kn|1tf|1mpa|kn|1kn/m2)',
    '/explicar kN',
  ],
  ['(#mpa|#kg/cm2) .{0,2} quanto (kg|mpa) .{0,3}', '/explicar fck'],
  ['que (faz|calcular|sabe fazer)|como (passa|usar|uso)|socorro|ajud[ae]~|menu|comecar|nao entendi nada', '/start'],
];

/** With no figures in it, a sentence that names a document can only be asking for it. */
const DOCUMENTS: readonly (readonly [phrase: string, command: string])[] = [
  ['dxf|dwg|cad|autocad', '/dxf'],
  ['memorial|pdf|memoria de-calculo', '/memorial'],
  [
    '(lista|relacao|resumo|tabela|planilha) de (materia[il]~|compra~)|(lista|resumo|planilha) de (ferro|aco|armadura)|quantitativo~|quanto de? materia[il]~|que (precisa|tenho que|tem que|vou|devo)? (comprar|compro) ,? $',
    '/materiais',
  ],
];

export function requestIn(sentence: Sentence): string | undefined {
  for (const [phrase, command] of REQUESTS) {
    const [match] = sentence.findAll(`${OPENING} (${phrase}) ${CLOSING}`);
    if (match) return filled(command, match).replace(/(?<=\/ver )[a-z]+/, (letter) => letter.toUpperCase());
  }
  return sentence.has('#any') ? undefined : DOCUMENTS.find(([phrase]) => sentence.has(phrase))?.[1];
}

const COURTESY =
  /^(?:(?:muito|obrigad[oa]|brigad[oa]|obg|valeu|vlw|ok|certo|beleza|blz|show|top|perfeito|entendi|prumo|tchau|👍|🙏|👏|\p{Emoji_Modifier})[ ,.!]*){1,4}$/u;

/** Thanks, or a word of agreement. */
export const isCourtesy = (text: string): boolean => COURTESY.test(fold(text));

export const isDontKnow = (text: string): boolean =>
  /^(?:eu )?(?:nao sei|sei la|nao tenho(?: ideia)?|nao faco ideia)$/.test(bare(text));

export const isGreeting = (sentence: Sentence): boolean =>
  /\p{L}/u.test(sentence.typed) &&
  !isDontKnow(sentence.typed) &&
  !isCourtesy(sentence.typed) &&
  sentence.has('^ (,|e|boa|tudo|como|vai){0,6} $');

const ASKS_MEANING = new RegExp(
  String.raw`\b(?:(?:o ?que|oq|o q|que) (?:e|eh|sao|seria|significa|quer dizer)|(?:para|pra) (?:que|q) serve|de onde (?:vem|saiu|veio)|` +
    String.raw`o que (?:representa|se entende por|vem a ser|indica|mede)|conceito de|conceitue|significado d[aeo]|defin[ae]|expli(?:ca|que|car)|nao entendi|como funciona|qual (?:e )?a funcao d[aeo]|diferenca (?:entre|d[aeo]))\b(?: o que e)? (.+)$`,
);

const ASKS_AFTERWARDS = /^(.{1,40}?),? (?:quer dizer|significa|e|eh|serve pra) (?:o ?que|oq|o q|que)$/;

const ARTICLES = /(?<=^| )(?:[oa]s?|uma?|ess[ea]|est[ea]|tal de) /g;
const LONGEST_TERM = 4;
const MOST_WORDS = 40;

export const bare = (text: string): string => fold(text).replace(/[ ?!.]{1,20}$/, '');

/** The glossary's terms that a text holds, the longest at each place. A single letter is too likely a word. */
function termsIn(text: string): string[] {
  const words = text.split(/[ ,;:?!"“”()]+/).slice(0, MOST_WORDS);
  const found: string[] = [];
  for (let place = 0; place < words.length; place++) {
    for (let length = Math.min(LONGEST_TERM, words.length - place); length > 0; length--) {
      const phrase = words.slice(place, place + length).join(' ');
      if (
        phrase.length < 2 ||
        ['as', 'at', 'ma', 'le', 'ei'].includes(phrase) ||
        /^[aeo] | [aeo]$/.test(phrase) ||
        !findTerm(phrase)
      )
        continue;
      found.push(phrase);
      place += length - 1;
      break;
    }
  }
  return found;
}

/** "O que é X?", where X is a term of the glossary and nothing more. */
export function definitionIn(text: string): string | undefined {
  const afterwards = ASKS_AFTERWARDS.exec(bare(text).replace(/^.*[:.;] /, ''));
  const asked = (afterwards ?? ASKS_MEANING.exec(bare(text)))?.[1]?.replace(ARTICLES, '');
  const isPair = asked?.split(' e ').length === 2 && asked.split(' e ').every((term) => findTerm(term));
  return asked !== undefined && (findTerm(asked) || isPair) ? `/explicar ${asked}` : undefined;
}

/** The same with more words around the term; or with a term that the glossary lacks, for it to say so. */
export function looseDefinitionIn(text: string): string | undefined {
  const asked = ASKS_MEANING.exec(bare(text))?.[1]?.replace(ARTICLES, '');
  if (asked === undefined) return undefined;
  // "…em contraflecha, que é isso?"
  const about = /^(?:isso|isto)\b/.test(asked) ? bare(text) : asked;
  const terms = termsIn(about).slice(0, /diferenca/.test(bare(text)) ? 2 : 1);
  if (terms.length > 0) return `/explicar ${terms.join(' e ')}`;
  return /\d/.test(asked) || asked.split(' ').length > 3 ? undefined : `/explicar ${asked}`;
}

/** Terms that name a whole member, which say little about a question that holds them. */
const TOO_BROAD = /^(?:viga|pilar|escada|concreto|carga|altura|vao|aco|piso|norma|apoio)s?$/;

/** The last resort: a term that a sentence holds, or is. */
export function termIn(text: string): string | undefined {
  const whole = bare(text)
    .replace(/^(?:qual|quanto) (?:e |foi |deu |vale )?(?:o valor d[aeo] )?/, '')
    .replace(ARTICLES, '');
  const term =
    whole.length > 1 && findTerm(whole)
      ? whole
      : termsIn(whole).find((each) => each.length > 2 && !TOO_BROAD.test(each));
  return term === undefined ? undefined : `/explicar ${term}`;
}
