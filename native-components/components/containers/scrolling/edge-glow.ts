import type { Size } from '../../../../geometry/plane.js';
import { byColorMode } from '../../../base/theme.js';
import type { Brush } from '../../../paint/brush.js';
import type { Axes } from '../axes.js';

/** In vp. */
const DEEPEST_GLOW = 48;

/** Draws `EdgeEffect.Fade`: an arc at the edge that was pulled, which grows with the `stretch`. */
export function paintEdgeGlow(brush: Brush, axes: Axes, size: Size, stretch: number): void {
  if (stretch === 0) return;
  const strength = 1 - Math.exp(-Math.abs(stretch) / DEEPEST_GLOW);
  const center = axes.point(stretch < 0 ? 0 : axes.length(size), axes.breadth(size) / 2);
  const radii = axes.size(DEEPEST_GLOW * strength, axes.breadth(size) * 0.6);
  brush
    .shapes()
    .ellipse(center.x, center.y, radii.width, radii.height)
    .fill({ color: byColorMode(0x182431, 0xffffff), alpha: 0.2 * strength });
}
