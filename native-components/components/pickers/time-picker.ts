import { options, reference, value } from '../../attributes/attribute-table.js';
import { dayHalves } from '../../base/day-halves.js';
import { clamp } from '../../../geometry/plane.js';
import { defineComponent } from '../../building/define-component.js';
import { isDate } from './days.js';
import { stepWithin, type WheelColumn } from './wheel-column.js';
import { wheelPickerAttributes, WheelPickerNode } from './wheel-picker-node.js';

export enum TimePickerFormat {
  HOUR_MINUTE = 0,
  HOUR_MINUTE_SECOND = 1,
}

export interface TimePickerOptions {
  selected?: Date;
  format?: TimePickerFormat;
  start?: Date;
  end?: Date;
}

export interface TimePickerResult {
  hour: number;
  minute: number;
  second: number;
}

const timePickerAttributes = {
  ...wheelPickerAttributes,
  useMilitaryTime: value<boolean>(),
  loop: value<boolean>(),
  /** Whether turning the hour past 11 changes between morning and afternoon. */
  enableCascade: value<boolean>(),
  dateTimeOptions: options<Partial<Record<keyof TimePickerResult, string>>>(['hour', 'minute', 'second']),
  onChange: reference<(time: TimePickerResult) => void>(),
  onEnterSelectedArea: reference<(time: TimePickerResult) => void>(),
};

// The picker's value is the seconds since midnight.
const HOUR = 3600;
const NOON = 12 * HOUR;
const LAST_SECOND = 24 * HOUR - 1;

const secondsOf = (date: unknown): number | undefined =>
  isDate(date) ? date.getHours() * HOUR + date.getMinutes() * 60 + date.getSeconds() : undefined;

export function timeOf(seconds: number): TimePickerResult {
  return { hour: Math.floor(seconds / HOUR), minute: Math.floor(seconds / 60) % 60, second: seconds % 60 };
}

class TimePickerNode extends WheelPickerNode<
  typeof timePickerAttributes,
  [options?: TimePickerOptions],
  number
> {
  protected get given(): unknown {
    return secondsOf(this.args[0]?.selected);
  }

  private get hasSeconds(): boolean {
    return this.args[0]?.format === TimePickerFormat.HOUR_MINUTE_SECOND;
  }

  /** Only their hours and minutes count. */
  private get limits(): [first: number, last: number] {
    const [start = 0, end = LAST_SECOND] = [secondsOf(this.args[0]?.start), secondsOf(this.args[0]?.end)];
    return start > end ? [0, LAST_SECOND] : [start - (start % 60), end - (end % 60) + 59];
  }

  protected select(kept: number | undefined): number {
    return this.allowed(kept ?? secondsOf(this.args[0]?.selected) ?? secondsOf(new Date())!);
  }

  protected createColumns(): WheelColumn<number>[] {
    const { useMilitaryTime, enableCascade } = this.values;
    const isWholeDay = useMilitaryTime || enableCascade;
    const hourOn12 = (seconds: number): number => timeOf(seconds).hour % 12 || 12;
    const hours = this.column('hour', useMilitaryTime ? undefined : hourOn12, (seconds, direction, loops) => {
      const { hour } = timeOf(seconds);
      const next = isWholeDay
        ? stepWithin(hour, direction, 0, 23, loops)
        : stepWithin(hourOn12(seconds), direction, 1, 12, loops);
      return next === undefined
        ? next
        : seconds + (isWholeDay ? next - hour : (next % 12) - (hour % 12)) * HOUR;
    });
    const sixtieths = (unit: 'minute' | 'second', size: number): WheelColumn<number> =>
      this.column(unit, undefined, (seconds, direction, loops) => {
        const now = timeOf(seconds)[unit];
        const next = stepWithin(now, direction, 0, 59, loops);
        return next === undefined ? next : seconds + (next - now) * size;
      });
    const numbers = [hours, sixtieths('minute', 60), ...(this.hasSeconds ? [sixtieths('second', 1)] : [])];
    return useMilitaryTime ? numbers : this.withDayHalf(numbers);
  }

  protected changed(): void {
    const { selected } = this.args[0] ?? {};
    const date = new Date(isDate(selected) ? selected.getTime() : Date.now());
    const time = timeOf(this.value);
    date.setHours(time.hour, time.minute, time.second);
    this.writeBack('selected', date);
    this.emit('onChange', this.values.onChange, time);
  }

  protected override entered(): void {
    this.emit('onEnterSelectedArea', this.values.onEnterSelectedArea, timeOf(this.value));
  }

  private allowed(seconds: number): number {
    const limited = clamp(seconds, ...this.limits);
    return this.hasSeconds ? limited : limited - (limited % 60);
  }

  /** `shown` replaces the unit's own number, and has no leading zero by default. */
  private column(
    unit: keyof TimePickerResult,
    shown: ((seconds: number) => number) | undefined,
    next: (seconds: number, direction: number, loops: boolean) => number | undefined,
  ): WheelColumn<number> {
    const [first, last] = this.limits;
    const loops = this.values.loop !== false && first === 0 && last === LAST_SECOND;
    const form = this.values.dateTimeOptions?.[unit] ?? (shown ? 'numeric' : '2-digit');
    return {
      name: { hour: 'Hour', minute: 'Minute', second: 'Second' }[unit],
      label: (seconds) =>
        String(shown?.(seconds) ?? timeOf(seconds)[unit]).padStart(form === 'numeric' ? 1 : 2, '0'),
      step: (seconds, direction) => {
        const wanted = next(seconds, direction, loops);
        const allowed = this.allowed(wanted ?? seconds);
        return wanted !== undefined && timeOf(allowed)[unit] === timeOf(wanted)[unit] ? allowed : undefined;
      },
    };
  }

  /** Puts the column of AM and PM where the language has it. */
  private withDayHalf(numbers: WheelColumn<number>[]): WheelColumn<number>[] {
    const { language } = this.runtime.configuration.current;
    const halves = dayHalves(language);
    const column: WheelColumn<number> = {
      name: 'AM or PM',
      label: (seconds) => halves.names[Number(seconds >= NOON)]!,
      step: (seconds, direction) => {
        const allowed = this.allowed(seconds + direction * NOON);
        return allowed >= NOON === seconds >= NOON ? undefined : allowed;
      },
    };
    return halves.comeFirst ? [column, ...numbers] : [...numbers, column];
  }
}

/** Wheels for a time of day. */
export const TimePicker = /* @__PURE__ */ defineComponent(
  'TimePicker',
  TimePickerNode,
  timePickerAttributes,
  [['selected', 'format', 'start', 'end']],
);
