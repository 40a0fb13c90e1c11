import { describe, expect, test } from 'vitest';
import { drive } from '../../input/test-support/driver.js';
import { ForEach } from '../../building/control-flow.js';
import { state } from '../../building/state.js';
import { Column } from '../basic/row-and-column.js';
import { Stack } from '../basic/stack.js';
import { Scroll, ScrollDirection } from './scroll.js';
import {
  Edge,
  EdgeEffect,
  NestedScrollMode,
  ScrollSnapAlign,
  ScrollSource,
  ScrollState,
} from './scrolling/scroll-options.js';
import { Scroller } from './scrolling/scroller.js';
import { at, Box, focusedId, press, range } from './test-support/helpers.js';

/** A 400 vp viewport over 2,000 vp. */
function scrolling(style = (_scroll) => {}, content: () => unknown = () => Box(2000, 'content')) {
  const scroller = new Scroller();
  const ui = drive(() => style(Scroll(scroller, content).id('scroll')));
  return { ...ui, scroller, offset: () => Math.round(scroller.currentOffset().yOffset) };
}

describe('by touch', () => {
  test('the content follows the finger and stays where it stopped', () => {
    const ui = scrolling();
    ui.drag(at(300), at(100), { rest: 300 });
    ui.wait(1000);
    expect(ui.bounds('content')).toEqual([0, -200, 400, 2000]);
  });

  test('a fling coasts by its speed over the friction, then leaves no timer behind', () => {
    const log = [];
    const ui = scrolling((scroll) =>
      scroll.onScrollStart(() => log.push('start')).onScrollStop(() => log.push('stop')),
    );
    ui.drag(at(300), at(100), { ms: 100 });
    expect(log).toEqual(['start']);
    ui.wait(6000);
    expect(ui.offset()).toBeCloseTo(200 + 2000 / (0.75 * 4.2), -1.3);
    expect([log, ui.clock.pending]).toEqual([['start', 'stop'], 0]);
  });

  test('a press stops a fling and does not click; the next one does', () => {
    let clicks = 0;
    const ui = scrolling(undefined, () => Box(2000).onClick(() => clicks++));
    ui.drag(at(300), at(100));
    ui.wait(100);
    ui.tap(at(200));
    const stopped = ui.offset();
    ui.wait(1000);
    expect([ui.offset(), clicks]).toEqual([stopped, 0]);
    ui.tap(at(200));
    expect(clicks).toBe(1);
  });

  test.each([
    ['Spring', true],
    ['Fade', false],
    ['None', false],
  ])('past the edge with %s, the content moves: %s', (effect, moves) => {
    const ui = scrolling((scroll) => scroll.edgeEffect(EdgeEffect[effect]));
    ui.down(at(100));
    ui.slide(at(300));
    expect(ui.offset() < -100 && ui.offset() > -200).toBe(moves);
    ui.up();
    ui.wait(1500);
    expect(ui.bounds('content')[1]).toBe(0);
  });

  test('a fling into a springy end overshoots and comes back', () => {
    const [seen, log] = [[], []];
    const ui = scrolling((scroll) =>
      scroll
        .edgeEffect(EdgeEffect.Spring)
        .onDidScroll(() => seen.push(ui.offset()))
        .onReachEnd(() => log.push('end'))
        .onScrollEdge((side) => log.push(Edge[side])),
    );
    ui.scroller.fling(-8000);
    ui.wait(3000);
    expect(Math.max(...seen)).toBeGreaterThan(1620);
    expect([ui.offset(), log]).toEqual([1600, ['end', 'Bottom', 'end', 'Bottom']]);
  });

  test('paging goes one page however hard the fling, and snapping to the nearest stop', () => {
    const paged = scrolling((scroll) => scroll.enablePaging(true));
    paged.drag(at(390), at(300), { ms: 15 });
    paged.wait(1000);
    const snapped = scrolling((scroll) =>
      scroll.scrollSnap({ snapAlign: ScrollSnapAlign.START, snapPagination: 150 }),
    );
    snapped.drag(at(300), at(100), { rest: 300 });
    snapped.wait(1000);
    expect([paged.offset(), snapped.offset()]).toEqual([400, 150]);
  });

  test('onScrollFrameBegin and onWillScroll may change the distance', () => {
    const sources = new Set();
    const ui = scrolling((scroll) =>
      scroll
        .onScrollFrameBegin((offset) => ({ offsetRemain: offset / 2 }))
        .onWillScroll((xOffset, yOffset, scrollState, source) => {
          sources.add(`${ScrollState[scrollState]} ${ScrollSource[source]}`);
          return { xOffset, yOffset: yOffset / 2 };
        }),
    );
    ui.drag(at(300), at(100), { rest: 300 });
    expect([ui.offset(), ...sources]).toEqual([50, 'Scroll DRAG']);
  });

  test('enableScrollInteraction(false) leaves only the controller', () => {
    const ui = scrolling((scroll) => scroll.enableScrollInteraction(false));
    ui.drag(at(300), at(100));
    expect([ui.wheel(at(100), 0, 50), ui.offset()]).toEqual([false, 0]);
    ui.scroller.scrollBy(0, 30);
    expect(ui.offset()).toBe(30);
  });
});

describe('by mouse and keyboard', () => {
  test('the wheel scrolls, and is handed on at the edge', () => {
    const ui = scrolling();
    expect([ui.wheel(at(100), 0, -50), ui.wheel(at(100), 0, 120), ui.offset()]).toEqual([false, true, 120]);
  });

  test('the mouse drags the bar, and not the content', () => {
    const ui = scrolling();
    const drag = (from, to) => (ui.mouseDown(from), ui.mouseMove(to), ui.wait(300), ui.mouseUp(to));
    drag(at(300), at(100));
    expect(ui.offset()).toBe(0);
    drag(at(20, 394), at(180, 394));
    expect(ui.offset()).toBe(800);
  });

  test('with nothing focusable inside, it takes the focus and the keys', () => {
    const ui = scrolling();
    press(ui, 'TAB', 'DPAD_DOWN', 'PAGE_DOWN');
    expect([focusedId(ui), ui.offset()]).toEqual(['scroll', 440]);
    press(ui, 'MOVE_END');
    expect(ui.offset()).toBe(1600);
  });

  test('a child that gains the focus is scrolled just into view', () => {
    const ui = scrolling(undefined, () =>
      Column(() => ForEach(range(9), (row) => Box(150, `row ${row}`).focusable(true))),
    );
    press(ui, 'TAB', 'DPAD_DOWN', 'DPAD_DOWN');
    expect([focusedId(ui), ui.offset()]).toEqual(['row 2', 50]);
  });
});

describe('nested in another', () => {
  test.each([
    ['SELF_ONLY', 0, 100],
    ['SELF_FIRST', 50, 100],
    ['PARENT_FIRST', 80, 70],
    ['PARALLEL', 80, 100],
  ])('%s shares a drag of 150 as %i outside and %i inside', (mode, ...expected) => {
    const inner = new Scroller();
    const ui = scrolling(undefined, () =>
      Column(() => {
        Scroll(inner, () => Box(500))
          .height(400)
          .nestedScroll({
            scrollForward: NestedScrollMode[mode],
            scrollBackward: NestedScrollMode.SELF_ONLY,
          });
        Box(80);
      }),
    );
    ui.drag(at(300), at(150), { rest: 300 });
    expect([ui.offset(), inner.currentOffset().yOffset]).toEqual(expected);
  });

  test('a sideways one leaves upright drags to the outer', () => {
    const inner = new Scroller();
    const ui = scrolling(undefined, () =>
      Scroll(inner, () => Stack().width(900).height(900)).scrollable(ScrollDirection.Horizontal),
    );
    ui.drag(at(300), at(200), { rest: 300 });
    ui.drag(at(200, 300), at(200, 240), { rest: 300 });
    expect([ui.offset(), inner.currentOffset()]).toEqual([100, { xOffset: 60, yOffset: 0 }]);
  });
});

describe('Scroller', () => {
  test('names an option that it does not act on', () => {
    const ui = scrolling();
    ui.scroller.scrollTo({ xOffset: 0, yOffset: 50, canOverScroll: true });
    ui.wait(16);
    expect([ui.offset(), ui.codes()]).toEqual([50, ['unsupported-option']]);
  });

  test('scrolls to an offset, a page and an edge', () => {
    const ui = scrolling((scroll) => scroll.initialOffset({ yOffset: '50%' }));
    expect(ui.offset()).toBe(200);
    ui.scroller.scrollTo({ xOffset: 0, yOffset: 1200, animation: { duration: 320, curve: 'linear' } });
    ui.wait(16 + 160);
    expect(ui.offset()).toBe(700);
    ui.wait(200);
    ui.scroller.scrollPage({ next: false });
    expect([ui.offset(), ui.scroller.isAtEnd()]).toEqual([800, false]);
    ui.scroller.scrollEdge(Edge.End);
    ui.wait(1000);
    expect([ui.offset(), ui.scroller.isAtEnd()]).toEqual([1600, true]);
  });

  test('the offset survives a rebuild, and is cut when the content shrinks', () => {
    const height = state(2000);
    const ui = scrolling(undefined, () => Box(height.value));
    ui.scroller.scrollBy(0, 900);
    height.value = 1500;
    expect(ui.offset()).toBe(900);
    height.value = 500;
    expect(ui.offset()).toBe(100);
  });

  test('misuse is named', () => {
    const ui = scrolling(undefined, () => (Box(10), Box(10)));
    new Scroller().scrollEdge(Edge.Top);
    ui.scroller.scrollToIndex(1);
    expect(ui.codes()).toEqual(['too-many-children', 'controller-not-bound', 'no-item-indexes']);
    expect(scrolling((scroll) => scroll.scrollable(ScrollDirection.FREE)).codes()).toEqual([
      'unsupported-option',
    ]);
    expect(() => ui.scroller.contentSize()).toThrow('Scroller.contentSize is not supported');
    expect(() => new Scroller().fling(100)).toThrow(expect.objectContaining({ code: 100004 }));
    expect(() => ui.scroller.fling(NaN)).toThrow(expect.objectContaining({ code: 401 }));
  });
});
