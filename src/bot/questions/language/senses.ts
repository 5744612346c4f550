/**
 * Everyday words that are spelt as a term of the trade, and mean something else: "a uma quadra da praia", "o preço ficou
 * puxado". Each is settled before the vocabulary reads it, while its article and its accent are still there.
 */
import type { Sentence } from './sentence.js';

/** Only the accent tells these from a term, so it is respected where it was typed. */
export const BY_ACCENT: ReadonlyMap<string, string> = new Map([
  ['forró', 'baile'],
  ['metrô', 'estacao'],
  ['troço', 'coisa'],
  ['cômoda', 'armario'],
  ['nós', 'gente'],
  ['maçã', 'fruta'],
]);

const ARTICLE = '(um|o|meu|esse)';
const SEEMS = '(e|esta|fica|ficou|ficar|ficando|foi|seria|muito|meio|bem|mais|achei)';

/** Each phrase matches the word only in its other sense, and gives a word for that. */
const OTHER_SENSES: readonly (readonly [phrase: string, word: string])[] = [
  // Nouns that are also verbs or adjectives.
  ['(?<=uma|minha|em|com|de|^ a)balanca', 'equipamento'],
  [`(?<=${SEEMS})puxad[ao]`, 'dificil'],
  [
    '(?<!(tijolo~|bloco|lajota|tavela|parede|alvenaria|ceramic~) .{0,4})(?<=laje|viga|pilar|e|uma|em)furad[ao]',
    'perfurada',
  ],
  ['(?<=pedreiro|mestre|ajudante|servente|cara|amigo|vizinho|sou)baiano', 'cara'],
  ['(?<=eu|ja|te|depois|nao)passo', 'mando'],
  ['(?<=altura|secao|espessura|largura|inercia)variavel', 'misula'],
  ['(?<=sei|entendi|entendo|medi|lembro|explicou|fazer|calcular)direito', 'bem'],
  ['(?<=faz|fez|tem|sem)sentido', 'certo'],
  ['(?<=qual (e|seria)? o)valor (?=,|$|de (laje|obra))', 'preco'],
  ['as vezes', 'quando'],
  ['pre (?=projeto|obra|estudo|orcamento|lancamento|escola|requisito)', ''],
  // Places and things that are no use of a floor.
  [
    '(?<=uma|meia|#|mesm[ao]|outra|proxima)quadra (?!de (esporte|futsal|futebol|volei|tenis|basquete|areia)|poliesportiva|coberta|esportiva|em cima)(?<!(para|e|ser|sera|vai|ter|fazer) uma quadra)',
    'rua',
  ],
  ['(?<=(comum|usad[ao]|disponivel|vend~|ach~|encontr~|existe|tem|preco|padrao) (em|de))(mercado|comercio)', 'lugar'],
  ['(?<=bitola|ferro|barra|diametro|medida|altura|espessura|tamanho|nome|vigota|trelica)comercia[il]~', 'usual'],
  ['(?<=(mand~|envi~|ger~|baix~|abr~) (o|um))arquivo|arquivo (?=(em|de)? (pdf|dxf|dwg|cad|autocad))', 'documento'],
  [`(?<=${ARTICLE})servico`, 'obra'],
  ['(?<=corredor)entre os? (apartamento~|apto~|kitnet~)', ''],
  ['(?<=fiz a|fazer a|minha|primeira|segunda)leitura', 'coisa'],
  ['(?<=em|de)centro (?=de (cidade|bairro))', 'lugar'],
  ['(?<=area de|sala de|dia de|hora de)descanso', 'estar'],
  ['aba (?=.{0,20} alma)|(?<=alma .{0,20})aba', 'mesa'],
  // Furniture and tools that are no members.
  [
    'balcao (?=de (granito|marmore|pedra|atendimento|cozinha|bar|loja|recepcao|madeira)|refrigerado|frigorifico)',
    'bancada',
  ],
  ['(?<=(cliente|trabalho|atendo|atendendo|aqui|esta) em)balcao', 'lugar'],
  ['(?<=ponta de)estoque', 'sobra'],
  ['painel (?=de (tv|televisao|led|madeira|vidro|mdf)|eletrico|ripado)', 'quadro'],
  ['(?<=chave de)fenda', 'coisa'],
  ['(buraco|(espaco|vao) vazio) (?=entre (as|os|um|uma)? (viga~|parede|pilar~|apoio~))', 'face a face'],
];

export function settleSenses(words: Sentence): void {
  for (const [phrase, word] of OTHER_SENSES) words.rewrite(phrase, () => word);
}
