import { expect, test } from 'vitest';
import { operate } from '../controls/test-support/operate.js';
import { Column, Scroll, state, Text } from '../../../host/index.js';
import { CalendarPicker, Counter, PatternLock, PatternLockController, Rating } from './index.js';

const named = (ui, name) => {
  const node = ui.withRole('button').find(({ semantics }) => semantics.name === name);
  const { e, f } = node.toScene();
  return { x: e + 8, y: f + 8 };
};

test('a Rating takes a tap or a drag in steps, and keys only preview until Enter', () => {
  const log = [];
  const ui = operate(() =>
    Rating({ rating: 9 })
      .stars(-1)
      .stepSize(0)
      .onChange((rating) => log.push(rating))
      .id('stars'),
  );
  expect([ui.bounds('stars'), ui.aria('stars').valuenow]).toEqual([[0, 0, 140, 28], 5]);
  ui.tap({ x: 30, y: 10 });
  ui.drag({ x: 30, y: 10 }, { x: 105, y: 10 });
  ui.focus('stars');
  ui.press('DPAD_LEFT');
  expect([log, ui.aria('stars').valuenow]).toEqual([[1.5, 4], 3.5]);
  ui.press('ENTER');
  expect(log).toEqual([1.5, 4, 3.5]);
});

test('a Rating that is an indicator is small, and takes no input', () => {
  const ui = operate(() => Rating({ rating: 2, indicator: true }).id('stars'));
  ui.tap({ x: 55, y: 5 });
  expect([ui.bounds('stars'), ui.aria('stars').valuenow]).toEqual([[0, 0, 60, 12], 2]);
});

test('a Counter tells of its buttons, except one that is disabled', () => {
  const count = state(0);
  const ui = operate(() =>
    Counter(() => Text(String(count.value)).id('count'))
      .enableDec(count.value > 0)
      .onInc(() => count.value++)
      .onDec(() => count.value--)
      .id('counter'),
  );
  const seen = ['Decrease', 'Increase', 'Increase', 'Decrease'].map((name) => {
    ui.tap(named(ui, name));
    return ui.node('count').block.lines[0];
  });
  expect(seen).toEqual(['0', '1', '2', '1']);
  expect([ui.bounds('counter'), ui.bounds('count')[0]]).toEqual([[0, 0, 100, 32], 46]);
});

const dot = (index) => ({ x: 48 + 96 * (index % 3), y: 48 + 96 * Math.floor(index / 3) });

function draw(ui, [first, ...rest]) {
  ui.down(dot(first));
  for (const index of rest) ui.move(dot(index));
  ui.up();
}

test('a PatternLock joins the dots that a line passes over, and keeps the finger from a scroller', () => {
  const [patterns, dots] = [[], []];
  const ui = operate(() =>
    Scroll(() =>
      Column(() =>
        PatternLock()
          .onDotConnect((index) => dots.push(index))
          .onPatternComplete((all) => patterns.push(all))
          .id('lock'),
      ).size({ width: 288, height: 900 }),
    ).width(288),
  );
  draw(ui, [6, 0, 8, 1]);
  draw(ui, [2, 3]);
  expect(patterns).toEqual([
    [6, 3, 0, 4, 8, 1],
    [2, 3],
  ]);
  expect([dots, ui.bounds('lock')]).toEqual([patterns.flat(), [0, 0, 288, 288]]);
});

test('without autoReset a pattern stays until the controller resets it; keys draw one too', () => {
  const [patterns, controller] = [[], new PatternLockController()];
  const ui = operate(() =>
    PatternLock(controller)
      .autoReset(false)
      .skipUnselectedPoint(true)
      .onPatternComplete((all) => patterns.push(all))
      .id('lock'),
  );
  draw(ui, [0, 2]);
  draw(ui, [3, 4]);
  controller.reset();
  ui.focus('lock');
  for (const key of ['SPACE', 'DPAD_DOWN', 'DPAD_RIGHT', 'SPACE', 'ENTER']) ui.press(key);
  expect(patterns).toEqual([
    [0, 2],
    [0, 4],
  ]);
  expect(operate(() => PatternLock().sideLength(-4).id('lock')).bounds('lock')).toEqual([0, 0, 0, 0]);
});

test('a CalendarPicker steps over disabled days, and its calendar takes a tap, the arrows and Escape', () => {
  const log = [];
  const march = (day) => new Date(2024, 2, day);
  const ui = operate(
    () =>
      CalendarPicker({
        selected: march(5),
        end: march(25),
        disabledDateRange: [{ start: march(6), end: march(8) }],
      }).onChange((date) => log.push(date.getDate())),
    { height: 600 },
  );
  const isOpen = () => ui.withRole('dialog').length > 0;
  ui.tap(named(ui, 'Next day'));
  ui.tap({ x: 20, y: 20 });
  ui.tap(named(ui, 'March 28, 2024'));
  expect([log, isOpen()]).toEqual([[9], true]);
  ui.tap(named(ui, 'March 12, 2024'));
  expect([log, isOpen()]).toEqual([[9, 12], false]);
  ui.tap({ x: 20, y: 20 });
  ui.runtime.flush();
  ui.press('DPAD_DOWN');
  expect(ui.focused().semantics.name).toBe('March 19, 2024');
  ui.press('ESCAPE');
  expect([log, isOpen(), ui.codes()]).toEqual([[9, 12, 19], false, []]);
});
