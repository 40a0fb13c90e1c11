import { expect, test } from 'vitest';
import { state } from '../../../building/state.js';
import { driveKeys } from '../../../focus/test-support/keyboard.js';
import { drive } from '../../../input/test-support/driver.js';
import { Stack } from '../../basic/stack.js';
import { at, range } from '../../containers/test-support/helpers.js';
import {
  BarMode,
  BarPosition,
  BottomTabBarStyle,
  SubTabBarStyle,
  TabContent,
  Tabs,
  TabsController,
} from '../index.js';

function open(more = (tabs) => tabs, { count = 3, options = () => ({}), driver = drive } = {}) {
  const [log, built] = [[] as string[], new Set<number>()];
  const controller = new TabsController();
  const ui = driver(() =>
    more(
      Tabs({ controller, ...options() }, () => {
        for (const index of range(count))
          TabContent(() => {
            built.add(index);
            Stack().id(`page${index}`).size({ width: '100%', height: '100%' });
          })
            .tabBar(SubTabBarStyle.of(`Tab number ${index}`).id(`tab${index}`))
            .onWillShow(() => log.push(`willShow ${index}`))
            .onWillHide(() => log.push(`willHide ${index}`));
      })
        .id('tabs')
        .onTabBarClick((index) => log.push(`click ${index}`))
        .onAnimationStart((index, target) => log.push(`start ${index} ${target}`))
        .onAnimationEnd((index) => log.push(`end ${index}`))
        .onChange((index) => log.push(`change ${index}`)),
    ),
  );
  const shown = () => (ui.runtime.flush(), range(count).filter((index) => ui.find(`page${index}`)?.shown));
  return { ...ui, log, built, controller, shown };
}

test('a click slides to a page, which is built then and kept afterwards', () => {
  const ui = open();
  expect([ui.bounds('page0'), [...ui.built]]).toEqual([[0, 56, 400, 344], [0]]);
  const first = ui.node('page0');
  ui.tap('tab2');
  ui.wait(100);
  expect(ui.shown()).toEqual([0, 2]);
  ui.wait(400);
  expect(ui.log).toEqual([
    'willShow 0',
    'click 2',
    'willHide 0',
    'willShow 2',
    'start 0 2',
    'change 2',
    'end 2',
  ]);
  expect([ui.shown(), [...ui.built], ui.bounds('page2')[0]]).toEqual([[2], [0, 2], 0]);
  expect([ui.node('page0') === first, ui.node('tab2').semantics, ui.codes()]).toEqual([
    true,
    { role: 'tab', aria: { selected: true } },
    [],
  ]);
});

test('a swipe past the middle turns, and a short one or one past the end comes back', () => {
  const ui = open();
  for (const [to, page] of [
    [390, 0],
    [250, 0],
    [50, 1],
  ]) {
    ui.drag(at(200, 300), at(200, to), { rest: 200 });
    ui.wait(500);
    expect([ui.shown(), ui.bounds(`page${page}`)[0]]).toEqual([[page], 0]);
  }
});

test('scrollable(false) and onContentWillChange keep the page', () => {
  for (const more of [(tabs) => tabs.scrollable(false), (tabs) => tabs.onContentWillChange(() => false)]) {
    const ui = open(more);
    ui.drag(at(200, 350), at(200, 20));
    ui.wait(500);
    expect(ui.shown()).toEqual([0]);
  }
  const ui = open((tabs) => tabs.onContentWillChange((_from, to) => to !== 1).animationDuration(0));
  ui.tap('tab1');
  ui.controller.changeIndex(1);
  expect(ui.shown()).toEqual([0]);
  ui.tap('tab2');
  expect(ui.shown()).toEqual([2]);
});

test('the index option switches at once and is written back; a bad index means 0', () => {
  const index = state(1);
  const ui = open((tabs) => tabs.twoWay('index', (next) => (index.value = next)), {
    options: () => ({ index: index.value }),
  });
  expect([...ui.built]).toEqual([1]);
  index.value = 2;
  expect(ui.shown()).toEqual([2]);
  ui.controller.changeIndex(7);
  ui.wait(500);
  expect([ui.shown(), index.value]).toEqual([[0], 0]);
});

test('preloadItems builds pages, and refuses an index that is not there', async () => {
  const ui = open();
  await expect(ui.controller.preloadItems([1, 5])).rejects.toMatchObject({ code: 401 });
  await ui.controller.preloadItems([2]);
  expect([[...ui.built], ui.shown()]).toEqual([[0, 2], [0]]);
});

test('the bar takes its place and size', () => {
  expect(
    open((tabs) => tabs.barPosition(BarPosition.End).barHeight(40).divider({ strokeWidth: 2 })).bounds(
      'page0',
    ),
  ).toEqual([0, 0, 400, 358]);
  expect(open((tabs) => tabs.vertical(true).barWidth(-1)).bounds('page0')).toEqual([56, 0, 344, 400]);
  expect(open((tabs) => tabs.barOverlap(true)).bounds('page0')).toEqual([0, 0, 400, 400]);
  const ui = drive(() =>
    Tabs(() =>
      TabContent(() => Stack().size({ width: 10, height: 30 })).tabBar(BottomTabBarStyle.of('', 'Home')),
    )
      .id('tabs')
      .height('auto'),
  );
  expect(ui.bounds('tabs')).toEqual([0, 0, 400, 78]);
});

test('a scrollable bar brings the selected tab to the middle', () => {
  const ui = open((tabs) => tabs.barMode(BarMode.Scrollable), { count: 12 });
  ui.controller.changeIndex(6);
  ui.wait(600);
  expect(ui.at('tab6').x).toBeCloseTo(200);
});

test('the arrow keys move along the bar', () => {
  const ui = open(undefined, { driver: driveKeys });
  ui.start('tab0');
  expect(ui.path('Right Right Right Left')).toBe('tab1 tab2 tab2 tab1');
  ui.wait(500);
  expect(ui.shown()).toEqual([1]);
});

test('a custom transition shows both pages until the app ends it', () => {
  let proxy;
  const ui = open((tabs) => tabs.customContentTransition(() => ({ transition: (given) => (proxy = given) })));
  ui.tap('tab1');
  expect([ui.shown(), ui.bounds('page1')[0], proxy.from, proxy.to]).toEqual([[0, 1], 0, 0, 1]);
  proxy.finishTransition();
  expect(ui.shown()).toEqual([1]);
});

test('when the selected page goes, the first one shows', () => {
  const count = state(3);
  const ui = drive(() =>
    Tabs({ index: 2 }, () =>
      range(count.value).forEach((index) => TabContent(() => Stack().id(`page${index}`))),
    ),
  );
  count.value = 2;
  expect([ui.node('page0').shown, ui.find('page2'), ui.codes()]).toEqual([true, undefined, []]);
});
