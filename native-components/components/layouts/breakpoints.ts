import type { Length } from '../../base/length.js';
import { isResource } from '../../base/resource.js';
import { isPlainObject } from '../../base/snapshot.js';
import type { UINode } from '../../tree/ui-node.js';

export enum BreakpointsReference {
  WindowSize = 0,
  ComponentSize = 1,
}

export const BREAKPOINTS = ['xs', 'sm', 'md', 'lg', 'xl', 'xxl'] as const;
export type Breakpoint = (typeof BREAKPOINTS)[number];
export type Responsive<T> = T | Partial<Record<Breakpoint, T>>;

/** In vp. */
const USUAL_STARTS = [320, 600, 840];

/** `given` holds the widths at which `sm` and the later ones start. A list that does not rise counts as none. */
export function breakpointAt(node: UINode, width: number, given: readonly Length[] | undefined): Breakpoint {
  const own = given?.map((start) => node.vp(start) ?? NaN) ?? [];
  const isUsable =
    own.length > 0 &&
    own.length < BREAKPOINTS.length &&
    own.every((start, index) => start > (own[index - 1] ?? -1));
  return BREAKPOINTS[(isUsable ? own : USUAL_STARTS).filter((start) => width >= start).length]!;
}

/** A breakpoint with no value takes that of the nearest smaller one. */
export function valueAt<T>(given: Responsive<T> | undefined, breakpoint: Breakpoint): T | undefined {
  if (typeof given !== 'object' || given === null || isResource(given)) return given as T | undefined;
  if (!isPlainObject(given) && !BREAKPOINTS.some((name) => name in given)) return given as T;
  const values = BREAKPOINTS.slice(0, BREAKPOINTS.indexOf(breakpoint) + 1).map(
    (name) => Reflect.get(given, name) as T | undefined,
  );
  return values.findLast((value) => value !== undefined);
}

/** A whole number of at least `least`, or else `usual`. */
export function countAt(
  given: Responsive<number> | undefined,
  breakpoint: Breakpoint,
  usual: number,
  least = 0,
): number {
  const count = Math.floor(Number(valueAt(given, breakpoint)));
  return count >= least && count < Infinity ? count : usual;
}
