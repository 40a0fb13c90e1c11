// Pickers count in days since 1970-01-01, so that no time zone or summer time comes into their sums.

const DAY_MS = 86_400_000;

export interface CalendarDate {
  readonly year: number;
  /** From 0. */
  readonly month: number;
  readonly day: number;
}

export const isDate = (given: unknown): given is Date =>
  given instanceof Date && !Number.isNaN(given.getTime());

/** A month past the year's end carries into the next, and a day past the month's end is its last. */
export function dayAt(year: number, month: number, day: number): number {
  const first = new Date(0).setUTCFullYear(year, month, 1) / DAY_MS;
  const length = new Date(0).setUTCFullYear(year, month + 1, 1) / DAY_MS - first;
  return first + Math.min(day, length) - 1;
}

/** The day that a Date falls on in the local time zone. Anything else gives undefined. */
export function dayOf(given: unknown): number | undefined {
  return isDate(given) ? dayAt(given.getFullYear(), given.getMonth(), given.getDate()) : undefined;
}

export const today = (): number => dayOf(new Date())!;

export function partsOf(day: number): CalendarDate {
  const date = new Date(day * DAY_MS);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth(), day: date.getUTCDate() };
}

/** 0 is Sunday. */
export const weekdayOf = (day: number): number => new Date(day * DAY_MS).getUTCDay();

export function monthsLater(from: number, months: number): number {
  const { year, month, day } = partsOf(from);
  return dayAt(year, month + months, day);
}

/** That day in the local time zone, at the hour and minute of `time`. */
export function toDate(day: number, time: Date = new Date()): Date {
  const parts = partsOf(day);
  return new Date(parts.year, parts.month, parts.day, time.getHours(), time.getMinutes());
}

export function dayFormat(language: string, parts: Intl.DateTimeFormatOptions): (day: number) => string {
  const format = new Intl.DateTimeFormat(language, { ...parts, calendar: 'gregory', timeZone: 'UTC' });
  return (day) => format.format(day * DAY_MS);
}

export function dayParts(format: Intl.DateTimeFormat, day: number): Record<string, string> {
  return Object.fromEntries(format.formatToParts(day * DAY_MS).map(({ type, value: text }) => [type, text]));
}
