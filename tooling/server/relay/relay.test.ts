import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { startSelfSigned } from '../test-support/self-signed.js';
import { serveFolder, startUpstream } from '../test-support/serve-folder.js';
import { startRelay } from '../test-support/start-relay.js';
import { isPublicAddress, lookupWith, parseAllowList } from './allow-list.js';

async function ask(
  relay,
  url,
  { headers = [], method = 'GET', body = '', from = { origin: relay.origin }, at = relay.settings.url } = {},
) {
  const message = `${JSON.stringify({ url, method, headers })}\n${body}`;
  const [response] = await once(request(at, { method: 'POST', headers: from }).end(message), 'response');
  const [line, ...rest] = (await text(response)).split('\n');
  return response.statusCode === 200
    ? { ...JSON.parse(line), body: rest.join('\n') }
    : { refused: response.statusCode };
}

/** A server that counts its connections. */
async function startWatched(listener = (_request, response) => response.end()) {
  const site = { ...(await startUpstream(listener)), connections: 0 };
  site.server.on('connection', () => site.connections++);
  return site;
}

it('sends a named origin the headers that a browser would not, and follows no redirect', async () => {
  const other = await startWatched();
  const site = await startUpstream(async (incoming, response) => {
    const { host, cookie, origin } = incoming.headers;
    response.writeHead(302, {
      location: other.origin,
      'set-cookie': ['a=1', 'b=2'],
      'content-encoding': 'gzip',
    });
    response.end(gzipSync(JSON.stringify([incoming.method, host, cookie, origin, await text(incoming)])));
  });
  const origin = `http://shop.invalid:${site.port}`;
  const headers = [
    ['Cookie', 'c=3'],
    ['Host', 'inner.invalid'],
  ];
  const answer = await ask(await startRelay([origin]), `${origin}/a`, {
    method: 'PUT',
    headers,
    body: 'x\ny',
  });
  expect(JSON.parse(answer.body)).toEqual(['PUT', `shop.invalid:${site.port}`, 'c=3', null, 'x\ny']);
  expect(answer.headers.filter(([name]) => /cookie|encoding/i.test(name))).toEqual([
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
  ]);
  expect([answer.status, other.connections]).toEqual([302, 0]);
});

it('sends nothing to another port, name or scheme, and does not look it up', async () => {
  const site = await startWatched();
  const relay = await startRelay([`http://shop.invalid:${site.port}`]);
  const others = [
    site.origin,
    `https://shop.invalid:${site.port}`,
    'http://shop.invalid:1',
    `http://shop.invalid:${site.port}@other.invalid:${site.port}`,
    'ftp://shop.invalid',
  ];
  for (const url of others) expect(await ask(relay, url), url).toMatchObject({ error: 'not-allowed' });
  expect([site.connections, relay.lookedUp]).toEqual([0, []]);
});

it("keeps '*' from loopback, by any spelling or name, even while a named origin is connected there", async () => {
  const site = await startWatched();
  const relay = await startRelay(['*', `http://named.invalid:${site.port}`]);
  expect(await ask(relay, `http://named.invalid:${site.port}`)).toMatchObject({ status: 200 });
  for (const host of [
    '127.0.0.1',
    '2130706433',
    '0x7f.1',
    '[::1]',
    '[::ffff:127.0.0.1]',
    'localhost',
    'rebound.invalid',
  ])
    expect(await ask(relay, `http://${host}:${site.port}`), host).toMatchObject({ error: 'not-allowed' });
  const asked = encodeURIComponent(JSON.stringify({ url: `ws://rebound.invalid:${site.port}`, headers: [] }));
  const headers = { connection: 'Upgrade', upgrade: 'websocket', origin: relay.origin };
  await expect(once(request(`${relay.settings.url}?${asked}`, { headers }).end(), 'upgrade')).rejects.toThrow(
    'hang up',
  );
  expect(site.connections).toBe(1);
});

it('answers only its own host page', async () => {
  const site = await startWatched();
  const relay = await startRelay([site.origin]);
  const strangers = [
    { from: {} },
    { from: { origin: 'http://other.invalid' } },
    { from: { origin: relay.origin, 'sec-fetch-site': 'same-site' } },
    { at: `${relay.origin}/@same-layer/relay/guess` },
  ];
  for (const stranger of strangers) expect(await ask(relay, site.origin, stranger)).toEqual({ refused: 403 });
  expect(
    await ask(relay, site.origin, { from: { origin: relay.origin, 'content-length': 2 ** 30 } }),
  ).toEqual({ refused: 413 });
  expect(site.connections).toBe(0);
});

it('names the cause when a server is down, or its certificate would fail on a device', async () => {
  const [down, selfSigned] = [await startUpstream(), await startSelfSigned(() => {})];
  await down.stop();
  const relay = await startRelay([down.origin, selfSigned.origin]);
  expect([(await ask(relay, down.origin)).error, (await ask(relay, selfSigned.origin)).error]).toEqual([
    'ECONNREFUSED',
    'DEPTH_ZERO_SELF_SIGNED_CERT',
  ]);
});

// These two only classify. They open no socket.
it('tells public addresses from the rest', () => {
  const reserved =
    '0.0.0.0 10.1.2.3 100.64.0.1 127.9.9.9 169.254.1.1 172.31.0.1 192.168.0.1 224.0.0.1 255.255.255.255 :: ::1 ::ffff:a00:1 64:ff9b::a00:1 2002:a00:1:: fc00::1 fe80::1 name';
  expect(reserved.split(' ').filter(isPublicAddress)).toEqual([]);
  expect(['172.32.0.1', '100.128.0.1', '2400::1'].every(isPublicAddress)).toBe(true);
});

it('refuses a name with one private address among public ones', async () => {
  const lookUp = (...addresses) =>
    new Promise((resolve) =>
      lookupWith(async () => addresses.map((address) => ({ address, family: 4 })), 'public')(
        'a.invalid',
        {},
        (error, found) => resolve(error?.code ?? found),
      ),
    );
  expect([await lookUp('172.32.0.1'), await lookUp('172.32.0.1', '127.0.0.1'), await lookUp()]).toEqual([
    '172.32.0.1',
    'not-allowed',
    'ENOTFOUND',
  ]);
});

it('takes origins only', async () => {
  expect(parseAllowList(['HTTPS://Shop.invalid:443/', 'wss://shop.invalid', '*'])).toEqual([
    'https://shop.invalid',
    '*',
  ]);
  for (const value of ['shop.invalid', 'https://*.invalid', 'file:///', 'index.html'])
    expect(() => parseAllowList([value])).toThrow('--allow takes an origin');
  await expect(serveFolder({ 'a.html': '' }, { allow: ['https://shop.invalid/api'] })).rejects.toThrow(
    'such as https://shop.invalid,',
  );
});
