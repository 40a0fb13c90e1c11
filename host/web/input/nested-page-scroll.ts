import type { ScrollableNode } from '../../../native-components/components/containers/scrolling/scrollable-node.js';
import { distribute } from '../../../native-components/components/containers/scrolling/nested-scroll.js';
import {
  NestedScrollMode,
  ScrollSource,
} from '../../../native-components/components/containers/scrolling/scroll-options.js';
import type { GestureEvent } from '../../../native-components/gestures/gesture-events.js';
import { type Gesture, PanGesture } from '../../../native-components/gestures/gestures.js';
import type { BuiltInInput } from '../../../native-components/input/built-in-input.js';
import { type AxisEvent, SourceTool } from '../../../native-components/input/events.js';
import { lineage } from '../../../native-components/input/node-input.js';
import { SceneInput } from '../../../native-components/input/scene-input.js';
import type { UINode } from '../../../native-components/tree/ui-node.js';
import {
  type Axis,
  nearestScroller,
  scrollNearest,
  touchActionAllows,
} from '../embeds/hand-back/scroll-chain.js';

/** Forward is towards the end of the page. So are down and right. */
export type WebNestedScroll = Partial<
  Record<
    'scrollForward' | 'scrollBackward' | 'scrollUp' | 'scrollDown' | 'scrollLeft' | 'scrollRight',
    NestedScrollMode
  >
>;

export interface ScrolledWeb {
  readonly node: UINode;
  readonly settings: { readonly nestedScroll?: WebNestedScroll };
  readonly pageScale: number;
}

const offsetOn = (axis: Axis, { offsetX, offsetY }: GestureEvent): number =>
  axis === 'x' ? offsetX : offsetY;

/**
 * A Web's own input: it shares drags and the wheel between its page and the scrollers round it. The browser scrolls
 * the page by itself, so this mostly decides whether anything else moves. Distances are in vp, forward positive.
 */
export class NestedPageScroll implements BuiltInInput {
  /** The page's event that is being passed on. */
  private event: Event | undefined;
  /** The element of the page that it is about. */
  private target: Element | undefined;
  private start: Event | undefined;
  private drag: { axis: Axis; offset: number; isScripted: boolean; movedOuter: boolean } | undefined;

  constructor(private readonly web: ScrolledWeb) {}

  get gestures(): Gesture[] {
    return [
      PanGesture()
        .acceptIf((event) => this.wantsDrag(event))
        .onActionUpdate((event) => this.follow(event))
        .onActionEnd((event) => this.letGo(event))
        .onActionCancel(() => this.letGo()),
    ];
  }

  touchStarted(event: TouchEvent): void {
    [this.start, this.drag] = [event, undefined];
  }

  /**
   * Runs `passOn`, and then keeps the browser from scrolling the page if a component has taken the finger.
   * `tag` is given for an event in a tag's frame.
   */
  during(event: Event, tag: Element | undefined, passOn: () => void): void {
    [this.event, this.target] = [event, tag ?? (event.target as Element)];
    passOn();
    [this.event, this.target] = [undefined, undefined];
    if (
      event.type === 'touchmove' &&
      event.cancelable &&
      (this.drag ? this.drag.isScripted : this.isTakenByOthers())
    )
      event.preventDefault();
  }

  wheel(wheel: AxisEvent): boolean {
    const [x, y] = [wheel.getHorizontalAxisValue(), wheel.getVerticalAxisValue()];
    const [axis, delta] = Math.abs(x) > Math.abs(y) ? (['x', x] as const) : (['y', y] as const);
    const { event } = this;
    if (!event || event.defaultPrevented) return event !== undefined;
    const mode = this.modeFor(axis, delta);
    if (mode === NestedScrollMode.PARENT_FIRST && this.outerCanMove(axis, delta)) {
      event.preventDefault();
      return false;
    }
    return (
      mode === NestedScrollMode.SELF_ONLY ||
      (mode !== NestedScrollMode.PARALLEL && this.pageCanMove(axis, delta))
    );
  }

  private isTakenByOthers(): boolean {
    const input = this.web.node.scene?.existingService(SceneInput);
    return !this.web.node.values.parallelGesture && (input?.isPanning ?? false);
  }

  private modeFor(axis: Axis, delta: number): NestedScrollMode {
    const modes = this.web.settings.nestedScroll ?? {};
    const [forward, backward] =
      axis === 'y' ? [modes.scrollDown, modes.scrollUp] : [modes.scrollRight, modes.scrollLeft];
    return (
      (delta > 0 ? (forward ?? modes.scrollForward) : (backward ?? modes.scrollBackward)) ??
      NestedScrollMode.SELF_FIRST
    );
  }

  private pageCanMove(axis: Axis, delta: number): boolean {
    return this.target !== undefined && nearestScroller(this.target, axis, delta) !== undefined;
  }

  private outer(axis: Axis): ScrollableNode | undefined {
    return lineage(this.web.node)
      .map((node) => node.asScrollable)
      .find((node) => node?.axes.vertical === (axis === 'y'));
  }

  private outerCanMove(axis: Axis, delta: number): boolean {
    const outer = this.outer(axis);
    return outer !== undefined && (delta > 0 ? outer.scrolled < outer.range : outer.scrolled > 0);
  }

  /** Declining leaves the whole drag to the components round the Web, be they a Scroll, a Swiper or a Refresh. */
  private wantsDrag(event: GestureEvent): boolean {
    const { target } = this;
    if (event.sourceTool === SourceTool.MOUSE || !target) return true;
    const axis = Math.abs(event.offsetX) > Math.abs(event.offsetY) ? 'x' : 'y';
    const delta = -offsetOn(axis, event);
    const isKept =
      this.start?.defaultPrevented === true ||
      this.event!.defaultPrevented ||
      !touchActionAllows(target, axis);
    const mode = isKept ? NestedScrollMode.SELF_ONLY : this.modeFor(axis, delta);
    if (mode !== NestedScrollMode.SELF_ONLY && !this.pageCanMove(axis, delta)) return false;
    const isScripted = mode === NestedScrollMode.PARENT_FIRST && this.outerCanMove(axis, delta);
    this.drag = { axis, offset: isKept ? NaN : 0, isScripted, movedOuter: false };
    return true;
  }

  private follow(event: GestureEvent): void {
    const { drag, target } = this;
    if (!drag || !target || Number.isNaN(drag.offset)) return;
    const delta = drag.offset - offsetOn(drag.axis, event);
    drag.offset -= delta;
    const [mode, outer] = [this.modeFor(drag.axis, delta), this.outer(drag.axis)];
    const goesFirst =
      mode === NestedScrollMode.PARALLEL || (mode === NestedScrollMode.PARENT_FIRST && drag.isScripted);
    const shares =
      outer && mode !== NestedScrollMode.SELF_ONLY && (goesFirst || !this.pageCanMove(drag.axis, delta));
    const left = shares ? distribute(outer, delta, ScrollSource.DRAG) : delta;
    if (delta !== 0) drag.movedOuter = left !== delta;
    if (drag.isScripted)
      scrollNearest(target, drag.axis, left / this.web.pageScale, target.ownerDocument.defaultView!);
  }

  private letGo(event?: GestureEvent): void {
    const { drag } = this;
    this.drag = undefined;
    if (!drag) return;
    const velocity = event && drag.movedOuter ? -(drag.axis === 'x' ? event.velocityX : event.velocityY) : 0;
    this.outer(drag.axis)?.motion.release(velocity);
  }
}
