// Pure edits of a list of styled ranges. Ranges of one key never overlap.
import { sameValue } from '../../../base/snapshot.js';
import { StyledStringKey } from './styles.js';

export interface SpanStyle {
  readonly start: number;
  readonly length: number;
  readonly styledKey: StyledStringKey;
  readonly styledValue: object;
}

export const endOf = ({ start, length }: SpanStyle): number => start + length;

/** The parts that lie from `from` to `to`. */
export function stylesWithin(styles: readonly SpanStyle[], from: number, to: number): SpanStyle[] {
  return styles.flatMap((style) => {
    const start = Math.max(style.start, from);
    const length = Math.min(endOf(style), to) - start;
    return length > 0 ? [{ ...style, start, length }] : [];
  });
}

export function shiftedStyles(styles: readonly SpanStyle[], by: number): SpanStyle[] {
  return styles.map((style) => ({ ...style, start: style.start + by }));
}

/** Cuts a range out of the styles whose key `matches`. */
export function withoutStyles(
  styles: readonly SpanStyle[],
  from: number,
  to: number,
  matches: (key: StyledStringKey) => boolean,
): SpanStyle[] {
  return styles.flatMap((style) =>
    matches(style.styledKey)
      ? [...stylesWithin([style], 0, from), ...stylesWithin([style], to, Infinity)]
      : [style],
  );
}

/** Two styles that look the same. An image and the app's own data are the same only as themselves. */
export function sameStyle(one: SpanStyle, other: SpanStyle): boolean {
  if (one.styledKey !== other.styledKey) return false;
  if (one.styledValue === other.styledValue) return true;
  const isPlain = one.styledKey < StyledStringKey.IMAGE && one.styledKey !== StyledStringKey.GESTURE;
  return isPlain && sameValue({ ...one.styledValue }, { ...other.styledValue });
}

/** In order of position, with neighbours that look the same joined. */
export function joinedStyles(styles: readonly SpanStyle[]): SpanStyle[] {
  const joined: SpanStyle[] = [];
  for (const style of styles.toSorted(
    (one, other) => one.styledKey - other.styledKey || one.start - other.start,
  )) {
    const last = joined.at(-1);
    const continues = last && endOf(last) === style.start && style.styledKey !== StyledStringKey.IMAGE;
    if (continues && sameStyle(last, style))
      joined[joined.length - 1] = { ...last, length: last.length + style.length };
    else if (style.length > 0) joined.push(style);
  }
  return joined.sort((one, other) => one.start - other.start);
}
