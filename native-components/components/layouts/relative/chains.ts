import { ChainStyle } from '../../../attributes/relative-attributes.js';
import { HorizontalAlign } from '../../../base/alignment.js';
import type { UINode } from '../../../tree/ui-node.js';
import { axisOf, type Dimension, rulesOf } from './rules.js';

/** Children that anchor each other end to end. The first one's `chainMode` gives the style. */
export interface Chain {
  readonly members: readonly UINode[];
  readonly style: ChainStyle;
}

function memberAfter(
  member: UINode,
  dimension: Dimension,
  byId: ReadonlyMap<string, UINode>,
): UINode | undefined {
  const { far } = rulesOf(member, dimension);
  const next = far?.align === HorizontalAlign.Start ? byId.get(far.anchor) : undefined;
  const back = next && rulesOf(next, dimension);
  const linksBack = back?.near?.align === HorizontalAlign.End && byId.get(back.near.anchor) === member;
  return linksBack && back.far ? next : undefined;
}

/** The chain of each child that is in one. */
export function findChains(
  children: readonly UINode[],
  dimension: Dimension,
  byId: ReadonlyMap<string, UINode>,
): Map<UINode, Chain> {
  const chains = new Map<UINode, Chain>();
  for (const head of children) {
    const [direction, style = ChainStyle.SPREAD] = head.values.chainMode ?? [];
    if (direction !== axisOf(dimension) || chains.has(head) || !rulesOf(head, dimension).near) continue;
    const members = new Set([head]);
    for (const member of members) {
      const next = memberAfter(member, dimension, byId);
      if (next) members.add(next);
    }
    const chain = { members: [...members], style };
    if (members.size > 1) for (const member of members) chains.set(member, chain);
  }
  return chains;
}

/** The room before the first of `count` members, and between each two. `free` is negative if they do not fit. */
export function chainSpacing(
  style: ChainStyle,
  free: number,
  count: number,
  bias: number,
): [lead: number, gap: number] {
  if (style === ChainStyle.PACKED) return [free * bias, 0];
  if (free < 0 || count < 2) return [free / 2, 0];
  return style === ChainStyle.SPREAD_INSIDE
    ? [0, free / (count - 1)]
    : [free / (count + 1), free / (count + 1)];
}
