import { clamp } from '../../../../geometry/plane.js';
import { unwrap } from '../../../base/resource.js';
import { Curve, type ICurve, toCurve } from '../../../animation/curves.js';
import { distributeWithPartners, edgeOwner, type Nestable, nestOf, partnersOf } from './nested-scroll.js';
import { ScrollSource, stateFor } from './scroll-options.js';

const DEFAULT_FRICTION = 0.75;
/** A fling slows by e in 1 / (friction × this) seconds. */
const FRICTION_SCALE = 4.2;
/** In vp a second. */
const [SLOWEST_FLING, FASTEST_FLING, FASTEST_BOUNCE, SLOWEST_CAPTURE] = [20, 9000, 3000, 200];
/** In ms. */
const GLIDE_TIME = 400;

export interface Glide {
  /** Read on each frame, since a lazy list learns where things are on the way. */
  readonly target: () => number;
  readonly source: ScrollSource;
  readonly duration?: number | undefined;
  readonly curve?: ICurve | undefined;
  readonly arrived?: () => void;
}

/** Moves a scroller over time: under a finger, in a fling, or towards a target. One motion runs at a time. */
export class ScrollMotion {
  private stopTicking: (() => void) | undefined;
  private speed = 0;

  constructor(private readonly node: Nestable) {}

  /** Whether a press is meant to stop it, and not for what it happens to land on. */
  get isFast(): boolean {
    return this.speed > SLOWEST_CAPTURE;
  }

  /** Ends the motion and leaves everything where it is, a stretched edge included. */
  hold(): void {
    this.stopTicking?.();
    this.speed = 0;
    for (const scroller of nestOf(this.node)) scroller.edge.hold();
  }

  stop(): void {
    this.hold();
    for (const scroller of nestOf(this.node)) scroller.edge.reset();
    this.finish();
  }

  drag(delta: number): void {
    const wanted = this.offer(delta, ScrollSource.DRAG);
    const left = distributeWithPartners(
      this.node,
      this.stretched?.edge.unwind(wanted) ?? wanted,
      ScrollSource.DRAG,
    );
    if (left !== 0) edgeOwner(this.node, left)?.edge.pull(left);
  }

  /** For the wheel and keys. False if nothing could move that way. */
  nudge(delta: number): boolean {
    const wanted = this.offer(delta, ScrollSource.OTHER_USER_INPUT);
    return (
      wanted !== delta || distributeWithPartners(this.node, wanted, ScrollSource.OTHER_USER_INPUT) !== delta
    );
  }

  /** Lets go at `given` vp a second: springs back, snaps or coasts. */
  release(given: number): void {
    this.hold();
    const { node, stretched } = this;
    for (const partner of partnersOf(node)) partner.release();
    if (stretched) return stretched.edge.release(0, () => this.finish());
    const { flingSpeedLimit = 0 } = node.settings;
    const friction = Number(unwrap(node.settings.friction));
    const limit = flingSpeedLimit > 0 ? flingSpeedLimit : FASTEST_FLING;
    const velocity = clamp(given, -limit, limit);
    const decay = (friction > 0 ? friction : DEFAULT_FRICTION) * FRICTION_SCALE;
    const snapped = node.snapTarget?.(node.scrolled + velocity / decay);
    if (snapped) this.snap(snapped);
    else if (Math.abs(velocity) > SLOWEST_FLING) this.coast(velocity, decay);
    else this.finish();
  }

  glide({ target, source, duration = GLIDE_TIME, curve = toCurve(Curve.Friction), arrived }: Glide): void {
    this.hold();
    const { node } = this;
    const time = curve.settlingTime ?? duration;
    let done = 0;
    node.edge.reset();
    this.stopTicking = node.animate((elapsed, step) => {
      const progress = elapsed < time ? curve.interpolate(elapsed / time) : 1;
      const share = done === 1 ? 1 : (progress - done) / (1 - done);
      const delta = (clamp(target(), 0, node.range) - node.scrolled) * share;
      [done, this.speed] = [progress, step > 0 ? Math.abs(delta / step) * 1000 : 0];
      node.move(delta, source);
      if (elapsed < time) return true;
      arrived?.();
      this.finish();
      return false;
    });
  }

  private get stretched(): Nestable | undefined {
    return nestOf(this.node).find(({ edge }) => edge.amount !== 0);
  }

  private snap(target: () => number): void {
    const { node } = this;
    if (Math.abs(clamp(target(), 0, node.range) - node.scrolled) < 0.01) return this.finish();
    this.glide({ target, source: ScrollSource.FLING });
  }

  private coast(initial: number, decay: number): void {
    const { node } = this;
    let velocity = initial;
    this.speed = Math.abs(velocity);
    this.stopTicking = node.animate((_elapsed, step) => {
      const slower = velocity * Math.exp((-decay * step) / 1000);
      const delta = this.offer((velocity - slower) / decay, ScrollSource.FLING);
      [velocity, this.speed] = [slower, Math.abs(slower)];
      const left = distributeWithPartners(node, delta, ScrollSource.FLING);
      if (left === 0 && Math.abs(velocity) > SLOWEST_FLING) return true;
      const owner = left === 0 ? undefined : edgeOwner(node, left);
      this.speed = 0;
      if (owner) owner.edge.release(clamp(velocity, -FASTEST_BOUNCE, FASTEST_BOUNCE), () => this.finish());
      else this.finish();
      return false;
    });
  }

  private offer(delta: number, source: ScrollSource): number {
    if (delta === 0) return 0;
    const { node } = this;
    const answer = node.emit('onScrollFrameBegin', node.settings.onScrollFrameBegin, delta, stateFor(source));
    return Number.isFinite(answer?.offsetRemain) ? answer!.offsetRemain : delta;
  }

  private finish(): void {
    this.speed = 0;
    for (const scroller of nestOf(this.node)) scroller.rest();
    for (const partner of partnersOf(this.node)) partner.release();
  }
}
