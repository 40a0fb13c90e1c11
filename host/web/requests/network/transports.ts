// The three ways to a server: the test kit's routes, the relay, and the browser's own `fetch`.
import { fromBase64, toBase64 } from '../../../../native-components/base/base64.js';
import { describeError } from '../../../../native-components/base/diagnostics.js';
import { joinBytes } from '../../markup/page-start.js';
import { WebNetErrorList } from '../net-error-list.js';
import { type Bytes, chunksOf, NetError, type NetRequest, type NetResponse, streamOf } from './exchange.js';
import { allowingCure, mayRelay, network, ROUTE_BINDING } from './network-settings.js';
import type { HeaderList, RelayAnswer, RelayRequest } from './relay-protocol.js';
import type { RouteAnswer, RouteQuestion } from './route-protocol.js';

const LINE_END = 0x0a;
/** A body up to this size is read at once, which costs less than a stream. */
const SMALL_BODY = 2 ** 20;
const CHECK_SERVER = 'Check the address, and that the server is running.';

const SOCKET_ERRORS: readonly (readonly [RegExp, WebNetErrorList])[] = [
  [/^(ENOTFOUND|EAI_)/, WebNetErrorList.ERR_NAME_NOT_RESOLVED],
  [/^ECONNREFUSED/, WebNetErrorList.ERR_CONNECTION_REFUSED],
  [/^ECONNRESET/, WebNetErrorList.ERR_CONNECTION_RESET],
  [/^ETIMEDOUT/, WebNetErrorList.ERR_CONNECTION_TIMED_OUT],
  [/UNREACH$/, WebNetErrorList.ERR_ADDRESS_UNREACHABLE],
  [/^CERT_(HAS_EXPIRED|NOT_YET_VALID)/, WebNetErrorList.ERR_CERT_DATE_INVALID],
  [/ALTNAME/, WebNetErrorList.ERR_CERT_COMMON_NAME_INVALID],
  [/CERT|SIGNATURE/, WebNetErrorList.ERR_CERT_AUTHORITY_INVALID],
  [/SSL|EPROTO/, WebNetErrorList.ERR_SSL_PROTOCOL_ERROR],
  [/^HPE_/, WebNetErrorList.ERR_INVALID_HTTP_RESPONSE],
];

/** Undefined if no route of the test answers. */
export async function askTestRoutes({
  url,
  method,
  headers,
  body,
}: NetRequest): Promise<NetResponse | undefined> {
  const ask = Reflect.get(globalThis, ROUTE_BINDING) as
    | ((question: RouteQuestion) => Promise<RouteAnswer | undefined>)
    | undefined;
  const answer = await ask?.({ url, method, headers, body: body && toBase64(body) });
  if (!answer) return undefined;
  if (answer === 'abort')
    throw new NetError(
      WebNetErrorList.ERR_CONNECTION_FAILED,
      "the test's route aborted it",
      'Fulfill it to let it load.',
    );
  return { ...answer, body: fromBase64(answer.body) };
}

async function splitFirstLine(stream: ReadableStream<Bytes>): Promise<[string, ReadableStream<Bytes>]> {
  const chunks = chunksOf(stream);
  let start: Bytes = new Uint8Array();
  while (!start.includes(LINE_END)) {
    const chunk = await chunks.next();
    if (chunk.done) throw new Error(new TextDecoder().decode(start));
    start = joinBytes([start, chunk.value]);
  }
  const at = start.indexOf(LINE_END);
  async function* rest(): AsyncGenerator<Bytes> {
    if (at + 1 < start.length) yield start.slice(at + 1);
    yield* chunks;
  }
  return [new TextDecoder().decode(start.subarray(0, at)), streamOf(rest())];
}

async function exchangeWithRelay(request: NetRequest): Promise<[RelayAnswer, ReadableStream<Bytes>]> {
  const { url, method, headers, body, signal } = request;
  const line = JSON.stringify({ url, method, headers } satisfies RelayRequest);
  const message = new Blob([line, '\n', body ?? '']);
  const response = await fetch(network.relay!.url, { method: 'POST', body: message, signal });
  if (!response.ok) throw new Error((await response.text()).trim());
  const [answer, rest] = await splitFirstLine(response.body!);
  return [JSON.parse(answer) as RelayAnswer, rest];
}

/** One hop, with no redirect followed. Undefined, with nothing sent, if the origin is not allowed. */
export async function askRelay(request: NetRequest): Promise<NetResponse | undefined> {
  if (!mayRelay(request.url)) return undefined;
  const [answer, body] = await exchangeWithRelay(request).catch((error: unknown) => {
    const why = `the relay failed (${describeError(error)})`;
    throw new NetError(WebNetErrorList.ERR_FAILED, why, 'Check that `same-layer serve` is running.');
  });
  if ('status' in answer) return { ...answer, body };
  if (answer.error === 'not-allowed') return undefined;
  const code = SOCKET_ERRORS.find(([pattern]) => pattern.test(answer.error))?.[1];
  const why = `its server did not answer (${answer.message || answer.error})`;
  throw new NetError(code ?? WebNetErrorList.ERR_CONNECTION_FAILED, why, CHECK_SERVER);
}

/** The address at which the relay joins a WebSocket to `url`. */
export function relayedSocketUrl(url: string, headers: HeaderList): string {
  const asked: RelayRequest = { url, method: 'GET', headers };
  const address = `${network.relay!.url}?${encodeURIComponent(JSON.stringify(asked))}`;
  return new URL(address, location.href).href.replace('http', 'ws');
}

/** The browser's own rules apply: it follows redirects, keeps its cookies, and reads other origins only by CORS. */
export async function askBrowser({ url, method, headers, body, signal }: NetRequest): Promise<NetResponse> {
  try {
    const sent = headers.filter(([name]) => name.toLowerCase() !== 'user-agent') as [string, string][];
    const response = await fetch(url, { method, headers: sent, body, signal });
    const isSmall = Number(response.headers.get('content-length') ?? Infinity) <= SMALL_BODY;
    return {
      status: response.status,
      statusText: response.statusText,
      headers: [...response.headers].filter(([name]) => name !== 'content-encoding'),
      body: isSmall || !response.body ? new Uint8Array(await response.arrayBuffer()) : response.body,
      finalUrl: response.redirected ? response.url : undefined,
    };
  } catch {
    const isOurs = new URL(url).origin === location.origin;
    const why = isOurs ? 'its server did not answer' : 'its server did not answer, or sent no CORS headers';
    throw new NetError(WebNetErrorList.ERR_CONNECTION_FAILED, why, isOurs ? CHECK_SERVER : allowingCure(url));
  }
}
