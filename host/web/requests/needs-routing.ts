import { isSameOrigin, type PageRequest } from '../pages/page-request.js';
import type { WebHost } from '../web-host.js';
import { defaultEncoding } from './default-encoding.js';
import { hasTestRoutes, isHttp, network } from './network/network-settings.js';

const appMayAnswer = ({ settings, preferences }: WebHost): boolean =>
  Boolean(settings.onInterceptRequest) || preferences.schemeHandlers.size > 0;

const switchesNeedRouting = ({ settings }: WebHost): boolean =>
  settings.blockNetwork === true ||
  settings.imageAccess === false ||
  settings.onlineImageAccess === false ||
  defaultEncoding(settings.defaultTextEncodingFormat) !== undefined;

/** Whether anything could answer for this address. */
export const isLoadable = (host: WebHost, url: string): boolean =>
  /^(https?|blob|data|about|file):/.test(url) || (/^[^:]+:\/\//.test(url) && appMayAnswer(host));

/**
 * Whether a page's requests must pass through the host, by the code in `routing/`. That is loaded only then, so
 * an app that shows plain raw files has no service worker.
 */
export function needsRouting(host: WebHost, { url, content, baseUrl, postData }: PageRequest): boolean {
  const address = content ? baseUrl : url;
  if (!content && /^(blob|data|about):/.test(url)) return false;
  if (address && !isHttp(address)) return !/^(blob|data|about):/.test(address) || appMayAnswer(host);
  if (appMayAnswer(host) || switchesNeedRouting(host) || hasTestRoutes() || network.relay?.allow.length)
    return true;
  return postData !== undefined && isSameOrigin(url);
}
