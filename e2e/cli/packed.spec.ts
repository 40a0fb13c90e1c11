import { exec } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { writeFiles } from '../../tooling/test-support/temp-folder.js';
import { startStaticServer } from '../support/static-server.js';
import { expect, expectStarterToCount, ROOT, test } from './run-cli.js';

// The inner Playwright must not take itself for a worker of this one.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(TEST_|PW_|npm_(?!config))/.test(name)),
);
const run = async (cwd: string, command: string) =>
  (
    await promisify(exec)(command, { cwd, env }).catch(({ stdout, stderr }) =>
      Promise.reject(new Error(`${command}\n${stdout}${stderr}`)),
    )
  ).stdout;

/** Packs a copy, because packing the checkout would rebuild dist/ under the other tests. */
async function pack(folder: string) {
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const name of manifest.files) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  writeFiles(folder, { 'package.json': JSON.stringify({ ...manifest, scripts: {} }) });
  const [{ filename }] = JSON.parse(await run(folder, 'npm pack --json'));
  return { tarball: join(folder, filename), playwright: manifest.devDependencies['@playwright/test'] };
}

const OWN_VITE_APP = {
  'index.html':
    '<!doctype html><div id="app" style="height: 400px"></div><script type="module" src="/main.js"></script>',
  'main.js': `import { mount } from 'same-layer';\nimport Index from './entry/src/main/ets/pages/Index.ets';\nmount(document.getElementById('app'), Index);`,
  'vite.config.mjs': `import { sameLayer } from 'same-layer/vite';\nexport default { plugins: [sameLayer()] };`,
  'dev.mjs': `export { createServer } from 'vite';`,
};

test('the packed package works outside the checkout', async ({ page, serve, folderWith, afterwards }) => {
  test.setTimeout(300_000);
  const { tarball, playwright } = await pack(folderWith());
  const cwd = folderWith({ 'package.json': '{ "private": true }' });
  await run(
    cwd,
    `npm install --prefer-offline --no-audit --no-fund "${tarball}" @playwright/test@${playwright}`,
  );

  await test.step('init, then serve', async () => {
    await run(cwd, 'npx same-layer init');
    const server = await serve([], { cwd, bin: join(cwd, 'node_modules/.bin/same-layer') });
    await page.goto(`${server.url}app/`);
    await expectStarterToCount(page);
  });

  await test.step("the starter's own tests", async () => {
    expect(await run(cwd, 'npm test')).toMatch(/3 passed, 0 failed[^]*1 passed/);
  });

  await test.step("the Vite plug-in, in the user's own dev server and build", async () => {
    writeFiles(cwd, OWN_VITE_APP);
    const { createServer } = await import(join(cwd, 'dev.mjs'));
    const vite = await createServer({ root: cwd, logLevel: 'error', server: { host: '127.0.0.1', port: 0 } });
    afterwards(() => vite.close());
    await page.goto((await vite.listen()).resolvedUrls.local[0]);
    await expectStarterToCount(page);

    await run(cwd, 'npx vite build');
    const built = await startStaticServer(join(cwd, 'dist'));
    afterwards(() => built.close());
    await page.goto(`${built.origin}/index.html`);
    await expectStarterToCount(page);
  });
});
