import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { codeOf, InputError, messageOf } from '../files/input-error.js';
import type { AppOptions } from './app-options.js';
import { parseUpstream, UpstreamProxy } from './proxy.js';
import { Relay } from './relay/relay.js';
import { isAllowedHost, pathOf, sendText } from './requests.js';
import type { Place } from './places.js';
import { SiteServer } from './site-server.js';

export interface ServerOptions extends AppOptions {
  /** Default 0, which picks a free one. */
  port?: number;
  /** Default 127.0.0.1. */
  host?: string;
  /** Another server, which answers whatever the target does not. */
  proxy?: string;
  /** The origins that pages and the network kits may reach through the relay. `*` is any public address. */
  allow?: string[];
  /** Whether saving a file reloads open pages. Default true. */
  watch?: boolean;
}

export interface RunningServer {
  /** The host page. */
  readonly url: string;
  /** The app alone. It takes `?device=`, and sets `window.sameLayerApp` or `window.sameLayerError`. */
  readonly appUrl: string;
  /** The lines of the user's code among a stack's frames, which are such as `app.js:12:3`. */
  placesOf(frames: readonly string[]): Promise<Place[]>;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';

async function listen(server: Server, port: number, host: string): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new InputError(
      codeOf(error) === 'EADDRINUSE'
        ? `Port ${port} is already in use. Choose another with --port, or --port 0 for a free one.`
        : `Cannot listen on ${host}, port ${port} (${codeOf(error) ?? messageOf(error)}). Check --host and --port.`,
    );
  }
  const name = host === '0.0.0.0' || host === '::' ? LOOPBACK : host;
  return `http://${name.includes(':') ? `[${name}]` : name}:${(server.address() as AddressInfo).port}/`;
}

/** Serves an app. It resolves once it listens; the first page waits for the compiler. */
export async function startServer(options: ServerOptions = {}): Promise<RunningServer> {
  const { port = 0, host = LOOPBACK, watch = true, warn = () => {} } = options;
  const upstream = options.proxy === undefined ? undefined : parseUpstream(options.proxy);
  const proxy = upstream && new UpstreamProxy(upstream, warn);
  const relay = new Relay(options.allow);
  const site = new SiteServer({ ...options, watch, warn, relay: relay.settings }, upstream);
  const isForUs = ({ url, headers }: IncomingMessage): boolean =>
    url!.startsWith('/') && isAllowedHost(headers.host, host);

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!isForUs(request)) {
      return sendText(response, 403, 'This host name is not allowed. Use localhost, or name it with --host.');
    }
    if (relay.isAskedBy(request)) return relay.answer(request, response);
    if (await site.answer(request, response)) return;
    if (proxy) proxy.forward(request, response);
    else sendText(response, 404, `Not found: ${pathOf(request)}`);
  }

  const server = createServer((request, response) => {
    answer(request, response).catch((error: unknown) => {
      warn(messageOf(error));
      if (response.headersSent) response.destroy();
      else sendText(response, 500, messageOf(error));
    });
  });
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (isForUs(request) && relay.isAskedBy(request)) relay.upgrade(request, socket, head);
    else if (proxy && isForUs(request)) proxy.upgrade(request, socket, head);
    else socket.destroy();
  });
  // Upgraded sockets are beyond closeAllConnections.
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket.on('close', () => sockets.delete(socket))));

  const url = await listen(server, port, host).catch((error: unknown) => {
    site.close();
    throw error;
  });
  if (upstream?.origin === new URL(url).origin || upstream?.host === `localhost:${new URL(url).port}`) {
    await close();
    throw new InputError(`--proxy names this server itself (${upstream.origin}). Choose another --port.`);
  }
  proxy?.probe();

  async function close(): Promise<void> {
    site.close();
    relay.close();
    const closed = new Promise((resolve) => server.close(resolve));
    for (const socket of sockets) socket.destroy();
    await closed;
  }
  return { url, appUrl: `${url}app/`, placesOf: (frames) => site.placesOf(frames), close };
}
