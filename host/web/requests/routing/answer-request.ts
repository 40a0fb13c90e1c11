import { describeError } from '../../../../native-components/base/diagnostics.js';
import { resolveUrlAlias } from '../../../../native-components/base/url-aliases.js';
import { isSameOrigin } from '../../pages/page-request.js';
import type { WebHost } from '../../web-host.js';
import { cookieJar } from '../cookies/app-cookies.js';
import { WebNetErrorList } from '../net-error-list.js';
import {
  headerValues,
  NetError,
  type NetRequest,
  type NetResponse,
  withDefaults,
} from '../network/exchange.js';
import { isHttp, noteInternetUse } from '../network/network-settings.js';
import { askRelay, askTestRoutes } from '../network/transports.js';
import type { OpenRequest } from '../request-log.js';
import { askInterceptor } from './app-answers.js';
import { askHostServer, askSandbox } from './local-answers.js';
import { checkSwitches, withLogin } from './request-switches.js';
import type { RoutedRequest } from './routed-request.js';
import { askSchemeHandler } from './scheme-answers.js';

export const asNetError = (error: unknown): NetError =>
  error instanceof NetError
    ? error
    : new NetError(
        WebNetErrorList.ERR_FAILED,
        describeError(error),
        'Check the server, or the code that answers.',
      );

async function withCookies(
  host: WebHost,
  request: RoutedRequest,
  ask: (request: NetRequest) => Promise<NetResponse | undefined>,
): Promise<NetResponse | undefined> {
  const [jar, url] = [cookieJar(host.isIncognito), new URL(request.url)];
  if (!request.usesCookies || !jar.acceptsCookies) return ask(request);
  const response = await ask({
    ...request,
    headers: withDefaults(request.headers, { Cookie: jar.get(url, 'http') }),
  });
  for (const cookie of headerValues(response?.headers ?? [], 'set-cookie')) jar.set(url, cookie, 'http');
  return response;
}

async function askInTurn(
  host: WebHost,
  request: RoutedRequest,
  log: OpenRequest,
): Promise<NetResponse | undefined> {
  const { url } = request;
  const byApp = askInterceptor(host, request) ?? askSchemeHandler(host, request);
  if (byApp) return byApp;
  checkSwitches(host, request);
  if (url.startsWith('file:')) return (log.waitFor('sandbox'), askSandbox(host, request));
  const isOnHost = isSameOrigin(resolveUrlAlias(url));
  if (!isHttp(url)) {
    if (isOnHost) return (log.waitFor('raw file'), askHostServer(host, request));
    const cure = 'Answer it in onInterceptRequest or a WebSchemeHandler, or cancel it in onLoadIntercept.';
    throw new NetError(WebNetErrorList.ERR_UNKNOWN_URL_SCHEME, 'nothing answers for its scheme', cure);
  }
  if (!isSameOrigin(url)) noteInternetUse(host.diagnostics);
  log.waitFor('test route');
  const byTest = await withCookies(host, request, askTestRoutes);
  if (byTest) return byTest;
  log.waitFor(isOnHost ? 'server' : 'relay');
  return isOnHost ? askHostServer(host, request) : withCookies(host, request, askRelay);
}

/**
 * Finds who answers one request, and follows no redirect. Undefined means that it is for a server that we may not
 * relay, so the browser must load it, and the caller must end `log`. Throws a `NetError`.
 */
export async function answerRequest(
  host: WebHost,
  request: RoutedRequest,
  log: OpenRequest,
): Promise<NetResponse | undefined> {
  const headers = withDefaults(request.headers, {
    'User-Agent': host.userAgentFor(request.url),
    'Accept-Language': navigator.languages.join(),
    Referer: isHttp(request.referrer) ? request.referrer : undefined,
  });
  try {
    const response = await withLogin(host, { ...request, headers }, (sent) => askInTurn(host, sent, log));
    if (response) log.end(response.status);
    else log.waitFor('browser');
    return response;
  } catch (error) {
    log.end(asNetError(error).info);
    throw asNetError(error);
  }
}
