import { describe, expect, test } from 'vitest';
import { state } from '../../building/state.js';
import { Column } from '../basic/row-and-column.js';
import { Text } from '../text/text.js';
import { CheckboxGroup, SelectStatus } from './checkbox-group.js';
import { Checkbox } from './checkbox.js';
import { Radio, RadioIndicatorType } from './radio.js';
import { operate } from './test-support/operate.js';
import { Toggle, ToggleType } from './toggle.js';

describe('Toggle', () => {
  test.each([
    [ToggleType.Switch, 'switch', 'checked'],
    [ToggleType.Checkbox, 'checkbox', 'checked'],
    [ToggleType.Button, 'button', 'pressed'],
  ])('type %s flips by touch, mouse and key, as a %s', (type, role, flag) => {
    const log = [];
    const ui = operate(() =>
      Toggle({ type })
        .id('it')
        .onChange((isOn) => log.push(isOn)),
    );
    ui.tap('it');
    ui.click('it');
    ui.focus('it');
    ui.press('SPACE');
    expect(log).toEqual([true, false, true]);
    expect(ui.node('it').semantics).toEqual({ role, aria: { [flag]: true } });
  });

  test('a switch that is dragged goes to the nearer end', () => {
    const ui = operate(() =>
      Toggle({ type: ToggleType.Switch }).id('it').margin(0).size({ width: 80, height: 20 }),
    );
    ui.drag({ x: 10, y: 10 }, { x: 30, y: 10 });
    expect(ui.aria('it').checked).toBe(false);
    ui.drag({ x: 10, y: 10 }, { x: 60, y: 10 });
    ui.wait(500);
    expect([ui.aria('it').checked, ui.node('it').shownOn.value, ui.clock.pending]).toEqual([true, 1, 0]);
  });

  test("a rebuild keeps the user's choice", () => {
    const width = state(36);
    const ui = operate(() => Toggle({ type: ToggleType.Switch, isOn: false }).id('it').width(width.value));
    ui.tap('it');
    width.value = 72;
    expect([ui.aria('it').checked, ui.node('it').size]).toEqual([true, { width: 72, height: 20 }]);
  });

  test('a bound value goes both ways, and each change is told once', () => {
    const [isOn, log] = [state(false), []];
    const ui = operate(() =>
      Toggle({ type: ToggleType.Switch, isOn: isOn.value })
        .id('it')
        .twoWay('isOn', (next) => (isOn.value = next))
        .onChange((next) => log.push(next)),
    );
    ui.tap('it');
    ui.wait(16);
    expect(isOn.value).toBe(true);
    isOn.value = false;
    expect([ui.aria('it').checked, log, ui.codes()]).toEqual([false, [true, false], []]);
  });
});

describe('CheckboxGroup', () => {
  function form({ selectAll = false, ownOfB } = {}) {
    const [all, hasC, log] = [state(selectAll), state(true), []];
    const ui = operate(() =>
      Column(() => {
        Checkbox({ name: 'a', group: 'g' }).id('a');
        CheckboxGroup({ group: 'g' })
          .id('all')
          .selectAll(all.value)
          .twoWay('selectAll', (next) => (all.value = next))
          .onChange((result) => log.push(result));
        Checkbox({ name: 'b', group: 'g' }).id('b').select(ownOfB);
        Checkbox({ name: 'other', group: 'h' }).id('other');
        if (hasC.value) Checkbox({ name: 'c', group: 'g' }).id('c');
      }),
    );
    return {
      ...ui,
      all,
      hasC,
      log,
      checked: () => ['all', 'a', 'b', 'other'].map((id) => ui.aria(id).checked),
    };
  }

  test('it selects its own boxes, and tells the app once', () => {
    const ui = form();
    ui.tap('all');
    expect(ui.checked()).toEqual([true, true, true, false]);
    expect(ui.log).toEqual([{ name: ['a', 'b', 'c'], status: SelectStatus.All }]);
  });

  test('clearing one box leaves the rest, though the bound value goes false', () => {
    const ui = form({ selectAll: true });
    ui.tap('a');
    expect([ui.checked(), ui.all.value]).toEqual([['mixed', false, true, false], false]);
    expect(ui.log).toEqual([{ name: ['b', 'c'], status: SelectStatus.Part }]);
  });

  test("a box's own select outranks selectAll at the start", () => {
    expect(form({ selectAll: true, ownOfB: false }).checked()).toEqual(['mixed', true, false, false]);
  });

  test('the app can select and clear all', () => {
    const ui = form();
    ui.all.value = true;
    expect(ui.checked()).toEqual([true, true, true, false]);
    ui.all.value = false;
    expect(ui.checked()).toEqual([false, false, false, false]);
  });

  test('a box that goes is no longer counted', () => {
    const ui = form();
    ui.tap('a');
    ui.tap('b');
    ui.hasC.value = false;
    expect(ui.aria('all').checked).toBe(true);
  });
});

describe('Radio', () => {
  test('checking one clears the other of its group first, and a second tap does nothing', () => {
    const log = [];
    const radio = (value, group) =>
      Radio({ value, group })
        .id(value)
        .onChange((isOn) => log.push(`${value} ${isOn}`));
    const ui = operate(() =>
      Column(() => {
        radio('a', 'g').checked(true);
        radio('b', 'g');
        radio('c', 'h').checked(true);
      }),
    );
    ui.tap('b');
    ui.tap('b');
    ui.focus('a');
    ui.press('SPACE');
    expect(log).toEqual(['a false', 'b true', 'b false', 'a true']);
    expect(ui.aria('c').checked).toBe(true);
  });

  test('a group follows the state of the app', () => {
    const chosen = state('a');
    const ui = operate(() =>
      Column(() => {
        for (const value of ['a', 'b']) {
          Radio({ value, group: 'g' })
            .id(value)
            .checked(chosen.value === value)
            .onChange((isOn) => isOn && (chosen.value = value));
        }
      }),
    );
    ui.tap('b');
    ui.wait(16);
    expect(chosen.value).toBe('b');
    chosen.value = 'a';
    expect([ui.aria('a').checked, ui.aria('b').checked, ui.codes()]).toEqual([true, false, []]);
  });
});

describe('indicatorBuilder', () => {
  test.each([
    ['Checkbox', (indicatorBuilder) => Checkbox({ indicatorBuilder })],
    [
      'Radio',
      (indicatorBuilder) =>
        Radio({ value: 'a', group: 'g', indicatorType: RadioIndicatorType.CUSTOM, indicatorBuilder }),
    ],
  ])("a %s shows the app's mark in its middle while it is on, and follows state", (_name, control) => {
    const [count, exists] = [state(1), state(true)];
    const mark = () => Text(`${count.value}`).id('mark').size({ width: '50%', height: 10 });
    const ui = operate(
      () => exists.value && control(mark).id('it').margin(0).size({ width: 60, height: 40 }),
    );
    expect(ui.node('it').paintOrder.length).toBe(0);
    ui.tap('it');
    count.value = 2;
    const shown = ui.node('mark');
    expect([ui.node('it').paintOrder.length, ui.bounds('mark'), shown.semantics.text]).toEqual([
      1,
      [20, 15, 20, 10],
      '2',
    ]);
    exists.value = false;
    ui.runtime.flush();
    expect([shown.isDisposed, ui.codes()]).toEqual([true, []]);
  });

  test('a Radio uses it only with CUSTOM', () => {
    const ui = operate(() => Radio({ value: 'a', group: 'g', indicatorBuilder: () => Text('x') }).id('it'));
    expect(ui.node('it').children).toEqual([]);
  });
});
