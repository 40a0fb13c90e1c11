import { expect, test } from 'vitest';
import { button, driveKeys } from '../../focus/test-support/keyboard.js';
import { state } from '../../building/state.js';
import { Column } from '../basic/row-and-column.js';
import { TextInputController } from './controllers.js';
import { EnterKeyType, InputType, TextDeleteDirection } from './editing-options.js';
import { Search } from './search.js';
import { TextArea } from './text-area.js';
import { changeBetween } from './text-change.js';
import { TextInput } from './text-input.js';

const caret = (offset: number) => ({ start: offset, end: offset });

/** Stands in for the browser, which edits the field and then says what it holds. */
function openField(field) {
  const ui = driveKeys(() => Column(() => [field().id('field').defaultFocus(true), button('other')]));
  const { editor } = ui.node('field');
  const withSelection = (text: string) =>
    editor.text.slice(0, editor.selection.start) + text + editor.text.slice(editor.selection.end);
  return {
    ...ui,
    editor,
    type: (text: string) =>
      editor.userEdited(withSelection(text), caret(editor.selection.start + text.length)),
  };
}

test.each([
  ['aa', 'aaa', caret(1), 2, { start: 1, end: 1, inserted: 'a' }],
  ['aaa', 'aa', caret(2), 1, { start: 1, end: 2, inserted: '' }],
  ['abc', 'abd', { start: 0, end: 3 }, 3, { start: 0, end: 3, inserted: 'abd' }],
  ['😀', '😁', caret(2), 2, { start: 0, end: 2, inserted: '😁' }],
])('the change from %s to %s', (before, after, replaced, offset, change) => {
  expect(changeBetween(before, after, replaced, offset)).toEqual(change);
});

test.each([
  [InputType.Number, '1a-2.5', '125'],
  [InputType.NUMBER_DECIMAL, '1.2.3x', '1.23'],
  [InputType.PhoneNumber, '+86 (10) x5', '+86 (10) 5'],
  [InputType.Email, 'a b@c@d.cn', 'ab@cd.cn'],
  [InputType.Password, 'a 密', 'a 密'],
])('type %s turns %s into %s', (type, typed, kept) => {
  const field = openField(() => TextInput().type(type));
  field.type(typed);
  expect(field.editor.text).toBe(kept);
});

test('maxLength cuts the insertion, not the text round it, and never half an emoji', () => {
  const field = openField(() => TextInput({ text: 'ad' }).maxLength(5));
  field.editor.select(1);
  field.type('bc😀');
  expect([field.editor.text, field.editor.caret]).toEqual(['abcd', 3]);
});

test('inputFilter reports what it left out, and a refused key leaves the selection alone', () => {
  const rejected = [];
  const field = openField(() => TextInput().inputFilter('[a-z]', (text) => rejected.push(text)));
  field.type('a1b2');
  field.editor.select(0, 2);
  field.type('3');
  expect([field.editor.text, field.editor.selection, rejected]).toEqual([
    'ab',
    { start: 0, end: 2 },
    ['12', '3'],
  ]);
});

test('a broken inputFilter is reported and loses no input', () => {
  const field = openField(() => TextInput().inputFilter('['));
  field.type('a');
  expect([field.editor.text, field.codes()]).toEqual(['a', ['bad-input-filter']]);
});

test('the will and did callbacks run round a change, and can refuse it', () => {
  const log = [];
  const field = openField(() =>
    TextInput({ text: 'ab' })
      .onWillInsert(({ insertValue }) => insertValue !== '!')
      .onDidInsert((insertion) => log.push(insertion))
      .onDidDelete((deletion) => log.push(deletion))
      .onChange((text) => log.push(text)),
  );
  field.type('!');
  field.type('c');
  field.editor.userEdited('ab', caret(2));
  expect(log).toEqual([
    { insertOffset: 2, insertValue: 'c' },
    'abc',
    { deleteOffset: 2, deleteValue: 'c', direction: TextDeleteDirection.BACKWARD },
    'ab',
  ]);
});

test('a composition escapes the rules until it commits, and survives a rebuild', () => {
  const [text, size, log] = [state('a'), state(16), []];
  const field = openField(() =>
    TextInput({ text: text.value })
      .fontSize(size.value)
      .maxLength(2)
      .twoWay('text', (next) => (text.value = next))
      .onChange((value, preview) => log.push([value, preview.value])),
  );
  field.editor.userComposed('anihao', caret(6), 'nihao');
  size.value = 20;
  field.wait(16);
  expect([field.editor.shown, field.editor.composition, text.value]).toEqual([
    'anihao',
    { start: 1, end: 6 },
    'a',
  ]);
  field.editor.userEdited('a你好', caret(3));
  field.wait(16);
  expect([text.value, log]).toEqual([
    'a你',
    [
      ['a', 'nihao'],
      ['a你', ''],
    ],
  ]);
});

test("the app's text replaces the user's only when it changes", () => {
  const [text, size, log] = [state(''), state(16), []];
  const field = openField(() =>
    Search({ value: text.value })
      .fontSize(size.value)
      .onChange((value) => log.push(value)),
  );
  field.type('typed');
  size.value = 20;
  field.wait(16);
  expect(field.editor.text).toBe('typed');
  text.value = 'two\r\nlines';
  field.wait(16);
  expect(log).toEqual(['typed', 'two lines']);
});

test('Enter submits and ends editing, unless the app keeps it', () => {
  const log = [];
  const field = openField(() =>
    TextInput({ text: 'hi' })
      .onEditChange((isEditing) => log.push(isEditing))
      .onSubmit(
        (key, event) => log.push(`${EnterKeyType[key]} ${event.text}`) === 2 && event.keepEditableState(),
      ),
  );
  expect(field.path('Enter Enter')).toBe('field -');
  expect(log).toEqual([true, 'Done hi', 'Done hi', false]);
});

test('Enter and the vertical arrows belong to a TextArea, and not to a TextInput', () => {
  expect(['Enter', 'Down'].map((key) => openField(() => TextArea()).press(key))).toEqual([
    'editing',
    'editing',
  ]);
  expect(openField(() => TextInput()).path('Tab Left Down')).toBe('field field other');
});

test('the controller selects, edits and stops editing', () => {
  const controller = new TextInputController();
  const field = openField(() => TextInput({ text: 'hello', controller }));
  controller.setTextSelection(1, 99);
  expect(controller.getSelection()).toEqual({ start: 1, end: 5 });
  expect(controller.addText('!')).toBe(6);
  controller.deleteText({ start: 0, end: 2 });
  controller.stopEditing();
  expect([field.editor.text, field.focused()]).toEqual(['llo!', undefined]);
});

test('the caret blinks only while the field is focused and in view', () => {
  const field = openField(() => TextInput());
  const { blink, scene } = field.node('field');
  expect([0, 520, 520].map((ms) => (field.wait(ms), blink.isLit))).toEqual([true, false, true]);
  scene.visible = false;
  field.wait(2000);
  expect(field.clock.pending).toBe(0);
  scene.visible = true;
  field.wait(32);
  expect(blink.isLit).toBe(false);
  field.controller.requestFocus('other');
  field.wait(32);
  expect(field.clock.pending).toBe(0);
});
