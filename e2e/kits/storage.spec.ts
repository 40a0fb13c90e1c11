import { readFileSync } from 'node:fs';
import { diagnosticCodes, expect, reloadAfter, test } from './kit-project.js';

const kits = { CoreFileKit: 'fileIo', ArkData: 'preferences' };
const head = `globalThis.save = (name, data) => {
  const file = fileIo.openSync(getContext().filesDir + '/' + name, fileIo.OpenMode.READ_WRITE | fileIo.OpenMode.CREATE);
  fileIo.writeSync(file.fd, data);
  fileIo.closeSync(file);
};`;

test('a synchronous write survives a reload in the same task, whatever its size', async ({
  openKits,
  page,
  app,
}) => {
  await openKits({ kits, head }, { files: { 'kept.txt': 'kept' } });
  for (const size of [10, 2_000_000, 20_000_000]) {
    await reloadAfter(page, (length) => save(`${length}.bin`, new Uint8Array(length).fill(7).buffer), size);
    const last = await page.evaluate((length) => {
      const [file, byte] = [fileIo.openSync(`${context.filesDir}/${length}.bin`), new ArrayBuffer(1)];
      fileIo.readSync(file.fd, byte, { offset: length - 1 });
      return [fileIo.statSync(file.fd).size, new Uint8Array(byte)[0]];
    }, size);
    expect(last).toEqual([size, 7]);
  }
  await reloadAfter(page, () => addEventListener('pagehide', () => save('parting.txt', 'bye')));
  expect(String(await app.file('parting.txt'))).toBe('bye');
  expect(String(await app.file('kept.txt'))).toBe('kept');
  expect(await diagnosticCodes(app)).toEqual([]);
});

test('a sandbox of version 1 opens, with the journal that it left; another bundle’s is apart', async ({
  openKits,
  page,
  app,
}) => {
  await openKits({
    kits,
    head: `PersistentStorage.persistProp('seen', 0); globalThis.seen = AppStorage.get('seen');`,
  });
  const sample = JSON.parse(
    readFileSync(new URL('fixtures/sandbox-version-1.json', import.meta.url), 'utf8'),
  );
  const plant = (bundleName) =>
    page.evaluate(
      async ([name, { records, blocks, journal }]) => {
        const request = indexedDB.open(name);
        request.onupgradeneeded = () => request.result.createObjectStore('records');
        await new Promise((resolve) => (request.onsuccess = resolve));
        const store = request.result.transaction('records', 'readwrite').objectStore('records');
        for (const [key, value] of Object.entries(records)) store.put(value, key);
        for (const [key, { text, times = 1 }] of Object.entries(blocks))
          store.put(new TextEncoder().encode(text.repeat(times)), key);
        await new Promise((resolve) => (store.transaction.oncomplete = resolve));
        localStorage.setItem(name, journal);
      },
      [`same-layer:sandbox:${bundleName}`, sample],
    );
  await plant('org.example.other');
  await reloadAfter(page);
  expect(await app.file('notes/today.txt')).toBeUndefined();

  await plant('org.example.kits');
  for (let start = 0; start < 2; start++) {
    await reloadAfter(page);
    expect(await page.evaluate(() => fileIo.listFileSync(context.filesDir, { recursion: true }))).toEqual([
      '/last.txt',
      '/long.txt',
      '/notes/today.txt',
      '/persistent_storage',
    ]);
  }
  expect(String(await app.file('notes/today.txt'))).toBe('梨 pear');
  expect(String(await app.file('long.txt'))).toBe(`${'ab'.repeat(16384)}end`);
  expect(String(await app.file('last.txt'))).toBe('late');
  expect(await app.preferences('settings')).toEqual({
    theme: 'dark',
    key: Uint8Array.of(1, 2, 3),
    big: 9007199254740993n,
    nan: NaN,
  });
  expect(await page.evaluate(() => seen.get('a').getTime())).toBe(5);
  expect(await diagnosticCodes(app)).toEqual([]);
});

test('a full storage gives the device’s error, and keeps what was there', async ({ openKits, page, app }) => {
  await openKits({ kits, head }, { files: { 'kept.txt': 'kept' } });
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('no room', 'QuotaExceededError');
    };
  });
  const codes = await page.evaluate(async () => {
    const { fd } = fileIo.openSync(`${context.filesDir}/big.bin`, 0o102);
    const codeOf = (work) =>
      (async () => work())().then(
        () => 'no error',
        (error) => error.code,
      );
    const store = preferences.getPreferencesSync(context, { name: 'settings' });
    store.putSync('a', 1);
    return [
      await codeOf(() => fileIo.write(fd, 'text')),
      await codeOf(() => save('more.txt', 'x')),
      await codeOf(() => store.flush()),
    ];
  });
  expect(codes).toEqual([13900025, 13900025, 15500000]);
  expect(await diagnosticCodes(app)).toEqual(['storage-full']);
  await reloadAfter(page);
  expect(String(await app.file('kept.txt'))).toBe('kept');
});

test('with a blocked storage the app starts, and its writes fail', async ({ openKits, page, app }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('denied', 'SecurityError');
    };
  });
  await openKits({ kits, head });
  expect(await page.evaluate(() => (async () => save('a.txt', 'x'))().catch((error) => error.code))).toBe(
    13900005,
  );
  expect(await diagnosticCodes(app)).toEqual(['storage-blocked']);
});

test('a database and persisted state outlast a reload', async ({ openKits, page, app }) => {
  await openKits({
    kits: { ArkData: 'relationalStore', ArkUI: 'PersistenceV2, Type' },
    head: `
      PersistentStorage.persistProp('visits', 0);
      @ObservedV2 class Stop { @Trace name: string = ''; shout() { return this.name.toUpperCase(); } }
      @ObservedV2 class Trip { @Type(Stop) @Trace stops: Stop[] = []; }
      Object.assign(globalThis, { Stop, trip: PersistenceV2.connect(Trip, () => new Trip()) });
      globalThis.openStore = () => relationalStore.getRdbStore(getContext(), { name: 'trips.db', securityLevel: 1 });`,
    members: `@StorageLink('visits') visits: number = -1;`,
    ui: 'Text(`visits ${this.visits}`)',
  });
  await page.evaluate(async () => {
    globalThis.store = await openStore();
    await store.executeSql('CREATE TABLE trip (id INTEGER PRIMARY KEY, name TEXT)');
  });
  await reloadAfter(page, () => {
    store.insertSync('trip', { name: '黄山' });
    index.visits = 3;
    trip.stops.push(Object.assign(new Stop(), { name: 'hut' }));
  });
  await expect(page.getByText('visits 3')).toBeVisible();
  expect(await page.evaluate(() => trip.stops.map((stop) => stop.shout()))).toEqual(['HUT']);
  const rows = await page.evaluate(async () =>
    (await (await openStore()).querySql('SELECT * FROM trip')).getRows(9),
  );
  expect(rows).toEqual([{ id: 1, name: '黄山' }]);
  expect(await diagnosticCodes(app)).toEqual([]);
});

test('a Worker runs on its own thread, and shares the files', async ({ openKits, page, app }) => {
  const worker = `
    import { util, worker } from '@kit.ArkTS';
    import { fileIo } from '@kit.CoreFileKit';
    const port = worker.workerPort;
    port.onmessage = ({ data }) => {
      if (data === 'throw') throw new Error('asked to');
      const text = fileIo.readTextSync(data.filesDir + '/in.txt');
      fileIo.renameSync(data.filesDir + '/in.txt', data.filesDir + '/out.txt');
      port.postMessage(util.format('%s by %s, %s', text, port.name, typeof document));
    };`;
  await openKits(
    {
      kits: { ArkTS: 'worker', CoreFileKit: 'fileIo' },
      main: { 'ets/workers/Mover.ets': worker },
      workers: ['./src/main/ets/workers/Mover.ets'],
    },
    { files: { 'in.txt': 'moved' } },
  );
  const heard = await page.evaluate(async () => {
    const mover = new worker.ThreadWorker('entry/ets/workers/Mover.ets', { name: 'mover' });
    const next = (handler) => new Promise((resolve) => (mover[handler] = resolve));
    mover.postMessage(context);
    const { data } = await next('onmessage');
    const files = fileIo.listFileSync(context.filesDir);
    mover.postMessage('throw');
    const [{ message }, exitCode] = await Promise.all([next('onerror'), next('onexit')]);
    const refusals = [
      () => mover.postMessage(1),
      () => new worker.ThreadWorker('entry/ets/workers/Other.ets'),
    ];
    const codes = await Promise.all(refusals.map((work) => (async () => work())().catch(({ code }) => code)));
    return { data, files, message, exitCode, codes };
  });
  expect(heard).toEqual({
    data: 'moved by mover, undefined',
    files: ['out.txt'],
    message: 'asked to',
    exitCode: 1,
    codes: [10200004, 10200007],
  });
  expect(String(await app.file('out.txt'))).toBe('moved');
});
