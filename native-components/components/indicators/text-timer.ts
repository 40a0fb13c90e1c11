import { withContentModifier, contentModifierAttributes } from '../controls/content-modifier.js';
import { reference, value } from '../../attributes/attribute-table.js';
import { defineComponent } from '../../building/define-component.js';
import type { Semantics } from '../../focus/semantics.js';
import { ControllerBindings } from '../containers/controller-bindings.js';
import { labelAttributes, LabelNode } from '../text/label-node.js';
import { formatTimer, timerFormat, timerUnit } from './clock-format.js';

export interface TextTimerOptions {
  isCountDown?: boolean;
  /** Where a countdown starts, in ms. */
  count?: number;
  controller?: TextTimerController;
}

const textTimerAttributes = {
  ...contentModifierAttributes,
  ...labelAttributes,
  format: value<string>(),
  /** Both are in the smallest unit of the format. */
  onTimer: reference<(utc: number, elapsed: number) => void>(),
};

const DAY_MS = 86_400_000;
/** It changes no more often than a screen does. */
const SHORTEST_TICK_MS = 16;

const timers = /* @__PURE__ */ new ControllerBindings<TextTimerNode>('TextTimerController');

export class TextTimerController {
  start(): void {
    for (const timer of timers.targetsOf(this, 'start')) timer.start();
  }

  pause(): void {
    for (const timer of timers.targetsOf(this, 'pause')) timer.pause();
  }

  reset(): void {
    for (const timer of timers.targetsOf(this, 'reset')) timer.reset();
  }
}

class TextTimerNode extends LabelNode<typeof textTimerAttributes, [options?: TextTimerOptions]> {
  private elapsed = 0;
  /** While it runs: the clock's reading at which no time had passed. */
  private origin: number | undefined;
  private cancelTick: (() => void) | undefined;

  get label(): string {
    const { limit, format } = this;
    const elapsed = this.elapsed < limit ? this.elapsed - (this.elapsed % timerUnit(format)) : limit;
    return formatTimer(limit < Infinity ? limit - elapsed : elapsed, format);
  }

  get configuration(): object {
    const { isCountDown = false, count = 60_000 } = this.args[0] ?? {};
    const elapsedTime = Math.floor(this.elapsed / timerUnit(this.format));
    return {
      isCountDown,
      count: isCountDown ? this.limit : count,
      started: this.origin !== undefined,
      elapsedTime,
    };
  }

  override get semantics(): Semantics {
    return { role: 'timer', text: this.label };
  }

  private get format(): string {
    return timerFormat(this.values.format);
  }

  private get limit(): number {
    const { isCountDown, count = 0 } = this.args[0] ?? {};
    return !isCountDown ? Infinity : count > 0 && count < DAY_MS ? count : 60_000;
  }

  start(): void {
    if (this.origin !== undefined || this.elapsed >= this.limit) return;
    this.origin = this.runtime.clock.now() - this.elapsed;
    this.invalidate('paint');
    this.tick();
  }

  pause(): void {
    if (this.origin !== undefined)
      this.elapsed = Math.min(this.runtime.clock.now() - this.origin, this.limit);
    this.origin = undefined;
    this.cancelTick?.();
    this.invalidate('layout');
  }

  reset(): void {
    this.pause();
    this.elapsed = 0;
    this.invalidate('layout');
  }

  protected override created(): void {
    this.updated();
  }

  protected override updated(): void {
    timers.bind(this, this.args[0]?.controller);
  }

  protected override disposed(): void {
    this.cancelTick?.();
    timers.bind(this, undefined);
  }

  private tick(): void {
    const { clock } = this.runtime;
    const [before, unit, { limit }] = [this.label, timerUnit(this.format), this];
    this.elapsed = Math.min(clock.now() - this.origin!, limit);
    const wait = Math.min(Math.max(SHORTEST_TICK_MS, unit - (this.elapsed % unit)), limit - this.elapsed);
    if (this.elapsed >= limit) this.origin = undefined;
    else this.cancelTick = clock.after(wait, () => this.tick());
    if (this.label === before) return;
    this.invalidate('layout');
    this.emit('onTimer', this.values.onTimer, Math.floor(Date.now() / unit), Math.floor(this.elapsed / unit));
  }
}

/** A stopwatch or a countdown, which its controller starts. */
export const TextTimer = /* @__PURE__ */ defineComponent(
  'TextTimer',
  /* @__PURE__ */ withContentModifier(TextTimerNode),
  textTimerAttributes,
  [['isCountDown', 'count', 'controller']],
);
