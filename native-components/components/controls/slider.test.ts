import { expect, test } from 'vitest';
import { Axis } from '../../base/alignment.js';
import { state } from '../../building/state.js';
import { Column } from '../basic/row-and-column.js';
import { Scroll } from '../containers/scroll.js';
import { SliderBlockType } from './slider-look.js';
import { SliderScale } from './slider-scale.js';
import { Slider, SliderChangeMode, SliderInteraction } from './slider.js';
import { operate } from './test-support/operate.js';
import { withImages } from './test-support/with-images.js';

// The thumb travels 100 vp, starting 11 vp in.
const at = (value) => ({ x: 11 + value, y: 20 });

function slider(options = {}, style = (given) => given.width(122)) {
  const log = [];
  const ui = operate(() =>
    style(Slider(options))
      .id('it')
      .onChange((value, mode) => log.push(`${SliderChangeMode[mode]} ${value}`)),
  );
  return { ...ui, log, value: () => ui.aria('it').valuenow };
}

test('a tap on the track goes to the nearest step', () => {
  const ui = slider({ step: 10 });
  ui.tap(at(68));
  expect(ui.log).toEqual(['Begin 0', 'Click 70', 'End 70']);
});

test('a drag tells each step once, and stops at the end', () => {
  const ui = slider({ step: 50 });
  ui.drag(at(0), at(200));
  expect(ui.log).toEqual(['Begin 0', 'Moving 50', 'Moving 100', 'End 100']);
});

test('a thumb that is held off center does not jump', () => {
  const ui = slider({ value: 50 });
  ui.drag(at(56), at(76));
  expect(ui.value()).toBe(70);
});

test('SLIDE_ONLY ignores taps and moves by the distance dragged', () => {
  const ui = slider({ value: 10 }, (given) =>
    given.width(122).sliderInteractionMode(SliderInteraction.SLIDE_ONLY),
  );
  ui.tap(at(90));
  ui.drag(at(60), at(80));
  expect(ui.value()).toBe(30);
});

test('vertical and reversed, it rises from the bottom', () => {
  const ui = slider({ direction: Axis.Vertical, reverse: true }, (given) => given.height(122));
  ui.tap({ x: 20, y: 31 });
  ui.focus('it');
  ui.press('DPAD_UP');
  expect(ui.aria('it')).toEqual({ valuenow: 81, valuemin: 0, valuemax: 100, orientation: 'vertical' });
});

test('keys step it within slideRange, and Enter leaves it', () => {
  const ui = slider({ value: 30, step: 2 }, (given) => given.slideRange({ from: 10, to: 90 }));
  ui.focus('it');
  const after = (key) => (ui.press(key), ui.value());
  expect(['DPAD_RIGHT', 'DPAD_LEFT', 'ENTER', 'PAGE_UP', 'MOVE_HOME', 'MOVE_END'].map(after)).toEqual([
    32, 30, 30, 50, 10, 90,
  ]);
});

test("it follows the app's value, but not while the user holds it", () => {
  const options = state({ value: 20 });
  const ui = slider(options.value);
  options.value.value = 50;
  expect(ui.value()).toBe(50);
  ui.down(at(50));
  ui.slide(at(80));
  options.value.value = 51;
  expect(ui.value()).toBe(80);
});

test('a drag across it scrolls its parent instead', () => {
  const ui = operate(() =>
    Scroll(() => Column(() => Slider({ value: 5 }).id('it').margin({ top: 100 })).height(1000)),
  );
  ui.drag({ x: 200, y: 120 }, { x: 200, y: 20 }, { rest: 200 });
  expect(ui.aria('it').valuenow).toBe(5);
  expect(ui.bounds('it')[1]).toBeLessThan(20);
});

test('the scale has no rounding errors, reaches its maximum, and mends a bad range', () => {
  expect(new SliderScale({ max: 1, step: 0.1 }).stepped(0.2, 1)).toBe(0.3);
  expect(new SliderScale({ max: 10, step: 3 }).valueAt(1)).toBe(10);
  expect(new SliderScale({ max: 10, step: 3 }).stepped(10, -1)).toBe(9);
  expect(new SliderScale({ min: 5, max: 5, step: -1 })).toEqual({ min: 0, max: 100, step: 1 });
});

test('minResponsiveDistance holds the thumb until a drag has gone that far', () => {
  const ui = slider({ value: 50 }, (given) => given.width(122).minResponsiveDistance(20));
  ui.drag(at(50), at(65));
  expect(ui.log).toEqual(['Begin 50', 'End 50']);
  ui.drag(at(50), at(80));
  expect(ui.value()).toBe(80);
});

test.each([
  [{ from: 25, to: 61 }, [20, 70]],
  [{ to: 60 }, [0, 60]],
  [{ from: 70, to: 30 }, [0, 100]],
  [{ from: 20, to: 130 }, [0, 100]],
])('slideRange %j becomes %j', (range, expected) => {
  expect(new SliderScale({ step: 10 }).widen(range)).toEqual(expected);
});

test('a value outside the range is brought in, and told once with End', () => {
  const ui = slider({ value: 140 });
  ui.wait(100);
  expect(ui.log).toEqual(['End 100']);
});

test('a large thumb makes it broader', () => {
  expect(slider({}, (given) => given.blockSize({ width: 50, height: 60 })).bounds('it')[3]).toBe(58);
});

test('a thumb may be an image of any proportions, but not a shape', async () => {
  const thumb = (blockStyle) => Slider().id('it').blockSize({ width: 20, height: 60 }).blockStyle(blockStyle);
  const ui = withImages(() => thumb({ type: SliderBlockType.IMAGE, image: 'thumb.png' }));
  await ui.load('thumb.png');
  expect([ui.node('it').blockImage.picture.url, ui.bounds('it')[3], ui.codes()]).toEqual([
    'thumb.png',
    68,
    [],
  ]);
  expect(operate(() => thumb({ type: SliderBlockType.SHAPE })).codes()).toEqual(['unsupported-option']);
});
