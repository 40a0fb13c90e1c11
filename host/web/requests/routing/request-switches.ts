// What a Web's attributes do to the requests that the app has not answered.
import { toBase64 } from '../../../../native-components/base/base64.js';
import { isSameOrigin } from '../../pages/page-request.js';
import type { WebHost } from '../../web-host.js';
import { WebNetErrorList } from '../net-error-list.js';
import { discard, headerValue, NetError, type NetResponse, withoutHeaders } from '../network/exchange.js';
import { isHttp } from '../network/network-settings.js';
import { WebResourceType } from '../schemes/scheme-handler.js';
import type { RoutedRequest } from './routed-request.js';

const MOST_LOGINS = 10;

/** Throws for a request that a switch forbids. The host's own origin stands for the app's files, and is not online. */
export function checkSwitches({ settings }: WebHost, { url, type }: RoutedRequest): void {
  const isOnline = isHttp(url) && !isSameOrigin(url);
  if (settings.blockNetwork && isOnline)
    throw new NetError(
      WebNetErrorList.ERR_CACHE_MISS,
      'blockNetwork is on',
      'Turn it off, or answer the request in onInterceptRequest.',
    );
  if (
    type === WebResourceType.IMAGE &&
    (settings.imageAccess === false || (settings.onlineImageAccess === false && isOnline))
  )
    throw new NetError(
      WebNetErrorList.ERR_BLOCKED_BY_CLIENT,
      'images are off',
      'Turn imageAccess and onlineImageAccess on.',
    );
}

/** The last `Authorization` that the app gave, by origin. */
const logins = new WeakMap<WebHost, Map<string, string>>();

function askForLogin(
  host: WebHost,
  url: string,
  realm: string,
  isSaved: boolean,
): Promise<string | undefined> {
  return new Promise((resolve) => {
    const handler = {
      confirm: (user: string, password: string) => (
        resolve(`Basic ${toBase64(new TextEncoder().encode(`${user}:${password}`))}`),
        true
      ),
      cancel: () => resolve(undefined),
      isHttpAuthInfoSaved: () => isSaved,
    };
    if (host.tell('onHttpAuthRequest', { handler, host: new URL(url).hostname, realm }) !== true)
      resolve(undefined);
  });
}

/** Sends the request, and sends it again with what `onHttpAuthRequest` answers to each Basic challenge. */
export async function withLogin(
  host: WebHost,
  request: RoutedRequest,
  send: (request: RoutedRequest) => Promise<NetResponse | undefined>,
): Promise<NetResponse | undefined> {
  if (
    !host.settings.onHttpAuthRequest ||
    !isHttp(request.url) ||
    headerValue(request.headers, 'authorization')
  )
    return send(request);
  const known = logins.get(host) ?? new Map<string, string>();
  logins.set(host, known);
  const { origin } = new URL(request.url);
  for (let tries = 0; ; tries++) {
    const login = known.get(origin);
    const response = await send(
      login ? { ...request, headers: [...request.headers, ['Authorization', login]] } : request,
    );
    const challenge =
      response?.status === 401 ? (headerValue(response.headers, 'www-authenticate') ?? '') : '';
    if (!response || !/^basic/i.test(challenge)) return response;
    const next =
      tries < MOST_LOGINS &&
      (await askForLogin(
        host,
        request.url,
        /realm="([^"]*)/i.exec(challenge)?.[1] ?? '',
        login !== undefined,
      ));
    if (!next) return { ...response, headers: withoutHeaders(response.headers, 'www-authenticate') };
    discard(response.body);
    known.set(origin, next);
  }
}
