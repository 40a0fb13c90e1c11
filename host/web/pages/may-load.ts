import { unaliasUrl } from '../../../native-components/base/url-aliases.js';
import { isHttp } from '../requests/network/network-settings.js';
import type { WebHost } from '../web-host.js';
import { describeRequest, reportLoadFailure, type RequestFacts } from './load-failures.js';
import type { PageRequest } from './page-request.js';

const ERR_ACCESS_DENIED = -10;

/** Whether the app's callbacks or its trust list cancel the load of a document. */
export function isIntercepted(host: WebHost, request: PageRequest, facts?: RequestFacts): boolean {
  const data = describeRequest(request, facts);
  if (
    host.emit('onLoadIntercept', { data }) === true ||
    host.tell('onUrlLoadIntercept', { data: request.url }) === true
  )
    return true;
  if (
    request.content ||
    !data.isMainFrame() ||
    host.preferences.isTrusted?.(unaliasUrl(request.url)) !== false
  )
    return false;
  const message = 'it is not in the list of setUrlTrustList';
  reportLoadFailure(host, request, {
    code: ERR_ACCESS_DENIED,
    info: 'ERR_ACCESS_DENIED',
    message,
    cure: 'Add its host to the list.',
  });
  return true;
}

/** Asks the app about a redirect or an iframe's load. As on a device, an http iframe is not offered for overriding. */
export function mayLoad(host: WebHost, request: PageRequest, facts: RequestFacts): boolean {
  const data = describeRequest(request, facts);
  const isOffered =
    data.getRequestMethod() === 'GET' && (data.isMainFrame() || !isHttp(unaliasUrl(request.url)));
  if (isOffered && host.emit('onOverrideUrlLoading', data) === true) return false;
  return !isIntercepted(host, request, facts);
}
