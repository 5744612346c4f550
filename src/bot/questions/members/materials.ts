/** What is said in the same way of any member: concrete, exposure, names, options as typed, and an exercise's boilerplate. */
import { CONCRETE_FACTOR, STEEL_FACTOR } from '../../../core/standards/safety.js';
import { LOAD_FACTOR } from '../../../core/actions/combinations.js';
import { receiverFor } from '../../conversation/receivers.js';
import { optionNamed } from '../../syntax/option.js';
import { quoted } from '../../syntax/words.js';
import { numberOf } from '../language/numbers.js';
import { cannot, idle, IGNORE, means, rule, sets, when, type Reading, type Rule } from '../reading.js';
import type { Slot } from '../slots.js';
import { PLAIN_ORDER } from './word-order.js';

/** Words between a name and its value. */
export const IS = '(de|=|e|e de)?';

const ASKABLE =
  '(altura|espessura|largura|medida|secao|h|carga|momento|cortante|capa|contraflecha|flecha|trelica|vigota|armadura|' +
  'ferro|estribo|malha|cobrimento|comprimento|espelho|pisada|degrau|escora|as|d)';

function readPair(reading: Reading, [pair = '']: readonly string[]): boolean {
  const [key = '', value = ''] = pair.split(':');
  const name = optionNamed(reading.command.options, key);
  return name === undefined ? reading.ask(`Não conheço a opção ${quoted(key)}.`) : reading.set(name, value);
}

function handBack(reading: Reading, [label = '']: readonly string[]): boolean {
  const name = optionNamed(reading.command.options, label);
  return name !== undefined && reading.set(name, 'auto');
}

function readFactor(reading: Reading, [which = '', value = '']: readonly string[]): boolean {
  const usual = which === 's' ? STEEL_FACTOR : which === 'c' || which === 'com' ? CONCRETE_FACTOR : LOAD_FACTOR;
  if (numberOf(value) === usual) return true;
  return reading.ask(`Só calculo com os coeficientes da NBR 6118, e ${quoted(reading.quoting)} não é um deles.`, {
    choices: [{ ...IGNORE, label: 'Use os da norma' }],
  });
}

const BOILERPLATE: readonly Rule[] = [
  idle('norma? (6118|6120|14859|8800|14931|6118/~|6118x~|6120x~) ((=|de|/)? (20[0-2]~))?'),
  idle('(questao|exercicio|item|problema|exemplo|lista|prova|ex|numero) # ,?'),
  idle('^ [1-9] (,|graus) (?!#any)'),
  rule('(aco de?)? ca 25', cannot('Só calculo com aço CA-50, que aguenta o dobro.')),
  idle('(aco de?)? ca (50|60) (a|b)?|aco (50|60)|fyk =? (500mpa|500|50kn/cm2|5000kg/cm2)|es =? (210gpa|210000mpa)'),
  idle(
    'brita (de|numero)? (0|1|2|19mm)|agregado graudo? (de? (granito|gnaisse))?|(?<!(piso|revestimento|bancada|acabamento) (de|em))(granito|gnaisse)',
  ),
  idle(`(carga especifico|gama (c|com|concreto)?) (de (concreto|concreto-armado))? ${IS} (25kn/m3|2500kg/m3)`),
  rule('(gama|y (?!=|#)) <f|c|com|s|g|q>? =? ((gama|y) . =)? <#>', readFactor),
  rule(`coeficiente (de (seguranca|majoracao|ponderacao))? (de carga)? <f>? ${IS} <#>`, readFactor),
  means('ja (multiplicad[ao]|de-calculo) por 1,4', 'de-calculo'),
  idle('(a|em|com) 28dia|#ano|slump (de|=)? #len|psi2? =? 0,3|x / d (menor|maximo|limite|=|de|ate){0,3} 0,45'),
  rule('d = <0,[89]~> x? h', (reading, [share = '']) =>
    reading.defer(() => {
      const depth = numberOf(reading.known('h') ?? '');
      if (depth > 0) reading.set('d', numberOf(share) * depth);
    }),
  ),
  idle('(de)? ([12]graus|primeira|segunda) ordem (?!.{0,3} #moment)'),
];

/** Before anything else is read. */
export const COMMON_RULES: readonly Rule[] = [
  when(
    ({ command }) => receiverFor(command) !== undefined,
    rule('de:~', (reading) => reading.sources.push(reading.quoting.slice('de:'.length)) > 0),
    rule(
      '(recebe|aguenta|sob|embaixo de) (reacao de)? (laje|viga|pilar)? <[lvp][1-9]~> (e <[lvp][1-9]~>)? (?!.* (#line|#force)|de #any|=|com|,? vao)(?<!(#line|#force) .*)',
      (reading, names) => reading.sources.push(...names.filter(Boolean).map((name) => name.toUpperCase())) > 0,
    ),
  ),
  rule('<~:~>', readPair),
  rule('<.> =? (auto|automatic~)', handBack),
  ...BOILERPLATE,
  ...PLAIN_ORDER,
  // What is asked for is not being given: in "qual a altura da laje de 4 m" the figure is no depth.
  idle(`(qual|quanto) (e|de|seria|deve ser|fica)? ${ASKABLE} (minimo|maximo|ideal|precisa)? (?!(=|de)? #any)`),
  idle(`(?<=^|,|de|com|e|aguenta)que ${ASKABLE} (?!${IS} #any)`),
  rule('<c[1-9]~>', (reading, [grade = '']) => reading.takes('fck') && reading.set('fck', grade.slice(1))),
  means(
    '(?<!(bloco|parede) de?)(concreto|concreto-armado|classe) (usinado|de classe)? (de|com|c|=){0,2} <[1-9][0-9]|[1-5][05]0|#mpa> (?!de|ferro)',
    'fck $1',
  ),
  means('c <20|25|30|35|40|45|50> (?!de|ferro)', 'fck $1'),
  sets(`(caa|classe) ${IS} classe? <i|ii|iii|iv|1|2|3|4>`, 'caa', '$1'),
  sets('(caa|classe) e? fraca', 'caa', 'I'),
  sets('(caa|classe) e? moderada', 'caa', 'II'),
  sets('(caa|classe) e? muito forte', 'caa', 'IV'),
  sets('(caa|classe) e? forte', 'caa', 'III'),
  rule('(a? #m de|# km de) (praia|mar)|praia|(perto|frente) (de|para)? mar', (reading) => {
    if (reading.get('caa') !== undefined) return true;
    return reading.offer(['caa'], 'III') && reading.note('Perto do mar, usei a classe de agressividade III.');
  }),
  sets(
    '(sem|tirar|zero|nada|nao) (de|quero|quer|vou|vai|pode|dar|usar|ter|fazer|colocar|precisa|nenhuma|para|consigo|como|tem|se|e|admit~|aceit~|permit~|ha|sera|adot~|aplic~|prev~){0,3} contraflecha|contraflecha (nao|nenhuma)',
    'contraflecha',
    '0',
  ),
  rule(
    '(?<=^ ((?!recebe|sob|sobre|em).){0,2}|,|=|verificar|calcular|(?<!sem)(peca|laje|viga|pilar|trelicada|macica|sapata) (de? (intermediario|interno|canto|lado|ponta|meio|continua|biapoiada|isolada|nervurada|chamad[ao]|nome))?)<[vplsb][1-9]~|vb[1-9]~|l[tmn][1-7]> (?!= (#force|#line|#area|#moment|#len (?!vaos|vao|de vao|lance|degrau)))',
    (reading, [name = '']) => reading.offer(['nome'], name.toUpperCase()),
  ),
  rule(
    '<concreto|aco> (a|=|custo|de|por|esta){0,2} <#reais> ((/|por|cada)? (m3|kg|m))?',
    (reading, [item, price = '']) =>
      !reading.takes('precos') || reading.append('precos', `${item}@${numberOf(price)}`.replace('.', ',')),
  ),
  when(
    (reading) => !reading.takes('andares'),
    means('(?<=predio|casa|sobrado|residencial|loja|obra)(de|com) # andar', ''),
  ),
  sets('(?<!parede .{0,8})(carga especifico|gama) (de|=|enchimento|eps|lajota){0,3} <#kn/m3|#kg/m3>', 'gama', '$1'),
  sets(
    '(recebe|colocar)? (carga|carregad[ao]|carregar|desform~|desescor~|tirar escora|idade) (de concreto)? (e|sera|for)? (aplicad[ao]|entra~)? (a|com|em|de|apos|depois de|=)? <#dia|#semana|#mes>',
    't0',
    '$1',
  ),
  idle('(primeiro|segundo|terceiro|ultimo|#graus) andar'),
];

export const MATERIAL_SLOTS: readonly Slot[] = [
  { name: 'fck', unit: 'MPa', labels: 'fck concreto', range: [10, 90], unnamed: [15, 90] },
  { name: 'cobrimento', unit: 'cm', labels: 'cobrimento c', range: [1, 8] },
];
