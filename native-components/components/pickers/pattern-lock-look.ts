import { extent } from '../../tree/extent.js';
import { options, value } from '../../attributes/attribute-table.js';
import { type ResourceColor, type Rgba, toCssColor } from '../../base/color.js';
import { clamp, type Point } from '../../../geometry/plane.js';
import { type Length, LengthMetrics } from '../../base/length.js';
import { theme } from '../../base/theme.js';
import type { Brush } from '../../paint/brush.js';
import { polylineOutline } from '../../paint/shapes/outlines.js';
import type { UINode } from '../../tree/ui-node.js';

export interface CircleStyleOptions {
  color?: ResourceColor;
  radius?: Pick<LengthMetrics, 'value' | 'unit'>;
  enableWaveEffect?: boolean;
  enableForeground?: boolean;
}

export const patternLookAttributes = {
  circleRadius: value<Length>('paint'),
  regularColor: value<ResourceColor>('paint'),
  selectedColor: value<ResourceColor>('paint'),
  activeColor: value<ResourceColor>('paint'),
  pathColor: value<ResourceColor>('paint'),
  pathStrokeWidth: value<Length>('paint'),
  activateCircleStyle: options<CircleStyleOptions>(
    ['color', 'radius', 'enableWaveEffect', 'enableForeground'],
    'paint',
  ),
};

type LockNode = UINode<typeof patternLookAttributes>;

export interface Pattern {
  readonly dots: readonly number[];
  /** Set while the pattern is being drawn. */
  readonly finger: Point | undefined;
  /** From 0 to 1, as the wave round the latest dot spreads. */
  readonly wave: number;
  /** Of the connected dots, which blink after a wrong pattern. */
  readonly alpha: number;
}

const sideOf = ({ contentArea }: UINode): number => Math.min(contentArea.width, contentArea.height);

/** Dots are numbered from 0 to 8, row by row. */
export function dotCenter(node: UINode, dot: number): Point {
  const { x, y } = node.contentArea;
  const cell = sideOf(node) / 3;
  return { x: x + cell * ((dot % 3) + 0.5), y: y + cell * (Math.floor(dot / 3) + 0.5) };
}

export function dotRadius(node: LockNode): number {
  return Math.min(extent(node, node.values.circleRadius) || 6, sideOf(node) / 11);
}

export function dotAt(node: LockNode, { x, y }: Point): number | undefined {
  const reach = Math.min(Math.max(24, (dotRadius(node) * 11) / 6), sideOf(node) / 7);
  const dot = Array.from({ length: 9 }, (_, index) => dotCenter(node, index)).findIndex(
    (center) => Math.hypot(center.x - x, center.y - y) <= reach,
  );
  return dot < 0 ? undefined : dot;
}

function paintPath(brush: Brush, node: LockNode, points: readonly Point[], color: Rgba): void {
  const lineWidth = clamp(node.vp(node.values.pathStrokeWidth) ?? 12, 0, sideOf(node) / 3);
  const outline = polylineOutline(points, false);
  if (!outline || lineWidth === 0) return;
  // A canvas inks a translucent line once where it crosses itself.
  const pen = { lineWidth, strokeStyle: toCssColor(color), lineCap: 'round', lineJoin: 'round' };
  brush.raster([outline, pen], brush.bounds, (context) =>
    Object.assign(context, pen).stroke(new Path2D(outline)),
  );
}

export function paintPattern(brush: Brush, node: LockNode, { dots, finger, wave, alpha }: Pattern): void {
  const {
    regularColor,
    selectedColor,
    activeColor,
    pathColor = theme.divider,
    activateCircleStyle: halo,
  } = node.values;
  const radius = dotRadius(node);
  const haloRadius =
    extent(node, halo?.radius && new LengthMetrics(halo.radius.value, halo.radius.unit)) || (radius * 11) / 6;
  const disc = (
    { x, y }: Point,
    size: number,
    color: ResourceColor = theme.fontPrimary,
    opacity = 1,
  ): void => {
    brush.shapes().circle(x, y, size).fill(node.color(color)).alpha = opacity;
  };
  const centers = dots.map((dot) => dotCenter(node, dot));
  const paintHalos = (): void =>
    centers.forEach((center) => disc(center, haloRadius, halo?.color ?? pathColor, alpha));
  if (sideOf(node) === 0) return;
  paintPath(brush, node, finger ? [...centers, finger] : centers, node.color(pathColor));
  if (!halo?.enableForeground) paintHalos();
  if (wave < 1 && centers.length > 0 && halo?.enableWaveEffect !== false)
    disc(centers.at(-1)!, haloRadius * (1 + wave), halo?.color ?? pathColor, 1 - wave);
  for (let dot = 0; dot < 9; dot++) {
    const color = finger && dot === dots.at(-1) ? activeColor : selectedColor;
    if (dots.includes(dot)) disc(dotCenter(node, dot), (radius * 7) / 6, color, alpha);
    else disc(dotCenter(node, dot), radius, regularColor);
  }
  if (halo?.enableForeground) paintHalos();
}
