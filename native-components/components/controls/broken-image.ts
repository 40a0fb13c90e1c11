import type { Brush } from '../../paint/brush.js';
import { roundedRect } from '../../paint/rounded-rect.js';
import type { UINode } from '../../tree/ui-node.js';
import { theme } from '../../base/theme.js';

/** A grey field with a crossed-out picture. */
export function paintBrokenImage(brush: Brush, node: UINode): void {
  const { x, y, width, height } = node.contentArea;
  const side = Math.min(32, 0.6 * width, 0.6 * height);
  const at = (across: number, down: number): [number, number] => [
    x + width / 2 + across * side,
    y + height / 2 + down * side,
  ];
  roundedRect(brush.shapes(), brush.bounds, node.radii).fill(node.color(theme.track));
  brush
    .shapes()
    .roundRect(...at(-0.5, -0.4), side, 0.8 * side, side / 8)
    .moveTo(...at(-0.5, 0.25))
    .lineTo(...at(-0.2, -0.02))
    .lineTo(...at(0.2, 0.4))
    .moveTo(...at(-0.55, -0.55))
    .lineTo(...at(0.55, 0.55))
    .stroke({ color: 0x8a9099, width: side / 16, cap: 'round', join: 'round' });
}
