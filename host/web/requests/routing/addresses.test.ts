import { expect, it } from 'vitest';
import { AddressMap } from './address-map.js';
import { rewriteHtml } from './rewrite-addresses.js';

const [HOST, SCOPE] = ['http://localhost:1', 'http://localhost:1/own/pages/'];
const mapOf = (url, allowsMixedContent = false) =>
  new AddressMap({ url, hostOrigin: HOST, scope: SCOPE, allowsMixedContent });

it.each([
  ['https://shop.test/a', 'https://shop.test/b?c#d', `${HOST}/b?c#d`],
  ['https://shop.test/a', 'https://shop.test//other.test/', `${HOST}//other.test/`],
  ['https://shop.test/a', 'https://shop.test.other.test/', 'https://shop.test.other.test/'],
  ['https://shop.test/a', 'file:///data/a.png', `${SCOPE}file//data/a.png`],
  ['file:///data/a.html', 'file:///data/b.js', `${HOST}/data/b.js`],
  ['mini://home/', 'mini://shared/b.js', `${SCOPE}mini/shared/b.js`],
  [`${HOST}/rawfile/a.html`, `${HOST}/rawfile/b.js`, `${HOST}/rawfile/b.js`],
])('on the page %s, %s is %s to the browser, and back', (page, pretended, own) => {
  expect([mapOf(page).toBrowser(pretended), mapOf(page).toApp(own)]).toEqual([own, pretended]);
});

it('takes http on an https page as an address with no scheme, unless it has a port or content may be mixed', () => {
  const page = 'https://shop.test/';
  const asked = [
    mapOf(page).toAppResource('http://cdn.test/a'),
    mapOf(page).toAppResource('http://cdn.test:81/a'),
    mapOf(page, true).toAppResource('http://cdn.test/a'),
  ];
  expect(asked).toEqual(['https://cdn.test/a', 'http://cdn.test:81/a', 'http://cdn.test/a']);
});

it('rewrites what the browser would load, and leaves links, iframes, tags and text as written', () => {
  const rewrite = (html) => rewriteHtml(html, (root) => `/${root.replace('://', '/')}`);
  const kept =
    '<a href="m://a/b">m://a/b</a><iframe src="m://a/b"></iframe><embed src="m://a/b"><img alt="m://a/b" src="https://a/b">';
  expect(rewrite(kept)).toBe(kept);
  expect(
    rewrite(`<IMG SRC=m://a/b srcset="m://a/c 1x, m://a/d 2x" style="background:url('file:///e')">`),
  ).toBe(`<IMG SRC=/m/a/b srcset="/m/a/c 1x, /m/a/d 2x" style="background:url('/file//e')">`);
});
