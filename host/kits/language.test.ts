import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import * as buffer from './buffer.js';
import { createMd, createRandom } from './crypto-framework.js';
import * as i18n from './localization/i18n.js';
import * as intl from './localization/intl.js';
import { codeOf } from './test-support/open-sandbox.js';
import { URI } from './uri.js';
import { URL } from './url.js';
import * as util from './util/index.js';

test.each([
  ['utf-8', [0x61, 0xe6, 0xa2, 0xa8]],
  ['gbk', [0x61, 0xc0, 0xe6]],
  ['utf-16be', [0, 0x61, 0x68, 0xa8]],
])('text goes to %s and back', (encoding, bytes) => {
  expect([...new util.TextEncoder(encoding).encodeInto('a梨')]).toEqual(bytes);
  expect(util.TextDecoder.create(encoding).decodeToString(Uint8Array.from(bytes))).toBe('a梨');
});

test('ignoreBOM drops the mark, as on a device', () => {
  const marked = Uint8Array.of(0xef, 0xbb, 0xbf, 0x61);
  expect(
    [true, false].map((ignoreBOM) => util.TextDecoder.create('utf-8', { ignoreBOM }).decodeToString(marked)),
  ).toEqual(['a', '\ufeffa']);
});

test('Base64 in its four types', async () => {
  const [helper, bytes] = [new util.Base64Helper(), Uint8Array.from({ length: 100 }, (_, at) => 255 - at)];
  expect(helper.encodeToStringSync(bytes, util.Type.BASIC_URL_SAFE)).toBe(
    Buffer.from(bytes).toString('base64url'),
  );
  for (const type of [0, 1, 2, 3])
    expect(await helper.decode(helper.encodeSync(bytes, type), type)).toEqual(bytes);
  expect(await codeOf(() => helper.decodeSync('not base64!'))).toBe(401);
});

test('an LRUCache lets go of what was used longest ago', () => {
  const removed = [];
  const cache = Object.assign(new util.LRUCache(2), { afterRemoval: (...args) => removed.push(args) });
  cache.put('a', 1);
  cache.put('b', 2);
  cache.get('a');
  cache.put('c', 3);
  expect([cache.keys(), cache.get('b'), removed]).toEqual([['a', 'c'], undefined, [[true, 'b', 2, null]]]);
  expect(cache.toString()).toBe('LRUCache[ maxSize = 2, hits = 1, misses = 1, hitRate = 50% ]');
});

test('format, UUIDs, types and Aspect', async () => {
  expect(util.format('%s is %d%% %i %j %s', 'it', '5', 2.9, { a: 1 })).toBe('it is 5% 2 {"a":1} %s');
  const uuid = util.generateRandomUUID();
  expect(uuid).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
  expect([util.parseUUID(uuid).length, await codeOf(() => util.parseUUID('x'))]).toEqual([16, 10200002]);
  const types = new util.types();
  expect([
    types.isMapIterator(new Map().keys()),
    types.isNumberObject(1),
    types.isTypedArray(new Int8Array()),
  ]).toEqual([true, false, true]);
  class Counter {
    add(step) {
      return step + 1;
    }
  }
  util.Aspect.addAfter(Counter, 'add', false, (_instance, result, step) => result * step);
  expect(new Counter().add(3)).toBe(12);
});

test('url and uri', async () => {
  const url = URL.parseURL('../b?x=1', 'https://example.org/a/c/');
  url.params.append('y', '梨');
  expect([url.href, await codeOf(() => URL.parseURL('no scheme'))]).toEqual([
    'https://example.org/a/b?x=1&y=%E6%A2%A8',
    10200002,
  ]);
  const uri = new URI('app://me@host:81/a/../%E6%A2%A8?q=1&q=2#top');
  expect([
    uri.userInfo,
    uri.host,
    uri.port,
    uri.normalize().path,
    uri.getQueryValues('q'),
    uri.fragment,
  ]).toEqual(['me', 'host', '81', '/梨', ['1', '2'], 'top']);
  expect([
    new URI('tel:110').ssp,
    new URI('tel:110').path,
    new URI('/a').addSegment('b c').toString(),
  ]).toEqual(['110', null, '/a/b%20c']);
});

test('a buffer owns exactly its bytes, and has the device’s errors', async () => {
  const bytes = buffer.from('梨?>');
  expect([bytes.buffer.byteLength, bytes.toString('base64url')]).toEqual([
    5,
    Buffer.from('梨?>').toString('base64url'),
  ]);
  expect(buffer.concat([bytes, buffer.alloc(1, 33)]).toString()).toBe('梨?>!');
  expect([await codeOf(() => bytes.readUInt32BE(3)), await codeOf(() => buffer.from(undefined))]).toEqual([
    10200001, 401,
  ]);
});

test.each(['MD5', 'SHA1', 'SHA224', 'SHA256', 'SHA384', 'SHA512'])('%s agrees with Node', async (name) => {
  const [md, { data }] = [createMd(name), createRandom().generateRandomSync(70_000)];
  await md.update({ data: data.subarray(0, 9) });
  md.updateSync({ data: data.subarray(9) });
  expect(Buffer.from((await md.digest()).data)).toEqual(createHash(name).update(data).digest());
  expect(data.subarray(65_536).some(Boolean)).toBe(true);
});

test('i18n and intl', async () => {
  expect([
    i18n.isRTL('ar'),
    i18n.System.getDisplayCountry('zh-CN', 'en'),
    await codeOf(() => i18n.isRTL('!')),
  ]).toEqual([true, 'China', 890001]);
  const zone = i18n.getTimeZone('America/New_York');
  expect([zone.getRawOffset(), zone.getOffset(Date.UTC(2025, 6))].map((ms) => ms / 3_600_000)).toEqual([
    -5, -4,
  ]);
  expect(new intl.NumberFormat(['!', 'de_DE']).format(1234.5)).toBe('1.234,5');
});
