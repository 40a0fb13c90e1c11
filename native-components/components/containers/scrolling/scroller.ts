import { contains, ORIGIN, type Rect } from '../../../../geometry/plane.js';
import type { Length, LengthMetrics } from '../../../base/length.js';
import { Curve, type ICurve, toCurve } from '../../../animation/curves.js';
import { BusinessError, INVALID_PARAMETER } from '../../../base/business-error.js';
import { nameMissingMethods } from '../../../base/missing-methods.js';
import { ignoredArguments, reportIgnored } from '../../../attributes/signature.js';
import type { Glide } from './scroll-motion.js';
import { Edge, type OffsetResult, type ScrollAlign, ScrollSource } from './scroll-options.js';
import { type ScrollableNode, scrollers } from './scrollable-node.js';

const NOT_BOUND = 100004;

export interface ScrollOptions {
  xOffset: Length;
  yOffset: Length;
  /** By default 1,000 ms and `Curve.Ease`; `true` is a short glide. */
  animation?: boolean | { duration?: number; curve?: Curve | ICurve };
}

/** What a scroller of numbered items adds. */
export interface IndexedScrollable extends ScrollableNode {
  scrollToIndex(index: number, smooth: boolean, align: ScrollAlign | undefined, extra: number): void;
  /** The items in view, by index, in the scroller's coordinates. */
  itemsInView(): Map<number, Rect>;
}

const isIndexed = (node: ScrollableNode): node is IndexedScrollable => 'scrollToIndex' in node;

function expectNumber(value: unknown, what: string): void {
  if (!Number.isFinite(value))
    throw new BusinessError(INVALID_PARAMETER, `${what} must be a number, not ${String(value)}.`);
}

function go(node: ScrollableNode, target: () => number, timing?: Pick<Glide, 'duration' | 'curve'>): void {
  if (timing) return node.motion.glide({ ...timing, target, source: ScrollSource.SCROLLER_ANIMATION });
  node.motion.stop();
  node.move(target() - node.scrolled, ScrollSource.SCROLLER);
}

/** Runs `action` once the component's extent is known: at once, unless it has yet to be laid out. */
function act(scroller: Scroller, method: string, action: (node: ScrollableNode) => void): void {
  const [node] = scrollers.targetsOf(scroller, method);
  node?.runtime.flush();
  if (node?.hasExtent) action(node);
  else node?.runtime.afterLayout(() => node.emit(method, () => action(node)));
}

export function boundNode(scroller: Scroller, method: string): ScrollableNode {
  const [node] = scrollers.boundTo(scroller);
  if (!node) throw new BusinessError(NOT_BOUND, `Scroller.${method}: no component has this Scroller.`);
  node.runtime.flush();
  return node;
}

function indexed(node: ScrollableNode, method: string): IndexedScrollable | undefined {
  if (isIndexed(node)) return node;
  node.report('no-item-indexes', `${method} needs numbered items.`, 'Use a List, a Grid or a WaterFlow.');
  return undefined;
}

/** Drives one Scroll, List, Grid or WaterFlow. Offsets are in vp. */
export class Scroller {
  static {
    nameMissingMethods(this, 'Scroller');
  }

  scrollTo(options: ScrollOptions): void {
    const { xOffset, yOffset, animation } = options;
    const { duration = 1000, curve = Curve.Ease } = typeof animation === 'object' ? animation : {};
    const timing =
      typeof animation === 'object'
        ? { duration: duration >= 0 ? duration : 1000, curve: toCurve(curve) }
        : animation
          ? {}
          : undefined;
    act(this, 'scrollTo', (node) => {
      reportIgnored(node, ignoredArguments([['xOffset', 'yOffset', 'animation']], [options]));
      reportIgnored(node, ignoredArguments([['duration', 'curve']], [animation]));
      const offset = node.vp(node.axes.vertical ? yOffset : xOffset, node.viewport);
      if (offset !== undefined) go(node, () => node.origin + offset, timing);
    });
  }

  scrollBy(dx: Length, dy: Length): void {
    // It does not stop a motion: apps call it from `onScrollFrameBegin` in the middle of one.
    act(this, 'scrollBy', (node) =>
      node.move(node.vp(node.axes.vertical ? dy : dx, node.viewport) ?? 0, ScrollSource.SCROLLER),
    );
  }

  /** With a `velocity`, in vp a second, it moves at that speed. Without, only a Scroll is animated. */
  scrollEdge(edge: Edge, { velocity = 0 }: { velocity?: number } = {}): void {
    act(this, 'scrollEdge', (node) => {
      const target = (): number => (edge === Edge.Top || edge === Edge.Start ? 0 : node.range);
      const duration = (Math.abs(target() - node.scrolled) / velocity) * 1000;
      go(
        node,
        target,
        velocity > 0 ? { duration, curve: toCurve(Curve.Linear) } : isIndexed(node) ? undefined : {},
      );
    });
  }

  scrollPage({ next, animation = false }: { next: boolean; animation?: boolean }): void {
    act(this, 'scrollPage', (node) => {
      const offset = node.scrolled + (next ? node.viewport : -node.viewport);
      go(node, () => offset, animation ? {} : undefined);
    });
  }

  /** By default a Grid moves as little as it can, and the others bring the item to the start. */
  scrollToIndex(
    index: number,
    smooth = false,
    align?: ScrollAlign,
    options: { extraOffset?: LengthMetrics } = {},
  ): void {
    expectNumber(index, 'The index of scrollToIndex');
    act(this, 'scrollToIndex', (node) =>
      indexed(node, 'scrollToIndex')?.scrollToIndex(
        Math.trunc(index),
        smooth,
        align,
        node.vp(options.extraOffset) ?? 0,
      ),
    );
  }

  /** In vp a second; positive goes towards the start, as a finger that moves down does. */
  fling(velocity: number): void {
    expectNumber(velocity, 'The velocity of fling');
    const node = boundNode(this, 'fling');
    if (velocity !== 0) node.motion.release(-velocity);
  }

  /** As on a device, this gives undefined at run time while no component has the Scroller. */
  currentOffset(): OffsetResult {
    return this.offset()!;
  }

  offset(): OffsetResult | undefined {
    const [node] = scrollers.boundTo(this);
    node?.runtime.flush();
    const point = node?.axes.point(node.shownOffset - node.origin);
    return point && { xOffset: point.x, yOffset: point.y };
  }

  isAtEnd(): boolean {
    const [node] = scrollers.boundTo(this);
    node?.runtime.flush();
    return node?.isAtEnd ?? false;
  }

  /** All zeros for an item that is not in view. */
  getItemRect(index: number): Rect {
    const items = indexed(boundNode(this, 'getItemRect'), 'getItemRect')?.itemsInView();
    return items?.get(index) ?? { ...ORIGIN, width: 0, height: 0 };
  }

  /** -1 where there is no item. */
  getItemIndex(x: number, y: number): number {
    const items = indexed(boundNode(this, 'getItemIndex'), 'getItemIndex')?.itemsInView() ?? [];
    return [...items].find(([, rect]) => contains(rect, { x, y }))?.[0] ?? -1;
  }
}
