import { type Axis, offsetOf, scrollBox } from './scroll-chain.js';

/** In ms. */
const GLIDE = 250;

/** Lets a finger drag a box that has scroll snapping, which would snap after each step of a script. */
export class SnapDrag {
  private suspension: Animation;

  /** Undefined for a box that does not snap. */
  static of(box: Element, axis: Axis): SnapDrag | undefined {
    return getComputedStyle(box).scrollSnapType === 'none' ? undefined : new SnapDrag(box, axis);
  }

  private constructor(
    private readonly box: Element,
    private readonly axis: Axis,
  ) {
    this.suspension = this.suspend();
  }

  /** Glides to where the box snaps after `coast` more px. A fling turns one page at most, as in the browser. */
  release(coast: number, signal: AbortSignal): void {
    const { box, axis } = this;
    const scrollTo = (offset: number): unknown => scrollBox(box, axis, offset - offsetOf(box, axis));
    const from = offsetOf(box, axis);
    const reach = (axis === 'x' ? box.clientWidth : box.clientHeight) / 2;
    // Only the browser knows the snap points, so it is asked by a scroll that is undone before any painting.
    this.suspension.cancel();
    box.scrollTo({
      [axis === 'x' ? 'left' : 'top']: from + Math.max(-reach, Math.min(reach, coast)),
      behavior: 'instant',
    });
    const to = offsetOf(box, axis);
    this.suspension = this.suspend();
    scrollTo(from);
    const start = performance.now();
    const step = (): void => {
      const progress = signal.aborted ? 1 : Math.min(1, (performance.now() - start) / GLIDE);
      scrollTo(from + (to - from) * (1 - (1 - progress) ** 3));
      if (progress < 1) return void requestAnimationFrame(step);
      this.suspension.cancel();
      box.scrollTo({ [axis === 'x' ? 'left' : 'top']: to, behavior: 'instant' });
    };
    requestAnimationFrame(step);
  }

  /** An animation changes no markup. */
  private suspend(): Animation {
    return Element.prototype.animate.call(
      this.box,
      { scrollSnapType: ['none', 'none'] },
      { duration: 1, fill: 'both' },
    );
  }
}
