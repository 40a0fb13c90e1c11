import { FlexWrap } from '../base/alignment.js';
import { type Constraints, loosen } from '../base/constraints.js';
import type { UINode } from '../tree/ui-node.js';
import { type FlexRules, isHorizontal } from './flex-layout.js';

const SLACK = 0.01;

/** Fractions do not count, and nothing is lower than 1. */
const priorityOf = ({ values }: UINode): number => Math.max(1, Math.floor(values.displayPriority ?? 1) || 1);

/** The children that a single line has room for. Those of one `displayPriority` go together, the lowest first. */
export function fitByPriority(children: UINode[], rules: FlexRules, room: Constraints): UINode[] {
  for (const child of children) child.isCrowdedOut &&= false;
  if (rules.wrap !== FlexWrap.NoWrap || !children.some((child) => priorityOf(child) > 1)) return children;
  const [main, limit] = isHorizontal(rules.direction)
    ? (['width', room.maxWidth] as const)
    : (['height', room.maxHeight] as const);
  let used = -rules.mainSpace;
  for (const priority of [...new Set(children.map(priorityOf))].sort((one, other) => other - one)) {
    const rank = children.filter((child) => priorityOf(child) === priority);
    for (const child of rank)
      used += rules.mainSpace + (child.values.layoutWeight ? 0 : child.layout(loosen(room))[main]);
    for (const child of rank) child.isCrowdedOut = used > limit + SLACK;
  }
  return children.filter((child) => !child.isCrowdedOut);
}
