// The maths of a tag's box. The DOM is read in measure.ts.
import {
  axisScales,
  boundsOf,
  type Matrix,
  multiply,
  type Point,
  type Rect,
  scaling,
  type Size,
  translation,
} from '../../geometry/plane.js';

/** A content box: its size before any transform, and the map from its inside to a viewport. All in CSS px. */
export interface TagGeometry extends Size {
  readonly matrix: Matrix;
}

/** What the browser tells of a box. */
export interface BoxFacts {
  readonly content: Size;
  readonly border: Size;
  /** Where the content box starts inside the border box. */
  readonly inset: Point;
  /** The CSS transforms of the element and its ancestors, without their translations. */
  readonly turn: Matrix;
  /** `getBoundingClientRect()`. */
  readonly bounds: Rect;
}

/** Computed lengths have six digits, and layout works in 64ths of a pixel. */
const NOISE = 0.04;

function correction(actual: number, expected: number): number {
  return expected === 0 || Math.abs(actual - expected) < NOISE ? 1 : actual / expected;
}

/**
 * The transforms give the direction of the box's axes; the bounds give its place and its true scale. So CSS
 * `zoom` and an SVG `viewBox` come out right without being read, and perspective nearly so.
 */
export function contentGeometry({ content, border, inset, turn, bounds }: BoxFacts): TagGeometry {
  const expected = boundsOf(turn, border);
  const fit = scaling(correction(bounds.width, expected.width), correction(bounds.height, expected.height));
  const fitted = multiply(fit, turn);
  const corner = boundsOf(fitted, border);
  const placed = multiply(translation(bounds.x - corner.x, bounds.y - corner.y), fitted);
  return { ...content, matrix: multiply(placed, translation(inset.x, inset.y)) };
}

/** The rectangle that ArkWeb reports: the mapped origin, and the size along the tag's own axes, in whole px. */
export function reportedRect({ width, height, matrix }: TagGeometry, pxPerCssPx: number): Rect {
  const scale = axisScales(matrix);
  // Adding zero turns -0 into 0.
  const px = (length: number): number => Math.round(length * pxPerCssPx) + 0;
  return { x: px(matrix.e), y: px(matrix.f), width: px(width * scale.x), height: px(height * scale.y) };
}

/** The greatest difference between two rectangles in any one of their four numbers. */
export function rectDistance(first: Rect, second: Rect): number {
  const sides = ['x', 'y', 'width', 'height'] as const;
  return Math.max(...sides.map((side) => Math.abs(first[side] - second[side])));
}

export function sameGeometry(first: TagGeometry, second: TagGeometry): boolean {
  const terms = ['a', 'b', 'c', 'd', 'e', 'f'] as const;
  return (
    first.width === second.width &&
    first.height === second.height &&
    terms.every((term) => Math.abs(first.matrix[term] - second.matrix[term]) < 1e-4)
  );
}
