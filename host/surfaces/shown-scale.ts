import { clamp } from '../../geometry/plane.js';
import type { Scene } from '../../native-components/tree/scene.js';

/** Beyond these a surface is stretched, which bounds its memory. */
const [SMALLEST, LARGEST] = [0.1, 4];
/** In ms. Text is drawn again at each new scale, which is too slow to do in every frame of a transition. */
const SETTLE = 150;

/** How many CSS px of the browser's window one vp of a scene covers. Its view draws at that scale, to stay sharp. */
export class ShownScale {
  private drawnAt: number | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly stopFollowing: () => void;

  /** `ofScreen` gives the scale of the app's own box. `stale` asks for the view to be presented again. */
  constructor(
    private readonly scene: Scene,
    private readonly ofScreen: () => number,
    private readonly stale: () => void,
  ) {
    this.stopFollowing = scene.moved.subscribe(() => this.check());
  }

  /** The scale to draw at. */
  get value(): number {
    return (this.drawnAt ??= this.measure());
  }

  /** Whether each pixel of a drawing at `value` lands on one pixel of the screen. */
  get isExact(): boolean {
    const { a, b, c, d } = this.scene.toWindow;
    const isNear = (side: number): boolean => this.isSame(side * this.ofScreen(), this.value);
    return b === 0 && c === 0 && isNear(a) && isNear(d);
  }

  /** Call it when the scale may have changed. */
  check(): void {
    if (this.drawnAt === undefined) return;
    const wasWaiting = this.timer !== undefined;
    clearTimeout(this.timer);
    this.timer = undefined;
    const isCurrent = this.measure() === this.drawnAt;
    // The view stops pinning its pixels while it waits, and pins them again after.
    if (isCurrent === wasWaiting) this.stale();
    if (isCurrent) return;
    this.timer = setTimeout(() => {
      this.timer = this.drawnAt = undefined;
      this.stale();
    }, SETTLE);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.stopFollowing();
  }

  private measure(): number {
    const { a, b, c, d } = this.scene.toWindow;
    const own = Math.max(Math.hypot(a, b), Math.hypot(c, d));
    const scale = clamp(this.ofScreen() * (this.isSame(own, 1) ? 1 : own), SMALLEST, LARGEST);
    return this.drawnAt !== undefined && Math.abs(scale - this.drawnAt) < 1e-4 ? this.drawnAt : scale;
  }

  /** A tag's size is reported in whole pixels, so a scene that is sized to it can be out by less than one. */
  private isSame(one: number, other: number): boolean {
    const { width, height } = this.scene.size;
    return Math.abs(one - other) * Math.min(width, height) < 1;
  }
}
