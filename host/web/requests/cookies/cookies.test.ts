import { expect, it } from 'vitest';
import { CookieJar } from './cookie-jar.js';
import { WebCookieManager } from './web-cookie-manager.js';

it.each([
  ['a=1', 'https://www.shop.test/app/x', true],
  ['a=1', 'https://www.shop.test/apple', false],
  ['a=1; Path=/', 'https://m.www.shop.test/', false],
  ['a=1; Path=/; Domain=.SHOP.test', 'http://m.shop.test:81/', true],
  ['a=1; Path=/; Domain=shop.test', 'https://myshop.test/', false],
  ['a=1; Path=/; Domain=test', 'https://other.test/', false],
  ['a=1; Path=/; Domain=other.test', 'https://other.test/', false],
  ['a=1; Path=/; Secure', 'http://www.shop.test/', false],
  ['a=1; Path=/; Expires=Thu, 01-Jan-1970 00:00:01 GMT', 'https://www.shop.test/', false],
  ['a=1; Path=/; Expires=Thu, 01 Jan 1970 00:00:01 GMT; Max-Age=60', 'https://www.shop.test/', true],
])('the cookie "%s" of https://www.shop.test/app/ goes to %s: %s', (text, url, goes) => {
  const jar = new CookieJar();
  jar.set(new URL('https://www.shop.test/app/'), text, 'http');
  expect(jar.get(new URL(url), 'http')).toBe(goes ? 'a=1' : '');
});

it('the manager sets, reads and clears, in each form, and refuses what is not a cookie', async () => {
  const [url, manager] = ['https://shop.test/', WebCookieManager];
  manager.configCookieSync('shop.test', 'id=1; HttpOnly');
  await manager.configCookie(url, 'kept=2; Max-Age=60');
  manager.configCookieSync(url, 'hidden=3', true);
  expect(await new Promise((resolve) => manager.fetchCookie(url, (_, text) => resolve(text)))).toBe(
    'id=1; kept=2',
  );
  for (const value of ['id=2', 'a=1\r\nHost: b', ''])
    await expect(manager.configCookie(url, value)).rejects.toMatchObject({ code: 17100005 });
  manager.configCookieSync(url, 'id=2', false, true);
  expect([manager.fetchCookieSync(url), await manager.fetchCookie(url, true)]).toEqual([
    'id=2; kept=2',
    'hidden=3',
  ]);
  manager.clearSessionCookieSync();
  expect(manager.fetchCookieSync(url)).toBe('kept=2');
  await manager.clearAllCookies();
  expect([manager.existCookie(), manager.existCookie(true)]).toEqual([false, true]);
  expect(() => manager.fetchCookieSync('http://')).toThrow(expect.objectContaining({ code: 17100002 }));
});
