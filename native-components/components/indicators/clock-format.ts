import { dayHalves } from '../../base/day-halves.js';

const USUAL_FORMAT = 'aa hh:mm:ss';
const FULL_FORMAT = 'yyyy/MM/dd aa hh:mm:ss.SSS';

const padded = (number: number, digits: number): string => String(number).padStart(digits, '0');

/**
 * Fills a TextClock's format. `time` holds the wall clock's reading in its UTC fields. `hour` is whether the hour has
 * a leading zero; by default only that of a 24-hour clock has.
 */
export function formatClock(time: Date, given: string, language: string, hour?: string): string {
  const format = !given ? USUAL_FORMAT : /[yMdEHhmsS]/.test(given) ? given : FULL_FORMAT;
  const named = (part: Intl.DateTimeFormatOptions): string =>
    time.toLocaleDateString(language, { ...part, timeZone: 'UTC' });
  const hours = time.getUTCHours();
  const fields: Record<string, (count: number) => string> = {
    y: (count) => (count === 2 ? padded(time.getUTCFullYear() % 100, 2) : String(time.getUTCFullYear())),
    M: (count) => (count > 2 ? named({ month: 'long' }) : padded(time.getUTCMonth() + 1, count)),
    d: (count) => padded(time.getUTCDate(), Math.min(count, 2)),
    E: (count) => named({ weekday: count > 3 ? 'long' : 'short' }),
    H: () => padded(hours, hour === 'numeric' ? 1 : 2),
    h: () => padded(hours % 12 || 12, hour === '2-digit' ? 2 : 1),
    m: () => padded(time.getUTCMinutes(), 2),
    s: () => padded(time.getUTCSeconds(), 2),
    S: (count) => padded(time.getUTCMilliseconds(), 3).slice(0, count < 3 ? 2 : 3),
  };
  const text = format
    .replace(/a+ ?/g, '')
    .replace(/([a-z])\1*/gi, (run, letter: string) => fields[letter]?.(run.length) ?? '')
    .trim();
  if (!format.includes('a') || !format.includes('h')) return text;
  // The language, not the format, says on which side of the time AM and PM go.
  const { names, comeFirst } = dayHalves(language);
  const half = names[Number(hours >= 12)]!;
  return text.replace(/\d+:[\d:.]+|\d+$/, (clock) => (comeFirst ? `${half} ${clock}` : `${clock} ${half}`));
}

const TIMER_UNITS = [
  ['SSS', 1],
  ['SS', 10],
  ['ss', 1000],
  ['mm', 60_000],
  ['HH', 3_600_000],
] as const;

/** A TextTimer's format, or its default for one that has no unit of time, or has one of a date. */
export function timerFormat(given = ''): string {
  return /HH|mm|ss|SS/.test(given) && !/yy|MM|dd/.test(given) ? given : 'HH:mm:ss.SS';
}

/** The smallest unit that a format shows, in ms. */
export function timerUnit(format: string): number {
  return TIMER_UNITS.find(([name]) => format.includes(name))![1];
}

export function formatTimer(ms: number, format: string): string {
  return format.replace(/SSS|SS|ss|mm|HH/g, (name) => {
    const count = Math.floor(ms / timerUnit(name));
    return padded(name === 'HH' ? count : count % (name[0] === 'S' ? 10 ** name.length : 60), name.length);
  });
}
