import type { Size } from '../../geometry/plane.js';
import type { Diagnostics } from '../../native-components/base/diagnostics.js';
import { isResource, type ResourceStr } from '../../native-components/base/resource.js';
import type { Runtime } from '../../native-components/tree/runtime.js';
import type { UINode } from '../../native-components/tree/ui-node.js';
import type { Device } from '../screen/devices.js';
import { FocusManager } from '../../native-components/focus/focus-manager.js';
import { NestedPageScroll } from './input/nested-page-scroll.js';
import { OpaquePagePresses } from './input/opaque-page-presses.js';
import { overhearPage } from './input/overhear-page.js';
import { followPageKeys } from '../surfaces/mirror/page-keys.js';
import { ProxyRegistry } from './bridge/proxy-registry.js';
import { absoluteUrl } from './controller/app-requests.js';
import type { ControlledWeb } from './controller/attachment.js';
import { checkType, webError } from './controller/web-errors.js';
import type { EmbedHost } from './embeds/embed-host.js';
import { EmbedRegistry } from './embeds/embed-registry.js';
import { PageEmbeds } from './embeds/page-embeds.js';
import { GestureFocusMode } from './web-switches.js';
import type { FeatureEvents } from './features/feature-events.js';
import { PageFeatures } from './features/page-features.js';
import { latestPointer } from '../forwarding/browser/listen.js';
import { showErrorPage } from './pages/error-page.js';
import { PageNavigator } from './history/page-navigator.js';
import { createPageContainer } from './pages/page-container.js';
import type { PageEvents } from './pages/page-events.js';
import type { PageWindow } from './pages/page-window.js';
import { appUserAgentFor, defaultUserAgent } from './pages/user-agent.js';
import { PortabilityNotes } from './portability/portability-notes.js';
import { RequestLog } from './requests/request-log.js';
import type { webAttributes } from './web-attributes.js';
import type { PagePreferences } from './web-host.js';

const RAWFILE = 'resource://rawfile/';
/** Stops a page whose tag shows that page again. */
const DEEPEST_WEB = 4;

export type WebUINode = UINode<typeof webAttributes>;

const views = new WeakMap<UINode, WebView>();

/** Undefined for a node that is not a Web. */
export const webViewOf = (node: UINode): WebView | undefined => views.get(node);

/** The browser inside one Web node: what its controller drives, and what its pages and their tags report to. */
export class WebView implements ControlledWeb, EmbedHost {
  readonly runtime: Runtime;
  readonly diagnostics: Diagnostics;
  readonly proxies: ProxyRegistry;
  readonly navigator: PageNavigator = new PageNavigator(this);
  readonly preferences: PagePreferences = {
    scrolling: 'free',
    schemeHandlers: new Map(),
    universalPaths: [],
  };
  readonly element = createPageContainer(
    () => this.connect(),
    () => this.navigator.disconnect(),
  );
  readonly nestedScroll: NestedPageScroll = new NestedPageScroll(this);
  readonly features: PageFeatures = new PageFeatures(this);
  progress = 0;
  /** In vp. */
  contentHeight = 0;
  readonly opaquePresses: OpaquePagePresses = new OpaquePagePresses(this.element, () => {
    const frame = this.navigator.shown?.frame.element;
    return frame?.contentDocument ? undefined : frame;
  });
  private isFocusAsked = false;

  constructor(readonly node: WebUINode) {
    views.set(node, this);
    this.runtime = node.runtime;
    this.diagnostics = node.runtime.diagnostics;
    this.proxies = new ProxyRegistry(this.diagnostics);
    this.runtime.service(PortabilityNotes);
    overhearPage(this, this.element);
  }

  get settings(): WebUINode['values'] {
    return this.node.values;
  }

  get colorMode(): 'light' | 'dark' {
    return this.runtime.configuration.current.colorMode;
  }

  get device(): Device | undefined {
    return this.runtime.device;
  }

  get userAgent(): string {
    return this.userAgentFor(this.navigator.shown?.entry.url ?? '');
  }

  get isIncognito(): boolean {
    return (this.node.args[0] as { incognitoMode?: boolean } | undefined)?.incognitoMode === true;
  }

  get requestLog(): RequestLog {
    return this.runtime.service(RequestLog);
  }

  get viewSize(): Size {
    const { contentArea, scene } = this.node;
    // A Web that was built offline has yet to be laid out.
    return scene || contentArea.width > 0 ? contentArea : this.runtime.screen;
  }

  get pageScale(): number {
    return this.navigator.shown?.scale ?? 1;
  }

  /** How many Web components this one is inside. */
  get depth(): number {
    let depth = 0;
    for (let outer = this.node.scene?.parentNode; outer; outer = outer.scene?.parentNode) {
      if (outer.typeName === this.node.typeName) depth++;
    }
    return depth;
  }

  get hasEmbeds(): boolean {
    return this.runtime.service(EmbedRegistry).embeds.some((embed) => embed.host === this);
  }

  userAgentFor(url: string): string {
    return (
      this.preferences.userAgent ??
      (this.settings.userAgent || appUserAgentFor(url)) ??
      defaultUserAgent(this.device)
    );
  }

  emit<Name extends keyof PageEvents>(name: Name, event: PageEvents[Name]): unknown {
    if (name === 'onProgressChange') this.progress = (event as PageEvents['onProgressChange']).newProgress;
    const answer = this.call(name, event);
    if (name === 'onErrorReceive') showErrorPage(this, event as PageEvents['onErrorReceive']);
    return answer;
  }

  tell<Name extends keyof FeatureEvents>(name: Name, event: FeatureEvents[Name]): unknown {
    return this.settings[name] && this.call(name, event);
  }

  setContentHeight(height: number): void {
    if (height === this.contentHeight) return;
    this.contentHeight = height;
    this.node.invalidate('layout');
  }

  resolveUrl(address: ResourceStr): string {
    if (!isResource(address)) checkType('url', address, 'string');
    else if (typeof address.value !== 'string')
      throw webError('invalidResource', 'It is not a raw file or a string.');
    return absoluteUrl(this.runtime.resolveUrl(address));
  }

  resourceUrl(url: string): string | undefined {
    const folder = this.runtime.resolveUrl(RAWFILE);
    if (folder === RAWFILE) return undefined;
    const base = absoluteUrl(folder);
    return url.startsWith(base) ? RAWFILE + url.slice(base.length) : undefined;
  }

  trackEmbeds(window: PageWindow): PageEmbeds {
    followPageKeys(this.node, window);
    overhearPage(this, window);
    return new PageEmbeds(this, window);
  }

  overhearTag(tag: Element, surface: Window, signal: AbortSignal): void {
    // The app's answer decides whether a press on a tag focuses the Web.
    const { element, nestedScroll } = this;
    overhearPage({ element, nestedScroll, pressed() {} }, surface, { tag, signal });
  }

  pressed(): void {
    // The browser itself gives the page the focus on a tap.
    if (
      this.settings.gestureFocusMode === GestureFocusMode.GESTURE_TAP_AND_LONG_PRESS &&
      latestPointer.type === 'touch'
    )
      return;
    if (this.runtime.service(FocusManager).focused !== this.node && this.node.values.focusable !== false)
      this.focusWeb();
  }

  focusChanged(isFocused: boolean): void {
    const isOwnDoing = isFocused && !this.isFocusAsked && !this.runtime.service(FocusManager).isActive;
    this.isFocusAsked = false;
    if (isFocused) this.tell('onRequestSelected', undefined);
    if (isOwnDoing) this.opaquePresses.focusTaken();
  }

  focusWeb(): void {
    this.isFocusAsked = true;
    this.navigator.shown?.frame.element.contentWindow?.focus();
  }

  fitPages(): void {
    for (const visit of this.navigator.visits) visit.fit();
    this.features.settingsChanged();
  }

  reportZoom(call: string): void {
    this.node.report(
      'zoom-unsupported',
      `${call} has no effect. With same-layer rendering on, pages zoom neither here nor on a device.`,
      'Scale the page with its viewport meta or CSS, and remove the call.',
      'portability',
    );
  }

  private call(name: keyof PageEvents | keyof FeatureEvents, event: unknown): unknown {
    if (this.node.isDisposed) return undefined;
    this.runtime.service(EmbedRegistry).record({ kind: 'page', host: this, name, event });
    return this.node.emit(name, this.settings[name] as ((event: unknown) => unknown) | undefined, event);
  }

  private connect(): void {
    if (this.depth <= DEEPEST_WEB) return this.navigator.connect();
    const message = `it is inside more than ${DEEPEST_WEB} other Web components, and loads nothing.`;
    this.node.report(
      'nesting-limit',
      message,
      'Look for a tag whose component shows a page with that same tag.',
      'error',
    );
  }
}
