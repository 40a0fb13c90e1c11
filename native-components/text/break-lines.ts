import {
  layoutNextRichInlineLineRange,
  materializeRichInlineLineRange,
  type PreparedRichInline,
  prepareRichInline,
  type RichInlineCursor,
  type RichInlineLineRange,
} from '@chenglou/pretext/rich-inline';
import { graphemesOf } from './graphemes.js';
import {
  type BrokenLine,
  type ParagraphRules,
  type Piece,
  type Run,
  SLACK,
  WordBreak,
} from './paragraph-types.js';

const BREAK_OPPORTUNITY = '\u200b';
const INVISIBLE = /[\u200b\u00ad\n]/g;

/** Lets a line end after any letter or digit that another follows. Punctuation keeps its usual rules. */
function breakAnywhere(text: string): string {
  return text.replace(/[\p{L}\p{N}\p{M}]{2,}/gu, (word) => [...graphemesOf(word)].join(BREAK_OPPORTUNITY));
}

function withoutTrailingSpace(pieces: readonly Piece[], runs: readonly Run[]): readonly Piece[] {
  const last = pieces.at(-1);
  if (!last || runs[last.run]!.box) return pieces;
  const text = last.text.replace(/ +$/, '');
  if (text || pieces.length === 1) return pieces.with(-1, { ...last, text });
  return withoutTrailingSpace(pieces.slice(0, -1), runs);
}

/** Like the next line, but a word that is too long for it sticks out whole. */
function nextLineOfWholeWords(
  prepared: PreparedRichInline,
  width: number,
  from: RichInlineCursor | undefined,
): RichInlineLineRange | null {
  const range = layoutNextRichInlineLineRange(prepared, width, from);
  if (!range || range.end.graphemeIndex === 0) return range;
  const rest = nextLineOfWholeWords(prepared, width * 2 + 1, from)!;
  let [tooNarrow, wideEnough, best] = [width, rest.width + SLACK, rest];
  while (wideEnough - tooNarrow > 1) {
    const middle = (tooNarrow + wideEnough) / 2;
    const tried = layoutNextRichInlineLineRange(prepared, middle, from)!;
    if (tried.end.graphemeIndex === 0) [wideEnough, best] = [middle, tried];
    else tooNarrow = middle;
  }
  return best;
}

/** Gives the lines one by one, so that a caller who needs few pays for few. Line ends must be `\n`. */
export function* breakLines(
  runs: readonly Run[],
  rules: ParagraphRules,
  width: number,
): Generator<BrokenLine> {
  const texts = runs.map(({ text }) =>
    rules.wordBreak === WordBreak.BREAK_ALL ? breakAnywhere(text) : text,
  );
  const prepared = prepareRichInline(
    runs.map(({ box, face }, index) =>
      box ? { width: box.width } : { text: texts[index]!, font: face.css, letterSpacing: face.letterSpacing },
    ),
    { whiteSpace: 'pre-wrap' },
  );
  const next = rules.wordBreak === WordBreak.NORMAL ? nextLineOfWholeWords : layoutNextRichInlineLineRange;
  let range = next(prepared, Math.max(0, width - (rules.indent ?? 0)) + SLACK, undefined);
  while (range) {
    const { fragments } = materializeRichInlineLineRange(prepared, range);
    const last = fragments.at(-1);
    const endsParagraph = last !== undefined && texts[last.itemIndex]![last.sourceEnd - 1] === '\n';
    const pieces = fragments.map(({ itemIndex, text }) => ({
      run: itemIndex,
      text: text.replace(INVISIBLE, ''),
    }));
    range = next(prepared, width + SLACK, range.end);
    const wrapped = range !== null && !endsParagraph;
    yield { pieces: wrapped ? withoutTrailingSpace(pieces, runs) : pieces, wrapped };
    if (!range && endsParagraph) yield { pieces: [{ run: last.itemIndex, text: '' }], wrapped: false };
  }
}
