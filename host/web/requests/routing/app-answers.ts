import { toLatin1 } from '../../../../native-components/base/base64.js';
import { isResource, toText } from '../../../../native-components/base/resource.js';
import { resolveUrlAlias } from '../../../../native-components/base/url-aliases.js';
import { describeRequest } from '../../pages/load-failures.js';
import type { WebHost } from '../../web-host.js';
import { WebNetErrorList } from '../net-error-list.js';
import { type Body, type Bytes, NetError, type NetResponse, withoutHeaders } from '../network/exchange.js';
import type { HeaderList } from '../network/relay-protocol.js';
import { type ResponseData, WebResourceResponse, whenReady } from '../web-resource-response.js';
import { readAndClose, readRawFile } from './local-answers.js';
import { asPageRequest, isForMainFrame, type RoutedRequest } from './routed-request.js';

/** What both of ArkWeb's response classes say. */
export interface AppResponseHead {
  /** 0 if it was never set. A negative one is a network error. */
  readonly code: number;
  readonly reason: string;
  readonly mimeType: string;
  readonly encoding: string;
  readonly headers: HeaderList;
}

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;

const utf8 = (text: string): Bytes => new TextEncoder().encode(text);
/** A header carries bytes, on one line. */
const headerText = (text: unknown): string => toLatin1(utf8(String(text))).replace(/[\0\r\n]/g, ' ');

export const appFailure = (code: number): NetError =>
  new NetError(
    code,
    `the app answered with the network error ${code}`,
    'Answer with a status to let it load.',
  );

/** Throws if the app means the request to fail, or its answer is not HTTP. */
export function appResponse(
  { code, reason, mimeType, encoding, headers }: AppResponseHead,
  body: Body,
): NetResponse {
  if (code < 0) throw appFailure(code);
  const badName = headers.find(([name]) => !HEADER_NAME.test(name));
  if (badName || (code !== 0 && !(code >= 200 && code <= 599))) {
    const what = badName ? `a header named "${badName[0]}"` : `the status ${code}`;
    throw new NetError(
      WebNetErrorList.ERR_INVALID_RESPONSE,
      `the app answered with ${what}`,
      'Use a status from 200 to 599, and valid header names.',
    );
  }
  const type = encoding && !/charset/i.test(mimeType) ? `${mimeType}; charset=${encoding}` : mimeType;
  const all: HeaderList = mimeType
    ? [...withoutHeaders(headers, 'content-type'), ['content-type', type]]
    : headers;
  return {
    status: code || 200,
    statusText: headerText(reason),
    headers: withoutHeaders(all, 'content-length').map(([name, value]) => [name, headerText(value)]),
    body,
  };
}

/** All but a raw file needs no waiting. A buffer is copied, since the app may go on to use it. */
export function bytesOf(data: ResponseData | undefined): Bytes | undefined {
  if (typeof data === 'number') return readAndClose(data);
  if (data instanceof ArrayBuffer) return new Uint8Array(data.slice(0));
  return typeof data === 'string' || data === undefined ? utf8(data ?? '') : undefined;
}

async function readData(host: WebHost, data: ResponseData | undefined): Promise<Bytes> {
  if (isResource(data)) return readRawFile(host, resolveUrlAlias(toText(data)));
  const bytes = bytesOf(data);
  if (bytes) return bytes;
  const why = `the app answered with ${data as number}, which is not the descriptor of an open file`;
  throw new NetError(
    WebNetErrorList.ERR_INVALID_HANDLE,
    why,
    'Open the file for each response, and leave it to the Web to close.',
  );
}

/** Calls `onInterceptRequest`. It is kept out of the trace, which the requests of one page would flood. */
export function intercept(
  { settings, diagnostics }: WebHost,
  request: RoutedRequest,
): WebResourceResponse | undefined {
  const { onInterceptRequest } = settings;
  if (!onInterceptRequest) return undefined;
  const facts = { ...request, isMainFrame: isForMainFrame(request) };
  const event = { request: describeRequest(asPageRequest(request), facts) };
  const answer: unknown = diagnostics.guard('Web.onInterceptRequest', () => onInterceptRequest(event));
  if (answer instanceof WebResourceResponse || !answer)
    return answer ? (answer as WebResourceResponse) : undefined;
  diagnostics.report({
    code: 'response-invalid',
    kind: 'mistake',
    message:
      'onInterceptRequest returned something that is not a WebResourceResponse, so the request was left alone.',
    cure: 'Return a WebResourceResponse or null, and not a promise. To answer later, use setResponseIsReady(false).',
  });
  return undefined;
}

export function askInterceptor(host: WebHost, request: RoutedRequest): Promise<NetResponse> | undefined {
  const response = intercept(host, request);
  return (
    response &&
    whenReady(response, async () => {
      const head: AppResponseHead = {
        code: response.getResponseCode(),
        reason: response.getReasonMessage(),
        mimeType: response.getResponseMimeType(),
        encoding: response.getResponseEncoding(),
        headers: response.getResponseHeader().map(({ headerKey, headerValue }) => [headerKey, headerValue]),
      };
      return appResponse(head, await readData(host, response.getResponseDataEx()));
    })
  );
}
