// What may be said of a pile, and what is assumed or refused.
import type { Bars, SpacedBars } from '../../catalogue/bars.js';
import { BORED, type PileType } from '../../catalogue/piles.js';
import type { MaterialsInput } from '../../concrete/materials.js';
import { measure } from '../../format.js';
import type { Optional } from '../../given.js';
import { Refusal, refuseUnless } from '../../refusal.js';
import type { TipContact } from '../../standards/piles.js';
import { EPSILON } from '../../units.js';
import type { AxialInput } from '../common/axial-force.js';
import { givenLoad, type BaseForces } from '../foundation/index.js';
import { boringOf, tipFault, type Boring, type BoringInput } from './boring.js';
import { SHORTEST_PILE } from './limits.js';

/** How a pile is made, and the ground that it stands in. Prumo chooses what is left out, but never the ground. */
export type PileChoices = BoringInput &
  MaterialsInput &
  Optional<{
    type: PileType;
    diameter: number;
    /** From the head to the tip. */
    length: number;
    /** The depth of the head under the boring's mouth. */
    head: number;
    /** The design says how a cast pile's tip gets to bear on firm soil. */
    isTipAssured: boolean;
    /** What a precast pile's maker allows, in service. */
    rating: number;
    bars: Bars;
    tie: SpacedBars;
    cageLength: number;
  }>;

/** With no load, the result is what a given length carries. */
export type PileInput = PileChoices & AxialInput;

/** Characteristic, in compression. */
export type PileLoad = Pick<BaseForces, 'N' | 'isWindLeading'>;

export interface PileSetting {
  readonly boring: Boring;
  readonly type: PileType;
  readonly contact: TipContact;
  readonly head: number;
}

export function loadsOf(input: PileInput): PileLoad[] {
  if ((input.Nk ?? input.dead ?? input.live) === undefined) {
    if (input.length !== undefined) return [];
    const message = 'falta a carga na estaca, em kN. Para saber quanto ela aguenta, informe o comprimento.';
    throw new Refusal('missing_option', message, { option: 'nk' });
  }
  const { dead, live } = givenLoad(input);
  return [{ N: dead + live, isWindLeading: false }];
}

export function settingOf(choices: PileChoices): PileSetting {
  const { type = BORED, head = 0, isTipAssured, rating } = choices;
  const boring = boringOf(choices);
  const isCast = type.casting !== undefined;
  refuseUnless(!isCast, 'tipo:premoldada', { catalogo: rating });
  refuseUnless(isCast, 'uma estaca moldada no local', {
    ponta: isTipAssured,
    armadura: choices.bars,
    estribo: choices.tie,
    gaiola: choices.cageLength,
    fck: choices.fck,
    caa: choices.exposure,
    cobrimento: choices.cover,
  });
  if (rating !== undefined && choices.diameter === undefined) {
    throw new Refusal('missing_option', 'falta o diâmetro da estaca que tem essa carga de catálogo.', {
      option: 'diametro',
    });
  }
  return { boring, type, head, contact: !isCast ? 'driven' : isTipAssured ? 'assured' : 'unsure' };
}

/** The given tip, or each whole metre at which one could go, from the top. */
export function tipsToTry({ length }: PileChoices, { boring, head, type }: PileSetting): number[] {
  const usable = boring
    .map(({ depth }) => depth)
    .filter((depth) => depth - head > SHORTEST_PILE - EPSILON && !tipFault(boring, depth));
  if (length !== undefined) {
    if (length < SHORTEST_PILE - EPSILON) {
      const message = `com menos de ${SHORTEST_PILE} m não é uma estaca, e os métodos não valem.`;
      throw new Refusal('out_of_range', message, { option: 'comprimento' });
    }
    const fault = tipFault(boring, head + length);
    if (!fault) return [head + length];
    const remedy =
      usable.length > 0 ? 'Mude o comprimento, ou tire-o para eu escolher.' : 'É preciso sondar mais fundo.';
    throw new Refusal('unsupported', `${fault}. ${remedy}`, { option: 'comprimento' });
  }
  const inReach = usable.filter((depth) => depth <= (type.byHand?.usualDepth ?? Infinity));
  if (inReach.length > 0) return inReach;
  if (usable[0] !== undefined) {
    const message = `o solo firme só começa a ${measure(usable[0], 'm')}, fundo demais para o trado manual. Use outro tipo de estaca.`;
    throw new Refusal('unsupported', message, { option: 'tipo' });
  }
  const deepest = Math.max(boring.length - 1, Math.ceil(head + SHORTEST_PILE - EPSILON));
  const message = `não há onde apoiar a estaca: ${tipFault(boring, deepest)}. É preciso sondar mais fundo.`;
  throw new Refusal('unsupported', message, { option: 'spt' });
}
