import { expect, test } from 'vitest';
import { state } from '../../../building/state.js';
import { drive } from '../../../input/test-support/driver.js';
import { Edge, FlowItem, LazyForEach, Scroller, WaterFlow, WaterFlowSections } from '../index.js';
import { at, Box, range, Source } from '../test-support/helpers.js';

const heightOf = (index: number) => 60 + ((index * 37) % 90);

/** The plain rule, with nothing lazy about it. */
function expectedPlaces(count: number) {
  const lanes = [0, 0];
  return range(count).map((index) => {
    const lane = lanes.indexOf(Math.min(...lanes));
    const place = [lane * 205, lanes[lane]!, 195, heightOf(index)];
    lanes[lane] += heightOf(index) + 5;
    return place;
  });
}

function open(count: number, options = {}, more = (flow) => flow, height = heightOf) {
  const [scroller, source] = [new Scroller(), new Source(range(count))];
  const ui = drive(() =>
    more(
      WaterFlow({ scroller, ...options }, () =>
        LazyForEach(
          source,
          (item) => FlowItem().id(`item${item}`).width('100%').height(height(item)),
          String,
        ),
      )
        .id('flow')
        .columnsTemplate('1fr 1fr')
        .columnsGap(10)
        .rowsGap(5),
    ),
  );
  const inContent = (index) =>
    ui
      .bounds(`item${index}`)
      .map((length, part) => (part === 1 ? Math.round(length + scroller.currentOffset().yOffset) : length));
  return { ...ui, scroller, source, inContent };
}

test('each item goes to the shortest lane, however the view got there, and few exist at once', () => {
  const [ui, places] = [open(10_000), expectedPlaces(600)];
  expect(range(5).map(ui.inContent)).toEqual(places.slice(0, 5));
  ui.drag(at(390), at(10), { rest: 200 });
  expect(ui.inContent(10)).toEqual(places[10]);
  ui.scroller.scrollToIndex(500);
  expect([ui.bounds('item500')[1], ui.inContent(502)]).toEqual([0, places[502]]);
  ui.scroller.scrollToIndex(200, false, 2);
  expect([ui.inContent(200), ui.bounds('item200')[1] + heightOf(200)]).toEqual([places[200], 400]);
  expect([ui.node('flow').children.length < 20, ui.node('item200').semantics!.aria, ui.codes()]).toEqual([
    true,
    { posinset: 201, setsize: 10_000 },
    [],
  ]);
});

test('the footer follows the last item, and items added at the end leave the view where it is', () => {
  let reached = 0;
  const ui = open(60, { footer: () => Box(30, 'footer') }, (flow) => flow.onReachEnd(() => reached++));
  ui.scroller.scrollEdge(Edge.Bottom);
  expect([ui.bounds('footer'), reached]).toEqual([[0, 370, 400, 30], 1]);
  const before = ui.bounds('item59');
  ui.source.items.push(...range(20).map((index) => 60 + index));
  ui.source.tell('onDataReloaded');
  expect([ui.bounds('item59'), ui.inContent(60), ui.scroller.isAtEnd()]).toEqual([
    before,
    expectedPlaces(61)[60],
    false,
  ]);
});

test('an item that changes its height moves those after it, and fewer items pull the view back', () => {
  const first = state(60);
  const ui = open(100, {}, undefined, (index) => (index === 0 ? first.value : heightOf(index)));
  first.value = 300;
  expect(ui.bounds('item2').slice(0, 2)).toEqual([205, heightOf(1) + 5]);
  ui.scroller.scrollToIndex(90);
  ui.runtime.flush();
  ui.source.items.length = 3;
  ui.source.tell('onDataReloaded');
  expect(ui.bounds('item0')).toEqual([0, 0, 195, 300]);
});

test('sections have their own lanes, margins and sizes, and must hold all the items', () => {
  const sections = new WaterFlowSections();
  sections.splice(0, 0, [
    { itemsCount: 1, margin: 10 },
    { itemsCount: 4, crossCount: 3, columnsGap: 20, onGetItemMainSizeByIndex: () => 25 },
  ]);
  const ui = open(5, { sections });
  expect([0, 2, 4].map(ui.inContent)).toEqual([
    [10, 10, 380, 60],
    [140, 80, 120, 25],
    [0, 110, 120, 25],
  ]);
  expect([
    sections.push({ itemsCount: -1 }),
    sections.update(-1, { itemsCount: 3 }),
    sections.length(),
  ]).toEqual([false, true, 2]);
  expect([ui.inContent(1)[2], ui.codes()]).toEqual([400, ['section-count-mismatch']]);
});

test('plain children flow sideways too, within itemConstraintSize, and the wheel scrolls them', () => {
  const indexes: number[][] = [];
  const ui = drive(() =>
    WaterFlow(() =>
      range(10).forEach((index) => FlowItem().id(`item${index}`).size({ width: 500, height: '100%' })),
    )
      .layoutDirection(0)
      .rowsTemplate('1fr 1fr')
      .itemConstraintSize({ maxWidth: 300 })
      .onScrollIndex((...ends) => indexes.push(ends)),
  );
  ui.wheel(at(100), 350, 0);
  expect([ui.bounds('item3'), indexes]).toEqual([
    [-50, 200, 300, 200],
    [
      [0, 3],
      [2, 5],
    ],
  ]);
});
