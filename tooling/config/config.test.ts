import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { tempFolder } from '../test-support/temp-folder.js';
import { withConfig } from './read-config.js';
import { CONFIG_FILE, CONFIG_SCHEMA } from './schema.js';

const projectWith = (config: string) =>
  tempFolder(
    { [CONFIG_FILE]: config, 'AppScope/app.json5': '{}', 'entry/src/main/ets/pages/Index.ets': '' },
    onTestFinished,
  );

it('the published schema is current', async () => {
  await expect(`${JSON.stringify(CONFIG_SCHEMA, null, 2)}\n`).toMatchFileSnapshot('../../config.schema.json');
});

it("is found at the project's root, takes paths from there, and yields to flags", () => {
  const folder = projectWith(
    `\uFEFF{ "version": 1, "device": "tablet", "strict": true, "page": "pages/A",\r\n "alias": { "a": "s\\\\a.ts", "b": "b.ts" } }`,
  );
  const target = join(folder, 'entry');
  expect(withConfig({ target, device: undefined, strict: false, alias: { b: 'mine.ts' } })).toEqual({
    target,
    device: 'tablet',
    strict: false,
    page: 'pages/A',
    alias: { a: join(folder, 's/a.ts'), b: 'mine.ts' },
  });
  expect(withConfig({ target: join(folder, 'entry/src/main/ets/pages/Index.ets') }).page).toBeUndefined();
});

it.each([
  ['{ "devise": "phone" }', 'There is no setting "devise"'],
  ['{ "port": "80" }', '"port" must be a whole number, not "80"'],
  ['{ "port": 70000 }', '"port" must be from 0 to 65535'],
  ['{ "alias": { "a": 1 } }', '"alias.a" must be a text'],
  ['{ "version": 2 }', '"version" must be 1'],
  ['{ "port": ', 'same-layer.config.json:1: This is not valid JSON'],
])('refuses %s', (config, message) => {
  expect(() => withConfig({ target: projectWith(config) })).toThrow(message);
});
