import { expect, it } from 'vitest';
import { parseTrustList } from './url-trust-list.js';

const trusts = parseTrustList(
  '{"UrlPermissionList":[{"scheme":"https","host":"Shop.example","port":443,"path":"a/b"},{"host":"cdn.example"}]}',
);

it.each([
  ['https://shop.example/a/b', true],
  ['https://shop.example/a/b/c?d', true],
  ['https://shop.example/a/bc', false],
  ['http://shop.example/a/b', false],
  ['https://shop.example:8443/a/b', false],
  ['http://cdn.example:81/x', true],
  ['https://x.cdn.example/', false],
  ['resource://rawfile/a.html', true],
])('%s is trusted: %s', (url, expected) => expect(trusts(url)).toBe(expected));

it.each(['{', 'null', '{}', '{"UrlPermissionList":[{"path":"a"}]}'])('%s is error 401', (json) =>
  expect(() => parseTrustList(json)).toThrow(expect.objectContaining({ code: 401 })),
);
