import { decodePercentEscapes } from '../../controller/app-requests.js';
import type { NavigateEvent } from '../../history/intercept-navigation.js';
import { discard, headerValue, type NetResponse } from '../../requests/network/exchange.js';
import { allowingCure } from '../../requests/network/network-settings.js';
import { loadDocument } from '../../requests/routing/load-document.js';
import type { WebHost } from '../../web-host.js';
import type { FeaturePage } from '../feature-page.js';
import { sharedDownloads } from './download-delegate.js';
import { Download, lengthOf, mimeTypeOf } from './download.js';

const SHOWN_TYPES = /^(text|image|audio|video)\/|^application\/(pdf|json|(\w+\+)?xml|javascript)$|^$/;
const NO_ANSWER: NetResponse = { status: 0, statusText: '', headers: [], body: new Uint8Array() };

const delegateOf = ({ preferences }: WebHost): object | undefined =>
  preferences.downloadDelegate ?? sharedDownloads.delegate;
const isHeard = (host: WebHost): boolean => Boolean(delegateOf(host) ?? host.settings.onDownloadStart);

/** The server's name comes first, then the link's. It never holds a path. */
function fileNameOf(url: string, disposition: string, linkName: string): string {
  const given =
    /filename\*=[\w-]*'[^']*'([^;]+)/i.exec(disposition)?.[1] ??
    /filename="?([^";]+)/i.exec(disposition)?.[1];
  const inUrl = /^(blob|data):/.test(url) ? '' : url.replace(/[?#].*/s, '').replace(/^.*\//s, '');
  return decodePercentEscapes(given ?? (linkName || inUrl)).replace(/[/\\]|^\.+/g, '_') || 'download';
}

function offer(host: WebHost, url: string, response: NetResponse, linkName = ''): void {
  const contentDisposition = headerValue(response.headers, 'content-disposition') ?? '';
  if (response.status > 0 && response.status < 400)
    host.tell('onDownloadStart', {
      url,
      userAgent: host.userAgent,
      contentDisposition,
      mimetype: mimeTypeOf(response),
      contentLength: Math.max(lengthOf(response), 0),
    });
  const delegate = delegateOf(host);
  if (delegate)
    new Download(host, delegate, {
      url,
      response,
      name: fileNameOf(url, contentDisposition, linkName),
    }).begin();
  else discard(response.body);
}

async function obtain(host: WebHost, url: string): Promise<NetResponse> {
  if (/^(blob|data):/.test(url)) {
    const response = await fetch(url);
    return {
      status: 200,
      statusText: 'OK',
      headers: [...response.headers],
      body: new Uint8Array(await response.arrayBuffer()),
    };
  }
  const outcome = await loadDocument(host, { url }, false, new AbortController().signal);
  if (outcome.kind === 'browser') {
    const message = `${url.slice(0, 200)} cannot be downloaded, because the relay may not reach that server.`;
    host.diagnostics.report({
      code: 'origin-not-allowed',
      kind: 'mistake',
      message,
      cure: allowingCure(url),
    });
  }
  return outcome.kind === 'response' ? outcome.response : NO_ANSWER;
}

/** Asks whoever answers the page's requests. Call it while a `blob:` address is still valid. */
export async function startDownload(host: WebHost, url: string, linkName?: string): Promise<void> {
  offer(host, url, await obtain(host, url).catch(() => NO_ANSWER), linkName);
}

/** Hands the app the links with `download`. */
export function equip(page: FeaturePage): void {
  const { web } = page;
  (page.window as { navigation?: EventTarget }).navigation?.addEventListener('navigate', (event) => {
    const { downloadRequest, destination } = event as NavigateEvent;
    if (downloadRequest === null || !isHeard(web)) return;
    event.preventDefault();
    void startDownload(web, page.toApp(destination.url), downloadRequest);
  });
}

/** Hands the app the routed documents that a browser would save and not show. */
export function start(web: WebHost): void {
  web.preferences.takeDownload = (url, response) => {
    const isAttachment = /^\s*attachment/i.test(headerValue(response.headers, 'content-disposition') ?? '');
    if (!isHeard(web) || response.status >= 400 || (!isAttachment && SHOWN_TYPES.test(mimeTypeOf(response))))
      return false;
    queueMicrotask(() => offer(web, url, response));
    return true;
  };
}
