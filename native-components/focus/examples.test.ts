// The six examples of ArkUI's focus control reference, key by key.
import { expect, test } from 'vitest';
import { Column, Row } from '../components/basic/row-and-column.js';
import { TextInput } from '../components/editing/text-input.js';
import { LengthMetrics } from '../base/length.js';
import { ColorMetrics } from '../base/color.js';
import { focusControl } from './focus-controller.js';
import { FocusPriority } from './focus-options.js';
import { button, driveKeys } from './test-support/keyboard.js';

/** A heading button over two rows of two. `marks` chains attributes on some of them. */
function panel(name: string, marks = {}) {
  const cell = (suffix: string) => {
    const made = button(name + suffix, suffix ? 80 : 165);
    marks[suffix]?.(made);
  };
  return Column({ space: 5 }, () => {
    cell('');
    Row({ space: 5 }, () => ['a', 'b'].forEach(cell));
    Row({ space: 5 }, () => ['c', 'd'].forEach(cell));
  });
}

test('1: defaultFocus, tabIndex, groupDefaultFocus and focusOnTouch', () => {
  const ui = driveKeys(() =>
    Row(() => {
      panel('one', { b: (it) => it.focusOnTouch(true) }).tabIndex(1);
      panel('two', { b: (it) => it.groupDefaultFocus(true) }).tabIndex(2);
      Column(() => [TextInput().id('input').width(156).defaultFocus(true), panel('three')]).tabIndex(3);
    }),
  );
  expect(ui.focused()).toBe('input');
  expect(ui.path('Tab Tab Tab Tab Shift+Tab')).toBe('one twob input one input');
  expect(ui.path('Shift+Tab Down Tab Shift+Tab')).toBe('twob twod input twod');

  ui.tap('onec');
  expect(ui.focused()).toBe('twod');
  ui.tap('oneb');
  expect([ui.focused(), ui.ring('oneb')]).toEqual(['oneb', undefined]);
  expect(ui.path('Tab')).toBe('oneb');
  expect(ui.ring('oneb')).toBeDefined();
});

test('2: focusControl.requestFocus answers at once and moves in the next frame', () => {
  const ui = driveKeys(() => Row(() => [button('A').focusable(false), button('B'), button('C')]));
  expect(ui.path('Tab')).toBe('B');
  expect([focusControl.requestFocus('LastPageId'), focusControl.requestFocus('A')]).toEqual([false, false]);
  expect(focusControl.requestFocus('C')).toBe(true);
  expect(ui.find('C').inState('focused')).toBe(false);
  ui.wait(16);
  expect(ui.find('C').inState('focused')).toBe(true);
});

test('3: focusBox', () => {
  const ui = driveKeys(() =>
    Column({ space: 30 }, () => {
      button('small').focusBox({ margin: new LengthMetrics(0), strokeColor: ColorMetrics.rgba(0, 0, 0) });
      button('large').focusBox({
        margin: LengthMetrics.px(20),
        strokeColor: ColorMetrics.rgba(255, 0, 0),
        strokeWidth: LengthMetrics.px(10),
      });
    }),
  );
  ui.press('Tab');
  expect(ui.ring('small')).toEqual({ color: { color: 0, alpha: 1 }, width: 2, gap: 0 });
  ui.press('Tab');
  expect(ui.ring('small')).toBeUndefined();
  expect(ui.ring('large')).toEqual({ color: { color: 0xff0000, alpha: 1 }, width: 10, gap: 20 });
});

test('4: focus groups and priorities', () => {
  const ui = driveKeys(() =>
    Row(() => {
      Column(() => {
        panel('one');
        panel('two', { b: (it) => it.focusScopePriority('left', FocusPriority.PRIOR) });
      }).focusScopeId('left');
      panel('group', { c: (it) => it.focusScopePriority('right', FocusPriority.PREVIOUS) }).focusScopeId(
        'right',
        true,
      );
    }),
  );
  expect(ui.path('Tab Tab Tab Tab')).toBe('twob twoc twod groupc');
  // Only arrows move within the group, and PRIOR counted only the first time.
  expect(ui.path('Right Up Tab')).toBe('groupd groupb one');
  expect(ui.path('Right')).toBe('groupc');
});

test('5: tabStop', () => {
  const clicks = [];
  const ui = driveKeys(() =>
    Column(() => {
      Column(() => [button('1'), button('2')]);
      Column(() => Row(() => button('3')))
        .id('stop')
        .tabStop(true)
        .onClick(() => clicks.push('stop'));
    }),
  );
  expect(ui.path('Tab Tab Tab Enter Esc')).toBe('1 2 stop 3 stop');
  expect(clicks).toEqual([]);
  expect(ui.path('Space Tab')).toBe('stop 1');
  expect(clicks).toEqual(['stop']);
});

test('6: nextFocus', () => {
  const modifier = { applyNormalAttribute: (it) => it.nextFocus({ forward: 'D', up: 'C', down: 'D' }) };
  const ui = driveKeys(() =>
    Column(() => {
      Row(() => {
        button('M').attributeModifier(modifier);
        button('A').nextFocus({ forward: 'C', backward: 'M', up: 'E', right: 'F', down: 'B', left: 'D' });
        button('B').nextFocus({ forward: 'missing' });
      });
      Column(() => [button('C'), button('D').nextFocus({ forward: 'F' })]);
      Row(() => [button('E'), button('F').nextFocus({ forward: 'B' })]);
    }),
  );
  expect(ui.path('Tab Tab Tab Tab Tab')).toBe('M D F B C');
  const fromA = ['Tab', 'Shift+Tab', 'Up', 'Right', 'Down', 'Left'].map(
    (key) => (ui.start('A'), ui.path(key)),
  );
  expect(fromA).toEqual(['C', 'M', 'E', 'F', 'B', 'D']);
});
