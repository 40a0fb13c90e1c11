// A parent whose size comes from its content is measured twice if a child has `LayoutPolicy.matchParent`.
import type { Size } from '../../geometry/plane.js';
import type { Constraints } from '../base/constraints.js';
import { LayoutPolicy } from '../base/layout-policy.js';

type Side = keyof Size;

/** What this file needs of a `UINode`. */
interface Measured {
  readonly parent: Measured | undefined;
  readonly children: readonly Measured[];
  readonly values: Partial<Record<Side, unknown>>;
  forgetLayout(): void;
}

const SIDES: readonly Side[] = ['width', 'height'];

/** The sides that a parent is finding out in its first pass. */
const undecided = new WeakMap<Measured, readonly Side[]>();

const matches = (child: Measured, side: Side): boolean => child.values[side] === LayoutPolicy.matchParent;

/** Whether the node must take up nothing along this side, so that it does not decide its parent's size. */
export const awaitsParent = ({ parent }: Measured, side: Side): boolean =>
  parent !== undefined && (undecided.get(parent)?.includes(side) ?? false);

/** Calls `measure`, and calls it again with the size decided where a child waits for that size. */
export function measureForMatching(
  node: Measured,
  room: Constraints,
  measure: (room: Constraints) => Size,
): Size {
  const sides = SIDES.filter(
    (side) => room[side] === undefined && node.children.some((child) => matches(child, side)),
  );
  if (sides.length === 0) return measure(room);
  const measureAfresh = (given: Constraints): Size => {
    for (const child of node.children) if (sides.some((side) => matches(child, side))) child.forgetLayout();
    return measure(given);
  };
  undecided.set(node, sides);
  let first: Size;
  try {
    first = measureAfresh(room);
  } finally {
    undecided.delete(node);
  }
  const [width, height] = [Math.min(first.width, room.maxWidth), Math.min(first.height, room.maxHeight)];
  const second = measureAfresh({
    ...room,
    ...(sides.includes('width') && { width, maxWidth: width, percentWidth: width }),
    ...(sides.includes('height') && { height, maxHeight: height, percentHeight: height }),
  });
  return { ...second, ...Object.fromEntries(sides.map((side) => [side, first[side]])) };
}
