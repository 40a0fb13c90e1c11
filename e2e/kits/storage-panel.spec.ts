import { expect, test } from '../cli/run-cli.js';
import { kitProject } from './kit-project.js';

test.use({ viewport: { width: 1200, height: 800 } });

test('the Storage panel shows files, preferences and AppStorage as text, and resets the app', async ({
  page,
  folderWith,
  serve,
}) => {
  const project = kitProject({
    kits: { CoreFileKit: 'fileIo', ArkData: 'preferences' },
    ui: `Button('Fill').onClick(() => {
      const file = fileIo.openSync(getContext(this).filesDir + '/page.html', 0o102);
      fileIo.writeSync(file.fd, '<b>bold</b>');
      const store = preferences.getPreferencesSync(getContext(this), { name: 'settings' });
      store.putSync('units', ['km', 'm']);
      store.flushSync();
      AppStorage.setOrCreate('hiker', { name: 'Lin' });
    })`,
  });
  await page.goto((await serve([folderWith(project)])).url);
  await page.getByRole('tab', { name: 'Storage' }).click();
  const [files, stores, state] = ['Files', 'Preferences', 'AppStorage'].map((name) =>
    page.getByRole('region', { name, exact: true }),
  );
  await expect(files).toContainText('There are none.');
  await page.getByRole('button', { name: 'Fill' }).click();
  await expect(stores).toContainText('units["km", "m"]');
  await expect(state).toContainText('hiker{ name: "Lin" }');
  await files.getByText('files/page.html').click();
  await expect(files.locator('pre')).toHaveText('<b>bold</b>');

  page.once('dialog', (dialog) => dialog.accept());
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Reset app' }).click()]);
  await expect(page.getByRole('button', { name: 'Fill' })).toBeVisible();
  await expect(files).toContainText('There are none.');
  await expect(stores).toContainText('None have been flushed.');
});
