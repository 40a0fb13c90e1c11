import { PixelRoundCalcPolicy, RenderFit } from '../base/box-options.js';
import {
  clamp,
  type Matrix,
  multiply,
  ORIGIN,
  type Point,
  type Radii,
  type Rect,
  scaledAboutCenter,
  type Size,
  translation,
} from '../../geometry/plane.js';
import { visualTransform } from '../tree/node-transform.js';
import type { UINode } from '../tree/ui-node.js';
import { sameValue } from '../base/snapshot.js';

/** Where a node is drawn, in its scene's vp, snapped to pixels. */
export interface Placement {
  readonly toScene: Matrix;
  readonly size: Size;
  /** What its ancestors' clips leave of the scene; undefined while it is hidden. */
  readonly clip: Rect | undefined;
  /** The corners of the innermost of those clips. */
  readonly clipRadii: Radii;
  readonly opacity: number;
  /** How many DOM elements lie under it. */
  readonly layer: number;
}

/** Where a parent stands, as the sum of layout offsets: snapping from it keeps neighbours and parents edge to edge. */
export interface Origin {
  readonly origin: Point;
  readonly snappedOrigin: Point;
}

/** How a node stands in its parent. */
export interface Stance extends Origin {
  readonly local: Matrix;
  readonly size: Size;
  readonly alpha: number;
  readonly clipShape: [Rect, Radii] | undefined;
}

/** Arithmetic leaves a whole number of pixels a little to one side, which must not be rounded on. */
const NEARLY = 1e-4;

function snapTo(resolution: number, length: number, policy?: PixelRoundCalcPolicy): number {
  const pixels = length * resolution;
  if (policy === PixelRoundCalcPolicy.FORCE_CEIL) return Math.ceil(pixels - NEARLY) / resolution;
  if (policy === PixelRoundCalcPolicy.FORCE_FLOOR) return Math.floor(pixels + NEARLY) / resolution;
  return Math.round(pixels) / resolution;
}

/** `size` is the node's, snapped. Corners that lie further in are less round. */
function clipShapeOf(node: UINode, size: Size, resolution: number): [Rect, Radii] {
  const area = node.clipArea;
  const [x, y] = [snapTo(resolution, area.x), snapTo(resolution, area.y)];
  const shortfall = (side: keyof Size): number => snapTo(resolution, node.size[side] - area[side]);
  const [width, height] = [size.width - shortfall('width'), size.height - shortfall('height')];
  const radii = node.radii.map((radius) => Math.max(0, radius - Math.max(x, y)));
  return [{ x, y, width, height }, radii as unknown as Radii];
}

export function stanceOf(node: UINode, above: Origin, resolution: number): Stance {
  const { pixelRound: policy, opacity } = node.values;
  const origin = { x: above.origin.x + node.offset.x, y: above.origin.y + node.offset.y };
  const [x, y] = [snapTo(resolution, origin.x, policy?.start), snapTo(resolution, origin.y, policy?.top)];
  const size = {
    width: snapTo(resolution, Math.max(0, snapTo(resolution, origin.x + node.size.width, policy?.end) - x)),
    height: snapTo(
      resolution,
      Math.max(0, snapTo(resolution, origin.y + node.size.height, policy?.bottom) - y),
    ),
  };
  const shift = node.parent?.childShift ?? ORIGIN;
  let local = translation(
    x - above.snappedOrigin.x + snapTo(resolution, shift.x),
    y - above.snappedOrigin.y + snapTo(resolution, shift.y),
  );
  let alpha = clamp(node.vp(opacity, 1) ?? 1, 0, 1);
  if (node.motions)
    for (const motionNow of node.motions.values()) {
      const motion = motionNow();
      if (motion.matrix) local = multiply(local, motion.matrix);
      alpha *= clamp(motion.opacity ?? 1, 0, 1);
    }
  local = multiply(local, visualTransform(node));
  if (node.outerTransform) local = multiply(node.outerTransform, local);
  const { scale = 1 } = node.adornment;
  if (scale !== 1) local = multiply(local, scaledAboutCenter(size, scale));
  const clipShape = node.clips ? clipShapeOf(node, size, resolution) : undefined;
  return { origin, snappedOrigin: { x, y }, local, size, alpha, clipShape };
}

/** Whether a node that has gone from one to the other needs no drawing for it. A new size is seen by its drawings. */
export function looksTheSame({ local, alpha, clipShape }: Stance, before: Stance | undefined): boolean {
  if (alpha !== before?.alpha) return false;
  const { a, b, c, d, e, f } = before.local;
  const isInPlace =
    local.e === e && local.f === f && local.a === a && local.b === b && local.c === c && local.d === d;
  return isInPlace && sameValue(clipShape, before.clipShape);
}

/** Where each `RenderFit` puts the content: halves of the spare room across, then down. */
const ANCHORS = [
  '11',
  '10',
  '12',
  '01',
  '21',
  '00',
  '20',
  '02',
  '22',
  '00',
  '11',
  '00',
  '22',
  '11',
  '00',
  '22',
];

/** Puts content that was laid out for one size in a box of another. */
export function fitContent(fit: RenderFit, content: Size, box: Size): Matrix {
  const ratios = [box.width / content.width || 0, box.height / content.height || 0] as const;
  const even =
    fit >= RenderFit.RESIZE_COVER
      ? Math.max(...ratios)
      : fit > RenderFit.RESIZE_FILL
        ? Math.min(...ratios)
        : 1;
  const [a, d] = fit === RenderFit.RESIZE_FILL ? ratios : [even, even];
  const [across = 0, down = 0] = Array.from(ANCHORS[fit] ?? '', (halves) => Number(halves) / 2);
  return {
    a,
    b: 0,
    c: 0,
    d,
    e: (box.width - a * content.width) * across,
    f: (box.height - d * content.height) * down,
  };
}
