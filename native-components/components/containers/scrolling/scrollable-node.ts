import type { BuiltInFocus } from '../../../focus/built-in-focus.js';
import { offersFocus } from '../../../focus/focus-tree.js';
import { clamp, type Rect } from '../../../../geometry/plane.js';
import type { Brush } from '../../../paint/brush.js';
import { UINode } from '../../../tree/ui-node.js';
import type { Axes } from '../axes.js';
import { ControllerBindings } from '../controller-bindings.js';
import { paintEdgeGlow } from './edge-glow.js';
import { EdgeStretch } from './edge-stretch.js';
import type { Nestable } from './nested-scroll.js';
import { ScrollBar } from './scroll-bar.js';
import { ScrollInput } from './scroll-input.js';
import { ScrollMotion } from './scroll-motion.js';
import {
  ContentClipMode,
  EdgeEffect,
  type ScrollableValues,
  ScrollSource,
  ScrollState,
  stateFor,
} from './scroll-options.js';
import { Axis } from '../../../base/alignment.js';
import { announce, ScrollEventType } from '../../../tree/observations.js';

/** Offsets closer than this, in vp, are the same place. */
const HAIR = 0.001;

export const scrollers = /* @__PURE__ */ new ControllerBindings<ScrollableNode>('Scroller');

/** What Scroll, List and Grid share. A subclass lays its content out unscrolled, and calls `setExtent`. */
export abstract class ScrollableNode<Table = object, Args extends readonly unknown[] = readonly unknown[]>
  extends UINode<Table, Args>
  implements Nestable
{
  scrolled = 0;
  range = 0;
  viewport = 0;
  hasExtent = false;
  readonly edge: EdgeStretch = new EdgeStretch(this, (by) => this.stretched(by));
  readonly motion: ScrollMotion = new ScrollMotion(this);
  private readonly bar: ScrollBar = new ScrollBar(this);
  override readonly input: ScrollInput = new ScrollInput(this, this.motion, this.bar);
  private isMoving = false;
  private reached = { start: false, end: false };
  /** How far a spring was stretched when the app was last told where it is. */
  private announcedStretch = 0;

  abstract get axes(): Axes;
  protected abstract get scroller(): object | undefined;
  /** Asks the app's `onWillScroll`, which may choose another distance. */
  protected abstract willScroll(delta: number, state: ScrollState, source: ScrollSource): number | undefined;
  protected abstract didScroll(delta: number, state: ScrollState): void;

  override get asScrollable(): ScrollableNode {
    return this;
  }

  get settings(): ScrollableValues {
    return this.values as ScrollableValues;
  }

  override get clips(): boolean {
    return this.values.clip ?? true;
  }

  override get clipArea(): Rect {
    return this.clipAreaFor(false);
  }

  get outer(): Nestable | undefined {
    for (let above = this.parent; above; above = above.parent) {
      if (above instanceof ScrollableNode && above.axes === this.axes) return above;
    }
    return undefined;
  }

  get edgeEffect(): EdgeEffect {
    const [effect = this.usualEdgeEffect, options] = this.settings.edgeEffect ?? [];
    return this.range > 0 || (options?.alwaysEnabled ?? this.stretchesWhenContentFits)
      ? effect
      : EdgeEffect.None;
  }

  /** Where the content is drawn: `scrolled`, and a spring's stretch. */
  get shownOffset(): number {
    return this.scrolled + (this.edgeEffect === EdgeEffect.Spring ? this.edge.amount : 0);
  }

  /** The value of `scrolled` that the app knows as offset 0. */
  get origin(): number {
    return 0;
  }

  get isAtEnd(): boolean {
    return this.scrolled >= this.range - HAIR;
  }

  override get focus(): BuiltInFocus {
    return {
      focusable: this.range > 0 || undefined,
      traversal: this.axes.vertical ? 'column' : 'row',
      reveal: (area) => this.reveal(area),
      key: (event) => this.input.key(event, !this.children.some(offersFocus)),
    };
  }

  move(delta: number, source: ScrollSource): number {
    const room = (wanted: number): number => clamp(wanted, -this.scrolled, this.range - this.scrolled);
    if (!(Math.abs(room(delta)) > 0)) return delta || 0;
    if (source !== ScrollSource.SCROLLER) this.start();
    const answer = this.willScroll(delta, stateFor(source), source);
    const wanted = Number.isFinite(answer) ? answer! : delta;
    const moved = room(wanted);
    this.scrolled += moved;
    this.shift();
    this.bar.show();
    if (!this.isMoving) this.bar.fadeSoon();
    if (moved !== 0) this.didScroll(moved, stateFor(source));
    return wanted - moved;
  }

  rest(): void {
    if (!this.isMoving) return;
    this.isMoving = false;
    this.bar.fadeSoon();
    this.didScroll(0, ScrollState.Idle);
    this.emit('onScrollStop', this.settings.onScrollStop);
    this.announceScroll(ScrollEventType.SCROLL_STOP);
  }

  override paintOver(brush: Brush): void {
    if (this.edgeEffect === EdgeEffect.Fade) paintEdgeGlow(brush, this.axes, this.size, this.edge.amount);
    this.bar.paint(brush);
  }

  /** `clipContent` decides. `usuallyInside` is whether, without it, the padding is cut off too. */
  protected clipAreaFor(usuallyInside: boolean): Rect {
    const { clipContent } = this.settings;
    return (clipContent === undefined ? usuallyInside : clipContent !== ContentClipMode.BOUNDARY)
      ? this.contentArea
      : super.clipArea;
  }

  protected get usualEdgeEffect(): EdgeEffect {
    return EdgeEffect.None;
  }

  protected get stretchesWhenContentFits(): boolean {
    return false;
  }

  protected override created(): void {
    scrollers.bind(this, this.scroller);
  }

  protected override updated(): void {
    scrollers.bind(this, this.scroller);
  }

  protected override detached(): void {
    this.input.cancel();
    this.motion.stop();
    this.bar.hide();
  }

  protected override disposed(): void {
    scrollers.bind(this, undefined);
  }

  /** Takes the result of a layout. */
  protected setExtent(viewport: number, contentLength: number, scrolled: number = this.scrolled): void {
    [this.viewport, this.hasExtent] = [viewport, true];
    this.range = contentLength - viewport > HAIR ? contentLength - viewport : 0;
    this.scrolled = clamp(scrolled, 0, this.range);
    this.childShift = this.axes.point(-this.shownOffset);
    this.runtime.afterLayout(() => this.scene && this.announce());
  }

  /** Shows a new offset. */
  protected shift(): void {
    this.childShift = this.axes.point(-this.shownOffset);
    this.invalidate('paint');
    this.runtime.afterLayout(() => this.scene && this.announce());
  }

  /** Tells the app what has come into view. Runs after layout, when a lazy list knows where its ends are. */
  protected announce(): void {
    const before = this.reached;
    const now = (this.reached = { start: this.scrolled <= HAIR, end: this.isAtEnd });
    const stretch = this.shownOffset - this.scrolled;
    // As on a device, an edge is reached a second time when a spring comes back to it.
    const returned = stretch === 0 ? this.announcedStretch : 0;
    this.announcedStretch = stretch;
    if (now.start && (!before.start || returned < 0)) this.reach('start');
    if (now.end && (!before.end || returned > 0)) this.reach('end');
  }

  protected reach(side: 'start' | 'end'): void {
    const name = side === 'start' ? 'onReachStart' : 'onReachEnd';
    this.emit(name, this.settings[name]);
  }

  private reveal(area: Rect): void {
    const { axes } = this;
    const start = axes.along(area) - axes.along(this.contentArea);
    const overhang = start + axes.length(area) - this.viewport;
    const delta = start < 0 ? Math.max(start, Math.min(0, overhang)) : clamp(overhang, 0, start);
    if (Math.abs(delta) < HAIR) return;
    this.motion.stop();
    this.move(delta, ScrollSource.OTHER_USER_INPUT);
    this.rest();
  }

  private start(): void {
    if (this.isMoving) return;
    this.isMoving = true;
    this.emit('onScrollStart', this.settings.onScrollStart);
    this.announceScroll(ScrollEventType.SCROLL_START);
  }

  private announceScroll(scrollEvent: ScrollEventType): void {
    const { values, uniqueId, scrolled: offset } = this;
    const axis = this.axes.vertical ? Axis.Vertical : Axis.Horizontal;
    announce(this.runtime, 'scrollEvent', () => [
      { id: values.id ?? '', uniqueId, scrollEvent, offset, axis },
    ]);
  }

  private stretched(by: number): void {
    this.start();
    this.shift();
    const state = this.input.isDragging ? ScrollState.Scroll : ScrollState.Fling;
    if (this.edgeEffect === EdgeEffect.Spring) this.didScroll(by, state);
  }
}

declare module '../../../tree/open-interfaces.js' {
  interface ComponentParts {
    /** Lets a Web find the scrollers round it, without bringing them into an app that has none. */
    readonly asScrollable?: ScrollableNode;
  }
}
