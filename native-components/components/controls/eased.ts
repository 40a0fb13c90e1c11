import { Curve, toCurve } from '../../animation/curves.js';
import type { UINode } from '../../tree/ui-node.js';

/** A number that a node draws, and that glides to each new target. */
export class Eased {
  private target: number;
  private stop: (() => void) | undefined;

  constructor(
    private readonly node: UINode,
    public value = 0,
    private readonly effect: 'paint' | 'layout' = 'paint',
  ) {
    this.target = value;
  }

  jumpTo(target: number): void {
    this.stop?.();
    this.value = this.target = target;
    this.node.invalidate(this.effect);
  }

  /** Out of sight it jumps, so that no stale value shows when the node comes back. */
  glideTo(target: number, ms = 200): void {
    if (target === this.target) return;
    if (!this.node.shown || !this.node.scene?.visible) return this.jumpTo(target);
    const [from, curve] = [this.value, toCurve(Curve.FastOutSlowIn)];
    this.stop?.();
    this.target = target;
    this.stop = this.node.animate((elapsed) => {
      this.value = elapsed < ms ? from + (target - from) * curve.interpolate(elapsed / ms) : target;
      this.node.invalidate(this.effect);
      return elapsed < ms;
    });
  }
}
