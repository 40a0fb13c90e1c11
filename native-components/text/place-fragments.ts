import type { Rect } from '../../geometry/plane.js';
import type { DirectedPiece } from './direction.js';
import { TextAlign, type Typeface } from './font.js';
import { graphemesOf } from './graphemes.js';
import { ImageSpanAlignment } from './paragraph-types.js';
import type { Line, Paragraph } from './paragraph.js';

/** A piece at its place in a node. The rectangle is as tall as its line, or is that of its box. */
export interface Fragment extends DirectedPiece, Rect {
  readonly face: Typeface;
  readonly baseline: number;
  readonly wordSpacing: number;
}

function shareOfFreeRoomOnTheLeft(align: TextAlign, rightToLeft: boolean): number {
  if (align === TextAlign.Center) return 0.5;
  if (align === TextAlign.LEFT || align === TextAlign.RIGHT) return Number(align === TextAlign.RIGHT);
  return Number((align === TextAlign.End) !== rightToLeft);
}

function boxTop(line: Line, height: number, align: ImageSpanAlignment): number {
  if (align === ImageSpanAlignment.BASELINE) return line.baseline - height;
  const share = align === ImageSpanAlignment.TOP ? 0 : align === ImageSpanAlignment.CENTER ? 0.5 : 1;
  return line.top + (line.height - height) * share;
}

/** Justification widens the spaces, or in a line with none, the gaps between characters. */
function justify(line: Line, free: number): { byWord: boolean; gaps: number[]; extra: number } {
  const byWord = line.pieces.some(({ text }) => text.includes(' '));
  const gaps = line.pieces.map(({ text }) =>
    byWord ? text.split(' ').length - 1 : [...graphemesOf(text)].length,
  );
  const count = gaps.reduce((sum, one) => sum + one, byWord ? 0 : -1);
  return { byWord, gaps, extra: count > 0 ? free / count : 0 };
}

/** Aligns each line within `area`, the first at its top. */
export function placeFragments(
  paragraph: Paragraph,
  usualAlign: TextAlign,
  area: Omit<Rect, 'height'>,
): Fragment[] {
  const { runs, rightToLeft } = paragraph;
  return paragraph.lines.flatMap((line) => {
    const align = runs[line.pieces[0]?.run ?? -1]?.align ?? usualAlign;
    const free = area.width - line.width;
    const spread = align === TextAlign.JUSTIFY && line.wrapped && free > 0 ? justify(line, free) : undefined;
    const before = spread?.extra ? 0 : free * shareOfFreeRoomOnTheLeft(align, rightToLeft);
    let x = area.x + before + (rightToLeft ? 0 : line.indent);
    return line.pieces.map((piece, index): Fragment => {
      const { face, baselineOffset = 0, box } = runs[piece.run]!;
      const inlineBox = piece.text ? undefined : box;
      const width = piece.width + (spread ? spread.gaps[index]! * spread.extra : 0);
      x += width;
      return {
        ...piece,
        x: x - width,
        y: area.y + (inlineBox ? boxTop(line, inlineBox.height, inlineBox.align) : line.top),
        width,
        height: inlineBox?.height ?? line.height,
        baseline: area.y + line.baseline - baselineOffset,
        face: spread && !spread.byWord ? { ...face, letterSpacing: face.letterSpacing + spread.extra } : face,
        wordSpacing: spread?.byWord ? spread.extra : 0,
      };
    });
  });
}
