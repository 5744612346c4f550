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
  'lajota|perfil|mezanino|arrimo|residencial|varanda|garagem|cobertura|andar|piso|porta|janela|porao|telhado|forro|concreto|reboco|ferro|capa|passarela|piscina|galpao|h #|' +
  'estribo|armadura|piloti~|loja|comercio|chao|quina|aterro|ponte~|barracao|subsolo|terraco|beiral|platibanda|degrau|estaca|bloco|caixa|escora';

/** What is done in a shop, on paper or in talk. */
const IDLE_DEED =
  /^(?:fal|pergunt|mand|indic|diss|pass|ped|recomend|suger|compr|vend|oferec|entreg|cheg|cobr|pag|orc|ganh|sobr|falt|calcul|dimension|projet|especific|desenh|anot|pens|desist|escolh|decid|resolv|mud|err|esquec|entend|ach|med|precis|quis|garant|apost|vir|aument|diminu|cust|sa|fech|encomend|separ|trouxe|ensin|explic|mostr|lanc|adot|consider|encontr|obtiv|receb|gost|aprov|reprov|atend|sub|conform|prefer|arm|mont|cav|acab|fic|est|perd)(?:ou|eu|iu|ei|aram|eram|iram|amos?)$/;
const PAST_VERB =
  /\b[a-z]{2,}(?:ou|eu|iu|ei|aram|eram|iram|amo)\b|\b(?:teve|houve|veio|pos|puseram|lancamos|concretamos|usamos|enchemos)\b/g;
const NO_VERB = /^(?:meu|seu|teu|sou|vou|dou|sei|rei|pneu|ramo|tramo|vamo|tamo|museu|ceu|psiu|viu)$/;

const hasHappened = (text: string): boolean =>
  (text.match(PAST_VERB) ?? []).some((verb) => !NO_VERB.test(verb) && !IDLE_DEED.test(verb));

const BREAKS =
  '(?:cort|quebr|arranc|arrebent|retorc|torc|apodrec|afund|serr|fur|solt|rasg|estour|romp|amass|esmag|lasc|descol|desloc|derrub|abr|lav|empen|entort|ca|despenc|desmanch|esfarel|queim|trinc|escav|explod|tor|ced|com|larg|pis|abaix|bamb|inclin|emborc|tomb|escorreg|desliz|arri|arre|verg|estuf|inch|mof|enferruj|corro|trem|vibr|rang)';

const WEIGHT = `${HEAVY_THING}|piscina|lago|jardim|cobertura-solar|(terceiro|outro|mais 1) (piso|andar)`;

const BUILDS_ON_IT =
  '(construir|subir|colocar|fazer) mais? #? (casa|sobrado|andar|residencial|comodo|edicula|salao) (dele|dela)? (em-cima|em laje)|' +
  'construir em (laje|varanda|cobertura)|foi feit[ao] (para|de) forro|trocar #? (pilar~|parede) para viga';

export const STORY_WORDS = 11;
const OF_A_REQUEST = '#any .* #any|#size|qual|quanto|planta|foto|sobrecarga|bo[am]';

const MARKS: readonly (readonly [
  weight: number,
  isIn: (text: string, sentence: Sentence, readAs: Strength) => boolean,
])[] = [
  [1, hasHappened],
  // Something broke, or is breaking.
  [
    2,
    (text) =>
      words(
        `${BREAKS}(?:ou|eu|iu|ei|aram|eram|iram|amos?|ando|endo|indo)|balanc(?:ar|ando)|afund[ao]|separou no|querendo cair|solapad[oa]|(?:ta|esta) (?:mais )?baix[ao]|curva pra baixo|tem um (?:vazio|oco)|cai(?! n[ao] (?:mesa|alma|capa))|cavando|(?:ta|esta|tao|vem) descendo|desceu|descendo junto|rasgo|rachad\\w+|vendo .{0,20}trincar|ferro solto|pass(?:aram|ou|ei|amos?) (?:uma?|o|a) (?:cano|tubo|conduite|tubulacao)|(?:sempre|volta a|torna a) abr(?:e|ir)|abre (?:de novo|dnv)|rasp\\w+ com a unha|vira (?:po|areia|farelo)|luz do dia|(?:ficou|tem) uma emenda|junta fria|saiu (?:uma?|o) (?:placa|pedaco|naco|lasca)`,
      ).test(text),
  ],
  // Something is to be broken, dug or lifted.
  [
    2,
    (text) =>
      words(
        'serra copo|derrubar|botar abaixo|descascar|sikadur|chumbando|emendar mais|tirar (?:a|o|uma?) (?:barra|escora|peca|apoio) d[ao]|trocar (?:[ao]s? )?(?:coluna|pilar|viga)\\w*|como (?:seguro|escoro)|macaque\\w+|martelete|marreta|(?:es)?cavar .{0,30}(?:fundacao|sapata|alicerce|baldrame|embaixo da casa)|recorte|(?:rebaixar|engrossar|afinar|diminuir|recuperar) [oa] (?:porao|viga|coluna|pilar|laje|piso)|conceito aberto|parede e estrutural|nicho|abrir um vao .{0,12}entre|puxar um \\w+ em ?cima|tirar (?:as? |os? )?(?:maos? francesas?|tirantes?)|sumir com|saiu de baixo|fechar a (?:varanda|sacada)',
      ).test(text),
  ],
  // Somebody lives or works there.
  [
    2,
    (text) =>
      words(
        'mor(?:o|amos)(?! (?:em [a-z]+ mas|no lote))|que (?:eu )?alugo|alugo (?:uma?|o|a)|inquilin[oa]|sindic[oa]|aqui de casa|casa que (?:eu )?comprei|meu (?:ap|ape|apto|apartamento)|(?:que|q) (?:a gente |eu )?ja (?:tem|tenho|temos)|inacabad[oa]|vizinh[oa] de (?:baixo|cima)',
      ).test(text),
  ],
  [
    0.5,
    (text) =>
      words(
        '(?:minha|meu|nossa|nosso) (?:casa|sala|garagem|oficina|predio|sobrado|terraco|loja|quarto|comercio|cozinha|varanda|sacada|mae|sogra|pai|vo)|aqui em casa|la de casa|condominio|aluguei',
      ).test(text),
  ],
  // The concrete is already poured.
  [
    3,
    (text) =>
      words(
        'desescorad[oa]|(?:executad|construid|feit)[oa] em (?:19|20)\\d\\d|(?:flecha|deformacao|deslocamento) medid[oa]|ja tem \\d+ dias?|tir(?:ei|ou|amos?|aram) (?:as? |o )?escora\\w* .{0,20}(?:com \\d |no outro dia|no dia seguinte|cedo|antes d)|depois de desformar|na reforma|vir abaixo|(?:ta|ficou) aparente|(?:encheu|enchemos?|encheram|concretou|concretamos?|concretaram) (?:so )?(?:a )?metade|desformad[oa]|concretada (?:na )?(?:ontem|segunda|terca|quarta|quinta|sexta|sabado|semana|ha|faz)|ja (?:ta|esta) (?:tudo )?(?:chei[oa]|concretad[oa])|continua mole',
      ).test(text),
  ],
  // What stands is to be built on, or replaced.
  [
    4,
    (text) =>
      words(
        '(?:em ?cima|por cima|sobre) (?:d?[ao] )?(?:minha|meu|nossa|nosso) (?:casa|sobrado|garagem|loja|comercio|lanchonete|bar|mercad\\w+|padaria|oficina|salao)|(?:levantando|construindo|subindo) .{0,25}na minha laje|(?:em ?cima|por cima) da casa d[aeo]\\w*|no lugar d[ae] (?:uma )?parede',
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
        'deu ruim|da ruim|perigo\\w*|preocupad[oa]|assustad[oa]|e normal|e grave|descobri|socorro|urgente|raio|vendaval|ressaca|temporal|enchente|alagou|explosao|bate estaca|tremor|formigueiro|cratera|tem risco|deu baixo|chovendo dentro|nao (?:abre|fecha)|enfiar (?:o dedo|a mao)|ficou .{0,12}fora d[eo]|(?:do|[ao]) que (?:era|antes)|da nada|ainda (?:passa|aguenta|serve|presta)',
      ).test(text),
  ],
  [
    1,
    (text) =>
      words(
        'e agora|agora|comec(?:ou|aram) a|depois que|de uns \\w+ pra ca|todo dia|cada vez|ontem|anteontem|amanheceu|sozinh[oa]',
      ).test(text),
  ],
  // An inspector's words.
  [
    4,
    (text) =>
      words(
        'carbonatac\\w+|alcali.?agregado|encamisa\\w+|eflorescen\\w+|desplaca\\w+|lixivia\\w+|patologi\\w+|esclerometri\\w+|testemunhos?|ninhos? de (?:concretagem|pedra)|segregac\\w+|favo de mel|so o ferro|vir(?:ou|aram) (?:po|farelo|farofa)',
      ).test(text),
  ],
  [2, (text) => words('vistoria|pericia|perito|recuperacao|estetico').test(text)],
  // A crack, by any other name.
  [
    2,
    (text) =>
      words(
        'ris(?:co|quinho)s? (?:de \\d|n[ao]|em cima|fin|horizont|vertic|diagon)\\w*|linhas? (?:vertic|horizont|fin|fund|diagon)\\w+|frestas?|fendas?|gretas?|brechas?|rombo|lasca|calombo|mancha\\w*|goteira\\w*|ping(?:a|ando)|que nao tinha',
      ).test(text),
  ],
  // It is there already.
  [
    3,
    (text) =>
      words(
        'antig[oa] (?:don[oa]|morador|proprietari[oa])|(?:laje|viga|pilar|coluna|muro|casa|escada|marquise|estrutura|sacada|parede|sobrado|predio)s? (?:[^ ,.]+ ){0,3}(?:pront[ao](?=,)|ja (?:ta |esta |foi )?(?:feit|pront|batid|construid|curad|levantad|erguid)[ao]s?|existentes?|velh[ao]s?)|ja (?:ta|esta) (?:(?:curad|batid|construid)[ao]|com (?:a )?(?:laje|telhado|parede))|que hoje e|(?:ap|apto|apartamento|casa|predio|sobrado) de (?:19|20[01])\\d+|corretor|foi feit[ao] (?:so|apenas) (?:pra|para)|de \\d\\d anos|mesma laje de sempre|mud(?:ar|anca) (?:o |de )uso',
      ).test(text),
  ],
  // It is seen or felt, and it goes on.
  [
    1,
    (text) =>
      words(
        'sinto|sente|senti|ouco|escuto|escuta|reparei|notei|percebi|da pra (?:ver|sentir|enxergar)|parece|quando (?:eu |a gente |alguem )?(?:piso|pisa|ando|anda|passa|pula|chove|fui)|(?:ta|tao|esta|estao|vem|anda) (?:tod[oa] |se )?(?!precis|pens|faz|quer|constru|calcul|projet|orc|estud|tent|ped|fal|cobr|vend|mont|cheg|levant|comec|plan|diz|us|dand|fic|sai|cust|ajud|resolv|trabalh|toc|ach|duvid|vend|desenh|termin|pass|dimens|lanc|verific|confer|revis|perg)[a-z]+ndo',
      ).test(text),
  ],
  // Something is to be put on a member that somebody has.
  [
    2,
    (text) =>
      words(
        '(?:pendurar|instalar|colocar|botar|por|apoiar|estacionar|guardar|passar|subir|montar|fazer) .{0,60}(?:n[ao]|cima d[ao]|sobre [ao]) (?:(?:minha|nossa) (?:laje|viga|sacada|varanda|marquise)|(?:laje|viga|sacada|varanda|marquise) (?:d[ao] \\w+ )?(?:d[ao] (?:minha|meu|nossa|nosso|condominio)|aqui de casa))',
      ).test(text),
  ],
  // It is a story, and not a request.
  [
    1,
    (text, sentence, readAs) =>
      readAs === 'nothing' && text.split(' ').length >= STORY_WORDS && !sentence.has(OF_A_REQUEST),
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
  'papel de projeto|(?<!nao e?)obra nova|^ que (e|significa)|corpo-de-prova .{0,2} (caiu|romperam)|(casa|laje|viga|escada) nova|em (projeto|papel|planta)|nada construid[ao]|ainda (vou|vamos|vai|nao)|exercicio|questao|prova (?<!corpo-de-prova)|enunciado|faculdade|tcc|(?<!(irmao|vizinho|filho|cunhado))esta (fazendo|constru~|levantando)|vou construir';

/** How many marks it takes, by what else the message was read as. */
const ENOUGH = { nothing: 1, question: 2, answer: 3, calculation: 4 } as const;

export type Strength = keyof typeof ENOUGH;

/** So many fewer are no reason to refuse a calculation, but one to ask whether its member is still to be built. */
const DOUBTFUL = 2;

export function troubleIn(sentence: Sentence, readAs: Strength): 'told' | 'hinted' | undefined {
  if (sentence.has(ON_PAPER)) return undefined;
  const text = fold(sentence.typed).replace(/\w+ a cabeca/, '');
  const enough = Math.max(ENOUGH[readAs], sentence.has(PART_OF_A_BUILDING) ? 0 : ENOUGH.answer);
  const marks = MARKS.reduce((sum, [weight, isIn]) => sum + (isIn(text, sentence, readAs) ? weight : 0), 0);
  return marks >= enough ? 'told' : marks >= DOUBTFUL ? 'hinted' : undefined;
}
