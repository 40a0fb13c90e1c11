import { expect, test } from 'vitest';
import * as sl from '../../../../host/index.js';
import { logging, usePopups } from '../test-support/use-popups.js';

const LIFE = 'onWillAppear onDidAppear onWillDisappear onDidDisappear';
const page = (log = []) =>
  usePopups(() =>
    sl
      .Button('Page')
      .id('page')
      .onClick(() => log.push('page')),
  );
const contentOf = (ui, build) => new sl.ComponentContent(ui.context, sl.wrapBuilder(build));

test('an alert tells of its life in order, holds the focus, and hands it back', () => {
  const log = [];
  const ui = page(log);
  ui.focus('page');
  sl.AlertDialog.show({
    title: 'Sure?',
    message: 'Think',
    confirm: { value: 'Yes', ...logging(log, 'action') },
    ...logging(log, `${LIFE} cancel`),
  });
  expect(log).toEqual(['onWillAppear']);
  expect(ui.texts('dialog')).toEqual([['Sure?', 'Think', 'Yes']]);
  expect(ui.box('dialog')).toEqual([16, expect.any(Number), 328, expect.any(Number)]);
  ui.press('TAB');
  expect(ui.focused().semantics.text).toBe('Yes');
  ui.tapText('Yes');
  expect(log).toEqual(['onWillAppear', 'onDidAppear', 'action', 'onWillDisappear', 'onDidDisappear']);
  expect([ui.texts('dialog'), ui.focused().values.id, ui.codes()]).toEqual([[], 'page', []]);
});

test('the mask, Esc and the back key cancel, unless autoCancel or onWillDismiss says otherwise', () => {
  const log = [];
  const ui = page(log);
  for (const dismiss of [() => ui.tap('page'), () => ui.press('ESCAPE'), ui.back]) {
    ui.context.showAlertDialog({ message: 'a', ...logging(log, 'cancel') });
    ui.settle();
    dismiss();
    expect(ui.texts('dialog')).toEqual([]);
  }
  expect(log.splice(0)).toEqual(['cancel', 'cancel', 'cancel']);
  let asked;
  sl.AlertDialog.show({ message: 'b', autoCancel: false, onWillDismiss: (action) => (asked = action) });
  ui.tapCorner();
  expect(asked).toBeUndefined();
  expect([ui.back(), asked.reason, ui.texts('dialog')]).toEqual([true, sl.DismissReason.PRESS_BACK, [['b']]]);
  asked.dismiss();
  expect([ui.texts('dialog'), ui.back()]).toEqual([[], false]);
});

test('the page takes presses outside a maskRect and round a dialog that is not modal', () => {
  const log = [];
  const ui = page(log);
  sl.AlertDialog.show({ message: 'a', maskRect: { y: 100 } });
  sl.AlertDialog.show({ message: 'b', isModal: false, levelOrder: sl.LevelOrder.clamp(-1) });
  ui.tapText('Page');
  expect([log, ui.texts('dialog')]).toEqual([['page'], [['b'], ['a']]]);
});

test('bad values get the defaults, long text scrolls, and an unknown option is reported', () => {
  const ui = page();
  sl.AlertDialog.show({
    message: 'word '.repeat(2000),
    width: -5,
    cornerRadius: -1,
    alignment: 99,
    colour: 1,
    confirm: { value: 'OK' },
  });
  expect(ui.box('dialog')).toEqual([16, 36, 328, 648]);
  expect([ui.withRole('dialog')[0].radii[0], ui.codes()]).toEqual([32, ['unsupported-option']]);
  expect(ui.centerOf('OK').y).toBeLessThan(684);
  ui.press('ENTER');
  expect(ui.texts('dialog')).toEqual([]);
});

test('an action sheet lies near the bottom, and a row closes it', () => {
  const log = [];
  const ui = page();
  sl.ActionSheet.show({
    title: 'Fruit',
    message: 'Pick',
    sheets: [{ title: 'Apple' }, { title: 'Pear', ...logging(log, 'action') }],
  });
  const [, y, , height] = ui.box('dialog');
  expect(y + height).toBeCloseTo(720 - 16 - 40, -0.5);
  ui.tapText('Pear');
  expect([log, ui.texts('dialog')]).toEqual([['action'], []]);
});

test('showDialog and showActionMenu give the index, or fail when cancelled', async () => {
  const ui = page();
  const buttons = 'a b c d e f g'.split(' ').map((text) => ({ text }));
  const chosen = sl.promptAction.showDialog({ message: 'm', buttons });
  ui.tapText('c');
  expect(await chosen).toEqual({ index: 2 });
  const cancelled = sl.promptAction.showActionMenu({ buttons });
  expect(ui.texts('dialog')).toEqual(['a b c d e f Cancel'.split(' ')]);
  ui.tapText('Cancel');
  await expect(cancelled).rejects.toThrow('cancel');
  expect(() => sl.promptAction.showActionMenu({})).toThrow(expect.objectContaining({ code: 401 }));
});

test('a custom dialog follows state, and closes by id or by content', async () => {
  const [ui, text] = [page(), sl.state('one')];
  const prompt = ui.context.getPromptAction();
  const id = await prompt.openCustomDialog({ builder: () => sl.Text(text.value) });
  text.value = 'two';
  expect(ui.texts('dialog')).toEqual([['two']]);
  prompt.closeCustomDialog(id);
  const content = contentOf(ui, () => sl.Text('c').size({ width: 100, height: 50 }));
  await prompt.openCustomDialog(content);
  expect(ui.box('dialog')).toEqual([130, 335, 100, 50]);
  await expect(prompt.openCustomDialog(content)).rejects.toMatchObject({ code: 103302 });
  await prompt.updateCustomDialog(content, { alignment: sl.DialogAlignment.TopStart });
  expect(ui.box('dialog')).toEqual([0, 0, 100, 50]);
  await prompt.closeCustomDialog(content);
  await prompt.openCustomDialog(content);
  expect(ui.texts('dialog')).toEqual([['c']]);
  ui.back();
  await expect(prompt.closeCustomDialog(content)).rejects.toMatchObject({ code: 103303 });
  content.dispose();
  await expect(prompt.openCustomDialog(content)).rejects.toMatchObject({ code: 103301 });
});

test('an overlay lies under dialogs, by index, and blocks only where its content does', () => {
  const log = [];
  const ui = page(log);
  const overlays = ui.context.getOverlayManager();
  const [low, high] = ['low', 'high'].map((name) =>
    contentOf(ui, () =>
      sl
        .Text(name)
        .size({ width: 99, height: 99 })
        .onClick(() => log.push(name)),
    ),
  );
  const tapMiddle = () => (ui.settle(), ui.tap({ x: 180, y: 360 }));
  sl.AlertDialog.show({ message: 'a' });
  overlays.addComponentContent(high, 2);
  overlays.addComponentContent(low, 1);
  tapMiddle();
  ui.back();
  tapMiddle();
  overlays.hideComponentContent(high);
  tapMiddle();
  ui.tap('page');
  overlays.removeComponentContent(low);
  tapMiddle();
  expect(log).toEqual(['high', 'low', 'page']);
});

test('the picker dialogs give what their wheels show', () => {
  const log = [];
  const ui = page();
  const selected = new Date(2024, 1, 28, 9, 30);
  const date = (name) => (value) => log.push(`${name} ${value.getMonth() + 1}-${value.getDate()}`);
  const turn = (index) => {
    ui.settle();
    ui.runtime.context.getFocusController().activate(true);
    for (let step = 0; step < index; step++) ui.press('TAB');
    ui.press('DPAD_DOWN');
    ui.settle();
  };
  sl.DatePickerDialog.show({ selected, onDateChange: date('change'), onDateAccept: date('accept') });
  turn(1);
  expect(ui.texts('dialog')[0][0]).toBe('February 29, 2024');
  ui.tapText('OK');
  ui.context.showTimePickerDialog({ selected, ...logging(log, 'onAccept') });
  ui.tapText('OK');
  sl.TextPickerDialog.show({ range: ['a', 'b'], ...logging(log, 'onAccept') });
  turn(0);
  ui.tapText('OK');
  sl.CalendarPickerDialog.show({ selected, onAccept: date('accept') });
  ui.tapText('15');
  ui.tapText('OK');
  sl.CalendarPickerDialog.show({ onAccept: date('accept'), ...logging(log, 'onCancel') });
  ui.tapCorner();
  expect(log).toEqual([
    'change 2-29',
    'accept 2-29',
    'onAccept {"hour":9,"minute":30,"second":0}',
    'onAccept {"value":"b","index":1}',
    'accept 2-15',
    'onCancel',
  ]);
  expect(ui.codes()).toEqual([]);
});

test('with showTime, a date dialog gives the time on its wheels', () => {
  const [ui, dates] = [page(), []];
  const selected = new Date(2024, 1, 28, 21, 30);
  ui.context.showDatePickerDialog({ selected, showTime: true, onDateAccept: (date) => dates.push(date) });
  ui.tapText('OK');
  expect(dates).toEqual([selected]);
});
