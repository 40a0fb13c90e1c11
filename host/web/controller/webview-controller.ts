import { markRaw } from '@vue/reactivity';
import type { AsyncCallback } from '../../../native-components/base/business-error.js';
import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import type { Resource } from '../../../native-components/base/resource.js';
import { type JsMessageExt, toJsMessage } from '../bridge/js-message-ext.js';
import { createPorts, sendPorts, type WebMessagePort } from '../bridge/message-ports.js';
import { toJson } from '../bridge/page-scripts.js';
import {
  enableBackForwardCache,
  type BackForwardCacheOptions,
  type BackForwardCacheSupportedFeatures,
} from '../history/back-forward-cache.js';
import { isServed, type WebHeader } from '../pages/page-request.js';
import { ScrollType } from '../web-switches.js';
import { checkHeaders, dataRequest, decodePercentEscapes } from './app-requests.js';
import { webOf } from './attachment.js';
import { runScript } from './run-script.js';
import { checkType, webError } from './web-errors.js';

export interface HistoryItem {
  historyUrl: string;
  historyRawUrl: string;
  title: string;
}

export interface BackForwardList {
  currentIndex: number;
  size: number;
  getItemAtIndex(index: number): HistoryItem | undefined;
}

/** In vp. */
export interface ScrollOffset {
  x: number;
  y: number;
}

const SCRIPT_SCHEME = /^\s*javascript:/i;

/**
 * Drives one Web component. Until it is attached, and after the component is gone, every method throws
 * error 17100001. An argument of the wrong type throws 401.
 */
export class WebviewController {
  static {
    nameMissingMethods(this, 'WebviewController');
  }

  constructor(readonly webTag?: string) {
    markRaw(this);
  }

  /** Accepted. The browser's own developer tools always reach the page. */
  static setWebDebuggingAccess(enabled: boolean, _port?: number): void {
    checkType('enabled', enabled, 'boolean');
  }

  /** Accepted. The browser is already running. */
  static initializeWebEngine(): void {}

  static getDefaultUserAgent(): string {
    return window.navigator.userAgent;
  }

  /** Turns the back/forward cache on for every Web component. */
  static enableBackForwardCache(features: Partial<BackForwardCacheSupportedFeatures> = {}): void {
    checkType('features', features, 'object');
    enableBackForwardCache(features);
  }

  setBackForwardCacheOptions(options: Partial<BackForwardCacheOptions>): void {
    const { cache } = webOf(this).navigator;
    checkType('options', options, 'object');
    checkType('size', options.size ?? 0, 'number');
    checkType('timeToLive', options.timeToLive ?? 0, 'number');
    cache.configure(options);
  }

  loadUrl(url: string | Resource, headers: readonly WebHeader[] = []): void {
    const web = webOf(this);
    if (typeof url === 'string' && SCRIPT_SCHEME.test(url)) {
      return void this.runJavaScript(decodePercentEscapes(url.replace(SCRIPT_SCHEME, '')));
    }
    web.navigator.navigate({ url: web.resolveUrl(url), headers: checkHeaders(headers) });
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

  /** Differs for each Web component. */
  getWebId(): number {
    return webOf(this).node.uniqueId;
  }

  /** The URL, if the page has no title. */
  getTitle(): string {
    return webOf(this).navigator.shown?.page?.window.document.title || this.getUrl();
  }

  requestFocus(): void {
    webOf(this).focusWeb();
  }

  backward(): void {
    this.backOrForward(-1);
  }

  forward(): void {
    this.backOrForward(1);
  }

  backOrForward(step: number): void {
    const { navigator } = webOf(this);
    checkType('step', step, 'number');
    navigator.traverse(Math.trunc(step));
  }

  accessBackward(): boolean {
    return this.accessStep(-1);
  }

  accessForward(): boolean {
    return this.accessStep(1);
  }

  accessStep(step: number): boolean {
    const { navigator } = webOf(this);
    checkType('step', step, 'number');
    return navigator.entryAt(Math.trunc(step)) !== undefined;
  }

  clearHistory(): void {
    webOf(this).navigator.clearHistory();
  }

  getBackForwardEntries(): BackForwardList {
    const { navigator } = webOf(this);
    navigator.saveEntry();
    const { entries, index } = navigator.history;
    const items = entries.map(({ url, request, title }) => ({
      historyUrl: isServed(request) ? url : request.url,
      historyRawUrl: request.url,
      title,
    }));
    return { currentIndex: index, size: items.length, getItemAtIndex: (at) => items[at] };
  }

  /** Runs after the calling code. The result is the script's last value as JSON text, or `'null'`. */
  runJavaScript(script: string): Promise<string>;
  runJavaScript(script: string, callback: AsyncCallback<string>): void;
  runJavaScript(script: string, callback?: AsyncCallback<string>): Promise<string> | void {
    return runScript(webOf(this), script, (outcome) => toJson(outcome?.value), callback);
  }

  /** As `runJavaScript`, with a typed result. A buffer holds the script in UTF-8. */
  runJavaScriptExt(script: string | ArrayBuffer): Promise<JsMessageExt>;
  runJavaScriptExt(script: string | ArrayBuffer, callback: AsyncCallback<JsMessageExt>): void;
  runJavaScriptExt(
    script: string | ArrayBuffer,
    callback?: AsyncCallback<JsMessageExt>,
  ): Promise<JsMessageExt> | void {
    const text = script instanceof ArrayBuffer ? new TextDecoder().decode(script) : script;
    return runScript(webOf(this), text, toJsMessage, callback);
  }

  /** Takes effect with the next load or `refresh()`. */
  registerJavaScriptProxy(
    object: object,
    name: string,
    methodList: readonly string[],
    asyncMethodList?: readonly string[],
    permission?: string,
  ): void {
    webOf(this).proxies.register({ object, name, methodList, asyncMethodList, permission });
  }

  /** Takes effect with the next load or `refresh()`. */
  deleteJavaScriptRegister(name: string): void {
    const { proxies } = webOf(this);
    checkType('name', name, 'string');
    proxies.delete(name);
  }

  /** The two ends of a new channel. */
  createWebMessagePorts(isExtentionType = false): WebMessagePort[] {
    return createPorts(isExtentionType, webOf(this).diagnostics);
  }

  /** Gives ports to the page in a `message` event whose data is `name`, if its origin is `uri` (`*` for any). */
  postMessage(name: string, ports: readonly WebMessagePort[], uri: string): void {
    const web = webOf(this);
    checkType('name', name, 'string');
    checkType('ports', ports, 'array');
    checkType('uri', uri, 'string');
    const window = web.navigator.shown?.frame.element.contentWindow;
    if (!window) throw webError('cannotPost', 'There is no page yet; wait for onPageEnd.');
    sendPorts(window, name, ports, uri === '*' ? uri : web.resolveUrl(uri));
  }

  /** `x` and `y` are in vp, `duration` in milliseconds. */
  scrollTo(x: number, y: number, duration = 0): void {
    const { navigator, preferences } = webOf(this);
    for (const [name, value] of Object.entries({ x, y, duration })) checkType(name, value, 'number');
    const { shown } = navigator;
    if (preferences.scrolling !== 'locked')
      shown?.page?.scroller.scrollTo(x / shown.scale, y / shown.scale, duration);
  }

  scrollBy(deltaX: number, deltaY: number, duration = 0): void {
    const { x, y } = this.getScrollOffset();
    for (const [name, value] of Object.entries({ deltaX, deltaY })) checkType(name, value, 'number');
    this.scrollTo(x + deltaX, y + deltaY, duration);
  }

  getScrollOffset(): ScrollOffset {
    const { page, scale = 1 } = webOf(this).navigator.shown ?? {};
    return { x: (page?.window.scrollX ?? 0) * scale, y: (page?.window.scrollY ?? 0) * scale };
  }

  /** Scrolls by half the view, or to the top. */
  pageUp(top: boolean): void {
    checkType('top', top, 'boolean');
    this.scrollBy(0, top ? -this.getPageHeight() : -webOf(this).viewSize.height / 2);
  }

  /** Scrolls by half the view, or to the bottom. */
  pageDown(bottom: boolean): void {
    checkType('bottom', bottom, 'boolean');
    this.scrollBy(0, bottom ? this.getPageHeight() : webOf(this).viewSize.height / 2);
  }

  /** In vp. */
  getPageHeight(): number {
    const { page, scale = 1 } = webOf(this).navigator.shown ?? {};
    return Math.round((page?.window.document.scrollingElement?.scrollHeight ?? 0) * scale);
  }

  /** With `ScrollType.EVENT`, only the user is kept from scrolling; without a type, the controller is too. */
  setScrollable(enable: boolean, type?: ScrollType): void {
    const web = webOf(this);
    checkType('enable', enable, 'boolean');
    web.preferences.scrolling = enable ? 'free' : type === ScrollType.EVENT ? 'by-app' : 'locked';
    web.fitPages();
  }

  getScrollable(): boolean {
    return webOf(this).preferences.scrolling === 'free';
  }

  getUserAgent(): string {
    webOf(this);
    return WebviewController.getDefaultUserAgent();
  }

  /** Changes `navigator.userAgent` in the page. Requests keep the browser's own header. */
  setCustomUserAgent(userAgent: string): void {
    const { preferences } = webOf(this);
    checkType('userAgent', userAgent, 'string');
    preferences.userAgent = userAgent || undefined;
  }

  getCustomUserAgent(): string {
    return webOf(this).preferences.userAgent ?? '';
  }

  /** Pages never zoom here, as with same-layer rendering on a device. The three calls give a diagnostic. */
  zoom(_factor: number): void {
    webOf(this).reportZoom('zoom()');
  }

  zoomIn(): void {
    webOf(this).reportZoom('zoomIn()');
  }

  zoomOut(): void {
    webOf(this).reportZoom('zoomOut()');
  }
}
