import { options, reference, value } from '../../attributes/attribute-table.js';
import { type ResourceStr, toText } from '../../base/resource.js';
import { defineComponent } from '../../building/define-component.js';
import type { Semantics } from '../../focus/semantics.js';
import { ControllerBindings } from '../containers/controller-bindings.js';
import { labelAttributes, LabelNode } from '../text/label-node.js';
import { formatClock } from './clock-format.js';

export interface TextClockOptions {
  /** Hours to the west of UTC, from -14 to 12: -8 is UTC+8. */
  timeZoneOffset?: number;
  controller?: TextClockController;
}

const textClockAttributes = {
  ...labelAttributes,
  format: value<ResourceStr>(),
  dateTimeOptions: options<{ hour?: string }>(['hour']),
  /** Hears the seconds since 1970. */
  onDateChange: reference<(seconds: number) => void>(),
};

const clocks = /* @__PURE__ */ new ControllerBindings<TextClockNode>('TextClockController');

export class TextClockController {
  start(): void {
    for (const clock of clocks.targetsOf(this, 'start')) clock.run(true);
  }

  stop(): void {
    for (const clock of clocks.targetsOf(this, 'stop')) clock.run(false);
  }
}

class TextClockNode extends LabelNode<typeof textClockAttributes, [options?: TextClockOptions]> {
  private now = Date.now();
  private toldSecond: number | undefined;
  private isRunning = true;
  private cancelTick: (() => void) | undefined;

  get label(): string {
    const { timeZoneOffset: given = NaN } = this.args[0] ?? {};
    const minutesWest = given >= -14 && given <= 12 ? given * 60 : new Date(this.now).getTimezoneOffset();
    const { format, dateTimeOptions } = this.values;
    const { language } = this.runtime.configuration.current;
    return formatClock(
      new Date(this.now - minutesWest * 60_000),
      toText(format),
      language,
      dateTimeOptions?.hour,
    );
  }

  override get semantics(): Semantics {
    return { role: 'timer', text: this.label };
  }

  run(isRunning: boolean): void {
    this.isRunning = isRunning;
    this.cancelTick?.();
    if (isRunning && this.scene) this.tick();
  }

  protected override created(): void {
    this.updated();
  }

  protected override updated(): void {
    clocks.bind(this, this.args[0]?.controller);
  }

  protected override attached(): void {
    this.runtime.afterLayout(() => this.run(this.isRunning));
  }

  protected override detached(): void {
    this.cancelTick?.();
  }

  protected override disposed(): void {
    clocks.bind(this, undefined);
  }

  /** A timer wakes it as each second begins, so no frames run in between. */
  private tick(): void {
    const before = this.label;
    this.now = Date.now();
    this.cancelTick = this.runtime.clock.after(1000 - (this.now % 1000), () => this.tick());
    if (this.label !== before) this.invalidate('layout');
    const second = Math.floor(this.now / 1000);
    if (second === this.toldSecond || !this.shown || !this.scene?.visible) return;
    this.toldSecond = second;
    this.emit('onDateChange', this.values.onDateChange, second);
  }
}

/** The time of day, to the second. */
export const TextClock = /* @__PURE__ */ defineComponent('TextClock', TextClockNode, textClockAttributes, [
  ['timeZoneOffset', 'controller'],
]);
