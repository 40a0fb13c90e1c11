import { expect, test } from '../support/stage.js';
import { boundsOfColor, openField } from './open-field.js';

test('text in a tag is selected with the mouse, copied, pasted and undone', async ({ page, stage }) => {
  const { field } = await openField(
    page,
    stage,
    (sl) => () =>
      sl
        .TextInput({ text: 'one two three' })
        .backgroundColor('#ffffff')
        .selectedBackgroundColor('#fe00ff00')
        .onCopy((text) => log.push(`copy ${text}`))
        .onPaste((text) => log.push(`paste ${text}`))
        .onChange((text) => log.push(text)),
  );
  await page.mouse.dblclick(20 + 16 + 45, 120);
  await expect.poll(() => boundsOfColor(page, [0, 255, 0])).toBeDefined();
  const { left, right } = await boundsOfColor(page, [0, 255, 0]);
  expect([left > 60, left < 81, right > 81, right < 110]).toEqual([true, true, true, true]);
  for (const key of ['Control+c', 'End', 'Control+v']) await page.keyboard.press(key);
  await expect(field).toHaveValue('one two threetwo');
  await page.keyboard.press('Control+z');
  expect(await stage.log()).toEqual(['copy two', 'paste two', 'one two threetwo', 'one two three']);
});

test('a tap focuses a field in a tag and places the caret', async ({ page, stage }) => {
  const { field } = await openField(page, stage, (sl) => () => sl.TextInput({ text: 'tail' }));
  await stage.touch('touchStart', { x: 30, y: 120 });
  await stage.touch('touchEnd');
  await expect(field).toBeFocused();
  await expect.poll(() => field.evaluate((input) => input.selectionStart)).toBe(0);
  await page.keyboard.type('head ');
  await expect(field).toHaveValue('head tail');
});

test('a TextArea wraps as its real field does, grows to maxLines and then scrolls', async ({
  page,
  stage,
}) => {
  await stage.mount((sl) => {
    window.controller = new sl.TextAreaController();
    return () => sl.TextArea({ controller }).width(200).maxLines(3).caretColor('#ff0000');
  });
  const field = page.getByRole('textbox');
  const height = async () => (await field.boundingBox()).height;
  await field.click();
  expect(await height()).toBe(35);
  await page.keyboard.press('Enter');
  await expect.poll(height).toBe(54);
  await page.keyboard.insertText('A long sentence,\twith 中文 and averyveryverylongwordthatbreaks, wraps.\n');
  await expect.poll(height).toBe(73);
  const realLines = await field.evaluate((area) => Math.round(area.scrollHeight / 19));
  expect(await page.evaluate(() => controller.getTextContentLineCount())).toBe(realLines);
  const caret = async () =>
    (await boundsOfColor(page, [255, 0, 0], { x: 0, y: 0, width: 200, height: 100 }))?.bottom;
  await expect.poll(caret, { intervals: [120] }).toBeGreaterThan(60);
  await page.mouse.wheel(0, -1000);
  await expect.poll(() => field.evaluate((area) => area.scrollTop)).toBe(0);
});

test('the buttons of a password field and a Search work', async ({ page, stage }) => {
  await stage.mount((sl) => {
    window.log = [];
    return () =>
      sl.Column(() => {
        sl.TextInput({ placeholder: 'PIN' }).type(sl.InputType.NUMBER_PASSWORD);
        sl.Search({ value: 'tea' })
          .searchButton('Go')
          .onSubmit((text) => log.push(text))
          .onChange((text) => log.push(`=${text}`));
      });
  });
  const pin = page.getByPlaceholder('PIN');
  await pin.pressSequentially('1a2');
  await expect(pin).toHaveValue('12');
  await expect(pin).toHaveAttribute('type', 'password');
  await page.getByRole('button', { name: 'Show password' }).click();
  await expect(pin).toHaveAttribute('type', 'text');
  await page.getByRole('button', { name: 'Go' }).click();
  await page.getByRole('button', { name: 'Clear' }).click();
  await expect(page.getByRole('button', { name: 'Clear' })).toHaveCount(0);
  await page.keyboard.type('x');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('searchbox')).not.toBeFocused();
  expect(await stage.log()).toEqual(['tea', '=', '=x', 'x']);
});

test('getTextContentRect gives where the text is, and contentType reaches the real field', async ({
  page,
  stage,
}) => {
  await stage.mount((sl) => {
    window.controller = new sl.TextInputController();
    return () =>
      sl
        .TextInput({ controller })
        .width(200)
        .textAlign(sl.TextAlign.End)
        .contentType(sl.ContentType.NICKNAME);
  });
  const field = page.getByRole('textbox');
  const rect = () => page.evaluate(() => controller.getTextContentRect());
  await expect(field).toHaveAttribute('autocomplete', 'nickname');
  expect(await rect()).toMatchObject({ y: 11, width: 0, height: 0 });
  await field.pressSequentially('Ann');
  const { x, y, width, height } = await rect();
  expect([Math.round(x + width), y, height, width > 20]).toEqual([184, 11, 19, true]);
});

test('a Select works as the unit of an underlined field', async ({ page, stage }) => {
  await stage.mount((sl) => {
    window.log = [];
    const unit = () =>
      sl
        .Select([{ value: 'KB' }, { value: 'MB' }])
        .selected(0)
        .value('KB')
        .onSelect((_index, name) => log.push(name));
    return () => sl.TextInput().width(300).showUnderline(true).underlineColor('#00ff00').showUnit(unit);
  });
  await stage.shows(100, 47, [0, 255, 0]);
  await page.getByRole('combobox').click();
  await page.getByRole('option', { name: 'MB' }).click();
  await expect.poll(() => stage.log()).toEqual(['MB']);
});
