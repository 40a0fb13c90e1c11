import { fromLatin1, toLatin1 } from '../../../../native-components/base/base64.js';
import { unaliasUrl } from '../../../../native-components/base/url-aliases.js';
import { reportResourceError, reportResourceStatus } from '../../pages/load-failures.js';
import { withoutFragment } from '../../pages/page-request.js';
import type { WebHost } from '../../web-host.js';
import {
  discard,
  headerValue,
  type NetResponse,
  readAll,
  redirectTarget,
  withDefaults,
  withoutHeaders,
} from '../network/exchange.js';
import { allowingCure, isHttp } from '../network/network-settings.js';
import { WebResourceType } from '../schemes/scheme-handler.js';
import { type AddressMap, rootOf } from './address-map.js';
import { answerRequest, asNetError } from './answer-request.js';
import { noteCrossOriginRead, noteFileOnWebPage } from './cross-origin-notes.js';
import { referrerFor } from './load-document.js';
import { rewriteCss, rewriteScript } from './rewrite-addresses.js';
import { asPageRequest, type RoutedRequest } from './routed-request.js';
import type { PageFetch, Reply } from './worker-protocol.js';

/** The document that asks. */
export interface Requester {
  readonly host: WebHost;
  readonly addresses: AddressMap;
  /** As a device would name it. */
  readonly url: string;
  readonly signal: AbortSignal;
  /** Addresses that the browser was redirected to, and has yet to ask for. */
  readonly redirects: Set<string>;
}

const RESOURCE_TYPES: Partial<Record<RequestDestination, WebResourceType>> = {
  '': WebResourceType.XHR,
  style: WebResourceType.STYLE_SHEET,
  script: WebResourceType.SCRIPT,
  image: WebResourceType.IMAGE,
  font: WebResourceType.FONT_RESOURCE,
  audio: WebResourceType.MEDIA,
  video: WebResourceType.MEDIA,
  track: WebResourceType.MEDIA,
  worker: WebResourceType.WORKER,
  report: WebResourceType.CSP_REPORT,
};
const REWRITERS: Partial<Record<RequestDestination, typeof rewriteCss>> = {
  style: rewriteCss,
  script: rewriteScript,
  worker: rewriteScript,
};

type Asked = Pick<PageFetch, 'url' | 'method'> & Partial<PageFetch>;

export function requestOf(
  { addresses, url: frameUrl, signal, redirects }: Requester,
  asked: Asked,
): RoutedRequest {
  const { method, headers = [], body, mode, destination = '', credentials } = asked;
  const url = unaliasUrl(addresses.toAppResource(withoutFragment(asked.url)));
  const isOwn = rootOf(url) === rootOf(frameUrl);
  const tellsOrigin = (mode === 'cors' && !isOwn) || !['GET', 'HEAD'].includes(method);
  const origin = /^(file|resource|about):/.test(frameUrl) ? 'null' : rootOf(frameUrl);
  // The browser's own user agent and client hints are not the device's.
  const own = headers.filter(([name]) => !/^(user-agent|origin|sec-ch-.*)$/.test(name));
  return {
    url,
    method,
    headers: withDefaults(own, { Origin: tellsOrigin ? origin : undefined }),
    body: body && new Uint8Array(body),
    signal,
    type: RESOURCE_TYPES[destination] ?? WebResourceType.SUB_RESOURCE,
    referrer: asked.referrer ? referrerFor(url, frameUrl) : '',
    frameUrl,
    isRedirect: redirects.delete(url),
    byGesture: false,
    usesCookies: credentials === 'include' || (credentials !== 'omit' && isOwn),
  };
}

/** A media element can seek only in a file that is served in ranges. */
function inRange(response: NetResponse, range = ''): NetResponse {
  const { status, headers, body } = response;
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(range) ?? [];
  if (!from || status !== 200 || !(body instanceof Uint8Array) || Number(from) >= body.length)
    return response;
  const part = body.slice(Number(from), to ? Number(to) + 1 : undefined);
  const described = {
    'content-range': `bytes ${from}-${Number(from) + part.length - 1}/${body.length}`,
    'content-length': String(part.length),
  };
  return {
    ...response,
    status: 206,
    headers: withDefaults(withoutHeaders(headers, 'content-length'), described),
    body: part,
  };
}

async function replyWith({ addresses }: Requester, fetch: PageFetch, response: NetResponse): Promise<Reply> {
  const rewrite = REWRITERS[fetch.destination];
  if (!rewrite) return { kind: 'response', ...inRange(response, headerValue(fetch.headers, 'range')) };
  const bytes = await readAll(response.body);
  const text = toLatin1(bytes);
  const rewritten = rewrite(text, (root) => addresses.toBrowser(root));
  const headers = withoutHeaders(response.headers, 'content-length');
  return { ...response, kind: 'response', headers, body: rewritten === text ? bytes : fromLatin1(rewritten) };
}

function reportUnrelayed(host: WebHost, request: RoutedRequest): void {
  reportResourceError(host, asPageRequest(request), 'ERR_FAILED');
  host.diagnostics.report({
    code: 'origin-not-allowed',
    kind: 'mistake',
    message: `A page asked for files of ${rootOf(request.url)}. The app did not answer, the relay may not, and the browser could not load them by itself.`,
    cure: allowingCure(request.url),
  });
}

/** Answers what a routed document or its workers ask for, and tells the app of failures. It never rejects. */
export async function answerSubresource(
  requester: Requester,
  fetch: PageFetch,
  settled: () => Promise<number | null>,
): Promise<Reply> {
  const { host, addresses, signal, redirects } = requester;
  const request = requestOf(requester, fetch);
  const log = host.requestLog.begin(request.method, request.url);
  try {
    const response = await answerRequest(host, request, log);
    if (!response) {
      void settled().then((status) => {
        log.end(status ?? 'ERR_FAILED');
        if (signal.aborted) return;
        if (status === null) reportUnrelayed(host, request);
        else reportResourceStatus(host, asPageRequest(request), status);
      });
      return { kind: 'browser', url: request.url };
    }
    const target = redirectTarget(request.url, response);
    if (target) {
      discard(response.body);
      redirects.add(withoutFragment(target));
      const url = fetch.destination === 'worker' ? addresses.toScope(target) : addresses.toBrowser(target);
      return isHttp(url) ? { kind: 'redirect', url, status: response.status } : { kind: 'error' };
    }
    if (fetch.mode === 'cors') noteCrossOriginRead(host, request, response);
    else noteFileOnWebPage(host, request);
    reportResourceStatus(host, asPageRequest(request), response.status, response);
    return await replyWith(requester, fetch, response);
  } catch (error) {
    if (!signal.aborted) reportResourceError(host, asPageRequest(request), asNetError(error));
    return { kind: 'error' };
  }
}
