import { expect, it } from 'vitest';
import { serveFolder } from '../test-support/serve-folder.js';

const PROJECT = {
  'ets/pages/Index.ets': "// <b>\r\n@Entry @Component struct Index { build() { Text('a') } }",
  'ets/Unused.ets': 'export const secret = 1;',
  'module.json5': '{ module: {} }',
};

it('shows the pages of the manual as HTML, and no other file of the package', async () => {
  const { get } = await serveFolder(PROJECT);
  expect((await get('/@same-layer/manual/')).text).toContain('<h1 id="same-layer">');
  expect((await get('/@same-layer/manual/README.zh-CN.md')).text).toContain('<html lang="zh-CN">');
  const entries = await get('/@same-layer/manual/docs/reference/diagnostics.md');
  expect(entries.text).toContain('id="root-size-mismatch"');
  expect((await get('/@same-layer/manual/docs/inspector.png')).headers['content-type']).toBe('image/png');
  for (const name of [
    'package.json',
    'docs/docs.test.ts',
    'docs/../package.json',
    'node_modules/vite/README.md',
  ])
    expect((await get(`/@same-layer/manual/${name}`)).status, name).toBe(404);
});

it("shows a source file as text, if it is part of the app's code", async () => {
  const { get } = await serveFolder(PROJECT);
  const { text } = await get('/@same-layer/source?file=ets/pages/Index.ets');
  expect(text).toContain('<li id="L1">// &#60;b&#62;</li><li id="L2">@Entry');
  for (const name of ['ets/Unused.ets', 'module.json5', '../other.ets', ''])
    expect((await get(`/@same-layer/source?file=${name}`)).status, name).toBe(404);
});
