import { expect, test } from 'vitest';
import * as sl from '../../../../host/index.js';
import { operate } from '../../controls/test-support/operate.js';

const { MutableStyledString, StyledString, StyledStringKey: Key, LengthMetrics } = sl;
const font = (start, length, size = 32) => ({
  start,
  length,
  styledKey: Key.FONT,
  styledValue: new sl.TextStyle({ fontSize: LengthMetrics.vp(size) }),
});
const ranges = (string) => string.getStyles(0, string.length).map(({ start, length }) => [start, length]);

test('a bad range in the constructor is mended, and a value that does not fit its key is left out', () => {
  expect(ranges(new StyledString('abcdef', [font(-1, 2), font(4, 99)]))).toEqual([
    [0, 2],
    [4, 2],
  ]);
  expect(ranges(new StyledString('abc', [{ ...font(0, 1), styledKey: Key.URL }]))).toEqual([]);
});

test('styles move with the text as it is edited', () => {
  const string = new MutableStyledString('abcdef', [font(2, 2)]);
  string.insertString(4, 'XY');
  expect([string.getString(), ranges(string)]).toEqual(['abcdXYef', [[2, 4]]]);
  string.removeString(0, 3);
  string.replaceString(3, 1, '--');
  expect([string.getString(), ranges(string)]).toEqual(['dXY--f', [[0, 3]]]);
  string.setStyle(font(1, 1, 10));
  expect(ranges(string)).toEqual([
    [0, 1],
    [1, 1],
    [2, 1],
  ]);
  string.appendStyledString(new StyledString('zz', [font(1, 1)]));
  string.removeStyle(0, 2, Key.FONT);
  expect(ranges(string)).toEqual([
    [2, 1],
    [7, 1],
  ]);
  expect(string.subStyledString(6).equals(new StyledString('zz', [font(1, 1)]))).toBe(true);
  expect(string.subStyledString(6).equals(new StyledString('zz', [font(1, 1, 9)]))).toBe(false);
});

test('a range outside the string is error 401, and changes nothing', () => {
  const string = new MutableStyledString('abc', [font(0, 3)]);
  for (const edit of [
    () => string.removeString(2, 5),
    () => string.replaceStyle({ ...font(0, 1), styledKey: Key.URL }),
  ])
    expect(edit).toThrow(expect.objectContaining({ code: 401 }));
  expect([string.getString(), ranges(string)]).toEqual(['abc', [[0, 3]]]);
});

test('a Text shows the string in place of its spans, with its styles and clicks, as it was when set', () => {
  const [controller, log] = [new sl.TextController(), []];
  const ui = operate(() => sl.Text(undefined, { controller }, () => sl.Span('old')).id('text'));
  const click = {
    start: 2,
    length: 2,
    styledKey: Key.GESTURE,
    styledValue: new sl.GestureStyle({ onClick: () => log.push('cd') }),
  };
  const string = new MutableStyledString('abcd', [font(2, 2), click]);
  controller.setStyledString(string);
  string.removeString(0, 4);
  expect([ui.node('text').block.lines, ui.bounds('text')[2]]).toEqual([['abcd'], 48]);
  ui.tap({ x: 8, y: 20 });
  ui.tap({ x: 30, y: 20 });
  expect(log).toEqual(['cd']);
  controller.setStyledString(string);
  expect(ui.node('text').block.lines.join('')).toBe('');
  expect(ui.codes()).toEqual([]);
});

test('a string that is set before the build shows, and each paragraph has its own alignment', () => {
  const controller = new sl.TextController();
  const paragraph = (style) => ({
    start: 3,
    length: 1,
    styledKey: Key.PARAGRAPH_STYLE,
    styledValue: new sl.ParagraphStyle(style),
  });
  controller.setStyledString(
    new StyledString('ab\ncd', [paragraph({ textAlign: sl.TextAlign.End, maxLines: 1 })]),
  );
  const ui = operate(() => sl.Text(undefined, { controller }).width(100).id('text'));
  expect(
    ui
      .node('text')
      .block.fragments.filter(({ text }) => text)
      .map(({ x }) => x),
  ).toEqual([0, 84, 92]);
  expect(ui.codes()).toEqual(['unsupported-option']);
});
