import { clamp, type Point, type Rect, type Size } from '../../../geometry/plane.js';
import { Placement } from './options.js';

/** The side of its target that a popup is on. */
export type Side = 'Top' | 'Bottom' | 'Left' | 'Right';

export interface Beside {
  readonly target: Rect;
  /** It stays within this. */
  readonly bounds: Rect;
  readonly placement: Placement;
  readonly gap: number;
  /** Counts only on the side that was asked for. */
  readonly offset?: Point | undefined;
}

const FALLBACKS: Record<Side, Side[]> = {
  Top: ['Bottom', 'Right', 'Left'],
  Bottom: ['Top', 'Right', 'Left'],
  Left: ['Right', 'Bottom', 'Top'],
  Right: ['Left', 'Bottom', 'Top'],
};

export const isAboveOrBelow = (side: Side): boolean => side === 'Top' || side === 'Bottom';

export function placementOr(given: Placement | null | undefined, otherwise: Placement): Placement {
  return typeof given === 'number' && given in Placement ? given : otherwise;
}

/** The side, and how far along it the two are aligned: 0 at the start, 1 at the end. */
export function sideOf(placement: Placement): [side: Side, along: number] {
  const [side, end] = Placement[placement].split(/(?=[A-Z])/);
  return [side as Side, end === undefined ? 0.5 : end === 'Left' || end === 'Top' ? 0 : 1];
}

export function keepWithin(bounds: Rect, size: Size, { x, y }: Point): Point {
  return {
    x: clamp(x, bounds.x, bounds.x + bounds.width - size.width),
    y: clamp(y, bounds.y, bounds.y + bounds.height - size.height),
  };
}

/** Tries the side asked for, the opposite one, then the other two. With no `side`, none fits and it covers the target. */
export function placeBeside(
  size: Size,
  { target, bounds, placement, gap, offset }: Beside,
): Point & { side?: Side } {
  const [wanted, along] = sideOf(placement);
  const aligned = {
    x: target.x + (target.width - size.width) * along,
    y: target.y + (target.height - size.height) * along,
  };
  const corners: Record<Side, Point> = {
    Top: { ...aligned, y: target.y - gap - size.height },
    Bottom: { ...aligned, y: target.y + target.height + gap },
    Left: { ...aligned, x: target.x - gap - size.width },
    Right: { ...aligned, x: target.x + target.width + gap },
  };
  const side = [wanted, ...FALLBACKS[wanted]].find((tried) => {
    const [axis, corner] = [isAboveOrBelow(tried) ? 'y' : 'x', corners[tried]] as const;
    const moved = keepWithin(bounds, size, corner)[axis] - corner[axis];
    // Being pushed further from the target does no harm.
    return tried === 'Top' || tried === 'Left' ? moved <= 0 : moved >= 0;
  });
  const { x, y } = corners[side ?? wanted];
  const shift = side === wanted ? offset : undefined;
  return {
    ...keepWithin(bounds, size, { x: x + (shift?.x ?? 0), y: y + (shift?.y ?? 0) }),
    ...(side && { side }),
  };
}
