import { expect, it } from 'vitest';
import { cacheControlOf, loadRuntime } from './runtime-bundle.js';
import { filesNeededBy } from './runtime-chunks.js';

it('starts an app from a few files, of which a browser keeps only those with a hash', async () => {
  const runtime = await loadRuntime();
  const entries = ['launch.js', 'arkts.js', 'library.js'];
  const needed = filesNeededBy(entries, runtime);
  expect(needed.length).toBeGreaterThan(entries.length);
  expect(needed.length).toBeLessThan(20);
  expect(needed.filter((name) => cacheControlOf(name) === 'no-cache')).toEqual(entries);
  expect(cacheControlOf('app.js')).toBe('no-cache');

  // In a circle of chunks, a class could run before its base.
  const isInCircle = (name) =>
    needed.some((other) => other !== name && needs(name, other) && needs(other, name));
  const closures = new Map(needed.map((name) => [name, filesNeededBy([name], runtime)]));
  const needs = (name, other) => closures.get(name).includes(other);
  expect(needed.filter(isInCircle)).toEqual([]);
}, 60_000);
