import type { BuiltInFocus } from '../../../focus/built-in-focus.js';
import { offersFocus } from '../../../focus/focus-tree.js';
import { type KeyEvent, KeyType } from '../../../focus/key-event.js';
import type { Semantics } from '../../../focus/semantics.js';
import { type Constraints } from '../../../base/constraints.js';
import { clamp, type Rect, type Size } from '../../../../geometry/plane.js';
import type { Brush } from '../../../paint/brush.js';
import { defineContainer } from '../../../building/define-component.js';
import { type Previous, UINode } from '../../../tree/ui-node.js';
import { type Axes, HORIZONTAL, VERTICAL } from '../axes.js';
import { ItemList } from '../items/item-list.js';
import { paintEdgeGlow } from '../scrolling/edge-glow.js';
import { arrowStep } from '../scrolling/scroll-input.js';
import { ContentTransition } from './content-transition.js';
import type { Paged } from './indicator-node.js';
import { PageControls } from './page-controls.js';
import { layOutPages, type SwiperPage } from './page-layout.js';
import { planPages } from './page-plan.js';
import { PageTurner, wrap } from './page-turner.js';
import { swiperAttributes } from './swiper-attributes.js';
import { SwiperAnimationMode, type SwiperController, swipers } from './swiper-controller.js';
import { SwiperInput } from './swiper-input.js';

/** In ms. */
const USUAL_INTERVAL = 3000;
/** The turns that `FAST_ANIMATION` shows. */
const FAST_REACH = 3;

class SwiperNode extends UINode<typeof swiperAttributes, [controller?: SwiperController]> implements Paged {
  readonly buildsLazily = true;
  override readonly semantics: Semantics = { role: 'group', aria: { roledescription: 'carousel' } };
  readonly turner: PageTurner = new PageTurner(this, () => this.awaitNextPage());
  override readonly input: SwiperInput = new SwiperInput(
    this,
    this.turner,
    () => this.awaitNextPage(),
    (isHover) => {
      this.controls.isHovered = isHover;
      if (this.values.displayArrow?.[1]) this.invalidate('layout');
    },
  );
  private readonly controls: PageControls = new PageControls(this, this.turner);
  private readonly transition: ContentTransition = new ContentTransition(this);
  private pages: readonly SwiperPage[] = [];
  private pageCount = 0;
  private shownControls: readonly UINode[] = [];
  private content: readonly UINode[] = [];
  /** Set by the app, and applied by the next layout, which knows how many pages there are. */
  private wantedIndex: number | undefined;
  private hasFocus = false;
  private cancelWait: (() => void) | undefined;

  get axes(): Axes {
    return this.values.vertical ? VERTICAL : HORIZONTAL;
  }

  get stop(): number {
    return Math.floor(this.turner.index / this.turner.run.step);
  }

  get fraction(): [number, number] {
    const { index, run } = this.turner;
    return [index + 1, run.step > 1 ? this.pageCount : run.stops];
  }

  get stops(): number {
    return this.turner.run.stops;
  }

  get progress(): number {
    const { position, run } = this.turner;
    return run.loops ? wrap(position, run.count) : clamp(position, 0, run.stops - 1);
  }

  override get clips(): boolean {
    return this.values.clip ?? true;
  }

  override get paintOrder(): UINode[] {
    return super.paintOrder.filter(
      (child) => this.shownControls.includes(child) || this.transition.draws(child),
    );
  }

  override get focus(): BuiltInFocus {
    return {
      focusable: this.stops > 1 || undefined,
      traversal: this.axes.vertical ? 'column' : 'row',
      reveal: (_area, child) => this.reveal(child),
      key: (event) => !this.content.some(offersFocus) && this.turnByKey(event),
      changed: (focused) => {
        this.hasFocus = focused;
        this.awaitNextPage();
      },
    };
  }

  turnBy(turns: number): void {
    this.runtime.flush();
    this.turner.turnTo(this.turner.destination + turns, true);
  }

  changeIndex(index: number, mode: SwiperAnimationMode): void {
    this.runtime.flush();
    const { destination, run } = this.turner;
    if (run.count === 0) return void (this.wantedIndex = index);
    this.turner.turnTo(
      destination - wrap(destination, run.count) + this.stopOf(index),
      mode !== SwiperAnimationMode.NO_ANIMATION,
      { reach: mode === SwiperAnimationMode.FAST_ANIMATION ? FAST_REACH : Infinity },
    );
  }

  override setChildren(children: readonly UINode[]): void {
    this.content = children;
    super.setChildren([...children, ...this.shownControls]);
  }

  override paintOver(brush: Brush): void {
    paintEdgeGlow(brush, this.axes, this.size, this.turner.pull);
  }

  protected override created(): void {
    swipers.bind(this, this.args[0]);
    this.wantedIndex = this.values.index;
  }

  protected override updated({ values: before }: Previous<this>): void {
    const { index, autoPlay, interval } = this.values;
    swipers.bind(this, this.args[0]);
    if (autoPlay?.[0] !== before.autoPlay?.[0] || interval !== before.interval) this.awaitNextPage();
    // An app that keeps `index` in step with the events is not asking for a page.
    if ([before.index, this.turner.index, this.turner.pageAt(this.turner.destination)].includes(index))
      return;
    this.wantedIndex = index;
    this.invalidate('layout');
  }

  protected override attached(): void {
    this.awaitNextPage();
  }

  protected override detached(): void {
    this.input.isPressed = false;
    this.awaitNextPage();
  }

  protected override disposed(): void {
    this.controls.dispose();
    this.transition.dispose();
    swipers.bind(this, undefined);
  }

  protected override measure(room: Constraints): Size {
    const { turner } = this;
    const items = new ItemList(this);
    const plan = planPages(this, items, room);
    const isFirst = turner.run.count === 0;
    this.pageCount = items.count;
    turner.setRun(plan);
    if (items.count > 0) this.takeWantedIndex(isFirst);
    const { pages, pitch, size } = layOutPages(this, items, plan, turner);
    [this.pages, turner.pitch] = [pages, pitch];
    this.transition.follow(pages, turner.position, turner.index, plan.leads.usual);
    this.controls.declare();
    this.shownControls = this.controls.nodes;
    this.setChildren(this.content);
    return size;
  }

  protected override arrange(area: Rect): void {
    const { axes } = this;
    for (const { node, start } of this.pages)
      node.place(axes.point(axes.along(area) + start, axes.across(area)));
    this.controls.arrange(area);
  }

  private stopOf(index: number): number {
    return index >= 0 && index < this.pageCount ? Math.floor(index / this.turner.run.step) : 0;
  }

  private takeWantedIndex(isFirst: boolean): void {
    const { wantedIndex, turner } = this;
    this.wantedIndex = undefined;
    if (isFirst) this.awaitNextPage();
    if (wantedIndex === undefined) return;
    const stop = this.stopOf(wantedIndex);
    if (isFirst) turner.startAt(stop);
    else this.runtime.afterLayout(() => turner.turnTo(stop, false));
  }

  private turnByKey(event: KeyEvent): boolean {
    const step = arrowStep(this.axes, event);
    const turns = step !== 0 && event.type === KeyType.Down && this.turner.canTurn(step);
    if (turns) this.turnBy(step);
    return turns;
  }

  private reveal(child: UINode): void {
    const page = this.pages.find(({ node }) => node === child);
    if (!page) return;
    const { destination, run } = this.turner;
    const stop = Math.floor(page.slot / run.step);
    const overhang = page.start + page.length - this.axes.length(this.contentArea);
    if (stop < destination) this.turner.turnTo(stop, false);
    else if (stop > destination && overhang > 0.01)
      this.turner.turnTo(
        Math.min(stop, Math.ceil(this.turner.position + overhang / this.turner.pitch - 0.01)),
        false,
      );
  }

  /** Starts the wait for the next automatic turn again. There is none while the user is at it. */
  private awaitNextPage(): void {
    this.cancelWait?.();
    const { autoPlay: [plays, options] = [], interval = USUAL_INTERVAL } = this.values;
    const isHeld = this.input.isPressed && options?.stopWhenTouched !== false;
    if (!plays || !this.scene || isHeld || this.hasFocus || !this.turner.canTurn(1)) return;
    this.cancelWait = this.runtime.clock.after(interval >= 0 ? interval : USUAL_INTERVAL, () => {
      // A frame comes only while it is in view.
      this.cancelWait = this.animate(() => {
        if (!this.turner.isBusy) this.turner.turnTo(this.turner.destination + 1, true);
        return false;
      });
    });
  }
}

/** Shows its children as pages to swipe through. With LazyForEach it builds only those near the current one. */
export const Swiper = /* @__PURE__ */ defineContainer('Swiper', SwiperNode, swiperAttributes, ['value']);
