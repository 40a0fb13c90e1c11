import { unaliasUrl } from '../../../native-components/base/url-aliases.js';
import { inRealm } from '../../../web-content/tags/page-observer.js';
import { quiet } from '../../../web-content/tags/quiet.js';
import { reportResourceError, reportResourceStatus } from '../pages/load-failures.js';
import { isSameOrigin } from '../pages/page-request.js';
import type { PageWindow } from '../pages/page-window.js';
import type { WebHost } from '../web-host.js';
import { isHttp, noteInternetUse } from './network/network-settings.js';
import { noteFileNameCase, noteLocalCrossOrigin } from './request-notes.js';

const CORS_ELEMENTS = 'script[type=module i][src], link[rel=modulepreload i], [crossorigin]';

function sourceOf(element: Element): string | undefined {
  const { currentSrc, src, href } = quiet(element) as Partial<HTMLImageElement & HTMLLinkElement>;
  return [currentSrc, src, href].find((url) => typeof url === 'string' && url);
}

/** Our server marks every CORS request. A static host does not, and leaves only the page's markup to go by. */
function usedCors(
  { name, initiatorType, serverTiming }: PerformanceResourceTiming,
  document: Document,
): boolean {
  if (
    ['fetch', 'xmlhttprequest'].includes(initiatorType) ||
    serverTiming.some((mark) => mark.name === 'cors')
  )
    return true;
  if (serverTiming.length > 0) return false;
  return [...document.querySelectorAll(CORS_ELEMENTS)].some((element) => sourceOf(element) === name);
}

/** Logs a load that the browser made by itself, and notes what a device would do otherwise. */
export function recordLoad(host: WebHost, entry: PerformanceResourceTiming, method = ''): void {
  const { name, responseStatus, duration, responseEnd, startTime, serverTiming } = entry;
  const url = unaliasUrl(name);
  const isRaw = url.startsWith('resource:');
  const answerer = isRaw ? 'raw file' : isSameOrigin(name) ? 'server' : 'browser';
  host.requestLog.add({
    url,
    method,
    answerer,
    outcome: responseStatus,
    duration: duration || responseEnd - startTime,
  });
  if (isHttp(url) && !isSameOrigin(url)) noteInternetUse(host.diagnostics);
  const spelling = serverTiming.find((mark) => mark.name === 'file-name')?.description;
  if (spelling && isSameOrigin(name)) noteFileNameCase(host, url, spelling);
}

/** Follows the subresources of a page that is not routed, as far as the browser tells of them. */
export function watchResources(window: PageWindow, host: WebHost): () => void {
  const { document } = window;
  const observer = new window.PerformanceObserver((list) => {
    for (const entry of list.getEntries() as PerformanceResourceTiming[]) {
      if (!isHttp(entry.name)) continue;
      const isByScript = ['fetch', 'xmlhttprequest', 'beacon'].includes(entry.initiatorType);
      recordLoad(host, entry, isByScript ? '' : 'GET');
      const url = unaliasUrl(entry.name);
      if (url.startsWith('resource:') && usedCors(entry, document)) noteLocalCrossOrigin(host, url);
      reportResourceStatus(host, { url }, entry.responseStatus ?? 0);
    }
  });
  observer.observe({ type: 'resource', buffered: true });
  // The browser hides the status of another origin's file, and tells only the element that it failed.
  const onError = inRealm(window, ({ target }: Event) => {
    const url = target instanceof window.Element ? sourceOf(target) : undefined;
    if (!url || isSameOrigin(url) || /^(data|blob):/.test(url)) return;
    reportResourceError(host, { url }, isHttp(url) ? 'ERR_FAILED' : 'ERR_UNKNOWN_URL_SCHEME');
  });
  document.addEventListener('error', onError, true);
  return () => {
    observer.disconnect();
    document.removeEventListener('error', onError, true);
  };
}
