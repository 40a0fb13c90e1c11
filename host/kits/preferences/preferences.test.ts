import { expect, test } from 'vitest';
import { foldersOf } from '../../app/contexts/context.js';
import { codeOf, context, emptySandbox } from '../test-support/open-sandbox.js';
import * as preferences from './index.js';

const open = (from = context) => preferences.getPreferencesSync(from, { name: 'settings' });

test('only what was flushed outlasts a restart, with its type', async () => {
  const app = await emptySandbox();
  const values = {
    text: '梨',
    list: [1, 2],
    bytes: Uint8Array.of(0, 255),
    big: 2n ** 70n,
    far: -Infinity,
    object: { a: true },
    ['__proto__']: 1,
  };
  for (const [key, value] of Object.entries(values)) await open().put(key, value);
  await open().flush();
  open().putSync('unflushed', 1);
  await app.restart();
  expect(Object.entries(open().getAllSync())).toEqual(Object.entries(values));
  expect(open(foldersOf(undefined)).hasSync('text')).toBe(false);
  await preferences.deletePreferences(context, 'settings');
  expect(await open().get('text', 'gone')).toBe('gone');
});

test('observers hear of changes at the flush', async () => {
  await emptySandbox();
  const heard = [];
  open().on('change', (key) => heard.push(key));
  open().on('dataChange', ['b'], (data) => heard.push(data));
  await open().put('a', 1);
  await open().put('b', 2);
  expect(heard).toEqual([]);
  await open().flush();
  expect(heard.splice(0)).toEqual(['a', 'b', { b: 2 }]);
  open().off('dataChange', []);
  open().putSync('a', 1);
  open().deleteSync('b');
  await open().flush();
  expect(heard).toEqual(['b']);
});

test('bad arguments are refused, and a damaged file is named and kept', async () => {
  const app = await emptySandbox();
  const attempts = [
    () => open().putSync('梨'.repeat(342), 1),
    () => open().put('a', undefined),
    () => open({}),
    () => preferences.getPreferences(context, '../x'),
  ];
  for (const attempt of attempts) expect(await codeOf(attempt)).toBe(401);
  app.sandbox.write(`${context.preferencesDir}/broken`, '{"preferences":1,');
  await expect(preferences.getPreferences(context, 'broken')).rejects.toMatchObject({
    code: 15500000,
    message: expect.stringContaining('broken is damaged'),
  });
});
