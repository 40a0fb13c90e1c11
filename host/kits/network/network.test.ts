import { text } from 'node:stream/consumers';
import { expect, it, onTestFinished, vi } from 'vitest';
import { testApp } from '../../../native-components/test-support/test-app.js';
import { startUpstream } from '../../../tooling/server/test-support/serve-folder.js';
import { startRelay } from '../../../tooling/server/test-support/start-relay.js';
import { openSandbox } from '../../sandbox/app-sandbox.js';
import { network } from '../../web/requests/network/network-settings.js';
import { createHttp, HttpDataType } from './http.js';
import * as request from './request.js';

const CONTEXT = { cacheDir: '/data/storage/el2/base/cache', filesDir: '/data/storage/el2/base/files' };

/** Gives the origin of an allowed server. */
async function relayTo(listener) {
  const site = await startUpstream(listener);
  const relay = await startRelay([site.origin]);
  const { fetch } = globalThis;
  vi.stubGlobal('fetch', (url, init) => fetch(url, { ...init, headers: { origin: relay.origin } }));
  network.relay = relay.settings;
  onTestFinished(() => {
    vi.unstubAllGlobals();
    delete network.relay;
  });
  return site.origin;
}

const echo = async (incoming, response) =>
  response.end(
    JSON.stringify([incoming.method, incoming.url, incoming.headers['content-type'], await text(incoming)]),
  );
const codeOf = (promise) =>
  promise.then(
    () => 'no error',
    ({ code }) => code,
  );
const event = (task, name) => new Promise((resolve) => task.on(name, resolve));

it('sends extraData as a query, as JSON or as parts', async () => {
  const origin = await relayTo(echo);
  const sent = async (options) =>
    (await createHttp().request(`${origin}/a?x=1`, { ...options, expectDataType: HttpDataType.OBJECT }))
      .result;
  expect(await sent({ extraData: { q: '你' } })).toEqual(['GET', '/a?x=1&q=%E4%BD%A0', null, '']);
  expect(await sent({ method: 'POST', extraData: { n: 1 } })).toEqual([
    'POST',
    '/a?x=1',
    'application/json',
    '{"n":1}',
  ]);
  const multiFormDataList = [
    { name: 'note', contentType: 'text/plain', data: 'hi', remoteFileName: 'a.txt' },
  ];
  const [, , type, body] = await sent({
    method: 'POST',
    header: { 'content-Type': 'multipart/form-data' },
    multiFormDataList,
  });
  const file = (await new Response(body, { headers: { 'content-type': type } }).formData()).get('note');
  expect([file.name, await file.text()]).toEqual(['a.txt', 'hi']);
});

it('follows a redirect with its cookie, and gives a picture as bytes', async () => {
  const origin = await relayTo(({ url, method, headers }, response) =>
    url === '/login'
      ? response.writeHead(302, { location: '/photo', 'set-cookie': 'id=7; Path=/' }).end()
      : response.writeHead(200, { 'Content-Type': 'image/png' }).end(`${method} ${headers.cookie}`),
  );
  const reply = await new Promise((resolve) =>
    createHttp().request(`${origin}/login`, { method: 'POST' }, (_, data) => resolve(data)),
  );
  expect([Buffer.from(reply.result).toString(), reply.header['content-type']]).toEqual([
    'GET id=7',
    'image/png',
  ]);
  expect(reply.cookies).toBe('127.0.0.1\tFALSE\t/\tFALSE\t0\tid\t7');
});

it("fails with the device's codes, and checks where a redirect leads", async () => {
  const app = testApp(() => {});
  let strays = 0;
  const stranger = await startUpstream((_, response) => response.end(String(++strays)));
  const origin = await relayTo(({ url }, response) => {
    if (url === '/big') response.end('x'.repeat(11));
    else if (url !== '/slow')
      response.writeHead(307, { location: url === '/out' ? stranger.origin : url }).end();
  });
  const code = (url, options) => codeOf(createHttp().request(url, options));
  expect(
    await Promise.all([
      code('http://'),
      code('ftp://a.invalid'),
      code(`${origin}/slow`, { readTimeout: 50 }),
      code(`${origin}/loop`),
      code(`${origin}/big`, { maxLimit: 10 }),
      code(`${origin}/out`),
    ]),
  ).toEqual([2300003, 2300001, 2300028, 2300047, 2300063, 2300007]);
  expect(() => createHttp().request(7)).toThrow('url must be a string');
  expect([strays, app.runtime.diagnostics.all]).toEqual([
    0,
    [expect.objectContaining({ cure: expect.stringContaining(`--allow ${stranger.origin}`) })],
  ]);
});

it('streams a body as it arrives', async () => {
  let finish;
  const origin = await relayTo(
    (_, response) => (response.write('one'), (finish = () => response.end('two'))),
  );
  const [http, heard] = [createHttp(), []];
  http.on('dataReceive', (part) => heard.push(Buffer.from(part).toString()) === 1 && finish());
  http.on('dataEnd', () => heard.push('end'));
  expect([await http.requestInStream(origin), heard]).toEqual([200, ['one', 'two', 'end']]);
});

it('downloads into the sandbox, goes on after a pause, and keeps a file that is there', async () => {
  const sandbox = await openSandbox('com.example.test', ['entry']);
  const origin = await relayTo(({ url, headers }, response) => {
    if (url === '/gone') response.writeHead(404).end();
    else if (url === '/whole.txt') response.end('whole');
    else if (headers.range === 'bytes=3-') response.writeHead(206).end('two');
    else response.writeHead(200, { 'content-length': 6 }).write('one');
  });
  const read = (path) => Buffer.from(sandbox.read(path)).toString();
  const config = { url: `${origin}/parts`, filePath: `${CONTEXT.filesDir}/a.txt` };
  const task = await request.downloadFile(CONTEXT, config);
  await event(task, 'progress');
  await task.suspend();
  expect(await task.getTaskInfo()).toMatchObject({
    status: request.SESSION_PAUSED,
    downloadedBytes: 3,
    downloadTotalBytes: 6,
  });
  await Promise.all([event(task, 'complete'), task.restore()]);
  expect([await codeOf(request.downloadFile(CONTEXT, config)), read(config.filePath)]).toEqual([
    13400002,
    'onetwo',
  ]);
  expect(await event(await request.downloadFile(CONTEXT, { url: `${origin}/gone` }), 'fail')).toBe(
    request.ERROR_UNHANDLED_HTTP_CODE,
  );

  const agentTask = await request.agent.create(CONTEXT, {
    action: request.agent.Action.DOWNLOAD,
    url: `${origin}/whole.txt`,
  });
  const [progress] = await Promise.all([event(agentTask, 'completed'), agentTask.start()]);
  expect([progress.processed, read(`${CONTEXT.cacheDir}/whole.txt`)]).toEqual([5, 'whole']);
});
