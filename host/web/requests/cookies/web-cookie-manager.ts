import type { AsyncCallback, BusinessError } from '../../../../native-components/base/business-error.js';
import { nameMissingMethods } from '../../../../native-components/base/missing-methods.js';
import { resolveUrlAlias } from '../../../../native-components/base/url-aliases.js';
import { findSandbox } from '../../../sandbox/app-sandbox.js';
import { checkType, webError } from '../../controller/web-errors.js';
import { cookieJar } from './app-cookies.js';

let acceptsThirdParty = false;

/** A bare domain name is taken as its https site. */
function parseUrl(url: string): URL {
  checkType('url', url, 'string');
  const address = url.includes('://') ? url : `https://${url.replace(/^\./, '')}`;
  if (URL.canParse(address)) return new URL(address);
  throw webError('invalidUrl', `${JSON.stringify(url.slice(0, 200))} cannot be parsed.`);
}

/** A page of the host's own server, or of `--proxy`, has the browser's cookies and not the jar's. */
const isOnHost = ({ href }: URL): boolean => resolveUrlAlias(href).startsWith(`${globalThis.origin}/`);

/** Does the work now, and gives its result through the last argument if that is a callback, or else a promise. */
function later<T>(args: readonly unknown[], work: () => T | Promise<T>): Promise<T> | void {
  const result = new Promise<T>((resolve) => resolve(work()));
  const callback = args.at(-1);
  if (typeof callback !== 'function') return result;
  void result.then(
    (value) => (callback as AsyncCallback<T>)(null, value),
    (error: BusinessError) => (callback as AsyncCallback<T>)(error, undefined as T),
  );
}

/** The cookies of all Web components. */
export class WebCookieManager {
  static {
    nameMissingMethods(this, 'WebCookieManager');
  }

  static fetchCookieSync(url: string, incognito = false): string {
    const address = parseUrl(url);
    return isOnHost(address) ? document.cookie : cookieJar(incognito).get(address, 'http');
  }

  static fetchCookie(url: string, incognito?: boolean): Promise<string>;
  static fetchCookie(url: string, callback: AsyncCallback<string>): void;
  static fetchCookie(url: string, ...rest: unknown[]): Promise<string> | void {
    checkType('url', url, 'string');
    return later(rest, () => WebCookieManager.fetchCookieSync(url, rest[0] === true));
  }

  /** `value` is one Set-Cookie header. It replaces a cookie that is HttpOnly only with `includeHttpOnly`. */
  static configCookieSync(url: string, value: string, incognito = false, includeHttpOnly = false): void {
    const address = parseUrl(url);
    checkType('value', value, 'string');
    if (!cookieJar(incognito).set(address, value, includeHttpOnly ? 'http' : 'script'))
      throw webError(
        'invalidCookie',
        'It must follow RFC 6265, suit the URL, and not replace one that is HttpOnly.',
      );
    if (isOnHost(address))
      document.cookie = `${value.replace(/;\s*(domain|httponly|secure)\b[^;]*/gi, '')}; path=/`;
  }

  static configCookie(
    url: string,
    value: string,
    incognito?: boolean,
    includeHttpOnly?: boolean,
  ): Promise<void>;
  static configCookie(url: string, value: string, callback: AsyncCallback<void>): void;
  static configCookie(url: string, value: string, ...rest: unknown[]): Promise<void> | void {
    for (const [name, text] of Object.entries({ url, value })) checkType(name, text, 'string');
    return later(rest, () =>
      WebCookieManager.configCookieSync(url, value, rest[0] === true, rest[1] === true),
    );
  }

  /** Each change is on its way to storage already. */
  static saveCookieSync(): void {}

  static saveCookieAsync(): Promise<void>;
  static saveCookieAsync(callback: AsyncCallback<void>): void;
  static saveCookieAsync(...args: unknown[]): Promise<void> | void {
    return later(args, () => findSandbox()?.saved());
  }

  static putAcceptCookieEnabled(accept: boolean): void {
    checkType('accept', accept, 'boolean');
    for (const incognito of [false, true]) cookieJar(incognito).acceptsCookies = accept;
  }

  static isCookieAllowed(): boolean {
    return cookieJar().acceptsCookies;
  }

  static putAcceptThirdPartyCookieEnabled(accept: boolean): void {
    checkType('accept', accept, 'boolean');
    acceptsThirdParty = accept;
  }

  static isThirdPartyCookieAllowed(): boolean {
    return acceptsThirdParty;
  }

  static existCookie(incognito = false): boolean {
    return cookieJar(incognito).all.length > 0;
  }

  static clearAllCookiesSync(incognito = false): void {
    for (const { name } of cookieJar(incognito).all) {
      const isCopied = globalThis.document?.cookie.split('; ').some((pair) => pair.startsWith(`${name}=`));
      if (isCopied) document.cookie = `${name}=; path=/; max-age=0`;
    }
    cookieJar(incognito).remove(() => true);
  }

  static clearAllCookies(): Promise<void>;
  static clearAllCookies(callback: AsyncCallback<void>): void;
  static clearAllCookies(...args: unknown[]): Promise<void> | void {
    return later(args, () => WebCookieManager.clearAllCookiesSync());
  }

  static clearSessionCookieSync(): void {
    cookieJar().remove(({ expires }) => expires === undefined);
  }

  static clearSessionCookie(): Promise<void>;
  static clearSessionCookie(callback: AsyncCallback<void>): void;
  static clearSessionCookie(...args: unknown[]): Promise<void> | void {
    return later(args, () => WebCookieManager.clearSessionCookieSync());
  }

  /** The name before API 11 of `fetchCookieSync`. The three below are such names too. */
  static getCookie(url: string): string {
    return WebCookieManager.fetchCookieSync(url);
  }

  static setCookie(url: string, value: string): void {
    WebCookieManager.configCookieSync(url, value);
  }

  static deleteEntireCookie(): void {
    WebCookieManager.clearAllCookiesSync();
  }

  static deleteSessionCookie(): void {
    WebCookieManager.clearSessionCookieSync();
  }
}
