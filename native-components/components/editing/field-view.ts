import { clamp, ORIGIN, type Point, type Rect } from '../../../geometry/plane.js';
import { sameValue } from '../../base/snapshot.js';
import type { UINode } from '../../tree/ui-node.js';
import { boundsOf } from '../../text/paint-text.js';
import { TextMeasurer } from '../../text/text-measurer.js';
import { BlockRuler, type LineMeasures } from './block-ruler.js';
import type { Editor } from './editor.js';
import { ExcerptRuler, type Piece, Ruler, type TextFlow } from './ruler.js';
import type { TextRange } from './text-change.js';

/** What there is to draw, in vp from the top left of the unscrolled text. */
export interface FieldPicture {
  readonly pieces: readonly Piece[];
  readonly caret: Rect;
  readonly selection: readonly Rect[];
  readonly composition: readonly Rect[];
}

/** Bounds the text that a line can hold. A family emoji has 11 code units. */
const MOST_UNITS_PER_EM = 12;
/** From this many code units on, text that wraps is measured in blocks. */
const LONG_TEXT = 5000;

/** The part of a field's text that shows. It scrolls with the real field, and makes that scroll with it. */
export class FieldView {
  scroll: Point = ORIGIN;
  /** Set when `scroll` has changed here, until the real field has followed. */
  isAhead = false;
  /** How far it can scroll down. */
  private reach = 0;
  private followsCaret = false;
  /** The offset of the first line in view. */
  private firstShown = 0;
  private picture: FieldPicture | undefined;
  private pictureOf: unknown;
  private blocks: { fontVersion: number; ruler: BlockRuler } | undefined;

  constructor(
    private readonly node: UINode,
    private readonly editor: Editor,
    private readonly scrolled: () => void,
  ) {}

  lineCount(flow: TextFlow): number {
    return flow.text ? this.measure(flow).lineCount : 1;
  }

  /** Where the text lies, unscrolled. Text that wraps counts as filling the width. */
  extentOf(flow: TextFlow): Rect {
    if (!flow.text) return { ...this.measure(flow).caretAt(0), height: 0 };
    const height = this.lineCount(flow) * flow.lineHeight;
    if (flow.wraps) return { ...ORIGIN, width: flow.width, height };
    const ruler = this.node.runtime.service(Ruler).lay(flow);
    return { ...boundsOf(ruler.boxesOf({ start: 0, end: flow.text.length })), height };
  }

  /** The real field has scrolled. */
  follow(scroll: Point): void {
    if (!this.isAhead) this.moveTo(scroll);
  }

  canScroll(distance: number): boolean {
    return distance > 0 ? this.scroll.y < this.reach - 0.5 : distance < 0 && this.scroll.y > 0;
  }

  scrollTo(scroll: Point): void {
    this.isAhead = true;
    this.moveTo({ x: scroll.x, y: clamp(scroll.y, 0, this.reach) });
  }

  /** The browser does this for the user's own moves. */
  revealCaret(): void {
    this.followsCaret = true;
  }

  /** Measures only when something that it depends on has changed, and only the lines within `height`. */
  look(flow: TextFlow, height: number): FieldPicture {
    const { runtime } = this.node;
    const { selection, composition, caret: offset } = this.editor;
    const inputs = (): unknown => [
      flow,
      height,
      selection,
      composition,
      this.scroll,
      runtime.service(TextMeasurer).fontVersion,
    ];
    if (this.picture && !this.followsCaret && sameValue(inputs(), this.pictureOf)) return this.picture;

    const ruler = this.measure(flow);
    const { lineCount } = ruler;
    const caret = ruler.caretAt(offset);
    this.reach = flow.wraps ? Math.max(0, lineCount * flow.lineHeight - height) : 0;
    this.confine(
      flow,
      height,
      caret,
      flow.wraps ? 0 : Math.max(0, Math.ceil(runtime.service(Ruler).extent - flow.width)),
    );
    const first = Math.floor(this.scroll.y / flow.lineHeight);
    const lines = Math.min(lineCount, Math.ceil((this.scroll.y + height) / flow.lineHeight)) - first;
    const from = (this.firstShown = ruler.startOfLine(first, this.firstShown));
    const longest = flow.wraps
      ? (lines + 1) * Math.ceil(flow.width / flow.face.size) * MOST_UNITS_PER_EM
      : Infinity;
    const text = flow.text.slice(from, from + longest);
    const excerpt =
      text === flow.text
        ? runtime.service(Ruler).lay(flow)
        : runtime.service(ExcerptRuler).lay({ ...flow, text });
    const boxesOf = ({ start, end }: TextRange): Rect[] =>
      excerpt
        .boxesOf({ start: Math.max(0, start - from), end: Math.min(text.length, end - from) })
        .filter(({ y }) => y < lines * flow.lineHeight)
        .map((box) => ({ ...box, y: box.y + first * flow.lineHeight }));
    this.pictureOf = inputs();
    return (this.picture = {
      pieces: excerpt.piecesOf(lines).map((piece) => ({ ...piece, line: piece.line + first })),
      caret,
      selection: boxesOf(selection),
      composition: composition ? boxesOf(composition) : [],
    });
  }

  private measure(flow: TextFlow): LineMeasures {
    const { runtime } = this.node;
    if (!flow.wraps || flow.text.length < LONG_TEXT) return runtime.service(Ruler).lay(flow);
    const { fontVersion } = runtime.service(TextMeasurer);
    if (this.blocks?.fontVersion !== fontVersion)
      this.blocks = { fontVersion, ruler: new BlockRuler(runtime.service(Ruler)) };
    return this.blocks.ruler.lay(flow);
  }

  /** Keeps the scroll within the text, and round the caret if that was asked for. */
  private confine(flow: TextFlow, height: number, caret: Rect, overflow: number): void {
    let { x, y } = this.scroll;
    if (this.followsCaret) {
      x = clamp(x, caret.x - flow.width, caret.x);
      y = clamp(y, caret.y + caret.height - height, caret.y);
    }
    x = flow.rightToLeft ? clamp(x, -overflow, 0) : clamp(x, 0, overflow);
    y = clamp(y, 0, this.reach);
    this.isAhead ||= this.followsCaret;
    this.followsCaret = false;
    this.scroll = { x, y };
  }

  private moveTo(scroll: Point): void {
    if (Math.abs(scroll.x - this.scroll.x) < 0.01 && Math.abs(scroll.y - this.scroll.y) < 0.01) return;
    this.scroll = scroll;
    this.node.invalidate('paint');
    this.scrolled();
  }
}
