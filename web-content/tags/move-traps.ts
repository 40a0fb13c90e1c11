// Nothing announces a Web Animation, a `:hover` rule or an edited style sheet. But an IntersectionObserver
// whose root lies just inside an element sees any shift, growth or shrinking as a change of ratio.
import type { Rect } from '../../geometry/plane.js';
import { rectDistance } from './geometry.js';
import { viewportOf } from './measure.js';
import { quiet } from './quiet.js';

const RATIO_TOLERANCE = 0.0005;

interface Trap {
  readonly bounds: Rect;
  readonly viewport: Rect;
  observer?: IntersectionObserver;
}

function marginsWithin({ x, y, width, height }: Rect, viewport: Rect): string {
  const inset = Math.min(width, height) > 4 ? 1 : -1;
  const gaps = [y, viewport.width - x - width, viewport.height - y - height, x];
  return gaps.map((gap) => `${-Math.round(gap + inset)}px`).join(' ');
}

/** Calls back when an element at rest starts to move, at no cost while it does not. */
export class MoveTraps {
  private readonly traps = new Map<Element, Trap>();

  constructor(private readonly sprung: () => void) {}

  /** Traps these elements where they are now, and no others. */
  set(elements: ReadonlySet<Element>): void {
    for (const element of this.traps.keys()) if (!elements.has(element)) this.release(element);
    for (const element of elements) {
      const bounds = quiet(element).getBoundingClientRect();
      const viewport = viewportOf(quiet(element).ownerDocument);
      const old = this.traps.get(element);
      if (old && rectDistance(old.bounds, bounds) + rectDistance(old.viewport, viewport) === 0) continue;
      this.release(element);
      const trap = { bounds, viewport };
      this.traps.set(element, trap);
      this.arm(element, trap, undefined);
    }
  }

  release(element: Element): void {
    this.traps.get(element)?.observer?.disconnect();
    this.traps.delete(element);
  }

  /** The ratio at rest depends on what clips the element, so the first observer is there to learn it. */
  private arm(element: Element, trap: Trap, ratio: number | undefined): void {
    const near = ratio === undefined ? [] : [ratio - RATIO_TOLERANCE, ratio + RATIO_TOLERANCE];
    const check = (entries: IntersectionObserverEntry[]): void => {
      if (this.traps.get(element) !== trap) return;
      const { boundingClientRect, intersectionRatio } = entries.at(-1)!;
      const hasMoved = rectDistance(boundingClientRect, trap.bounds) > 0.1;
      if (ratio === undefined && !hasMoved) return this.arm(element, trap, intersectionRatio);
      if (Math.abs(intersectionRatio - (ratio ?? -1)) < RATIO_TOLERANCE) return;
      this.release(element);
      this.sprung();
    };
    trap.observer?.disconnect();
    trap.observer = new IntersectionObserver(check, {
      root: quiet(element).ownerDocument,
      rootMargin: marginsWithin(trap.bounds, trap.viewport),
      threshold: [0, ...near.filter((threshold) => threshold > 0 && threshold <= 1)],
    });
    trap.observer.observe(element);
  }
}
