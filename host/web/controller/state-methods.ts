import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { RenderExitReason } from '../web-switches.js';
import { readHistory, saveHistory } from '../history/saved-history.js';
import { parseTrustList } from '../pages/url-trust-list.js';
import { attachStateOf, isAttached, webOf } from './attachment.js';
import { ScrollMethods } from './scroll-methods.js';
import { checkType, parameterError } from './web-errors.js';

export enum ControllerAttachState {
  UNATTACHED = 0,
  ATTACHED = 1,
}

export enum SecurityLevel {
  NONE = 0,
  SECURE = 1,
  WARNING = 2,
  DANGEROUS = 3,
}

type AttachListener = (state: ControllerAttachState) => void;

/** In ms. */
const LONGEST_WAIT = 300_000;
const subscriptions = new WeakMap<object, Map<AttachListener, () => void>>();

function checkEventType(type: string): void {
  if (type !== 'controllerAttachStateChange')
    throw parameterError('type must be "controllerAttachStateChange"');
}

/** The state of the controller, of its load and of its page. */
export class StateMethods extends ScrollMethods {
  static {
    nameMissingMethods(this, 'WebviewController');
  }

  getAttachState(): ControllerAttachState {
    return isAttached(this) ? ControllerAttachState.ATTACHED : ControllerAttachState.UNATTACHED;
  }

  on(type: 'controllerAttachStateChange', callback: AttachListener): void {
    checkEventType(type);
    checkType('callback', callback, 'function');
    this.off(type, callback);
    const stop = attachStateOf(this).subscribe((attached) => callback(Number(attached)));
    subscriptions.set(
      this,
      (subscriptions.get(this) ?? new Map<AttachListener, () => void>()).set(callback, stop),
    );
  }

  /** With no callback, removes them all. */
  off(type: 'controllerAttachStateChange', callback?: AttachListener): void {
    checkEventType(type);
    for (const [listener, stop] of subscriptions.get(this) ?? [])
      if (!callback || listener === callback) stop();
  }

  /** Gives the state as soon as it is ATTACHED, or else after `timeout` ms. */
  waitForAttached(timeout: number): Promise<ControllerAttachState> {
    checkType('timeout', timeout, 'number');
    if (timeout < 0 || timeout > LONGEST_WAIT)
      throw parameterError(`timeout must be from 0 to ${LONGEST_WAIT}`);
    return new Promise((resolve) => {
      const end = (): void => (stop(), clearTimeout(timer), resolve(this.getAttachState()));
      const [stop, timer] = [attachStateOf(this).subscribe(end), setTimeout(end, timeout)];
      if (isAttached(this)) end();
    });
  }

  /** From 0 to 100. */
  getProgress(): number {
    return webOf(this).progress;
  }

  serializeWebState(): Uint8Array {
    const { navigator } = webOf(this);
    navigator.saveEntry();
    return saveHistory(navigator.history.entries, navigator.history.index);
  }

  /** Replaces the history, and loads its current entry. */
  restoreWebState(state: Uint8Array): void {
    const { navigator } = webOf(this);
    if (!(state instanceof Uint8Array)) throw parameterError('state must be a Uint8Array');
    const { entries, index } = readHistory(state);
    navigator.restore(entries, index);
  }

  onActive(): void {
    webOf(this).navigator.shown?.page?.setVisible(true);
  }

  /** The page's `visibilityState` becomes `hidden`. Its scripts go on, as on a device. */
  onInactive(): void {
    webOf(this).navigator.shown?.page?.setVisible(false);
  }

  /** Sets `navigator.onLine` in the page. Requests are not affected. */
  setNetworkAvailable(enable: boolean): void {
    const { preferences, navigator } = webOf(this);
    checkType('enable', enable, 'boolean');
    const window = navigator.shown?.page?.window;
    const wasOnline = window?.navigator.onLine;
    preferences.isOnline = enable;
    if (window && wasOnline !== enable) window.dispatchEvent(new window.Event(enable ? 'online' : 'offline'));
  }

  isIncognitoMode(): boolean {
    return webOf(this).isIncognito;
  }

  /** By the page's scheme alone. */
  getSecurityLevel(): SecurityLevel {
    const url = this.getUrl();
    if (!url.startsWith('http') || webOf(this).resourceUrl(url)) return SecurityLevel.NONE;
    return url.startsWith('https:') ? SecurityLevel.SECURE : SecurityLevel.WARNING;
  }

  getLastJavascriptProxyCallingFrameUrl(): string {
    return webOf(this).proxies.lastCallerUrl;
  }

  setUrlTrustList(urlTrustList: string): void {
    const { preferences } = webOf(this);
    checkType('urlTrustList', urlTrustList, 'string');
    preferences.isTrusted = parseTrustList(urlTrustList);
  }

  /** Lets `onOverrideErrorPage` give the page for a failed load. */
  setErrorPageEnabled(enable: boolean): void {
    const { preferences } = webOf(this);
    checkType('enable', enable, 'boolean');
    preferences.hasErrorPage = enable;
  }

  getErrorPageEnabled(): boolean {
    return webOf(this).preferences.hasErrorPage === true;
  }

  /** Discards the page. The history stays, so `refresh` brings it back. */
  terminateRenderProcess(): boolean {
    const web = webOf(this);
    web.navigator.discardPages();
    setTimeout(() => web.tell('onRenderExited', { renderExitReason: RenderExitReason.ProcessWasKilled }));
    return true;
  }
}
