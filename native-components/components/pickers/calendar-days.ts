import { clamp } from '../../../geometry/plane.js';
import { type Resource, unwrap } from '../../base/resource.js';
import { dayAt, dayOf } from './days.js';

export interface CalendarOptions {
  hintRadius?: number | Resource;
  selected?: Date;
  start?: Date;
  end?: Date;
  disabledDateRange?: readonly { start?: Date; end?: Date }[];
}

const ROUND = 16;

/** The days that a calendar's options let the user choose. */
export class CalendarDays {
  private readonly limits: [first: number, last: number];

  constructor(private readonly options: CalendarOptions | undefined) {
    const [earliest, latest] = [dayAt(1, 0, 1), dayAt(5000, 11, 31)];
    const [start = earliest, end = latest] = [dayOf(options?.start), dayOf(options?.end)];
    this.limits = start > end ? [earliest, latest] : [start, end];
  }

  get hintRadius(): number {
    const radius = parseFloat(String(unwrap(this.options?.hintRadius ?? ROUND)));
    return radius >= 0 ? Math.min(radius, ROUND) : ROUND;
  }

  clamp(day: number): number {
    return clamp(day, ...this.limits);
  }

  allows(day: number): boolean {
    const covers = ({ start, end }: { start?: Date; end?: Date }): boolean =>
      day >= (dayOf(start) ?? Infinity) && day <= (dayOf(end) ?? -Infinity);
    return day === this.clamp(day) && !this.options?.disabledDateRange?.some(covers);
  }

  /** Passes over the days that are disabled, and gives `from` where none is left. */
  step(from: number, days: number): number {
    let day = from + days;
    while (day === this.clamp(day) && !this.allows(day)) day += days;
    return this.allows(day) ? day : from;
  }
}
