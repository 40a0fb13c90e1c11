import { theme } from '../../base/theme.js';
import { FontWeight, TextAlign } from '../../text/font.js';
import { Column, Row } from '../basic/row-and-column.js';
import { Pressable } from '../controls/pressable.js';
import { Text } from '../text/text.js';
import { dayAt, dayFormat, monthsLater, partsOf, today, weekdayOf } from './days.js';

/** Dates are days as `days.ts` counts them. */
export interface MonthViewOptions {
  readonly language: string;
  /** Any day of the month on show. */
  readonly shown: number;
  readonly selected: number;
  readonly hintRadius: number;
  readonly markToday: boolean;
  readonly allows: (day: number) => boolean;
  readonly show: (day: number) => void;
  readonly choose: (day: number) => void;
}

const CELL = 32;
const GAP = 4;

function buildHeading({ language, shown, show }: MonthViewOptions): void {
  const arrow = (name: string, icon: string, months: number): unknown =>
    Pressable({ name, icon, press: () => show(monthsLater(shown, months)) })
      .size({ width: 28, height: CELL })
      .borderRadius(8);
  Row(() => {
    arrow('Previous year', 'M11 18l-6-6 6-6M19 18l-6-6 6-6', -12);
    arrow('Previous month', 'M15 18l-6-6 6-6', -1);
    Text(dayFormat(language, { year: 'numeric', month: 'long' })(shown))
      .fontWeight(FontWeight.Medium)
      .textAlign(TextAlign.Center)
      .maxLines(1)
      .minFontSize(10)
      .maxFontSize(16)
      .layoutWeight(1);
    arrow('Next month', 'M9 18l6-6-6-6', 1);
    arrow('Next year', 'M13 18l6-6-6-6M5 18l6-6-6-6', 12);
  }).width(7 * CELL + 6 * GAP);
}

function buildDay(view: MonthViewOptions, day: number, name: string): void {
  const [isSelected, isToday] = [day === view.selected, day === today()];
  const isInMonth = partsOf(day).month === partsOf(view.shown).month;
  const usual = isInMonth ? theme.fontPrimary : theme.fontTertiary;
  const marked = isSelected || (isToday && view.markToday) ? theme.brand : usual;
  Pressable({ name, aria: { pressed: isSelected }, press: () => view.choose(day) }, () => {
    Text(String(partsOf(day).day))
      .fontSize(14)
      .fontColor(isSelected && isToday ? theme.fontOnBrand : marked);
  })
    .size({ width: CELL, height: CELL })
    .borderRadius(view.hintRadius)
    .backgroundColor(isSelected ? (isToday ? theme.brand : theme.brandWash) : undefined)
    .enabled(view.allows(day));
}

/** Describes a month as a grid of days, under a heading that turns to other months. */
export function buildMonthView(view: MonthViewOptions): void {
  const { year, month } = partsOf(view.shown);
  const first = dayAt(year, month, 1);
  const start = first - weekdayOf(first);
  const weekday = dayFormat(view.language, { weekday: 'narrow' });
  const fullName = dayFormat(view.language, { dateStyle: 'long' });
  const week = (from: number, build: (day: number) => unknown): unknown =>
    Row({ space: GAP }, () => {
      for (let day = from; day < from + 7; day++) build(day);
    });
  Column({ space: GAP }, () => {
    buildHeading(view);
    week(start, (day) =>
      Text(weekday(day))
        .fontSize(12)
        .fontColor(theme.fontSecondary)
        .textAlign(TextAlign.Center)
        .size({ width: CELL, height: 24 }),
    );
    for (let from = start; from <= dayAt(year, month, 31); from += 7)
      week(from, (day) => buildDay(view, day, fullName(day)));
  });
}
