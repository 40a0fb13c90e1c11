import { type ResourceColor, toCssColor } from '../base/color.js';
import { theme } from '../base/theme.js';
import type { UINode } from '../tree/ui-node.js';

function colorBehind(node: UINode): number {
  const { color, alpha } = node.color(node.values.backgroundColor);
  if (alpha > 0) return color;
  return node.parent ? colorBehind(node.parent) : node.color(theme.background).color;
}

/** The `foregroundColor` of the node or its nearest ancestor that has one: for ink that has no color of its own. */
export function foregroundColorOf(node: UINode): ResourceColor | undefined {
  let owner: UINode | undefined = node;
  while (owner && owner.values.foregroundColor === undefined) owner = owner.parent;
  const given = owner?.values.foregroundColor;
  if (given === 'invert') return toCssColor({ color: 0xffffff ^ colorBehind(node), alpha: 1 });
  // These two are for shadows only.
  return given === 'average' || given === 'primary' ? undefined : given;
}
