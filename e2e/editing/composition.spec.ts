import { expect, test } from '../support/stage.js';
import { boundsOfColor, compose, findField, openField } from './open-field.js';

const RED = [255, 0, 0];
const redCaret = (sl) => {
  window.controller = new sl.TextInputController();
  return () =>
    sl
      .TextInput({ controller })
      .caretColor('#ff0000')
      .maxLength(4)
      .onChange((text) => log.push(text));
};

test('Chinese is composed in a scrolled tag, with the real caret where ours is drawn', async ({
  page,
  stage,
}) => {
  const { web, field } = await openField(page, stage, redCaret);
  await field.click();
  await compose(stage, 'ni hao shi');
  await expect(field).toHaveValue('ni hao shi');
  // The composition's underline and the caret are the only red.
  await expect.poll(async () => (await boundsOfColor(page, RED))?.right).toBeGreaterThan(90);
  expect(await stage.log()).toEqual([]);
  await stage.cdp('Input.insertText', { text: '你好世界啊' });
  await expect(field).toHaveValue('你好世界');
  expect(await stage.log()).toEqual(['你好世界']);

  // The browser opens the candidates at its own caret. Shown in green, that must lie where ours does.
  await web.evaluate(() => scrollBy(0, -30));
  await page.keyboard.press('ArrowLeft');
  let ours;
  await expect
    .poll(async () => (ours = await boundsOfColor(page, RED))?.top, { intervals: [120] })
    .toBeGreaterThan(175);
  await field.evaluate(({ style }) =>
    Object.assign(style, {
      opacity: 1,
      color: 'transparent',
      borderColor: 'transparent',
      caretColor: '#00ff00',
      caretAnimation: 'manual',
    }),
  );
  let real;
  await expect
    .poll(async () => (real = await boundsOfColor(page, [0, 255, 0])), { intervals: [120] })
    .toBeDefined();
  expect(Math.abs(real.left - ours.left)).toBeLessThanOrEqual(2);
  expect(Math.abs(real.top + real.bottom - ours.top - ours.bottom)).toBeLessThanOrEqual(4);
});

for (const [ending, end] of Object.entries({
  'its tag is removed': ({ web }) => web.evaluate(() => document.getElementById('tag').remove()),
  'the page is left': ({ page }) => page.evaluate(() => web.loadUrl('about:blank')),
  'the app is disposed': ({ page }) => page.evaluate(() => app.dispose()),
})) {
  test(`a composition ends quietly when ${ending}`, async ({ page, stage }) => {
    const { web, field } = await openField(page, stage, redCaret);
    await field.click();
    await page.keyboard.type('a');
    await compose(stage, 'ni');
    await expect(field).toHaveValue('ani');
    const frames = page.frames().length;
    await end({ page, web });
    await expect.poll(() => page.frames().length).toBeLessThan(frames);
    await stage.cdp('Input.insertText', { text: '你' });
    expect((await stage.log()).join()).not.toContain('你');
    expect(await stage.diagnostics()).toEqual([]);
  });
}

test("the text and selection outlive the tag's frame", async ({ page, stage }) => {
  const crowd = '<embed type="native/field" style="display:block;width:100px;height:20px">'.repeat(17);
  const html = `<!doctype html><body style="margin:0;height:9000px"><input id="outside" style="position:fixed">
    <embed id="tag" type="native/field" style="position:absolute;top:1100px;width:300px;height:120px">
    <div style="position:absolute;top:8000px">${crowd}</div><div style="position:absolute;top:5000px">${crowd}</div>`;
  const onlyFirst = (sl) => (tag) => (tag.id === 'tag' ? sl.TextInput() : sl.Stack());
  const { web, field } = await openField(page, stage, onlyFirst, html);
  await field.fill('kept');
  await page.keyboard.press('Shift+ArrowLeft');
  const frame = await (await field.elementHandle()).ownerFrame();
  await web.locator('#outside').focus();
  await web.evaluate(() => scrollTo(0, 4900));
  await expect.poll(() => web.childFrames().length).toBeGreaterThan(16);
  await web.evaluate(() => scrollTo(0, 7900));
  await expect.poll(() => frame.isDetached(), { timeout: 15_000 }).toBe(true);
  await web.evaluate(() => scrollTo(0, 1000));
  const again = await findField(page, web);
  expect(await again.evaluate((input) => [input.value, input.selectionStart, input.selectionEnd])).toEqual([
    'kept',
    3,
    4,
  ]);
});
