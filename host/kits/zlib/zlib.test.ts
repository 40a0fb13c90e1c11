import { deflateSync, inflateSync } from 'node:zlib';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { beforeEach, expect, test, vi } from 'vitest';
import { listFileSync, readTextSync } from '../file-io/index.js';
import { codeOf, context, emptySandbox, FILES } from '../test-support/open-sandbox.js';
import * as zlib from './index.js';

const ZIP = `${context.cacheDir}/in.zip`;
let app;
beforeEach(async () => void (app = await emptySandbox()));

const zipOf = (files) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)]))),
  );
const list = () => listFileSync(FILES, { recursion: true });
function unpack(bytes) {
  app.sandbox.write(ZIP, bytes);
  return zlib.decompressFile(ZIP, FILES);
}
/** Changes a field of the last entry's header. */
function patched(zip, offset, value) {
  zip.writeUInt32LE(value, zip.lastIndexOf('PK\x01\x02') + offset);
  return zip;
}

test('an archive unpacks over what is there, and packs again', async () => {
  app.sandbox.write(`${FILES}/index.html`, 'an older and longer page');
  await unpack(zipOf({ 'index.html': 'page', '图/a.txt': 'a'.repeat(100_000), 'empty/': '', nothing: '' }));
  await app.restart();
  expect([list(), readTextSync(`${FILES}/index.html`)]).toEqual([
    ['/index.html', '/nothing', '/图/a.txt'],
    'page',
  ]);
  expect(await zlib.getOriginalSize(ZIP)).toBe(100_004);
  await zlib.compressFile(FILES, ZIP, {});
  expect(Object.keys(unzipSync(app.sandbox.read(ZIP))).sort()).toEqual([
    'empty/',
    'index.html',
    'nothing',
    '图/',
    '图/a.txt',
  ]);
});

test.each([
  ['a name that climbs', zipOf({ ok: '', '../preferences/x': 'x' }), 900003, 'leads out'],
  ['one that climbs by backslashes', zipOf({ ok: '', 'a\\..\\..\\x': 'x' }), 900003, 'leads out'],
  ['an absolute name', zipOf({ ok: '', '/data/storage/el2/base/x': 'x' }), 900003, 'leads out'],
  ['a wrong checksum', patched(zipOf({ ok: '', b: 'text' }), 16, 1), 900003, 'checksum of b'],
  [
    'more than it states',
    patched(zipOf({ ok: '', b: '0'.repeat(3_000_000) }), 24, 10),
    900003,
    'does not have the size',
  ],
  ['more than the limit', patched(zipOf({ ok: '', b: '0' }), 24, 2 ** 30), 900002, 'at most 256 MiB'],
  ['an encrypted entry', patched(zipOf({ ok: '', b: '0' }), 8, 0x80001), 900003, 'encrypted'],
  ['a cut end', zipOf({ ok: 'text' }).subarray(0, 60), 900003, 'cut short'],
  ['no bytes', new Uint8Array(), 900003, 'not a zip'],
])('an archive with %s is refused, and writes nothing', async (_, bytes, code, cause) => {
  await expect(unpack(bytes)).rejects.toMatchObject({ code, message: expect.stringContaining(cause) });
  expect(list()).toEqual([]);
});

test('names from Windows are read, with a note', async () => {
  const note = vi.spyOn(console, 'error').mockImplementation(() => {});
  const gbk = zipOf({ 'XX\\a.txt': 'a' }).toString('latin1').replaceAll('XX', '\xc0\xe6');
  await unpack(Buffer.from(gbk, 'latin1'));
  expect(list()).toEqual(['/梨/a.txt']);
  expect(note).toHaveBeenCalledWith(expect.stringContaining('GBK'));
  note.mockRestore();
});

test('a missing source or destination has its own code', async () => {
  expect(await codeOf(() => zlib.decompressFile(ZIP, FILES))).toBe(900001);
  app.sandbox.write(ZIP, zipOf({ a: '' }));
  expect(await codeOf(() => zlib.decompressFile(ZIP, `${FILES}/none`))).toBe(900002);
});

test('buffers and checksums agree with zlib', async () => {
  const [zip, text, room] = [zlib.createZipSync(), strToU8('123456789').buffer, new ArrayBuffer(40)];
  const { destLen } = await zip.compress(room, text);
  expect(String(inflateSync(room.slice(0, destLen)))).toBe('123456789');
  const packed = new Uint8Array(deflateSync('pear')).buffer;
  expect(Buffer.from(room, 0, (await zip.uncompress(room, packed)).destLen).toString()).toBe('pear');
  expect(await codeOf(() => zip.uncompress(new ArrayBuffer(2), packed))).toBe(17800007);
  const sums = zlib.createChecksumSync();
  expect([await sums.crc32(0, text), await sums.adler32(1, text)]).toEqual([0xcbf43926, 0x091e01de]);
});
