import { markRaw } from '@vue/reactivity';
import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { activeRuntimeIfAny } from '../../../native-components/tree/active-runtime.js';
import { appUserAgents, defaultUserAgent } from '../pages/user-agent.js';
import { AcceptedMethods } from './accepted-methods.js';
import { webOf } from './attachment.js';
import { checkType, parameterError, webError } from './web-errors.js';

const ZOOM_STEP = 1.25;

/**
 * Drives one Web component. Until it is attached, and after the component is gone, every method throws
 * error 17100001. An argument of the wrong type throws 401. Each subject's methods are a class in the chain that
 * this one extends.
 */
export class WebviewController extends AcceptedMethods {
  static {
    nameMissingMethods(this, 'WebviewController');
  }

  constructor(readonly webTag?: string) {
    super();
    markRaw(this);
  }

  /** For every Web that has no user agent of its own. */
  static setAppCustomUserAgent(userAgent: string): void {
    checkType('userAgent', userAgent, 'string');
    appUserAgents.all = userAgent || undefined;
  }

  /** Comes before `setAppCustomUserAgent`. A later call with the same user agent replaces its hosts. */
  static setUserAgentForHosts(userAgent: string, hosts: readonly string[]): void {
    checkType('userAgent', userAgent, 'string');
    checkType('hosts', hosts, 'array');
    const { byHost } = appUserAgents;
    for (const [host, given] of byHost) if (given === userAgent) byHost.delete(host);
    for (const host of hosts) byHost.set(String(host).toLowerCase(), userAgent);
  }

  static getDefaultUserAgent(): string {
    return defaultUserAgent(activeRuntimeIfAny()?.device);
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

  getUserAgent(): string {
    return defaultUserAgent(webOf(this).device);
  }

  /** Changes `navigator.userAgent` in the page, and the header of each request that the app or the relay gets. */
  setCustomUserAgent(userAgent: string): void {
    const { preferences } = webOf(this);
    checkType('userAgent', userAgent, 'string');
    preferences.userAgent = userAgent || undefined;
  }

  getCustomUserAgent(): string {
    return webOf(this).preferences.userAgent ?? '';
  }

  /**
   * Multiplies the page's scale. The page is laid out again, as in a desktop browser. With same-layer rendering on
   * it gives a diagnostic, since a device does not zoom then.
   */
  zoom(factor: number): void {
    const web = webOf(this);
    checkType('factor', factor, 'number');
    if (web.settings.enableNativeEmbedMode) return web.reportZoom('Zooming');
    if (web.settings.zoomAccess === false) throw webError('notEnabled', 'The Web has zoomAccess(false).');
    if (factor <= 0) throw parameterError('factor must be more than 0');
    web.navigator.shown?.zoomBy(factor);
  }

  zoomIn(): void {
    this.zoom(ZOOM_STEP);
  }

  zoomOut(): void {
    this.zoom(1 / ZOOM_STEP);
  }
}
