import { allowingCure } from '../requests/network/network-settings.js';
import type { HeaderList } from '../requests/network/relay-protocol.js';
import type { LoadFailure } from '../requests/page-route.js';
import { WebResourceResponse } from '../requests/web-resource-response.js';
import type { WebHost } from '../web-host.js';
import type { WebResourceRequest } from './page-events.js';
import { isSameOrigin, type PageRequest } from './page-request.js';

/** The members of `WebNetErrorList` that a page which is not routed can meet. */
const NET_ERRORS = {
  ERR_FAILED: -2,
  ERR_FILE_NOT_FOUND: -6,
  ERR_BLOCKED_BY_RESPONSE: -27,
  ERR_CONNECTION_FAILED: -104,
  ERR_INVALID_URL: -300,
  ERR_UNKNOWN_URL_SCHEME: -302,
  ERR_HTTP_RESPONSE_CODE_FAILURE: -379,
} as const;

type NetError = keyof typeof NET_ERRORS;
type ResponseHead = { readonly statusText: string; readonly headers: HeaderList };

export interface RequestFacts {
  /** Default true. */
  readonly isMainFrame?: boolean;
  readonly isRedirect?: boolean;
  readonly byGesture?: boolean;
}

export function describeRequest(
  { url, headers = [], post, postData, method = post || postData ? 'POST' : 'GET', ...request }: PageRequest,
  { isMainFrame = true, isRedirect = false, byGesture = request.byGesture ?? false }: RequestFacts = {},
): WebResourceRequest {
  return {
    getRequestUrl: () => url,
    getRequestMethod: () => method,
    getRequestHeader: () => headers.map((header) => ({ ...header })),
    isMainFrame: () => isMainFrame,
    isRedirect: () => isRedirect,
    isRequestGesture: () => byGesture,
  };
}

function emitError(host: WebHost, request: WebResourceRequest, code: number, info: string): void {
  host.emit('onErrorReceive', { request, error: { getErrorCode: () => code, getErrorInfo: () => info } });
}

function emitHttpError(
  host: WebHost,
  request: WebResourceRequest,
  status: number,
  head?: ResponseHead,
): void {
  const { statusText = '', headers = [] } = head ?? {};
  const type = headers.find(([name]) => name.toLowerCase() === 'content-type')?.[1] ?? '';
  const response = new WebResourceResponse();
  response.setResponseCode(status);
  response.setReasonMessage(statusText);
  response.setResponseMimeType(type.split(';')[0]!);
  response.setResponseEncoding(/charset="?([\w-]+)/i.exec(type)?.[1] ?? '');
  response.setResponseHeader(headers.map(([headerKey, headerValue]) => ({ headerKey, headerValue })));
  host.emit('onHttpErrorReceive', { request, response });
}

export function reportLoadFailure(host: WebHost, request: PageRequest, failure: LoadFailure): void {
  const message = `${request.url.slice(0, 200)} did not load: ${failure.message}.`;
  host.diagnostics.report({ code: 'page-load-failed', kind: 'error', message, cure: failure.cure });
  emitError(host, describeRequest(request), failure.code, failure.info);
}

export function reportLoadError(
  host: WebHost,
  request: PageRequest,
  name: NetError,
  why: string,
  cure: string,
): void {
  reportLoadFailure(host, request, { code: NET_ERRORS[name], info: name, message: why, cure });
}

/** As on a device, an error status is a failed load only if there is no page to show with it. */
export function reportHttpStatus(
  host: WebHost,
  request: PageRequest,
  status: number,
  isEmpty: boolean,
  head?: ResponseHead,
): void {
  if (status < 400) return;
  const cure = 'Check the address, and that the server has the file.';
  if (host.resourceUrl(request.url) && !head) {
    return reportLoadError(host, request, 'ERR_FILE_NOT_FOUND', 'the module has no such raw file', cure);
  }
  emitHttpError(host, describeRequest(request), status, head);
  if (isEmpty)
    reportLoadError(host, request, 'ERR_HTTP_RESPONSE_CODE_FAILURE', `the server answered ${status}`, cure);
}

/** For a subresource or an iframe. The page still shows, so this gives no diagnostic. */
export function reportResourceError(
  host: WebHost,
  request: PageRequest,
  error: NetError | LoadFailure,
): void {
  const { code, info } = typeof error === 'string' ? { code: NET_ERRORS[error], info: error } : error;
  emitError(host, describeRequest(request, { isMainFrame: false }), code, info);
}

export function reportResourceStatus(
  host: WebHost,
  request: PageRequest,
  status: number,
  head?: ResponseHead,
): void {
  if (status < 400) return;
  if (request.url.startsWith('resource:') && !head) reportResourceError(host, request, 'ERR_FILE_NOT_FOUND');
  else emitHttpError(host, describeRequest(request, { isMainFrame: false }), status, head);
}

/** `url` is the page's, where it is known. */
export function reportCrossOrigin(host: WebHost, what: string, url?: string): void {
  host.diagnostics.report({
    code: 'cross-origin-page',
    kind: 'mistake',
    message: `${what} is cross-origin to the host (${window.origin}), so the browser hides its tags and keeps the bridge out. It is only displayed.`,
    cure:
      url?.startsWith('http') && !isSameOrigin(url)
        ? allowingCure(url)
        : 'Serve the page from the same origin as the host. `same-layer serve` does that for a folder or another dev server.',
  });
}

function framingBan({ headers }: Response): string | undefined {
  const directive = /frame-ancestors[^;]*/i.exec(headers.get('content-security-policy') ?? '')?.[0];
  if (directive) return `Content-Security-Policy: ${directive}`;
  return headers.has('x-frame-options') ? `X-Frame-Options: ${headers.get('x-frame-options')}` : undefined;
}

/**
 * A frame whose document is closed to us shows either another origin's page or the browser's error page, and
 * does not say which. One more request tells them apart. Resolves to the report to make.
 */
export async function explainClosedDocument(
  host: WebHost,
  request: PageRequest,
): Promise<{ isErrorPage: boolean; report: () => void }> {
  const sameOrigin = isSameOrigin(request.url);
  const failure = (name: NetError, why: string, cure: string) => ({
    isErrorPage: true,
    report: () => reportLoadError(host, request, name, why, cure),
  });
  let response: Response;
  try {
    response = await fetch(request.url, {
      method: 'HEAD',
      ...(sameOrigin ? { redirect: 'manual' } : { mode: 'no-cors' }),
    });
  } catch {
    return failure(
      'ERR_CONNECTION_FAILED',
      'its server did not answer',
      'Check the address, and that the server is running.',
    );
  }
  const ban = framingBan(response);
  if (ban) {
    const cure = 'Pages are shown in a frame here. Allow same-origin framing while you develop.';
    return failure('ERR_BLOCKED_BY_RESPONSE', `its header "${ban}" forbids showing it in a frame`, cure);
  }
  const report = (): void => {
    if (response.type === 'opaqueredirect')
      reportCrossOrigin(host, `The page that ${request.url} redirects to`);
    else if (response.status >= 400) reportHttpStatus(host, request, response.status, true);
    else if (sameOrigin) reportCrossOrigin(host, `${request.url}, being sandboxed or blocked by a policy,`);
  };
  return { isErrorPage: response.status >= 400, report };
}
