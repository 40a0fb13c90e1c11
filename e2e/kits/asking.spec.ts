import { readFileSync } from 'node:fs';
import { diagnosticCodes, expect, reloadAfter, test } from './kit-project.js';

const request = (page, ...names) =>
  page.evaluate(
    (list) => abilityAccessCtrl.createAtManager().requestPermissionsFromUser(context, list),
    names.map((name) => `ohos.permission.${name}`),
  );

test('a permission is asked for once, and one that is not declared is refused', async ({
  openKits,
  page,
  app,
}) => {
  await openKits({
    kits: { AbilityKit: 'abilityAccessCtrl' },
    permissions: ['CAMERA', 'MICROPHONE', 'READ_CALENDAR'],
  });
  const asking = request(page, 'CAMERA', 'MICROPHONE', 'LOCATION');
  await page
    .getByRole('dialog', { name: 'Allow Kits to use the camera?' })
    .getByRole('button', { name: 'Allow' })
    .click();
  await page
    .getByRole('dialog', { name: /microphone/ })
    .getByRole('button', { name: 'Deny' })
    .click();
  expect(await asking).toMatchObject({ authResults: [0, -1, 2], dialogShownResults: [true, true, false] });
  expect(await diagnosticCodes(app)).toEqual(['permission-not-declared']);

  await reloadAfter(page);
  app.answer({ permission: ({ permissions }) => permissions.includes('ohos.permission.READ_CALENDAR') });
  expect(await request(page, 'CAMERA', 'MICROPHONE', 'READ_CALENDAR')).toMatchObject({
    authResults: [0, -1, 0],
    dialogShownResults: [false, false, true],
  });
});

test('an app can grant a page the camera only once it has the permission itself', async ({
  openKits,
  page,
  app,
}) => {
  await page.addInitScript(() => {
    MediaDevices.prototype.getUserMedia = async () => document.createElement('canvas').captureStream();
  });
  await openKits({
    kits: { AbilityKit: 'abilityAccessCtrl', ArkWeb: 'webview' },
    permissions: ['CAMERA'],
    members: 'controller = new webview.WebviewController();',
    ui: `Web({ src: $rawfile('film.html'), controller: this.controller })
      .onPermissionRequest(({ request }) => request.grant(request.getAccessibleResource()))`,
    main: { 'resources/rawfile/film.html': '<!doctype html><title>Film</title>' },
  });
  const film = () =>
    app.webPage().then((frame) =>
      frame.evaluate(() =>
        navigator.mediaDevices.getUserMedia({ video: true }).then(
          () => 'filming',
          ({ name }) => name,
        ),
      ),
    );
  expect(await film()).toBe('NotAllowedError');
  expect(await diagnosticCodes(app)).toEqual(['page-request-refused']);
  app.answer({ permission: () => true });
  await request(page, 'CAMERA');
  expect(await film()).toBe('filming');
});

test('the pickers use the browser’s chooser and downloads, and a test can answer them and other apps', async ({
  openKits,
  page,
  app,
}) => {
  await openKits({
    kits: { CoreFileKit: 'fileIo, picker', MediaLibraryKit: 'photoAccessHelper' },
    head: `globalThis.textAt = (uri) => fileIo.readTextSync(fileIo.openSync(uri).path);`,
    members: `@State chosen: string = '';`,
    ui: `Button('Attach').onClick(async () => {
        const uris = await new picker.DocumentViewPicker().select({ fileSuffixFilters: ['Text|.txt,.md'] });
        this.chosen = uris[0] + ' ' + globalThis.textAt(uris[0]);
      })
      Text(this.chosen)`,
  });
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Attach' }).click(),
  ]);
  expect(await chooser.element().getAttribute('accept')).toBe('.txt,.md');
  await chooser.setFiles({ name: 'list.txt', mimeType: 'text/plain', buffer: Buffer.from('rope') });
  await expect(page.getByText('file://docs/storage/Users/currentUser/Documents/list.txt rope')).toBeVisible();

  app.answer({
    picker: [
      { name: 'a.png', content: 'first' },
      { name: 'b.png', content: 'second' },
    ],
  });
  const photos = await page.evaluate(async () => {
    const { photoUris } = await new photoAccessHelper.PhotoViewPicker().select({ maxSelectNumber: 1 });
    return photoUris.map((uri) => [uri, textAt(uri)]);
  });
  expect(photos).toEqual([['file://media/Photo/a.png', 'first']]);

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.evaluate(async () => {
      const [uri] = await new picker.DocumentViewPicker().save({ newFileNames: ['out.txt'] });
      const file = fileIo.openSync(uri, fileIo.OpenMode.READ_WRITE);
      await fileIo.write(file.fd, 'one ');
      await fileIo.write(file.fd, 'two');
      fileIo.closeSync(file);
    }),
  ]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual([
    'out.txt',
    'one two',
  ]);

  await page.evaluate(() => context.openLink('https://example.org/help'));
  app.answer({
    otherApp: ({ bundleName }) => (bundleName === 'org.example.pay' ? { resultCode: 7 } : 'not-installed'),
  });
  const results = await page.evaluate(() =>
    Promise.all(
      ['org.example.pay', 'org.example.none'].map((bundleName) =>
        context.startAbilityForResult({ bundleName, abilityName: 'Main' }).then(
          ({ resultCode }) => resultCode,
          ({ code }) => code,
        ),
      ),
    ),
  );
  expect(results).toEqual([7, 16000001]);
  const wants = (await app.events('system')).filter(({ name }) => name === 'otherApp');
  expect(wants.map(({ payload }) => payload.uri ?? payload.bundleName)).toEqual([
    'https://example.org/help',
    'org.example.pay',
    'org.example.none',
  ]);
});

test('connection, the pasteboard and the input method follow the browser', async ({
  openKits,
  page,
  context: browser,
}) => {
  await browser.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openKits({
    kits: { NetworkKit: 'connection', BasicServicesKit: 'pasteboard', IMEKit: 'inputMethod' },
    permissions: ['GET_NETWORK_INFO'],
    members: `@State status: string = '';`,
    ui: `Text(this.status)\nTextInput().onEditChange((isEditing) => { this.status = 'editing ' + isEditing; })`,
  });
  await page.evaluate(() => {
    const network = connection.createNetConnection();
    for (const type of ['netAvailable', 'netLost'])
      network.on(type, () => (index.status = `${type} ${connection.hasDefaultNetSync()}`));
    network.register(() => {});
  });
  await expect(page.getByText('netAvailable true')).toBeVisible();
  await browser.setOffline(true);
  await expect(page.getByText('netLost false')).toBeVisible();

  await page.evaluate(() =>
    pasteboard.getSystemPasteboard().setData(pasteboard.createData('text/plain', 'copied')),
  );
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('copied');
  const pasted = await page.evaluate(async () => {
    await pasteboard.getSystemPasteboard().hasData();
    await navigator.clipboard.writeText('from elsewhere');
    return (await pasteboard.getSystemPasteboard().getData()).getPrimaryText();
  });
  expect(pasted).toBe('from elsewhere');

  await page.getByRole('textbox').click();
  await expect(page.getByText('editing true')).toBeVisible();
  await page.evaluate(() => inputMethod.getController().stopInputSession());
  await expect(page.getByText('editing false')).toBeVisible();
});
