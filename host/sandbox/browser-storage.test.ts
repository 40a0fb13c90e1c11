import { afterEach, expect, test, vi } from 'vitest';
import { BrowserStorage } from './browser-storage.js';

afterEach(() => vi.unstubAllGlobals());

/** A storage over maps. While `database.answers` is false, a write is stored and never confirmed. */
function storageOver(database, items) {
  const records = {
    put: (value, key) => database.records.set(key, value),
    delete: (key) => database.records.delete(key),
    getAll: () => request([...database.records.values()]),
    getAllKeys: () => request([...database.records.keys()]),
    transaction: { commit: () => database.answers && setTimeout(() => records.transaction.oncomplete()) },
  };
  function request(result) {
    const made = { result };
    setTimeout(() => made.onsuccess());
    return made;
  }
  vi.stubGlobal('navigator', {});
  vi.stubGlobal('localStorage', {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  });
  return Object.assign(new BrowserStorage('org.example.test'), { store: async (_mode, use) => use(records) });
}

test('a journal is replayed, unless a later write has overtaken it', async () => {
  const [database, items] = [{ records: new Map([['gone', 1]]), answers: true }, new Map()];
  const start = async () => (await storageOver(database, items).read()).records;
  storageOver(database, items).journal(
    new Map([
      ['a', Uint8Array.of(1)],
      ['gone', undefined],
    ]),
  );
  const replayed = await start();
  expect([replayed.get('a'), replayed.has('gone'), database.records.has('a'), items.size]).toEqual([
    Uint8Array.of(1),
    false,
    true,
    0,
  ]);

  const leaving = storageOver(database, items);
  leaving.journal(new Map([['a', 'older']]));
  expect(leaving.journal(new Map([['big', new Uint8Array(3_000_001)]]))).toBe(false);
  database.answers = false;
  void leaving.write(new Map([['a', 'newer']]));
  expect(items.size).toBe(1);
  expect([(await start()).get('a'), items.size]).toEqual(['newer', 0]);
});
