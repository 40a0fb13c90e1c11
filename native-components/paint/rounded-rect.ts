import type { Graphics } from 'pixi.js';
import type { Radii, Rect } from '../../geometry/plane.js';

/** Adds the outline to `graphics`, ready for `fill` or `stroke`. */
export function roundedRect(graphics: Graphics, { x, y, width, height }: Rect, radii: Radii): Graphics {
  const [topLeft, topRight, bottomRight, bottomLeft] = radii;
  if (radii.every((radius) => radius === topLeft)) {
    return topLeft > 0
      ? graphics.roundRect(x, y, width, height, topLeft)
      : graphics.rect(x, y, width, height);
  }
  const [right, bottom, quarter] = [x + width, y + height, Math.PI / 2];
  const corner = (centerX: number, centerY: number, radius: number, from: number): Graphics =>
    radius > 0
      ? graphics.arc(centerX, centerY, radius, from, from + quarter)
      : graphics.lineTo(centerX, centerY);
  graphics.moveTo(x + topLeft, y);
  corner(right - topRight, y + topRight, topRight, -quarter);
  corner(right - bottomRight, bottom - bottomRight, bottomRight, 0);
  corner(x + bottomLeft, bottom - bottomLeft, bottomLeft, quarter);
  return corner(x + topLeft, y + topLeft, topLeft, 2 * quarter).closePath();
}

/** The same shape, `distance` further out on every side. */
export function grow({ x, y, width, height }: Rect, radii: Radii, distance: number): [Rect, Radii] {
  const [grownWidth, grownHeight] = [Math.max(0, width + 2 * distance), Math.max(0, height + 2 * distance)];
  return [
    { x: x - distance, y: y - distance, width: grownWidth, height: grownHeight },
    radii.map((radius) => (radius > 0 ? Math.max(0, radius + distance) : 0)) as unknown as Radii,
  ];
}
