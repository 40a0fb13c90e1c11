import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { tempFolder } from '../test-support/temp-folder.js';
import { runWithCodeCache } from './code-cache.js';

function setUp(cache) {
  const folder = tempFolder({ 'a.cjs': 'exports.answer = 1;' }, onTestFinished);
  vi.stubEnv('XDG_CACHE_HOME', join(folder, cache));
  onTestFinished(() => vi.unstubAllEnvs());
  return { file: join(folder, 'a.cjs'), stored: join(folder, cache, 'same-layer/byte-code') };
}

it('uses saved byte code only while both it and the source are unchanged', () => {
  const { file, stored } = setUp('cache');
  runWithCodeCache(file).save();
  expect(runWithCodeCache(file)).toMatchObject({ wasCached: true, exports: { answer: 1 } });

  writeFileSync(file, 'exports.answer = 2;');
  const changed = runWithCodeCache(file);
  expect(changed).toMatchObject({ wasCached: false, exports: { answer: 2 } });
  changed.save();
  expect(runWithCodeCache(file).wasCached).toBe(true);

  const cacheFile = join(stored, readdirSync(stored)[0]);
  const bytes = readFileSync(cacheFile);
  bytes[bytes.length - 20] ^= 0xff;
  writeFileSync(cacheFile, bytes);
  expect(runWithCodeCache(file)).toMatchObject({ wasCached: false, exports: { answer: 2 } });
});

it('runs where the cache cannot be written', () => {
  const { file } = setUp('a.cjs');
  runWithCodeCache(file).save();
  expect(runWithCodeCache(file)).toMatchObject({ wasCached: false, exports: { answer: 1 } });
});
