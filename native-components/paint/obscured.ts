import { evenRadii, type Rect } from '../../geometry/plane.js';
import { theme } from '../base/theme.js';
import type { UINode } from '../tree/ui-node.js';
import type { Brush } from './brush.js';
import { ObscuredReasons } from './effect-options.js';
import { roundedRect } from './rounded-rect.js';

export const isObscured = ({ values }: UINode): boolean =>
  values.obscured?.includes(ObscuredReasons.PLACEHOLDER) === true;

/** Draws a gray block in place of each part of the content. */
export function paintObscured(brush: Brush, node: UINode, parts: readonly Rect[]): void {
  const blocks = brush.shapes();
  for (const part of parts) roundedRect(blocks, part, evenRadii(2));
  blocks.fill(node.color(theme.divider));
}
