/**
 * Damage in words that no list holds. People tell it in endless ways, but the telling has marks: something happened,
 * something was broken, somebody lives there, somebody is worried. Each mark is weak alone, so they are added up, and the
 * less a message reads as anything else, the fewer it takes to get the safety reply. A calculation with a few marks, but
 * short of that, gets the question whether its member is new. Most are looked for in the typed words, which keep their tense.
 */
import { fold } from '../syntax/words.js';
import type { Sentence } from './language/sentence.js';
import { HEAVY_THING } from './members/loads.js';

/** How many marks it takes, by what else the message was read as. */
const ENOUGH = { nothing: 1, question: 2, answer: 3, calculation: 4 } as const;

export type Strength = keyof typeof ENOUGH;

/** So many are no reason to refuse a calculation, but one to ask whether its member is still to be built. */
const DOUBTFUL = 2;

/** `text` is the message as typed, less its accents and capitals. */
type Mark = (text: string, sentence: Sentence, readAs: Strength) => boolean;

/** The same group in a regular expression and in a phrase. */
const anyOf = (...alternatives: string[]): string => `(${alternatives.join('|')})`;

/** Any of these regular expressions, as whole typed words. */
function says(...alternatives: string[]): Mark {
  const pattern = new RegExp(`\\b${anyOf(...alternatives)}\\b`);
  return (text) => pattern.test(text);
}

const PAST_ENDING = 'ou|eu|iu|ei|aram|eram|iram';
const PAST_VERB = new RegExp(
  `\\b([a-z]{2,}(${PAST_ENDING}|amo)|teve|houve|veio|pos|puseram|lancamos|concretamos|usamos|enchemos)\\b`,
  'g',
);
const NO_VERB = /^(?:meu|seu|teu|sou|vou|dou|sei|rei|pneu|ramo|tramo|vamo|tamo|museu|ceu|psiu|viu)$/;

/** What is done in talk, in a shop, on paper, or to a plan. */
const IDLE_STEM = anyOf(
  'fal|pergunt|mand|indic|diss|pass|ped|recomend|suger|garant|apost|ensin|explic|mostr',
  'compr|vend|oferec|entreg|cheg|cobr|pag|orc|ganh|sobr|falt|cust|fech|encomend|separ|trouxe|receb',
  'calcul|dimension|projet|especific|desenh|anot|med|lanc|adot|consider|encontr|obtiv|aprov|reprov|atend',
  'pens|desist|escolh|decid|resolv|mud|err|esquec|entend|ach|precis|quis|gost|conform|prefer',
  'vir|aument|diminu|sa|sub|arm|mont|cav|acab|fic|est|perd',
);
const IDLE_DEED = new RegExp(`^${IDLE_STEM}(${PAST_ENDING}|amos?)$`);

const hasHappened: Mark = (text) =>
  (text.match(PAST_VERB) ?? []).some((verb) => !NO_VERB.test(verb) && !IDLE_DEED.test(verb));

const BREAKING_STEM = anyOf(
  'cort|quebr|arranc|arrebent|serr|fur|rasg|estour|romp|amass|esmag|lasc|derrub|trinc|explod|tor|abr|escav|pis',
  'apodrec|desmanch|esfarel|queim|lav|com|estuf|inch|mof|enferruj|corro',
  'retorc|torc|empen|entort|verg|inclin|emborc|bamb|trem|vibr|rang',
  'afund|solt|descol|desloc|ca|despenc|ced|larg|abaix|tomb|escorreg|desliz|arri|arre',
);

const hasBroken = says(
  `${BREAKING_STEM}(${PAST_ENDING}|amos?|ando|endo|indo)`,
  'balanc(ar|ando)|querendo cair|cai(?! n[ao] (mesa|alma|capa))',
  'afund[ao]|(ta|esta) (mais )?baix[ao]|curva pra baixo|(ta|esta|tao|vem) descendo|desceu|descendo junto',
  'solapad[oa]|tem um (vazio|oco)|cavando',
  'separou no|rasgo|rachad\\w+|vendo .{0,20}trincar|(sempre|volta a|torna a) abr(e|ir)|abre (de novo|dnv)|luz do dia',
  'ferro solto|pass(aram|ou|ei|amos?) (uma?|o|a) (cano|tubo|conduite|tubulacao)',
  'rasp\\w+ com a unha|vira (po|areia|farelo)|saiu (uma?|o) (placa|pedaco|naco|lasca)',
  '(ficou|tem) uma emenda|junta fria|fora d[oa] (apoio|lugar)',
  'tec tec|toc toc|crec|cleck|(ta|esta|tao) escorad[oa]s?|senao ja tinha',
);

const isToBeBrokenInto = says(
  'serra copo|martelete|marreta|sikadur|chumbando|macaque\\w+',
  'cortar .{0,20}n[ao]s? (\\w+ )?(laje|viga)s?|abri(r|u|ram)? (uma? )?(canaleta|valeta|rasgo)|emendando (os? |as? )?(pilar|coluna)\\w*',
  'trocar (a|uma) (janela|porta) por',
  'derrubar|arrancar|botar abaixo|descascar|sumir com|saiu de baixo|como (seguro|escoro)',
  'tirar (a|o|uma?) (barra|escora|peca|apoio) d[ao]|tirar (as? |os? )?(maos? francesas?|tirantes?)',
  'trocar ([ao]s? )?(coluna|pilar|viga)\\w*|emendar mais',
  '(rebaixar|engrossar|afinar|diminuir|recuperar) [oa] (porao|viga|coluna|pilar|laje|piso)',
  '(es)?cavar .{0,30}(fundacao|sapata|alicerce|baldrame|embaixo da casa)',
  'recorte|nicho|conceito aberto|parede e estrutural|abrir um vao .{0,12}entre',
  '(cobrir|fechar) .{0,12}(pra|para) virar',
  'puxar um \\w+ em ?cima|fechar a (varanda|sacada)',
);

const isLivedIn = says(
  'mor(o|amos)(?! (em [a-z]+ mas|no lote))|aqui de casa|meu (ap|ape|apto|apartamento)',
  'que (eu )?alugo|alugo (uma?|o|a)|inquilin[oa]|sindic[oa]|vizinh[oa] de (baixo|cima)',
  'casa que (eu )?comprei|(que|q) (a gente |eu )?ja (tem|tenho|temos)|inacabad[oa]',
);

const isSomebodysOwn = says(
  '(minha|meu|nossa|nosso) (casa|predio|sobrado|oficina|loja|comercio|mae|sogra|pai|vo)',
  '(minha|meu|nossa|nosso) (sala|garagem|terraco|quarto|cozinha|varanda|sacada)',
  'aqui em casa|la de casa|condominio|aluguei',
);

const isPoured = says(
  'desescorad[oa]|desformad[oa]|depois de desformar|(ta|ficou) aparente',
  'tir(ei|ou|amos?|aram) (as? |o )?escora\\w* .{0,20}(com \\d |no outro dia|no dia seguinte|cedo|antes d)',
  'concretada (na )?(ontem|segunda|terca|quarta|quinta|sexta|sabado|semana|ha|faz)|ja tem \\d+ dias?',
  '(dias?|semanas?) de (concretad|batid)[oa]',
  'ja (ta|esta) (tudo )?(chei[oa]|concretad[oa])|continua mole',
  '(encheu|enchemos?|encheram|concretou|concretamos?|concretaram) (so )?(a )?metade',
  '(executad|construid|feit)[oa] em (19|20)\\d\\d|na reforma|vir abaixo',
  '(flecha|deformacao|deslocamento) medid[oa]',
);

const OWN_BUILDING = 'casa|sobrado|garagem|loja|comercio|lanchonete|bar|mercad\\w+|padaria|oficina|salao';

const goesOnWhatStands = says(
  `(em ?cima|por cima|sobre) (d?[ao] )?(minha|meu|nossa|nosso) (${OWN_BUILDING})`,
  '(levantando|construindo|subindo) .{0,25}na minha laje',
  '(em ?cima|por cima) da casa d[aeo]\\w*',
  'no lugar d[ae] (uma )?parede',
);

const ADDS_A_STOREY = anyOf(
  '(construir|subir|colocar|fazer) mais? #? (casa|sobrado|andar|residencial|comodo|edicula|salao) (dele|dela)? (em-cima|em laje)',
  'construir em (laje|varanda|cobertura)',
  'foi feit[ao] (para|de) forro',
  'trocar #? (pilar~|parede) para viga',
);

const isBuiltOn: Mark = (_, sentence) =>
  sentence.has(ADDS_A_STOREY) && !sentence.has('(fazer|bater|calcular|qual|que|quero|precisa de) laje');

const isWorrying = says(
  'deu ruim|da ruim|da nada|perigo\\w*|tem risco|preocupad[oa]|assustad[oa]|socorro|urgente',
  'e normal|e grave|descobri|ainda (passa|aguenta|serve|presta)',
  'raio|vendaval|ressaca|temporal|enchente|alagou|explosao|bate estaca|tremor|formigueiro|cratera',
  'deu baixo|chovendo dentro|nao (abre|fecha)|enfiar (o dedo|a mao)|ficou .{0,12}fora d[eo]|(do|[ao]) que (era|antes)',
);

const isToldInTime = says(
  'agora|ontem|anteontem|amanheceu|depois que',
  'comec(ou|aram) a|de uns \\w+ pra ca|todo dia|cada vez|sozinh[oa]',
);

const namesADefect = says(
  'carbonatac\\w+|alcali.?agregado|eflorescen\\w+|desplaca\\w+|lixivia\\w+|patologi\\w+',
  'encamisa\\w+|esclerometri\\w+|testemunhos?',
  'ninhos? de (concretagem|pedra)|segregac\\w+|favo de mel|so o ferro|vir(ou|aram) (po|farelo|farofa)',
);

const isInspected = says('vistoria|pericia|perito|recuperacao|estetico');

const showsACrackOrALeak = says(
  'ris(co|quinho)s? (de \\d|n[ao]|em cima|fin|horizont|vertic|diagon)\\w*',
  'linhas? (vertic|horizont|fin|fund|diagon)\\w+',
  'frestas?|fendas?|gretas?|brechas?|rombo|lasca|calombo|que nao tinha',
  'mancha\\w*|goteira\\w*|ping(a|ando)',
);

const BUILT_THING =
  '(laje|viga|pilar|pilare|coluna|muro|casa|escada|marquise|estrutura|sacada|parede|sobrado|predio)s?';
const FINISHED = anyOf(
  'pront[ao](?=,)|existentes?|velh[ao]s?|atua(l|is)|que ja (existia|tinha|estava)',
  'ja (ta |esta |foi )?(feit|pront|batid|construid|curad|levantad|erguid)[ao]s?',
);

const standsAlready = says(
  `${BUILT_THING} ([^ ,.]+ ){0,3}${FINISHED}`,
  'ja (ta|esta) ((curad|batid|construid)[ao]|com (a )?(laje|telhado|parede))',
  'antig[oa] (don[oa]|morador|proprietari[oa])|corretor',
  '(ap|apto|apartamento|casa|predio|sobrado|galpao|barracao) de (19|20[01])\\d+|de \\d\\d anos',
  'que hoje e|foi feit[ao] (so|apenas) (pra|para)|mesma laje de sempre|mud(ar|anca) (o |de )uso',
);

/** What people are doing when nothing is the matter. */
const BUSY_STEM = anyOf(
  'precis|pens|quer|tent|ach|duvid|ped|fal|diz|perg|ajud|cobr|vend|orc|cust',
  'calcul|projet|estud|plan|resolv|desenh|dimens|lanc|verific|confer|revis',
  'faz|constru|mont|levant|comec|termin|trabalh|toc|cheg|us|dand|fic|sai|pass',
);

const isSeenOrFelt = says(
  'sinto|sente|senti|ouco|escuto|escuta|reparei|notei|percebi|da pra (ver|sentir|enxergar)|parece',
  'quando (eu |a gente |alguem )?(piso|pisa|ando|anda|passa|pula|chove|fui)',
  `(ta|tao|esta|estao|vem|anda) (tod[oa] |se )?(?!${BUSY_STEM})[a-z]+ndo`,
);

const PUTS = '(pendurar|instalar|colocar|botar|por|apoiar|estacionar|guardar|passar|subir|montar|fazer)';
const BEARER = '(laje|viga|sacada|varanda|marquise)';
const OWN_BEARER = anyOf(
  `(minha|nossa) ${BEARER}`,
  `${BEARER} (d[ao] \\w+ )?(d[ao] (minha|meu|nossa|nosso|condominio)|aqui de casa)`,
);

const loadsOwnMember = says(`${PUTS} .{0,60}(n[ao]|cima d[ao]|sobre [ao]) ${OWN_BEARER}`);

export const STORY_WORDS = 11;
const OF_A_REQUEST = '#any .* #any|#size|qual|quanto|planta|foto|sobrecarga|bo[am]';

const isAStory: Mark = (text, sentence, readAs) =>
  readAs === 'nothing' && text.split(' ').length >= STORY_WORDS && !sentence.has(OF_A_REQUEST);

const wasDoneWrong = says('sem (colocar|por|botar|saber|querer)|pr?a economizar|para economizar|errad[oa]|mais mole');

const WEIGHT = `${HEAVY_THING}|piscina|lago|jardim|cobertura-solar|(terceiro|outro|mais 1) (piso|andar)`;

const addsAWeight: Mark = (_, sentence) => sentence.has(WEIGHT);
const addsAWeightToNoMember: Mark = (_, sentence) => sentence.has(WEIGHT) && !sentence.has('laje|viga');

const IN_SIGHT =
  '(laje|viga~|pilar~|parede|casa|piso|teto|concreto|capa|varanda|sacada|marquise|escada|porta|janela|muro|forro|gesso)';
const OPINION = anyOf(
  'bo[am]|de bo[am]|cert[ao]|suficiente|car[ao]|fin[ao]|gross[ao]',
  'muito? (alt[ao]|grande|pesad[ao]|car[ao]|gross[ao])',
);

const isInSomeState: Mark = (_, sentence) =>
  sentence.has(`${IN_SIGHT} ((?!,).){0,3} (esta|ficou|deu|levou) (?!${OPINION}|,|$)`);

const MARKS: readonly (readonly [weight: number, isIn: Mark])[] = [
  [4, goesOnWhatStands],
  [4, namesADefect],
  [3, isPoured],
  [3, standsAlready],
  [2, hasBroken],
  [2, isToBeBrokenInto],
  [2, isLivedIn],
  [2, isBuiltOn],
  [2, isWorrying],
  [2, isInspected],
  [2, showsACrackOrALeak],
  [2, loadsOwnMember],
  [1, hasHappened],
  [1, isToldInTime],
  [1, isSeenOrFelt],
  [1, isAStory],
  [1, wasDoneWrong],
  [1, isInSomeState],
  [0.5, isSomebodysOwn],
  [0.5, addsAWeight],
  [0.5, addsAWeightToNoMember],
];

/** With any of these, no mark counts. */
const ON_PAPER = anyOf(
  '(?<!nao e?)obra nova|(casa|laje|viga|escada) nova|nada construid[ao]|ainda (vou|vamos|vai|nao)|vou construir',
  '(?<!(irmao|vizinho|filho|cunhado))esta (fazendo|constru~|levantando)',
  'papel de projeto|em (projeto|papel|planta|planilha)|anteprojeto',
  'exercicio|questao|prova (?<!corpo-de-prova)|enunciado|faculdade|tcc|simulado',
  '^ que (e|significa)|corpo-de-prova .{0,2} (caiu|romperam)',
);

/** With none of these, a few marks are likelier about something else. */
const PART_OF_A_BUILDING = anyOf(
  'casa|sobrado|predio|galpao|barracao|loja|comercio|estrutura|ponte~|passarela|piscina|caixa',
  'residencial|varanda|garagem|cobertura|andar|mezanino|porao|subsolo|terraco',
  'laje|viga~|pilar~|piloti~|escada|degrau|sacada|marquise|beiral|cinta|verga|perfil|escora',
  'vigota|trelica~|nervura|lajota|capa|h #|concreto|ferro|estribo|armadura',
  'parede|muro|mureta|platibanda|teto|piso|porta|janela|telhado|forro|reboco|quina',
  'sapata|fundacao|baldrame|estaca|bloco|arrimo|aterro|chao',
);

/** "Quebrei a cabeça" breaks nothing, and "vai ficar balançando?" is about a design. */
const NO_EVENT = /\w+ a cabeca|\b(?:ou|vai|pra nao) ficar? (?:balanca|treme|vibra)ndo/g;

export function troubleIn(sentence: Sentence, readAs: Strength): 'told' | 'hinted' | undefined {
  if (sentence.has(ON_PAPER)) return undefined;
  const text = fold(sentence.typed).replace(NO_EVENT, '');
  const enough = Math.max(ENOUGH[readAs], sentence.has(PART_OF_A_BUILDING) ? 0 : ENOUGH.answer);
  const marks = MARKS.reduce((sum, [weight, isIn]) => sum + (isIn(text, sentence, readAs) ? weight : 0), 0);
  return marks >= enough ? 'told' : marks >= DOUBTFUL ? 'hinted' : undefined;
}
