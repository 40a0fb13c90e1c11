import { createHash } from 'node:crypto';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { MOST_BYTES } from '../../sandbox/limits.js';
import { hash } from '../file-hash.js';
import { FileUri, getUriFromPath } from '../file-uri.js';
import { codeOf, emptySandbox, FILES } from '../test-support/open-sandbox.js';
import * as fs from './index.js';

let app;
beforeEach(async () => void (app = await emptySandbox()));
const put = (files) =>
  Object.entries(files).forEach(([path, text]) => app.sandbox.write(`${FILES}/${path}`, text));
const list = (path = '') => fs.listFileSync(FILES + path, { recursion: true });

describe('fileIo', () => {
  test('no path leads out of the sandbox, and what the app was given stays as it is', async () => {
    app.sandbox.provide('/data/storage/el1/bundle/entry/resources/resfile/a.txt', () => Uint8Array.of(65));
    const given = '/data/storage/el1/bundle/entry/resources/resfile/a.txt';
    const attempts = [
      () => fs.openSync(`${FILES}/${'../'.repeat(12)}evil`, fs.OpenMode.CREATE),
      () => fs.mkdirSync('/etc/cron.d', true),
      () => fs.rmdirSync('/data/storage/el2/base'),
      () => fs.renameSync(FILES, '/data/files'),
      () => fs.openSync(given, fs.OpenMode.READ_WRITE),
      () => fs.unlinkSync(given),
    ];
    for (const attempt of attempts) expect(await codeOf(attempt), String(attempt)).toBe(13900012);
    expect(fs.readTextSync(given)).toBe('A');
  });

  test('a bad argument is thrown at once, and other failures go to the promise or callback', async () => {
    expect(() => fs.open(undefined)).toThrow(expect.objectContaining({ code: 13900020 }));
    await expect(fs.open(`${FILES}/none`)).rejects.toMatchObject({ code: 13900002 });
    const { fd } = await fs.open(`${FILES}/new`, fs.OpenMode.READ_WRITE | fs.OpenMode.CREATE);
    expect(await codeOf(() => fs.writeSync(fd, new Uint8Array(2)))).toBe(13900020);
    expect(await new Promise((resolve) => fs.write(fd, '梨', (...args) => resolve(args)))).toEqual([null, 3]);
  });

  test('a size past the limit is refused, and the file is kept', async () => {
    put({ a: 'kept' });
    const { fd } = fs.openSync(`${FILES}/a`, fs.OpenMode.READ_WRITE);
    expect(await codeOf(() => fs.writeSync(fd, 'x', { offset: 2 ** 40 }))).toBe(13900025);
    expect(() => fs.truncateSync(fd, MOST_BYTES + 1)).toThrow('at most 256 MiB');
    expect(await codeOf(() => fs.mkdirSync(`${FILES}/${'梨'.repeat(86)}`))).toBe(13900030);
    expect(fs.readTextSync(`${FILES}/a`)).toBe('kept');
  });

  test('listFile filters, and with recursion gives only files', () => {
    put({ 'a.png': '1234', 'b.txt': '', 'in/c.png': '1', '.hidden.png': '' });
    expect(fs.listFileSync(FILES, { filter: { suffix: ['.txt'] } })).toEqual(['b.txt', 'in']);
    expect(fs.listFileSync(FILES, { recursion: true, filter: { displayName: ['*.png'] } })).toEqual([
      '/a.png',
      '/in/c.png',
    ]);
    expect(fs.listFileSync(FILES, { recursion: true, filter: { fileSizeOver: 1 } })).toEqual(['/a.png']);
    expect(fs.listFileSync(FILES, { listNum: 1 })).toHaveLength(1);
  });

  test.each([
    [0, 13900032, ['/from/same', '/from/x', '/to/from/old', '/to/from/same'], 'old'],
    [1, 13900015, ['/from/same', '/to/from/old', '/to/from/same', '/to/from/x'], 'old'],
    [2, 'no error', ['/to/from/old', '/to/from/same', '/to/from/x'], 'new'],
    [3, 'no error', ['/to/from/same', '/to/from/x'], 'new'],
  ])('moveDir in mode %i', async (mode, code, files, same) => {
    put({ 'from/same': 'new', 'from/x': '', 'to/from/same': 'old', 'to/from/old': '' });
    expect(await codeOf(() => fs.moveDirSync(`${FILES}/from`, `${FILES}/to`, mode))).toBe(code);
    expect([list(), fs.readTextSync(`${FILES}/to/from/same`)]).toEqual([files, same]);
  });

  test('copyDir names its conflicts, and copies the rest', async () => {
    put({ 'from/same': 'new', 'from/in/x': '', 'to/from/same': 'old' });
    await expect(fs.copyDir(`${FILES}/from`, `${FILES}/to`)).rejects.toMatchObject({
      data: [{ srcFile: `${FILES}/from/same`, destFile: `${FILES}/to/from/same` }],
    });
    expect(list('/to')).toEqual(['/from/in/x', '/from/same']);
  });

  test('streams, random access, lines and locks', async () => {
    const stream = fs.createStreamSync(`${FILES}/s`, 'w+');
    await stream.write('one\r\ntwo');
    stream.writeSync('O', { offset: 0 });
    stream.writeSync('N');
    stream.closeSync();
    expect([...fs.readLinesSync(`${FILES}/s`)]).toEqual(['ONe\r\n', 'two']);
    const [random, buffer] = [fs.createRandomAccessFileSync(`${FILES}/s`), new ArrayBuffer(2)];
    random.setFilePointer(4);
    random.readSync(buffer, { offset: 1 });
    expect([Buffer.from(buffer).toString(), random.filePointer]).toEqual(['tw', 7]);

    const [first, second] = [fs.openSync(`${FILES}/s`), fs.openSync(`${FILES}/s`)];
    first.tryLock(true);
    expect(await codeOf(() => second.tryLock())).toBe(13900010);
    const waiting = second.lock(true);
    fs.closeSync(first);
    await waiting;
  });

  test('fileUri and hash', async () => {
    put({ '我 的.txt': 'pear' });
    const uri = getUriFromPath(`${FILES}/我 的.txt`);
    expect(uri).toBe(`file://org.example.test${FILES}/%E6%88%91%20%E7%9A%84.txt`);
    expect(new FileUri(uri)).toMatchObject({ name: '我 的.txt', path: `${FILES}/我 的.txt` });
    expect(await hash(fs.openSync(uri).path, 'sha256')).toBe(
      createHash('sha256').update('pear').digest('hex').toUpperCase(),
    );
  });
});

describe('what is stored', () => {
  test('a write that the storage refused goes with the next, and damages nothing meanwhile', async () => {
    put({ old: 'old' });
    await app.sandbox.saved();
    const before = new Map(app.storage.records);
    vi.spyOn(app.storage, 'write').mockRejectedValueOnce(new DOMException('', 'QuotaExceededError'));
    expect(await codeOf(() => fs.copyFile(`${FILES}/old`, `${FILES}/new`))).toBe(13900025);
    expect(app.storage.records).toEqual(before);
    expect(await codeOf(() => fs.mkdirSync(`${FILES}/more`))).toBe(13900025);
    await fs.unlink(`${FILES}/old`);
    await app.restart();
    expect(list()).toEqual(['/new']);
    expect(app.diagnostics.map(({ code }) => code)).toEqual(['storage-full']);
  });

  test('a synchronous write fails where the browser says that it has no room', async () => {
    vi.spyOn(app.storage, 'read').mockResolvedValue({ records: new Map(), room: 10 });
    await app.restart();
    put({ a: '123456' });
    expect(await codeOf(() => put({ b: '123456' }))).toBe(13900025);
    expect(list()).toEqual(['/a']);
  });

  test('a damaged file is named, and the others open', async () => {
    put({ good: 'good', bad: 'bad' });
    await app.sandbox.saved();
    app.storage.records.delete(`block:${fs.statSync(`${FILES}/bad`).ino}:0`);
    await app.restart();
    expect(list()).toEqual(['/good']);
    expect(app.diagnostics).toMatchObject([
      { code: 'storage-damaged', message: expect.stringContaining('/bad') },
    ]);
  });

  test('a later format is left alone', async () => {
    app.storage.records.set('version', 2);
    await app.restart();
    expect(await codeOf(() => put({ a: '' }))).toBe(13900005);
    expect([...app.storage.records]).toEqual([['version', 2]]);
    expect(app.diagnostics).toMatchObject([{ code: 'storage-too-new' }]);
  });
});
