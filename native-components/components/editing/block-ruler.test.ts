import { expect, it } from 'vitest';
import { BlockRuler } from './block-ruler.js';

/** Sets ten characters to a line, and notes how much text it is given. */
function monospaceRuler() {
  const ruler = {
    laid: 0,
    lay({ text }) {
      ruler.laid += text.length;
      const starts = [...text.matchAll(/[^\n]{1,10}\n?|\n|(?<=^|\n)$/g)].map(({ index }) => index);
      return {
        lineCount: starts.length,
        startOfLine: (line) => starts[line] ?? text.length,
        caretAt(offset) {
          const y = starts.findLastIndex((start) => start <= offset);
          return { x: offset - starts[y], y };
        },
      };
    },
  };
  return ruler;
}

const TEXT = Array.from({ length: 2000 }, (_, index) => `${index} `.repeat(index % 23)).join('\n');
const flowOf = (text) => ({ text, lineHeight: 1, width: 10, wraps: true });

it('answers as one ruler over the whole text does', () => {
  const [whole, blocks] = [
    monospaceRuler().lay(flowOf(TEXT)),
    new BlockRuler(monospaceRuler()).lay(flowOf(TEXT)),
  ];
  expect(blocks.lineCount).toBe(whole.lineCount);
  for (let offset = 0; offset <= TEXT.length; offset += 97)
    expect(blocks.caretAt(offset)).toEqual(whole.caretAt(offset));
  for (let line = 0; line < whole.lineCount; line += 13)
    expect(blocks.startOfLine(line)).toBe(whole.startOfLine(line));
});

it('lays out only the block that was typed in, of a text of 100,000 characters', () => {
  const ruler = monospaceRuler();
  const blocks = new BlockRuler(ruler).lay(flowOf(TEXT));
  ruler.laid = 0;
  blocks.lay(flowOf(`${TEXT.slice(0, 50_000)}x${TEXT.slice(50_000)}`));
  expect(ruler.laid).toBeLessThan(2000);
});
