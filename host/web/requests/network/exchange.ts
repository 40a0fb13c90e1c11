// A request and its response as plain data. The browser's own classes would drop Cookie, User-Agent and Set-Cookie.
import { joinBytes } from '../../markup/page-start.js';
import { WebNetErrorList } from '../net-error-list.js';
import type { HeaderList } from './relay-protocol.js';

export type Bytes = Uint8Array<ArrayBuffer>;
export type Body = Bytes | ReadableStream<Bytes>;

export interface NetRequest {
  /** As a device would name it. */
  readonly url: string;
  readonly method: string;
  readonly headers: HeaderList;
  readonly body?: Bytes;
  readonly signal: AbortSignal;
}

export interface NetResponse {
  readonly status: number;
  readonly statusText: string;
  readonly headers: HeaderList;
  readonly body: Body;
  /** Where the browser was redirected to, out of our sight. */
  readonly finalUrl?: string;
}

/** A request got no response. The message completes "… did not load: ". */
export class NetError extends Error {
  readonly info: string;

  constructor(
    readonly code: WebNetErrorList,
    why: string,
    readonly cure: string,
  ) {
    super(why);
    this.info = WebNetErrorList[code] ?? `ERR_${-code}`;
  }
}

export const MOST_REDIRECTS = 20;

export const tooManyRedirects = (): NetError =>
  new NetError(
    WebNetErrorList.ERR_TOO_MANY_REDIRECTS,
    `it redirects over ${MOST_REDIRECTS} times`,
    'Look for a loop.',
  );

/** `name` is in lower case, here and below. */
export const headerValues = (headers: HeaderList, name: string): string[] =>
  headers.filter(([key]) => key.toLowerCase() === name).map(([, value]) => value);

export const headerValue = (headers: HeaderList, name: string): string | undefined =>
  headerValues(headers, name)[0];

export const withoutHeaders = (headers: HeaderList, ...names: string[]): HeaderList =>
  headers.filter(([key]) => !names.includes(key.toLowerCase()));

/** Adds those of `defaults` that have a value and that `headers` lacks. */
export function withDefaults(headers: HeaderList, defaults: Record<string, string | undefined>): HeaderList {
  const isLacking = (entry: [string, string | undefined]): entry is [string, string] =>
    Boolean(entry[1]) && headerValue(headers, entry[0].toLowerCase()) === undefined;
  return [...headers, ...Object.entries(defaults).filter(isLacking)];
}

export function redirectTarget(url: string, { status, headers }: NetResponse): string | undefined {
  const location = [301, 302, 303, 307, 308].includes(status) ? headerValue(headers, 'location') : undefined;
  if (location === undefined) return undefined;
  if (!URL.canParse(location, url))
    throw new NetError(
      WebNetErrorList.ERR_INVALID_REDIRECT,
      `it redirects to "${location}"`,
      'Correct the Location header.',
    );
  const target = new URL(location, url);
  target.hash ||= new URL(url).hash;
  return target.href;
}

/** The request that a redirect leads to. Credentials stay with their origin. */
export function redirected<Request extends NetRequest>(
  request: Request,
  status: number,
  url: string,
): Request {
  const becomesGet = status === 303 ? request.method !== 'HEAD' : status < 303 && request.method === 'POST';
  const dropped = [
    ...(becomesGet ? ['content-type', 'origin'] : []),
    ...(new URL(url).origin === new URL(request.url).origin ? [] : ['authorization', 'cookie']),
  ];
  const next = { ...request, url, headers: withoutHeaders(request.headers, ...dropped) };
  return becomesGet ? { ...next, method: 'GET', body: undefined } : next;
}

export async function* chunksOf(body: Body): AsyncGenerator<Bytes> {
  if (body instanceof Uint8Array) return yield body;
  const reader = body.getReader();
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) yield chunk.value;
  } finally {
    discard(reader);
  }
}

export function streamOf(chunks: AsyncIterator<Bytes>): ReadableStream<Bytes> {
  return new ReadableStream({
    async pull(controller) {
      const chunk = await chunks.next();
      if (chunk.done) controller.close();
      else controller.enqueue(chunk.value);
    },
    cancel: () => void chunks.return?.(),
  });
}

export async function readAll(body: Body): Promise<Bytes> {
  if (body instanceof Uint8Array) return body;
  const parts: Bytes[] = [];
  for await (const chunk of chunksOf(body)) parts.push(chunk);
  return joinBytes(parts);
}

/** Lets go of a body that nobody will read. One that has failed has nothing left to let go. */
export function discard(body: Bytes | { cancel(): Promise<void> }): void {
  if (!(body instanceof Uint8Array)) body.cancel().catch(() => {});
}
