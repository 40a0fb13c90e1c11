import { VelocityTracker } from '../../../../native-components/gestures/velocity-tracker.js';
import { type Axis, scrollBox, nearestScroller } from './scroll-chain.js';
import { SnapDrag } from './snap-drag.js';

/** A fling loses all but 1/e of its speed in this many ms, which is close to Chromium's curve. */
const DECAY = 325;
/** In CSS px a second. */
const SLOWEST_FLING = 50;
const FASTEST_FLING = 8000;

/** One page has one fling, and it outlives the surface that it carries out of view. */
const flings = /* @__PURE__ */ new WeakMap<Window, () => void>();

export function stopFling(pageWindow: Window): void {
  flings.get(pageWindow)?.();
}

/**
 * One finger's scroll of the page from an overlay surface. That lies outside the page, so the browser has
 * nothing to chain the scroll to. It keeps to one axis and one box, and ends in a fling.
 */
export class ScriptedScroll {
  private readonly velocity = new VelocityTracker();
  private box: Element | undefined;
  private snap: SnapDrag | undefined;
  /** Scroll offsets snap to pixels, so small steps are saved up. */
  private owed = 0;

  /** Positions are the finger's, along `axis`, in the page's CSS px. */
  constructor(
    private readonly tag: Element,
    private readonly pageWindow: Window,
    readonly axis: Axis,
    private position: number,
  ) {}

  moveTo(position: number, time: number): void {
    this.velocity.add({ x: position, y: 0 }, time);
    this.scroll(this.position - position);
    this.position = position;
  }

  /** With no time, the drag was cut short and does not fling. */
  release(time?: number): void {
    const start = time === undefined ? 0 : -this.velocity.velocityAt(time).x;
    let speed = Math.sign(start) * Math.min(Math.abs(start), FASTEST_FLING);
    if (!this.box || (!this.snap && Math.abs(speed) < SLOWEST_FLING)) return;
    stopFling(this.pageWindow);
    const ended = new AbortController();
    flings.set(this.pageWindow, () => ended.abort());
    for (const type of ['pointerdown', 'wheel', 'pagehide']) {
      this.pageWindow.addEventListener(type, () => ended.abort(), {
        capture: true,
        passive: true,
        signal: ended.signal,
      });
    }
    if (this.snap) return this.snap.release((speed * DECAY) / 1000, ended.signal);
    let last = performance.now();
    const step = (): void => {
      if (ended.signal.aborted) return;
      const now = performance.now();
      const kept = Math.exp((last - now) / DECAY);
      const moving = this.scroll((speed * (1 - kept) * DECAY) / 1000);
      [last, speed] = [now, speed * kept];
      if (moving && Math.abs(speed) >= SLOWEST_FLING) this.pageWindow.requestAnimationFrame(step);
      else ended.abort();
    };
    this.pageWindow.requestAnimationFrame(step);
  }

  /** Returns false at the end of the box. */
  private scroll(distance: number): boolean {
    this.owed += distance;
    const whole = Math.trunc(this.owed);
    this.owed -= whole;
    if (whole === 0) return true;
    if (!this.box) {
      this.box = nearestScroller(this.tag, this.axis, whole, this.pageWindow);
      this.snap = this.box && SnapDrag.of(this.box, this.axis);
    }
    return this.box !== undefined && scrollBox(this.box, this.axis, whole);
  }
}
