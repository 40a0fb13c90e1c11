import {
  inflate,
  type Insets,
  intersect,
  type Matrix,
  multiply,
  ORIGIN,
  type Rect,
  scaling,
  transformRect,
} from '../../../geometry/plane.js';
import type { UINode } from '../../tree/ui-node.js';
import type { Placement } from '../placement.js';
import { borrow, copy, giveBack, type Sheet2D, withSettings } from '../scratch.js';
import { type Frost, toCssFilter } from './filters.js';

/** A Gaussian is as good as nothing this many deviations away. */
export const BLUR_REACH = 3;

/** A node's box among a surface's pixels. */
export class Region {
  readonly toPixels: Matrix;
  /** Pixels per vp of the node. */
  readonly scale: number;
  /** The whole pixels within the box's bounds. */
  readonly bounds: Rect;

  constructor(
    readonly node: UINode,
    readonly placement: Placement,
    readonly resolution: number,
  ) {
    this.toPixels = multiply(scaling(resolution), placement.toScene);
    const { a, b, c, d } = this.toPixels;
    this.scale = Math.sqrt(Math.abs(a * d - b * c));
    const { x, y, width, height } = transformRect(this.toPixels, { ...ORIGIN, ...placement.size });
    const [left, top] = [Math.round(x), Math.round(y)];
    this.bounds = {
      x: left,
      y: top,
      width: Math.round(x + width) - left,
      height: Math.round(y + height) - top,
    };
  }

  /** The box with its corners. */
  get outline(): Path2D {
    const path = new Path2D();
    path.roundRect(0, 0, this.placement.size.width, this.placement.size.height, [...this.node.radii]);
    return this.placed(path);
  }

  /** `path` is in the node's vp. */
  placed(path: Path2D): Path2D {
    const placed = new Path2D();
    placed.addPath(path, this.toPixels);
    return placed;
  }

  /** Keeps later drawing within what the node's ancestors leave of the scene. */
  clipToAncestors({ context }: Sheet2D): void {
    const { clip, clipRadii } = this.placement;
    const { x, y, width, height } = transformRect(scaling(this.resolution), clip!);
    const path = new Path2D();
    path.roundRect(
      x,
      y,
      width,
      height,
      clipRadii.map((radius) => radius * this.resolution),
    );
    context.clip(path);
  }

  /** The pixels of `sheet` in the box that can be trusted: beyond the ancestors' clip, the node drew nothing. */
  seenIn(sheet: Sheet2D): Rect {
    const { x, y, width, height } = transformRect(scaling(this.resolution), this.placement.clip!);
    const clip = { x: Math.round(x), y: Math.round(y), width: Math.round(width), height: Math.round(height) };
    return intersect(intersect(sheet.area, this.bounds), clip);
  }

  /** Puts what `draw` draws in place of what `sheet` has in the box. With less `opacity`, the two are mixed. */
  replace(sheet: Sheet2D, opacity: number, draw: (result: Sheet2D) => void): void {
    const [result, { outline }] = [borrow(this.seenIn(sheet)), this];
    draw(result);
    withSettings(result, { globalCompositeOperation: 'destination-in' }, () => result.context.fill(outline));
    withSettings(sheet, { globalAlpha: opacity, globalCompositeOperation: 'destination-out' }, () => {
      this.clipToAncestors(sheet);
      sheet.context.fill(outline);
      sheet.context.globalCompositeOperation = 'lighter';
      copy(sheet, result);
    });
    giveBack(result);
  }

  /** Draws the box of `source` on `target`, blurred. The edge pixels are repeated, so that the edges do not fade. */
  frost(target: Sheet2D, source: Sheet2D, frost: Frost): void {
    const seen = this.seenIn(source);
    const padded = borrow(inflate(seen, Math.ceil(BLUR_REACH * frost.sigma * this.scale)));
    stretchEdges(padded, source, seen, seen, padded.area);
    withSettings(target, { filter: toCssFilter(frost, this.scale) || 'none' }, () => copy(target, padded));
    giveBack(padded);
  }
}

export function grown({ x, y, width, height }: Rect, { top, right, bottom, left }: Insets): Rect {
  return { x: x - left, y: y - top, width: width + left + right, height: height + top + bottom };
}

/** Draws `part` of `source` over `inner`, and its outermost pixels from there to the edges of `outer`. */
export function stretchEdges(target: Sheet2D, source: Sheet2D, part: Rect, inner: Rect, outer: Rect): void {
  const thirds = (
    start: 'x' | 'y',
    side: 'width' | 'height',
  ): (readonly [number, number, number, number])[] => {
    const innerEnd = inner[start] + inner[side];
    return [
      [part[start], 1, outer[start], inner[start] - outer[start]],
      [part[start], part[side], inner[start], inner[side]],
      [part[start] + part[side] - 1, 1, innerEnd, outer[start] + outer[side] - innerEnd],
    ];
  };
  withSettings(target, { imageSmoothingEnabled: false }, () => {
    for (const [x, width, toX, toWidth] of thirds('x', 'width'))
      for (const [y, height, toY, toHeight] of thirds('y', 'height'))
        if (toWidth > 0 && toHeight > 0)
          copy(target, source, { x, y, width, height }, { x: toX, y: toY, width: toWidth, height: toHeight });
  });
}

/** Draws `part` of `source` on `target`, after `change` has had its RGBA bytes. */
export function remap(
  target: Sheet2D,
  source: Sheet2D,
  part: Rect,
  change: (bytes: Uint8ClampedArray) => void,
): void {
  if (part.width === 0 || part.height === 0) return;
  const image = source.context.getImageData(
    part.x - source.area.x,
    part.y - source.area.y,
    part.width,
    part.height,
  );
  change(image.data);
  target.context.putImageData(image, part.x - target.area.x, part.y - target.area.y);
}
