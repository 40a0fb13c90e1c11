import { clamp } from '../../../geometry/plane.js';

/** The values that a Slider can take. */
export class SliderScale {
  readonly min: number;
  readonly max: number;
  readonly step: number;

  /** As on a device, a range that is empty becomes 0 to 100, and a step that does not fit in it becomes 1. */
  constructor({ min = 0, max = 100, step = 1 }: { min?: number; max?: number; step?: number }) {
    [this.min, this.max] = Number.isFinite(min) && Number.isFinite(max) && min < max ? [min, max] : [0, 100];
    this.step = step > 0 && step <= this.max - this.min ? step : 1;
  }

  limit(value: number | undefined): number {
    return value === undefined || Number.isNaN(value) ? this.min : clamp(value, this.min, this.max);
  }

  /** The nearest step. The maximum counts as one, even where the steps miss it. */
  snap(value: number): number {
    const onStep = this.afterSteps(Math.round((this.limit(value) - this.min) / this.step));
    return Math.abs(this.max - value) < Math.abs(onStep - value) ? this.max : onStep;
  }

  /** The value that is `count` steps on, counting from the step that `value` has passed. */
  stepped(value: number, count: number): number {
    const steps = this.stepsTo(value);
    return this.afterSteps((count > 0 ? Math.floor(steps) : Math.ceil(steps)) + count);
  }

  /** A range widened to whole steps. One that is not within the scale is all of it, as on a device. */
  widen({ from = this.min, to = this.max }: { from?: number; to?: number }): [from: number, to: number] {
    if (!(this.min <= from && from <= to && to <= this.max)) return [this.min, this.max];
    return [this.afterSteps(Math.floor(this.stepsTo(from))), this.afterSteps(Math.ceil(this.stepsTo(to)))];
  }

  shareOf(value: number): number {
    return (value - this.min) / (this.max - this.min);
  }

  valueAt(share: number): number {
    return this.snap(this.min + share * (this.max - this.min));
  }

  private stepsTo(value: number): number {
    return Number(((value - this.min) / this.step).toFixed(6));
  }

  private afterSteps(steps: number): number {
    // Without the rounding, three steps of 0.1 would make 0.30000000000000004.
    return this.limit(Number((this.min + steps * this.step).toFixed(10)));
  }
}
