import type { Size } from '../../geometry/plane.js';

/** What a parent offers a child, in vp, margins included. A child's own `width` and `height` may exceed it. */
export interface Constraints {
  /** May be Infinity, along a scroller. */
  readonly maxWidth: number;
  readonly maxHeight: number;
  /** What 100% means. Always finite. */
  readonly percentWidth: number;
  readonly percentHeight: number;
  /** A size that is decided already. It overrides the child's own. */
  readonly width?: number | undefined;
  readonly height?: number | undefined;
}

/** Anything up to this size. */
export function within({ width, height }: Size): Constraints {
  return { maxWidth: width, maxHeight: height, percentWidth: width, percentHeight: height };
}

/** The same room, with nothing decided: what a container usually passes on. */
export function loosen({ maxWidth, maxHeight, percentWidth, percentHeight }: Constraints): Constraints {
  return { maxWidth, maxHeight, percentWidth, percentHeight };
}

/** All the room there is, for components that fill their parent. Along a scroller that is the scroller's size. */
export function biggest(room: Constraints): Size {
  return {
    width: Number.isFinite(room.maxWidth) ? room.maxWidth : room.percentWidth,
    height: Number.isFinite(room.maxHeight) ? room.maxHeight : room.percentHeight,
  };
}

export function sameConstraints(one: Constraints, other: Constraints): boolean {
  return (
    one.maxWidth === other.maxWidth &&
    one.maxHeight === other.maxHeight &&
    one.percentWidth === other.percentWidth &&
    one.percentHeight === other.percentHeight &&
    one.width === other.width &&
    one.height === other.height
  );
}
