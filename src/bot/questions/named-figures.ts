/** The results that people ask for by name, and how each is told from a report. The one asked for leads the reply. */
import { barArea } from '../../core/catalogue/bars.js';
import { counted, decimal } from '../../core/format.js';
import type { Report } from '../../core/report.js';
import { cm2, mm, roundUpTo } from '../../core/units.js';
import { numberOf } from './language/numbers.js';
import { holds, type Sentence } from './language/sentence.js';
import { COST } from './members/slab-types.js';
import { idle, when } from './reading.js';

interface NamedFigure {
  readonly id: string;
  /** What it captures goes with the id, as in `barras 12,5`. */
  readonly phrase: string;
  /** Nothing where the report has no such figure. */
  readonly tell: (report: Report, argument: string) => string | undefined;
  /** A slab of joists has it only if its width is known. */
  readonly needsWidth?: boolean;
  /** What the glossary calls it, for when there is no calculation. */
  readonly term?: string;
  /** A result's first lines already say it. */
  readonly isInHeadline?: boolean;
}

const numbersAt = ({ values }: Report, key: string): number[] => [values[key] ?? []].flat();

/** The first template whose keys the report has, with each `{key}` filled in. A list gives its largest magnitude. */
const firstOf =
  (...templates: string[]) =>
  (report: Report): string | undefined => {
    const has = (template: string): boolean =>
      [...template.matchAll(/\{(\w+)\}/g)].every(([, key = '']) => numbersAt(report, key).length > 0);
    return templates
      .find(has)
      ?.replace(/\{(\w+)\}/g, (_, key: string) => decimal(Math.max(...numbersAt(report, key).map(Math.abs))))
      .replace(/; [^;]*(?<![\d,])0 kN·m[^;]*/g, '');
  };

const inSummary = (report: Report, pattern: RegExp): string | undefined =>
  pattern.exec([...report.requires, ...report.summary].join('\n'))?.[0];

const tellConsumption = firstOf(
  'Só estimo o custo de lajes e de casas. Esta peça leva {concrete_m3} m³ de concreto e {steel_kg} kg de aço',
);

function tellCost(report: Report, system: string): string | undefined {
  const [whole] = numbersAt(report, 'cost_BRL');
  if (whole !== undefined) return `Custo indicativo da estrutura: R$ ${Math.round(whole).toLocaleString('pt-BR')}`;
  const costs = Object.keys(report.values).filter((key) => key.endsWith('_cost_BRL_m2'));
  const key = `${{ trelicada: 'eps', 'pre-moldada': 'eps', lajota: 'ceramica' }[system] ?? system}_cost_BRL_m2`;
  const all = (costs.includes(key) ? [key] : costs).flatMap((each) => numbersAt(report, each)).map(Math.round);
  if (all.length === 0) return tellConsumption(report);
  const range = all.length === 1 ? `R$ ${all[0]}` : `de R$ ${Math.min(...all)} a R$ ${Math.max(...all)}`;
  return `Custo indicativo: ${range} por m²`;
}

function tellConcrete(report: Report): string | undefined {
  const [lx, ly, h] = ['lx_m', 'ly_m', 'h_cm'].map((key) => numbersAt(report, key)[0]);
  const isSolid = lx !== undefined && ly !== undefined && h !== undefined && !('capa_cm' in report.values);
  return (
    firstOf('Concreto: {concrete_m3} m³, sem perdas')(report) ??
    (isSolid ? `Concreto: ${decimal((lx * ly * h) / 100)} m³, entre eixos e sem perdas` : undefined) ??
    firstOf('Concreto: {concrete_m3_m2} m³ por m², sem perdas')(report)
  );
}

function tellSteps(report: Report): string | undefined {
  const flights = numbersAt(report, 'risers');
  const byFlight = flights.length > 1 ? `, em lances de ${flights.join(' + ')}` : '';
  const count = `${flights.reduce((sum, risers) => sum + risers, 0)} degraus (espelhos)`;
  const template =
    flights.length === 0
      ? 'Degraus de {espelho_cm} × {piso_cm} cm'
      : `${count} de {espelho_cm} cm, com piso de {piso_cm} cm${byFlight}`;
  return firstOf(template)(report);
}

function tellBars(report: Report, diameter: string): string | undefined {
  const needed = Math.max(...['As_cm2', 'As_span_cm2'].flatMap((key) => numbersAt(report, key)));
  if (!Number.isFinite(needed)) return undefined;
  const count = Math.max(2, roundUpTo((needed * cm2) / barArea(numberOf(diameter) * mm), 1));
  return `${counted(count, 'barra', 'barras')} de ${diameter} mm dão os ${decimal(needed)} cm²; confira-as como armadura dada`;
}

const tellReactions = ({ reactions }: Report): string | undefined =>
  reactions.length === 0
    ? undefined
    : `Reações características: ${reactions
        .slice(0, 6)
        .map(({ support, dead, live, unit }) => `${support} ${decimal(dead + live)} ${unit}`)
        .join('; ')}`;

function tellProps(report: Report): string | undefined {
  const lines = numbersAt(report, 'prop_lines');
  if (lines.length === 0) return undefined;
  if (Math.max(...lines) === 0) return 'Escoras: não precisa';
  const count = `Escoras: ${counted(Math.max(...lines), 'linha', 'linhas')}`;
  return firstOf(`${count}, com até {prop_spacing_m} m entre apoios`, `${count} por vão`)(report);
}

const tellArea = firstOf(
  'Área de aço: As = {As_cm2} cm²',
  'Área de aço no vão: As = {As_span_cm2} cm²',
  'Área de aço: {Asx_cm2_m} cm²/m em x e {Asy_cm2_m} cm²/m em y',
  'Área de aço: {As_cm2_m} cm²/m',
);

function tellDeflection(report: Report): string | undefined {
  const totals = numbersAt(report, 'at_cm').map((total) => decimal(total));
  const bySpan =
    totals.length > 1 ? `. É a maior; da esquerda para a direita, os vãos descem ${totals.join('; ')} cm` : '';
  return firstOf(`Flecha: {a0_cm} cm imediata, e {at_cm} cm com o tempo, sem descontar a contraflecha${bySpan}`)(
    report,
  );
}

function tellSteelRatio(report: Report): string | undefined {
  const [area, b, h] = ['As_cm2', 'b_cm', 'h_cm'].map((key) => numbersAt(report, key)[0]);
  return area && b && h && 'lambda_b' in report.values
    ? `Taxa de armadura: ${decimal((100 * area) / (b * h))}%`
    : undefined;
}

const tellRequired = ({ requires }: Report): string | undefined => requires.join('; ') || undefined;

const tellMoments = firstOf(
  'Momento máximo, sem majorar: {M_span_kNm} kN·m no vão; {M_support_kNm} kN·m negativo',
  'Momentos, sem majorar: Mx = {Mx_kNm_m} e My = {My_kNm_m} kN·m/m; Xx = {Xx_kNm_m} kN·m/m negativo; Xy = {Xy_kNm_m} kN·m/m negativo',
  'Momento máximo: Mk = {Mk_kNm_m} e Md = {Md_kNm_m} kN·m/m',
  'Momento máximo, por nervura: Mk = {Mk_kNm} e Md = {Md_kNm} kN·m',
  'Momentos totais de cálculo: {Md_tot_b_kNm} kN·m em b e {Md_tot_h_kNm} kN·m em h',
);

const tellHogging = firstOf(
  'Momento negativo: Mk = {M_support_kNm} e Md = {Md_support_kNm} kN·m',
  'Momentos negativos, sem majorar: Xx = {Xx_kNm_m} e Xy = {Xy_kNm_m} kN·m/m',
);
const tellFactored = firstOf(
  'Momento de cálculo: Md = {Md_span_kNm} kN·m no vão; {Md_support_kNm} kN·m negativo',
  'Momentos de cálculo: Mdx = {Mdx_kNm_m} e Mdy = {Mdy_kNm_m} kN·m/m',
  'Momento de cálculo: Md = {Md_kNm} kN·m',
);

function tellMoment(report: Report, which: string): string | undefined {
  const isHogging = holds(which, AT_A_SUPPORT);
  const hogs = ['M_support_kNm', 'X_kNm_m'].some((key) => numbersAt(report, key).some((moment) => moment !== 0));
  if (isHogging && hogs) return tellHogging(report);
  return (which === '' || isHogging ? undefined : tellFactored(report)) ?? tellMoments(report);
}

const AT_A_SUPPORT = 'negativo|engastada|apoio';

const ASKING = 'qual|quanto|calcular|achar|saber|pede se|(?<!para )(diz|diga|informe|mostr[ae])|^ e? (?=.{1,3} ,? $)';
const LINKS = '(e|de|seria|fica|deu|vale|maior|maximo|vai|ser){0,3}';
const EARLIER_IN_A_LIST = '(((?!#any|,).){1,3} ,){0,3} (.{0,4} e)?';
const NO_VALUE = '(?!(maximo|negativo|positivo|de-calculo|caracteristico)? (de|=)? #any)';
const ASKED_AFTERWARDS = '((?!#any|com|sem|para).){0,4} (quanto|qual) (e|fica|deu|de|vale|seria|ela|ele){0,2} (?=,|$)';

/** A result with no value of its own, after a word that asks or before one: "qual a flecha", "a flecha dá quanto?". */
const asked = (what: string): string =>
  `(${ASKING}) ${EARLIER_IN_A_LIST} ${LINKS} (${what}) ${NO_VALUE}|(?<!sem|com)(${what}) ${ASKED_AFTERWARDS}`;

/** The same for things that are counted. */
const howMany = (what: string): string =>
  `((?<!quanto em)quanto|quantidade de|numero de|lista de) (vai|fica|de|peca|placa|bloco|linha|fileira){0,3} (${what})|(${what}) ,? (vai|vao|sao|precisa|leva|compro|peco|de){0,2} quanto (?=,|$|compro|peco|precisa|vai)`;

const TYPES = 'trelicada|pre-moldada|macica|nervurada|trilho|deck';
const NO_TYPE = `((?!${TYPES}).)*`;

const FIGURES: readonly NamedFigure[] = [
  {
    id: 'vigotas',
    phrase: `(${howMany('vigota|trilho|trelica|trelicada|eps|lajota|material')}) (?!justap~|junta~|.{0,3} parede)|quantitativo`,
    tell: firstOf(
      '{joist_count} vigotas de {joist_length_m} m e {filler_count} blocos de enchimento, sem perdas',
      '{joist_count} vigotas e {filler_count} blocos de enchimento, sem perdas',
    ),
    needsWidth: true,
    term: 'vigota',
  },
  {
    id: 'concreto',
    phrase: `(${howMany('concreto')}|quanto (m|m3|caminhao|de (ferro|aco) e) de? concreto) (?!de (altura|espessura))|quanto m3|(volume|consumo) de concreto|qual volume|^ e de concreto ,? $`,
    tell: tellConcrete,
    needsWidth: true,
  },
  {
    id: 'aco',
    phrase:
      '(quanto kg|consumo|carga) de (aco|ferro)|(quanto|^ e) de (aco|ferro) (vai|leva|precisa|custo|da)? ,? $|quanto de (ferro e concreto|concreto e de? ferro)|(aco|ferro) .{0,3} quanto kg',
    tell: (report) =>
      firstOf('Aço: {steel_kg} kg', 'Barras: {bars_kg} kg, além das vigotas e da tela')(report) ?? tellArea(report),
  },
  { id: 'barras', phrase: 'quanto ferro de <#bar>', tell: tellBars },
  {
    id: 'degraus',
    phrase: `${howMany('degrau|espelho')}|${asked('(altura|medida) de degrau|espelho|pisada')}`,
    tell: tellSteps,
    term: 'degrau',
  },
  {
    id: 'escoras',
    phrase: `${howMany('escora')}|(distancia|espacamento) .{0,2} escora|escora .{0,2} (cada|de quanto em) quanto|precisa de? escora`,
    tell: tellProps,
    term: 'escoramento',
  },
  {
    id: 'contraflecha',
    phrase: `${asked('contraflecha')}|precisa de? contraflecha|quanto .{0,4} (de contraflecha|meio mais alto)`,
    tell: (report) => firstOf('Contraflecha: {camber_cm} cm')(report)?.replace(': 0 cm', ': não precisa'),
    term: 'contraflecha',
  },
  {
    id: 'flecha',
    phrase: asked('flecha|deslocamento|deformacao'),
    tell: tellDeflection,
    term: 'flecha',
  },
  {
    id: 'malha',
    phrase: asked('malha'),
    tell: (report) => inSummary(report, /Q\d+/)?.replace(/^/, 'Malha: tela soldada ') ?? tellRequired(report),
    term: 'tela',
  },
  {
    id: 'resistente',
    phrase:
      'momento (resistente|ultimo)|mrd|(qual|quanto|que) .{0,2} momento .{0,12} aguenta|aguenta .{0,2} (quanto|qual|que) de? momento',
    tell: firstOf('Momento resistente: MRd = {MRd_kNm} kN·m', 'Momento resistente: MRd = {MRd_kNm_m} kN·m/m'),
    term: 'MRd',
  },
  {
    id: 'momento',
    phrase: `(?=.{0,12} momento (maximo|em|de|sobre){0,2} <${AT_A_SUPPORT}|de-calculo>|.{0,2} <md>|quanto deu <negativo>|.) (${asked('momento (?!resistente|ultimo|de (fissura~|inercia))|esforco|m[dk] (?!x|y)|m[xy]')}|quanto deu negativo)`,
    tell: tellMoment,
    term: 'momento fletor',
  },
  {
    id: 'fissuracao',
    phrase: asked('momento de fissura~|mr'),
    tell: firstOf('Momento de fissuração: Mr = {Mr_kNm} kN·m'),
    term: 'Mr',
  },
  {
    id: 'cortante',
    phrase: asked('cortante'),
    tell: firstOf('Cortante de cálculo: Vd = {Vd_kN} kN', 'Cortante de cálculo: Vd = {Vd_kN_m} kN/m'),
    term: 'cortante',
  },
  {
    id: 'reacoes',
    phrase: `${asked('reacao')}|(quanto|qual) .{0,3} (descarrega|(vai|joga|manda|chega) (para|em) cada? (viga~|pilar~|apoio))`,
    tell: tellReactions,
    term: 'reação',
  },
  {
    id: 'esbeltez',
    phrase: 'esbeltez',
    tell: firstOf('Esbeltez: λ = {lambda_b} no lado de {b_cm} cm, e {lambda_h} no de {h_cm} cm'),
    term: 'esbeltez',
  },
  {
    id: 'dominio',
    phrase: 'dominio|linha neutra',
    tell: (report) =>
      firstOf(`Linha neutra: x = {x_cm} cm, x/d = {x_over_d}, ${inSummary(report, /domínio \d/) ?? 'no ELU'}`)(report),
    term: 'domínios',
  },
  {
    id: 'minima',
    phrase: '(armadura|as) minimo',
    tell: firstOf('Armadura mínima: {As_min_cm2} cm²'),
    term: 'armadura mínima',
  },
  { id: 'taxa', phrase: asked('taxa (?!.{0,2} (maximo|minimo))'), tell: tellSteelRatio, term: 'taxa de armadura' },
  {
    id: 'estribos',
    phrase: asked('estribo'),
    tell: (report) => inSummary(report, /estribos Ø[^;\n]*/)?.replace('estribos', 'Estribos:'),
    term: 'estribo',
  },
  {
    id: 'area',
    phrase: asked('as (?!minimo)|area de (aco|armadura)'),
    tell: tellArea,
    term: 'As',
  },
  {
    id: 'peso',
    phrase: `${asked('peso-proprio')}|quanto carga (m2 de)? (laje|viga|esse|ela)|qual carga (por m2|de m2)? de (laje|esse) (?!.{0,8} aguenta)`,
    tell: firstOf('Peso próprio: {pp_kN_m2} kN/m² (1 kN são 100 kg)', 'Peso próprio: {pp_kN_m} kN/m (1 kN são 100 kg)'),
    term: 'peso próprio',
  },
  {
    id: 'capacidade',
    phrase: '^ (?!.* (laje|viga|pilar)).* (quanto .{0,8} aguenta|aguenta quanto|capacidade|carga admissivel)',
    tell: firstOf('Carga admissível: {P_adm_kN} kN por estaca (10 kN são 1 tf)'),
  },
  { id: 'estacas', phrase: howMany('estaca|broca'), tell: firstOf('Estacas: {piles}') },
  {
    id: 'pressao',
    phrase: asked('tensao (?!admissivel|spt|sondagem|solo)'),
    tell: firstOf('Pressão máxima no solo: {p_max_kPa} kPa'),
  },
  {
    id: 'vento',
    phrase: asked('(forca|carga) de vento|vento'),
    tell: firstOf('Vento, no andar mais carregado: {wind_x_kN} kN em x e {wind_y_kN} kN em y'),
  },
  {
    id: 'estabilidade',
    phrase: asked('gama z|estabilidade'),
    tell: firstOf('Estabilidade global: γz = {gamma_z_x} em x e {gamma_z_y} em y'),
  },
  {
    id: 'custo',
    phrase: `^ (?=.* (${COST})) (${NO_TYPE} (?=.* <lajota>|.) <${TYPES}> ${NO_TYPE} $|.)`,
    tell: tellCost,
  },
  {
    id: 'altura',
    phrase: asked('altura|espessura|secao|medida'),
    tell: ({ size }) => size || undefined,
    isInHeadline: true,
  },
  {
    id: 'armadura',
    phrase: asked('ferro|armadura|trelica|fio'),
    tell: tellRequired,
    isInHeadline: true,
  },
];

/** "Qual o momento no engaste?" names a support, and gives none. */
export const ASKED_AT_A_SUPPORT = when(
  (reading) => ['apoios', 'bordas'].some((name) => reading.known(name)?.includes('E')),
  idle('(?<=(momento|_|armadura|ferro|cortante|reacao) (maximo|negativo)? em)engastada (?=,|$)'),
);

const MOST_WANTED = 3;

/** The figures that a sentence asks for, as they are stored: an id, and perhaps an argument. */
export const wantedIn = (sentence: Sentence): string[] =>
  FIGURES.flatMap(({ id, phrase }) =>
    sentence
      .findAll(phrase)
      .slice(0, 1)
      .map((match) => ({ id, ...match })),
  )
    .slice(0, MOST_WANTED)
    .toSorted((a, b) => a.to - b.to)
    .map(({ id, parts }) => `${id} ${parts.find(Boolean)?.replace('mm', '') ?? ''}`.trim());

export const figureNamed = (wanted: string): NamedFigure | undefined =>
  FIGURES.find(({ id }) => id === wanted.split(' ')[0]);

/** `beside` a result's headline, what that says is left out. */
export const tellFigures = (report: Report, wanted: readonly string[], beside: boolean): string[] =>
  wanted.flatMap((each) => {
    const figure = figureNamed(each);
    return (beside && figure?.isInHeadline ? undefined : figure?.tell(report, each.split(' ')[1] ?? '')) ?? [];
  });
