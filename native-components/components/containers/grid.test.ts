import { expect, test, vi } from 'vitest';
import { drive } from '../../input/test-support/driver.js';
import { ForEach } from '../../building/control-flow.js';
import { state } from '../../building/state.js';
import { Grid, GridItem, GridItemAlignment } from './grid.js';
import { GridDirection } from './items/adaptive-grid.js';
import { parseTracks } from './items/grid-tracks.js';
import { LazyForEach } from './lazy-for-each.js';
import { Scroller } from './scrolling/scroller.js';
import { at, Box, focusedId, press, range, Source } from './test-support/helpers.js';

vi.setConfig({ testTimeout: 30_000 });

const Cell = (item) => GridItem(() => Box(50)).id(`cell ${item}`);

test.each([
  [
    '1fr 3fr',
    [
      [0, 100],
      [110, 300],
    ],
  ],
  [
    '100 1FR',
    [
      [0, 100],
      [110, 300],
    ],
  ],
  [
    'repeat(2, 1fr)',
    [
      [0, 200],
      [210, 200],
    ],
  ],
  [
    'repeat(auto-fit, 150)',
    [
      [0, 200],
      [210, 200],
    ],
  ],
  [
    'repeat(auto-fill, 150)',
    [
      [0, 150],
      [160, 150],
    ],
  ],
  [
    'repeat(auto-stretch, 150)',
    [
      [0, 150],
      [260, 150],
    ],
  ],
  ['wide narrow', undefined],
  ['repeat(often, 1fr)', undefined],
])('the template %s divides 410 with gaps of 10', (template, expected) => {
  expect(parseTracks(template, 410, 10, Number)?.map(({ start, length }) => [start, length])).toEqual(
    expected,
  );
});

test('with both templates, items fill fixed cells, and those left over are not shown', () => {
  const ui = drive(() =>
    Grid(() => {
      Cell('big').rowStart(0).rowEnd(1).columnStart(1).columnEnd(1);
      ForEach(range(3), (item) => Cell(item));
    })
      .id('grid')
      .columnsTemplate('1fr 1fr')
      .rowsTemplate('1fr 3fr'),
  );
  expect(['big', 0, 1].map((item) => ui.bounds(`cell ${item}`))).toEqual([
    [200, 0, 200, 400],
    [0, 0, 200, 100],
    [0, 100, 200, 300],
  ]);
  expect(ui.node('grid').paintOrder).not.toContain(ui.node('cell 2'));
});

test('with columns alone it scrolls down, round items that span', () => {
  const ui = drive(() =>
    Grid(() => {
      Cell('tall').rowStart(0).rowEnd(1);
      ForEach(range(40), (item) => Cell(item));
    })
      .columnsTemplate('1fr 1fr')
      .columnsGap(20)
      .rowsGap(10),
  );
  ui.drag(at(300), at(270), { ms: 50, rest: 300 });
  expect(['tall', 1, 2].map((item) => ui.bounds(`cell ${item}`))).toEqual([
    [0, -30, 190, 110],
    [210, 30, 190, 50],
    [0, 90, 190, 50],
  ]);
});

test('with rows alone it scrolls sideways', () => {
  const ui = drive(() =>
    Grid(() => ForEach(range(20), (item) => Cell(item).width(100))).rowsTemplate('1fr 1fr'),
  );
  ui.wheel(at(100), 0, 30);
  expect(ui.bounds('cell 3')).toEqual([70, 200, 100, 200]);
});

test('a lazy grid stays small, honours irregular items, and keeps its place when the columns change', () => {
  const [source, scroller, template] = [new Source(range(30_000)), new Scroller(), state('1fr 1fr')];
  const ui = drive(() =>
    Grid(scroller, { regularSize: [1, 1], irregularIndexes: [20_000] }, () =>
      LazyForEach(source, (item) => Cell(item)),
    ).columnsTemplate(template.value),
  );
  scroller.scrollToIndex(20_000);
  expect(ui.bounds('cell 20000')[1]).toBe(350);
  scroller.scrollToIndex(20_000, false, 0);
  expect([ui.bounds('cell 20000'), ui.bounds('cell 20002')]).toEqual([
    [0, 0, 400, 50],
    [200, 50, 200, 50],
  ]);
  template.value = '1fr 1fr 1fr 1fr';
  expect(ui.bounds('cell 20004')).toEqual([300, 50, 100, 50]);
  expect(ui.nodes().length).toBeLessThan(90);
});

test('the arrow keys move by row and column, and Tab by index', () => {
  const ui = drive(() =>
    Grid(() => ForEach(range(9), (item) => Cell(item).focusable(true))).columnsTemplate('1fr 1fr 1fr'),
  );
  press(ui, 'TAB', 'DPAD_DOWN', 'DPAD_RIGHT', 'DPAD_RIGHT', 'DPAD_RIGHT');
  expect(focusedId(ui)).toBe('cell 5');
  press(ui, 'TAB', 'DPAD_UP');
  expect(focusedId(ui)).toBe('cell 3');
});

test('a bad template and a lazy span are named', () => {
  const source = new Source(range(3));
  const ui = drive(() =>
    Grid(() => LazyForEach(source, (item) => Cell(item).columnEnd(1))).columnsTemplate('two'),
  );
  expect(ui.codes()).toEqual(['bad-template', 'lazy-span']);
});

function untemplated(style) {
  const cells = () => ForEach(range(7), (item) => GridItem().id(`cell ${item}`).width(90).height(50));
  const ui = drive(() => style(Grid(cells).id('grid').columnsGap(10).rowsGap(10)));
  const [x, y, ...size] = ui.bounds('grid');
  const [left, top] = ui.bounds('cell 4');
  return { size, fifth: [left - x, top - y], drawn: ui.node('grid').paintOrder.length };
}

test.each([
  ['as many as fit', (grid) => grid, [390, 110], [0, 60]],
  ['at most maxCount', (grid) => grid.maxCount(3), [290, 170], [100, 60]],
  ['at least minCount', (grid) => grid.minCount(5), [400, 110], [400, 0]],
  ['limits that contradict each other', (grid) => grid.minCount(3).maxCount(2), [390, 110], [0, 60]],
  ['cellLength', (grid) => grid.cellLength(70), [390, 150], [0, 80]],
  ['RowReverse', (grid) => grid.layoutDirection(GridDirection.RowReverse), [390, 110], [300, 60]],
  ['Column', (grid) => grid.layoutDirection(GridDirection.Column).maxCount(3), [290, 170], [100, 60]],
])('with no template, cells have the size of the first item: %s', (_name, style, size, fifth) => {
  expect(untemplated(style)).toEqual({ size, fifth, drawn: 7 });
});

test('with no template, items that do not fit are left out', () => {
  expect(untemplated((grid) => grid.height(130).maxCount(3)).drawn).toBe(6);
});

test('STRETCH makes items as long as the longest in their line', () => {
  const cells = () => ForEach([30, 80], (height) => GridItem(() => Box(height)).id(`cell ${height}`));
  const heightWith = (alignment) =>
    drive(() => Grid(cells).columnsTemplate('1fr 1fr').alignItems(alignment)).bounds('cell 30')[3];
  expect([heightWith(GridItemAlignment.DEFAULT), heightWith(GridItemAlignment.STRETCH)]).toEqual([30, 80]);
});

test('onScrollIndex waits for the first or last item to change', () => {
  const [log, scroller] = [[], new Scroller()];
  const ui = drive(() =>
    Grid(scroller, () => ForEach(range(40), Cell))
      .columnsTemplate('1fr 1fr')
      .height(340)
      .onScrollIndex((...indexes) => log.push(indexes)),
  );
  for (const by of [15, 20]) {
    scroller.scrollBy(0, by);
    ui.wait(20);
  }
  expect(log).toEqual([
    [0, 13],
    [0, 15],
  ]);
});
