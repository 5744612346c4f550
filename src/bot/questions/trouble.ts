/**
 * Damage in words that no list holds. People tell it in endless ways, but the telling has marks: something happened,
 * something was broken, somebody lives there, somebody is worried. Each mark is weak alone, so they are added up, and the
 * less a message reads as anything else, the fewer it takes. They are looked for in the typed words, which keep their tense.
 */
import { fold } from '../syntax/words.js';
import type { Sentence } from './language/sentence.js';
import { HEAVY_THING } from './members/loads.js';

const words = (source: string): RegExp => new RegExp(`\\b(?:${source})\\b`);

const PART_OF_A_BUILDING =
  'laje|viga~|pilar~|parede|vigota|trelica~|nervura|escada|sacada|marquise|estrutura|casa|sobrado|predio|teto|muro|mureta|cinta|verga|sapata|fundacao|baldrame|' +
  'lajota|perfil|mezanino|arrimo|residencial|varanda|garagem|cobertura|andar|piso|porta|janela|porao|telhado|forro|concreto|reboco|ferro|capa|passarela|piscina|galpao|h #';

/** What is done in a shop, on paper or in talk. */
const IDLE_DEED =
  /^(?:fal|pergunt|mand|indic|diss|pass|ped|recomend|suger|compr|vend|oferec|entreg|cheg|cobr|pag|orc|ganh|sobr|falt|calcul|dimension|projet|especific|desenh|anot|pens|desist|escolh|decid|resolv|mud|err|esquec|entend|ach|med|precis|quis|garant|apost|vir|aument|diminu|cust|sa|fech|encomend|separ|trouxe|ensin|explic|mostr|lanc|adot|consider|encontr|obtiv|receb|gost|aprov|reprov|atend|sub|conform|prefer|arm|mont|cav|acab|fic|est|perd)(?:ou|eu|iu|ei|aram|eram|iram|amos?)$/;
const PAST_VERB =
  /\b[a-z]{2,}(?:ou|eu|iu|ei|aram|eram|iram|amo)\b|\b(?:teve|houve|veio|pos|puseram|lancamos|concretamos|usamos|enchemos)\b/g;
const NO_VERB = /^(?:meu|seu|teu|sou|vou|dou|sei|rei|pneu|ramo|tramo|vamo|tamo|museu|ceu|psiu|viu)$/;

const hasHappened = (text: string): boolean =>
  (text.match(PAST_VERB) ?? []).some((verb) => !NO_VERB.test(verb) && !IDLE_DEED.test(verb));

const BREAKS =
  '(?:cort|quebr|arranc|arrebent|retorc|torc|apodrec|afund|serr|fur|solt|rasg|estour|romp|amass|esmag|lasc|descol|desloc|derrub|abr|lav|empen|entort|ca|despenc|desmanch|esfarel|queim|trinc|escav|explod)';

const WEIGHT = `${HEAVY_THING}|piscina|lago|jardim|cobertura-solar|(terceiro|outro|mais 1) (piso|andar)`;

const BUILDS_ON_IT =
  '(construir|subir|colocar|fazer) mais? #? (casa|sobrado|andar|residencial|comodo|edicula|salao) (dele|dela)? (em-cima|em laje)|' +
  'construir em (laje|varanda|cobertura)|foi feit[ao] (para|de) forro|trocar #? (pilar~|parede) para viga';

const MARKS: readonly (readonly [weight: number, isIn: (text: string, sentence: Sentence) => boolean])[] = [
  [1, hasHappened],
  // Something broke, or is breaking.
  [
    2,
    (text) =>
      words(
        `${BREAKS}(?:ou|eu|iu|ei|aram|eram|iram|amos?|ando|endo|indo)|balanc(?:ar|ando)|afunda|cai|cavando|descendo junto|rasgo|rachad\\w+|vendo .{0,20}trincar|ferro solto|passaram (?:um|o) (?:cano|tubo)|saiu (?:uma?|o) (?:placa|pedaco|naco|lasca)`,
      ).test(text),
  ],
  // Something is to be broken, dug or lifted.
  [
    2,
    (text) =>
      words(
        'serra copo|macaque\\w+|martelete|marreta|(?:es)?cavar .{0,30}(?:fundacao|sapata|alicerce|baldrame)|(?:rebaixar|engrossar|afinar|diminuir|recuperar) [oa] (?:porao|viga|coluna|pilar|laje|piso)|conceito aberto|parede e estrutural|nicho|abrir um vao .{0,12}entre|puxar um \\w+ em ?cima|tirar (?:as? |os? )?(?:maos? francesas?|tirantes?)|sumir com|saiu de baixo|fechar a (?:varanda|sacada)',
      ).test(text),
  ],
  // Somebody lives or works there.
  [
    2,
    (text) =>
      words(
        'moro|moramos|alugo|inquilin[oa]|sindic[oa]|aqui de casa|casa que (?:eu )?comprei|meu (?:ap|ape|apto|apartamento)|(?:que|q) (?:a gente |eu )?ja (?:tem|tenho|temos)|inacabad[oa]|vizinh[oa] de (?:baixo|cima)',
      ).test(text),
  ],
  [
    0.5,
    (text) =>
      words(
        '(?:minha|meu|nossa|nosso) (?:casa|sala|garagem|oficina|predio|sobrado|terraco|loja|quarto)|aqui em casa|condominio|aluguei',
      ).test(text),
  ],
  // The concrete is already poured.
  [
    3,
    (text) =>
      words(
        'desescorad[oa]|desformad[oa]|concretada (?:na )?(?:ontem|segunda|terca|quarta|quinta|sexta|sabado|semana|ha|faz)|ja (?:ta|esta) (?:tudo )?(?:chei[oa]|concretad[oa])|continua mole',
      ).test(text),
  ],
  // What stands is to be built on, or replaced.
  [
    4,
    (text) =>
      words(
        '(?:em ?cima|por cima|sobre) (?:d?[ao] )?(?:minha|meu|nossa|nosso) (?:casa|sobrado|garagem|loja|comercio)|(?:em ?cima|por cima) da casa d[aeo]\\w*|no lugar d[ae] (?:uma )?parede',
      ).test(text),
  ],
  [
    2,
    (_, sentence) =>
      sentence.has(BUILDS_ON_IT) && !sentence.has('(fazer|bater|calcular|qual|que|quero|precisa de) laje'),
  ],
  // Somebody is worried.
  [
    2,
    (text) =>
      words(
        'deu ruim|da ruim|perigo\\w*|preocupad[oa]|assustad[oa]|e normal|e grave|descobri|socorro|urgente|raio|vendaval|temporal|enchente|alagou|explosao|bate estaca|tremor|formigueiro|cratera|tem risco|deu baixo|chovendo dentro|nao (?:abre|fecha)|enfiar (?:o dedo|a mao)|ficou .{0,12}fora d[eo]|do que era',
      ).test(text),
  ],
  [
    1,
    (text) =>
      words(
        'e agora|agora|comec(?:ou|aram) a|depois que|de uns \\w+ pra ca|todo dia|cada vez|ontem|anteontem|amanheceu|sozinh[oa]',
      ).test(text),
  ],
  // It was done wrong.
  [
    1,
    (text) =>
      words('sem (?:colocar|por|botar|saber|querer)|pr?a economizar|para economizar|errad[oa]|mais mole').test(text),
  ],
  // A weight is to be added, and on nothing that Prumo could design.
  [0.5, (_, sentence) => sentence.has(WEIGHT)],
  [0.5, (_, sentence) => sentence.has(WEIGHT) && !sentence.has('laje|viga')],
  // It is in some state.
  [
    1,
    (_, sentence) =>
      sentence.has(
        '(laje|viga~|pilar~|parede|casa|piso|teto|concreto|capa|varanda|sacada|marquise|escada|porta|janela|muro|forro|gesso) ((?!,).){0,3} (esta|ficou|deu|levou) (?!bo[am]|de bo[am]|cert[ao]|suficiente|car[ao]|fin[ao]|gross[ao]|muito? (alt[ao]|grande|pesad[ao]|car[ao]|gross[ao])|,|$)',
      ),
  ],
];

const ON_PAPER =
  '(?<!nao e?)obra nova|^ que (e|significa)|corpo-de-prova .{0,2} (caiu|romperam)|(casa|laje|viga|escada) nova|em (projeto|papel|planta)|nada construid[ao]|ainda (vou|vamos|vai|nao)|exercicio|questao|prova (?<!corpo-de-prova)|enunciado|faculdade|tcc|esta (fazendo|constru~|levantando)|vou construir';

/** How many marks it takes, by what else the message was read as. */
const ENOUGH = { nothing: 1, question: 2, answer: 3, calculation: 4 } as const;

export type Strength = keyof typeof ENOUGH;

export function tellsOfTrouble(sentence: Sentence, readAs: Strength): boolean {
  if (sentence.has(ON_PAPER)) return false;
  const text = fold(sentence.typed).replace(/\w+ a cabeca/, '');
  const enough = Math.max(ENOUGH[readAs], sentence.has(PART_OF_A_BUILDING) ? 0 : ENOUGH.answer);
  return MARKS.reduce((sum, [weight, isIn]) => sum + (isIn(text, sentence) ? weight : 0), 0) >= enough;
}
