import { markRaw } from '@vue/reactivity';
import { isResource, type Resource } from '../../../native-components/base/resource.js';
import { checkType, parameterError } from '../controller/web-errors.js';
import type { WebHeader } from '../pages/page-request.js';

/** Text, a file descriptor, a `$rawfile` or bytes. */
export type ResponseData = string | number | Resource | ArrayBuffer;

const waiting = /* @__PURE__ */ new WeakMap<WebResourceResponse, (() => void)[]>();

/** What `onInterceptRequest` answers with, and what `onHttpErrorReceive` is given. */
export class WebResourceResponse {
  private data: ResponseData | undefined;
  private encoding = '';
  private mimeType = '';
  private reason = '';
  private headers: WebHeader[] = [];
  private code = 0;
  private isReady = true;

  constructor() {
    markRaw(this);
  }

  getResponseData(): string {
    return typeof this.data === 'string' ? this.data : '';
  }

  getResponseDataEx(): ResponseData | undefined {
    return this.data;
  }

  getResponseEncoding(): string {
    return this.encoding;
  }

  getResponseMimeType(): string {
    return this.mimeType;
  }

  getReasonMessage(): string {
    return this.reason;
  }

  getResponseHeader(): WebHeader[] {
    return this.headers.map((header) => ({ ...header }));
  }

  getResponseCode(): number {
    return this.code;
  }

  getResponseIsReady(): boolean {
    return this.isReady;
  }

  /** The Web component closes a file descriptor once it has read it. */
  setResponseData(data: ResponseData): void {
    const isData =
      ['string', 'number'].includes(typeof data) || isResource(data) || data instanceof ArrayBuffer;
    if (!isData)
      throw parameterError(
        'data must be a string, a file descriptor, a $rawfile or an ArrayBuffer (for a typed array, pass its buffer)',
      );
    this.data = data;
  }

  setResponseEncoding(encoding: string): void {
    this.encoding = encoding ?? '';
  }

  setResponseMimeType(mimeType: string): void {
    this.mimeType = mimeType ?? '';
  }

  setReasonMessage(reason: string): void {
    this.reason = reason ?? '';
  }

  setResponseHeader(header: readonly WebHeader[]): void {
    checkType('header', header, 'array');
    this.headers = header.map(({ headerKey, headerValue }) => ({ headerKey, headerValue }));
  }

  /** An HTTP status, or a member of `WebNetErrorList` to make the request fail. */
  setResponseCode(code: number): void {
    checkType('code', code, 'number');
    this.code = code;
  }

  /** While it is false, the request waits. */
  setResponseIsReady(isReady: boolean): void {
    this.isReady = isReady;
    if (isReady) for (const resume of waiting.get(this)?.splice(0) ?? []) resume();
  }
}

/** Calls `read` at the moment when the response is ready, since an app may fill the same object again at once. */
export function whenReady<T>(response: WebResourceResponse, read: () => Promise<T>): Promise<T> {
  if (response.getResponseIsReady()) return read();
  return new Promise((resolve) =>
    waiting.set(response, [...(waiting.get(response) ?? []), () => resolve(read())]),
  );
}
