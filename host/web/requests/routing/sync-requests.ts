import { isResource, toText } from '../../../../native-components/base/resource.js';
import { resolveUrlAlias } from '../../../../native-components/base/url-aliases.js';
import { isSameOrigin } from '../../pages/page-request.js';
import { type Bytes, headerValue } from '../network/exchange.js';
import { hasTestRoutes, isHttp, mayRelay } from '../network/network-settings.js';
import type { Answerer } from '../request-log.js';
import { asNetError } from './answer-request.js';
import { type Requester, requestOf } from './answer-subresource.js';
import { bytesOf, intercept } from './app-answers.js';
import { noteCrossOriginRead } from './cross-origin-notes.js';
import { askSandbox } from './local-answers.js';

/** The browser fails a request for this at once. */
const NOWHERE = 'blob:unanswered';

/**
 * A synchronous XMLHttpRequest stops the host too, and passes the service worker by. So it is answered as it is
 * opened, where that takes no waiting. Gives the address that the browser must open in its place.
 */
export function answerAtOnce(requester: Requester, method: string, url: string): string {
  const { host, signal } = requester;
  const request = requestOf(requester, { url, method, mode: 'cors' });
  const log = host.requestLog.begin(method, request.url);
  noteCrossOriginRead(host, request);

  function answer(answerer: Answerer, address: string, outcome: number | string = 200): string {
    log.waitFor(answerer);
    log.end(outcome);
    return address;
  }
  function answerWith(answerer: Answerer, bytes: Bytes | undefined, type: string): string {
    if (!bytes) return refuse(answerer);
    const address = URL.createObjectURL(new Blob([bytes], { type }));
    signal.addEventListener('abort', () => URL.revokeObjectURL(address));
    return answer(answerer, address);
  }
  function refuse(answerer: Answerer): string {
    host.diagnostics.report({
      code: 'sync-request-unsupported',
      kind: 'error',
      message: `The synchronous XMLHttpRequest for ${request.url.slice(0, 200)} failed. Here only a raw file, a sandbox file, or a ready response with status 200 can answer one.`,
      cure: 'Make the request asynchronous.',
    });
    return answer(answerer, NOWHERE, 'ERR_FAILED');
  }

  const response = intercept(host, request);
  if (response) {
    const data = response.getResponseDataEx();
    if (!response.getResponseIsReady() || ![0, 200].includes(response.getResponseCode()))
      return refuse('app');
    if (isResource(data)) return answer('app', resolveUrlAlias(toText(data)));
    return answerWith(
      'app',
      bytesOf(data),
      `${response.getResponseMimeType()};charset=${response.getResponseEncoding() || 'utf-8'}`,
    );
  }
  if (request.url.startsWith('file:')) {
    try {
      const { body, headers } = askSandbox(host, request);
      return answerWith('sandbox', body, headerValue(headers, 'content-type')!);
    } catch (error) {
      return answer('sandbox', NOWHERE, asNetError(error).info);
    }
  }
  const served = resolveUrlAlias(request.url);
  if (isSameOrigin(served)) return answer(isHttp(request.url) ? 'server' : 'raw file', served, 0);
  const isForBrowser = isHttp(request.url) && !mayRelay(request.url) && !hasTestRoutes();
  return isForBrowser ? answer('browser', request.url, 0) : refuse('relay');
}
