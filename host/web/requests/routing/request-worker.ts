// The service worker of routed pages. It knows nothing itself, because the browser stops it when it is idle: it
// asks the host page about each request. Its scope is a folder of its own, so it never controls a host page.
// It is published as one file, and so imports only types.
import type { ChannelName, HostMessage, PageFetch, Reply, WorkerMessage } from './worker-protocol.js';

interface FetchEvent {
  readonly request: Request;
  readonly clientId: string;
  readonly resultingClientId: string;
  respondWith(response: Promise<Response>): void;
}

interface WorkerScope {
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install', listener: () => void): void;
  addEventListener(type: 'message', listener: (event: MessageEvent<string>) => void): void;
  addEventListener(type: 'fetch', listener: (event: FetchEvent) => void): void;
}

const CHANNEL: ChannelName = 'same-layer-requests';
const BODILESS = [204, 205, 304];

const worker = globalThis as unknown as WorkerScope;
const ports = new Map<string, Promise<MessagePort>>();
const awaitedPorts = new Map<string, (port: MessagePort) => void>();
const awaitedReplies = new Map<number, (reply: Reply) => void>();
const hostsByClient = new Map<string, string>();
let lastId = 0;

function portOf(host: string): Promise<MessagePort> {
  if (!ports.has(host)) {
    ports.set(host, new Promise((resolve) => awaitedPorts.set(host, resolve)));
    const channel = new BroadcastChannel(CHANNEL);
    channel.postMessage(host);
    channel.close();
  }
  return ports.get(host)!;
}

async function hostsToAsk({ clientId, request }: FetchEvent): Promise<string[]> {
  const known = request.mode === 'navigate' ? undefined : hostsByClient.get(clientId);
  if (known) return [known];
  const { held = [] } = await navigator.locks.query();
  const living = held.flatMap(({ name = '' }) =>
    name.startsWith(CHANNEL) ? name.slice(CHANNEL.length) : [],
  );
  // The address of a document names its host page.
  return request.mode === 'navigate' ? living.filter((host) => request.url.includes(host)) : living;
}

async function describe({ request, clientId, resultingClientId }: FetchEvent): Promise<PageFetch> {
  const { url, method, headers, referrer, mode, destination, credentials } = request;
  const body = ['GET', 'HEAD'].includes(method) ? undefined : await request.arrayBuffer();
  const asked = { url, method, headers: [...headers], body, referrer, mode, destination, credentials };
  return { ...asked, client: clientId, resultingClient: resultingClientId };
}

function fetchAsPage(
  url: string,
  { method, headers, body, mode, credentials }: PageFetch,
): Promise<Response> {
  const init = { method, headers: headers as [string, string][], body, credentials };
  return fetch(url, { ...init, mode: mode === 'no-cors' ? mode : 'cors' });
}

async function respond(
  reply: Reply,
  asked: PageFetch,
  report: (status: number | null) => void,
): Promise<Response> {
  if (reply.kind === 'redirect') return Response.redirect(reply.url, reply.status);
  if (reply.kind === 'browser') {
    const response = await fetchAsPage(reply.url, asked).catch(() => undefined);
    report(response?.status ?? null);
    return response ?? Response.error();
  }
  if (reply.kind !== 'response') return Response.error();
  const { status, statusText, headers, body } = reply;
  return new Response(BODILESS.includes(status) ? null : body, {
    status,
    statusText,
    headers: headers as [string, string][],
  });
}

async function answer(event: FetchEvent): Promise<Response> {
  const asked = await describe(event);
  for (const host of await hostsToAsk(event)) {
    const [id, port] = [++lastId, await portOf(host)];
    const send = (message: WorkerMessage): void => port.postMessage(message);
    const reply = await new Promise<Reply>((resolve) => {
      awaitedReplies.set(id, resolve);
      send({ id, fetch: asked });
    });
    if (reply.kind === 'stranger') continue;
    hostsByClient.set(asked.resultingClient || asked.client, host);
    return respond(reply, asked, (status) => send({ id, status }));
  }
  return fetchAsPage(asked.url, asked);
}

worker.addEventListener('install', () => void worker.skipWaiting());
worker.addEventListener('fetch', (event) => event.respondWith(answer(event)));
worker.addEventListener('message', ({ data: host, ports: [port] }) => {
  if (!port) return;
  port.onmessage = ({ data: { id, reply } }: MessageEvent<HostMessage>): void => {
    awaitedReplies.get(id)?.(reply);
    awaitedReplies.delete(id);
  };
  awaitedPorts.get(host)?.(port);
  awaitedPorts.delete(host);
});
