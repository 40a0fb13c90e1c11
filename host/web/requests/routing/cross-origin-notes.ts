import type { WebHost } from '../../web-host.js';
import { headerValue, type NetResponse } from '../network/exchange.js';
import { isHttp } from '../network/network-settings.js';
import { noteLocalCrossOrigin } from '../request-notes.js';
import { isAmong, pathOfFileUrl } from '../file-access.js';
import { customSchemes } from '../schemes/custom-schemes.js';
import { WebResourceType } from '../schemes/scheme-handler.js';
import { rootOf } from './address-map.js';
import type { RoutedRequest } from './routed-request.js';

/** The browser lets a routed page read whatever we answer. This notes each CORS request that a device would block. */
export function noteCrossOriginRead(host: WebHost, request: RoutedRequest, response?: NetResponse): void {
  const { url, frameUrl, type } = request;
  const [root, scheme] = [rootOf(url), url.split(':', 1)[0]!];
  const isOwn = root === rootOf(frameUrl);
  const report = (code: string, message: string, cure: string): void =>
    host.diagnostics.report({ code, kind: 'portability', message, cure });

  if (scheme === 'resource' || scheme === 'file') {
    const isOpened =
      scheme === 'file' && isOwn && isAmong(host.preferences.universalPaths, pathOfFileUrl(url));
    if (!isOpened && type !== WebResourceType.FONT_RESOURCE) noteLocalCrossOrigin(host, url);
    return;
  }
  if (!isHttp(url)) {
    const custom = customSchemes.get(scheme);
    const isUsable =
      custom &&
      (custom.isSupportFetch !== false || custom.isSupportCORS !== false) &&
      (isOwn || custom.isSupportCORS !== false);
    if (isUsable) return;
    return report(
      'scheme-not-customized',
      `A page reads ${scheme}:// as a module or by script, which a device allows only for a customized scheme.`,
      `Before the first Web is made, call WebviewController.customizeSchemes([{ schemeName: '${scheme}', isSupportCORS: true, isSupportFetch: true }]).`,
    );
  }
  if (isOwn || !response) return;
  const origin = headerValue(request.headers, 'origin');
  const allowed = headerValue(response.headers, 'access-control-allow-origin')?.trim();
  if (allowed === origin || (allowed === '*' && !request.usesCookies)) return;
  report(
    'cors-blocked',
    `A page of ${rootOf(frameUrl) ?? frameUrl} reads ${root}, whose answer does not allow that. A device blocks it.`,
    `Answer with the header "Access-Control-Allow-Origin: ${origin}", or make the request with the http kit.`,
  );
}

export function noteFileOnWebPage({ diagnostics }: WebHost, { url, frameUrl }: RoutedRequest): void {
  if (!url.startsWith('file:') || !isHttp(frameUrl)) return;
  diagnostics.report({
    code: 'file-on-web-page',
    kind: 'portability',
    message: `A page of ${rootOf(frameUrl)} loads a file:// address. A device lets no http or https page do that.`,
    cure: 'Give the file an https address, and answer that in onInterceptRequest.',
  });
}
