import { expect, it } from 'vitest';
import { serveFolder } from './test-support/serve-folder.js';

it('hands out together only the files that it would hand out alone, and tells their spelling', async () => {
  const files = {
    'site/a.html': 'one',
    'site/b c.js': 'two',
    'site/.env': 'secret',
    'outside.txt': 'secret',
  };
  const { get } = await serveFolder(files, { target: 'site' });
  const paths = ['/a.html', '/../outside.txt', '/.env', '/gone.js', '/B%20c.js'];
  const { text } = await get(
    `/@same-layer/file-batch?${new URLSearchParams(paths.map((path) => ['path', path])).toString()}`,
  );
  expect(text).toBe('[{"size":3},null,null,null,{"size":3,"spelling":"b%20c.js"}]\nonetwo');
});
