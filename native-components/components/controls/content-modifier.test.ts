import { expect, test } from 'vitest';
import * as sl from '../../../host/index.js';
import { operate } from './test-support/operate.js';

function recorder(act = (_configuration) => {}) {
  const seen = [];
  const builder = (configuration) => {
    seen.push(configuration);
    sl.Row()
      .size({ width: 50, height: 30 })
      .onClick(() => act(configuration))
      .id('own');
  };
  return { seen, applyContent: () => ({ builder }) };
}

test.each([
  ['Toggle', { type: 1 }, 'isOn', true],
  ['Checkbox', { name: 'a' }, 'selected', true],
  ['Radio', { value: 'a', group: 'g' }, 'checked', true],
  ['Rating', { rating: 1 }, 'rating', 4],
  ['Slider', { value: 1 }, 'value', 40],
])('a modified %s changes only through triggerChange, and is built again', (name, options, field, wanted) => {
  const [modifier, log] = [recorder(({ triggerChange }) => triggerChange(wanted, 3)), []];
  const ui = operate(() =>
    Reflect.get(
      sl,
      name,
    )(options)
      .contentModifier(modifier)
      .onChange((now) => log.push(now))
      .margin(0)
      .padding(20)
      .id('it'),
  );
  expect(ui.bounds('it')).toEqual([0, 0, 90, 70]);
  ui.tap({ x: 5, y: 5 });
  expect(log).toEqual([]);
  ui.tap('own');
  ui.wait(50);
  expect([log, ui.codes()]).toEqual([[wanted], []]);
  expect(modifier.seen.at(-1)).toMatchObject({ [field]: wanted, enabled: true, contentModifier: modifier });
});

test.each([
  ['DataPanel', { values: [1, 2] }, { values: [1, 2], maxValue: 100 }],
  ['Gauge', { value: 5, max: 10 }, { value: 5, min: 0, max: 10 }],
  ['Progress', { value: 500 }, { value: 100, total: 100 }],
  ['LoadingProgress', undefined, { enableLoading: true }],
])('a modified %s tells its state, and has its own look back without the modifier', (name, options, told) => {
  const [modifier, isOn] = [recorder(), sl.state(true)];
  const ui = operate(() =>
    Reflect.get(
      sl,
      name,
    )(options)
      .contentModifier(isOn.value ? modifier : undefined)
      .id('it'),
  );
  expect([modifier.seen.at(-1), ui.bounds('it')[2]]).toMatchObject([told, 50]);
  isOn.value = false;
  expect([ui.bounds('it')[2], ui.find('own')]).toEqual([400, undefined]);
});

test('a modified TextTimer is built again as it runs', () => {
  const [modifier, controller] = [recorder(), new sl.TextTimerController()];
  const ui = operate(() => sl.TextTimer({ controller }).format('ss').contentModifier(modifier));
  controller.start();
  ui.wait(2100);
  expect(modifier.seen.at(-1)).toMatchObject({ started: true, elapsedTime: 2 });
  controller.reset();
  ui.wait(50);
  expect(modifier.seen.at(-1)).toMatchObject({ started: false, elapsedTime: 0 });
});
