// What the benchmark runs, and the limits that it holds each figure to.
import { CALCULATIONS } from '../src/bot/commands/calculations.js';

export const HEADLINE = '/laje trelicada vao:4.25 carga:1.5';

export interface Case {
  readonly name: string;
  /** A number in braces grows by one at each run, so that no cache can answer in the solver's place. */
  readonly text: string;
  readonly limitMs: number;
}

/** Parsing and calculation, warm, before any drawing. */
export const CASES: readonly Case[] = [
  { name: 'Lattice slab design', text: '/laje trelicada vao:{410}cm carga:1,5', limitMs: 5 },
  { name: 'Longest span', text: '/vaomax trelicada h:16 carga:{150}kgf/m2', limitMs: 50 },
  { name: 'Largest load', text: '/cargamax trelicada vao:{400}cm h:16', limitMs: 50 },
  { name: 'Load-span table', text: '/tabela trelicada revestimento:{100}kgf/m2', limitMs: 500 },
  { name: 'One plate, with its checks', text: '/laje macica lx:{400}cm ly:5 bordas:EAEA h:12', limitMs: 10 },
  { name: 'Solid slab design', text: '/laje macica lx:{500}cm ly:6 bordas:EAEA', limitMs: 50 },
  { name: 'Five-span beam', text: '/viga vaos:{400}cm+5+4+5+4 g:15 q:5', limitMs: 20 },
  { name: 'Beam under torsion', text: '/viga vaos:{400}cm+4 g:12 q:2 torque:6 vigas:30@2', limitMs: 20 },
  { name: 'Biaxial column design', text: '/pilar b:20 h:40 le:2,8 nk:{700} mb:15 mh:30', limitMs: 50 },
  {
    name: 'Footing design, with moments',
    text: '/sapata pilar:20x40 ng:{300} nq:100 mb:15 mh:40 vh:10 tensao:200',
    limitMs: 10,
  },
  {
    name: 'Boundary footing and strap',
    text: '/sapata tipo:divisa pilar:30x20 nk:{550} tensao:200 distancia:4',
    limitMs: 10,
  },
  {
    name: 'Pile design',
    text: '/estaca nk:{200} spt:3+5+6+8+11+14+18+22+25+30+32+35+40 solo:silte-arenoso',
    limitMs: 10,
  },
  {
    name: 'Pile cap design',
    text: '/bloco pilar:20x40 nk:{600} mb:10 mh:25 diametro:30 padm:300 arranque:6x12,5',
    limitMs: 10,
  },
  { name: 'Comparison of systems', text: '/comparar lx:{400}cm ly:5', limitMs: 200 },
  { name: 'Floor, 3 × 3 bays, two storeys', text: '/pavimento x:{380}cm+3,3+3 y:4+3+3,5 andares:2', limitMs: 1000 },
  // Six times the slabs, beam spans and columns of the floor above.
  {
    name: 'Floor, 8 × 8 bays, two storeys',
    text: '/pavimento x:{380}cm+3,3+3+4+3,5+3,2+3,6+3,9 y:4+3+3,5+3,1+3,7+3,4+4,1+3,2 andares:2',
    limitMs: 6000,
  },
  { name: 'House, 3 × 2 bays, two storeys', text: '/pavimento x:{380}cm+3,3+3 y:4+3 andares:2', limitMs: 400 },
  {
    name: 'House of continuous joists, staggered, with walls',
    text: '/pavimento x:{320}cm+1,5+3,5 y:3+1,2+3,4 planta:ABC/ADC/EFF andares:2 laje:trelicada direcao:x uso:L2@servico parede:L3@y2+L5@x2',
    limitMs: 1000,
  },
  {
    name: 'Building, 3 × 2 bays, 8 storeys, sizes given',
    text: '/pavimento x:4+{400}cm+4 y:4+4 andares:8 vigas:20x60 pilares:40x40 h:10',
    limitMs: 150,
  },
  { name: 'That building, designed', text: '/pavimento x:4+{400}cm+4 y:4+4 andares:8', limitMs: 1500 },
  { name: 'Half of it: four storeys, designed', text: '/pavimento x:4+{400}cm+4 y:4+4 andares:4', limitMs: 750 },
  // 1,197 bars of the 1,200 that are accepted, and no two members alike.
  {
    name: 'The largest building, 6 × 6 bays, 8 storeys',
    text: '/pavimento x:{380}cm+3,3+3+4+3,5+3,2 y:4+3+3,5+3,1+3,7+3,4 andares:8',
    limitMs: 6000,
  },
];

const LONGEST_MESSAGE = 2000;
const filledWith = (piece: string): string => `viga ${piece.repeat(LONGEST_MESSAGE)}`.slice(0, LONGEST_MESSAGE - 20);

/** Reading alone, warm, with no calculation. Each target is the slowest of its sentences. */
export const SENTENCE_CASES = [
  {
    name: 'Understanding a sentence',
    limitMs: 5,
    texts: [
      'laje de isopor 4x5 qual altura eu uso',
      'Uma viga biapoiada de 6 m, com seção de 20 × 50 cm, recebe laje de 3 m de cada lado e parede de 2,80 m. Qual o momento máximo? Use C25 e CA-50.',
      'sapata pra pilar de vinte por trinta com quarenta toneladas, aliás cinquenta, solo de 2 kgf/cm²',
      'quanto pesa uma barra de 3/8?',
      'entre os pilares da escada vai uma viga de 5 m com laje de 4 m e parede de 2,8, seção 15x40',
    ],
  },
  {
    name: 'Understanding a hostile one, of 2,000 characters',
    limitMs: 50,
    texts: ['a ', 'de ', 'qual ', 'parede de ', 'não é isopor ', 'xkcdqwerty ', 'laje viga pilar casa '].map(
      filledWith,
    ),
  },
] as const;

const BUILDING = '/pavimento x:{380}cm+3,3+3 y:4+3+3,5 andares:2';

/** Each is timed against the same building with no soil. */
export const FOUNDATION_CASES = [
  { name: 'Time that footings add to a building', bare: BUILDING, soil: 'tensao:150' },
  {
    name: 'Time that piles and caps add to it',
    bare: BUILDING,
    soil: 'estaca:helice spt:3+5+6+8+11+14+18+22+25+30+35+40 solo:argila-siltosa',
  },
] as const;

/** A document of a building, as its button asks for it. */
export interface DocumentCase {
  readonly name: string;
  readonly building: string;
  readonly text: string;
  readonly limitMs: number;
}

const HOUSE = '/pavimento x:3,8+3,3+3 y:4+3+3,5 andares:2 tensao:200';

const LARGEST = '/pavimento x:3,8+3,3+3+4+3,5+3,2+3,6+3,9 y:4+3+3,5+3,1+3,7+3,4+4,1+3,2 andares:2 tensao:200';

/** What is left of a message's 10 s if it must first calculate the largest building again. */
const AFTER_LARGEST_MS = 4000;

/** Each is timed warm, with its building still in memory. */
export const DOCUMENT_CASES: readonly DocumentCase[] = [
  { name: 'Memorial of a two-storey house', building: HOUSE, text: '/memorial', limitMs: 3000 },
  { name: 'DXF of that house', building: HOUSE, text: '/dxf', limitMs: 1000 },
  { name: 'Materials of that house', building: HOUSE, text: '/materiais', limitMs: 1000 },
  { name: 'Memorial of 8 × 8 bays, general volume', building: LARGEST, text: '/memorial', limitMs: AFTER_LARGEST_MS },
  { name: 'Memorial of one of its storeys', building: LARGEST, text: '/memorial andar:1', limitMs: AFTER_LARGEST_MS },
  { name: 'DXF of that storey', building: LARGEST, text: '/dxf andar:1', limitMs: AFTER_LARGEST_MS },
];

export const LIMITS = {
  warmReplyMs: 150,
  coldReplyMs: 550,
  coldDeferralMs: 400,
  pdfMs: 1000,
  pictureKilobytes: 150,
  peakMegabytes: 256,
  heapGrowthMegabytes: 5,
  /** "No slower", allowing for the noise in a time of a few milliseconds. */
  historyRatio: 1.25,
  foundationsPercent: 30,
} as const;

/** The commands whose warm reply is held to its limit: those that answer for one member. */
export const SINGLE_MEMBERS = ['laje', 'secao', 'viga', 'pilar', 'escada', 'sapata'];

/** Each single member, and one variant of each other calculation: what the slow measurements have time for. */
export const REPRESENTATIVES = CALCULATIONS.filter(
  ({ name }, index) =>
    SINGLE_MEMBERS.includes(name) || CALCULATIONS.findIndex((other) => other.name === name) === index,
);

export const textAt = (text: string, run: number): string =>
  text.replace(/\{(\d+)\}/g, (_, first: string) => String(Number(first) + run));
