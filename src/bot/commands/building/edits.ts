// What the edits of a plan do to its options. The names in one message are all those of the drawing that it answers.
import {
  areaOf,
  boundsOf,
  cutAt,
  gridLines,
  gridWith,
  GROUND,
  lengthOf,
  memberAt,
  nameOf,
  rectangleOn,
  usualWall,
} from '../../../core/building/index.js';
import type { Assigned, Building, Place, PlanRectangle } from '../../../core/building/index.js';
import { listed } from '../../../core/format.js';
import { groupedBy, itemAt, sum } from '../../../core/lists.js';
import { across, type Axis } from '../../../core/mechanics/geometry.js';
import { SIDES } from '../../../core/mechanics/plate/plate.js';
import { Refusal } from '../../../core/refusal.js';
import { EPSILON } from '../../../core/units.js';
import type { Option } from '../../syntax/option.js';
import { readQuantity, writeQuantity } from '../../syntax/quantity.js';
import type { Edit, Thing } from './edit-words.js';
import { options, type BuildingValues } from './options.js';
import { footingOf, gridOf, onGrid, type Renamed } from './renaming.js';

type Listing = Thing | 'sem' | 'direcao' | 'laje' | 'h' | 'vigas' | 'pilares' | 'sapatas';

const SIZE_OPTIONS: Readonly<Record<string, Listing>> = { V: 'vigas', P: 'pilares', S: 'sapatas' };

const refusal = (message: string): Refusal => new Refusal('conflicting_options', message);
const kindOf = ({ mark }: Place): string => mark.charAt(0);

/** "de 4 kN/m de 1 a 3 m" as "4 kN/m@1 a 3 m", and "em x1,5" as "x1,5". */
function wallText(rest: string): string {
  const [, load = '', place] =
    /^(.*?),? ?(?:(?:em |no |na )?\b([xy] ?=? ?\d.*)|(?:de |entre )(\d[\d.,]*(?: ?c?m)? ?(?:a|e|ate|-) ?\d.*))?$/
      .exec(rest)
      ?.filter((part) => part !== undefined) ?? [];
  return [load.replace(/^(?:de|com) /, ''), place?.replace(' e ', ' a ').replace(/,? de (?=[xy])/, ' ')]
    .filter(Boolean)
    .join('@');
}

/** A building's options and panels, as a message changes them. */
class Draft {
  readonly notes: string[] = [];
  private readonly panels: Map<string, PlanRectangle[]>;
  private isRedrawn = false;

  constructor(
    private values: BuildingValues,
    private readonly building: Building,
  ) {
    this.panels = new Map(this.bays.map(({ mark, area }) => [mark, [area]]));
  }

  private get bays() {
    return itemAt(this.building.brief.storeys, 0).bays;
  }

  finished(): Renamed {
    if (!this.isRedrawn) return { values: this.values, notes: this.notes };
    const areas = [...new Set([...this.panels.values()].flat())];
    if (areas.length === 0) throw refusal('Não sobraria nenhuma laje.');
    const { values, notes } = onGrid(this.values, gridWith(gridOf(this.values), areas));
    return { values, notes: ['As peças foram renumeradas: veja a planta.', ...this.notes, ...notes] };
  }

  apply({ verb, thing, places, rest }: Edit): void {
    if (verb === 'join') return this.join(places);
    if (verb === 'turn' && places.length === 0) return this.turnJoists();
    if (thing && verb === 'remove' && places.length === 0) return this.keep(thing, () => false, `Não há ${thing}.`);
    for (const place of places) {
      if (thing) this[verb === 'add' ? 'put' : 'takeOff'](thing, place, rest);
      else if (verb === 'lower') this.put('rebaixo', place, '');
      else this[verb](place, rest);
    }
  }

  private entries(name: Listing): Assigned<unknown> {
    return this.values[name] ?? [];
  }

  /** With `ifNone`, leaving them all is refused. */
  private keep(name: Listing, isKept: (target: Place | undefined) => boolean, ifNone?: string): void {
    const kept = this.entries(name).filter(({ target }) => isKept(target));
    if (ifNone && kept.length === this.entries(name).length) throw refusal(ifNone);
    this.values = { ...this.values, [name]: kept.length > 0 ? kept : undefined };
  }

  /** A plain name stands for the member on every storey. */
  private drop(name: Listing, { mark, storey }: Place, ifNone?: string): void {
    const isHere = (target: Place | undefined): boolean =>
      target?.mark === mark && (storey === undefined ? target.storey !== GROUND : target.storey === storey);
    this.keep(name, (target) => !isHere(target), ifNone);
  }

  private append(name: Listing, place: Place, text: string): void {
    const option = options[name] as Option<Assigned<unknown>>;
    try {
      const entry = option.read([nameOf(place), text].filter(Boolean).join('@'));
      this.values = { ...this.values, [name]: [...this.entries(name), ...entry] };
    } catch (error) {
      throw error instanceof Refusal ? new Refusal(error.code, `${name}: ${error.message}`) : error;
    }
  }

  private assign(name: Listing, place: Place, text = ''): void {
    this.drop(name, place);
    this.append(name, place, text);
  }

  private areaAt(place: Place): PlanRectangle {
    const [area, other] = this.panels.get(place.mark) ?? [];
    if (place.storey !== undefined) throw refusal(`As lajes são as mesmas em todos os andares: escreva ${place.mark}.`);
    if (area && !other) return area;
    throw refusal(`${place.mark} não é uma laje entre vigas desta planta. Elas vão de L1 a L${this.bays.length}.`);
  }

  private redraw(old: readonly PlanRectangle[], parts: PlanRectangle[]): void {
    for (const [mark, areas] of this.panels) if (areas.some((area) => old.includes(area))) this.panels.set(mark, parts);
    this.isRedrawn = true;
  }

  private join(places: readonly Place[]): void {
    const areas = [...new Set(places.map((place) => this.areaAt(place)))];
    const names = listed(places.map(({ mark }) => mark));
    if (areas.length < 2) throw refusal('Diga as lajes a unir, como unir L1 e L2.');
    const whole = boundsOf(areas);
    if (areaOf(whole) > sum(areas.map(areaOf)) + EPSILON)
      throw refusal(`${names} não formam um retângulo. Una lajes vizinhas de mesma largura, ou inclua as que faltam.`);
    this.redraw(areas, [whole]);
    const note = 'A viga entre elas saiu com a parede; se a parede fica, diga parede em L… e onde.';
    const hadWalls = this.building.levels.some(({ brief }) => brief.beams.some(({ walls }) => walls.length > 0));
    if (hadWalls && !this.notes.includes(note)) this.notes.push(note);
  }

  /** Into its cells; or in two, at a distance from its top left corner or at its middle. */
  private part(place: Place, rest: string): void {
    const area = this.areaAt(place);
    const lines = gridLines(gridOf(this.values));
    const [, named, distance] = /\b([xy])(?: ?=? ?(\d.*))?$/.exec(rest) ?? [];
    const cells = cutAt(area.y, lines.y).flatMap((y) => cutAt(area.x, lines.x).map((x) => ({ x, y })));
    if (rest === '' && cells.length > 1) return this.redraw([area], cells);
    const axis = (named ?? (lengthOf(area.x) >= lengthOf(area.y) ? 'x' : 'y')) as Axis;
    const side = lengthOf(area[axis]);
    const offset = distance
      ? readQuantity(distance, { unit: 'm', min: 0.3, max: side - 0.3 })
      : Math.round(50 * side) / 100;
    const halves = cutAt(area[axis], [Number((area[axis].from + offset).toFixed(6))]);
    this.redraw(
      [area],
      halves.map((half) => rectangleOn(axis, half, area[across(axis)])),
    );
  }

  private remove(place: Place): void {
    if (kindOf(place) === 'P') {
      if (!this.building.brief.columns.some(({ mark }) => mark === place.mark))
        throw refusal(`Não há ${place.mark} nesta planta.`);
      this.assign('sem', place);
      if ((place.storey ?? 1) > 1) return;
      this.drop('pilares', { mark: place.mark });
      this.drop('sapatas', { mark: footingOf(place.mark) });
    } else if (kindOf(place) === 'V') this.removeBeam(place);
    else if (kindOf(place) === 'L') this.removePanel(place);
    else this.takeOff('escada', this.wellOf(place));
  }

  private wellOf(place: Place): Place {
    const member = memberAt(this.building, place);
    if (member?.kind !== 'stair') throw refusal(`Não há ${nameOf(place)} nesta planta.`);
    return { mark: member.stair.well.mark };
  }

  private removeBeam(place: Place): void {
    if (place.storey !== undefined) throw refusal('As vigas são as mesmas em todos os andares, e nos baldrames.');
    const edges = this.bays.flatMap((bay) =>
      SIDES.map((side) => ({ bay, ...bay.edges[side] })).filter(({ beam }) => beam === place.mark),
    );
    if (edges.length === 0) throw refusal(`Não há ${place.mark} nesta planta.`);
    if (edges.some(({ neighbours }) => neighbours.length === 0))
      throw refusal(
        `${place.mark} fica no contorno, e toda laje se apoia em quatro vigas. Tire a laje, ou use sacada.`,
      );
    for (const { bay, neighbours } of edges) {
      const pair = [bay, ...neighbours].map(({ mark }) => ({ mark }));
      if (new Set(pair.map((one) => this.areaAt(one))).size > 1) this.join(pair);
    }
  }

  /** A panel on the outline goes with its beams; an inner one leaves a void between them. */
  private removePanel(place: Place): void {
    const member = memberAt(this.building, place);
    if (member?.kind === 'slab' && member.slab.balcony) {
      const { panel, balcony } = member.slab;
      const others = this.values.sacada?.filter(
        ({ target, value }) => target?.mark !== panel.bay.mark || value.side !== balcony.side,
      );
      this.values = {
        ...this.values,
        sacada: others?.length ? others : undefined,
        mureta: others?.length ? this.values.mureta : undefined,
      };
      return;
    }
    const area = this.areaAt({ mark: place.mark });
    const isOuter = this.bays.some(
      ({ mark, edges }) => mark === place.mark && SIDES.some((side) => edges[side].neighbours.length === 0),
    );
    const isTop = place.storey !== undefined && place.storey > 1 && place.storey === this.building.levels.length;
    if (isOuter && isTop) return this.assign('recuo', place);
    if (!isOuter || place.storey !== undefined) return this.assign('vazio', place);
    this.redraw([area], []);
    this.notes.push('A laje saiu com as suas vigas. Para deixar só um vão, desfaça e diga vazio em L…');
  }

  private add(place: Place): void {
    if (kindOf(place) === 'P') return this.drop('sem', place, `${nameOf(place)} não foi tirado.`);
    const holding = (['vazio', 'escada', 'recuo'] as const).filter((name) =>
      this.entries(name).some(({ target }) => target?.mark === place.mark),
    );
    if (holding.length === 0)
      throw refusal(`${nameOf(place)} não é um vazio. Para uma viga, divida a laje; para voltar atrás, /desfazer.`);
    for (const name of holding) this.drop(name, place);
  }

  private turnJoists(only?: Place): void {
    const panels = this.building.brief.levels
      .filter(({ storey }) => (only?.storey ?? storey) === storey)
      .flatMap((level) => level.panels)
      .filter(({ bay, direction }) => direction && (only?.mark ?? bay.mark) === bay.mark);
    if (panels.length === 0) throw refusal(`Não há vigotas${only ? ` em ${nameOf(only)}` : ''} para girar.`);
    if (!only) this.keep('direcao', () => false);
    for (const [mark, alike] of groupedBy(panels, ({ bay }) => bay.mark))
      this.assign('direcao', only ?? { mark }, itemAt(alike, 0).direction === 'x' ? 'y' : 'x');
  }

  private turn(place: Place): void {
    const member = memberAt(this.building, place);
    if (member?.kind !== 'column') return this.turnJoists(place);
    const { x, y } = member.lift.sides;
    this.assign('pilares', { mark: place.mark }, `${writeQuantity(y, 'cm')}x${writeQuantity(x, 'cm')}`);
  }

  private set(place: Place, rest: string): void {
    const [, side, said = ''] =
      /^(?:(?:com|de|para|em) )?(?:(altura|espessura|largura|secao) (?:de )?)?(.*)$/.exec(rest) ?? [];
    const value = side && side !== 'secao' ? this.withSide(place, side === 'largura' ? 'b' : 'h', said) : said;
    const isSystem = /^[a-z]{2}/.test(value);
    const name = SIZE_OPTIONS[kindOf(place)] ?? (isSystem ? 'laje' : 'h');
    const target = name === 'pilares' || name === 'sapatas' ? { mark: place.mark } : place;
    if (value === 'auto') return this.drop(name, target);
    this.assign(name, target, value);
    if (value === 'macica') this.drop('direcao', place);
  }

  /** A beam keeps its other side. */
  private withSide(place: Place, side: 'b' | 'h', size: string): string {
    const member = memberAt(this.building, place);
    if (member?.kind === 'beam') {
      const { b, h } = member.beam.size;
      return side === 'b' ? `${size}x${writeQuantity(h, 'cm')}` : `${writeQuantity(b, 'cm')}x${size}`;
    }
    if (side === 'h' && /^[LE]/.test(place.mark)) return size;
    throw refusal('Dê a espessura de uma laje, ou os dois lados de um pilar: L2 com 12; P3 com 19x40.');
  }

  private put(thing: Thing, place: Place, rest: string): void {
    if (thing === 'parede') {
      const text = wallText(rest);
      const isOnBeam = kindOf(place) === 'V';
      const usual = isOnBeam && /^(?:$|[\d.,]+(?: ?c?m)? ?(?:a|ate|-))/.test(text) ? this.usualWall(place) : '';
      const whole = [usual, text].filter(Boolean).join('@');
      return isOnBeam && !whole.includes('@') ? this.assign(thing, place, whole) : this.append(thing, place, whole);
    }
    if (thing === 'uso' || thing === 'carga' || thing === 'revestimento') return this.assign(thing, place, rest);
    const text = rest
      .replace(/\b(?:de|com|n[ao]|borda|pela|chegando)\b/g, '')
      .trim()
      .replace(/ +/g, ' ');
    if (thing === 'sacada') return this.append(thing, place, text.replace(/^(\d.*?) ([a-z]{3,})$/, '$2 $1'));
    if (thing === 'escada') this.drop('vazio', place);
    this.assign(thing, place, text);
  }

  /** The one that the beams of that storey have unless told otherwise. */
  private usualWall({ storey }: Place): string {
    const general = this.values.parede?.find(({ target, value }) => !target && value.wall?.weight);
    const { storeys } = this.building.brief;
    const { height } = storeys[storey ?? 1] ?? itemAt(storeys, -1);
    return options.parede.write([general ?? { value: { wall: usualWall(height) } }]);
  }

  private takeOff(thing: Thing, place: Place): void {
    if (thing === 'parede' && kindOf(place) === 'V') return this.assign(thing, place, '0');
    this.drop(
      thing,
      thing === 'escada' && kindOf(place) === 'E' ? this.wellOf(place) : place,
      `Não há ${thing} em ${nameOf(place)}.`,
    );
    if (!this.values.sacada) this.values = { ...this.values, mureta: undefined };
  }
}

/** The building's values after these edits; or a thrown `Refusal`. */
export function edited(values: BuildingValues, building: Building, edits: readonly Edit[]): Renamed {
  const draft = new Draft(values, building);
  for (const edit of edits) draft.apply(edit);
  return draft.finished();
}
