import { mixColors, parseColor, type ResourceColor, toCssColor } from '../base/color.js';
import { LENGTH_PATTERN } from '../base/length.js';
import { unwrap } from '../base/resource.js';
import { isPlainObject } from '../base/snapshot.js';
import type { Tween } from '../tree/attribute.js';

/** Gives the value at a fraction of the way. A spring may pass 1. */
export type Blend = (progress: number) => unknown;

const lerp = (from: number, to: number, progress: number): number => from + (to - from) * progress;

function blendColors(from: unknown, to: unknown): Blend | undefined {
  const [start, end] = [parseColor(from as ResourceColor), parseColor(to as ResourceColor)];
  return start && end && ((progress) => toCssColor(mixColors(start, end, progress)));
}

/** Blends numbers, lengths, and objects of them. `rest` fills in a missing field. */
function blendValues(wrappedFrom: unknown, wrappedTo: unknown, rest: unknown): Blend | undefined {
  const [from, to] = [unwrap(wrappedFrom), unwrap(wrappedTo)];
  if (typeof from === 'number' && typeof to === 'number') return (progress) => lerp(from, to, progress);
  if (isPlainObject(from) || isPlainObject(to)) {
    const field = (whole: unknown, key: string): unknown => (isPlainObject(whole) ? whole[key] : whole);
    const keys = new Set([from, to].flatMap((end) => (isPlainObject(end) ? Object.keys(end) : [])));
    const blends = [...keys].map((key): [string, Blend] => {
      const [start, end] = [from, to].map((side) => field(side, key) ?? field(rest, key));
      return [key, blendValues(start, end, undefined) ?? (() => end)];
    });
    return (progress) => Object.fromEntries(blends.map(([key, blend]) => [key, blend(progress)]));
  }
  const [start, end] = [from, to].map((side) =>
    typeof side === 'string' || typeof side === 'number'
      ? LENGTH_PATTERN.exec(String(side).replace('deg', ''))
      : null,
  );
  if (!start || !end) return undefined;
  const [first, last] = [Number(start[1]), Number(end[1])];
  if (start[2] === end[2]) return (progress) => `${lerp(first, last, progress)}${end[2] ?? ''}`;
  return (progress) => `calc(${first * (1 - progress)}${start[2] ?? ''} + ${last * progress}${end[2] ?? ''})`;
}

/** Undefined where the attribute must jump. */
export function blendFor(tween: Tween, from: unknown, to: unknown): Blend | undefined {
  if (tween.color) return blendColors(from, to);
  const blend = blendValues(from, to, tween.from);
  if (!blend || !tween.size) return blend;
  return (progress) => {
    const size = blend(progress) as number | string;
    return parseFloat(String(size)) < 0 ? 0 : size;
  };
}
