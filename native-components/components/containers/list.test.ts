import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { drive } from '../../input/test-support/driver.js';
import { Axis } from '../../base/alignment.js';
import { ForEach } from '../../building/control-flow.js';
import { state } from '../../building/state.js';
import { Column } from '../basic/row-and-column.js';
import { LazyForEach } from './lazy-for-each.js';
import { ListItem } from './list-item.js';
import { List, ListItemAlign } from './list.js';
import { Scroll } from './scroll.js';
import { Edge, ScrollAlign, ScrollSnapAlign } from './scrolling/scroll-options.js';
import { Scroller } from './scrolling/scroller.js';
import { at, focusedId, press, range, Source } from './test-support/helpers.js';

vi.setConfig({ testTimeout: 30_000 });

const Row = (item, height = 50) => ListItem().id(`row ${item}`).width('100%').height(height);
const uneven = (item: number) => 20 + ((item * 37) % 90) + (item > 500 ? 60 : 0);

function lazyList(items, { style = (_list) => {}, row = (item) => Row(item), ...options } = {}) {
  const [source, scroller] = [new Source(items), new Scroller()];
  const ui = drive(() =>
    style(List({ scroller, ...options }, () => LazyForEach(source, (item) => row(item), String))),
  );
  const inView = () => {
    ui.runtime.flush();
    const rows = ui.nodes().filter(({ typeName }) => typeName === 'ListItem');
    return rows
      .map(({ values }) => [values.id, ...ui.bounds(values.id)])
      .filter(([, , y, , height]) => y < 400 && y + height > 0);
  };
  return { ...ui, source, scroller, inView, top: () => inView()[0][0] };
}

describe('List', () => {
  test('spaces its items, and is as long as they are if they fit', () => {
    const ui = drive(() =>
      List({ space: 10 }, () => ForEach(range(3), (item) => Row(item)))
        .id('list')
        .padding(5),
    );
    expect([ui.bounds('row 2'), ui.bounds('list')]).toEqual([
      [5, 125, 390, 50],
      [0, 0, 400, 180],
    ]);
  });

  test('deals items into lanes, in either direction', () => {
    const items = () => ForEach(range(5), (item) => ListItem().id(`item ${item}`).width(100).height(50));
    const upright = drive(() =>
      List(items).lanes({ minLength: 150, maxLength: 300 }, 20).alignListItem(ListItemAlign.End),
    );
    const sideways = drive(() =>
      List(items).lanes(2).listDirection(Axis.Horizontal).divider({ strokeWidth: 4 }),
    );
    expect([upright.bounds('item 3'), sideways.bounds('item 3')]).toEqual([
      [300, 50, 100, 50],
      [104, 200, 100, 50],
    ]);
  });

  test('tells of the indexes in view and of its ends, once each', () => {
    const log = [];
    const style = (list) =>
      list
        .onScrollIndex((...indexes) => log.push(indexes))
        .onReachStart(() => log.push('start'))
        .onReachEnd(() => log.push('end'));
    const ui = lazyList(range(20), { style });
    for (const delta of [10, 10, 5000]) {
      ui.wheel(at(100), 0, delta);
      ui.wait(32);
    }
    expect(log).toEqual([[0, 7, 4], 'start', [0, 8, 4], [12, 19, 16], 'end']);
  });

  test('finds items by index and by point', () => {
    const ui = lazyList(range(100), { initialIndex: 10 });
    expect(ui.scroller.getItemRect(11)).toEqual({ x: 0, y: 50, width: 400, height: 50 });
    expect([ui.scroller.getItemRect(9).height, ui.scroller.getItemIndex(5, 120)]).toEqual([0, 12]);
    ui.scroller.scrollToIndex(100);
    expect([ui.top(), ui.codes()]).toEqual(['row 10', ['bad-index']]);
  });

  test('snaps an item to the start', () => {
    const ui = lazyList(range(100), { style: (list) => list.scrollSnapAlign(ScrollSnapAlign.START) });
    ui.drag(at(300), at(170), { rest: 300 });
    ui.wait(1000);
    expect(ui.inView()[0]).toEqual(['row 3', 0, 0, 400, 50]);
  });

  test('springs by default, reaches the edge again on its return, and keeps its indexes meanwhile', () => {
    const log = [];
    const style = (list) =>
      list
        .onScrollVisibleContentChange((start, end) => log.push([start.index, end.index]))
        .onReachStart(() => log.push('start'));
    const ui = lazyList(range(20), { style });
    ui.down(at(100));
    ui.slide(at(300));
    expect([ui.bounds('row 0')[1] > 100, log]).toEqual([true, [[0, 7], 'start']]);
    ui.up();
    ui.wait(2000);
    expect(log).toEqual([[0, 7], 'start', 'start']);
  });

  test('content offsets leave room at both ends, which scrollToIndex keeps clear', () => {
    const lead = state(0);
    const ui = lazyList(range(1000), {
      style: (list) => list.contentStartOffset(lead.value).contentEndOffset(30),
    });
    lead.value = 60;
    expect([ui.bounds('row 0')[1], ui.scroller.currentOffset().yOffset]).toEqual([60, -60]);
    ui.scroller.scrollTo({ xOffset: 0, yOffset: 0 });
    expect(ui.bounds('row 0')[1]).toBe(0);
    ui.scroller.scrollToIndex(500);
    expect([ui.bounds('row 500')[1], ui.top()]).toEqual([60, 'row 498']);
    ui.scroller.scrollEdge(Edge.Bottom);
    expect(ui.bounds('row 999')[1]).toBe(320);
    ui.scroller.scrollEdge(Edge.Top);
    expect(ui.bounds('row 0')[1]).toBe(60);
    lead.value = 380;
    expect(ui.bounds('row 0')[1]).toBe(0);
  });

  test('snapping to the center brings the first and last items there too', () => {
    const ui = lazyList(range(100), {
      row: (item) => Row(item, item === 99 ? 100 : 50),
      style: (list) => list.scrollSnapAlign(ScrollSnapAlign.CENTER),
    });
    expect(ui.bounds('row 0')[1]).toBe(175);
    ui.drag(at(300), at(190), { rest: 300 });
    ui.wait(1000);
    expect(ui.bounds('row 2')[1]).toBe(175);
    ui.scroller.scrollEdge(Edge.Bottom);
    expect(ui.bounds('row 99')[1]).toBe(150);
  });

  test('across another scroller it is as broad as its items', () => {
    const items = () =>
      ForEach([40, 80], (height) => ListItem().id(`item ${height}`).width(100).height(height));
    const ui = drive(() =>
      Scroll(() =>
        Column(() => List(items).id('list').listDirection(Axis.Horizontal).alignListItem(ListItemAlign.End)),
      ),
    );
    expect([ui.bounds('list')[3], ui.bounds('item 40')[1]]).toEqual([80, 40]);
  });

  test('lanes share the breadth evenly, also where maxLength keeps items narrower', () => {
    const ui = drive(() =>
      List(() => ForEach(range(2), (item) => Row(item))).lanes({ minLength: 150, maxLength: 150 }),
    );
    expect(ui.bounds('row 1')).toEqual([200, 0, 150, 50]);
  });

  test('the arrow keys walk on into items that were not built', () => {
    const ui = lazyList(range(1000), {
      row: (item) => Row(item).focusable(true),
      style: (list) => list.cachedCount(0),
    });
    press(ui, 'TAB', ...Array(30).fill('DPAD_DOWN'));
    expect([focusedId(ui), ui.bounds('row 30')[1]]).toEqual(['row 30', 350]);
  });
});

describe('LazyForEach', () => {
  test('100,000 rows keep a bounded number of nodes alive while they scroll', () => {
    let [alive, most] = [0, 0];
    const row = (item) =>
      Row(item)
        .onAppear(() => (most = Math.max(most, ++alive)))
        .onDisAppear(() => alive--);
    const ui = lazyList(range(100_000), { row });
    for (let fling = 0; fling < 10; fling++) {
      ui.drag(at(390), at(10), { ms: 50 });
      ui.wait(500);
    }
    expect(ui.scroller.currentOffset().yOffset).toBeGreaterThan(20_000);
    ui.scroller.scrollToIndex(99_999, true);
    ui.wait(1000);
    expect(ui.inView().at(-1)).toEqual(['row 99999', 0, 350, 400, 50]);
    expect(most).toBeGreaterThan(8);
    expect(most).toBeLessThanOrEqual(26);
    expect(ui.nodes().length).toBeLessThanOrEqual(28);
  });

  test.each([
    ['START', 0],
    ['CENTER', 0.5],
    ['END', 1],
    ['AUTO', 1],
  ])('scrollToIndex aligns an uneven row exactly with %s', (align, share) => {
    const ui = lazyList(range(1000), { row: (item) => Row(item, uneven(item)) });
    ui.scroller.scrollToIndex(700, false, ScrollAlign[align]);
    expect(ui.bounds('row 700')[1]).toBe((400 - uneven(700)) * share);
  });

  test('after any scrolling, uneven rows fill the viewport in order, and both ends can be reached', async () => {
    const step = fc.oneof(
      fc.record({ by: fc.integer({ min: -3000, max: 3000 }) }),
      fc.record({ to: fc.nat(999) }),
    );
    const property = fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
      const ui = lazyList(range(1000), { row: (item) => Row(item, uneven(item)) });
      for (const { by, to } of steps) {
        if (to === undefined) ui.scroller.scrollBy(0, by);
        else ui.scroller.scrollToIndex(to);
        const rows = ui.inView();
        expect(rows[0][2]).toBeLessThanOrEqual(0);
        expect(rows.at(-1)[2] + rows.at(-1)[4]).toBeGreaterThan(399.98);
        rows.slice(1).forEach(([, , y], index) => expect(y).toBeCloseTo(rows[index][2] + rows[index][4], 1));
      }
      ui.scroller.scrollEdge(Edge.Bottom);
      expect(ui.bounds('row 999')[1]).toBe(400 - uneven(999));
      ui.scroller.scrollEdge(Edge.Top);
      expect([ui.bounds('row 0')[1], ui.scroller.currentOffset().yOffset]).toEqual([0, 0]);
    });
    await fc.assert(property, { numRuns: 25 });
  });

  test('rows never jump while scrolling back through lengths that were guessed wrong', () => {
    const ui = lazyList(range(200), { initialIndex: 60, row: (item) => Row(item, item < 50 ? 120 : 20) });
    while (!ui.find('row 2')) {
      const [id, , y] = ui.inView()[0];
      ui.scroller.scrollBy(0, -90);
      expect(ui.bounds(id)[1]).toBeCloseTo(y + 90);
    }
  });

  test('components follow their keys through additions, moves and deletions', () => {
    const ui = lazyList(['a', 'b', 'c']);
    const kept = ui.node('row b');
    const change = (items, ...notice) => {
      ui.source.items = [...items];
      ui.source.tell(...notice);
      expect(
        ui
          .inView()
          .map(([id]) => id.at(-1))
          .join(''),
      ).toBe(items);
      expect(ui.node('row b')).toBe(kept);
    };
    change('xabc', 'onDataAdd', 0);
    change('bxac', 'onDataMove', 2, 0);
    change('bac', 'onDataDelete', 1);
    change('bzc', 'onDataChange', 1);
    change('pqzb', 'onDataReloaded');
    change('b', 'onDatasetChange', [{ type: 'delete', index: 0, count: 3 }]);
    expect([ui.nodes().length, ui.codes()]).toEqual([3, []]);
  });

  test.each([
    [true, 'row 20'],
    [false, 'row 19'],
  ])('with maintainVisibleContentPosition(%s), an insertion above leaves %s on top', (keeps, top) => {
    const ui = lazyList(range(100), {
      initialIndex: 20,
      style: (list) => list.maintainVisibleContentPosition(keeps),
    });
    ui.source.items.unshift(-1);
    ui.source.tell('onDataAdd', 0);
    expect(ui.top()).toBe(top);
  });

  test('onReachEnd can load more, and a list that is emptied recovers', () => {
    const loadMore = () => (
      ui.source.items.push(ui.source.items.length),
      ui.source.tell('onDataAdd', ui.source.items.length - 1)
    );
    const ui = lazyList(range(20), {
      style: (list) => list.onReachEnd(() => ui.source.items.length > 5 && loadMore()),
    });
    for (let round = 0; round < 3; round++) {
      ui.scroller.scrollEdge(Edge.Bottom);
      ui.wait(32);
    }
    expect(ui.source.items.length).toBe(23);
    for (const count of [0, 3]) {
      ui.source.items = range(count);
      ui.source.tell('onDataReloaded');
      expect(ui.inView().length).toBe(count);
    }
  });

  test('shares a List with ordinary items, and stops listening when it goes', () => {
    const [source, shown] = [new Source(range(2)), state(true)];
    const ui = drive(() =>
      List(() => {
        Row('head');
        if (shown.value) LazyForEach(source, (item) => Row(item));
        Row('foot');
      }),
    );
    expect([ui.bounds('row 1')[1], ui.bounds('row foot')[1], source.listeners.size]).toEqual([100, 150, 1]);
    shown.value = false;
    expect([ui.bounds('row foot')[1], source.listeners.size]).toEqual([50, 0]);
  });

  test('in a Column it builds everything and still follows the data', () => {
    const source = new Source(range(30));
    const ui = drive(() => Column(() => LazyForEach(source, (item) => Row(item))));
    source.items.reverse();
    source.tell('onDataReloaded');
    expect(ui.bounds('row 0')[1]).toBe(29 * 50);
  });

  test('too much at once, and a broken source, are named', () => {
    const rows = (source) => () => LazyForEach(source, (item) => Row(item));
    const huge = new Source(range(100_000));
    expect(drive(() => Column(rows(huge))).codes()).toEqual(['too-many-items']);
    expect(drive(() => Scroll(() => List(rows(huge)))).codes()).toEqual(['too-many-items']);
    expect(drive(() => List(rows(Object.assign(new Source([]), { totalCount: () => -1 })))).codes()).toEqual([
      'bad-data-source',
    ]);
    expect(lazyList(['a', 'a']).codes()).toEqual(['duplicate-key']);
  });
});
