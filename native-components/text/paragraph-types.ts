import type { Size } from '../../geometry/plane.js';
import type { TextAlign, Typeface } from './font.js';

export enum WordBreak {
  NORMAL = 0,
  BREAK_ALL = 1,
  BREAK_WORD = 2,
}

export enum EllipsisMode {
  START = 0,
  CENTER = 1,
  END = 2,
}

export enum ImageSpanAlignment {
  TOP = 1,
  CENTER = 2,
  BOTTOM = 3,
  BASELINE = 4,
}

/** A stretch of a paragraph in one font, or a box that flows with the text. */
export interface Run {
  readonly text: string;
  readonly face: Typeface;
  readonly lineHeight?: number | undefined;
  /** Upwards. */
  readonly baselineOffset?: number | undefined;
  /** Replaces the text's alignment, for the lines that start with this run. */
  readonly align?: TextAlign | undefined;
  readonly box?: Size & { readonly align: ImageSpanAlignment };
}

export interface ParagraphRules {
  readonly maxLines?: number | undefined;
  /** Where "…" stands for what `maxLines` cuts off. Left out, nothing does. */
  readonly ellipsis?: EllipsisMode | undefined;
  readonly wordBreak?: WordBreak | undefined;
  readonly indent?: number | undefined;
  /** Half of it also goes above the first line and below the last, unless `onlyBetweenLines` is set. */
  readonly lineSpacing?: number | undefined;
  readonly onlyBetweenLines?: boolean | undefined;
  /** Whether what `lineHeight` adds goes equally above and below the glyphs, not in the font's proportions. */
  readonly halfLeading?: boolean | undefined;
}

/** The part of one run that is on one line. `run` is its index. */
export interface Piece {
  readonly run: number;
  readonly text: string;
}

export interface BrokenLine {
  /** In reading order. */
  readonly pieces: readonly Piece[];
  /** Whether it ended for want of room, rather than at a line feed or the end of the text. */
  readonly wrapped: boolean;
}

/** Gives the width of a piece. */
export type MeasurePiece = (piece: Piece) => number;

/** Widths that differ by less than this are the same, however they were summed. */
export const SLACK = 0.01;

export function widthOf(pieces: readonly Piece[], measure: MeasurePiece): number {
  return pieces.reduce((sum, piece) => sum + measure(piece), 0);
}
