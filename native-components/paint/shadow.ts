import { toCssColor } from '../base/color.js';
import type { UINode } from '../tree/ui-node.js';
import { type ShadowOptions, ShadowStyle } from './appearance.js';
import { type Brush, setPixiMatrix } from './brush.js';
import { grow } from './rounded-rect.js';
import { multiply, scaling, type Size } from '../../geometry/plane.js';
import type { Sprite } from 'pixi.js';

/** Blur radius and downward offset in vp, and opacity. They approximate the system's elevations. */
const SHADOW_STYLES: Record<ShadowStyle, [number, number, number]> = {
  [ShadowStyle.OUTER_DEFAULT_XS]: [10, 2, 0.1],
  [ShadowStyle.OUTER_DEFAULT_SM]: [20, 4, 0.12],
  [ShadowStyle.OUTER_DEFAULT_MD]: [30, 6, 0.14],
  [ShadowStyle.OUTER_DEFAULT_LG]: [45, 10, 0.16],
  [ShadowStyle.OUTER_FLOATING_SM]: [24, 8, 0.2],
  [ShadowStyle.OUTER_FLOATING_MD]: [40, 14, 0.24],
};
const BLACK = { color: 0, alpha: 1 };

function shadowOptions(shadow: ShadowOptions | ShadowStyle): ShadowOptions {
  if (typeof shadow === 'object') return shadow;
  const [radius, offset, alpha] = SHADOW_STYLES[shadow] ?? [0, 0, 0];
  return { radius: `${radius}vp`, offsetY: `${offset}vp`, color: `rgba(0,0,0,${alpha})` };
}

export function paintShadow(
  brush: Brush,
  node: UINode,
  given: ShadowOptions | ShadowStyle,
  size: Size = brush.size,
): Sprite | undefined {
  const [{ radii }, shadow] = [node, shadowOptions(given)];
  const [radius = 0, x = 0, y = 0] = [shadow.radius, shadow.offsetX, shadow.offsetY].map((length) =>
    node.vp(typeof length === 'number' ? `${length}px` : length),
  );
  if (radius <= 0) return undefined;
  const color = toCssColor(node.color(shadow.color, BLACK));
  const { width, height } = size;
  const [area] = grow({ x, y, width, height }, radii, 1.5 * radius);
  return brush.raster([color, radius, x, y, size, radii, shadow.fill], area, (context) => {
    // A canvas's shadow ignores its transform. The shape is drawn out of sight, so that only the shadow lands.
    const [scale, away] = [context.getTransform().a, area.width + width];
    Object.assign(context, { shadowColor: color, shadowBlur: radius * scale, shadowOffsetX: away * scale });
    context.roundRect(x - away, y, width, height, [...radii]);
    context.fill();
    if (shadow.fill) return;
    Object.assign(context, { shadowColor: 'transparent', globalCompositeOperation: 'destination-out' });
    context.beginPath();
    context.roundRect(0, 0, width, height, [...radii]);
    context.fill();
  });
}

/** What `paintChildShadows` depends on, or undefined where it draws nothing. */
export function childShadowsKey(node: UINode): unknown {
  if (!node.values.useShadowBatching) return undefined;
  return node.paintOrder.map(({ values, transform, size, radii }) => [values.shadow, transform, size, radii]);
}

/** `useShadowBatching`: the shadows of all the children, under all of them. */
export function paintChildShadows(brush: Brush, node: UINode): void {
  for (const child of node.paintOrder) {
    const { shadow } = child.values;
    const sprite = shadow === undefined ? undefined : paintShadow(brush, child, shadow, child.size);
    if (!sprite) continue;
    const own = { ...scaling(sprite.scale.x, sprite.scale.y), e: sprite.x, f: sprite.y };
    setPixiMatrix(sprite, multiply(child.transform, own));
  }
}
