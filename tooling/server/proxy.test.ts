import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { relaxPolicy } from '../../host/web/markup/content-policy.js';
import { startSelfSigned } from './test-support/self-signed.js';
import { FROM_WEB, serve, serveFolder, startUpstream } from './test-support/serve-folder.js';

it('injects the hook into a page, and lets it be framed', async () => {
  const upstream = await startUpstream((_request, response) => {
    response.writeHead(200, {
      'content-type': 'text/html; charset=gbk',
      'content-encoding': 'gzip',
      'x-frame-options': 'DENY',
      'content-security-policy': "frame-ancestors 'none'; img-src 'self'",
    });
    response.end(gzipSync(Buffer.from('<!doctype html><p>\xC4\xE3', 'latin1')));
  });
  const { headers, bytes } = await (await serve({ proxy: upstream.origin })).get('/', FROM_WEB);
  expect(new TextDecoder('gbk').decode(bytes)).toMatch(/^<!doctype html><script>.*documentStart.*<p>你$/);
  expect(headers).toMatchObject({
    'content-type': 'text/html; charset=GBK',
    'content-security-policy': "img-src 'self'",
  });
  expect(Object.keys(headers)).not.toContain('x-frame-options');
});

it.each([
  ["default-src 'self'", /^default-src 'self' 'sha256-\S+'$/],
  ["default-src 'none'; script-src 'unsafe-inline'", /^default-src 'none'; script-src 'unsafe-inline'$/],
  ["script-src 'unsafe-inline' 'nonce-a'", /'nonce-a' 'sha256-\S+'$/],
])('lets the hook past the policy %s', (policy, expected) => {
  expect(relaxPolicy(policy, { hookSource: "'sha256-hook'" })).toMatch(expected);
});

it('passes on methods and bodies, and keeps redirects and cookies on its own origin', async () => {
  const upstream = await startUpstream(async (request, response) => {
    response.writeHead(303, {
      location: `${upstream.origin}/done`,
      'set-cookie': 'a=1; Domain=dev.test; Path=/',
    });
    response.end([request.method, request.url, request.headers.origin, await text(request)].join(' '));
  });
  const { get, url } = await serve({ proxy: upstream.origin });
  const answer = await get(
    '/.well-known/a?b',
    { origin: new URL(url).origin },
    { method: 'POST', body: 'hello' },
  );
  expect(answer.text).toBe(`POST /.well-known/a?b ${upstream.origin} hello`);
  expect(answer.headers).toMatchObject({ location: `${url}done`, 'set-cookie': ['a=1; Path=/'] });
});

it('reaches only the one upstream', async () => {
  let strays = 0;
  const other = await startUpstream((_request, response) => response.end(String(++strays)));
  const upstream = await startUpstream((_request, response) => response.end('upstream'));
  const { get } = await serve({ proxy: upstream.origin });
  expect((await get(`${other.origin}/`)).status).toBe(403);
  expect((await get(`//127.0.0.1:${other.port}/a`)).text).toBe('upstream');
  expect((await get('/a', { host: `127.0.0.1:${other.port}` })).text).toBe('upstream');
  expect(strays).toBe(0);
});

it("answers from the app's own folder first", async () => {
  const upstream = await startUpstream((_request, response) => response.end('upstream'));
  const { get } = await serveFolder({ 'app.ts': '', 'own.txt': 'own' }, { proxy: upstream.origin });
  expect([(await get('/own.txt')).text, (await get('/other.txt')).text]).toEqual(['own', 'upstream']);
});

it('joins a WebSocket to the upstream, for an allowed host only', async () => {
  const upstream = await startUpstream((_request, response) => response.end());
  upstream.server.on('upgrade', (_request, socket) => {
    socket.write('HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n');
    socket.on('error', () => {}).pipe(socket);
  });
  const { url } = await serve({ proxy: upstream.origin });
  const connect = (headers = {}) =>
    once(
      request(url, { headers: { connection: 'Upgrade', upgrade: 'websocket', ...headers } }).end(),
      'upgrade',
    );
  const [, socket] = await connect();
  socket.write('ping');
  expect(String(await once(socket, 'data'))).toBe('ping');
  socket.destroy();
  await expect(connect({ host: 'site.test' })).rejects.toThrow('socket hang up');
});

it('says once that the upstream is dead, and works when it is back', async () => {
  const upstream = await startUpstream();
  await upstream.stop();
  const { get, warnings } = await serve({ proxy: upstream.origin });
  expect(await get('/', FROM_WEB)).toMatchObject({ status: 502, text: expect.stringContaining('retries') });
  await get('/a');
  expect(warnings).toEqual([expect.stringContaining(`Cannot reach ${upstream.origin} (ECONNREFUSED)`)]);
  await startUpstream((_request, response) => response.end('back'), upstream.port);
  expect((await get('/a')).text).toBe('back');
});

it('refuses an address that is not http, or is its own', async () => {
  await expect(serve({ proxy: 'ftp://127.0.0.1' })).rejects.toThrow('needs an http or https address');
  const free = await startUpstream();
  await free.stop();
  await expect(serve({ proxy: free.origin, port: free.port })).rejects.toThrow('names this server itself');
});

it('sends the start of a streamed page before its end, and never cuts the place of the hook', async () => {
  let finish;
  const upstream = await startUpstream((request, response) => {
    if (request.method === 'HEAD') return response.end();
    response.writeHead(200, { 'content-type': 'text/html' }).write('<!doctype html><!-- a > b');
    setTimeout(() => response.write(Buffer.from(' --><head><p>你</p>好').subarray(0, -1)), 80);
    finish = () => response.end(Buffer.from('好').subarray(-1));
  });
  const { url } = await serve({ proxy: upstream.origin });
  const [response] = await once(request(url, { headers: FROM_WEB }).end(), 'response');
  expect(response.headers['content-type']).toBe('text/html; charset=UTF-8');
  finish();
  expect(await text(response)).toMatch(
    /^<!doctype html><!-- a > b --><head><script>.*<\/script><p>你<\/p>好$/,
  );
});

it('reads a page that is sent in zstd', async () => {
  // A frame with one block, which repeats a byte 40 times.
  const frame = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0x20, 40, 0x43, 0x01, 0x00, 0x61]);
  const upstream = await startUpstream((_request, response) =>
    response.writeHead(200, { 'content-type': 'text/html', 'content-encoding': 'zstd' }).end(frame),
  );
  const page = await (await serve({ proxy: upstream.origin })).get('/', FROM_WEB);
  expect([page.text.split('</script>')[1], page.headers['content-encoding']]).toEqual([
    'a'.repeat(40),
    undefined,
  ]);
});

it('keeps a redirect on its own origin however the upstream names itself, and no other', async () => {
  const upstream = await startUpstream(({ headers }, response) =>
    response.writeHead(302, { location: headers['x-to'] ?? '/' }).end(),
  );
  const { get, url } = await serve({ proxy: upstream.origin });
  const redirect = async (to) => (await get('/a', { 'x-to': to })).headers.location;
  for (const start of ['http://localhost', 'HTTPS://127.0.0.1', '//[::1]'])
    expect(await redirect(`${start}:${upstream.port}?b#c`)).toBe(`${url}?b#c`);
  for (const other of ['../b', 'http://localhost:1/', 'https://login.invalid/'])
    expect(await redirect(other)).toBe(other);
});

it("lets a policy that names the upstream's origin cover ours", async () => {
  const upstream = await startUpstream((_request, response) => {
    const policy = `img-src ${upstream.origin}/pics/ https://cdn.invalid; connect-src ws://127.0.0.1:*; font-src 'none'`;
    response.writeHead(200, { 'content-security-policy': policy }).end();
  });
  const { get, url } = await serve({ proxy: upstream.origin });
  expect((await get('/a')).headers['content-security-policy']).toBe(
    `img-src ${upstream.origin}/pics/ https://cdn.invalid ${url}pics/; connect-src ws://127.0.0.1:* ws://${new URL(url).host}; font-src 'none'`,
  );
});

it('reaches a dev server that signed its own certificate', async () => {
  const upstream = await startSelfSigned((_request, response) => response.end('secure'));
  const { get, warnings } = await serve({ proxy: upstream.origin });
  expect([(await get('/a')).text, warnings]).toEqual(['secure', []]);
});
