import { BusinessError } from '../../../native-components/base/business-error.js';
import { describeError } from '../../../native-components/base/diagnostics.js';
import { joinBytes } from '../../web/markup/page-start.js';
import { type Cookie, CookieJar } from '../../web/requests/cookies/cookie-jar.js';
import {
  type Bytes,
  chunksOf,
  headerValue,
  headerValues,
  NetError,
  type NetResponse,
} from '../../web/requests/network/exchange.js';
import { asyncForm } from '../support/async-form.js';
import { checkString } from '../support/parameters.js';
import { EventSender } from './event-sender.js';
import { HttpDataType, type HttpRequestOptions, requestOf } from './http-options.js';
import { reportIgnoredOptions, sendRequest } from './send-request.js';

export interface HttpResponse {
  result: string | object;
  resultType: HttpDataType;
  responseCode: number;
  header: Record<string, string | string[]>;
  /** A line for each, in the columns of a Netscape cookie file. */
  cookies: string;
  /** In milliseconds. The steps of connecting are out of our sight, and are 0. */
  performanceTiming: Record<string, number>;
}

const EVENTS = [
  'headerReceive',
  'headersReceive',
  'dataReceive',
  'dataEnd',
  'dataReceiveProgress',
  'dataSendProgress',
] as const;
const IGNORED_OPTIONS = [
  'caPath',
  'clientCert',
  'certificatePinning',
  'dnsOverHttps',
  'dnsServers',
  'remoteValidation',
];
const DEFAULT_TIMEOUT_MS = 60_000;
const DEFAULT_LIMIT = 5 * 2 ** 20;
const HIGHEST_LIMIT = 100 * 2 ** 20;

/** A device's code is 2300000 plus curl's. */
const ERROR_CODES: readonly (readonly [RegExp, number])[] = [
  [/SCHEME/, 2300001],
  [/NAME_NOT_RESOLVED/, 2300006],
  [/INVALID_HTTP/, 2300008],
  [/TIMED_OUT/, 2300028],
  [/TOO_MANY_REDIRECTS/, 2300047],
  [/RESET/, 2300056],
  [/CERT|SSL/, 2300060],
];

function asBusinessError(error: unknown): BusinessError {
  if (error instanceof BusinessError) return error;
  if (!(error instanceof NetError))
    return new BusinessError(2300056, `Failed to receive data: ${describeError(error)}.`);
  const code = ERROR_CODES.find(([pattern]) => pattern.test(error.info))?.[1] ?? 2300007;
  return new BusinessError(code, `The request failed: ${error.message}. ${error.cure}`);
}

function headerObject({ headers }: NetResponse): HttpResponse['header'] {
  const valueOf = (name: string): string | string[] =>
    name === 'set-cookie' ? headerValues(headers, name) : headerValues(headers, name).join(', ');
  return Object.fromEntries(headers.map(([name]) => [name.toLowerCase(), valueOf(name.toLowerCase())]));
}

function cookieLine({ domain, hostOnly, path, secure, httpOnly, expires = 0, name, value }: Cookie): string {
  const host = `${httpOnly ? '#HttpOnly_' : ''}${hostOnly ? '' : '.'}${domain}`;
  const [shared, isSecure] = [!hostOnly, secure].map((flag) => String(flag).toUpperCase());
  return [host, shared, path, isSecure, Math.floor(expires / 1000), name, value].join('\t');
}

function resultOf(
  bytes: Bytes,
  type = '',
  expected?: HttpDataType,
): Pick<HttpResponse, 'result' | 'resultType'> {
  const isBinary = /^(application\/octet-stream|image\/)/i.test(type);
  if (expected === HttpDataType.ARRAY_BUFFER || (expected === undefined && isBinary))
    return { result: bytes.buffer, resultType: HttpDataType.ARRAY_BUFFER };
  const text = new TextDecoder().decode(bytes);
  try {
    if (expected === HttpDataType.OBJECT) return { result: JSON.parse(text) as object, resultType: expected };
  } catch {
    // The expected type is only a preference.
  }
  return { result: text, resultType: HttpDataType.STRING };
}

export class HttpRequest extends EventSender<(typeof EVENTS)[number]> {
  readonly #running = new Set<AbortController>();

  constructor() {
    super(EVENTS);
  }

  readonly request = asyncForm((url: string, options?: HttpRequestOptions) =>
    this.collect(checkString(url, 'url'), options ?? {}),
  );

  /** Gives the status. The body goes to `dataReceive`, and has no limit. */
  readonly requestInStream = asyncForm((url: string, options?: HttpRequestOptions) =>
    this.stream(checkString(url, 'url'), options ?? {}),
  );

  once(type: (typeof EVENTS)[number], callback: (...args: never[]) => void): void {
    this.listen(type, callback, true);
  }

  /** Ends the requests under way, and forgets every listener. */
  destroy(): void {
    for (const type of EVENTS) this.off(type);
    for (const aborter of this.#running)
      aborter.abort(new BusinessError(2300023, 'The request was destroyed.'));
  }

  private async collect(url: string, options: HttpRequestOptions): Promise<HttpResponse> {
    const [jar, parts, startedAt] = [new CookieJar(), [] as Bytes[], performance.now()];
    const limit = Math.min(options.maxLimit || DEFAULT_LIMIT, HIGHEST_LIMIT);
    let firstByte: number | undefined;
    const response = await this.run(url, options, jar, (chunk, size) => {
      firstByte ??= performance.now() - startedAt;
      if (size > limit)
        throw new BusinessError(
          2300063,
          `The response is over ${limit} bytes. Raise maxLimit, or use requestInStream.`,
        );
      parts.push(chunk);
    });
    const total = performance.now() - startedAt;
    const timings = (names: string, time: number): [string, number][] =>
      names.split(' ').map((name) => [`${name}Timing`, time]);
    return {
      ...resultOf(joinBytes(parts), headerValue(response.headers, 'content-type'), options.expectDataType),
      responseCode: response.status,
      header: headerObject(response),
      cookies: jar.all.map(cookieLine).join('\r\n'),
      performanceTiming: Object.fromEntries([
        ...timings('dns tcp tls firstSend redirect', 0),
        ...timings('firstReceive responseHeader', firstByte ?? total),
        ...timings('totalFinish responseBody total', total),
      ]),
    };
  }

  private async stream(url: string, options: HttpRequestOptions): Promise<number> {
    const { status } = await this.run(url, options, new CookieJar(), (chunk, receiveSize, totalSize) => {
      this.emit('dataReceive', chunk.slice().buffer);
      this.emit('dataReceiveProgress', { receiveSize, totalSize });
    });
    this.emit('dataEnd');
    return status;
  }

  private async run(
    url: string,
    options: HttpRequestOptions,
    jar: CookieJar,
    receive: (chunk: Bytes, received: number, total: number) => void,
  ): Promise<NetResponse> {
    reportIgnoredOptions('http', options, IGNORED_OPTIONS);
    const aborter = new AbortController();
    const { signal } = aborter;
    const timeOut = (): void => aborter.abort(new BusinessError(2300028, 'Operation timeout.'));
    const { readTimeout = DEFAULT_TIMEOUT_MS } = options;
    const timer = readTimeout > 0 ? setTimeout(timeOut, readTimeout) : undefined;
    const exchange = async (): Promise<NetResponse> => {
      const request = await requestOf(url, options, signal);
      const response = await sendRequest(request, jar);
      const sent = request.body?.length;
      if (sent) this.emit('dataSendProgress', { sendSize: sent, totalSize: sent });
      this.emit('headerReceive', null, headerObject(response));
      this.emit('headersReceive', headerObject(response));
      const total = Number(headerValue(response.headers, 'content-length') ?? 0);
      let received = 0;
      for await (const chunk of chunksOf(response.body)) {
        signal.throwIfAborted();
        if (chunk.length > 0) receive(chunk, (received += chunk.length), total);
      }
      return response;
    };
    this.#running.add(aborter);
    try {
      // A test's route cannot be aborted, so the limit does not wait for it.
      const aborted = new Promise<never>((_, reject) =>
        signal.addEventListener('abort', () => reject(signal.reason as Error)),
      );
      return await Promise.race([aborted, exchange()]);
    } catch (error) {
      throw asBusinessError(error);
    } finally {
      clearTimeout(timer);
      this.#running.delete(aborter);
    }
  }
}
