import { expect, test } from 'vitest';
import { drive } from '../../../input/test-support/driver.js';
import { ForEach } from '../../../building/control-flow.js';
import { state } from '../../../building/state.js';
import { Column } from '../../basic/row-and-column.js';
import { Stack } from '../../basic/stack.js';
import { LazyForEach } from '../lazy-for-each.js';
import { at, focusedId, press, range, Source } from '../test-support/helpers.js';
import { Indicator } from './indicator-styles.js';
import { SwiperDisplayMode, SwiperNestedScrollMode } from './swiper-attributes.js';
import { SwiperAnimationMode, SwiperController } from './swiper-controller.js';
import { Swiper } from './swiper.js';

const Page = (item) => Stack().id(`page ${item}`);

function swiping(style = (_swiper) => {}, pages: () => unknown = () => ForEach(range(4), Page)) {
  const [controller, changes] = [new SwiperController(), []];
  const ui = drive(() =>
    style(
      Swiper(controller, pages)
        .width('100%')
        .height(200)
        .onChange((index) => changes.push(index)),
    ),
  );
  const swipe = (by, options) => (
    ui.drag(at(50, 200 - by / 2), at(50, 200 + by / 2), options),
    ui.wait(1000)
  );
  return {
    ...ui,
    controller,
    changes,
    swipe,
    lefts: (...pages) => pages.map((page) => ui.bounds(`page ${page}`)[0]),
    arrows: () => ui.nodes().filter(({ typeName, shown }) => typeName === 'Arrow' && shown),
    indicator: () => ui.nodes().find(({ typeName }) => typeName === 'Indicator'),
  };
}

test('pages follow the finger, and turn past halfway or on a flick', () => {
  const ui = swiping();
  ui.down(at(50, 300));
  ui.slide(at(50, 200));
  expect([ui.bounds('page 0'), ui.bounds('page 1')[0]]).toEqual([[-100, 0, 400, 200], 300]);
  ui.wait(300);
  ui.up();
  ui.wait(1000);
  expect([ui.changes, ui.bounds('page 0')[0]]).toEqual([[], 0]);
  ui.swipe(-250, { rest: 300 });
  ui.swipe(-60, { ms: 40 });
  expect([ui.changes, ui.bounds('page 2')[0]]).toEqual([[1, 2], 0]);
});

test('it loops unless told not to', () => {
  const [looping, bounded] = [swiping(), swiping((swiper) => swiper.loop(false))];
  for (const ui of [looping, bounded]) ui.swipe(300);
  expect([
    looping.changes,
    looping.bounds('page 3')[0],
    bounded.changes,
    bounded.bounds('page 0')[0],
  ]).toEqual([[3], 0, [], 0]);
});

test('two pages loop both ways with no gap', () => {
  const ui = swiping(undefined, () => ForEach(range(2), Page));
  ui.down(at(50, 200));
  ui.slide(at(50, 300));
  expect(ui.bounds('page 1')[0]).toBe(-300);
  ui.slide(at(50, 100));
  expect(ui.bounds('page 1')[0]).toBe(300);
});

test('the controller turns pages, with events in order', () => {
  const log = [];
  const ui = swiping((swiper) =>
    swiper
      .onAnimationStart((from, to) => log.push(`start ${from} ${to}`))
      .onAnimationEnd((index) => log.push(`end ${index}`)),
  );
  ui.controller.showNext();
  ui.wait(100);
  expect([log, ui.changes]).toEqual([['start 0 1'], []]);
  ui.controller.finishAnimation(() => log.push('finished'));
  ui.controller.changeIndex(3);
  ui.controller.changeIndex(99);
  expect([log, ui.changes]).toEqual([
    ['start 0 1', 'end 1', 'finished'],
    [1, 3, 0],
  ]);
});

test('index binds both ways', () => {
  const index = state(2);
  const ui = swiping((swiper) => swiper.index(index.value).twoWay('index', (value) => (index.value = value)));
  expect([ui.bounds('page 2')[0], ui.changes]).toEqual([0, []]);
  ui.swipe(-300);
  expect(index.value).toBe(3);
  index.value = 1;
  expect([ui.bounds('page 1')[0], ui.changes]).toEqual([0, [3, 1]]);
});

test('autoPlay waits while a finger is down or the scene is out of view', () => {
  const ui = swiping((swiper) => swiper.autoPlay(true).interval(1000));
  ui.wait(1600);
  expect(ui.changes).toEqual([1]);
  ui.down(at(50));
  ui.wait(5000);
  ui.up();
  ui.runtime.hostScene.visible = false;
  ui.wait(5000);
  expect([ui.changes, ui.clock.pending]).toEqual([[1], 0]);
  ui.runtime.hostScene.visible = true;
  ui.wait(600);
  expect(ui.changes).toEqual([1, 2]);
});

test('several pages share the viewport, inside margins', () => {
  const ui = swiping((swiper) => swiper.displayCount(2).itemSpace(10).prevMargin(20).nextMargin(20));
  expect([3, 0, 1].map((page) => ui.bounds(`page ${page}`)[0])).toEqual([-145, 30, 205]);
});

test('the indicator takes taps and keys, and says where it is', () => {
  const ui = swiping();
  const { offset, size } = ui.indicator();
  const lastDot = { x: offset.x + size.width - 15, y: offset.y + 16 };
  ui.tap(lastDot);
  ui.wait(1000);
  ui.click(lastDot);
  ui.wait(1000);
  press(ui, 'TAB', 'DPAD_LEFT');
  ui.wait(1000);
  expect([ui.changes, ui.indicator().semantics.aria.valuetext]).toEqual([[1, 3, 2], '3 of 4']);
  expect(swiping((swiper) => swiper.indicator(Indicator.digit().left(8).top(4))).indicator().offset).toEqual({
    x: 8,
    y: 4,
  });
  expect(swiping((swiper) => swiper.indicator(Indicator.dot().bottom(0, true))).indicator().offset.y).toBe(
    181,
  );
  expect(swiping((swiper) => swiper.indicator(false)).indicator()).toBeUndefined();
});

test('focus that moves into another page brings it into view', () => {
  const ui = swiping(undefined, () => ForEach(range(3), (item) => Page(item).focusable(true)));
  press(ui, 'TAB', 'DPAD_RIGHT');
  expect([focusedId(ui), ui.changes]).toEqual(['page 1', [1]]);
});

test('one stroke of a sideways wheel turns one page, and an upright one is left to the page', () => {
  const ui = swiping();
  expect([ui.wheel(at(50), 0, 100), ui.wheel(at(50), 40, 0), ui.wheel(at(50), 40, 0)]).toEqual([
    false,
    true,
    true,
  ]);
  ui.wait(1000);
  expect(ui.changes).toEqual([1]);
});

test('with SELF_FIRST, a swipe past the inner end turns the outer', () => {
  const inner = () =>
    Swiper(() => ForEach(['a', 'b'], Page))
      .loop(false)
      .nestedScroll(SwiperNestedScrollMode.SELF_FIRST);
  const ui = swiping(undefined, () => (inner(), Page(1)));
  ui.swipe(-300);
  expect([ui.bounds('page b')[0], ui.changes]).toEqual([0, []]);
  ui.swipe(-300);
  expect(ui.changes).toEqual([1]);
});

test('lazy pages are built only beside the current one, and it steps back when they run out', () => {
  const source = new Source(range(5000));
  const ui = swiping(
    (swiper) => swiper.index(4000),
    () => LazyForEach(source, Page),
  );
  expect(ui.nodes().flatMap(({ values }) => values.id ?? [])).toEqual([
    'page 3999',
    'page 4000',
    'page 4001',
  ]);
  source.items = range(3);
  source.tell('onDataReloaded');
  expect([ui.bounds('page 2')[0], ui.changes]).toEqual([0, [2]]);
});

test('a displayCount that means nothing is named', () => {
  expect(swiping((swiper) => swiper.displayCount('many')).codes()).toEqual(['bad-value']);
});

test('with no size it takes that of its page, unless it has margins or shows several', () => {
  const laidOut = (style) => {
    const pages = () => ForEach(range(3), (item) => Page(item).width('90%').height(160));
    const ui = drive(() => Column(() => style(Swiper(pages).id('swiper'))).width('100%'));
    return ['swiper', 'page 0', 'page 1'].map((id) => ui.bounds(id).toSpliced(1, 1));
  };
  expect(laidOut(() => {})).toEqual([
    [20, 360, 160],
    [20, 360, 160],
    [380, 360, 160],
  ]);
  expect(laidOut((swiper) => swiper.nextMargin(50))).toEqual([
    [0, 400, 160],
    [0, 350, 160],
    [350, 350, 160],
  ]);
  expect(laidOut((swiper) => swiper.displayCount(2))[2]).toEqual([200, 200, 160]);
});

test('its own size overrides that of its pages', () => {
  const ui = swiping(undefined, () => Page(0).width(50).height(50));
  expect(ui.bounds('page 0')).toEqual([0, 0, 400, 200]);
});

test('minSize counts pages as a device does, and margins longer than a page are dropped', () => {
  const widthWith = (style) => swiping(style).bounds('page 0')[2];
  expect([
    widthWith((swiper) => swiper.displayCount({ minSize: 120 })),
    widthWith((swiper) => swiper.displayCount({ minSize: 10 })),
    widthWith((swiper) => swiper.displayCount({ minSize: 0 })),
    widthWith((swiper) => swiper.prevMargin(250)),
  ]).toEqual([200, 100, 400, 400]);
});

test('ignoreBlank gives up the margin that has no page in it', () => {
  const ui = swiping((swiper) => swiper.loop(false).prevMargin(30, true).nextMargin(50, true));
  const seen = [0, 1, 3].map((page) => (ui.controller.changeIndex(page), ui.lefts(page)[0]));
  expect(seen).toEqual([0, 30, 80]);
});

test('swipeByGroup turns whole groups, and leaves the rest of the last one blank', () => {
  const ui = swiping(
    (swiper) => swiper.displayCount(2, true).index(3),
    () => ForEach(range(5), Page),
  );
  expect([ui.lefts(2, 3), ui.indicator().semantics.aria.valuetext]).toEqual([[0, 200], '2 of 3']);
  ui.swipe(-150, { rest: 300 });
  ui.swipe(-250, { rest: 300 });
  expect([ui.changes, ui.lefts(4, 0)]).toEqual([[4], [0, 400]]);
  ui.swipe(-300);
  expect(ui.changes).toEqual([4, 0]);
});

test('it stays with its page when the size of a group changes', () => {
  const shown = state(2);
  const ui = swiping(
    (swiper) => swiper.displayCount(shown.value, true).index(4),
    () => ForEach(range(8), Page),
  );
  shown.value = 1;
  expect([ui.lefts(4), ui.changes]).toEqual([[0], []]);
  shown.value = 3;
  expect([ui.lefts(3), ui.changes]).toEqual([[0], [3]]);
});

test.each([
  ['displayCount', 'auto'],
  ['displayMode', SwiperDisplayMode.AUTO_LINEAR],
])('with %s(%s) pages keep their lengths, and the last ends with the viewport', (name, value) => {
  const source = new Source([100, 200, 150, 120, 180]);
  const ui = swiping(
    (swiper) => swiper[name](value).itemSpace(10).loop(false),
    () => LazyForEach(source, (width, index) => Page(index).width(width).height(50)),
  );
  expect(ui.lefts(0, 1, 2)).toEqual([0, 110, 320]);
  ui.down(at(50, 200));
  ui.slide(at(50, 130));
  expect(ui.lefts(0)).toEqual([-70]);
  ui.up();
  ui.wait(1000);
  expect(ui.lefts(1, 2, 3)).toEqual([0, 210, 370]);
  ui.controller.changeIndex(4);
  expect([ui.lefts(2, 3, 4), ui.changes]).toEqual([
    [-70, 90, 220],
    [1, 3],
  ]);
});

test('a turn that is cut short by another counts as made', () => {
  const [log, index] = [[], state(0)];
  const ui = swiping((swiper) =>
    swiper
      .index(index.value)
      .onUnselected((page) => log.push(`unselected ${page}`))
      .onSelected((page) => log.push(`selected ${page}`))
      .onChange((page) => log.push(`change ${(index.value = page)}`)),
  );
  ui.controller.showNext();
  ui.wait(50);
  ui.controller.showNext();
  ui.wait(1000);
  expect(log).toEqual(['unselected 0', 'selected 1', 'change 1', 'unselected 1', 'selected 2', 'change 2']);
});

test('FAST_ANIMATION jumps most of the way', () => {
  const ui = swiping(undefined, () => ForEach(range(20), Page));
  ui.controller.changeIndex(15, SwiperAnimationMode.FAST_ANIMATION);
  expect([ui.lefts(12), ui.changes]).toEqual([[0], []]);
  ui.wait(1000);
  expect(ui.changes).toEqual([15]);
});

test('arrows flank the indicator, turn pages, and hide where there is no page', () => {
  const ui = swiping((swiper) => swiper.displayArrow(true).loop(false));
  const [next, ...others] = ui.arrows();
  expect([others, next.offset.x]).toEqual([[], ui.indicator().offset.x + ui.indicator().size.width]);
  ui.tap({ x: next.offset.x + 12, y: next.offset.y + 12 });
  ui.wait(1000);
  expect([ui.changes, ui.arrows().map(({ semantics }) => semantics.name)]).toEqual([
    [1],
    ['Previous page', 'Next page'],
  ]);
});

test('arrows can sit at the ends, and wait for the mouse', () => {
  const ui = swiping((swiper) => swiper.displayArrow({ isSidebarMiddle: true }, true));
  expect(ui.arrows()).toEqual([]);
  ui.hover(at(50));
  ui.wait(20);
  expect(ui.arrows().map(({ offset }) => offset)).toEqual([
    { x: 8, y: 84 },
    { x: 360, y: 84 },
  ]);
});

test('a custom transition hears where the pages in view are, and keeps one that left until its timeout', () => {
  const [proxies, scrolls] = [new Map(), []];
  const ui = swiping((swiper) =>
    swiper
      .indicator(false)
      .customContentTransition({ timeout: 5000, transition: (proxy) => proxies.set(proxy.index, proxy) })
      .onContentDidScroll((...args) => scrolls.push(args)),
  );
  const drawn = () => ui.node('page 0').parent.paintOrder.map(({ values }) => values.id);
  ui.down(at(50, 350));
  ui.slide(at(50, 50));
  ui.wait(20);
  expect(scrolls.slice(-2)).toEqual([
    [0, 0, expect.closeTo(-0.75), 400],
    [0, 1, expect.closeTo(0.25), 400],
  ]);
  ui.up();
  ui.wait(1000);
  expect([proxies.get(0).position <= -0.99, proxies.get(1).position]).toEqual([true, 0]);
  proxies.get(2)?.finishTransition();
  expect(drawn()).toEqual(['page 0', 'page 1']);
  ui.wait(5000);
  expect(drawn()).toEqual(['page 1']);
  ui.swipe(300);
  proxies.get(1).finishTransition();
  expect(drawn()).not.toContain('page 1');
});

test('a negative duration is the default of 400 ms', () => {
  const ui = swiping((swiper) => swiper.curve('linear').duration(-1));
  ui.controller.showNext();
  ui.wait(300);
  expect(ui.changes).toEqual([]);
  ui.wait(200);
  expect(ui.changes).toEqual([1]);
});
