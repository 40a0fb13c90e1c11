import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { tempFolder, writeFiles } from '../test-support/temp-folder.js';
import { compileFile } from './compile-file.js';

it('compiles again only when the file, or what it asked of the project, has changed', async () => {
  const folder = tempFolder({ 'a.ets': `export const a = $r('app.string.a')` }, onTestFinished);
  const context = {
    path: 'a.ets',
    pageName: 'a',
    runtimeImports: [],
    hasResource: () => true,
    hasRawfile: () => true,
  };
  const compile = (more = {}) => compileFile(join(folder, 'a.ets'), { ...context, ...more });
  const first = await compile();
  expect(await compile()).toBe(first);
  await expect(compile({ hasResource: () => false })).rejects.toThrow('There is no resource');
  expect((await compile({ resourceModule: 'shop' })).code).toContain('[shop].string.a');

  // An old file is known by its times and its size.
  const now = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
  onTestFinished(() => now.mockRestore());
  await compile();
  writeFiles(folder, { 'a.ets': `export const b = $r('app.string.b')` });
  expect((await compile()).code).toContain('app.string.b');
});
