import { clamp } from '../../../../geometry/plane.js';

export interface Track {
  readonly start: number;
  readonly length: number;
}

const MOST_TRACKS = 1000;
const REPEAT = /repeat\(\s*([\w-]+)\s*,([^()]+)\)/;
const FRACTION = /^(\d+\.?\d*|\.\d+)fr$/;

const words = (text: string): string[] => text.split(/\s+/).filter(Boolean);
const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/**
 * Divides `whole` as a template such as `1fr 2fr`, `80 1fr` or `repeat(auto-fit, 90)` says.
 * `toVp` gives NaN for what is not a length. The result is undefined if the template cannot be read.
 */
export function parseTracks(
  template: string,
  whole: number,
  leastGap: number,
  toVp: (length: string) => number,
): Track[] | undefined {
  const text = template.toLowerCase();
  const [repeat = '', mode = '', body = ''] = REPEAT.exec(text) ?? [];
  const others = words(text.replace(repeat, ' '));
  const spanOf = (terms: string[]): number =>
    sum(terms.map((term) => (FRACTION.test(term) ? 0 : toVp(term)) + leastGap));
  const fitting = Math.floor((whole + leastGap - spanOf(others)) / spanOf(words(body)));
  const times = ['auto-fit', 'auto-fill', 'auto-stretch'].includes(mode) ? fitting : Number(mode);
  if (Number.isNaN(times)) return undefined;
  const repeated = ` ${mode === 'auto-fit' ? '1fr' : body} `.repeat(clamp(times, 1, MOST_TRACKS));
  const terms = words(text.replace(repeat, repeated)).slice(0, MOST_TRACKS);
  const weights = terms.map((term) => Number(FRACTION.exec(term)?.[1] ?? 0));
  const free = Math.max(0, whole + leastGap - spanOf(terms));
  const perWeight = free / (sum(weights) || 1);
  const gap = leastGap + (mode === 'auto-stretch' ? free / Math.max(1, terms.length - 1) : 0);
  let next = 0;
  const tracks = terms.map((term, index) => {
    const track = { start: next, length: FRACTION.test(term) ? weights[index]! * perWeight : toVp(term) };
    next += track.length + gap;
    return track;
  });
  return tracks.length > 0 && tracks.every(({ length }) => length >= 0) ? tracks : undefined;
}

/** The run of `count` tracks from `first`, with the gaps between them. */
export function joinTracks(tracks: readonly Track[], first: number, count: number): Track {
  const [{ start }, last] = [tracks[first]!, tracks[first + count - 1]!];
  return { start, length: last.start + last.length - start };
}
