import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { centerOf, expect, inAnyFrame, test } from './playground.js';

const MARKUP = '<img src=x onerror=alert(1)>';
const PHONE_PAGE =
  '<!doctype html><meta name="viewport" content="width=device-width"><body style="margin:0">';

async function expectAccessible(page) {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(() => axe.run(document, { iframes: false }));
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual(
      [],
    );
  }
}

test('Tags follows the lifecycle demo, marks a tag, and opens its tree', async ({ page, demo }) => {
  const { web, panel, entries, timeline } = await demo('lifecycle');
  const tags = await panel('Tags');
  await timeline.getByLabel('Filter events').fill('#card-3');
  await web.getByRole('button', { name: 'Add' }).click();
  const row = tags.locator('summary', { hasText: '#card-3' });
  await expect(row).toContainText(/native\/card.*780 × 288 px.*page.*visible/);
  await web.getByRole('button', { name: 'Resize' }).click();
  await expect(row).toContainText('780 × 450 px');

  await row.click();
  await expect(tags.getByRole('list', { name: 'Components' })).toContainText('Text “260 × 150 vp”');
  const [marked, real] = [
    await page.locator('.marker').boundingBox(),
    await web.locator('#card-3').boundingBox(),
  ];
  for (const side of ['x', 'y']) expect(Math.abs(marked[side] - real[side])).toBeLessThan(1);
  await expectAccessible(page);

  await web.getByRole('button', { name: 'Remove' }).click();
  await expect(row).toHaveCount(0);
  await expect(entries.locator('.name')).toHaveText(['CREATE', 'visible', 'UPDATE', 'DESTROY']);
});

test('near misses and diagnostics give reasons and cures, and text from the page stays text', async ({
  page,
  demo,
}) => {
  const html = `${PHONE_PAGE}<embed id="${MARKUP}" src="${MARKUP}" type="native/unknown" width=50 height=50><object id="odd" type="native/sheet"></object>`;
  const { panel, timeline } = await demo('layers', html);
  const tags = await panel('Tags');
  await tags.locator('summary').click();
  await expect(tags.locator('dd', { hasText: MARKUP })).toBeVisible();
  await expect(tags.getByRole('list', { name: 'Near misses' })).toContainText(
    /<object> #odd.*Cure|registerNativeEmbedRule/,
  );
  await expect((await panel('Layers')).getByText(`#${MARKUP}`)).toBeVisible();
  const diagnostics = await panel('Diagnostics');
  await expect(diagnostics.getByRole('listitem').filter({ hasText: 'native/unknown' })).toContainText(
    'nativeComponents',
  );
  await expect(diagnostics.getByText('Frames drawn')).toBeVisible();
  await expect(timeline).toContainText(MARKUP);
  await expect(page.locator('.inspector img')).toHaveCount(0);
  await expectAccessible(page);
});

test('Layers shows the paint order, and its controls change it', async ({ page, demo }) => {
  const { web } = await demo('layers');
  const order = page.locator('.layer strong');
  await expect(order).toHaveText(['div#over', '#violet', 'div#between', '#blue', 'div#under']);
  await page.getByLabel('z-index of #violet').fill('0');
  await expect(order).toHaveText(['div#over', 'div#between', '#blue', 'div#under', '#violet']);
  await expect(page.getByLabel('z-index of #violet')).toBeFocused();
  await page.getByLabel('Level of #violet').selectOption('overlay');
  await expect(web.locator('#violet')).toHaveAttribute('arkwebnativestyle', 'display:overlay');
  await web.getByRole('group', { name: 'Level of #blue' }).getByLabel('overlay-infinity').check();
  await expect(order).toHaveText(['#blue', '#violet', 'div#over', 'div#between', 'div#under']);
  await expectAccessible(page);
});

test("Layers agrees with the browser's own order across stacking contexts", async ({ page, demo }) => {
  const box = (id, style, inside = '') =>
    `<div id="${id}" style="height:100px;margin-bottom:-100px;background:#ccc;${style}">${inside}</div>`;
  const tag =
    '<embed id="tag" type="native/sheet" style="position:absolute;top:0;z-index:99;width:99px;height:99px">';
  const html =
    PHONE_PAGE +
    box('high', 'position:relative;z-index:1') +
    box('faded', 'opacity:.9', tag) +
    box('later', 'position:relative') +
    box('plain', '') +
    box('sunk', 'position:relative;z-index:-1');
  const { web } = await demo('layers', html);
  await expect(page.locator('.layer')).toHaveCount(6);
  const truth = await web
    .locator('body')
    .evaluate(() => document.elementsFromPoint(50, 50).flatMap(({ id }) => id || []));
  await expect(page.locator('.layer strong')).toHaveText(truth.map((id) => new RegExp(`#${id}$`)));
});

test('Timeline shows answers and payloads, pauses, clears, exports and opens', async ({ page, demo }) => {
  const { timeline, entries } = await demo('layers');
  const sheet = await inAnyFrame(page, 'Native, #blue');
  await timeline.getByLabel('Kind of event').selectOption('gesture');
  await page.touchscreen.tap(...Object.values(await centerOf(sheet)));
  await expect(entries).toHaveText([/Down#blue.*answer \(true\) → the component/, /Up#blue/]);
  await timeline.getByRole('listbox').press('Home');
  await expect(timeline.getByRole('group', { name: 'Payload' })).toContainText('"changedTouches"');

  await timeline.getByRole('button', { name: 'Pause' }).click();
  await page.touchscreen.tap(...Object.values(await centerOf(sheet)));
  await inAnyFrame(page, 'Taps: 2');
  const download = page.waitForEvent('download');
  await timeline.getByRole('button', { name: 'Export' }).click();
  const saved = readFileSync(await (await download).path());
  expect(JSON.parse(saved).entries.filter(({ kind }) => kind === 'gesture')).toHaveLength(2);
  await timeline.getByRole('button', { name: 'Clear' }).click();
  await expect(entries).toHaveCount(0);

  const open = (buffer) =>
    timeline
      .getByLabel('Trace file')
      .setInputFiles({ name: 'saved.json', mimeType: 'application/json', buffer });
  await open(saved.subarray(0, 200));
  await expect(timeline.getByRole('alert')).toContainText(/saved\.json: .*damaged/);
  await open(saved);
  await expect(entries).toHaveCount(2);
  await timeline.getByRole('button', { name: 'Back to live' }).click();
  await expect(entries).toHaveCount(0);
});

test('Timeline makes a screenful of rows for 100,000 events, and says what was dropped', async ({ demo }) => {
  const { timeline, entries } = await demo('layers');
  const many = Array.from({ length: 100_000 }, (_, index) => ({
    seq: index + 8,
    time: index,
    kind: 'page',
    name: `event${index}`,
    payload: {},
  }));
  const trace = {
    format: 'same-layer-trace',
    version: 1,
    startedAt: new Date().toISOString(),
    dropped: 7,
    entries: many,
  };
  await timeline.getByLabel('Trace file').setInputFiles({
    name: 'big.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(trace)),
  });
  await expect(timeline).toContainText('100,000 events · 7 older events dropped');
  await expect(entries.last()).toContainText('event99999');
  expect(await entries.count()).toBeLessThan(40);
  await timeline.getByLabel('Filter events').fill('event5432');
  await expect(timeline).toContainText('11 of 100,000 events');
});

test('the device can be changed and rotated, and the tabs work by keyboard', async ({ page, demo }) => {
  const { web } = await demo('layers');
  const pageSize = () => web.locator('body').evaluate(() => [innerWidth, innerHeight]);
  await page.getByRole('button', { name: 'Rotate' }).click();
  await expect.poll(pageSize).toEqual([780, 360]);
  await page.getByLabel('Device').selectOption('tablet');
  await expect.poll(pageSize).toEqual([800, 1280]);
  await page.getByRole('tab', { name: 'Layers' }).press('ArrowLeft');
  await expect(page.getByRole('tabpanel', { name: 'Tags' })).toContainText('380 × 240 px');
});

test('the mouse acts as a finger: each answer decides what the page hears, and a drag scrolls', async ({
  page,
  demo,
}) => {
  const { web, entries, timeline } = await demo('hand-back');
  const pad = await centerOf(await inAnyFrame(page, 'Drag here'));
  await page.getByRole('button', { name: 'Mouse as finger' }).click();
  const tap = async (label) => page.mouse.click(...Object.values(await centerOf(web.getByText(label))));
  async function drag() {
    await page.mouse.move(pad.x, pad.y);
    await page.mouse.down();
    await page.mouse.move(pad.x, pad.y - 60, { steps: 3 });
    await page.mouse.up();
  }
  await drag();
  await inAnyFrame(page, 'Component: 5 events');
  await expect(web.locator('output')).toHaveText('Page: 0 events, 0 clicks, scrolled 0');
  await tap('The page hears, but');
  await drag();
  await expect(web.locator('output')).toHaveText('Page: 5 events, 0 clicks, scrolled 0');

  await timeline.getByRole('button', { name: 'Clear' }).click();
  await timeline.getByLabel('Filter events').fill('down');
  await page.keyboard.down('Shift');
  await drag();
  await page.keyboard.up('Shift');
  await expect(entries).toHaveCount(2);

  await tap('scrolls and clicks');
  await page.mouse.click(pad.x, pad.y);
  await expect(web.locator('output')).toContainText('1 clicks');
  await drag();
  await expect.poll(() => web.locator('body').evaluate(() => scrollY)).toBeGreaterThan(60);
});

test('the editor applies as you type, keeps its draft across a reload, and resets', async ({
  page,
  demo,
}) => {
  const { panel, web } = await demo('layers');
  const editor = await panel('HTML');
  await editor.getByRole('textbox').press('ControlOrMeta+a');
  await page.keyboard.insertText('<h1>你好</h1><embed id="mine" type="native/sheet" width=300 height=200>');
  await inAnyFrame(page, 'Native, #mine');
  await expectAccessible(page);
  await page.reload();
  await expect(web.getByRole('heading')).toHaveText('你好');
  await editor.getByRole('button', { name: 'Reset' }).click();
  await inAnyFrame(page, 'Native, #blue');
});
