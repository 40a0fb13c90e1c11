import { expect, test } from 'vitest';
import { operate } from '../controls/test-support/operate.js';
import { state } from '../../../host/index.js';
import { DatePicker, DatePickerMode, TextPicker, TimePicker, TimePickerFormat } from './index.js';

function picker(build) {
  const ui = operate(() => build().id('picker'));
  const wheels = () => ui.withRole('spinbutton');
  const middle = (column) => ({ x: wheels()[column].offset.x + 20, y: 100 });
  return {
    ...ui,
    middle,
    shown: () =>
      wheels()
        .map(({ semantics }) => semantics.aria.valuetext)
        .join(' '),
    turn(column, rows) {
      for (let done = 0; done < Math.abs(rows); done++) ui.wheel(middle(column), 0, Math.sign(rows) * 100);
    },
  };
}

const FRUIT = ['apple', 'orange', 'peach', 'grape'];

test('a drag tells of each row that it passes, and of the change once the wheel rests', () => {
  const log = [];
  const ui = picker(() =>
    TextPicker({ range: FRUIT, value: 'orange' })
      .onEnterSelectedArea((text) => log.push(`enter ${String(text)}`))
      .onChange((text, index) => log.push(`change ${String(text)} ${String(index)}`))
      .onScrollStop(() => log.push('stop')),
  );
  expect([ui.shown(), ui.bounds('picker')[3]]).toEqual(['orange', 200]);
  ui.drag({ x: 50, y: 150 }, { x: 50, y: 50 }, { rest: 300 });
  expect(log).toEqual(['enter peach', 'enter grape']);
  ui.wait(1000);
  expect(log.slice(2)).toEqual(['change grape 3', 'stop']);
});

test('a tap on a row, the arrows and a fling turn it, and without canLoop it stops at the end', () => {
  const selected = state(0);
  const ui = picker(() =>
    TextPicker({ range: FRUIT, selected: selected.value })
      .canLoop(false)
      .twoWay('selected', (index) => (selected.value = index)),
  );
  ui.tap({ x: 50, y: 185 });
  ui.wait(1000);
  expect(selected.value).toBe(2);
  ui.focus('picker');
  ui.press('DPAD_UP');
  expect(selected.value).toBe(1);
  ui.drag({ x: 50, y: 150 }, { x: 50, y: 110 }, { ms: 20 });
  ui.wait(1500);
  expect([ui.shown(), selected.value]).toEqual(['grape', 3]);
  selected.value = 99;
  expect(ui.shown()).toBe('apple');
});

test('linked columns follow the one before them, and an empty range keeps what is on show', () => {
  const log = [];
  const range = state([
    { text: 'A', children: [{ text: 'a1' }, { text: 'a2' }] },
    { text: 'B', children: [{ text: 'b1' }] },
  ]);
  const ui = picker(() =>
    TextPicker({ range: range.value, selected: [0, 1] }).onChange((...choice) => log.push(choice)),
  );
  expect(ui.shown()).toBe('A a2');
  ui.turn(0, 1);
  expect(log).toEqual([
    [
      ['B', 'b1'],
      [1, 0],
    ],
  ]);
  range.value = [];
  expect(ui.shown()).toBe('B b1');
  expect(
    picker(() => TextPicker({ range: [] }))
      .bounds('picker')
      .slice(2),
  ).toEqual([0, 0]);
  expect(
    picker(() =>
      TextPicker({
        range: [
          ['x', 'y'],
          ['1', '2'],
        ],
        value: ['y', '2'],
      }),
    ).shown(),
  ).toBe('y 2');
});

test('a DatePicker keeps to real dates and to its range, in the order of the language', () => {
  const log = [];
  const ui = picker(() =>
    DatePicker({ start: new Date(2023, 5, 1), end: new Date(2024, 2, 10), selected: new Date(2024, 0, 31) })
      .onChange((date) => log.push(date))
      .onDateChange((date) => log.push(date.toDateString())),
  );
  ui.turn(0, 1);
  expect(log).toEqual([{ year: 2024, month: 1, day: 29 }, 'Thu Feb 29 2024']);
  ui.turn(0, 3);
  expect(ui.shown()).toBe('Mar 10 2024');
  ui.turn(2, -1);
  ui.runtime.configuration.setSystem({ language: 'zh-CN' });
  expect(ui.shown()).toBe('2023年 6月 1日');
});

test('a DatePicker mends a range that is back to front, keeps a hidden year, and counts lunar months', () => {
  const backwards = picker(() =>
    DatePicker({ start: new Date(2030, 0), end: new Date(2020, 0), selected: new Date(1950, 3) }),
  );
  expect(backwards.shown()).toBe('Jan 1 1970');
  const log = [];
  const yearless = picker(() =>
    DatePicker({ selected: new Date(2024, 11, 5), mode: DatePickerMode.MONTH_AND_DAY }).onChange((date) =>
      log.push(date),
    ),
  );
  yearless.turn(0, 1);
  expect([yearless.shown(), log]).toEqual(['Jan 5', [{ year: 2024, month: 0, day: 5 }]]);
  const lunar = picker(() => DatePicker({ selected: new Date(2023, 2, 12) }).lunar(true));
  expect(lunar.shown()).toBe('2023年 二月 廿一');
  lunar.turn(1, 1);
  expect(lunar.shown()).toBe('2023年 闰二月 廿一');
  lunar.turn(0, 1);
  expect(lunar.shown()).toBe('2024年 二月 廿一');
});

test('the hours of a TimePicker stay in their half of the day, unless they cascade', () => {
  const selected = new Date(2024, 0, 1, 11, 59, 30);
  const log = [];
  const ui = picker(() => TimePicker({ selected }).onChange((time) => log.push(time)));
  ui.turn(0, 1);
  ui.turn(1, 1);
  ui.turn(2, 2);
  expect(ui.shown()).toBe('12 00 PM');
  expect(log.map(Object.values)).toEqual([
    [0, 59, 0],
    [0, 0, 0],
    [12, 0, 0],
  ]);
  const cascading = picker(() => TimePicker({ selected }).enableCascade(true));
  cascading.turn(0, 1);
  expect(cascading.shown()).toBe('12 59 PM');
});

test('a TimePicker keeps to its range', () => {
  const at = (hour, minute) => new Date(2024, 0, 1, hour, minute);
  const ui = picker(() =>
    TimePicker({
      selected: at(3, 0),
      start: at(8, 30),
      end: at(9, 15),
      format: TimePickerFormat.HOUR_MINUTE_SECOND,
    }).useMilitaryTime(true),
  );
  expect(ui.shown()).toBe('08 30 00');
  ui.turn(0, 5);
  expect(ui.shown()).toBe('09 15 59');
});
