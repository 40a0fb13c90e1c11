import type { Diagnostic } from '../../../native-components/base/diagnostics.js';
import { resolveUrlAlias } from '../../../native-components/base/url-aliases.js';
import { activeRuntimeIfAny } from '../../../native-components/tree/active-runtime.js';
import { reportToActiveApp } from '../../../native-components/tree/report-to-app.js';
import type { CookieJar } from '../../web/requests/cookies/cookie-jar.js';
import { WebNetErrorList } from '../../web/requests/net-error-list.js';
import {
  discard,
  headerValues,
  MOST_REDIRECTS,
  NetError,
  type NetRequest,
  type NetResponse,
  redirected,
  redirectTarget,
  tooManyRedirects,
  withDefaults,
} from '../../web/requests/network/exchange.js';
import {
  allowingCure,
  isHttp,
  network,
  noteInternetUse,
} from '../../web/requests/network/network-settings.js';
import type { HeaderList } from '../../web/requests/network/relay-protocol.js';
import { askBrowser, askRelay, askTestRoutes } from '../../web/requests/network/transports.js';
import { type OpenRequest, RequestLog } from '../../web/requests/request-log.js';

/** Notes that the app uses the network, and starts the request's row in the inspector. */
export function beginRequest(method: string, url: string): OpenRequest {
  noteInternetUse({ report: reportToActiveApp });
  return (activeRuntimeIfAny()?.service(RequestLog) ?? new RequestLog()).begin(method, url);
}

export const notAllowed = (url: string): Diagnostic => ({
  code: 'origin-not-allowed',
  kind: 'mistake',
  message: `The app's request to ${new URL(url).origin} failed, because the relay may not reach that server.`,
  cure: allowingCure(url),
});

/** An app gives headers as any object. */
export const headerListOf = (header: unknown): HeaderList =>
  Object.entries(header ?? {})
    .filter(([, value]) => value != null)
    .map(([name, value]) => [name, Array.isArray(value) ? value.join(', ') : String(value)]);

/** Reports each of these options that the app has set. */
export function reportIgnoredOptions(call: string, options: object, names: readonly string[]): void {
  for (const name of names.filter((option) => Reflect.get(options, option))) {
    reportToActiveApp({
      code: 'unsupported-option',
      kind: 'portability',
      message: `The option ${name} of ${call} has no effect here, where this computer's own network settings apply.`,
      cure: 'Try it on a device. To trust a certificate here, name its file in NODE_EXTRA_CA_CERTS.',
    });
  }
}

async function sendOnce(request: NetRequest, log: OpenRequest): Promise<NetResponse> {
  log.waitFor('test route');
  const byTest = await askTestRoutes(request);
  if (byTest) return byTest;
  const url = resolveUrlAlias(request.url);
  const isOnHost = new URL(url).origin === globalThis.origin;
  log.waitFor(isOnHost ? 'server' : network.relay ? 'relay' : 'browser');
  if (isOnHost) return askBrowser({ ...request, url });
  // A static site has no relay. Its requests reach servers that send CORS headers.
  const response = await (network.relay ? askRelay(request) : askBrowser(request).catch(() => undefined));
  if (response) return response;
  const refusal = notAllowed(url);
  if (!request.signal.aborted) reportToActiveApp(refusal);
  throw new NetError(WebNetErrorList.ERR_BLOCKED_BY_CLIENT, 'its origin is not allowed', refusal.cure);
}

/** Sends a kit's request and follows its redirects. `jar` gathers the cookies that are set on the way. */
export async function sendRequest(first: NetRequest, jar?: CookieJar): Promise<NetResponse> {
  let request = first;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const url = new URL(request.url);
    const log = beginRequest(request.method, request.url);
    const headers = withDefaults(request.headers, { Accept: '*/*', Cookie: jar?.get(url, 'http') });
    const response = await sendOnce({ ...request, headers }, log).catch((error: unknown) => {
      log.end(error instanceof NetError ? error.info : 'ERR_FAILED');
      throw error;
    });
    log.end(response.status);
    for (const cookie of headerValues(response.headers, 'set-cookie')) jar?.set(url, cookie, 'http');
    const target = redirectTarget(request.url, response);
    if (!target) return response;
    discard(response.body);
    if (!isHttp(target))
      throw new NetError(
        WebNetErrorList.ERR_UNKNOWN_URL_SCHEME,
        `it redirects to ${target}`,
        'Redirect to http or https.',
      );
    request = redirected(request, response.status, target);
  }
  throw tooManyRedirects();
}
