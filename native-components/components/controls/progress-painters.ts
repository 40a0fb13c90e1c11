import type { Radii, Rect } from '../../../geometry/plane.js';
import type { Brush } from '../../paint/brush.js';
import type { ResourceColor } from '../../base/color.js';
import type { UINode } from '../../tree/ui-node.js';
import { type BarColor, LinearGradient, paintBar, stopsOf } from './linear-gradient.js';

/** One frame of a Progress, with its defaults filled in. Lengths are in vp. */
export interface ProgressFrame {
  readonly node: UINode;
  readonly area: Rect;
  /** From 0 to 1. */
  readonly share: number;
  readonly color: BarColor;
  readonly track: ResourceColor;
  readonly strokeWidth: number;
  readonly strokeRadius: number;
  readonly capsuleRadii: Radii;
  readonly scaleCount: number;
  readonly scaleWidth: number;
  /** How far the start of a ring has turned from the top, in turns. */
  readonly turn: number;
  /** Where the glint is along the filled part, from 0 to 1, if there is one. */
  readonly scan: number | undefined;
}

const TURN = 2 * Math.PI;
const TOP = -Math.PI / 2;
const GLINT = /* @__PURE__ */ new LinearGradient([
  { color: '#00ffffff', offset: 0 },
  { color: '#80ffffff', offset: 0.8 },
  { color: '#00ffffff', offset: 1 },
]);

const plain = (color: BarColor): ResourceColor | undefined =>
  color instanceof LinearGradient ? color.colorStops[0]?.color : color;

function circleIn({ x, y, width, height }: Rect): { x: number; y: number; radius: number } {
  return { x: x + width / 2, y: y + height / 2, radius: Math.min(width, height) / 2 };
}

/** The first part of a bar: from the left, or from the top of one that is taller than wide. */
function partOf(bar: Rect, share: number, from = 0): Rect {
  return bar.height > bar.width
    ? { ...bar, y: bar.y + bar.height * from, height: bar.height * (share - from) }
    : { ...bar, x: bar.x + bar.width * from, width: bar.width * (share - from) };
}

function paintGlint(brush: Brush, { node, share, scan }: ProgressFrame, bar: Rect): void {
  if (scan === undefined) return;
  const part = partOf(bar, share * scan, Math.max(0, share * scan - 0.25));
  paintBar(brush, node, part, { color: GLINT, radius: Infinity, vertical: bar.height > bar.width });
}

export function paintLinear(brush: Brush, frame: ProgressFrame): void {
  const { node, area, share, strokeRadius: radius } = frame;
  const vertical = area.height > area.width;
  const thickness = Math.min(frame.strokeWidth, area.width, area.height);
  const bar = vertical
    ? { ...area, x: area.x + (area.width - thickness) / 2, width: thickness }
    : { ...area, y: area.y + (area.height - thickness) / 2, height: thickness };
  paintBar(brush, node, bar, { color: frame.track, radius, vertical });
  if (share === 0) return;
  // Any progress at all shows as a whole dot.
  const least = thickness / Math.max(bar.width, bar.height);
  paintBar(brush, node, partOf(bar, Math.max(share, least)), { color: frame.color, radius, vertical });
  paintGlint(brush, frame, bar);
}

export function paintCapsule(brush: Brush, frame: ProgressFrame): void {
  const { node, area, share, capsuleRadii } = frame;
  const vertical = area.height > area.width;
  paintBar(brush, node, area, { color: frame.track, radius: capsuleRadii[0], vertical });
  brush.clipped(area, capsuleRadii, () => {
    paintBar(brush, node, partOf(area, share), { color: frame.color, radius: 0, vertical });
    paintGlint(brush, frame, area);
  });
}

export function paintRing(
  brush: Brush,
  { node, area, share, color, track, strokeWidth, turn, scan }: ProgressFrame,
): void {
  const { x, y, radius: outer } = circleIn(area);
  const width = Math.min(strokeWidth, outer);
  if (width <= 0) return;
  const [radius, start] = [outer - width / 2, TOP + turn * TURN];
  brush
    .shapes()
    .circle(x, y, radius)
    .stroke({ ...node.color(track), width });
  if (share === 0) return;
  const stops = stopsOf(node, color);
  brush.raster([stops, share, start, width, scan, area], area, (context) => {
    // The gradient begins early enough to take in the round cap at the start.
    const cap = share < 1 ? width / radius / 2 : 0;
    const gradient = context.createConicGradient(start - cap, x, y);
    for (const [offset, css] of stops) gradient.addColorStop(offset * share, css);
    const stroke = (style: string | CanvasGradient, from: number, to: number): void => {
      [context.strokeStyle, context.lineWidth, context.lineCap] = [style, width, 'round'];
      context.beginPath();
      context.arc(x, y, radius, start + from * TURN, start + to * TURN);
      context.stroke();
    };
    stroke(gradient, 0, share);
    if (scan !== undefined) stroke('rgba(255,255,255,0.4)', Math.max(0, share * scan - 0.08), share * scan);
  });
}

export function paintScaleRing(brush: Brush, frame: ProgressFrame): void {
  const { node, share, scaleCount, scaleWidth } = frame;
  const { x, y, radius } = circleIn(frame.area);
  // Marks that would overlap make a plain ring, as on a device.
  if (scaleCount * scaleWidth >= TURN * radius) return paintRing(brush, frame);
  const shapes = brush.shapes();
  const [outer, inner] = [
    radius - scaleWidth / 2,
    Math.max(0, radius - Math.max(frame.strokeWidth, scaleWidth + 0.1) + scaleWidth / 2),
  ];
  const filled = Math.round(share * scaleCount);
  for (const [from, to, color] of [
    [0, filled, plain(frame.color)],
    [filled, scaleCount, frame.track],
  ] as const) {
    for (let mark = from; mark < to; mark++) {
      const [cos, sin] = [
        Math.cos(TOP + (mark / scaleCount) * TURN),
        Math.sin(TOP + (mark / scaleCount) * TURN),
      ];
      shapes.moveTo(x + cos * inner, y + sin * inner).lineTo(x + cos * outer, y + sin * outer);
    }
    if (to > from) shapes.stroke({ ...node.color(color), width: scaleWidth, cap: 'round' });
  }
}

/** Waxes like the moon, from the left. */
export function paintEclipse(brush: Brush, { node, area, share, color, track }: ProgressFrame): void {
  const { x, y, radius } = circleIn(area);
  brush.shapes().circle(x, y, radius).fill(node.color(track));
  const css = stopsOf(node, color)[0]?.[1];
  if (share === 0 || !css) return;
  brush.raster([css, share, area], area, (context) => {
    context.arc(x, y, radius, -TOP, TOP);
    context.ellipse(x, y, radius * Math.abs(2 * share - 1), radius, 0, TOP, -TOP, share < 0.5);
    context.fillStyle = css;
    context.fill();
  });
}
