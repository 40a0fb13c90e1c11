import { intersect, type Matrix, type Rect, sameSize, type Size, transformRect } from '../base/geometry.js';
import { sameValue } from '../base/snapshot.js';
import { Brush } from './brush.js';

/** The part of a scene, in vp, whose pixels are out of date. */
export class Damage {
  private area: Rect | undefined;

  add(rect: Rect | undefined): void {
    if (!rect) return;
    const { x, y, width, height } = this.area ?? rect;
    const [left, top] = [Math.min(x, rect.x), Math.min(y, rect.y)];
    const [right, bottom] = [
      Math.max(x + width, rect.x + rect.width),
      Math.max(y + height, rect.y + rect.height),
    ];
    this.area = { x: left, y: top, width: right - left, height: bottom - top };
  }

  take(): Rect | undefined {
    const { area } = this;
    this.area = undefined;
    return area;
  }
}

/** One phase of a node (its background, its content, its edges), with where it last showed. */
export class Drawing {
  readonly brush = new Brush();
  /** How many DOM elements lie under it. */
  layer = 0;
  /** In the scene; undefined while nothing of it shows. */
  shownAt: Rect | undefined;
  private key: unknown;
  private localBounds: Rect | undefined;
  private isRepainted = false;

  constructor(private readonly damage: Damage) {}

  /** Paints again if `key`, the size or the resolution differs from last time. */
  refresh(key: unknown, size: Size, resolution: number, paint: (brush: Brush) => void): void {
    const { brush } = this;
    if (sameValue(key, this.key) && sameSize(size, brush.size) && resolution === brush.resolution) return;
    this.key = key;
    this.isRepainted = true;
    brush.record(size, resolution, () => paint(brush));
    const bounds = brush.container.children.length > 0 ? brush.container.getLocalBounds() : undefined;
    this.localBounds = bounds && { x: bounds.x, y: bounds.y, width: bounds.width, height: bounds.height };
  }

  /** Records where it is now, and the damage that does. With no `clip` it is hidden. */
  place(toScene: Matrix, clip: Rect | undefined, layer: number, moved: boolean): void {
    if (!moved && !this.isRepainted && layer === this.layer) return;
    const area = clip && this.localBounds && intersect(clip, transformRect(toScene, this.localBounds));
    this.damage.add(this.shownAt);
    this.shownAt = area && area.width > 0 && area.height > 0 ? area : undefined;
    this.damage.add(this.shownAt);
    this.brush.container.visible = this.shownAt !== undefined;
    [this.layer, this.isRepainted] = [layer, false];
  }

  dispose(): void {
    this.damage.add(this.shownAt);
    this.brush.dispose();
  }
}
