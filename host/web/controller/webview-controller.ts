import { markRaw } from '@vue/reactivity';
import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { activeRuntimeIfAny } from '../../../native-components/tree/active-runtime.js';
import { defaultUserAgent } from '../pages/user-agent.js';
import { webOf } from './attachment.js';
import { ScrollMethods } from './scroll-methods.js';
import { checkType } from './web-errors.js';

/**
 * Drives one Web component. Until it is attached, and after the component is gone, every method throws
 * error 17100001. An argument of the wrong type throws 401. Each subject's methods are a class in the chain that
 * this one extends.
 */
export class WebviewController extends ScrollMethods {
  static {
    nameMissingMethods(this, 'WebviewController');
  }

  constructor(readonly webTag?: string) {
    super();
    markRaw(this);
  }

  /** Accepted. The browser's own developer tools always reach the page. */
  static setWebDebuggingAccess(enabled: boolean, _port?: number): void {
    checkType('enabled', enabled, 'boolean');
  }

  /** Accepted. The browser is already running. */
  static initializeWebEngine(): void {}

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
