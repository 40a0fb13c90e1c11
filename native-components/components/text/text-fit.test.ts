import { expect, test } from 'vitest';
import { state } from '../../building/state.js';
import { testApp } from '../../test-support/test-app.js';
import { CopyOptions } from '../editing/editing-options.js';
import { TextHeightAdaptivePolicy } from '../../text/fit-font.js';
import { toInk } from './run-style.js';
import { Span } from './span.js';
import { Text, TextOverflow } from './text.js';

// A letter is half an em wide, and a line 1.172 em high.
const shown = (build) => testApp(() => build().id('text')).node('text');
const sizesOf = ({ block }) => block.fragments.map(({ face }) => face.size);

test.each([
  [undefined, 30, ['aaaa', 'bbbb']],
  [TextHeightAdaptivePolicy.MIN_FONT_SIZE_FIRST, 20, ['aaaa bbbb']],
])('policy %s chooses size %s', (policy, size, lines) => {
  const text = shown(() =>
    Text('aaaa bbbb').width(90).maxLines(2).minFontSize(10).maxFontSize(30).heightAdaptivePolicy(policy),
  );
  expect([sizesOf(text)[0], text.block.lines]).toEqual([size, lines]);
});

test('LAYOUT_CONSTRAINT_FIRST drops the lines that do not fit at the smallest size', () => {
  const text = shown(() =>
    Text('aaaa bbbb cccc dddd')
      .size({ width: 30, height: 30 })
      .minFontSize(10)
      .maxFontSize(30)
      .textOverflow({ overflow: TextOverflow.Ellipsis })
      .heightAdaptivePolicy(TextHeightAdaptivePolicy.LAYOUT_CONSTRAINT_FIRST),
  );
  expect([sizesOf(text)[0], text.block.lines]).toEqual([10, ['aaaa', 'bbbb…']]);
});

test('a span with a size of its own is not fitted', () => {
  const text = shown(() =>
    Text(() => [Span('aa').fontSize(10), Span('bbbb')])
      .width(50)
      .maxLines(1)
      .minFontSize(5)
      .maxFontSize(30),
  );
  expect(sizesOf(text)).toEqual([10, 20]);
});

test("lineHeight adds in the font's proportions, or with halfLeading equally", () => {
  const baselineWith = (half) =>
    shown(() => Text('a').fontSize(10).lineHeight(117.2).halfLeading(half)).block.fragments[0].baseline;
  expect(baselineWith(undefined)).toBeCloseTo(92.8);
  expect(baselineWith(true)).toBeCloseTo(58.6 + (9.28 - 2.44) / 2);
});

test("a span's baselineOffset adds to its Text's", () => {
  const text = shown(() =>
    Text(() => Span('a').baselineOffset(5))
      .fontSize(10)
      .baselineOffset(20),
  );
  expect(text.size.height).toBeCloseTo(11.72 + 25);
});

test("a span's background has a radius for each corner", () => {
  const { background } = toInk(
    shown(() => Text('abcd')),
    { textBackgroundStyle: { radius: { topRight: 4 } } },
  );
  expect(background.radii).toEqual([0, 4, 0, 0]);
});

test('what already holds is accepted quietly, and copying is reported', () => {
  const copy = state(CopyOptions.None);
  const app = testApp(() => Text('a').copyOption(copy.value).minFontScale(0.85).maxFontScale(2));
  expect(app.codes()).toEqual([]);
  copy.value = CopyOptions.InApp;
  app.runtime.flush();
  expect(app.codes()).toEqual(['unsupported-option']);
});
