import { expect, test } from 'vitest';
import { Alignment } from '../../base/alignment.js';
import { state } from '../../building/state.js';
import { Row } from '../basic/row-and-column.js';
import { BarState } from '../containers/scrolling/scroll-options.js';
import { operate } from '../controls/test-support/operate.js';
import { withImages } from '../controls/test-support/with-images.js';
import { theme } from '../../base/theme.js';
import { InputType, TextContentStyle, TextInputStyle } from './editing-options.js';
import { ContentType, hintsOf } from './input-hints.js';
import { Search } from './search.js';
import { TextArea } from './text-area.js';
import { TextInput } from './text-input.js';
import { resolveUnderlineColor } from './underline.js';

// A letter is 8 vp wide, and a line 19 high.
const shown = (build) => operate(() => build().id('it')).node('it');

test("width('auto') follows the text, or else the placeholder, within the parent", () => {
  const widthOf = (options) => shown(() => TextInput(options).width('auto')).size.width;
  expect([{ text: 'abcd' }, { placeholder: 'ab' }, { text: 'a'.repeat(99) }].map(widthOf)).toEqual([
    66, 50, 400,
  ]);
  expect(shown(() => TextInput({ text: 'abcd' }).width('auto').cancelButton({})).size.width).toBe(98);
});

test('a TextArea is as high as its line and padding', () => {
  expect(shown(() => TextArea()).size.height).toBe(35);
});

test('align moves the line of a TextInput up or down', () => {
  const topWith = (align) => shown(() => TextInput().height(75).align(align)).textArea.y;
  expect([Alignment.TopEnd, undefined, Alignment.Bottom].map(topWith)).toEqual([8, 28, 48]);
});

test('an underlined field is 48 high, and a password has no underline, counter or line height', () => {
  const field = (type) =>
    shown(() => TextInput().type(type).showUnderline(true).showCounter(true).maxLength(4));
  expect([InputType.Normal, InputType.Password].map((type) => field(type).outerSize.height)).toEqual([
    48 + 22,
    40,
  ]);
  expect(shown(() => TextInput().type(InputType.Password).lineHeight(50)).flow.lineHeight).toBe(19);
});

test('the underline takes the color of its state, and a plain color is the normal one', () => {
  const error = state('');
  const ui = operate(() => TextInput().id('it').showUnderline(true).showError(error.value));
  const color = () => resolveUnderlineColor({ normal: 'grey', error: 'pink' }, ui.node('it').underlineState);
  const seen = [color()];
  ui.focus('it');
  seen.push(color());
  error.value = 'Wrong';
  expect([...seen, color()]).toEqual(['grey', theme.brand, 'pink']);
  expect(['normal', 'typing'].map((name) => resolveUnderlineColor('red', name))).toEqual([
    'red',
    theme.brand,
  ]);
});

test('a counter with a threshold outside 1 to 100 does not show', () => {
  const countWith = (thresholdPercentage) =>
    shown(() => TextInput({ text: 'abc' })).footer.count({
      maxLength: 4,
      showCounter: [true, { thresholdPercentage }],
    });
  expect([50, 0, 101].map(countWith)).toEqual(['3/4', undefined, undefined]);
});

test('showUnit stands at the end of an underlined field, and the text gives way', () => {
  const [isUnderlined, width] = [state(true), state(30)];
  const unit = () => Row().id('unit').size({ width: width.value, height: 20 });
  const ui = operate(() => TextInput().id('it').width(200).showUnderline(isUnderlined.value).showUnit(unit));
  expect([ui.bounds('unit'), ui.node('it').textArea.width]).toEqual([[170, 14, 30, 20], 170]);
  width.value = 50;
  expect([ui.bounds('unit')[0], ui.node('it').textArea.width]).toEqual([150, 150]);
  isUnderlined.value = false;
  expect([ui.node('it').children.length, ui.codes()]).toEqual([0, []]);
});

test("the icons may be the app's images", async () => {
  const ui = withImages(() => [
    Search({ value: 'a', icon: 'outranked.png' })
      .id('search')
      .searchIcon({ src: 'lens.png' })
      .cancelButton({ icon: { src: 'cross.png' } }),
    TextInput()
      .id('password')
      .type(InputType.Password)
      .passwordIcon({ onIconSrc: 'open.png', offIconSrc: 'shut.png' }),
  ]);
  const urlsIn = (id) => ui.node(id).children.map(({ image }) => image.picture?.url);
  for (const url of ['lens.png', 'cross.png', 'shut.png']) await ui.load(url);
  expect([urlsIn('search'), urlsIn('password')]).toEqual([['lens.png', 'cross.png'], ['shut.png']]);
  ui.tap({ x: 380, y: 20 });
  ui.runtime.flush();
  await ui.fail('open.png');
  expect(ui.codes()).toEqual(['image-failed']);
});

test('a tap on the icon of a Search submits', () => {
  const log = [];
  const ui = operate(() => Search({ value: 'tea' }).onSubmit((text) => log.push(text)));
  ui.tap({ x: 20, y: 20 });
  expect([log, ui.withRole('button').length]).toEqual([['tea'], 1]);
});

test("contentType outranks the type's autofill hint, and leaves its keyboard", () => {
  expect(hintsOf(InputType.Number, ContentType.BANK_CARD_NUMBER)).toEqual(['numeric', 'cc-number']);
  expect(hintsOf(InputType.Normal, ContentType.USER_NAME)).toEqual(['text', 'username']);
});

test('what already holds is accepted quietly, and the inline style is reported', () => {
  const quiet = operate(() => [
    TextInput().style(TextInputStyle.Default).maxLines(1).maxFontScale(2),
    TextArea().style(TextContentStyle.DEFAULT).barState(BarState.Off),
  ]);
  expect(quiet.codes()).toEqual([]);
  expect(operate(() => TextInput().style(TextInputStyle.Inline)).codes()).toEqual(['unsupported-option']);
});
