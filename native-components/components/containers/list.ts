import type { Axis } from '../../base/alignment.js';
import { biggest, type Constraints } from '../../base/constraints.js';
import { clamp } from '../../base/geometry.js';
import type { Rect } from '../../base/geometry.js';
import type { Length } from '../../base/length.js';
import type { Brush } from '../../paint/brush.js';
import { args, options, reference, value } from '../../attributes/attribute-table.js';
import type { ResourceColor } from '../../base/color.js';
import { defineContainer } from '../../building/define-component.js';
import { type Axes, axesOf, upTo } from './axes.js';
import type { ItemList } from './items/item-list.js';
import { takesRoom } from './items/item-node.js';
import { type IndexesInView, itemsAttributes, ItemsNode } from './items/items-node.js';
import { type Cell, type EndRoom, type LinePlan, regularLine } from './items/line-plan.js';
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

export interface ListDividerOptions {
  strokeWidth: Length;
  color?: ResourceColor;
  startMargin?: Length;
  endMargin?: Length;
}

export interface VisibleListContentInfo {
  index: number;
}

const DIVIDER_COLOR = { color: 0, alpha: 0.03 };
const [MOST_LANES, MOST_USUALLY_CACHED] = [1000, 16];

const listAttributes = {
  ...itemsAttributes,
  listDirection: value<Axis>(),
  lanes: args<[lanes: number | { minLength: Length; maxLength: Length }, gutter?: Length]>(),
  alignListItem: value<ListItemAlign>(),
  divider: options<ListDividerOptions | null>(['strokeWidth', 'color', 'startMargin', 'endMargin']),
  scrollSnapAlign: value<ScrollSnapAlign>(),
  contentStartOffset: value<Length>(),
  contentEndOffset: value<Length>(),
  maintainVisibleContentPosition: value<boolean>('none'),
  onScrollIndex: reference<(...indexes: IndexesInView) => void>(),
  onScrollVisibleContentChange:
    reference<(start: VisibleListContentInfo, end: VisibleListContentInfo) => void>(),
};

class ListNode extends ItemsNode<typeof listAttributes, [options?: ListOptions]> {
  private lanes = { count: 1, breadth: 0, gutter: 0, widestItem: 0 };
  private gap = 0;

  get axes(): Axes {
    return axesOf(this.values.listDirection);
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
    const margins = [this.vp(divider.startMargin) ?? 0, this.vp(divider.endMargin) ?? 0] as const;
    const [before, after] = margins[0] + margins[1] > lanes.breadth ? [0, 0] : margins;
    const width = Math.max(brush.snap(this.dividerWidth), 1 / brush.resolution);
    const shapes = brush.shapes();
    const last = window.lineAt(shownOffset + this.viewport).index;
    for (let line = Math.max(1, window.lineAt(shownOffset).index); line <= last; line++) {
      const along =
        brush.snap(axes.along(contentArea) + window.line(line).start - (this.gap + width) / 2) -
        brush.snap(shownOffset);
      for (const { index } of this.laidOut.get(line)?.cells ?? []) {
        const across =
          axes.across(contentArea) + (index % lanes.count) * (lanes.breadth + lanes.gutter) + before;
        const rect = axes.rect(along, across, width, lanes.breadth - before - after);
        shapes.rect(rect.x, rect.y, rect.width, rect.height);
      }
    }
    shapes.fill(this.color(divider.color, DIVIDER_COLOR));
  }

  protected get scroller(): Scroller | undefined {
    return this.args[0]?.scroller;
  }

  protected get followsItems(): boolean {
    return this.values.maintainVisibleContentPosition ?? false;
  }

  /** Unlike a Scroll or a Grid, it keeps its items out of its padding. */
  override get clipArea(): Rect {
    return this.contentArea;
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

  protected announceIndexes(indexes: IndexesInView, endsChanged: boolean): void {
    const { onScrollIndex, onScrollVisibleContentChange } = this.values;
    this.emit('onScrollIndex', onScrollIndex, ...indexes);
    if (endsChanged)
      this.emit(
        'onScrollVisibleContentChange',
        onScrollVisibleContentChange,
        { index: indexes[0] },
        { index: indexes[1] },
      );
  }

  protected planLines(items: ItemList, room: Constraints): LinePlan {
    const { axes } = this;
    const [along, across] = axes.split(room);
    const lanes = (this.lanes = this.divide(axes.breadth(biggest(room))));
    // Across another scroller there is no breadth to fill, so a single lane is as broad as its items.
    const wraps = across.most === Infinity && lanes.count === 1;
    const offered = axes.join(
      { most: Infinity, whole: along.whole },
      wraps ? across : upTo(lanes.widestItem),
    );
    const share = (this.values.alignListItem ?? ListItemAlign.Start) / 2;
    const space = this.vp(this.args[0]?.space) ?? 0;
    this.gap = Math.max(this.dividerWidth, space < along.most ? space : 0);
    return {
      count: Math.ceil(items.count / lanes.count),
      gap: this.gap,
      ends: this.endRoom(along.most),
      ...(wraps && { breadthOf: (cells) => this.wrapLane(cells, share) }),
      lineOf: (index) => Math.floor(index / lanes.count),
      layOut(line) {
        let length = 0;
        const cells = regularLine(line, lanes.count, items.count).flatMap((index, lane) => {
          const node = items.nodeAt(index);
          if (!node) return [];
          const size = takesRoom(node) ? node.layout(offered) : axes.size(0, 0);
          length = Math.max(length, axes.length(size));
          return {
            index,
            node,
            along: 0,
            across:
              lane * (lanes.breadth + lanes.gutter) + Math.max(0, lanes.breadth - axes.breadth(size)) * share,
          };
        });
        return { length, cells };
      },
    };
  }

  private get dividerWidth(): number {
    return Math.max(0, this.vp(this.values.divider?.strokeWidth) ?? 0);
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

  private divide(whole: number): ListNode['lanes'] {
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
