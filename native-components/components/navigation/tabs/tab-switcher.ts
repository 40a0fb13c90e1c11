import { Curve, toCurve } from '../../../animation/curves.js';
import { clamp } from '../../../../geometry/plane.js';
import { resisted } from '../../containers/scrolling/edge-stretch.js';
import { EdgeEffect } from '../../containers/scrolling/scroll-options.js';
import type { TabContentAnimatedTransition, TabsAnimationEvent, TabsHost } from './tabs-attributes.js';

/** In vp a second: a flick this fast turns the page however short it was. */
const FLICK_SPEED = 780;
/** In ms. */
const [RELEASE_TIME, USUAL_TIMEOUT] = [300, 1000];

/** Which page of a Tabs shows, and how it gives way to another: by a finger, a slide or the app's own animation. */
export class TabSwitcher {
  count = 0;
  /** The length of a page, in vp. */
  pitch = 1;
  /** The page that the app was last told of. */
  index = 0;
  /** The page that it is on its way to, or else `index`. */
  selected = 0;
  /** The page that shows beside, or with, the current one. */
  coming: number | undefined;
  /** How far the current page has moved towards later ones, in pages. */
  shift = 0;
  /** How far a finger has pulled past the end, in vp, for `EdgeEffect.Fade`. */
  pull = 0;
  private stopTurn: (() => void) | undefined;
  /** The app's answer for each page that the finger has reached. Undefined while no finger drags. */
  private answers: Map<number, boolean> | undefined;

  constructor(
    private readonly node: TabsHost,
    private readonly selectionChanged: (from: number, to: number) => void,
  ) {}

  /** Where a page lies, in pages from the viewport. Undefined if it does not show. */
  placeOf(page: number): number | undefined {
    if (page === this.index) return -this.shift;
    if (page !== this.coming) return undefined;
    return this.node.values.customContentTransition ? 0 : Math.sign(page - this.index) - this.shift;
  }

  allows(page: number): boolean {
    const { node, selected } = this;
    return (
      page === selected ||
      node.emit('onContentWillChange', node.values.onContentWillChange, selected, page) !== false
    );
  }

  /** A turn that is under way counts as made. With a duration of 0 there is no animation. */
  switchTo(page: number, duration: number): void {
    if (page === this.selected) return;
    const { node } = this;
    this.finish();
    this.select(page);
    const custom = node.emit(
      'customContentTransition',
      node.values.customContentTransition,
      this.index,
      page,
    );
    this.coming = page;
    if (custom) this.runCustom(custom);
    else if (duration > 0 && node.shown && !node.values.customContentTransition) this.slide(duration, 0);
    else this.settle();
  }

  /** Ends a turn at once, on the page that it was going to. */
  finish(): void {
    const { node, stopTurn } = this;
    if (!stopTurn) return;
    stopTurn();
    this.stopTurn = undefined;
    this.settle();
    node.emit('onAnimationEnd', node.values.onAnimationEnd, this.index, this.event);
  }

  grab(): void {
    this.finish();
    this.answers = new Map();
  }

  /** `distance` is all that the finger has moved, in vp, and positive towards later pages. */
  drag(distance: number): void {
    const { node, answers, pitch } = this;
    if (!answers) return;
    const { edgeEffect = EdgeEffect.Spring, onGestureSwipe } = node.values;
    const page = this.index + Math.sign(distance);
    const exists = page >= 0 && page < this.count;
    if (exists && !answers.has(page)) answers.set(page, this.allows(page));
    this.coming = answers.get(page) && page !== this.index ? page : undefined;
    const stretch = exists
      ? 0
      : resisted(clamp(distance, -pitch, pitch), clamp(distance, -pitch, pitch) / 2, pitch);
    this.pull = edgeEffect === EdgeEffect.Fade ? stretch : 0;
    this.moveTo(
      this.coming === undefined
        ? edgeEffect === EdgeEffect.Spring
          ? stretch / pitch
          : 0
        : clamp(distance / pitch, -1, 1),
    );
    node.emit('onGestureSwipe', onGestureSwipe, this.index, this.event);
  }

  /** `velocity` is the finger's. */
  release(velocity: number): void {
    if (!this.answers) return;
    [this.answers, this.pull] = [undefined, 0];
    const onward = -velocity * Math.sign(this.shift);
    const turns = Math.abs(onward) > FLICK_SPEED ? onward > 0 : Math.abs(this.shift) > 0.5;
    if (turns && this.coming !== undefined) this.select(this.coming);
    if (this.shift === 0) this.settle();
    else this.slide(RELEASE_TIME, velocity);
  }

  private get event(): TabsAnimationEvent {
    return { currentOffset: -this.shift * this.pitch + 0, targetOffset: 0, velocity: 0 };
  }

  private slide(duration: number, velocity: number): void {
    const { node, shift: from } = this;
    const to = Math.sign(this.selected - this.index);
    const curve = toCurve(node.values.animationCurve ?? Curve.Friction);
    const time = curve.settlingTime ?? duration;
    this.stopTurn = node.animate((elapsed) => {
      if (elapsed >= time) this.finish();
      else this.moveTo(from + (to - from) * curve.interpolate(elapsed / time));
    });
    this.moveTo(from);
    this.announceStart({ ...this.event, targetOffset: (to - from) * this.pitch, velocity });
  }

  private runCustom({ timeout = USUAL_TIMEOUT, transition }: TabContentAnimatedTransition): void {
    const { node } = this;
    const stop = (this.stopTurn = node.runtime.clock.after(timeout, () => this.finish()));
    const proxy = {
      from: this.index,
      to: this.selected,
      finishTransition: () => (this.stopTurn === stop ? this.finish() : undefined),
    };
    this.moveTo(0);
    this.announceStart(this.event);
    // The app animates the coming page, so that has to be built first.
    node.runtime.afterLayout(() => node.emit('customContentTransition', transition, proxy));
  }

  private announceStart(event: TabsAnimationEvent): void {
    this.node.emit('onAnimationStart', this.node.values.onAnimationStart, this.index, this.selected, event);
  }

  private select(page: number): void {
    const { node, selected } = this;
    this.selected = page;
    this.selectionChanged(selected, page);
    node.emit('onUnselected', node.values.onUnselected, selected);
    node.emit('onSelected', node.values.onSelected, page);
  }

  private moveTo(shift: number): void {
    this.shift = shift;
    this.node.invalidate('layout');
  }

  private settle(): void {
    const { node, selected } = this;
    [this.coming, this.answers] = [undefined, undefined];
    this.moveTo(0);
    if (selected === this.index) return;
    this.index = selected;
    node.writeBack('index', selected);
    node.emit('onChange', node.values.onChange, selected);
  }
}
