import { createHash } from 'node:crypto';
import type { IncomingHttpHeaders, OutgoingHttpHeaders } from 'node:http';
import { relaxPolicy } from '../../host/web/markup/content-policy.js';
import { DOCUMENT_START_CODE } from '../../host/web/markup/document-start.js';

const HOOK_SOURCE = `'sha256-${createHash('sha256').update(DOCUMENT_START_CODE).digest('base64')}'`;
const THIS_MACHINE = /^(localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

/** A dev server often calls itself by another of this machine's names, or guesses its scheme wrongly. */
function isUpstream({ protocol, hostname, port }: URL, upstream: URL): boolean {
  const isSameMachine = [hostname, upstream.hostname].every((name) => THIS_MACHINE.test(name));
  return (
    /^https?:$/.test(protocol) && port === upstream.port && (hostname === upstream.hostname || isSameMachine)
  );
}

function keepOnOurOrigin(address: string, upstream: URL, ours: string): string {
  const isAbsolute = /^(https?:)?[/\\]{2}/i.test(address) && URL.canParse(address, upstream);
  const url = isAbsolute ? new URL(address, upstream) : undefined;
  return url && isUpstream(url, upstream) ? ours + url.pathname + url.search + url.hash : address;
}

/** Makes a request look as if it came straight to the upstream. A foreign Origin stays, for it to judge. */
export function headersForUpstream(headers: IncomingHttpHeaders, upstream: URL): OutgoingHttpHeaders {
  const result = { ...headers, host: upstream.host, 'accept-encoding': 'identity' };
  const ours = `http://${headers.host}`;
  for (const name of ['origin', 'referer'] as const) {
    const url = headers[name];
    if (url && `${url}/`.startsWith(`${ours}/`)) result[name] = upstream.origin + url.slice(ours.length);
  }
  return result;
}

/** Keeps redirects and cookies on our origin, and drops what would keep the page out of a frame. */
export function headersForBrowser(
  headers: IncomingHttpHeaders,
  upstream: URL,
  host: string,
): OutgoingHttpHeaders {
  const { location, refresh, 'content-security-policy': policy, 'set-cookie': cookies } = headers;
  const result: OutgoingHttpHeaders = { ...headers };
  const ours = new URL(`http://${host}`);
  const keep = (address: string): string => keepOnOurOrigin(address, upstream, ours.origin);
  for (const name of ['x-frame-options', 'strict-transport-security', 'connection', 'transfer-encoding']) {
    delete result[name];
  }
  if (location) result.location = keep(location);
  if (refresh) result['refresh'] = String(refresh).replace(/(https?:)?\/\/[^\s'"]+/i, keep);
  if (policy) {
    const move = { hookSource: HOOK_SOURCE, origins: { from: upstream, to: ours } };
    result['content-security-policy'] = relaxPolicy(String(policy), move);
  }
  if (cookies) result['set-cookie'] = cookies.map((cookie) => cookie.replace(/;\s*domain=[^;]*/i, ''));
  return result;
}
