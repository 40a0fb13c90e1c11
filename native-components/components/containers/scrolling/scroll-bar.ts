import { theme } from '../../../base/theme.js';
import { clamp, contains, type Point, type Rect } from '../../../../geometry/plane.js';
import type { Brush } from '../../../paint/brush.js';
import type { UINode } from '../../../tree/ui-node.js';
import { BarState, ScrollSource } from './scroll-options.js';
import type { Scrollable } from './scrollable.js';

/** In vp. */
const [WIDTH, ACTIVE_WIDTH, MARGIN, SHORTEST_THUMB, HOT_WIDTH] = [4, 8, 4, 48, 20];
/** In ms. */
const [LINGER_TIME, FADE_TIME] = [2000, 400];

export function thumbLengthOf({ viewport, range }: Scrollable, track: number): number {
  return Math.max(Math.min(SHORTEST_THUMB, track / 2), (track * viewport) / (viewport + range));
}

/** How far a bar in `BarState.Auto` shows: fully from `show`, and fading out a while after `fadeSoon`. */
export class BarFade {
  opacity = 0;
  private cancel: (() => void) | undefined;

  constructor(
    private readonly node: UINode,
    private readonly changed: () => void,
  ) {}

  show(): void {
    this.cancel?.();
    this.set(1);
  }

  fadeSoon(): void {
    this.cancel?.();
    if (this.opacity === 0) return;
    this.cancel = this.node.runtime.clock.after(LINGER_TIME, () => {
      this.cancel = this.node.animate((elapsed) => {
        this.set(Math.max(0, 1 - elapsed / FADE_TIME));
        return this.opacity > 0;
      });
    });
  }

  hide(): void {
    this.cancel?.();
    this.opacity = 0;
  }

  private set(opacity: number): void {
    if (opacity === this.opacity) return;
    this.opacity = opacity;
    this.changed();
  }
}

/** A scroller's bar: where its thumb is, when it shows, and what dragging it does. */
export class ScrollBar {
  private readonly fade: BarFade;
  private isActive = false;

  constructor(private readonly node: Scrollable) {
    this.fade = new BarFade(node, () => node.invalidate('paint'));
  }

  /** Shows an Auto bar until `fadeSoon`. */
  show(): void {
    this.fade.show();
  }

  fadeSoon(): void {
    if (this.state === BarState.Auto && !this.isActive) this.fade.fadeSoon();
  }

  hide(): void {
    this.fade.hide();
  }

  /** The mouse is at this point of the scroller, or has left it. */
  hover(point: Point | undefined): void {
    const isActive = point !== undefined && this.isUnder(point);
    if (isActive === this.isActive) return;
    this.isActive = isActive;
    this.node.invalidate('paint');
    if (isActive) this.show();
    else this.fadeSoon();
  }

  isUnder(point: Point): boolean {
    const { axes, size } = this.node;
    return (
      this.exists &&
      contains(axes.rect(0, axes.breadth(size) - HOT_WIDTH, axes.length(size), HOT_WIDTH), point)
    );
  }

  /** Gives the function that moves the thumb with the mouse. A press off the thumb takes it by the middle. */
  grab(press: Point): (point: Point) => void {
    const { node } = this;
    const { axes } = node;
    const into = axes.along(press) - axes.along(this.thumb(0));
    const length = axes.length(this.thumb(0));
    const grip = into >= 0 && into <= length ? into : length / 2;
    return (point) => {
      const { start, travel } = this.track;
      const fraction = clamp((axes.along(point) - grip - start) / travel, 0, 1);
      if (travel > 0) node.move(fraction * node.range - node.scrolled, ScrollSource.SCROLL_BAR);
    };
  }

  paint(brush: Brush): void {
    const { node } = this;
    const opacity = this.state === BarState.On ? 1 : this.fade.opacity;
    if (!this.exists || opacity === 0) return;
    const { x, y, width, height } = this.thumb(this.width);
    const { color, alpha } = node.color(node.settings.scrollBarColor, node.color(theme.fontTertiary));
    brush
      .shapes()
      .roundRect(x, y, width, height, this.width / 2)
      .fill({ color, alpha: alpha * opacity });
  }

  private get state(): BarState {
    return this.node.settings.scrollBar ?? BarState.Auto;
  }

  private get exists(): boolean {
    return this.state !== BarState.Off && this.node.range > 0 && this.width > 0;
  }

  private get width(): number {
    const given = this.node.vp(this.node.settings.scrollBarWidth) ?? -1;
    return given >= 0 ? given : this.isActive ? ACTIVE_WIDTH : WIDTH;
  }

  /** The track keeps clear of rounded corners. */
  private get track(): { start: number; travel: number; thumbLength: number } {
    const { axes, size, radii } = this.node;
    const start = Math.max(...radii) / 2;
    const length = axes.length(size) - 2 * start;
    const thumbLength = thumbLengthOf(this.node, length);
    return { start, travel: length - thumbLength, thumbLength };
  }

  private thumb(width: number): Rect {
    const { axes, size, scrolled, range } = this.node;
    const { start, travel, thumbLength } = this.track;
    return axes.rect(
      start + (travel * scrolled) / range,
      axes.breadth(size) - MARGIN - width,
      thumbLength,
      width,
    );
  }
}
