import { reference, value } from '../../attributes/attribute-table.js';
import { clamp } from '../../../geometry/plane.js';
import { defineComponent } from '../../building/define-component.js';
import { type DateUnitName, type DateUnits, lunarUnits, solarUnits, unitOrder } from './date-units.js';
import { type CalendarDate, dayAt, dayOf, isDate, monthsLater, partsOf, toDate, today } from './days.js';
import type { WheelColumn } from './wheel-column.js';
import { wheelPickerAttributes, WheelPickerNode } from './wheel-picker-node.js';

export enum DatePickerMode {
  DATE = 0,
  YEAR_AND_MONTH = 1,
  MONTH_AND_DAY = 2,
}

export interface DatePickerOptions {
  start?: Date;
  end?: Date;
  selected?: Date;
  mode?: DatePickerMode;
}

export type DatePickerResult = CalendarDate;

const datePickerAttributes = {
  ...wheelPickerAttributes,
  lunar: value<boolean>(),
  canLoop: value<boolean>(),
  onChange: reference<(date: DatePickerResult) => void>(),
  onDateChange: reference<(date: Date) => void>(),
};

const COLUMN_NAMES = { year: 'Year', month: 'Month', day: 'Day' };

class DatePickerNode extends WheelPickerNode<
  typeof datePickerAttributes,
  [options?: DatePickerOptions],
  number
> {
  protected get given(): unknown {
    return dayOf(this.args[0]?.selected);
  }

  private get limits(): [first: number, last: number] {
    const [earliest, usualStart, latest] = [dayAt(1900, 0, 31), dayAt(1970, 0, 1), dayAt(2100, 11, 31)];
    const [start = usualStart, end = latest] = [dayOf(this.args[0]?.start), dayOf(this.args[0]?.end)];
    return start > end
      ? [usualStart, latest]
      : [clamp(start, earliest, latest), clamp(end, earliest, latest)];
  }

  protected select(kept: number | undefined): number {
    return clamp(kept ?? dayOf(this.args[0]?.selected) ?? today(), ...this.limits);
  }

  protected createColumns(): WheelColumn<number>[] {
    const { language } = this.runtime.configuration.current;
    const { lunar } = this.values;
    const units = lunar ? lunarUnits() : solarUnits(language);
    const hidden = [undefined, 'day', 'year'][Math.floor(this.args[0]?.mode ?? 0)];
    return unitOrder(lunar ? 'zh' : language)
      .filter((name) => name !== hidden)
      .map((name) => ({
        name: COLUMN_NAMES[name],
        label: (day) => units[name].label(day),
        step: (day, direction) => this.stepped(units, name, day, direction),
      }));
  }

  protected changed(): void {
    const { selected } = this.args[0] ?? {};
    const time = isDate(selected) ? selected : undefined;
    this.writeBack('selected', toDate(this.value, time));
    this.emit('onChange', this.values.onChange, partsOf(this.value));
    this.emit('onDateChange', this.values.onDateChange, toDate(this.value, time));
  }

  /** A day or a month carries into the next unit, except into a year that has no column. */
  private stepped(units: DateUnits, name: DateUnitName, day: number, direction: 1 | -1): number | undefined {
    const [first, last] = this.limits;
    const { [name]: unit, year } = units;
    const loops = this.values.canLoop !== false;
    const above = name === 'day' ? units.month : year;
    let next = unit.next(day, direction);
    if (!loops && name !== 'year' && above.label(next) !== above.label(day)) return undefined;
    if (this.args[0]?.mode === DatePickerMode.MONTH_AND_DAY && year.label(next) !== year.label(day))
      next = year.next(next, direction > 0 ? -1 : 1);
    next = clamp(next, first, last);
    if (unit.label(next) !== unit.label(day)) return next;
    if (name !== 'year' || !loops || year.label(first) === year.label(last)) return undefined;
    return clamp(
      monthsLater(day, 12 * (partsOf(direction > 0 ? first : last).year - partsOf(day).year)),
      first,
      last,
    );
  }
}

/** Wheels for a year, a month and a day, in the order of the app's language. */
export const DatePicker = /* @__PURE__ */ defineComponent(
  'DatePicker',
  DatePickerNode,
  datePickerAttributes,
  [['start', 'end', 'selected', 'mode']],
);
