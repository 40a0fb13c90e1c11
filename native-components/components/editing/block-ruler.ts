import type { Rect } from '../../../geometry/plane.js';
import { sameValue } from '../../base/snapshot.js';
import type { Ruler, TextFlow } from './ruler.js';

/** What a field asks about the whole of its text. */
export type LineMeasures = Pick<Ruler, 'lineCount' | 'caretAt' | 'startOfLine'>;

interface Block {
  readonly text: string;
  /** Its offset in the whole text, and the number of its first line. */
  readonly start: number;
  readonly line: number;
}

/** By paragraphs and not by length, so that typing in one block moves the ends of no other. */
const BLOCK = /(?:[^\n]*\n){0,19}[^\n]*/y;

function cutIntoBlocks(text: string): string[] {
  const blocks: string[] = [];
  for (let start = 0; start <= text.length; start += blocks.at(-1)!.length + 1) {
    BLOCK.lastIndex = start;
    blocks.push(BLOCK.exec(text)![0]);
  }
  return blocks;
}

/** Measures a long text that wraps as blocks of paragraphs, so that an edit lays out its own block and no other. */
export class BlockRuler implements LineMeasures {
  lineCount = 1;
  private flow: TextFlow | undefined;
  private blocks: Block[] = [];
  private lineCounts = new Map<string, number>();

  constructor(private readonly ruler: Pick<Ruler, 'lay'>) {}

  lay(flow: TextFlow): this {
    if (sameValue(flow, this.flow)) return this;
    const known = sameValue({ ...flow, text: '' }, { ...this.flow, text: '' }) ? this.lineCounts : undefined;
    [this.flow, this.lineCounts, this.lineCount] = [flow, new Map(), 0];
    let start = 0;
    this.blocks = cutIntoBlocks(flow.text).map((text) => {
      const block = { text, start, line: this.lineCount };
      const lines = known?.get(text) ?? this.measure(block).lineCount;
      this.lineCounts.set(text, lines);
      this.lineCount += lines;
      start += text.length + 1;
      return block;
    });
    return this;
  }

  caretAt(offset: number): Rect {
    const block = this.blocks.findLast(({ start }) => start <= offset)!;
    const caret = this.measure(block).caretAt(offset - block.start);
    return { ...caret, y: caret.y + block.line * this.flow!.lineHeight };
  }

  startOfLine(line: number, guess = 0): number {
    const block = this.blocks.findLast((one) => one.line <= line)!;
    return block.start + this.measure(block).startOfLine(line - block.line, guess - block.start);
  }

  private measure({ text }: Block): LineMeasures {
    return this.ruler.lay({ ...this.flow!, text });
  }
}
