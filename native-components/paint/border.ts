import { type ResourceColor, type Rgba, toCssColor } from '../base/color.js';
import { deflate, type Insets, type Radii, type Rect } from '../../geometry/plane.js';
import { sameValue } from '../base/snapshot.js';
import { perEdge, toInsets } from '../tree/box-layout.js';
import type { UINode } from '../tree/ui-node.js';
import { BorderStyle } from './appearance.js';
import type { Brush } from './brush.js';
import { grow, roundedRect } from './rounded-rect.js';
import { cornerRadii } from '../tree/node-transform.js';

interface Side {
  readonly width: number;
  readonly color: Rgba;
  readonly style: BorderStyle;
}

const SIDES = ['top', 'right', 'bottom', 'left'] as const;
const BLACK = { color: 0, alpha: 1 };

function cornersOf({ x, y, width, height }: Rect): [number, number][] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

function drawSide(
  context: CanvasRenderingContext2D,
  side: Side,
  outer: Rect,
  inner: Rect,
  radii: Radii,
): void {
  context.beginPath();
  context.fillStyle = context.strokeStyle = toCssColor(side.color);
  if (side.style === BorderStyle.Solid) {
    context.roundRect(0, 0, outer.width, outer.height, [...radii]);
    const [across, down] = [outer.width - inner.width - inner.x, outer.height - inner.height - inner.y];
    const insets = [
      [inner.x, inner.y],
      [across, inner.y],
      [across, down],
      [inner.x, down],
    ] as const;
    const innerRadii = insets.map(([x, y], corner) => ({
      x: Math.max(0, radii[corner]! - x),
      y: Math.max(0, radii[corner]! - y),
    }));
    context.roundRect(inner.x, inner.y, inner.width, inner.height, innerRadii);
    return context.fill('evenodd');
  }
  const [middle, middleRadii] = grow(outer, radii, -side.width / 2);
  const dotted = side.style === BorderStyle.Dotted;
  Object.assign(context, { lineWidth: side.width, lineCap: dotted ? 'round' : 'butt' });
  context.setLineDash(dotted ? [0, 2 * side.width] : [3 * side.width, 3 * side.width]);
  context.roundRect(middle.x, middle.y, middle.width, middle.height, [...middleRadii]);
  context.stroke();
}

/** Each side is drawn within its own mitred wedge, which reaches in far enough to take in a rounded corner. */
function drawSides(
  context: CanvasRenderingContext2D,
  sides: readonly Side[],
  outer: Rect,
  radii: Radii,
): void {
  const [top, right, bottom, left] = sides.map(({ width }) => width) as [number, number, number, number];
  const widths = (times: number): Insets => ({
    top: top * times,
    right: right * times,
    bottom: bottom * times,
    left: left * times,
  });
  const inner = deflate(outer, widths(1));
  if (sides.every((side) => sameValue(side, sides[0])))
    return drawSide(context, sides[0]!, outer, inner, radii);
  const reach = Math.min(outer.width / (left + right), outer.height / (top + bottom));
  const [outside, inside] = [cornersOf(outer), cornersOf(deflate(outer, widths(reach)))];
  for (const [index, side] of sides.entries()) {
    if (side.width === 0) continue;
    const next = (index + 1) % 4;
    context.save();
    context.beginPath();
    for (const corner of [outside[index]!, outside[next]!, inside[next]!, inside[index]!])
      context.lineTo(...corner);
    context.clip();
    drawSide(context, side, outer, inner, radii);
    context.restore();
  }
}

function paintBorder(brush: Brush, node: UINode): void {
  const [colors, styles] = [
    perEdge<ResourceColor>(node.values.borderColor),
    perEdge<BorderStyle>(node.values.borderStyle),
  ];
  const sides = SIDES.map((name): Side => {
    const width = node.box.border[name];
    return {
      width: width > 0 ? Math.max(brush.snap(width), 1 / brush.resolution) : 0,
      color: node.color(colors[name], BLACK),
      style: styles[name] ?? BorderStyle.Solid,
    };
  });
  if (sides.every(({ width, color }) => width === 0 || color.alpha === 0)) return;
  const { radii } = node;
  const { width, color, style } = sides[0]!;
  if (
    style === BorderStyle.Solid &&
    radii.every((radius) => radius === 0) &&
    sides.every((side) => sameValue(side, sides[0]))
  ) {
    roundedRect(brush.shapes(), ...grow(brush.bounds, radii, -width / 2)).stroke({ ...color, width });
  } else
    brush.raster([sides, radii], brush.bounds, (context) => drawSides(context, sides, brush.bounds, radii));
}

/** A border outside the box, which takes no room. */
function paintOutline(brush: Brush, node: UINode): void {
  const { outlineWidth, outlineColor, outlineStyle, outlineRadius } = node.values;
  const widths = toInsets(node, outlineWidth, 0, 0);
  const [colors, styles] = [perEdge<ResourceColor>(outlineColor), perEdge<number>(outlineStyle)];
  const sides = SIDES.map((name): Side => ({
    width: brush.snap(widths[name]),
    color: node.color(colors[name], BLACK),
    style: styles[name] ?? BorderStyle.Solid,
  }));
  const [top, right, bottom, left] = sides.map(({ width }) => width) as [number, number, number, number];
  if (top + right + bottom + left === 0) return;
  const size = { width: brush.size.width + left + right, height: brush.size.height + top + bottom };
  const radii = cornerRadii(node, outlineRadius, size);
  brush.raster([sides, radii], { x: -left, y: -top, ...size }, (context) => {
    context.translate(-left, -top);
    drawSides(context, sides, { x: 0, y: 0, ...size }, radii);
  });
}

/** What `paintEdges` depends on besides the size, or undefined where it draws nothing. */
export function edgesKey({ values, box, adornment: { tint, ring } }: UINode): unknown {
  if ((values.borderWidth ?? values.outlineWidth ?? tint ?? ring) === undefined) return undefined;
  const { borderColor, borderStyle, borderRadius, outlineWidth, outlineColor, outlineStyle, outlineRadius } =
    values;
  const outline = outlineWidth && [outlineWidth, outlineColor, outlineStyle, outlineRadius];
  return [box.border, borderColor, borderStyle, borderRadius, outline, tint, ring];
}

/** Draws what lies over a node and outside its clip: the border, the outline, the hover tint and the focus box. */
export function paintEdges(brush: Brush, node: UINode): void {
  if (brush.size.width <= 0 || brush.size.height <= 0) return;
  paintBorder(brush, node);
  if (node.values.outlineWidth) paintOutline(brush, node);
  const { tint, ring } = node.adornment;
  if (tint) roundedRect(brush.shapes(), brush.bounds, node.radii).fill(tint);
  if (ring && ring.width > 0) {
    const middle = grow(brush.bounds, node.radii, ring.gap + ring.width / 2);
    roundedRect(brush.shapes(), ...middle).stroke({ ...ring.color, width: ring.width });
  }
}
