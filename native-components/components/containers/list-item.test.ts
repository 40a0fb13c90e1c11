import { expect, test } from 'vitest';
import { drive } from '../../input/test-support/driver.js';
import { ForEach } from '../../building/control-flow.js';
import { Stack } from '../basic/stack.js';
import { SwipeActionState, SwipeEdgeEffect } from './items/swipe-slide.js';
import { ListItem } from './list-item.js';
import { ListScroller } from './list-scroller.js';
import { List } from './list.js';
import { at, Box, focusedId, press, range } from './test-support/helpers.js';

function swipeable({ edgeEffect, ...more } = {}) {
  const [log, scroller] = [[], new ListScroller()];
  const end = (row) => ({
    builder: () =>
      Stack()
        .id(`delete ${row}`)
        .width(80)
        .height('100%')
        .onClick(() => log.push(`clicked ${row}`)),
    onAction: () => log.push('action'),
    onEnterActionArea: () => log.push('enter'),
    onStateChange: (state) => log.push(SwipeActionState[state]),
    ...more,
  });
  const ui = drive(() =>
    List({ scroller }, () =>
      ForEach(range(20), (row) =>
        ListItem(() => Box(50, `row ${row}`)).swipeAction({ end: end(row), edgeEffect }),
      ),
    ),
  );
  const swipe = (by) => (ui.drag(at(25, 300), at(25, 300 + by), { rest: 300 }), ui.wait(500));
  return { ...ui, log, swipe, scroller };
}

test('a ListScroller closes the actions, and says when they are closed', () => {
  const ui = swipeable();
  ui.swipe(-70);
  ui.scroller.closeAllSwipeActions({ onFinish: () => ui.log.push(ui.bounds('row 0')[0]) });
  ui.wait(500);
  expect(ui.log).toEqual(['EXPANDED', 'COLLAPSED', 0]);
  expect(ui.scroller.getVisibleListContentInfo(10, 120)).toEqual({ index: 2 });
});

test('with no spring the item stops at the action area, and still acts there', () => {
  const ui = swipeable({ edgeEffect: SwipeEdgeEffect.None });
  ui.down(at(25, 390));
  ui.slide(at(25, 10));
  expect(ui.bounds('row 0')[0]).toBe(-136);
  ui.up();
  expect(ui.log).toEqual(['enter', 'ACTIONING', 'action']);
});

test('an action area at no distance does not count', () => {
  const ui = swipeable({ actionAreaDistance: 0 });
  ui.swipe(-250);
  expect(ui.log).toEqual(['EXPANDED']);
});

test('a swipe shows the actions, and a press elsewhere hides them', () => {
  const ui = swipeable();
  for (const by of [60, -30]) ui.swipe(by);
  expect([ui.bounds('row 0')[0], ui.log]).toEqual([0, []]);
  ui.swipe(-50);
  expect([ui.bounds('row 0')[0], ui.bounds('delete 0')]).toEqual([-80, [320, 0, 80, 50]]);
  ui.tap('delete 0');
  ui.tap('row 3');
  ui.wait(500);
  expect([ui.bounds('row 0')[0], ui.log]).toEqual([0, ['EXPANDED', 'clicked 0', 'COLLAPSED']]);
});

test('a long swipe acts at once', () => {
  const ui = swipeable();
  ui.swipe(-250);
  expect([ui.bounds('row 0')[0], ui.log]).toEqual([0, ['enter', 'ACTIONING', 'action']]);
});

test('an upright drag still scrolls the List', () => {
  const ui = swipeable();
  ui.drag(at(125), at(25), { rest: 300 });
  expect(ui.bounds('row 2')).toEqual([0, 0, 400, 50]);
});

test('actions slide out while they have the focus', () => {
  const ui = swipeable();
  press(ui, 'TAB', 'TAB');
  ui.wait(500);
  expect([focusedId(ui), ui.bounds('row 0')[0], ui.bounds('row 1')[0]]).toEqual(['delete 1', 0, -80]);
});
