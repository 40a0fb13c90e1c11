import type { Piece } from './paragraph-types.js';

const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u200f\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const STRONG = /[\p{L}\u200e\u200f]/u;

/** By the first letter. Undefined for text with none. */
export function isRightToLeft(text: string): boolean | undefined {
  const letter = STRONG.exec(text)?.[0];
  return letter === undefined ? undefined : RIGHT_TO_LEFT.test(letter);
}

export interface DirectedPiece extends Piece {
  readonly rightToLeft: boolean;
}

/** Cuts a piece where its letters change direction, with what lies between two directions as a piece of its own. */
function splitByDirection({ run, text }: Piece): Piece[] {
  const parts: { run: number; text: string }[] = [];
  let [between, direction]: [string, boolean | undefined] = ['', undefined];
  for (const [token] of text.matchAll(/\p{L}[\p{L}\p{M}]*|[^]/gu)) {
    const own = isRightToLeft(token);
    if (own === undefined) {
      between += token;
      continue;
    }
    if (own === direction) parts.at(-1)!.text += between + token;
    else parts.push(...(between ? [{ run, text: between }] : []), { run, text: token });
    [between, direction] = ['', own];
  }
  return between || parts.length === 0 ? [...parts, { run, text: between }] : parts;
}

/**
 * Puts the pieces of a line in order from left to right. The canvas orders the characters within each, so a line
 * in one run gets the whole bidirectional algorithm; across runs, text without letters follows its neighbours.
 */
export function visualOrder(pieces: readonly Piece[], rightToLeft: boolean): DirectedPiece[] {
  if (pieces.length === 1 || !(rightToLeft || pieces.some(({ text }) => RIGHT_TO_LEFT.test(text)))) {
    return pieces.map((piece) => ({ ...piece, rightToLeft }));
  }
  const parts = pieces.flatMap(splitByDirection);
  const strong = parts.map(({ text }) => isRightToLeft(text));
  const stretches: DirectedPiece[][] = [];
  parts.forEach((part, index) => {
    const before = strong.slice(0, index).findLast((one) => one !== undefined) ?? rightToLeft;
    const after = strong.slice(index).find((one) => one !== undefined) ?? rightToLeft;
    const own = strong[index] ?? (before === after ? before : rightToLeft);
    if (stretches.at(-1)?.[0]!.rightToLeft !== own) stretches.push([]);
    stretches.at(-1)![own ? 'unshift' : 'push']({ ...part, rightToLeft: own });
  });
  return (rightToLeft ? stretches.reverse() : stretches).flat();
}
