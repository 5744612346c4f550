/** Sentences that stand for a command about the conversation: "por que não passou?", "ver P5". */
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
  [String.raw`que (e|significa|alias) (laje|esse)? (8\+[45]|1[26]\+[45]|20\+[45])`, '/explicar H12'],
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

export const bare = (text: string): string => fold(text).replace(/[ ?!.]{1,20}$/, '');
