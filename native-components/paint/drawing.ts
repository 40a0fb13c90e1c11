import {
  inflate,
  overlap,
  union,
  intersect,
  type Matrix,
  type Rect,
  sameSize,
  type Size,
  transformRect,
} from '../../geometry/plane.js';
import { sameValue } from '../base/snapshot.js';
import { Brush } from './brush.js';
import type { UINode } from '../tree/ui-node.js';

/** The part of a scene, in vp, whose pixels are out of date. */
export class Damage {
  private area: Rect | undefined;

  add(rect: Rect | undefined): void {
    this.area = union(this.area, rect);
  }

  /** Takes in each of these that it touches, and so on: they can only be drawn whole. */
  spreadOver(wholes: readonly Rect[]): void {
    let apart = wholes;
    for (let before = Infinity; apart.length < before && this.area;) {
      before = apart.length;
      const near = inflate(this.area, 2);
      for (const whole of apart) if (overlap(near, whole)) this.add(whole);
      apart = apart.filter((whole) => !overlap(near, whole));
    }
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

  constructor(
    readonly node: UINode,
    private readonly damage: Damage,
  ) {}

  /** Paints again if `key`, the size or the resolution differs from last time. */
  refresh(key: unknown, size: Size, resolution: number, paint: (brush: Brush) => void): void {
    const { brush } = this;
    const isSame = sameValue(key, this.key) && sameSize(size, brush.size) && resolution === brush.resolution;
    // An equal key is kept too, so that the next comparison is one of identity.
    this.key = key;
    if (isSame) return;
    this.isRepainted = true;
    const isMeasured = this.node.emit('paint', () => {
      brush.record(size, resolution, () => this.node.emit('paint', paint, brush));
      this.localBounds = brush.measure();
      return true;
    });
    if (!isMeasured) this.withdraw();
  }

  /** Shows nothing until the next painting. For one that Pixi cannot draw. */
  withdraw(): void {
    this.brush.record(this.brush.size, this.brush.resolution, () => {});
    [this.localBounds, this.isRepainted] = [undefined, true];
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
