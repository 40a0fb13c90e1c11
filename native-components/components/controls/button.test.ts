import { expect, test } from 'vitest';
import { Row } from '../basic/row-and-column.js';
import { Text } from '../text/text.js';
import { theme } from '../../base/theme.js';
import { Button, ButtonRole, ButtonStyleMode, ButtonType, ControlSize } from './button.js';
import { operate } from './test-support/operate.js';

const shown = (build) => operate(() => build().id('button')).node('button');

test('a label sets the width, and the size sets the height', () => {
  expect(shown(() => Button('Save')).size).toEqual({ width: 64, height: 40 });
  expect(shown(() => Button('Save', { controlSize: ControlSize.SMALL })).size).toEqual({
    width: 40,
    height: 28,
  });
  expect(shown(() => Button('Save').height(20)).size.height).toBe(20);
  expect(shown(() => Button('Save').fontSize(50)).size.height).toBeCloseTo(58.6);
});

test('a child sets the size', () => {
  const button = shown(() =>
    Button({ type: ButtonType.Normal }, () => Row().size({ width: 70, height: 22 })),
  );
  expect(button.size).toEqual({ width: 70, height: 22 });
});

test.each([
  [undefined, undefined, 20],
  [ButtonType.ROUNDED_RECTANGLE, 6, 6],
  [ButtonType.Normal, undefined, 0],
  [ButtonType.Normal, 6, 6],
  [ButtonType.Capsule, 6, 30],
])('type %s with radius %s has corners of %s', (type, radius, corner) => {
  expect(
    shown(() => Button('a', { type }).size({ width: 100, height: 60 }).borderRadius(radius)).radii[0],
  ).toBe(corner);
});

test('a label of no chosen size shrinks to fit, as far as 9', () => {
  const sizeOf = (build) => shown(build).block.fragments[0].face.size;
  expect([200, 92, 40].map((width) => sizeOf(() => Button('0123456789').width(width)))).toEqual([16, 12, 9]);
  expect(sizeOf(() => Button('0123456789', { controlSize: ControlSize.NORMAL }).width(92))).toBe(16);
});

test('a circle takes its diameter from its shorter side or from its radius', () => {
  const oblong = shown(() => Button('a').type(ButtonType.Circle).size({ width: 55, height: 40 }).margin(3));
  expect(oblong.size).toEqual({ width: 40, height: 40 });
  expect(shown(() => Button('a').type(ButtonType.Circle).width(56)).size).toEqual({ width: 56, height: 56 });
  expect(shown(() => Button('a').type(ButtonType.Circle).borderRadius(15)).size).toEqual({
    width: 30,
    height: 30,
  });
});

test("style and role choose the colors, and the app's own win", () => {
  const colors = (build) => [shown(build).values.backgroundColor, shown(build).values.fontColor];
  expect(colors(() => Button('a'))).toEqual([theme.brand, theme.fontOnBrand]);
  expect(colors(() => Button('a').role(ButtonRole.ERROR))).toEqual([theme.warning, theme.fontOnBrand]);
  expect(colors(() => Button('a', { buttonStyle: ButtonStyleMode.NORMAL }).fontColor('red'))).toEqual([
    theme.componentBackground,
    'red',
  ]);
});

test('a long label ends in an ellipsis or wraps, and is read out whole', () => {
  const narrow = shown(() => Button('Add to basket').width(88).fontSize(16));
  expect([narrow.block.lines, narrow.semantics]).toEqual([
    ['Add to…'],
    { role: 'button', text: 'Add to basket' },
  ]);
  expect(shown(() => Button('Add to basket').width(88).labelStyle({ maxLines: 2 })).block.lines).toEqual([
    'Add to',
    'basket',
  ]);
});

test('touch, mouse, Enter and Space click it, unless it is disabled', () => {
  const log = [];
  const ui = operate(() =>
    Row(() => {
      Button(() => Text('on'))
        .id('on')
        .onClick(() => log.push('on'));
      Button('off')
        .id('off')
        .enabled(false)
        .onClick(() => log.push('off'));
    }),
  );
  ui.tap('on');
  ui.click('on');
  ui.tap('off');
  ui.focus('on');
  ui.press('ENTER');
  ui.press('SPACE');
  expect(log).toEqual(['on', 'on', 'on', 'on']);
});

test('disabled, a filled button fades as a whole', () => {
  const { values } = shown(() => Button('a').enabled(false));
  expect([values.backgroundColor, values.fontColor, values.opacity]).toEqual([
    theme.brand,
    theme.fontOnBrand,
    0.4,
  ]);
});

test.each([
  ['a text button', () => Button('a', { buttonStyle: ButtonStyleMode.TEXTUAL })],
  ['one with a child', () => Button(() => Text('a'))],
  ["one in the app's colors", () => Button('a').backgroundColor('red')],
  ['one with a picture', () => Button('a').backgroundImage('a.png')],
  ['one with a radial gradient', () => Button('a').radialGradient({ center: [0, 0], radius: 9, colors: [] })],
  ['one with a sweep gradient', () => Button('a').sweepGradient({ center: [0, 0], colors: [] })],
  ['one with state styles', () => Button('a').stateStyles({ disabled: (it) => it.backgroundColor('red') })],
])('disabled, %s fades as a whole', (_name, build) => {
  expect(shown(() => build().enabled(false)).values.opacity).toBe(theme.disabledOpacity);
});

test('the options count while the label is undefined', () => {
  expect(shown(() => Button(undefined, { type: ButtonType.Circle })).size).toEqual({ width: 40, height: 40 });
});
