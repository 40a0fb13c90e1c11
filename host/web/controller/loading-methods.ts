import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import type { Resource } from '../../../native-components/base/resource.js';
import type { WebHeader } from '../pages/page-request.js';
import { checkUniversalPaths } from '../requests/file-access.js';
import { isHttp } from '../requests/network/network-settings.js';
import { customizeSchemes, type WebCustomScheme } from '../requests/schemes/custom-schemes.js';
import { WebSchemeHandler } from '../requests/schemes/scheme-handler.js';
import { checkHeaders, dataRequest, decodePercentEscapes } from './app-requests.js';
import { type ControlledWeb, webOf } from './attachment.js';
import { BridgeMethods } from './bridge-methods.js';
import { checkType, parameterError } from './web-errors.js';

const SCRIPT_SCHEME = /^\s*javascript:/i;

function reportLateHandler({ navigator, diagnostics }: ControlledWeb): void {
  const { shown, isNavigating } = navigator;
  if (!shown?.page || shown.route || isNavigating || shown.url === 'about:blank') return;
  diagnostics.report({
    code: 'scheme-handler-late',
    kind: 'mistake',
    message:
      'setWebSchemeHandler was called after the page began to load. Here it hears nothing until the next page.',
    cure: 'Call it in onControllerAttached.',
  });
}

/** The controller's loads, and who answers their requests. */
export class LoadingMethods extends BridgeMethods {
  static {
    nameMissingMethods(this, 'WebviewController');
  }

  loadUrl(url: string | Resource, headers: readonly WebHeader[] = []): void {
    const web = webOf(this);
    if (typeof url === 'string' && SCRIPT_SCHEME.test(url)) {
      return void this.runJavaScript(decodePercentEscapes(url.replace(SCRIPT_SCHEME, '')));
    }
    web.navigator.navigate({ url: web.resolveUrl(url), headers: checkHeaders(headers) });
  }

  /** `postData` is sent as a form's body. An address that is not http is loaded without it. */
  postUrl(url: string, postData: ArrayBuffer): void {
    const web = webOf(this);
    checkType('url', url, 'string');
    if (!(postData instanceof ArrayBuffer)) throw parameterError('postData must be an ArrayBuffer');
    const address = web.resolveUrl(url);
    const isPosted = isHttp(address) && !web.resourceUrl(address);
    web.navigator.navigate({
      url: address,
      postData: isPosted ? new Uint8Array(postData.slice(0)) : undefined,
    });
  }

  /** `encoding` is `base64`, or anything else for plain text. */
  loadData(data: string, mimeType: string, encoding: string, baseUrl?: string, historyUrl?: string): void {
    const web = webOf(this);
    for (const [name, value] of Object.entries({ data, mimeType, encoding }))
      checkType(name, value, 'string');
    // Apps commonly pass ' ' for "none".
    const [base, name] = [baseUrl, historyUrl].map((url) => (url?.trim() ? web.resolveUrl(url) : undefined));
    web.navigator.navigate(dataRequest(data, mimeType, encoding, base, name));
  }

  refresh(): void {
    webOf(this).navigator.reload();
  }

  stop(): void {
    webOf(this).navigator.stop();
  }

  getUrl(): string {
    return webOf(this).navigator.shown?.url ?? '';
  }

  /** The URL that was asked for, before any redirect. */
  getOriginalUrl(): string {
    return webOf(this).navigator.shown?.entry.request.url ?? '';
  }

  /** For every Web component. Modules, `fetch` and `XMLHttpRequest` may use only these of the app's schemes. */
  static customizeSchemes(schemes: readonly WebCustomScheme[]): void {
    customizeSchemes(schemes);
  }

  /** The handler hears the scheme's requests from the next page onwards. */
  setWebSchemeHandler(scheme: string, handler: WebSchemeHandler): void {
    const web = webOf(this);
    checkType('scheme', scheme, 'string');
    if (!(handler instanceof WebSchemeHandler)) throw parameterError('handler must be a WebSchemeHandler');
    web.preferences.schemeHandlers.set(scheme.toLowerCase(), handler);
    // The app may go on to load a page.
    setTimeout(() => reportLateHandler(web));
  }

  clearWebSchemeHandler(): void {
    webOf(this).preferences.schemeHandlers.clear();
  }

  /** `file://` then reads these folders alone, whatever `fileAccess` says, and modules and `fetch` may too. */
  setPathAllowingUniversalAccess(pathList: readonly string[]): void {
    webOf(this).preferences.universalPaths = checkUniversalPaths(pathList);
  }
}
