import type { IncomingMessage, ServerResponse } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';

export const pathOf = (request: IncomingMessage): string => request.url!.replace(/[?#].*/s, '');

/** Refuses a name that a foreign site could have pointed at this machine (DNS rebinding). */
export function isAllowedHost(header: string | undefined, boundHost: string): boolean {
  const name = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/i
    .exec(header ?? '')
    ?.slice(1)
    .join('')
    .toLowerCase();
  if (!name) return false;
  if (isIP(name) || name === 'localhost' || name.endsWith('.localhost')) return true;
  const isEveryInterface = boundHost === '0.0.0.0' || boundHost === '::';
  return name === (isEveryInterface ? hostname() : boundHost).toLowerCase();
}

/** Whether one of our own pages asks, as a Web component does for `/`, rather than the address bar. */
export function comesFromOwnPage({ headers }: IncomingMessage): boolean {
  // Browsers send Sec-Fetch headers to loopback and https only.
  if (!headers['sec-fetch-dest']) return headers.referer?.startsWith(`http://${headers.host}/`) ?? false;
  return headers['sec-fetch-dest'] !== 'document' && headers['sec-fetch-site'] === 'same-origin';
}

/** HTML that a script fetches is data, and gets no hook. */
export const isFetchedByScript = ({ headers }: IncomingMessage): boolean =>
  headers['sec-fetch-dest'] === 'empty';

export function send(
  response: ServerResponse,
  status: number,
  type: string,
  body: string | Uint8Array,
  cacheControl = 'no-cache',
): void {
  response.writeHead(status, {
    'content-type': type,
    'content-length': Buffer.byteLength(body),
    'cache-control': cacheControl,
    'x-content-type-options': 'nosniff',
  });
  response.end(body);
}

export function sendText(response: ServerResponse, status: number, text: string): void {
  send(response, status, 'text/plain; charset=utf-8', `${text}\n`);
}
