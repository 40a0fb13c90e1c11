import http, { type ClientRequest, type IncomingMessage, type ServerResponse } from 'node:http';
import https from 'node:https';
import { isIP } from 'node:net';
import { pipeline, type Duplex } from 'node:stream';
import { injectDocumentStart } from '../../host/web/markup/document-start.js';
import { readPageStart } from '../../host/web/markup/page-start.js';
import { codeOf, InputError, messageOf } from '../files/input-error.js';
import { decompressedBody } from './decompress.js';
import { escapeHtml } from './host-page.js';
import { joinSockets } from './join-sockets.js';
import { preparePage } from './prepare-page.js';
import { isPublicAddress } from './relay/allow-list.js';
import { headersForBrowser, headersForUpstream } from './proxy-headers.js';
import { isFetchedByScript, send } from './requests.js';
import type { Warn } from './send-file.js';

const DOWN_HEADER = 'x-same-layer-upstream-down';

export function parseUpstream(text: string): URL {
  const address = /^[a-z][\w+.-]*:\/\//i.test(text)
    ? text
    : `http://${text.replace(/^\d+$/, 'localhost:$&')}`;
  if (/^https?:/i.test(address) && URL.canParse(address)) return new URL(address);
  throw new InputError(
    `--proxy needs an http or https address, such as http://localhost:5173, not "${text}".`,
  );
}

const retryPage = (message: string): string => `<!doctype html><html lang="en"><head><title>Waiting</title>
<meta name="viewport" content="width=device-width"></head><body style="font:16px/1.5 system-ui;margin:24px">
<p role="alert">${escapeHtml(message)}</p><p>This page retries every second.</p><script>
setInterval(async () => {
  const answer = await fetch(location.href, { method: 'HEAD' }).catch(() => null);
  if (answer && !answer.headers.has('${DOWN_HEADER}')) location.reload();
}, 1000);
</script>`;

/** A dev server on this machine or its network signs its own certificate. A public name must have a real one. */
function isLocal({ hostname }: URL): boolean {
  const address = hostname.replace(/^\[|\]$/g, '');
  return isIP(address)
    ? !isPublicAddress(address)
    : /^[^.]+$|\.(localhost|local|test|internal)$/.test(hostname);
}

/** Brings one other server under our origin. Only the path of a request is used, so it reaches no other. */
export class UpstreamProxy {
  private isDown = false;

  constructor(
    private readonly upstream: URL,
    private readonly warn: Warn,
  ) {}

  forward(request: IncomingMessage, response: ServerResponse): void {
    const outgoing = this.open(request);
    const fail = (error: unknown): void => this.fail(response, error);
    outgoing.on('error', fail);
    outgoing.on('response', (answer) => void this.relay(request, answer, response).catch(fail));
    response.on('close', () => outgoing.destroy());
    request.pipe(outgoing);
  }

  /** Joins a WebSocket to the upstream's, which is how dev servers hot-reload. */
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    joinSockets(this.open(request), socket, head);
  }

  /** Says at once if nothing answers, rather than when a browser first asks. */
  probe(): void {
    this.client
      .request(this.upstream, { ...this.connection, method: 'HEAD', signal: AbortSignal.timeout(5000) })
      .on('response', (answer) => answer.resume())
      .on('error', (error) => this.markDown(error))
      .end();
  }

  private get client(): typeof http | typeof https {
    return this.upstream.protocol === 'https:' ? https : http;
  }

  private get connection(): https.RequestOptions {
    return { agent: false, rejectUnauthorized: !isLocal(this.upstream) };
  }

  private open({ method, url, headers }: IncomingMessage): ClientRequest {
    const options = {
      method,
      path: url,
      headers: headersForUpstream(headers, this.upstream),
      ...this.connection,
    };
    return this.client.request(this.upstream, options);
  }

  private async relay(
    request: IncomingMessage,
    answer: IncomingMessage,
    response: ServerResponse,
  ): Promise<void> {
    this.isDown = false;
    const status = answer.statusCode!;
    const headers = headersForBrowser(answer.headers, this.upstream, request.headers.host!);
    const type = answer.headers['content-type'] ?? '';
    const hasWholeBody = request.method !== 'HEAD' && ![204, 206, 304].includes(status);
    if (!/^text\/html/i.test(type) || !hasWholeBody || isFetchedByScript(request)) {
      return void pipeline(answer, response.writeHead(status, headers), () => {});
    }
    // We ask for no compression, but not every server listens.
    const { start, rest } = await readPageStart(decompressedBody(answer));
    const page = preparePage(Buffer.from(start), { charset: /charset="?([\w-]+)/i.exec(type)?.[1] });
    // Without validators the browser never takes a copy that it fetched as data, with no hook, for the page.
    for (const name of ['content-encoding', 'content-length', 'etag', 'last-modified']) delete headers[name];
    headers['content-type'] = `text/html; charset=${page.charset}`;
    if (!rest)
      return void response
        .writeHead(status, { ...headers, 'content-length': page.body.length })
        .end(page.body);
    response.writeHead(status, headers).write(page.body);
    pipeline(rest, response, () => {});
  }

  private markDown(error: unknown): string {
    const cause = codeOf(error) ?? messageOf(error);
    const cure = /CERT|SIGNATURE/.test(cause)
      ? 'Name the file of its certificate in NODE_EXTRA_CA_CERTS.'
      : 'Start that server, or correct --proxy.';
    const message = `Cannot reach ${this.upstream.origin} (${cause}). ${cure}`;
    if (!this.isDown) this.warn(message);
    this.isDown = true;
    return message;
  }

  private fail(response: ServerResponse, error: unknown): void {
    if (response.headersSent || response.destroyed) return void response.destroy();
    response.setHeader(DOWN_HEADER, '1');
    send(response, 502, 'text/html; charset=utf-8', injectDocumentStart(retryPage(this.markDown(error))));
  }
}
