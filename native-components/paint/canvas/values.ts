// The plain values that drawing takes. Lengths are in px.
import { BusinessError, INVALID_PARAMETER, NOT_SUPPORTED } from '../../base/business-error.js';
import type { Point } from '../../../geometry/plane.js';

export interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Each runs from 0 to 255. */
export interface Channels {
  alpha: number;
  red: number;
  green: number;
  blue: number;
}

export type ColorArgs = [Channels | number] | [alpha: number, red: number, green: number, blue: number];

export function invalid(message: string): never {
  throw new BusinessError(INVALID_PARAMETER, `drawing: ${message}`);
}

export function unsupported(what: string): never {
  throw new BusinessError(NOT_SUPPORTED, `drawing: ${what} is not supported by same-layer.`);
}

/** A color may be an object, 0xAARRGGBB, or four numbers. */
export function channelsOf([first, red, green, blue]: readonly (Channels | number | undefined)[]): Channels {
  if (typeof first === 'number' && typeof red !== 'number')
    return { alpha: first >>> 24, red: (first >> 16) & 255, green: (first >> 8) & 255, blue: first & 255 };
  const given = (typeof first === 'number' ? { alpha: first, red, green, blue } : first) as
    | Channels
    | undefined;
  const channels = [given?.alpha, given?.red, given?.green, given?.blue];
  if (!given || !channels.every((channel) => typeof channel === 'number' && channel >= 0 && channel <= 255))
    invalid('a color needs alpha, red, green and blue, each from 0 to 255.');
  return { alpha: given.alpha, red: given.red, green: given.green, blue: given.blue };
}

export const cssOf = ({ alpha, red, green, blue }: Channels): string =>
  `rgba(${red},${green},${blue},${alpha / 255})`;

export function checkedBounds(given: Bounds): Bounds {
  const { left, top, right, bottom } = given ?? {};
  if (![left, top, right, bottom].every(Number.isFinite))
    invalid('a rectangle needs left, top, right and bottom.');
  return {
    left: Math.min(left, right),
    top: Math.min(top, bottom),
    right: Math.max(left, right),
    bottom: Math.max(top, bottom),
  };
}

/** SVG path data for a rectangle. `radii` go clockwise from the top left. */
export function rectangleData(given: Bounds, radii: readonly Point[] = [], isClockwise = true): string {
  const { left, top, right, bottom } = checkedBounds(given);
  const [a, b, c, d] = [0, 1, 2, 3].map((corner) => radii[corner] ?? { x: 0, y: 0 }) as [
    Point,
    Point,
    Point,
    Point,
  ];
  const [width, height] = [right - left, bottom - top];
  const fit = Math.min(
    1,
    ...[width / (a.x + b.x), width / (c.x + d.x), height / (a.y + d.y), height / (b.y + c.y)].filter(
      Number.isFinite,
    ),
  );
  const corners = [
    { radius: a, from: [left, top + a.y * fit], to: [left + a.x * fit, top] },
    { radius: b, from: [right - b.x * fit, top], to: [right, top + b.y * fit] },
    { radius: c, from: [right, bottom - c.y * fit], to: [right - c.x * fit, bottom] },
    { radius: d, from: [left + d.x * fit, bottom], to: [left, bottom - d.y * fit] },
  ];
  const turns = isClockwise
    ? corners
    : corners.toReversed().map(({ radius, from, to }) => ({ radius, from: to, to: from }));
  const steps = turns.map(
    ({ radius, from, to }, index) =>
      `${index ? 'L' : 'M'}${from.join(' ')}A${radius.x * fit} ${radius.y * fit} 0 0 ${Number(isClockwise)} ${to.join(' ')}`,
  );
  return `${steps.join('')}Z`;
}

export function ovalData(given: Bounds, isClockwise = true): string {
  const { left, top, right, bottom } = checkedBounds(given);
  const radius = { x: (right - left) / 2, y: (bottom - top) / 2 };
  return rectangleData(given, [radius, radius, radius, radius], isClockwise);
}

export const circleBounds = (x: number, y: number, radius: number): Bounds => ({
  left: x - radius,
  top: y - radius,
  right: x + radius,
  bottom: y + radius,
});

/** An arc of an oval, in degrees clockwise from 3 o'clock. `join` is the command that reaches its start. */
export function arcData(given: Bounds, start: number, sweep: number, join: 'M' | 'L'): string {
  const { left, top, right, bottom } = checkedBounds(given);
  const [rx, ry] = [(right - left) / 2, (bottom - top) / 2];
  const turn = Math.max(-360, Math.min(360, sweep));
  const at = (degrees: number): string =>
    `${left + rx + rx * Math.cos((degrees * Math.PI) / 180)} ${top + ry + ry * Math.sin((degrees * Math.PI) / 180)}`;
  // In two halves, since one SVG arc cannot end where it starts.
  const half = (end: number): string => `A${rx} ${ry} 0 0 ${Number(turn > 0)} ${at(end)}`;
  return `${join}${at(start)}${half(start + turn / 2)}${half(start + turn)}`;
}
