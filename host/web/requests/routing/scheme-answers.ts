import { checkType, parameterError, webError } from '../../controller/web-errors.js';
import type { WebHost } from '../../web-host.js';
import { WebNetErrorList } from '../net-error-list.js';
import type { Bytes, NetResponse } from '../network/exchange.js';
import {
  callbacksOf,
  headersOf,
  type WebHttpBodyStream,
  type WebResourceHandler,
  type WebSchemeHandlerRequest,
  WebSchemeHandlerResponse,
} from '../schemes/scheme-handler.js';
import { appFailure, appResponse } from './app-answers.js';
import { asPageRequest, isForMainFrame, type RoutedRequest } from './routed-request.js';

function bodyStream(body: Bytes): WebHttpBodyStream {
  let position = 0;
  return {
    initialize: () => Promise.resolve(),
    read(size) {
      checkType('size', size, 'number');
      if (size <= 0) throw parameterError('size must be more than 0');
      const part = body.slice(position, position + size);
      position += part.length;
      return Promise.resolve(part.buffer);
    },
    getSize: () => body.length,
    getPosition: () => position,
    isChunked: () => false,
    isEof: () => position === body.length,
    isInMemory: () => true,
  };
}

function describe(request: RoutedRequest): WebSchemeHandlerRequest {
  const stream = request.body?.length ? bodyStream(request.body) : null;
  return {
    getHeader: () => [...asPageRequest(request).headers!],
    getRequestUrl: () => request.url,
    getRequestMethod: () => request.method,
    getReferrer: () => request.referrer,
    isMainFrame: () => isForMainFrame(request),
    hasGesture: () => request.byGesture,
    getHttpBodyStream: () => stream,
    getRequestResourceType: () => request.type,
    getFrameUrl: () => request.frameUrl,
  };
}

function responseOf(given: WebSchemeHandlerResponse, url: string, body: ReadableStream<Bytes>): NetResponse {
  const [status, target] = [given.getStatus(), given.getUrl()];
  const isRedirect = target !== '' && target !== url;
  const head = {
    code: given.getNetErrorCode() || (isRedirect && Math.floor(status / 100) !== 3 ? 307 : status),
    reason: given.getStatusText(),
    mimeType: given.getMimeType(),
    encoding: given.getEncoding(),
    headers: [...(isRedirect ? [['location', target] as const] : []), ...headersOf(given)],
  };
  return appResponse(head, body);
}

class ResourceHandler implements WebResourceHandler {
  readonly response: Promise<NetResponse>;
  private settle!: { resolve(response: NetResponse): void; reject(error: unknown): void };
  private parts!: ReadableStreamDefaultController<Bytes>;
  private readonly body = new ReadableStream<Bytes>({
    start: (controller) => void (this.parts = controller),
    cancel: () => this.end(),
  });
  private hasResponse = false;
  private isOver = false;

  constructor(
    private readonly host: WebHost,
    private readonly request: RoutedRequest,
    private readonly stopped: () => void,
  ) {
    this.response = new Promise((resolve, reject) => (this.settle = { resolve, reject }));
    request.signal.addEventListener('abort', this.abort);
  }

  didReceiveResponse(response: WebSchemeHandlerResponse): void {
    this.checkOpen();
    if (!(response instanceof WebSchemeHandlerResponse))
      throw parameterError('response must be a WebSchemeHandlerResponse');
    this.hasResponse = true;
    let settle: () => void;
    try {
      const head = responseOf(response, this.request.url, this.body);
      settle = () => this.settle.resolve(head);
    } catch (error) {
      settle = () => this.fail(error);
    }
    // The app's own next call may be `didFail`, and then the whole request fails.
    queueMicrotask(settle);
  }

  didReceiveResponseBody(data: ArrayBuffer): void {
    this.checkOpen();
    if (!(data instanceof ArrayBuffer)) throw parameterError('data must be an ArrayBuffer');
    this.parts.enqueue(new Uint8Array(data.slice(0)));
  }

  didFinish(): void {
    this.checkOpen();
    if (!this.hasResponse) return this.failEarly('didFinish', WebNetErrorList.ERR_EMPTY_RESPONSE);
    this.parts.close();
    this.end();
  }

  didFail(code: number, completeIfNoResponse?: boolean): void {
    this.checkOpen();
    checkType('code', code, 'number');
    if (code >= 0 && completeIfNoResponse !== undefined) throw webError('badNetError', `It is ${code}.`);
    if (this.hasResponse) this.fail(appFailure(code));
    else if (completeIfNoResponse) this.fail(appFailure(WebNetErrorList.ERR_CONNECTION_FAILED));
    else this.failEarly('didFail', code);
  }

  /** The app left the request alone. */
  drop(): void {
    this.isOver = true;
    this.request.signal.removeEventListener('abort', this.abort);
    this.response.catch(() => {});
  }

  private readonly abort = (): void => this.fail(appFailure(WebNetErrorList.ERR_ABORTED));

  private checkOpen(): void {
    if (this.isOver) throw webError('handlerInvalid', 'Its request has ended.');
  }

  private failEarly(call: string, code: number): void {
    this.host.diagnostics.report({
      code: 'response-invalid',
      kind: 'mistake',
      message: `${call} came before didReceiveResponse. The request fails here; on a device it may never end.`,
      cure: 'Call didReceiveResponse first, or didFail(code, true).',
    });
    this.fail(appFailure(code));
  }

  private fail(error: unknown): void {
    this.settle.reject(error);
    this.parts.error(error);
    this.end();
  }

  private end(): void {
    if (this.isOver) return;
    this.drop();
    queueMicrotask(this.stopped);
  }
}

export function askSchemeHandler(host: WebHost, request: RoutedRequest): Promise<NetResponse> | undefined {
  const schemeHandler = host.preferences.schemeHandlers.get(request.url.split(':', 1)[0]!);
  if (!schemeHandler) return undefined;
  const callbacks = callbacksOf(schemeHandler);
  const described = describe(request);
  const stopped = (): void =>
    host.diagnostics.guard('WebSchemeHandler.onRequestStop', () => callbacks.stop?.(described));
  const handler = new ResourceHandler(host, request, stopped);
  const isTaken = host.diagnostics.guard('WebSchemeHandler.onRequestStart', () =>
    callbacks.start?.(described, handler),
  );
  if (isTaken === true) return handler.response;
  handler.drop();
  return undefined;
}
