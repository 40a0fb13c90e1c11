import { evenRadii, type Radii, type Rect } from '../../../geometry/plane.js';
import { theme } from '../../base/theme.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import type { Brush } from '../../paint/brush.js';
import { roundedRect } from '../../paint/rounded-rect.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import type { UINode } from '../../tree/ui-node.js';

/** Focusable as one thing, whatever is under it. */
export const CONTROL_FOCUS: BuiltInFocus = { focusable: true, leaf: true };

/** For a control's `defaults`: it fades while it is disabled. */
export function fadedWhenDisabled(node: UINode): CommonValues {
  return node.inState('disabled') ? { opacity: theme.disabledOpacity } : {};
}

/** Darkens a shape while the node is pressed. */
export function paintPress(
  brush: Brush,
  node: UINode,
  area: Rect = brush.bounds,
  radii: Radii = node.radii,
): void {
  if (node.inState('pressed')) roundedRect(brush.shapes(), area, radii).fill(node.color(theme.pressed));
}

/** Corners that make a capsule, or a circle, of a shape. */
export function fullyRounded({ width, height }: Pick<Rect, 'width' | 'height'>): Radii {
  return evenRadii(Math.min(width, height) / 2);
}
