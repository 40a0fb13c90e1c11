import type { Rect } from '../../../geometry/plane.js';
import { sameValue } from '../../base/snapshot.js';
import { TextAlign, type Typeface } from '../../text/font.js';
import { changeBetween, type TextRange } from './text-change.js';

/** All that decides where a field's characters go. The real field and the ruler are both set from it. */
export interface TextFlow {
  /** As drawn, so bullets for a password. */
  readonly text: string;
  readonly face: Typeface;
  readonly lineHeight: number;
  readonly width: number;
  readonly align: TextAlign;
  readonly wraps: boolean;
  readonly rightToLeft: boolean;
}

/** Text within one line, to be drawn from `x`. */
export interface Piece {
  readonly text: string;
  readonly x: number;
  readonly line: number;
}

export function flowStyle({ face, lineHeight, align, wraps, rightToLeft }: TextFlow): Record<string, string> {
  return {
    font: face.css,
    lineHeight: `${lineHeight}px`,
    letterSpacing: `${face.letterSpacing}px`,
    textAlign: align === TextAlign.JUSTIFY ? 'start' : TextAlign[align].toLowerCase(),
    direction: rightToLeft ? 'rtl' : 'ltr',
    whiteSpace: wraps ? 'pre-wrap' : 'pre',
    overflowWrap: 'break-word',
  };
}

/** Gives an empty last line, and the end of the text, something to measure. */
const END_MARK = '\u200b';

/**
 * Lays text out with the browser's own engine, so that what we draw wraps, orders and spaces exactly as it does in
 * the real field, where the caret moves. Answers are for the last `lay`, in vp from the top left of the text.
 */
export class Ruler {
  private readonly host = document.createElement('div');
  private readonly block = document.createElement('div');
  private readonly content = this.block.appendChild(document.createTextNode(''));
  private style: object = {};
  private lineHeight = 1;

  constructor() {
    this.host.style.cssText = 'all:initial;position:fixed;top:0;left:0;visibility:hidden;contain:strict';
    // Closed, so that neither a screen reader nor a test finds the text twice.
    this.host.attachShadow({ mode: 'closed' }).append(this.block);
  }

  get lineCount(): number {
    return Math.max(1, Math.round(this.block.getBoundingClientRect().height / this.lineHeight));
  }

  /** The width of the longest line. */
  get extent(): number {
    return this.range(0, this.content.length).getBoundingClientRect().width;
  }

  lay(flow: TextFlow): this {
    if (!this.host.isConnected) document.documentElement.append(this.host);
    const style = { ...flowStyle(flow), width: `${flow.width}px` };
    if (!sameValue(style, this.style)) Object.assign(this.block.style, (this.style = style));
    this.setText(flow.text + END_MARK);
    this.lineHeight = flow.lineHeight;
    return this;
  }

  /** A rectangle with no width. */
  caretAt(offset: number): Rect {
    const rect = [...this.range(offset, offset).getClientRects()].at(-1);
    return { ...this.toBox(rect ?? this.range(offset, offset + 1).getBoundingClientRect()), width: 0 };
  }

  /** One for each line, and for each direction within a line. */
  boxesOf({ start, end }: TextRange): Rect[] {
    return start < end ? [...this.range(start, end).getClientRects()].map((rect) => this.toBox(rect)) : [];
  }

  /** The offset at which a line begins, or the text's length for one past the last. `guess` is tried first. */
  startOfLine(line: number, guess = 0): number {
    if (line === 0) return 0;
    const canBe = guess > 0 && guess < this.content.length;
    if (canBe && this.lineOf(guess) === line && this.lineOf(guess - 1) < line) return guess;
    let [low, high] = [0, this.content.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.lineOf(middle) >= line) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** A canvas has no tab stops, so each line is cut at its tabs. */
  piecesOf(lineCount: number): Piece[] {
    const pieces: Piece[] = [];
    for (let line = 0, start = 0; line < lineCount; line++) {
      const end = this.startOfLine(line + 1);
      for (const { 0: text, index } of this.content.data.slice(start, end).matchAll(/[^\t\n]+/g)) {
        const boxes = this.boxesOf({ start: start + index, end: start + index + text.length });
        const lefts = boxes.filter(({ width }) => width > 0).map(({ x }) => x);
        if (lefts.length > 0) pieces.push({ text, x: Math.min(...lefts), line });
      }
      start = end;
    }
    return pieces;
  }

  dispose(): void {
    this.host.remove();
  }

  /** By the least change, so that the browser shapes only that part again. */
  private setText(text: string): void {
    const { data } = this.content;
    if (data === text) return;
    const { start, end, inserted } = changeBetween(data, text, { start: Infinity, end: Infinity }, 0);
    this.content.replaceData(start, end - start, inserted);
  }

  private lineOf(offset: number): number {
    const rect = [...this.range(offset, offset + 1).getClientRects()].at(-1);
    return rect ? Math.round(this.toBox(rect).y / this.lineHeight) : 0;
  }

  /** As tall as its line. */
  private toBox({ left, top, width, height }: DOMRect): Rect {
    const origin = this.block.getBoundingClientRect();
    const line = Math.max(0, Math.floor((top + height / 2 - origin.top) / this.lineHeight));
    return { x: left - origin.left, y: line * this.lineHeight, width, height: this.lineHeight };
  }

  private range(start: number, end: number): Range {
    const range = new Range();
    range.setStart(this.content, start);
    range.setEnd(this.content, end);
    return range;
  }
}

/** Each question costs as much as the whole text is long, so most go to a second ruler, with only what is in view. */
export class ExcerptRuler extends Ruler {}
