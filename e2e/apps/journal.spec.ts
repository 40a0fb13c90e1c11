import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { tempFolder } from '../../tooling/test-support/temp-folder.js';
import { expect, test } from '../../tooling/testing/index.js';

const PROJECT = join(import.meta.dirname, 'trailhead');
const cleanups = [];
test.afterAll(() => cleanups.forEach((cleanUp) => cleanUp()));

async function projectWithJournal() {
  const copy = tempFolder({}, (cleanUp) => cleanups.push(cleanUp));
  cpSync(PROJECT, copy, { recursive: true });
  const outDir = join(copy, 'entry/src/main/resources/rawfile/journal');
  await build({
    root: join(PROJECT, 'journal'),
    logLevel: 'error',
    configLoader: 'native',
    build: { outDir },
  });
  return copy;
}

test('a production build of a Vue app runs from a made-up origin, and from the sandbox', async ({
  app,
  page,
  embed,
}) => {
  await app.open(await projectWithJournal(), { device: 'phone', page: 'pages/Journal' });
  const showsAddress = (text) => expect(page.getByText(text, { exact: true })).toBeAttached();

  async function walkThrough(first, folder) {
    const journal = await app.webPage(new RegExp(`^${first}$`));
    await expect((await embed('ridge').components()).getByRole('button')).toBeVisible();
    await expect(journal.getByRole('link')).toHaveCSS('color', 'rgb(31, 122, 84)');
    await journal.getByRole('link').tap();
    await showsAddress(`${folder}/plan`);
    const card = await embed('plan').components();
    await card.getByRole('button', { name: 'More walkers' }).tap();
    await expect(card.getByText('Walkers: 3')).toBeVisible();
    await page.evaluate(() => window.sameLayerApp.back());
    await showsAddress(first);
    await expect(journal.getByRole('heading')).toHaveText('Your walks');
  }

  await walkThrough('https://journal.trailhead.invalid/', 'https://journal.trailhead.invalid');
  await page.getByRole('button', { name: 'Saved copy' }).tap();
  const folder = 'file:///data/storage/el2/base/haps/entry/files/journal';
  await walkThrough(`${folder}/index.html`, folder);
  expect(await app.events('diagnostic')).toEqual([]);
});
