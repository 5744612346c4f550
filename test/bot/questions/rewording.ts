// Ways of rewording a message whose effect on its command is known beforehand.

const UNITS = 'zero um dois três quatro cinco seis sete oito nove dez onze doze treze quatorze quinze'.split(' ');
const TEENS = 'dezesseis dezessete dezoito dezenove'.split(' ');
const TENS = 'vinte trinta quarenta cinquenta sessenta setenta oitenta noventa'.split(' ');

function spelled(number) {
  if (number < 20) return [...UNITS, ...TEENS][number];
  const tens = TENS[Math.floor(number / 10) - 2];
  return number % 10 === 0 ? tens : `${tens} e ${UNITS[number % 10]}`;
}

const times = (digits, factor) => Math.round(Number(digits.replace(',', '.')) * factor);

/** A number that stands alone, and is no side of a size or item of a list. */
const ALONE = String.raw`(?<![\w,.+×/−-]|[x×+e,] |por )`;

const PASSING_REMARKS = [
  'o poste tem 6 m',
  'o terreno tem 12 m de frente',
  'o muro do vizinho é de 2 m',
  'a rua fica a 30 m',
  'o caminhão da loja chega às 7',
  'é pra um trabalho da escola',
  'tô aqui no escritório',
  'deixei o carro na oficina',
  'meu cunhado usou H16 na casa dele',
  'na outra obra usei ferro de 10 a cada 15',
  'o vizinho fez com lajota',
  'a janela é de 1,20 x 1,00',
  'o pedreiro pesa 90 kg',
  'são 25 sacos de cimento',
];

/** Each says what the message said, so the command stays, unless Prumo asks. */
export const SAME_MEANING = {
  'no accents': (text) => text.normalize('NFD').replace(/\p{M}/gu, ''),
  capitals: (text) => text.toUpperCase(),
  // A clause that opens with "dá" is about the one before it, and cannot move.
  'last clauses swapped': (text) =>
    text.replace(/, (?!d[aá] )([a-z][^,.?]*\d[^,.?]*), ([a-z][^,.?]*\d[^,.?]*)(?=[.?](?![\da-z])|$)/, ', $2, $1'),
  centimetres: (text) =>
    text.replace(
      new RegExp(String.raw`${ALONE}(\d(?:,\d\d?)?) ?m(?![\w²³/]| ?[x×+]| por| e )`),
      (_, metres) => `${times(metres, 100)} cm`,
    ),
  kilos: (text) =>
    text.replace(
      new RegExp(String.raw`${ALONE}(\d+(?:,\d)?) ?kN(?![\w.·]| m)`, 'g'),
      (_, force) => `${times(force, 100)} kgf`,
    ),
  dictated: (text) =>
    text.replace(
      new RegExp(String.raw`${ALONE}([2-9]|[1-9]\d)(?:,([1-9])0?)?(?= (?:m|cm|de|metros|kN)\b)`, 'g'),
      (_, whole, tenths) => spelled(Number(whole)) + (tenths ? ` vírgula ${UNITS[tenths]}` : ''),
    ),
  'a remark after': (text, turn) => `${text}, ${PASSING_REMARKS[turn % PASSING_REMARKS.length]}`,
  'a remark before': (text, turn) => `${PASSING_REMARKS[turn % PASSING_REMARKS.length]}. ${text}`,
};

const CHOOSES =
  /(?<!desisti .*)\b(?:com|de|pra|para) (isopor|eps|lajota|tavela|escritório|academia)(?![\w ]*\d)(?=[,.?]|$)/i;

/** Each takes something away, so the command must change, unless Prumo asks. */
export const OTHER_MEANING = {
  'a word denied': (text, turn) =>
    text.replace(CHOOSES, ['que não é $1', 'sem $1', 'nada de $1', 'que não vai ter $1', ', $1 não tem'][turn % 5]),
  'the span given to something else': (text, turn) => {
    const span = new RegExp(String.raw`(?:de |com )?(?:vão de )?${ALONE}(\d(?:,\d\d?)? ?m)(?![\w²³/])(?: de vão)?`);
    const [, length] = span.exec(text) ?? [];
    const owner = ['o muro tem', 'a mangueira é de', 'o poste fica a', 'a árvore tem uns', 'a régua mede'][turn % 5];
    return length ? `${text.replace(span, '')}, ${owner} ${length}` : text;
  },
};
