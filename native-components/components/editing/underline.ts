import { Color, type ResourceColor } from '../../base/color.js';
import { isResource } from '../../base/resource.js';
import { isPlainObject } from '../../base/snapshot.js';
import { theme } from '../../base/theme.js';
import type { Brush } from '../../paint/brush.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import type { UINode } from '../../tree/ui-node.js';

export type UnderlineState = 'normal' | 'typing' | 'error' | 'disable';
export type UnderlineColor = Partial<Record<UnderlineState, ResourceColor | undefined>>;

export const UNDERLINE_STATES = ['normal', 'typing', 'error', 'disable'] as const;
const USUAL_TOKENS = { normal: 'divider', typing: 'brand', error: 'warning', disable: 'divider' } as const;

/** For the `defaults` of a field with an underline in place of its box. */
export function underlinedLook(node: UINode): CommonValues {
  return {
    backgroundColor: Color.Transparent,
    borderRadius: 0,
    padding: { top: 12, bottom: 12 },
    constraintSize: node.declared.height === undefined ? { minHeight: 48 } : undefined,
  };
}

/** A plain color is that of the normal state. */
export function resolveUnderlineColor(
  given: ResourceColor | UnderlineColor | undefined,
  state: UnderlineState,
): ResourceColor {
  const byState = (isPlainObject(given) && !isResource(given) ? given : { normal: given }) as UnderlineColor;
  return byState[state] ?? theme[USUAL_TOKENS[state]];
}

/** One pixel thick, and two while it calls for attention. */
export function paintUnderline(
  brush: Brush,
  node: UINode,
  state: UnderlineState,
  color: ResourceColor,
): void {
  const thickness = (state === 'typing' || state === 'error' ? 2 : 1) / brush.resolution;
  const { width, height } = brush.size;
  brush
    .shapes()
    .rect(0, height - thickness, width, thickness)
    .fill(node.color(color));
}
