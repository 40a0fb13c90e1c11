import { expect, test } from 'vitest';
import { drive } from '../../input/test-support/driver.js';
import {
  LazyForEach,
  List,
  ListItem,
  ListItemGroup,
  ListItemGroupArea,
  ListScroller,
  StickyStyle,
} from './index.js';
import { at, Box, range, Source } from './test-support/helpers.js';

function open(count: number, more = (list) => list, isLazy = false) {
  const [scroller, source] = [new ListScroller(), new Source(range(count))];
  const ui = drive(() =>
    more(
      List({ scroller }, () => {
        for (const group of 'ab') {
          const item = (index) => ListItem(() => Box(50)).id(`${group}${index}`);
          ListItemGroup(
            { header: () => Box(30, `${group} header`), footer: () => Box(20, `${group} footer`), space: 10 },
            () => (isLazy ? LazyForEach(source, item, String) : range(count).forEach(item)),
          ).id(group);
        }
      }).height('100%'),
    ),
  );
  return { ...ui, scroller, tops: (...ids) => ids.map((id) => ui.bounds(id)[1]) };
}

test("a group takes a whole line, and deals its items into the List's lanes", () => {
  const ui = open(3, (list) => list.lanes(2));
  expect([ui.bounds('a1'), ui.tops('a2', 'a footer', 'b header'), ui.codes()]).toEqual([
    [200, 30, 200, 50],
    [90, 140, 160],
    [],
  ]);
});

test('headers and footers stick until their group leaves', () => {
  const ui = open(10, (list) => list.sticky(StickyStyle.Header | StickyStyle.Footer));
  ui.drag(at(300), at(200), { rest: 200 });
  expect(ui.tops('a header', 'a0', 'a footer')).toEqual([0, -70, 380]);
  ui.scroller.scrollTo({ xOffset: 0, yOffset: 600 });
  expect(ui.tops('a header', 'a footer', 'b header')).toEqual([-10, 20, 40]);
});

test('lazy items are built only near the view, and the scroller finds them', () => {
  const heard: unknown[] = [];
  const ui = open(
    5000,
    (list) => list.sticky(StickyStyle.Header).onScrollVisibleContentChange((_start, end) => heard.push(end)),
    true,
  );
  expect(ui.tops('a6')).toEqual([390]);
  ui.scroller.scrollToItemInGroup(1, 3000);
  expect([ui.tops('b header', 'b3000'), ui.nodes().length < 60]).toEqual([[0, 30], true]);
  expect(ui.scroller.getItemRectInGroup(1, 3001)).toEqual({ x: 0, y: 90, width: 400, height: 50 });
  expect(ui.scroller.getVisibleListContentInfo(5, 5)).toEqual({
    index: 1,
    itemGroupArea: ListItemGroupArea.IN_HEADER_AREA,
  });
  expect(heard.at(-1)).toEqual({
    index: 1,
    itemGroupArea: ListItemGroupArea.IN_LIST_ITEM_AREA,
    itemIndexInGroup: 3006,
  });
  ui.scroller.scrollToItemInGroup(1, 5000);
  expect(ui.codes()).toEqual(['bad-index']);
});

test('a selected item takes its selected style', () => {
  const ui = drive(() =>
    List(() =>
      ListItem()
        .id('item')
        .selected(true)
        .stateStyles({ selected: (item) => item.height(77) }),
    ),
  );
  expect(ui.bounds('item')[3]).toBe(77);
});
