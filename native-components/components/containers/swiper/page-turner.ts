import { clamp } from '../../../../geometry/plane.js';
import { curves, toCurve } from '../../../animation/curves.js';
import { resisted } from '../scrolling/edge-stretch.js';
import { EdgeEffect } from '../scrolling/scroll-options.js';
import type { SwiperAnimationEvent, SwiperHost } from './swiper-attributes.js';

/** In vp a second: a flick this fast turns the page however short it was. */
const FLICK_SPEED = 780;
/** In ms, for a curve that is not a spring. */
const USUAL_DURATION = 400;

export const wrap = (value: number, count: number): number =>
  count > 0 ? ((value % count) + count) % count : 0;

/** The shape of the run of pages, as of the last layout. A group that turns as one counts as one. */
export interface PageRun {
  readonly count: number;
  /** The pages in a group. */
  readonly step: number;
  /** Those that it can rest on: fewer than `count` when several show and it does not loop. */
  readonly stops: number;
  readonly loops: boolean;
}

/** Where a Swiper is among its pages, and how it gets from one to another. Positions are in turns. */
export class PageTurner {
  run: PageRun = { count: 0, step: 1, stops: 0, loops: false };
  /** How far the pages move in one turn, in vp. */
  pitch = 1;
  /** The page that the app was last told of. */
  index = 0;
  /** In a loop it runs on past either end until the turn is over. */
  position = 0;
  /** How far a finger has pulled past the end, in vp, for `EdgeEffect.Fade`. */
  pull = 0;
  private turn: { target: number; stop(): void } | undefined;
  private isDragging = false;
  /** The page that it was last sent to. */
  private selected = 0;

  constructor(
    private readonly node: SwiperHost,
    private readonly rested: () => void,
  ) {}

  get isBusy(): boolean {
    return this.turn !== undefined || this.isDragging;
  }

  /** The position that it is at, or on its way to. */
  get destination(): number {
    return this.turn?.target ?? Math.round(this.position);
  }

  /** The first page that shows at a position. */
  pageAt(position: number): number {
    return wrap(position, this.run.count) * this.run.step;
  }

  canTurn(way: number): boolean {
    return this.run.loops || (way > 0 ? this.destination < this.run.stops - 1 : this.destination > 0);
  }

  /** Keeps to the same page, or goes back to the last one of a run that has become too short. */
  setRun(run: PageRun): void {
    const regrouped = run.step !== this.run.step;
    const stop = Math.floor(this.index / run.step);
    this.run = run;
    if (run.count === 0 || (stop < run.stops && !regrouped)) return;
    this.halt();
    this.position = Math.min(stop, run.stops - 1);
    this.node.runtime.afterLayout(() => this.settle());
  }

  /** Starts at this position, and tells nobody. */
  startAt(position: number): void {
    this.position = Math.min(position, this.run.stops - 1);
    this.index = this.selected = this.pageAt(this.position);
  }

  /** `reach` is the most turns to animate; it jumps over the rest. */
  turnTo(wanted: number, animated: boolean, { velocity = 0, reach = Infinity } = {}): void {
    const { node, run } = this;
    const target = run.loops ? wanted : clamp(wanted, 0, Math.max(0, run.stops - 1));
    if (target === this.turn?.target && animated) return;
    this.interrupt();
    const from = clamp(this.position, target - reach, target + reach);
    const targetIndex = this.pageAt(target);
    this.select(targetIndex);
    if (!animated || target === from) return this.moveTo(target, true);
    // A device's default is a critically damped spring of mass 1 and stiffness 328.
    const curve = node.values.curve ? toCurve(node.values.curve) : curves.springMotion(0.347, 0.94);
    const { duration = USUAL_DURATION } = node.values;
    const time = curve.settlingTime ?? (duration >= 0 ? duration : USUAL_DURATION);
    const stop = node.animate((elapsed) => {
      if (elapsed >= time) this.finish();
      else this.moveTo(from + (target - from) * curve.interpolate(elapsed / time));
    });
    this.turn = { target, stop };
    this.moveTo(from);
    const event = { ...this.event, targetOffset: (target - from) * this.pitch, velocity };
    node.emit('onAnimationStart', node.values.onAnimationStart, this.index, targetIndex, event);
  }

  /** Ends a turn at once, on the page that it was going to. */
  finish(): void {
    if (!this.turn) return;
    const { target } = this.turn;
    this.halt();
    this.moveTo(target, true);
    this.node.emit('onAnimationEnd', this.node.values.onAnimationEnd, this.index, this.event);
  }

  grab(): void {
    this.interrupt();
    this.isDragging = true;
  }

  /** `delta` is in vp, and positive towards later pages. */
  drag(delta: number): void {
    if (!this.isDragging) return;
    const { pitch } = this;
    const { loops, stops } = this.run;
    const { effectMode = EdgeEffect.Spring, onGestureSwipe } = this.node.values;
    const within = (position: number): number => (loops ? position : clamp(position, 0, stops - 1));
    const stretch = (this.position - within(this.position)) * pitch + this.pull;
    const wanted =
      this.position + (this.pull + (stretch * delta > 0 ? resisted(delta, stretch, pitch) : delta)) / pitch;
    this.pull = effectMode === EdgeEffect.Fade ? (wanted - within(wanted)) * pitch : 0;
    this.moveTo(effectMode === EdgeEffect.Spring ? wanted : within(wanted));
    this.node.emit('onGestureSwipe', onGestureSwipe, this.index, this.event);
  }

  /** `velocity` is the finger's. */
  release(velocity: number): void {
    if (!this.isDragging) return;
    const round = velocity < -FLICK_SPEED ? Math.ceil : velocity > FLICK_SPEED ? Math.floor : Math.round;
    this.turnTo(round(this.position), true, { velocity });
  }

  private get event(): SwiperAnimationEvent {
    const { count, loops, step } = this.run;
    const ahead = this.index / step - this.position;
    const away = loops ? wrap(ahead + count / 2, count) - count / 2 : ahead;
    return { currentOffset: away * this.pitch, targetOffset: 0, velocity: 0 };
  }

  /** Stops where it is. A turn that is cut short counts as made. */
  private interrupt(): void {
    const { turn } = this;
    this.halt();
    if (!turn) return;
    this.announce(this.pageAt(turn.target));
    this.node.emit('onAnimationEnd', this.node.values.onAnimationEnd, this.index, this.event);
  }

  private select(index: number): void {
    const { node, selected } = this;
    if (index === selected) return;
    this.selected = index;
    node.emit('onUnselected', node.values.onUnselected, selected);
    node.emit('onSelected', node.values.onSelected, index);
  }

  private halt(): void {
    this.turn?.stop();
    [this.turn, this.isDragging, this.pull] = [undefined, false, 0];
  }

  private moveTo(position: number, isFinal = false): void {
    this.position = position;
    this.node.invalidate('layout');
    if (isFinal) this.settle();
  }

  private settle(): void {
    this.position = wrap(this.position, this.run.count);
    const index = this.pageAt(Math.round(this.position));
    this.select(index);
    this.announce(index);
    this.rested();
  }

  private announce(index: number): void {
    if (index === this.index) return;
    this.index = index;
    this.node.invalidate('layout');
    this.node.writeBack('index', index);
    this.node.emit('onChange', this.node.values.onChange, index);
  }
}
