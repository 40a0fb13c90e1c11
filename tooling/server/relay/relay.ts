import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import http, { type ClientRequest, type IncomingMessage, type ServerResponse } from 'node:http';
import https from 'node:https';
import { isIP } from 'node:net';
import { pipeline, type Duplex } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type {
  HeaderList,
  RelayAnswer,
  RelayRequest,
  RelaySettings,
} from '../../../host/web/requests/network/relay-protocol.js';
import { codeOf, messageOf } from '../../files/input-error.js';
import { decompressedBody } from '../decompress.js';
import { OWN_FOLDER } from '../host-page.js';
import { joinSockets } from '../join-sockets.js';
import { pathOf, sendText } from '../requests.js';
import {
  isPublicAddress,
  lookupWith,
  NotAllowed,
  parseAllowList,
  privateAddress,
  type Resolver,
  systemResolver,
} from './allow-list.js';

const RELAY_FOLDER = `/${OWN_FOLDER}relay/`;
const LARGEST_UPLOAD_MB = 100;
/** These describe one connection, or a body's form on it. */
const HOP_HEADERS = /^(connection|keep-alive|transfer-encoding|upgrade|te|trailer|expect|proxy-.*)$/i;

function headerListOf({ rawHeaders }: IncomingMessage): HeaderList {
  return rawHeaders.flatMap((name, index) => (index % 2 ? [] : [[name, rawHeaders[index + 1]!] as const]));
}

/**
 * Sends the host page's requests to servers that a browser would not let it read. It follows no redirect: the
 * host page asks again, so every address is checked.
 */
export class Relay {
  readonly settings: RelaySettings;
  /** A pool's key is the host and port, so the scheme and with it the rule that let a socket connect is fixed. */
  private readonly agents = {
    http: new http.Agent({ keepAlive: true }),
    https: new https.Agent({ keepAlive: true }),
  };

  /** Throws if `allow` has something that is not an origin. */
  constructor(
    allow: readonly string[] | undefined,
    private readonly resolve: Resolver = systemResolver,
  ) {
    this.settings = { url: RELAY_FOLDER + randomUUID(), allow: parseAllowList(allow) };
  }

  isAskedBy(request: IncomingMessage): boolean {
    return pathOf(request).startsWith(RELAY_FOLDER);
  }

  async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.method !== 'POST' || !this.comesFromHostPage(request))
      return sendText(response, 403, 'The relay answers only its own host page. Reload that page.');
    if (!(Number(request.headers['content-length']) <= LARGEST_UPLOAD_MB * 2 ** 20))
      return sendText(response, 413, `The relay sends at most ${LARGEST_UPLOAD_MB} MB in one request.`);
    const begin = (answer: RelayAnswer): void => {
      response.writeHead(200, { 'content-type': 'application/octet-stream', 'cache-control': 'no-store' });
      response.write(`${JSON.stringify(answer)}\n`);
    };
    try {
      const message = await buffer(request);
      const lineEnd = message.indexOf('\n');
      const asked = JSON.parse(message.toString('utf8', 0, lineEnd)) as RelayRequest;
      const body = message.subarray(lineEnd + 1);
      const outgoing = this.open(asked, body.length > 0 ? { 'content-length': body.length } : {});
      response.on('close', () => response.writableFinished || outgoing.destroy());
      const [answer] = (await once(outgoing.end(body), 'response')) as [IncomingMessage];
      outgoing.on('error', () => response.destroy());
      const status = answer.statusCode!;
      const isEmpty =
        asked.method === 'HEAD' || [204, 304].includes(status) || answer.headers['content-length'] === '0';
      const content = isEmpty ? answer : decompressedBody(answer);
      const isStale = (name: string): boolean =>
        HOP_HEADERS.test(name) || (content !== answer && /^content-(encoding|length)$/i.test(name));
      const headers = headerListOf(answer).filter(([name]) => !isStale(name));
      begin({ status, statusText: answer.statusMessage ?? '', headers });
      pipeline(content, response, () => {});
    } catch (error) {
      begin({ error: codeOf(error) ?? 'failed', message: messageOf(error) });
      response.end();
    }
  }

  /** A WebSocket has no body to begin with, so its `RelayRequest` is the query. */
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    if (!this.comesFromHostPage(request)) return void socket.destroy();
    const handshake = headerListOf(request).filter(([name]) =>
      /^(sec-websocket-|upgrade$|connection$)/i.test(name),
    );
    try {
      const asked = JSON.parse(decodeURIComponent(request.url!.replace(/^.*?\?/, ''))) as RelayRequest;
      joinSockets(this.open({ ...asked, method: 'GET' }, Object.fromEntries(handshake)), socket, head);
    } catch {
      // A browser tells a script nothing about a failed handshake, so there is nobody to explain it to.
      socket.destroy();
    }
  }

  close(): void {
    for (const agent of Object.values(this.agents)) agent.destroy();
  }

  private comesFromHostPage(request: IncomingMessage): boolean {
    const { origin, host, 'sec-fetch-site': site } = request.headers;
    // A host page with `Referrer-Policy: no-referrer` would send the origin "null".
    const isOwnOrigin = site ? site === 'same-origin' : origin === `http://${host}`;
    return isOwnOrigin && pathOf(request) === this.settings.url;
  }

  private open({ url, method, headers }: RelayRequest, own: http.OutgoingHttpHeaders): ClientRequest {
    const target = new URL(url.replace(/^ws/i, 'http'));
    const { allow } = this.settings;
    const isNamed = allow.includes(target.origin);
    if (!/^https?:$/.test(target.protocol) || !(isNamed || allow.includes('*')))
      throw new NotAllowed(`${target.origin} is not an allowed origin`);
    // A socket looks up names only.
    const literal = target.hostname.replace(/^\[|\]$/g, '');
    if (!isNamed && isIP(literal) && !isPublicAddress(literal)) throw privateAddress(literal);
    const given = headers.filter(
      ([name]) => !HOP_HEADERS.test(name) && !/^(host|content-length)$/i.test(name),
    );
    const isSecure = target.protocol === 'https:';
    return (isSecure ? https : http).request(target, {
      method,
      headers: { ...Object.fromEntries(given), ...own },
      agent: this.agents[isSecure ? 'https' : 'http'],
      lookup: lookupWith(this.resolve, isNamed ? 'any' : 'public'),
    });
  }
}
