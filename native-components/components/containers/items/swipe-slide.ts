import { clamp } from '../../../../geometry/plane.js';
import type { Length } from '../../../base/length.js';
import { Curve, toCurve } from '../../../animation/curves.js';
import type { CustomBuilder } from '../../../building/define-component.js';
import type { UINode } from '../../../tree/ui-node.js';
import type { Axes } from '../axes.js';

export enum SwipeEdgeEffect {
  Spring = 0,
  None = 1,
}

export enum SwipeActionState {
  COLLAPSED = 0,
  EXPANDED = 1,
  ACTIONING = 2,
}

export interface SwipeActionItem {
  builder?: CustomBuilder;
  /** How far past its actions the item has to be let go for `onAction`. 56 vp by default. */
  actionAreaDistance?: Length;
  onAction?: () => void;
  onEnterActionArea?: () => void;
  onExitActionArea?: () => void;
  onStateChange?: (state: SwipeActionState) => void;
}

export interface SwipeActionOptions {
  start?: CustomBuilder | SwipeActionItem;
  end?: CustomBuilder | SwipeActionItem;
  edgeEffect?: SwipeEdgeEffect;
  onOffsetChange?: (offset: number) => void;
}

export const SIDES = ['start', 'end'] as const;
export type Side = (typeof SIDES)[number];

export const actionItem = (given: SwipeActionOptions[Side]): SwipeActionItem =>
  typeof given === 'function' ? { builder: given } : (given ?? {});

/** In vp, vp a second, and ms. */
const [ACTION_DISTANCE, FLICK_SPEED, SLIDE_TIME] = [56, 600, 250];
/** The share of a finger's move that gets through past the actions. */
const GIVE = 0.6;

const sideAt = (offset: number): Side => (offset > 0 ? 'start' : 'end');

/** How far a ListItem has slid to show its swipe actions. A positive offset shows those at the start. */
export class SwipeSlide {
  offset = 0;
  /** The length of each side's actions. */
  readonly reach: Record<Side, number> = { start: 0, end: 0 };
  private openSide: Side | undefined;
  private grabbedAt = 0;
  private armed: SwipeActionItem | undefined;
  private stopSliding: (() => void) | undefined;

  constructor(
    private readonly node: UINode & { readonly slideAxes: Axes },
    private readonly options: () => SwipeActionOptions,
  ) {}

  canMove(way: number): boolean {
    return this.offset !== 0 || this.options()[sideAt(way)] !== undefined;
  }

  grab(): void {
    this.stopSliding?.();
    this.grabbedAt = this.offset;
  }

  /** `moved` is the finger's offset from where it was pressed. */
  drag(moved: number): void {
    const wanted = this.grabbedAt + moved;
    const side = sideAt(wanted);
    const { edgeEffect, [side]: given } = this.options();
    const item = actionItem(given);
    const threshold = this.actionDistance(item, side);
    const furthest = !given ? 0 : edgeEffect === SwipeEdgeEffect.None ? (threshold ?? 0) : Infinity;
    const past = clamp((Math.abs(wanted) - this.reach[side]) * GIVE, 0, furthest);
    this.moveTo(Math.sign(wanted) * (Math.min(Math.abs(wanted), this.reach[side]) + past));
    const isArmed = threshold !== undefined && past >= threshold;
    if (isArmed !== (this.armed !== undefined)) {
      const name = isArmed ? 'onEnterActionArea' : 'onExitActionArea';
      this.node.emit(name, (this.armed ?? item)[name]);
    }
    this.armed = isArmed ? item : undefined;
  }

  release(velocity: number): void {
    const { armed, offset } = this;
    const side = sideAt(offset);
    const outward = Math.sign(offset) * velocity;
    const opens =
      outward > FLICK_SPEED || (outward > -FLICK_SPEED && Math.abs(offset) > this.reach[side] / 2);
    this.node.emit('onStateChange', armed?.onStateChange, SwipeActionState.ACTIONING);
    this.node.emit('onAction', armed?.onAction);
    this.open(opens && !armed ? side : undefined);
  }

  /** With no side, it closes. `arrived` runs at the end of a slide that nothing interrupts. */
  open(side: Side | undefined, animated = true, arrived?: () => void): void {
    const [from, to] = [this.offset, side === 'start' ? this.reach.start : side ? -this.reach.end : 0];
    const curve = toCurve(Curve.Friction);
    this.armed = undefined;
    this.stopSliding?.();
    if (!animated || from === to) this.moveTo(to);
    else {
      this.stopSliding = this.node.animate((elapsed) => {
        this.moveTo(from + (to - from) * curve.interpolate(elapsed / SLIDE_TIME));
        if (arrived && elapsed >= SLIDE_TIME) this.node.runtime.afterLayout(arrived);
        return elapsed < SLIDE_TIME;
      });
    }
    if (side === this.openSide) return;
    this.tell(this.openSide, SwipeActionState.COLLAPSED);
    this.tell((this.openSide = side), SwipeActionState.EXPANDED);
  }

  /** Undefined where there is no action area: nothing listens for it, or it does not fit the item. */
  private actionDistance(item: SwipeActionItem, side: Side): number | undefined {
    const { node } = this;
    const distance = node.vp(item.actionAreaDistance) ?? ACTION_DISTANCE;
    const fits = distance > 0 && distance <= node.slideAxes.length(node.size) - this.reach[side];
    return fits && (item.onAction ?? item.onEnterActionArea ?? item.onExitActionArea) ? distance : undefined;
  }

  private tell(side: Side | undefined, state: SwipeActionState): void {
    if (side) this.node.emit('onStateChange', actionItem(this.options()[side]).onStateChange, state);
  }

  private moveTo(offset: number): void {
    if (offset === this.offset) return;
    this.offset = offset;
    this.node.invalidate('layout');
    this.node.emit('onOffsetChange', this.options().onOffsetChange, offset);
  }
}
