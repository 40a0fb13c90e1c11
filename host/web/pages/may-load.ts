import { unaliasUrl } from '../../../native-components/base/url-aliases.js';
import { isHttp } from '../requests/network/network-settings.js';
import type { WebHost } from '../web-host.js';
import { describeRequest, type RequestFacts } from './load-failures.js';
import type { PageRequest } from './page-request.js';

/** Asks the app about a redirect or an iframe's load. As on a device, an http iframe is not offered for overriding. */
export function mayLoad(host: WebHost, request: PageRequest, facts: RequestFacts): boolean {
  const data = describeRequest(request, facts);
  const isOffered =
    data.getRequestMethod() === 'GET' && (data.isMainFrame() || !isHttp(unaliasUrl(request.url)));
  if (isOffered && host.emit('onOverrideUrlLoading', data) === true) return false;
  return host.emit('onLoadIntercept', { data }) !== true;
}
