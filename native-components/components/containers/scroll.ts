import { Alignment, alignWithin } from '../../base/alignment.js';
import type { Constraints } from '../../base/constraints.js';
import { clamp, type Rect, type Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { measureStacked } from '../../tree/stack-layout.js';
import { options, reference, value } from '../../attributes/attribute-table.js';
import { defineContainer } from '../../building/define-component.js';
import { type Axes, HORIZONTAL, VERTICAL } from './axes.js';
import {
  Edge,
  type OffsetResult,
  scrollableAttributes,
  type ScrollableValues,
  ScrollSnapAlign,
  type ScrollSource,
  ScrollState,
} from './scrolling/scroll-options.js';
import { ScrollableNode } from './scrolling/scrollable-node.js';
import type { Scroller } from './scrolling/scroller.js';

export enum ScrollDirection {
  Vertical = 0,
  Horizontal = 1,
  None = 3,
  /** Not supported: it gives a diagnostic. */
  FREE = 4,
}

export interface ScrollSnapOptions {
  snapAlign: ScrollSnapAlign;
  /** The length of every page, or where each page ends. */
  snapPagination?: Length | Length[];
  /** Only true is supported, for both. */
  enableSnapToStart?: boolean;
  enableSnapToEnd?: boolean;
}

type DidScroll = (xOffset: number, yOffset: number, state: ScrollState) => void;

const scrollAttributes = {
  ...scrollableAttributes,
  scrollable: value<ScrollDirection>(),
  initialOffset: options<{ xOffset?: Length; yOffset?: Length }>(['xOffset', 'yOffset'], 'none'),
  enablePaging: value<boolean>('none'),
  scrollSnap: options<ScrollSnapOptions>(
    ['snapAlign', 'snapPagination', 'enableSnapToStart', 'enableSnapToEnd'],
    'none',
  ),
  onWillScroll:
    reference<(...args: [...Parameters<DidScroll>, source: ScrollSource]) => OffsetResult | void>(),
  onDidScroll: reference<DidScroll>(),
  onScroll: reference<(xOffset: number, yOffset: number) => void>(),
  /** The name of `onScrollStop` before API 9. */
  onScrollEnd: reference<() => void>(),
  onScrollEdge: reference<(side: Edge) => void>(),
};

class ScrollNode extends ScrollableNode<typeof scrollAttributes, [scroller?: Scroller]> {
  private contentLength = 0;
  private laidOutAlong: Axes | undefined;
  private hasMoved = false;
  /** Where the last scroll ended. Paging goes one page from there, however hard the fling. */
  private restedAt = 0;

  get axes(): Axes {
    return this.values.scrollable === ScrollDirection.Horizontal ? HORIZONTAL : VERTICAL;
  }

  override get settings(): ScrollableValues {
    return this.values.scrollable === ScrollDirection.None
      ? { ...this.values, enableScrollInteraction: false }
      : this.values;
  }

  snapTarget(projected: number): (() => number) | undefined {
    const stops = this.snapStops(projected).map((stop) => clamp(stop, 0, this.range));
    const [nearest] = stops.sort((one, other) => Math.abs(one - projected) - Math.abs(other - projected));
    return nearest === undefined ? undefined : () => nearest;
  }

  protected get scroller(): Scroller | undefined {
    return this.args[0];
  }

  protected override get stretchesWhenContentFits(): boolean {
    return true;
  }

  protected override measure(room: Constraints): Size {
    const { axes, flowChildren } = this;
    if (flowChildren.length > 1)
      this.report('too-many-children', 'it takes one child.', 'Wrap them in a Column or a Row.');
    this.reportUnsupported();
    const [along, across] = axes.split(room);
    const content = measureStacked(flowChildren, axes.join({ ...along, most: Infinity }, across));
    this.contentLength = axes.length(content);
    return content;
  }

  protected override arrange(area: Rect): void {
    const { axes, contentLength, values } = this;
    const viewport = axes.length(area);
    const whole = { ...area, ...axes.size(Math.max(viewport, contentLength), axes.breadth(area)) };
    for (const child of this.flowChildren)
      child.place(alignWithin(whole, child.outerSize, values.align ?? Alignment.Center));
    const initial = this.laidOutAlong
      ? 0
      : this.vp(values.initialOffset?.[axes.vertical ? 'yOffset' : 'xOffset'], viewport);
    if (axes !== this.laidOutAlong) this.scrolled = this.restedAt = initial ?? 0;
    this.laidOutAlong = axes;
    this.setExtent(viewport, contentLength);
  }

  protected willScroll(delta: number, state: ScrollState, source: ScrollSource): number | undefined {
    const { x, y } = this.axes.point(delta);
    const answer = this.emit('onWillScroll', this.values.onWillScroll, x, y, state, source);
    return answer ? this.axes.along({ x: answer.xOffset, y: answer.yOffset }) : undefined;
  }

  protected didScroll(delta: number, state: ScrollState): void {
    const { x, y } = this.axes.point(delta);
    this.hasMoved = true;
    if (state === ScrollState.Idle) this.restedAt = this.scrolled;
    if (delta !== 0) this.emit('onScroll', this.values.onScroll, x, y);
    this.emit('onDidScroll', this.values.onDidScroll, x, y, state);
    if (delta === 0 && state === ScrollState.Idle) this.emit('onScrollEnd', this.values.onScrollEnd);
  }

  protected override reach(side: 'start' | 'end'): void {
    super.reach(side);
    if (this.hasMoved)
      this.emit('onScrollEdge', this.values.onScrollEdge, side === 'start' ? Edge.Top : Edge.Bottom);
  }

  private reportUnsupported(): void {
    const { scrollable, scrollSnap } = this.values;
    if (scrollable === ScrollDirection.FREE)
      this.report(
        'unsupported-option',
        'ScrollDirection.FREE is not supported.',
        'Put a horizontal Scroll in a vertical one.',
      );
    if (scrollSnap?.enableSnapToStart === false || scrollSnap?.enableSnapToEnd === false)
      this.report(
        'unsupported-option',
        'scrolling freely at the ends of scrollSnap is not supported.',
        'Leave out enableSnapToStart and enableSnapToEnd.',
      );
  }

  /** The offsets near `projected` at which it may come to rest. */
  private snapStops(projected: number): number[] {
    const { viewport, values } = this;
    const { snapAlign = ScrollSnapAlign.NONE, snapPagination = viewport } = values.scrollSnap ?? {};
    if (snapAlign === ScrollSnapAlign.NONE) {
      if (!values.enablePaging || viewport === 0) return [];
      const [page, here] = [Math.round(this.restedAt / viewport), this.scrolled / viewport];
      return [page - 1, page, page + 1, Math.round(here)].map((index) => index * viewport);
    }
    const stopFor = (start: number, end: number): number =>
      start + ((end - start - viewport) * (snapAlign - 1)) / 2;
    if (Array.isArray(snapPagination)) {
      const ends = [...snapPagination.map((end) => this.vp(end, viewport) ?? 0), this.contentLength];
      return [0, this.range, ...ends.map((end, index) => stopFor(ends[index - 1] ?? 0, end))];
    }
    const length = this.vp(snapPagination, viewport) ?? 0;
    if (length <= 0) return [];
    const page = Math.round((projected - stopFor(0, length)) / length);
    return [0, this.range, stopFor(page * length, (page + 1) * length)];
  }
}

/** Scrolls one child that is longer than itself. */
export const Scroll = /* @__PURE__ */ defineContainer('Scroll', ScrollNode, scrollAttributes, ['value']);
