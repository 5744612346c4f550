/** What is said only of a cantilever, or only of a steel deck. */
import { idle, means, notices, rule, sets, type Rule } from '../reading.js';
import { IS } from './materials.js';

const PUSH = 'empuxo|empurr~|aguent~|horizontal|forca|esforco|impacto';

/** A load on a railing is its weight, unless it is said to push. */
export const RAILING_WEIGHT = means(
  `(?<!(${PUSH}) .{0,2})guarda-corpo ((?!${PUSH}|sobrecarga|#any).){0,3} <#line> (?!.? horizontal)`,
  'parede $1',
);

export const CANTILEVER_RULES: readonly Rule[] = [
  means(
    '(engastada|continua|presa|prolongamento|continuacao) (em|de|com) peca (de|com) (vao de)? <#m|[2-9]|[2-9],#> (de vao)?',
    ', retaguarda $1',
  ),
  notices('marquise|beiral', 'isEaves'),
  means('(?<=#size ,)<#len> (e|sao) (de|que)? (balanco|avancar)', 'vao $1'),
  means('(laje|peca|vao|comodo) (de tra~|intern~|de dentro|adjacente|vizinh~) (de vao)?', 'retaguarda'),
  means(
    '(?<=comodo (de comodo)? ,? que? (tem|de|com)?)<[3-7]|[3-7],#|[3-7]m|[3-7],#m> de vao (?=.* #len)',
    ', retaguarda $1 ,',
  ),
  means('peca de <#m> (atras|para dentro)', 'retaguarda $1'),
  means('retaguarda (tem|com|e|de){0,2} <#len> de vao', 'retaguarda $1'),
  means('em balanco (de|com) <[7-9]cm|[12][0-9]cm|[12][0-9]0mm>', 'espessura $1'),
  idle('(?<!#len de)em? balanco (?!(de|=)? #len)|engastada (em (peca|laje|viga|1 lado))?|livre'),
  means('balanco (?=#len de (frente|comprimento|largura))', 'balanco ,'),
  sets('empuxo horizontal? (em|de) guarda-corpo (de|=)? <#line>', 'guarda', '$1'),
  means('<#len> (paralela|em frente) de (fachada|parede|casa|viga)', 'comprimento $1'),
  means('<#line> de? mureta', 'mureta de $1'),
  means(
    '(?<=([3-9]|[12][0-9]|[3-9]m|[12][0-9]m|[3-9],~) de)fachada|de 1? (lado|ponta) (ate|para)? outr[ao] ,? (?=.? #len)',
    'comprimento',
  ),
  means('(?<=#len (para fora)?)de (parede|fachada|casa|viga)|(?<=(avancar|balanco) de? #len)para fora', ''),
  means('avancar (?=de? #len)', ', vao'),
  means('balanco|avancar|para fora|profundidade|de fundo', 'vao'),
  means('sacada|marquise|beiral', 'peca'),
  sets(
    `guarda-corpo .{0,2} (${PUSH}){1,2} de? <#line>|(${PUSH}|sobrecarga){1,2} de? <#line> em guarda-corpo|carga em guarda-corpo de? <#line>`,
    'guarda',
    '$1$2$3',
  ),
  RAILING_WEIGHT,
  rule('guarda-corpo (de|em) concreto~', (reading) =>
    reading.ask('Quanto pesa o guarda-corpo de concreto, em kg/m?', { options: ['parede'], frame: 'parede de {}' }),
  ),
  idle(
    `guarda-corpo (de (vidro|ferro|aluminio|aco|madeira)|metalic~)? (?!de (parede|bloco|tijolo))(${IS} (1|1m|1,1~) (de altura)?)?`,
  ),
  sets(
    'empuxo? horizontal (de|=|em|guarda-corpo|mureta|_){0,3} <#line> (em mureta)?|<#line> (em)? horizontal',
    'guarda',
    '$1$2',
  ),
  sets(
    '(sobrecarga|carga) vertical (de|=|em|ponta|lado){0,3} <#line>|(?<=(ponta|lado) (carga|sobrecarga){1,2} (de|=)?)<#line>',
    'borda',
    '$1$2',
  ),
  rule(
    '(?<!(parede|mureta) .{0,3})<#line> (de (carga|sobrecarga){1,2} vertical?)? (em|de) (ponta|lado)',
    (reading, [load = '']) => reading.offer(['borda'], load),
  ),
];

export const DECK_RULES: readonly Rule[] = [
  sets('mf <50|75>', 'perfil', 'MF$1'),
  sets(
    '(chapa|espessura de chapa)? (de|=)? <0,8|0,80|0,95|1,25|0,8mm|0,80mm|0,95mm|1,25mm> (?<=(chapa|_) .{1,2}|#mm)',
    'chapa',
    '$1',
  ),
  sets(
    '(sem|nao|dispens~) (usar|precisa de?|e|sera|quero|vai|ter|pode|da|de|para|como|tem|colocar|vou){0,3} escora',
    'escoras',
    '0',
  ),
  sets('<[1-3]> (linha|fileira) de escora', 'escoras', '$1'),
  sets('(?<=com|e)escora em meio', 'escoras', '1'),
  sets('<[2-4]> vaos (?!(de|com|continua|igual|iguais|,){0,3} (#len|#list))', 'tramos', '$1'),
  sets('(?<=vao)duplo', 'tramos', '2'),
  sets('(?<=vao)triplo', 'tramos', '3'),
  means('(?<=vao)_', ''),
  means(
    '(apoiada|vigas)? (?<!escora)cada (?=#m|[1-7]|[1-7],#|[1-7][0-9]0|[1-7][0-9]0cm)|(distancia|espacamento) entre vigas?',
    'vao',
  ),
];
