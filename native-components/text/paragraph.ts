import type { Size } from '../../geometry/plane.js';
import { breakLines } from './break-lines.js';
import { type DirectedPiece, isRightToLeft, visualOrder } from './direction.js';
import { ellipsize } from './ellipsis.js';
import {
  type BrokenLine,
  EllipsisMode,
  ImageSpanAlignment,
  type MeasurePiece,
  type ParagraphRules,
  type Piece,
  type Run,
  SLACK,
  widthOf,
} from './paragraph-types.js';
import type { TextMeasurer } from './text-measurer.js';

export interface Line {
  /** From left to right. */
  readonly pieces: readonly (DirectedPiece & { readonly width: number })[];
  readonly wrapped: boolean;
  readonly indent: number;
  readonly width: number;
  readonly top: number;
  readonly height: number;
  readonly baseline: number;
}

/** Text broken into lines. Where they stand sideways is left to `placeFragments`. */
export interface Paragraph extends Size {
  readonly runs: readonly Run[];
  readonly lines: readonly Line[];
  readonly rightToLeft: boolean;
  /** Whether `maxLines` cut anything off. */
  readonly truncated: boolean;
}

/** A tab is as wide as a space, as on a device. */
const cleanText = (text: string): string =>
  text.replace(/\r\n?|[\f\u2028\u2029]/g, '\n').replaceAll('\t', ' ');

function chooseLines(
  runs: readonly Run[],
  rules: ParagraphRules,
  width: number,
  measure: MeasurePiece,
): { lines: BrokenLine[]; truncated: boolean } {
  const { maxLines = Infinity, ellipsis, indent = 0 } = rules;
  if (maxLines < 1) return { lines: [], truncated: true };
  const whole = runs.map(({ text }, run) => ({ run, text }));
  const isOneLine = !runs.some(({ text }) => text.includes('\n'));
  if (isOneLine && widthOf(whole, measure) + indent <= width + SLACK) {
    return { lines: [{ pieces: whole, wrapped: false }], truncated: false };
  }
  const shorten = (pieces: readonly Piece[], mode: EllipsisMode, room: number): BrokenLine => ({
    pieces: ellipsize(pieces, mode, { runs, width: room, measure }),
    wrapped: false,
  });
  if (maxLines < 2 && isOneLine && ellipsis !== undefined && ellipsis !== EllipsisMode.END) {
    return { lines: [shorten(whole, ellipsis, width - indent)], truncated: true };
  }
  const lines: BrokenLine[] = [];
  for (const line of breakLines(runs, rules, width)) {
    if (lines.length + 1 <= maxLines) {
      lines.push(line);
      continue;
    }
    if (ellipsis !== undefined) {
      const last = lines.pop()!;
      lines.push(shorten(last.pieces, EllipsisMode.END, width - (lines.length === 0 ? indent : 0)));
    }
    return { lines, truncated: true };
  }
  return { lines, truncated: false };
}

/** How far a line reaches above and below its baseline. */
function extent(runs: readonly Run[], halfLeading = false): [above: number, below: number] {
  let [above, below] = [0, 0];
  for (const { face, lineHeight, baselineOffset = 0, box } of runs) {
    const leading = lineHeight && !box ? lineHeight - face.ascent - face.descent : 0;
    const shareAbove = halfLeading || !face.size ? 0.5 : face.ascent / (face.ascent + face.descent);
    above = Math.max(above, face.ascent + leading * shareAbove + Math.max(0, baselineOffset));
    below = Math.max(below, face.descent + leading * (1 - shareAbove) - Math.min(0, baselineOffset));
  }
  for (const { box } of runs) {
    if (!box) continue;
    const lacking = Math.max(0, box.height - above - (box.align === ImageSpanAlignment.BASELINE ? 0 : below));
    const share =
      box.align === ImageSpanAlignment.TOP ? 0 : box.align === ImageSpanAlignment.CENTER ? 0.5 : 1;
    above += lacking * share;
    below += lacking * (1 - share);
  }
  return [above, below];
}

/** `given` holds at least one run, and `width` may be Infinity. */
export function layOutParagraph(
  measurer: TextMeasurer,
  given: readonly Run[],
  rules: ParagraphRules,
  width: number,
): Paragraph {
  const runs = given.map((run) => ({ ...run, text: cleanText(run.text) }));
  const measure: MeasurePiece = ({ run, text }) =>
    text ? measurer.width(text, runs[run]!.face) : (runs[run]!.box?.width ?? 0);
  const rightToLeft = isRightToLeft(runs.map(({ text }) => text).join('')) ?? false;
  const { lines: broken, truncated } = chooseLines(runs, rules, width, measure);
  const { lineSpacing = 0, onlyBetweenLines, halfLeading } = rules;
  const edge = onlyBetweenLines || broken.length === 0 ? 0 : lineSpacing / 2;
  let [widest, bottom] = [0, 0];
  const lines = broken.map(({ pieces, wrapped }, index): Line => {
    const [above, below] = extent(
      pieces.length > 0 ? pieces.map(({ run }) => runs[run]!) : [runs[0]!],
      halfLeading,
    );
    const ordered = visualOrder(pieces, rightToLeft).map((piece) => ({ ...piece, width: measure(piece) }));
    const [indent, top] = index === 0 ? [rules.indent ?? 0, edge] : [0, bottom + lineSpacing];
    const length = ordered.reduce((sum, piece) => sum + piece.width, indent);
    widest = Math.max(widest, length);
    bottom = top + above + below;
    return {
      pieces: ordered,
      wrapped,
      indent,
      width: length,
      top,
      height: above + below,
      baseline: top + above,
    };
  });
  // Text that had to wrap takes all the width that it was offered.
  const filled = lines.some(({ wrapped }) => wrapped) ? width : widest;
  return { runs, lines, rightToLeft, truncated, width: filled, height: bottom + edge };
}
