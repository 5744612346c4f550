/** A room's size as the spans that a type of slab needs: the short side for joists, both for a panel. */
import { quoted } from '../../syntax/words.js';
import { amountsOf, numberOf } from '../language/numbers.js';
import { amounts, figureText, taking, type Reading } from '../reading.js';

export const isCantilever = ({ command }: Reading): boolean => command.variant === 'balanco';
export const isOnJoists = taking('paralela');

interface Room {
  /** Said to be the span: one, or a list. */
  readonly span: string | undefined;
  /** The other lengths that were given. */
  readonly sides: readonly number[];
}

function roomOf(reading: Reading): Room {
  const size = amountsOf(reading.pull('sides') ?? '').map(({ value }) => value);
  const [length, width] = [reading.pullNumber('length'), reading.pullNumber('width')];
  const named = [width, length, reading.pullNumber('front')].flatMap((side) => side ?? []).toSorted((a, b) => a - b);
  const axes = reading.takes('lx') ? [] : ['lx', 'ly'].flatMap((name) => reading.pullNumber(name) ?? []);
  // A side may be said again by its name.
  const sides = [...size, ...[...named, ...axes].filter((side) => !size.includes(side))].filter(Number.isFinite);
  const span = reading.pull('span');
  const isSquare = reading.pull('isSquare') !== undefined;
  const only = span === undefined ? sides[0] : numberOf(span);
  if (isSquare && sides.length < 2 && only !== undefined) return { span: undefined, sides: [only, only] };
  // A width alone is the side across the span, unless it is a balcony's reach.
  if (span === undefined && sides.length === 1 && (width === undefined || isCantilever(reading))) {
    const isReach = !isCantilever(reading) || (only ?? 0) <= 2;
    if (isReach && (reading.purpose === 'new' || width === undefined))
      return { span: figureText(only ?? 0), sides: [] };
  }
  const repeated = sides.length === 2 ? sides.indexOf(numberOf(span ?? '')) : -1;
  return { span, sides: repeated < 0 ? sides : sides.toSpliced(repeated, 1) };
}

/** Past this, in m, the short side of a "room" is likelier a whole house's. */
const LONGEST_LIKELY_SPAN = 7.5;

function askAboutBays(reading: Reading, short: number, long: number): void {
  const bays = `${figureText(short / 2)}+${figureText(short / 2)}`;
  const width = `largura:${figureText(long)}`;
  reading.ask(
    `As vigotas vencem os ${figureText(short)} m de uma vez, ou há paredes ou vigas no caminho? Diga o maior vão.`,
    {
      options: ['vao'],
      choices: [
        { label: 'Apoio no meio', answer: `vao:${bays} ${width}` },
        { label: `Vão de ${figureText(short)} m`, answer: `vao:${figureText(short)} ${width}` },
      ],
      frame: `vao {} largura ${figureText(long)}m`,
    },
  );
}

/** In m. */
export const LONGEST_LIKELY_REACH = 2.5;

/** Of a room's two sides, which is the span. */
function askWhichSide(reading: Reading, question: string, verb: string, ...sides: [number, number]): void {
  const choices = [sides, sides.toReversed()]
    .map((each) => each.map(figureText))
    .map(([span, width]) => ({ label: `${verb} ${span} m`, answer: `vao:${span} largura:${width}` }));
  reading.ask(question, { options: ['vao'], choices, frame: 'vao {}' });
}

/** Words about the way that the joists run, which no rule could read. */
const UNREAD_DIRECTION =
  '(?<!parede .{0,6})(direcao|paralela|cruzando) (?!so|apenas|unica)|lado (maior|comprimento|longo)|(vigota|trelica|peca|_) (a|em|por){0,2} comprimento|(maior|longo) lado';

/** A beam across the middle of a room may halve either side. */
function askWhichIsHalved(reading: Reading, ...sides: [number, number]): void {
  const choices = [sides, sides.toReversed()].map(([side = 0, width = 0]) => {
    const half = figureText(side / 2);
    return { label: `Dois vãos de ${half} m`, answer: `vao:${half}+${half} largura:${figureText(width)}` };
  });
  reading.ask('Qual lado o apoio do meio divide?', { options: ['vao'], choices, frame: 'vao {}' });
}

function spanOneWay(reading: Reading, { span, sides }: Room): void {
  const [short, long, third] = sides.toSorted((a, b) => a - b);
  // A balcony that is held along its long side reaches out by the short one.
  const spansLongSide = reading.pull('spansLongSide') !== undefined && !isCantilever(reading);
  if (span !== undefined) reading.set('vao', span);
  if (short === undefined) return;
  if (long === undefined) {
    // "Laje de 7 m, com 4 de largura" may be a room.
    const mayBeARoom = reading.guessed.has('span') && numberOf(span ?? '') > short;
    if (mayBeARoom && isOnJoists(reading) && reading.purpose === 'new' && !span?.includes('+'))
      return askWhichSide(
        reading,
        'Qual dos dois lados as vigotas vencem?',
        'Vencem',
        short,
        reading.pullNumber('vao') ?? short,
      );
    reading.set('largura', short);
    return;
  }
  if (third !== undefined || (span !== undefined && (reading.guessed.has('span') || isCantilever(reading)))) {
    reading.ask('Li três medidas para esta laje. Qual é o vão, em metros?', {
      options: ['vao'],
      choices: amounts('m', ...(span === undefined ? [] : [span]), ...sides.map(figureText)),
      frame: 'vao {}',
    });
    return;
  }
  if (span !== undefined) {
    // The floor is several bays of that span; what is ordered is for its whole area.
    const width = (short * long) / amountsOf(span).reduce((sum, { value }) => sum + value, 0);
    if (reading.offer(['largura'], figureText(Math.ceil(width * 100) / 100))) {
      reading.note(`As quantidades são para os ${figureText(short * long)} m², como se fossem um só pano desse vão.`);
    } else reading.ask(`Não sei como ${quoted(reading.quoting)} combina com os lados da laje.`);
    return;
  }
  if (isCantilever(reading) && ((short < long && long <= Math.min(LONGEST_LIKELY_REACH, 2 * short)) || short > 3))
    return askWhichSide(reading, 'Qual das duas medidas é a que avança para fora?', 'Avança', short, long);
  if (short < long && !spansLongSide && reading.takes('capa') && reading.sentence.take(UNREAD_DIRECTION))
    return askWhichSide(reading, 'Qual dos dois lados as vigotas vencem?', 'Vencem', short, long);
  if (short < long && reading.pull('isPropped') !== undefined) return askWhichIsHalved(reading, short, long);
  if (isOnJoists(reading) && short > LONGEST_LIKELY_SPAN) return askAboutBays(reading, short, long);
  reading.set('vao', spansLongSide ? long : short);
  reading.set('largura', spansLongSide ? short : long);
  if (short < long && !spansLongSide) reading.note(`O vão é o lado menor, de ${figureText(short)} m.`);
}

/** At this ratio of its sides, a panel's moment is that of a slab with no end supports at all. */
const LONG_PANEL = 5;

function spanTwoWays(reading: Reading, { span, sides }: Room, isOneWay: boolean): void {
  const [lx, ly, ...others] = [...(span === undefined ? [] : amountsOf(span).map(({ value }) => value)), ...sides];
  if (others.length > 0) {
    reading.ask(`Uma laje destas tem dois lados. Quais são?`, {
      options: ['lx', 'ly'],
      choices: [],
      frame: 'laje de {}',
    });
    return;
  }
  if (lx !== undefined && ly === undefined && reading.takes('vao') && reading.known('lx') === undefined) {
    reading.set('vao', lx);
    return;
  }
  const isSecondSide =
    ly === undefined && (reading.get('lx') !== undefined || (reading.purpose !== 'new' && span === undefined));
  if (lx !== undefined) reading.set(isSecondSide ? 'ly' : 'lx', lx);
  if (ly !== undefined) reading.set('ly', ly);
  if (ly !== undefined && reading.known('vao') !== undefined) reading.set('vao', 'auto');
  if (!isOneWay || reading.known('lx') === undefined || reading.known('ly') !== undefined) return;
  reading.set('ly', Math.min(30, LONG_PANEL * numberOf(reading.known('lx') ?? '')));
  reading.note(`Armada em uma direção: tomei o outro lado bem longo, com ${reading.get('ly')} m.`);
}

export function finishRoom(reading: Reading): void {
  const room = roomOf(reading);
  const isOneWay = reading.pull('isOneWay') !== undefined;
  const isLine =
    !reading.takes('lx') || (reading.takes('largura') && (isOneWay || reading.get('apoios') !== undefined));
  if (isLine) spanOneWay(reading, room);
  else spanTwoWays(reading, room, isOneWay);
  const [span = '', ...others] = reading.get('vao')?.split('+') ?? [];
  if (reading.takes('tramos') && others.length > 0 && others.every((other) => other === span)) {
    reading.replace('vao', span);
    reading.set('tramos', others.length + 1);
  }
  const area = reading.pullNumber('area');
  if (area === undefined || reading.known('ly') !== undefined || reading.get('largura') !== undefined) return;
  const width = area / numberOf(reading.known('vao') ?? '');
  if (!Number.isFinite(width) || !reading.offer(['largura'], figureText(Math.ceil(width * 100) / 100))) {
    reading.note(`A área, de ${figureText(area)} m², não entra no cálculo: o que conta é o vão.`);
  } else reading.note(`As quantidades são para ${figureText(area)} m².`);
}
