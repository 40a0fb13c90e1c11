import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { tempFolder, writeFiles } from '../test-support/temp-folder.js';
import { FileWatcher } from './file-watcher.js';

it('goes on watching a folder that is deleted and made again', async () => {
  const folder = tempFolder({ 'dist/assets/a.js': '1' }, onTestFinished);
  const onChange = vi.fn();
  const watcher = new FileWatcher(onChange);
  onTestFinished(() => watcher.close());
  watcher.addFile(join(folder, 'dist/assets/a.js'));
  const isHeard = async (change) => {
    onChange.mockClear();
    change();
    await vi.waitFor(() => expect(onChange).toHaveBeenCalled(), { timeout: 5000 });
  };
  await isHeard(() => rmSync(join(folder, 'dist'), { recursive: true }));
  await isHeard(() => writeFiles(folder, { 'dist/assets/a.js': '2' }));
  await isHeard(() => writeFiles(folder, { 'dist/assets/a.js': '3' }));
});
