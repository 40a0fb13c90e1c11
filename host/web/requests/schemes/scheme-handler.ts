import { markRaw } from '@vue/reactivity';
import { checkType } from '../../controller/web-errors.js';
import type { WebHeader } from '../../pages/page-request.js';

export enum WebResourceType {
  MAIN_FRAME = 0,
  SUB_FRAME = 1,
  STYLE_SHEET = 2,
  SCRIPT = 3,
  IMAGE = 4,
  FONT_RESOURCE = 5,
  SUB_RESOURCE = 6,
  OBJECT = 7,
  MEDIA = 8,
  WORKER = 9,
  SHARED_WORKER = 10,
  PREFETCH = 11,
  FAVICON = 12,
  XHR = 13,
  PING = 14,
  SERVICE_WORKER = 15,
  CSP_REPORT = 16,
  PLUGIN_RESOURCE = 17,
  NAVIGATION_PRELOAD_MAIN_FRAME = 19,
  NAVIGATION_PRELOAD_SUB_FRAME = 20,
}

/** The body of a request. Call `initialize` first. */
export interface WebHttpBodyStream {
  initialize(): Promise<void>;
  /** Up to `size` more bytes. */
  read(size: number): Promise<ArrayBuffer>;
  getSize(): number;
  getPosition(): number;
  isChunked(): boolean;
  isEof(): boolean;
  isInMemory(): boolean;
}

export interface WebSchemeHandlerRequest {
  getHeader(): WebHeader[];
  getRequestUrl(): string;
  getRequestMethod(): string;
  getReferrer(): string;
  isMainFrame(): boolean;
  hasGesture(): boolean;
  getHttpBodyStream(): WebHttpBodyStream | null;
  getRequestResourceType(): WebResourceType;
  getFrameUrl(): string;
}

/** Answers one request: the response, any number of parts of its body, and the end. Later calls throw 17100021. */
export interface WebResourceHandler {
  didReceiveResponse(response: WebSchemeHandlerResponse): void;
  didReceiveResponseBody(data: ArrayBuffer): void;
  didFinish(): void;
  didFail(code: number, completeIfNoResponse?: boolean): void;
}

interface SchemeCallbacks {
  start?: (request: WebSchemeHandlerRequest, handler: WebResourceHandler) => boolean;
  stop?: (request: WebSchemeHandlerRequest) => void;
}

const callbacks = /* @__PURE__ */ new WeakMap<WebSchemeHandler, SchemeCallbacks>();
const responseHeaders = /* @__PURE__ */ new WeakMap<WebSchemeHandlerResponse, Map<string, string>>();

export const callbacksOf = (handler: WebSchemeHandler): SchemeCallbacks => callbacks.get(handler)!;

/** By their names in lower case. */
export const headersOf = (response: WebSchemeHandlerResponse): Map<string, string> =>
  responseHeaders.get(response)!;

/** Answers the requests of the scheme that `setWebSchemeHandler` gives it. */
export class WebSchemeHandler {
  constructor() {
    callbacks.set(markRaw(this), {});
  }

  /** Return true to answer the request, now or later, and false to leave it alone. */
  onRequestStart(callback: NonNullable<SchemeCallbacks['start']>): void {
    checkType('callback', callback, 'function');
    callbacksOf(this).start = callback;
  }

  /** Called once for each request that was taken, when it has ended or the page no longer wants it. */
  onRequestStop(callback: NonNullable<SchemeCallbacks['stop']>): void {
    checkType('callback', callback, 'function');
    callbacksOf(this).stop = callback;
  }
}

export class WebSchemeHandlerResponse {
  private readonly texts = { url: '', text: '', type: '', encoding: '' };
  private readonly codes = { status: 0, error: 0 };

  constructor() {
    responseHeaders.set(markRaw(this), new Map());
  }

  /** Redirects the request. */
  setUrl(url: string): void {
    this.setText('url', url);
  }

  getUrl(): string {
    return this.texts.url;
  }

  setNetErrorCode(code: number): void {
    checkType('code', code, 'number');
    this.codes.error = code;
  }

  getNetErrorCode(): number {
    return this.codes.error;
  }

  setStatus(code: number): void {
    checkType('code', code, 'number');
    this.codes.status = code;
  }

  getStatus(): number {
    return this.codes.status;
  }

  setStatusText(text: string): void {
    this.setText('text', text);
  }

  getStatusText(): string {
    return this.texts.text;
  }

  setMimeType(type: string): void {
    this.setText('type', type);
  }

  getMimeType(): string {
    return this.texts.type;
  }

  setEncoding(encoding: string): void {
    this.setText('encoding', encoding);
  }

  getEncoding(): string {
    return this.texts.encoding;
  }

  setHeaderByName(name: string, value: string, overwrite: boolean): void {
    checkType('name', name, 'string');
    checkType('value', value, 'string');
    checkType('overwrite', overwrite, 'boolean');
    if (overwrite || !this.getHeaderByName(name)) headersOf(this).set(name.toLowerCase(), value);
  }

  getHeaderByName(name: string): string {
    checkType('name', name, 'string');
    return headersOf(this).get(name.toLowerCase()) ?? '';
  }

  private setText(name: keyof WebSchemeHandlerResponse['texts'], value: string): void {
    checkType(name, value, 'string');
    this.texts[name] = value;
  }
}
