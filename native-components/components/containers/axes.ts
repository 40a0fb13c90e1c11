import { Axis } from '../../base/alignment.js';
import type { Constraints } from '../../base/constraints.js';
import type { Point, Rect, Size } from '../../../geometry/plane.js';

/** One axis of `Constraints`. */
export interface AxisRoom {
  readonly most: number;
  readonly whole: number;
  readonly exact?: number | undefined;
}

/** Lets layout be written once, along the way that content moves and across it. */
export class Axes {
  constructor(readonly vertical: boolean) {}

  along({ x, y }: Point): number {
    return this.vertical ? y : x;
  }

  across({ x, y }: Point): number {
    return this.vertical ? x : y;
  }

  length({ width, height }: Size): number {
    return this.vertical ? height : width;
  }

  breadth({ width, height }: Size): number {
    return this.vertical ? width : height;
  }

  point(along: number, across = 0): Point {
    return this.vertical ? { x: across, y: along } : { x: along, y: across };
  }

  size(length: number, breadth: number): Size {
    return this.vertical ? { width: breadth, height: length } : { width: length, height: breadth };
  }

  rect(along: number, across: number, length: number, breadth: number): Rect {
    return { ...this.point(along, across), ...this.size(length, breadth) };
  }

  split(room: Constraints): [along: AxisRoom, across: AxisRoom] {
    const wide = { most: room.maxWidth, whole: room.percentWidth, exact: room.width };
    const high = { most: room.maxHeight, whole: room.percentHeight, exact: room.height };
    return this.vertical ? [high, wide] : [wide, high];
  }

  join(along: AxisRoom, across: AxisRoom): Constraints {
    const [wide, high] = this.vertical ? [across, along] : [along, across];
    return {
      maxWidth: wide.most,
      maxHeight: high.most,
      percentWidth: wide.whole,
      percentHeight: high.whole,
      width: wide.exact,
      height: high.exact,
    };
  }
}

export const VERTICAL = /* @__PURE__ */ new Axes(true);
export const HORIZONTAL = /* @__PURE__ */ new Axes(false);

export const axesOf = (axis: Axis | undefined): Axes => (axis === Axis.Horizontal ? HORIZONTAL : VERTICAL);
export const upTo = (most: number): AxisRoom => ({ most, whole: most });
export const exactly = (exact: number): AxisRoom => ({ most: exact, whole: exact, exact });
