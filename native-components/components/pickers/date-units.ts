import { dayFormat, dayParts, monthsLater } from './days.js';

export type DateUnitName = 'year' | 'month' | 'day';

export interface DateUnit {
  label(day: number): string;
  /** The same date one of this unit later (1) or earlier (-1), or the nearest that there is. */
  next(day: number, direction: 1 | -1): number;
}

export type DateUnits = Record<DateUnitName, DateUnit>;

/** The order in which a language writes a date. */
export function unitOrder(language: string): DateUnitName[] {
  const parts = dayParts(new Intl.DateTimeFormat(language, { dateStyle: 'short', calendar: 'gregory' }), 0);
  return Object.keys(parts).filter((name) => name === 'year' || name === 'month' || name === 'day');
}

export function solarUnits(language: string): DateUnits {
  return {
    year: { label: dayFormat(language, { year: 'numeric' }), next: (day, by) => monthsLater(day, 12 * by) },
    month: { label: dayFormat(language, { month: 'short' }), next: monthsLater },
    day: { label: dayFormat(language, { day: 'numeric' }), next: (day, by) => day + by },
  };
}

const DIGITS = '一二三四五六七八九十';

function lunarDayName(day: number): string {
  if (day === 20 || day === 30) return `${DIGITS[day / 10 - 1]}十`;
  return `${'初十廿'[Math.floor((day - 1) / 10)]}${DIGITS[(day - 1) % 10]}`;
}

/** The Chinese calendar, as the browser reckons it. */
export function lunarUnits(): DateUnits {
  const format = new Intl.DateTimeFormat('zh-u-ca-chinese', {
    year: 'numeric',
    month: 'long',
    day: 'numeric',
    timeZone: 'UTC',
  });
  const known = new Map<number, Record<string, string>>();
  const lunar = (day: number): Record<string, string> =>
    known.get(day) ?? known.set(day, dayParts(format, day)).get(day)!;
  const numberOf = (day: number): number => Number(lunar(day)['day']);
  const firstOf = (day: number): number => day - numberOf(day) + 1;
  const monthOf = (day: number): string => lunar(day)['month']!;
  const nextFirst = (first: number, direction: number): number => firstOf(first + (direction > 0 ? 31 : -1));
  const sameDayIn = (first: number, day: number): number =>
    Math.min(first + numberOf(day), nextFirst(first, 1)) - 1;
  function nextYear(day: number, direction: number): number {
    // A year on is 12 or 13 months on. A leap month gives way to the month that it repeats.
    const wanted = monthOf(day).replace('闰', '');
    let first = firstOf(day + direction * 300);
    while (monthOf(first) !== wanted) first = nextFirst(first, direction);
    return sameDayIn(first, day);
  }
  return {
    year: { label: (day) => `${lunar(day)['relatedYear']}年`, next: nextYear },
    month: { label: monthOf, next: (day, direction) => sameDayIn(nextFirst(firstOf(day), direction), day) },
    day: { label: (day) => lunarDayName(numberOf(day)), next: (day, by) => day + by },
  };
}
