import type { Constraints } from '../../../base/constraints.js';
import type { UINode } from '../../../tree/ui-node.js';
import type { Axes } from '../axes.js';
import type { ItemList } from './item-list.js';
import { takesRoom } from './item-node.js';
import type { Lanes } from './list-group.js';

/** An item that is laid out. `along` is from its line's start, and `across` from the content box's edge. */
export interface Cell {
  readonly index: number;
  readonly node: UINode;
  readonly along: number;
  across: number;
}

export interface LaidOutLine {
  readonly length: number;
  readonly cells: readonly Cell[];
}

/** Blank room before the first line and after the last, in vp; or enough to bring either to the center. */
export type EndRoom = readonly [lead: number, trail: number] | 'centring';

/** How a List or a Grid deals its items into lines. */
export interface LinePlan {
  readonly count: number;
  readonly gap: number;
  readonly ends?: EndRoom;
  /** That of the content, where it is not all the room that there is. */
  breadthOf?(cells: readonly Cell[]): number;
  lineOf(index: number): number;
  layOut(line: number): LaidOutLine;
}

/** The indexes in a line where every line has `lanes` of the `count` items. */
export function regularLine(line: number, lanes: number, count: number): number[] {
  return Array.from({ length: Math.min(lanes, count - line * lanes) }, (_, lane) => line * lanes + lane);
}

/** Lays out one line of a List or a ListItemGroup. `share` aligns an item in its lane, from 0 to 1. */
export function layOutInLanes(
  items: ItemList,
  line: number,
  lanes: Lanes,
  axes: Axes,
  offered: Constraints,
  share: number,
): LaidOutLine {
  let length = 0;
  const cells = regularLine(line, lanes.count, items.count).flatMap((index, lane) => {
    const node = items.nodeAt(index);
    if (!node) return [];
    const size = takesRoom(node) ? node.layout(offered) : axes.size(0, 0);
    length = Math.max(length, axes.length(size));
    const across =
      lane * (lanes.breadth + lanes.gutter) + Math.max(0, lanes.breadth - axes.breadth(size)) * share;
    return { index, node, along: 0, across };
  });
  return { length, cells };
}
