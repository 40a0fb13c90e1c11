import { describe, expect, test } from 'vitest';
import { state } from '../../building/state.js';
import { driveKeys } from '../../focus/test-support/keyboard.js';
import { drive } from '../../input/test-support/driver.js';
import { Stack } from '../basic/stack.js';
import { Scroll } from '../containers/scroll.js';
import { Scroller } from '../containers/scrolling/scroller.js';
import { at, Box } from '../containers/test-support/helpers.js';
import { AlphabetIndexer, Refresh, RefreshStatus, ScrollBar } from './index.js';

describe('Refresh', () => {
  function open(content, more = (refresh) => refresh) {
    const [refreshing, log] = [state(false), [] as string[]];
    const ui = drive(() =>
      more(
        Refresh({ refreshing: refreshing.value }, content)
          .pullDownRatio(1)
          .twoWay('refreshing', (next) => (refreshing.value = next))
          .onStateChange((status) => log.push(RefreshStatus[status]))
          .onRefreshing(() => log.push('refreshing')),
      ),
    );
    return { ...ui, refreshing, log };
  }
  const scrolling = () => Scroll(() => Box(2000, 'content')).height('100%');

  test.each([
    ['a scroller', scrolling],
    ['a plain child', () => Box(400, 'content')],
  ])('a long pull on %s refreshes until the app says it is done', (_name, content) => {
    const ui = open(content);
    ui.drag(at(50), at(250));
    ui.wait(500);
    expect([ui.log, ui.bounds('content')[1], ui.refreshing.value]).toEqual([
      ['Drag', 'OverDrag', 'Refresh', 'refreshing'],
      64,
      true,
    ]);
    ui.refreshing.value = false;
    ui.wait(500);
    expect([ui.log.slice(4), ui.bounds('content')[1]]).toEqual([['Done', 'Inactive'], 0]);
  });

  test('a short pull, and one that only scrolls back, refresh nothing', () => {
    const ui = open(scrolling);
    ui.drag(at(50), at(90), { rest: 200 });
    ui.wait(500);
    ui.drag(at(350), at(50), { rest: 200 });
    ui.drag(at(50), at(250), { rest: 200 });
    expect([ui.log, ui.bounds('content')[1]]).toEqual([['Drag', 'Inactive'], -100]);
  });

  test('pullToRefresh(false) lets it spring back', () => {
    const ui = open(scrolling, (refresh) => refresh.pullToRefresh(false));
    ui.drag(at(50), at(250));
    ui.wait(500);
    expect(ui.log).toEqual(['Drag', 'OverDrag', 'Inactive']);
  });
});

test('a ScrollBar follows its scroller, drives it, and fades when idle', () => {
  const scroller = new Scroller();
  const ui = drive(() =>
    Stack({ alignContent: 5 }, () => {
      Scroll(scroller, () => Box(1000)).size({ width: '100%', height: '100%' });
      ScrollBar({ scroller }, () => Stack().id('thumb').size({ width: 20, height: 100 })).id('bar');
    }),
  );
  scroller.scrollTo({ xOffset: 0, yOffset: 300 });
  expect([ui.bounds('thumb'), ui.node('bar').values.opacity]).toEqual([[380, 150, 20, 100], 1]);
  ui.drag('thumb', at(250, 390));
  expect(scroller.currentOffset().yOffset).toBeCloseTo(400);
  ui.wait(3000);
  expect(ui.node('bar').values.opacity).toBe(0);
});

describe('AlphabetIndexer', () => {
  const LETTERS = '#ABCDEFGHIJKLMNOPQRSTUVWXYZ'.split('');
  const shown = (ui) => (
    ui.runtime.flush(),
    ui
      .nodes()
      .map((node) => node.semantics?.text ?? '')
      .join('')
  );

  test('it collapses to fit, and a finger still reaches every letter', () => {
    const chosen = new Set<number>();
    const ui = drive(() =>
      AlphabetIndexer({ arrayValue: LETTERS, selected: 99 })
        .id('bar')
        .onSelect((index) => chosen.add(index)),
    );
    expect([shown(ui), ui.node('bar').semantics!.aria!.valuetext]).toEqual(['#A•E•I•N•R•V•Z', '#']);
    ui.down(at(5, 10));
    for (let y = 5; y < 240; y += 2) ui.move(at(y, 10));
    expect(chosen.size).toBe(27);
    expect(shown(drive(() => AlphabetIndexer({ arrayValue: LETTERS, selected: 0 }), { height: 180 }))).toBe(
      '#A•G•N•T•Z',
    );
  });

  test('the arrows choose, and the popup shows the letter and its items for a while', () => {
    const picked: number[] = [];
    const ui = driveKeys(() =>
      AlphabetIndexer({ arrayValue: ['A', 'B'], selected: 0 })
        .id('bar')
        .usingPopup(true)
        .alignStyle(0)
        .onRequestPopupData(() => ['x', 'y'])
        .onPopupSelect((index) => picked.push(index)),
    );
    ui.start('bar');
    ui.press('Down');
    expect(shown(ui)).toBe('ABBxy');
    ui.tap(at(48 + 4 + 2.5 * 48, 100));
    ui.wait(1100);
    expect([picked, shown(ui)]).toEqual([[1], 'AB']);
  });
});
