/** How a member is made and where it stands, in the words of someone who lacks the trade's. */
import { quoted } from '../../syntax/words.js';
import { holds } from '../language/sentence.js';
import { askInstead, idle, means, rule, taking, when, type Reading, type Rule } from '../reading.js';
import { cued, describes, isWondered, raises, takenAs } from './cues.js';

const WITHOUT = 'sem|nao|nada de|nenhum|nenhuma';
const FAR_FROM = '(longe|distante) ((?!lado|perto|beira|em|mas).){0,8}';
const SEA = `(?<!${FAR_FROM})(mar|mare|sal|salgad[ao]|salin[ao]|trapiche|pier|mangue)`;
const CHEMICALS = 'quimic[ao]|acido|cloro|corrosiv[ao]|curtume|galvan~|fertilizante';
const withNo = (phrase: string): string => `(?!.* (${phrase}))(?<!(${phrase}) .*)`;

const SITE: readonly Rule[] = [
  ...describes('caa', 'IV', 'respingo de maré, classe IV', [
    'resping~|espirr~|borrif~|onda bate',
    'mar|mare|onda|trapiche',
  ]),
  ...describes(
    'caa',
    'III',
    'ambiente marinho, classe III',
    ['pe em areia|(vento|ar|brisa|nevoa) (salgad[ao]|salin[ao]|de mar)|salitre'],
    ['(?<!(longe|distante) .{0,6})(quarteirao|ginasio|quadra|rua|colad~|pertinho|beira|vista) (de|em|para) mar'],
  ),
  ...describes('caa', 'III', 'ambiente industrial, classe III', [
    `((zona|area|distrito|polo|regiao|bairro) industrial (com muit[ao])?|(com muit[ao])? (fumaca|poluicao) de (fabrica|industria)) ${withNo(CHEMICALS)}`,
  ]),
  ...describes('caa', 'I', 'zona rural, classe I', [
    `((?<!(nao|era|mora|perto|longe) ((?!,).){0,2})(zona|area|comodo|regiao) rural|em meio de (mato|roca)|so (tem)? (mato|pasto) .{0,2} em volta|longe de qualquer? cidade) ${withNo(`${SEA}|${CHEMICALS}`)}`,
  ]),
  ...describes('v0', '0', 'sem vento', ['(esquec[ae]|esquecer|desprezar|tirar) vento']),
  ...describes('categoria', 'II', 'campo aberto, categoria II', ['descampado|campo aberto|so pasto']),
];

const FILLER_WORD = 'rechei~|preench~|enchimento|entre vigota|(com|de) (aquel[ae])? (placa|bloco|peca|tijolo~)';
const LIKE_FOAM = 'branc[ao]~ (?!de (gesso|porcelanato|concreto|cimento))|espuma|caixa de geladeira';

const FILLERS: readonly Rule[] = [
  ...describes('enchimento', 'eps', 'enchimento de EPS', [FILLER_WORD, LIKE_FOAM]),
  ...describes('enchimento', 'ceramica', 'enchimento de lajota', [
    FILLER_WORD,
    '(tijolo-macico)? (?<!parede .{0,4})(ceramico|vermelh[ao]|olaria|de argila) (?!.{0,6} parede)',
  ]),
  ...describes(
    'enchimento',
    'nenhum',
    'fôrmas que saem, sem enchimento',
    ['(com aquela)? (bacia|balde|cuba|cuia) (?!.{0,2} em-cima)'],
    ['(?<!salao|comodo|espaco|vao)(oc[ao]|vazi[ao]) embaixo|sem nada (preench~|dentro)'],
  ),
  ...describes('vigota', 'protendida', 'vigota protendida', [
    '(com aquel[ae])? (fio|cabo|arame)',
    'estic~|tension~|puxad[ao]',
  ]),
];

const FOOTINGS: readonly Rule[] = [
  ...describes('tipo', 'divisa', 'sapata de divisa', [
    '(colad[ao]|encostad[ao]|rente|linha) (em|de)? (muro|limite|solo|lote) (de (vizinho|lote))? (?=.{0,8} (nao pode (passa|entrar|avancar|invadir)|so pode crescer))',
  ]),
];

const isOnPiles = ({ command }: Reading): boolean => command.name === 'estaca' || command.name === 'bloco';

const PILES: readonly Rule[] = [
  ...describes('tipo', 'premoldada', 'estaca pré-moldada', [
    'bate estaca|(chega~|vem|compr~) pronta|(batid[ao]|martelad[ao]) em solo',
  ]),
  ...describes('tipo', 'helice', 'hélice contínua', [
    '(maquina de?)? (parafuso|rosca|trado (?=continua)) continua?|injet~',
  ]),
  ...describes('tipo', 'broca', 'broca', ['(ceramico|furad[ao]|cavad[ao]|feita|aberta) em? (mao|braco)|trado manual']),
];

const STAIR_SHAPES: readonly Rule[] = [
  ...describes('forma', 'U', 'escada em U', [
    'ferradura|(?<=patamar de)retorno|meia volta|zigue zague|volta~ (em|para|por)? (cruzando|tra[sz]|tra|outro lado|direcao contrari[ao])|(vai|sobe|ida) .{0,6} e volta',
  ]),
  ...describes('forma', 'reta', 'escada reta', ['sem (virar|dobrar|curva) (para lado nenhum)?|tacada so']),
  ...describes('forma', 'L', 'escada em L', [
    'cotovelo|(dobr~|vira|virando|quebr~|contorn~) .{0,1} (esquina|quina|canto|esquerda|direita|lado)',
  ]),
];

const ARCHING =
  'arque~|curv[ai]~|barrig~|embarrig~|arco|abaul~|lombo|(colocar|levant~|ergu~|elev~|subir) (meio|ponta)|ponta levant~';
const LEVEL = 'ret[ao]|retinh[ao]|plan[ao]|nivelad[ao]|em nivel';

const ERECTION: readonly Rule[] = [
  // What somebody else thinks is no instruction.
  idle('(disse|diz|falou|acha|garantiu) que nao (precisa|vai|leva) de? contraflecha'),
  ...describes(
    'contraflecha',
    '0',
    'sem contraflecha',
    [`(${WITHOUT}) .{0,3} (${ARCHING}) (para cima|(?<!barrig~|curv[ao]))`],
    ['(?<!escada .{0,3})(forma|mont[ae]d[ao]|colocar ela)', LEVEL],
    ['contraflecha (?=, sem pensar|de jeito nenhum)|proibid[ao] (contraflecha|arque~)|nao lev[ae] contraflecha'],
  ),
  when(
    taking('chapa'),
    ...describes('escoras', '0', 'sem escoras', [`(${WITHOUT}) .{0,4} (escora|(madeira|pau) .{0,2} embaixo)`]),
  ),
  when(
    taking('le'),
    ...describes('topo', 'dobra', 'último lance, com as barras dobradas na viga', [
      'ferro dobrad[ao] em viga|(ele|ela|pilar) (morre|termina|acaba) em|nao (sobe|continua|segue) (mais|para cima)|sem engastada para cima|(?<=^|,|que)morre em',
    ]),
  ),
  when(
    taking('le'),
    cued(
      ['solt[ao] (em-cima|em topo)|topo (fica)? (livre|solto)|sem nada .? topo'],
      (reading) => reading.set('isCantilever', 'sim') && takenAs(reading, 'livre no topo'),
    ),
  ),
  ...describes('adicional', '0', 'sem barras adicionais', [
    `(${WITHOUT}) .{0,2} (acrescent~|adicion~) .? ferro|so com (aco|ferro) (que vem em|de) trelica`,
  ]),
  ...describes('baldrame', 'nao', 'sem baldrames', [
    'sem aquela? viga~ (enterrad[ao]|em solo|embaixo) (ligando .{0,2} pilares)?',
  ]),
  ...describes('travamento', 'sim', 'vigas de travamento', ['baldrame|viga~', 'amarrando|travando|ligando']),
];

/** Words that lighten the design count for nothing where they are denied, asked about or guessed. */
const unlessStated = (phrase: string, note: string): Rule =>
  rule(phrase, (reading, _, { from }) => {
    const clause = reading.sentence.clauseAt(from);
    // Of a calculation in hand, "e desprezando o vento?" is a request.
    const isUnsure = isWondered(reading.sentence, from) && (reading.purpose === 'new' || holds(clause, 'ja'));
    return (isUnsure || holds(clause, '(nao|sem|nunca) .? (desprezar|esquec~|tirar)')) && reading.note(note);
  });

/** Both lighten the design, so they are read only where the person says that it is already done. */
const ALREADY = '(?<!nao|se)ja (?!nao)';
const IS_DOUBTED = 'nao (esta|foi|vem|tem|incluido|peso-proprio)|sem incluido|falta~|ainda|ou';
const FACTOR = '(coeficiente|fator) (de seguranca)?|gama|seguranca|folga de norma|ponderad[ao]';
/** The factor is wished for, was taken out, or is the soil's or a material's. */
const IS_NO_LOAD_FACTOR = `quero|resultado|calcular|ja (que|aplica|colocar|usar)|${WITHOUT}|tir[aeo]~|divid~|descont~|solo|tensao|#area|#mpa|fck|concreto|aco`;

const sayingThat = (what: string, unless: string, say: Rule) => (reading: Reading, clause: string) => {
  if (reading.sentence.has(IS_DOUBTED) || holds(clause, unless)) return false;
  say(reading);
  return takenAs(reading, what);
};

/** It is yet to be done, is what is asked for, or is of something else: "aula de cálculo". */
const NOT_OF_THE_FORCES =
  '(?<=ser|(qual|quanto) (e|fica)? (carga|momento|cortante|axial|forca|valor)|aula|prova|exercicio|trabalho|materia|erro|programa|tipo|entend~|sei|nada|pouco)de-calculo (?!(de|=|e)? #any)|(?<=comprimento|altura|vao|tensao|resistencia)de-calculo';

const MEMBER = '(viga|laje|sapata|bloco|ela mesma)';
const OWN_WEIGHT = `peso-proprio mesma?|proprio (fundacao|${MEMBER})|carga de (concreto de)? proprio? ${MEMBER}|(proprio|que) ${MEMBER} carga`;
const IS_COUNTED = `${ALREADY} .{0,1} (dentro|cont[ae]~|som~|embutido|entrou)|nao precisa? (som[ae]|somar|acrescent[ae]|acrescentar)|esta? incluido|embutido|desprezar`;
const WEIGHT_LEFT_OUT = `(${IS_COUNTED}|ja com) (${OWN_WEIGHT}|peso-proprio)|(${OWN_WEIGHT}|peso-proprio) (ja|esta){0,2} (${IS_COUNTED})`;
/** A slab's weight, on a beam, is no weight of the beam's. */
const OF_ANOTHER = 'viga .* laje|laje .* viga|(sapata|bloco) .* proprio (viga|laje)';

const readOwnWeight = sayingThat('peso próprio já incluído', 'quero (?!desprezar)|ja soma', (reading) =>
  reading.takes('peso') ? reading.set('peso', '0') : reading.set('hasSelfWeight', 'sim'),
);

const LOADS: readonly Rule[] = [
  means('^ elu =|(?<=#force|#moment)em elu|combinacao ultim[ao] (deu|=)', ', de-calculo ,'),
  // With its figure, the largest load is given and not asked for.
  means('<carga|sobrecarga> maximo (?=(de|=|e)? (#area|#line|#force))', '$1'),
  cued(
    [ALREADY, `(multiplicad[ao]|aumentad[ao]|vezes|x) (por|com)? 1,4|${FACTOR}`],
    sayingThat('valor de cálculo, já majorado', IS_NO_LOAD_FACTOR, ({ sentence }) => {
      const end = sentence.tokens.length;
      sentence.splice(end, end, [',', 'de-calculo']);
    }),
  ),
  when(
    (reading) => (reading.takes('pp') || reading.takes('peso')) && !reading.sentence.has(OF_ANOTHER),
    cued([OWN_WEIGHT, IS_COUNTED], readOwnWeight),
  ),
  when(
    ({ command, sentence }) => command.name === 'secao' && !sentence.has('embaixo|negativo|#bar|compr[ei]~ em-cima'),
    cued(
      ['pux~|estic~|tracao|tracion~|ferro que trabalh~', '(?<!(barras|ferro|#mm) .{0,2})(em-cima|topo)'],
      (reading) => reading.set('isHogging', 'sim') && takenAs(reading, 'momento negativo'),
    ),
  ),
];

const BETWEEN_FACES =
  '(de? face a? face|entre face) (de (vigas|pilares|parede) (?=de? (#m|[1-9],#)))?|medida intern[ao]|(?<=#size de medida)intern[ao]|(abertura|vao) limp[ao]';

const MEASURING: Rule = when(
  (reading) => reading.takes('medida') && !reading.takes('espelho') && !reading.sentence.has('livre'),
  cued([`(${BETWEEN_FACES}) (de (viga~|pilar~|parede) (?!de))?`], (reading) => reading.set('isClear', 'sim')),
);

export const MAKING: readonly Rule[] = [
  when(taking('v0'), unlessStated('(esquec~|desprezar|tirar) de? vento', 'Não tirei o vento.')),
  means(NOT_OF_THE_FORCES, ''),
  unlessStated(`(?<=ja .{0,3})(${FACTOR})|de-calculo (?!(de|=)? #any)`, 'Tomei os valores como ainda sem majorar.'),
  unlessStated(WEIGHT_LEFT_OUT, 'Somei o peso próprio.'),
  ...SITE,
  ...FILLERS,
  when(isOnPiles, ...PILES),
  when(({ command }) => command.name === 'sapata', ...FOOTINGS),
  when(taking('espelho'), ...STAIR_SHAPES),
  ...ERECTION,
  ...LOADS,
  MEASURING,
];

const momentOf = (reading: Reading): string => (reading.get('md') === undefined ? 'mk' : 'md');

const isSagging = (reading: Reading): boolean =>
  reading.command.name === 'secao' &&
  /^[1-9]/.test(reading.get(momentOf(reading)) ?? '') &&
  !reading.sentence.has('biela|armadura');

function askWhichFace(reading: Reading): true {
  const name = momentOf(reading);
  return reading.ask(`Em ${quoted(reading.quoting)}, qual face o momento estica? É nela que vai o aço.`, {
    options: [name],
    choices: [
      { label: 'A de baixo', answer: `${name}:${reading.get(name)}` },
      { label: 'A de cima', answer: `${name}:-${reading.get(name)}` },
    ],
  });
}

/** For what is still there at the end: words that bear on one of those options, and that no cues made sense of. */
export const OPEN_MATTERS: readonly Rule[] = [
  when(
    taking('andares'),
    rule('outro (peca)? em-cima', askInstead('Quantos andares são, ao todo?')),
    raises('(como|de) mais? piso', 'topo', 'a última laje é piso ou cobertura?', {
      piso: 'Piso',
      cobertura: 'Cobertura',
    }),
  ),
  when(
    isSagging,
    rule('amass~|esmag~|comprim[ei]~ .? embaixo|(?<!_)comprim[ie]d[ao]|estic~|pux~|tracao em', askWhichFace),
  ),
  when(
    taking('espelho'),
    raises('todos (comodo|morador)|condomin~|publico', 'uso', 'quem usa a escada?', {
      escada: 'Uma família',
      'escada-comum': 'Várias, ou o público',
    }),
  ),
  when(
    ({ command }) => command.variant === 'balanco',
    raises('publico|cliente (?=.{0,3} nela)|hospede', 'uso', 'quem usa a sacada?', {
      varanda: 'Uma família',
      'varanda-publica': 'O público',
    }),
  ),
  raises(`${SEA}|${CHEMICALS}`, 'caa', 'qual é o ambiente? Ele muda o cobrimento.', {
    II: 'Urbano',
    III: 'Marinho ou industrial',
    IV: 'Respingos de maré ou químicos',
  }),
  when(
    taking('espelho'),
    raises('dobr[ae]~|vir[ae]~|volt[ae]~|contorn~|retorn~|gir[ae]~|formato', 'forma', 'qual é a forma da escada?', {
      reta: 'Reta',
      L: 'Em L',
      U: 'Em U',
    }),
  ),
  when(
    isOnPiles,
    raises('cravad[ao]|bat[ei]~|perfur~|maquina|tripe|soquete|pilao|camisa', 'tipo', 'qual é o tipo de estaca?', {
      broca: 'Broca',
      escavada: 'Escavada',
      helice: 'Hélice contínua',
      premoldada: 'Pré-moldada',
      strauss: 'Strauss',
    }),
  ),
];
