/** In UTF-16 code units, with `start` never after `end`. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** The old text's range gave way to `inserted`. */
export interface TextChange extends TextRange {
  readonly inserted: string;
}

/** A long text is compared this many code units at a time, which the engine does far faster than one by one. */
const STRIDE = 512;

const splitsPair = (text: string, offset: number): boolean =>
  offset > 0 && text.codePointAt(offset - 1)! > 0xffff;

/**
 * The one replacement that turns `before` into `after`. Where letters repeat, the selection that was replaced and
 * the caret that follows the insertion say which of them is new.
 */
export function changeBetween(before: string, after: string, replaced: TextRange, caret: number): TextChange {
  const longestSuffix = Math.min(before.length, after.length - caret);
  let suffix = 0;
  while (
    suffix + STRIDE <= longestSuffix &&
    before.endsWith(
      after.slice(after.length - suffix - STRIDE, after.length - suffix),
      before.length - suffix,
    )
  )
    suffix += STRIDE;
  while (suffix < longestSuffix && before.at(-1 - suffix) === after.at(-1 - suffix)) suffix++;
  if (splitsPair(after, after.length - suffix)) suffix--;
  const longestPrefix = Math.min(before.length - suffix, after.length - suffix, replaced.start);
  let start = 0;
  while (start + STRIDE <= longestPrefix && before.startsWith(after.slice(start, start + STRIDE), start))
    start += STRIDE;
  while (start < longestPrefix && before[start] === after[start]) start++;
  if (splitsPair(after, start)) start--;
  return { start, end: before.length - suffix, inserted: after.slice(start, after.length - suffix) };
}

export function applyChange(text: string, { start, end, inserted }: TextChange): string {
  return text.slice(0, start) + inserted + text.slice(end);
}
