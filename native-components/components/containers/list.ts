import type { Axis } from '../../base/alignment.js';
import { biggest, type Constraints } from '../../base/constraints.js';
import { clamp, multiply, type Point, type Rect, transformRect } from '../../../geometry/plane.js';
import { sameValue } from '../../base/snapshot.js';
import type { Length } from '../../base/length.js';
import type { Brush } from '../../paint/brush.js';
import { args, options, reference, value } from '../../attributes/attribute-table.js';
import { defineContainer } from '../../building/define-component.js';
import { type Axes, axesOf, upTo } from './axes.js';
import { itemDragAttributes } from './items/item-drag.js';
import type { ItemList } from './items/item-list.js';
import { takesRoom } from './items/item-node.js';
import { itemsAttributes } from './items/indexed-node.js';
import {
  dividerWidthOf,
  groupIn,
  type GroupingList,
  type Lanes,
  type ListDividerOptions,
  type ListGroup,
  paintDividers,
  StickyStyle,
  type VisibleListContentInfo,
} from './items/list-group.js';
import { type IndexesInView, ItemsNode } from './items/items-node.js';
import { type Cell, type EndRoom, layOutInLanes, type LinePlan } from './items/line-plan.js';
import { EdgeEffect, ScrollSnapAlign } from './scrolling/scroll-options.js';
import type { Scroller } from './scrolling/scroller.js';

export enum ListItemAlign {
  Start = 0,
  Center = 1,
  End = 2,
}

export interface ListOptions {
  /** Between lines. It is at least the divider's width. */
  space?: Length;
  initialIndex?: number;
  scroller?: Scroller;
}

const [MOST_LANES, MOST_USUALLY_CACHED] = [1000, 16];

const listAttributes = {
  ...itemsAttributes,
  ...itemDragAttributes,
  listDirection: value<Axis>(),
  lanes: args<[lanes: number | { minLength: Length; maxLength: Length }, gutter?: Length]>(),
  alignListItem: value<ListItemAlign>(),
  divider: options<ListDividerOptions | null>(['strokeWidth', 'color', 'startMargin', 'endMargin']),
  sticky: value<StickyStyle>(),
  chainAnimation: value<boolean>(),
  scrollSnapAlign: value<ScrollSnapAlign>(),
  contentStartOffset: value<Length>(),
  contentEndOffset: value<Length>(),
  maintainVisibleContentPosition: value<boolean>('none'),
  onScrollIndex: reference<(...indexes: IndexesInView) => void>(),
  onScrollVisibleContentChange:
    reference<(start: VisibleListContentInfo, end: VisibleListContentInfo) => void>(),
};

export class ListNode
  extends ItemsNode<typeof listAttributes, [options?: ListOptions]>
  implements GroupingList
{
  private groupsInView: readonly ListGroup[] = [];
  private announcedContent: readonly VisibleListContentInfo[] | undefined;
  private lanes: Lanes = { count: 1, breadth: 0, gutter: 0, widestItem: 0 };
  private gap = 0;
  protected readonly holdTime = 500;

  get axes(): Axes {
    return axesOf(this.values.listDirection);
  }

  get sticky(): StickyStyle {
    return this.values.sticky ?? StickyStyle.None;
  }

  get alignment(): number {
    return (this.values.alignListItem ?? ListItemAlign.Start) / 2;
  }

  /** Undefined if that item is no group, or is not built. */
  groupAt(index: number): ListGroup | undefined {
    return groupIn(
      this.laidOut.get(Math.floor(index / this.lanes.count))?.cells.find((cell) => cell.index === index)
        ?.node,
    );
  }

  /** In the List's coordinates. */
  rectInGroup(index: number, indexInGroup: number): Rect | undefined {
    const group = this.groupAt(index);
    const rect = group?.itemRect(indexInGroup);
    return rect && this.fromGroup(group!, rect);
  }

  /** What of an item lies at a point of the List. With `anyLane`, only how far along the point is counts. */
  contentAt(index: number, point: Point, anyLane = false): VisibleListContentInfo {
    const { axes } = this;
    const group = this.groupAt(index);
    if (!group) return { index };
    const corner = this.fromGroup(group, { x: 0, y: 0, ...group.size });
    return {
      index,
      ...group.partAt(
        axes.along(point) - axes.along(corner),
        anyLane ? undefined : axes.across(point) - axes.across(corner),
      ),
    };
  }

  snapTarget(projected: number): (() => number) | undefined {
    const { scrollSnapAlign = ScrollSnapAlign.NONE } = this.values;
    if (scrollSnapAlign === ScrollSnapAlign.NONE || this.itemCount === 0) return undefined;
    if (projected >= this.range) return () => this.range;
    if (projected <= 0) return () => 0;
    const share = (scrollSnapAlign - ScrollSnapAlign.START) / 2;
    const { window } = this;
    const { index } = window.lineAt(
      projected + window.lead + share * (this.viewport - window.lead - window.trail),
    );
    const miss = (line: number): number => Math.abs(window.offsetFor(line, share) - projected);
    const [nearest] = [index, Math.max(0, index - 1), index + 1].sort(
      (one, other) => miss(one) - miss(other),
    );
    return () => window.offsetFor(nearest!, share);
  }

  /** Draws the dividers, in the middle of the space between the lines in view. */
  override paint(brush: Brush): void {
    const { axes, contentArea, lanes, window, shownOffset } = this;
    const { divider } = this.values;
    if (!divider || this.dividerWidth === 0) return;
    const places: [number, number][] = [];
    const last = window.lineAt(shownOffset + this.viewport).index;
    for (let line = Math.max(1, window.lineAt(shownOffset).index); line <= last; line++) {
      const along = axes.along(contentArea) + window.line(line).start - this.gap / 2;
      for (const { index } of this.laidOut.get(line)?.cells ?? [])
        places.push([
          along,
          axes.across(contentArea) + (index % lanes.count) * (lanes.breadth + lanes.gutter),
        ]);
    }
    paintDividers(brush, this, axes, divider, lanes.breadth, places, shownOffset);
  }

  protected get scroller(): Scroller | undefined {
    return this.args[0]?.scroller;
  }

  protected get followsItems(): boolean {
    return this.values.maintainVisibleContentPosition ?? false;
  }

  /** Unlike a Scroll or a Grid, it keeps its items out of its padding. */
  override get clipArea(): Rect {
    return this.clipAreaFor(true);
  }

  protected override get usualEdgeEffect(): EdgeEffect {
    return EdgeEffect.Spring;
  }

  /** A screenful, as on a device. */
  protected override get usualCachedCount(): number {
    const { window, scrolled, viewport } = this;
    return Math.min(
      MOST_USUALLY_CACHED,
      window.lineAt(scrolled + viewport).index - window.lineAt(scrolled).index,
    );
  }

  protected override created(): void {
    super.created();
    const { initialIndex = 0 } = this.args[0] ?? {};
    if (initialIndex > 0) this.jumpTo(Math.floor(initialIndex), 0);
  }

  protected announceIndexes(indexes: IndexesInView): void {
    this.emit('onScrollIndex', this.values.onScrollIndex, ...indexes);
  }

  protected override announceContent(): void {
    const { axes, viewport } = this;
    const indexes = [...this.itemsInView().keys()];
    const [before, edge] = [this.groupsInView, axes.along(this.contentArea)];
    this.groupsInView = indexes.flatMap((index) => this.groupAt(index) ?? []);
    for (const group of new Set([...before, ...this.groupsInView])) {
      if (!group.parent) continue;
      const start = edge - axes.along(this.fromGroup(group, { x: 0, y: 0, ...group.size }));
      group.showStretch(start, start + viewport);
    }
    if (this.announcedContent && this.shownOffset !== this.scrolled) return;
    const start = this.contentAt(indexes[0] ?? -1, axes.point(edge + 0.01), true);
    const end = this.contentAt(indexes.at(-1) ?? -1, axes.point(edge + viewport - 0.01), true);
    const isNew = !sameValue([start, end], this.announcedContent);
    this.announcedContent = [start, end];
    if (isNew)
      this.emit('onScrollVisibleContentChange', this.values.onScrollVisibleContentChange, start, end);
  }

  protected planLines(items: ItemList, room: Constraints): LinePlan {
    const { axes } = this;
    const [along, across] = axes.split(room);
    const breadth = axes.breadth(biggest(room));
    const divided = this.divide(breadth);
    // A group takes a whole line, and has the lanes inside it.
    const hasGroups =
      divided.count > 1 && (this.children.length > 0 ? this.children : [items.nodeAt(0)]).some(groupIn);
    const lanes = (this.lanes = hasGroups ? { count: 1, breadth, gutter: 0, widestItem: breadth } : divided);
    if (this.values.chainAnimation)
      this.report(
        'unsupported-option',
        'chainAnimation(true) is not supported; the items move as one.',
        'Leave it out.',
      );
    // Across another scroller there is no breadth to fill, so a single lane is as broad as its items.
    const wraps = across.most === Infinity && lanes.count === 1;
    const offered = axes.join(
      { most: Infinity, whole: along.whole },
      wraps ? across : upTo(lanes.widestItem),
    );
    const share = this.alignment;
    const space = this.vp(this.args[0]?.space) ?? 0;
    this.gap = Math.max(this.dividerWidth, space < along.most ? space : 0);
    return {
      count: Math.ceil(items.count / lanes.count),
      gap: this.gap,
      ends: this.endRoom(along.most),
      ...(wraps && { breadthOf: (cells) => this.wrapLane(cells, share) }),
      lineOf: (index) => Math.floor(index / lanes.count),
      layOut: (line) => layOutInLanes(items, line, lanes, axes, offered, share),
    };
  }

  private get dividerWidth(): number {
    return dividerWidthOf(this, this.values.divider);
  }

  private fromGroup(group: ListGroup, rect: Rect): Rect {
    return transformRect(
      group.parent === this ? group.transform : multiply(group.parent!.transform, group.transform),
      rect,
    );
  }

  private endRoom(viewport: number): EndRoom {
    const { scrollSnapAlign, contentStartOffset, contentEndOffset } = this.values;
    if (scrollSnapAlign === ScrollSnapAlign.CENTER && Number.isFinite(viewport)) return 'centring';
    const [lead, trail] = [
      Math.max(0, this.vp(contentStartOffset) ?? 0),
      Math.max(0, this.vp(contentEndOffset) ?? 0),
    ];
    return lead + trail < viewport ? [lead, trail] : [0, 0];
  }

  /** Narrows the one lane to its broadest item, and aligns the others in it. */
  private wrapLane(cells: readonly Cell[], share: number): number {
    const breadthOf = ({ node }: Cell): number => (takesRoom(node) ? this.axes.breadth(node.outerSize) : 0);
    const breadth = (this.lanes.breadth = cells.reduce((most, cell) => Math.max(most, breadthOf(cell)), 0));
    for (const cell of cells) cell.across = (breadth - breadthOf(cell)) * share;
    return breadth;
  }

  divide(whole: number): Lanes {
    const [given = 1, gutterGiven] = this.values.lanes ?? [];
    const gutter = Math.max(0, this.vp(gutterGiven, whole) ?? 0);
    const wanted =
      typeof given === 'number'
        ? given
        : (whole + gutter) / ((this.vp(given.minLength, whole) ?? whole) + gutter);
    const count = clamp(Math.floor(wanted) || 1, 1, MOST_LANES);
    const widest = typeof given === 'number' ? Infinity : (this.vp(given.maxLength, whole) ?? Infinity);
    const breadth = Math.max(0, (whole - gutter * (count - 1)) / count);
    return { count, gutter, breadth, widestItem: Math.min(breadth, widest) };
  }
}

/** Scrolls items in one or more lanes. With LazyForEach it builds only those near the viewport. */
export const List = /* @__PURE__ */ defineContainer('List', ListNode, listAttributes, [
  ['space', 'initialIndex', 'scroller'],
]);
