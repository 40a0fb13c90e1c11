import { describe, expect, test } from 'vitest';
import { ItemAlign } from '../../base/alignment.js';
import { state } from '../../building/state.js';
import { driveKeys } from '../../focus/test-support/keyboard.js';
import { drive } from '../../input/test-support/driver.js';
import { Stack } from '../basic/stack.js';
import { at, Box } from '../containers/test-support/helpers.js';
import {
  Badge,
  BadgePosition,
  BreakpointsReference,
  ColumnSplit,
  GridCol,
  GridRow,
  GridRowDirection,
  ItemState,
  RowSplit,
  SideBarContainer,
  SideBarContainerType,
  SideBarPosition,
  Stepper,
  StepperItem,
} from './index.js';

const texts = (ui) => (
  ui.runtime.flush(),
  ui.nodes().flatMap((node) => (node.shown && node.semantics?.text) || [])
);
const placeOf = (ui, text) => {
  ui.runtime.flush();
  const { e, f } = ui
    .nodes()
    .find((node) => node.shown && [node.semantics?.text, node.semantics?.name].includes(text))
    .toScene();
  return { x: e + 4, y: f + 4 };
};

describe('GridRow', () => {
  test('spans, offsets and order fill rows; a span of 0 hides, and a bad one is 1', () => {
    const ui = drive(() =>
      GridRow({ columns: 4, gutter: { x: 8, y: 10 } }, () => {
        GridCol({ span: 9, order: 1 }, () => Box(10)).id('last');
        GridCol({ span: -2 }, () => Box(20)).id('first');
        GridCol({ span: 0 }, () => Box(99)).id('hidden');
        GridCol({ span: 2, offset: 1 }, () => Box(40)).id('second');
      })
        .id('row')
        .alignItems(ItemAlign.End),
    );
    expect(['first', 'second', 'last', 'row'].map(ui.bounds)).toEqual([
      [0, 20, 94, 20],
      [204, 0, 196, 40],
      [0, 50, 400, 10],
      [0, 0, 400, 60],
    ]);
    expect(ui.node('row').paintOrder).not.toContain(ui.node('hidden'));
  });

  test('breakpoints follow the window, or the component', () => {
    const heard: string[] = [];
    const row = (id, options) =>
      GridRow(options, () => GridCol({ span: { xs: 12, sm: 6, lg: 3 } }).id(id)).width(300);
    const ui = drive(() => {
      row('window', { direction: GridRowDirection.RowReverse }).onBreakpointChange((name) =>
        heard.push(name),
      );
      row('own', { breakpoints: { reference: BreakpointsReference.ComponentSize } });
    });
    const widths = [600, 840].map(
      (width) => (ui.runtime.setScreen({ width, height: 400, density: 1 }), ui.bounds('window')[2]),
    );
    expect([widths, heard, ui.bounds('window')[0], ui.bounds('own')[2]]).toEqual([
      [150, 75],
      ['sm', 'md', 'lg'],
      225,
      300,
    ]);
  });
});

test('a Badge shows its count up to the most, a word or a dot', () => {
  const options = state<object>({ count: 5.7 });
  const ui = drive(() => Badge(options.value, () => Stack().size({ width: 50, height: 50 })).id('badge'));
  const mark = () => ui.node('badge').children[1];
  expect([texts(ui), mark()!.offset.x + mark()!.size.width, mark()!.offset.y, ui.bounds('badge')]).toEqual([
    ['5'],
    50,
    0,
    [0, 0, 50, 50],
  ]);
  for (const [given, shown] of [
    [{ count: 100 }, ['99+']],
    [{ count: 0 }, []],
    [{ value: 'New' }, ['New']],
  ] as const) {
    options.value = given;
    expect(texts(ui)).toEqual(shown);
  }
  options.value = { value: '', position: BadgePosition.Left, style: { badgeSize: 6 } };
  expect([mark()!.offset, mark()!.size, ui.codes()]).toEqual([{ x: 0, y: 22 }, { width: 6, height: 6 }, []]);
});

test('a split moves its line by a drag or a key, within the limits of both sides, and only if resizeable', () => {
  const ui = driveKeys(() =>
    ColumnSplit(() => {
      Box(100, 'upper');
      Box(100, 'lower').constraintSize({ minHeight: 40 });
    }).resizeable(true),
  );
  ui.drag(at(100), at(130));
  expect([ui.bounds('upper')[3], ui.bounds('lower')]).toEqual([130, [0, 131, 800, 70]]);
  ui.drag(at(130), at(300));
  expect(ui.bounds('upper')[3]).toBe(160);
  ui.path('Tab Up');
  expect(ui.bounds('upper')[3]).toBe(144);
  const fixed = drive(() =>
    RowSplit(() => ['left', 'right'].forEach((id) => Stack().id(id).size({ width: 100, height: 50 }))),
  );
  fixed.drag(at(20, 100), at(20, 150));
  expect(fixed.bounds('right')).toEqual([101, 0, 100, 50]);
});

describe('SideBarContainer', () => {
  function open(type, more = (container) => container, width = 800) {
    const changes: boolean[] = [];
    const ui = drive(
      () =>
        more(
          SideBarContainer(type, () => ['side', 'main'].forEach((id) => Stack().id(id))).onChange((isShown) =>
            changes.push(isShown),
          ),
        ),
      { width },
    );
    return { ...ui, changes };
  }

  test('its button hides and shows the bar', () => {
    const ui = open(SideBarContainerType.Embed);
    expect([ui.bounds('side'), ui.bounds('main')]).toEqual([
      [0, 0, 240, 400],
      [241, 0, 559, 400],
    ]);
    ui.tap(placeOf(ui, 'Hide the side bar'));
    ui.wait(600);
    expect([ui.node('side').shown, ui.bounds('main'), ui.changes]).toEqual([
      false,
      [0, 0, 800, 400],
      [false],
    ]);
  });

  test('a drag resizes it up to its most, and far past its least hides it', () => {
    const ui = open(SideBarContainerType.Overlay, (container) =>
      container.sideBarPosition(SideBarPosition.End),
    );
    ui.drag(at(200, 560), at(200, 400));
    expect([ui.bounds('side'), ui.bounds('main')[2]]).toEqual([[520, 0, 280, 400], 800]);
    ui.drag(at(200, 520), at(200, 750));
    expect(ui.changes).toEqual([false]);
  });

  test('with too little room it starts hidden, and then opens over the content', () => {
    const ui = open(SideBarContainerType.Embed, undefined, 400);
    expect(ui.node('side').shown).toBe(false);
    ui.tap(placeOf(ui, 'Show the side bar'));
    ui.wait(600);
    expect([ui.bounds('side')[0], ui.bounds('main')]).toEqual([0, [0, 0, 400, 400]]);
  });
});

test('a Stepper goes on and back, as the status of each step allows', () => {
  const [status, log] = [state(ItemState.Disabled), [] as string[]];
  const ui = drive(() =>
    Stepper({ index: 9 }, () => {
      StepperItem().id('one').status(status.value);
      StepperItem().id('two').prevLabel('Again');
    })
      .onChange((from, to) => log.push(`${from}>${to}`))
      .onSkip(() => log.push('skip'))
      .onFinish(() => log.push('finish')),
  );
  const press = (text) => (ui.tap(placeOf(ui, text)), ui.wait(400));
  press('Next');
  status.value = ItemState.Skip;
  press('Skip');
  status.value = ItemState.Waiting;
  expect(texts(ui)).toEqual([]);
  status.value = ItemState.Normal;
  press('Next');
  expect([ui.bounds('two'), ui.node('one').shown]).toEqual([[0, 0, 400, 352], false]);
  press('Start');
  press('Again');
  expect(log).toEqual(['skip', '0>1', 'finish', '1>0']);
});
