import { join } from 'node:path';
import { createServer } from 'vite';
import { expect, it, onTestFinished, vi } from 'vitest';
import { tempFolder, writeFiles } from '../test-support/temp-folder.js';
import { sameLayer } from './index.js';

it("keeps to Vite's list of allowed files, and watches what it compiles outside the root", async () => {
  const folder = tempFolder(
    {
      'site/main.js': `import '../common/ets/a.ets'`,
      'common/ets/a.ets': `import { b } from './b'\nconsole.log(b)`,
      'common/ets/b.ets': `export const b: string = 'first'`,
      'private/secret.ets': `export const secret: string = 'hidden'`,
    },
    onTestFinished,
  );
  const root = join(folder, 'site');
  const vite = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [sameLayer().filter(({ name }) => name === 'same-layer:arkts')],
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0, preTransformRequests: false, fs: { allow: [root] } },
  });
  onTestFinished(() => vite.close());
  const [url] = (await vite.listen()).resolvedUrls.local;
  const get = async (path) => (await fetch(url + path)).text();
  const getSource = (path) => get(`@fs${join(folder, path)}?import`);

  expect(await getSource('private/secret.ets')).not.toContain('hidden');
  await get('main.js');
  await getSource('common/ets/a.ets');
  expect(await getSource('common/ets/b.ets')).toContain('first');
  await vi.waitFor(
    () => expect(vite.watcher.getWatched()[join(folder, 'common/ets')]).toContain('b.ets'),
    10_000,
  );
  writeFiles(folder, { 'common/ets/b.ets': `export const b: string = 'second'` });
  await vi.waitFor(async () => expect(await getSource('common/ets/b.ets')).toContain('second'), 10_000);
});
