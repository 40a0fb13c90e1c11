export interface DayHalves {
  /** A language's AM and PM. */
  readonly names: readonly string[];
  /** Whether it writes them before the hour. */
  readonly comeFirst: boolean;
}

export function dayHalves(language: string): DayHalves {
  const format = new Intl.DateTimeFormat(language, { hour: 'numeric', hour12: true, timeZone: 'UTC' });
  const times = [9, 15].map((hour) => format.formatToParts(Date.UTC(2000, 0, 1, hour)));
  return {
    names: times.map(
      (parts, half) => parts.find(({ type }) => type === 'dayPeriod')?.value ?? (half ? 'PM' : 'AM'),
    ),
    comeFirst: times[0]![0]?.type === 'dayPeriod',
  };
}
