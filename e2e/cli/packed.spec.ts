import { exec } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { COMMANDS, SAVED_FILES } from '../../docs/test-support/manual.js';
import { writeFiles } from '../../tooling/test-support/temp-folder.js';
import { startStaticServer } from '../support/static-server.js';
import { expect, expectStarterToCount, ROOT, test } from './run-cli.js';

// The inner Playwright must not take itself for a worker of this one. Vite sets NODE_ENV to production
// in the global setup, which would make npm skip dev dependencies.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(TEST_|PW_|NODE_ENV|npm_(?!config))/.test(name)),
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
  for (const name of ['README.md', ...manifest.files].filter((entry) => !entry.startsWith('!')))
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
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
  test.setTimeout(420_000);
  const { tarball, playwright } = await pack(folderWith());
  const cwd = folderWith({ 'package.json': '{ "private": true }' });
  await run(
    cwd,
    `npm install --prefer-offline --no-audit --no-fund --save-dev "${tarball}" @playwright/test@${playwright}`,
  );
  const bin = join(cwd, 'node_modules/.bin/same-layer');

  await test.step('init, then serve', async () => {
    await run(cwd, 'npx same-layer init');
    const server = await serve([], { cwd, bin });
    await page.goto(`${server.url}app/`);
    await expectStarterToCount(page);
    expect((await page.request.get(`${server.url}@same-layer/manual/docs/guides/tutorial.md`)).ok()).toBe(
      true,
    );
    expect(existsSync(join(cwd, 'node_modules/same-layer/docs/docs.test.ts'))).toBe(false);
    await server.stop();
  });

  await test.step("the manual's examples, with the starter's own tests", async () => {
    writeFiles(cwd, SAVED_FILES);
    const specs = Object.keys(SAVED_FILES).filter((file) => file.endsWith('.spec.ts'));
    expect(await run(cwd, 'npm test')).toMatch(
      new RegExp(`3 passed, 0 failed[^]* ${specs.length + 1} passed`),
    );
  });

  let devServer;
  await test.step("the Vite plug-in, in the user's own dev server and build", async () => {
    writeFiles(cwd, OWN_VITE_APP);
    const { createServer } = await import(join(cwd, 'dev.mjs'));
    const vite = await createServer({ root: cwd, logLevel: 'error', server: { host: '127.0.0.1', port: 0 } });
    afterwards(() => vite.close());
    devServer = (await vite.listen()).resolvedUrls.local[0];
    await page.goto(devServer);
    await expectStarterToCount(page);

    await run(cwd, 'npx vite build --outDir vite-site');
    const built = await startStaticServer(join(cwd, 'vite-site'));
    afterwards(() => built.close());
    await page.goto(`${built.origin}/index.html`);
    await expectStarterToCount(page);
  });

  // The steps above have run these two.
  const remaining = COMMANDS.filter((command) => /^npx same-layer (?!(init|test)$)/.test(command));
  for (const command of remaining)
    await test.step(command, async () => {
      const [name, ...args] = command.replace('http://localhost:5173', devServer).split(' ').slice(2);
      if (name !== 'serve') return run(cwd, `"${process.execPath}" "${bin}" ${name} ${args.join(' ')}`);
      // `true` stands for the browser that --open starts.
      const server = await serve(args, { cwd, bin, env: { BROWSER: 'true', NODE_NO_WARNINGS: '1' } });
      expect((await fetch(`${server.url}@same-layer/app.js`)).status).toBe(200);
      expect(server.output()).toMatch(/^Host page:[^]*Ctrl\+C stops\.\n$/);
      return server.stop();
    });

  await test.step('a project in a new folder gets the package from the same file', () => {
    const { devDependencies } = JSON.parse(readFileSync(join(cwd, 'my-app/package.json'), 'utf8'));
    expect(join(cwd, 'my-app', devDependencies['same-layer'].replace('file:', ''))).toBe(tarball);
  });
});
