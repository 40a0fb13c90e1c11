import { expect, test } from 'vitest';
import { transformRect } from '../../../geometry/plane.js';
import { state } from '../../building/state.js';
import { ControlSize } from './button.js';
import { Select } from './select.js';
import { operate } from './test-support/operate.js';

const FRUIT = ['Apple', 'Banana', 'Cherry'];
const areaOf = (node) => transformRect(node.toScene(), { x: 0, y: 0, ...node.size });

function select(style = (given) => given, names = FRUIT) {
  const [log, exists, items] = [[], state(true), state(names)];
  const ui = operate(
    () =>
      exists.value &&
      style(
        Select(items.value.map((value) => ({ value })))
          .id('it')
          .value('Pick'),
      ).onSelect((...chosen) => log.push(chosen)),
  );
  const options = () => ui.withRole('option');
  return {
    ...ui,
    log,
    exists,
    items,
    options,
    menu: () => areaOf(ui.withRole('listbox')[0]),
    label: () => ui.node('it').semantics.text,
    tapOption(index) {
      const { x, y } = areaOf(options()[index]);
      ui.tap({ x: x + 20, y: y + 20 });
    },
  };
}

test('a tap opens the menu, and an option closes it and becomes the label', () => {
  const ui = select();
  expect([ui.label(), ui.options()]).toEqual(['Pick', []]);
  ui.tap('it');
  expect([ui.aria('it').expanded, ui.options().map(({ semantics }) => semantics.name)]).toEqual([
    true,
    FRUIT,
  ]);
  ui.tapOption(1);
  expect([ui.log, ui.label(), ui.options(), ui.codes()]).toEqual([[[1, 'Banana']], 'Banana', [], []]);
  ui.tap('it');
  expect(ui.options().map(({ semantics }) => semantics.aria.selected)).toEqual([false, true, false]);
});

test('a press outside closes it with no choice', () => {
  const ui = select();
  ui.tap('it');
  ui.wait(16);
  ui.tap({ x: 390, y: 390 });
  expect([ui.options(), ui.log]).toEqual([[], []]);
});

test('the keyboard starts on the selected option, chooses, escapes and comes back', () => {
  const ui = select((given) => given.selected(1));
  const focusedName = () => ui.focused().semantics.name;
  ui.focus('it');
  ui.press('ENTER');
  expect(focusedName()).toBe('Banana');
  ui.press('DPAD_DOWN');
  ui.press('ENTER');
  expect([ui.log, ui.focused()]).toEqual([[[2, 'Cherry']], ui.node('it')]);
  ui.press('SPACE');
  ui.press('A', { character: 'a' });
  expect(focusedName()).toBe('Apple');
  ui.press('ESCAPE');
  expect([ui.log.length, ui.options(), ui.focused()]).toEqual([1, [], ui.node('it')]);
});

test('the menu opens below, or above where there is no room, and stays in the app', () => {
  const top = select((given) => given.position({ x: 20, y: 10 }));
  top.tap('it');
  expect(top.menu()).toMatchObject({ x: 20, y: 58 });
  const corner = select((given) => given.position({ right: 0, bottom: 0 }));
  corner.tap('it');
  const { x, y, width, height } = corner.menu();
  expect([x + width, y + height]).toEqual([392, 352]);
});

test('a long menu scrolls to the selected option', () => {
  const ui = select(
    (given) => given.selected(40),
    Array.from({ length: 50 }, (_, index) => `Item ${index}`),
  );
  ui.tap('it');
  const [menu, option] = [ui.menu(), areaOf(ui.options()[40])];
  expect(menu.height).toBeLessThanOrEqual(320);
  expect(option.y).toBeGreaterThanOrEqual(menu.y);
  expect(option.y + option.height).toBeLessThanOrEqual(menu.y + menu.height);
});

test('bound values are written, and the app can set them again', () => {
  const [index, text] = [state(-1), state('Pick')];
  const ui = select((given) =>
    given
      .selected(index.value)
      .value(text.value)
      .twoWay('selected', (next) => (index.value = next))
      .twoWay('value', (next) => (text.value = next)),
  );
  ui.tap('it');
  ui.tapOption(2);
  expect([index.value, text.value, ui.label()]).toEqual([2, 'Cherry', 'Cherry']);
  [index.value, text.value] = [-1, 'Pick again'];
  expect(ui.label()).toBe('Pick again');
});

test('an open menu follows its options, and goes with its Select', () => {
  const ui = select();
  ui.tap('it');
  ui.items.value = ['Date'];
  expect(ui.options().map(({ semantics }) => semantics.name)).toEqual(['Date']);
  ui.exists.value = false;
  expect([ui.options(), ui.codes()]).toEqual([[], []]);
});

test('an optionWidth under 56 is ignored, and dividers have the usual color', () => {
  const [narrow, wide] = [40, 60].map((width) => select((given) => given.optionWidth(width)));
  for (const ui of [narrow, wide]) ui.tap('it');
  expect([narrow.menu().width, wide.menu().width]).toEqual([112, 60]);
  expect(wide.withRole('separator').map(({ values }) => values.color)).toEqual([undefined, undefined]);
});

test('selected(undefined) is the first option, and a controlSize sets the least height', () => {
  const ui = operate(() => {
    Select([{ value: 'a' }]).id('none');
    Select([{ value: 'a' }])
      .selected(undefined)
      .controlSize(ControlSize.SMALL)
      .height(10)
      .id('first');
  });
  expect(['none', 'first'].map((id) => ui.node(id).block.lines.join(''))).toEqual(['', 'a']);
  expect(ui.bounds('first')[3]).toBe(28);
});

test.each([
  ['selected alone', (given) => given.selected(0), ['select-without-value']],
  ['selected with a value', (given) => given.selected(0).value('a'), []],
  ['nothing selected', (given) => given, []],
])('a device takes the label only from value: %s', (_name, style, codes) => {
  expect(operate(() => style(Select([{ value: 'a' }]))).codes()).toEqual(codes);
});
