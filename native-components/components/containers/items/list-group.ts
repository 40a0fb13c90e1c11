import type { ResourceColor } from '../../../base/color.js';
import type { Rect } from '../../../../geometry/plane.js';
import type { Length } from '../../../base/length.js';
import { byColorMode } from '../../../base/theme.js';
import type { Brush } from '../../../paint/brush.js';
import type { UINode } from '../../../tree/ui-node.js';
import type { Axes } from '../axes.js';

export enum StickyStyle {
  None = 0,
  Header = 1,
  Footer = 2,
  BOTH = 3,
}

export enum ListItemGroupArea {
  NONE = 0,
  IN_LIST_ITEM_AREA = 1,
  IN_HEADER_AREA = 2,
  IN_FOOTER_AREA = 3,
}

export interface VisibleListContentInfo {
  index: number;
  itemGroupArea?: ListItemGroupArea | undefined;
  itemIndexInGroup?: number | undefined;
}

export interface ListDividerOptions {
  strokeWidth: Length;
  color?: ResourceColor;
  startMargin?: Length;
  endMargin?: Length;
}

export interface Lanes {
  readonly count: number;
  breadth: number;
  readonly gutter: number;
  readonly widestItem: number;
}

/** A List, as a ListItemGroup sees it. */
export interface GroupingList extends UINode {
  readonly axes: Axes;
  readonly sticky: StickyStyle;
  /** From 0 for the start of a lane to 1 for its end. */
  readonly alignment: number;
  divide(whole: number): Lanes;
}

/** A ListItemGroup, as its List sees it. Lengths are from the start of the group's border box. */
export interface ListGroup extends UINode {
  readonly itemCount: number;
  /** The length of the header that sticks, or 0. */
  readonly stuckLength: number;
  /** Tells it which stretch of it is in the viewport. Call it after layout. */
  showStretch(start: number, end: number): void;
  /** Undefined for an index that it does not have. It is an estimate for an item that is not built. */
  itemRect(index: number): Rect | undefined;
  partAt(along: number, across?: number): Omit<VisibleListContentInfo, 'index'>;
}

/** A custom component with attributes puts a node of its own in between. */
export const groupIn = (node: UINode | undefined): ListGroup | undefined =>
  [node, node?.children[0]].find((each): each is ListGroup => each !== undefined && 'showStretch' in each);

export const dividerWidthOf = (node: UINode, divider: ListDividerOptions | null | undefined): number =>
  Math.max(0, node.vp(divider?.strokeWidth) ?? 0);

/** Draws a line across each of `places`, which are the middles of gaps and the starts of lanes. */
export function paintDividers(
  brush: Brush,
  node: UINode,
  axes: Axes,
  divider: ListDividerOptions,
  breadth: number,
  places: readonly (readonly [along: number, across: number])[],
  shift = 0,
): void {
  const margins = [node.vp(divider.startMargin) ?? 0, node.vp(divider.endMargin) ?? 0] as const;
  const [before, after] = margins[0] + margins[1] > breadth ? [0, 0] : margins;
  const width = Math.max(brush.snap(dividerWidthOf(node, divider)), 1 / brush.resolution);
  const shapes = brush.shapes();
  for (const [along, across] of places) {
    const rect = axes.rect(
      brush.snap(along - width / 2) - brush.snap(shift),
      across + before,
      width,
      breadth - before - after,
    );
    shapes.rect(rect.x, rect.y, rect.width, rect.height);
  }
  shapes.fill(node.color(divider.color ?? byColorMode('#08000000', '#19ffffff')));
}
