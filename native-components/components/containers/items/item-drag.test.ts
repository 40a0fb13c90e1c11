import { expect, test } from 'vitest';
import { drive } from '../../../input/test-support/driver.js';
import { Stack } from '../../basic/stack.js';
import { Grid, GridItem } from '../index.js';
import { at, range } from '../test-support/helpers.js';

function open(editMode: boolean) {
  const drops: unknown[] = [];
  const ui = drive(() =>
    Grid(() =>
      range(8).forEach((index) => GridItem().id(`item${index}`).size({ width: '100%', height: 100 })),
    )
      .height(300)
      .columnsTemplate('1fr 1fr')
      .editMode(editMode)
      .onItemDragStart(() => () => Stack().id('preview').size({ width: 20, height: 20 }))
      .onItemDrop((_event, ...rest) => drops.push(rest)),
  );
  return { ...ui, drops };
}

test('a long press picks an item up; the drop names both places, or fails outside', () => {
  const ui = open(true);
  ui.down('item0');
  ui.wait(300);
  ui.slide('item3');
  expect(ui.bounds('preview')).toEqual([290, 140, 20, 20]);
  ui.up();
  ui.drag('item1', at(350), { hold: 300 });
  expect([ui.drops, ui.find('preview'), ui.bounds('item0')[1]]).toEqual([
    [
      [0, 3, true],
      [1, -1, false],
    ],
    undefined,
    0,
  ]);
});

test('with no hold, or no editMode, the Grid scrolls', () => {
  for (const [editMode, hold] of [
    [true, 0],
    [false, 300],
  ] as const) {
    const ui = open(editMode);
    ui.drag('item4', at(200), { hold, rest: 200 });
    expect([ui.drops, ui.bounds('item0')[1]]).toEqual([[], -50]);
  }
});
