import type { Size } from '../../native-components/base/geometry.js';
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
import { PageNavigator } from './history/page-navigator.js';
import { createPageContainer } from './pages/page-container.js';
import type { PageEvents } from './pages/page-events.js';
import type { PageWindow } from './pages/page-window.js';
import { defaultUserAgent } from './pages/user-agent.js';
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
  private readonly opaquePresses = new OpaquePagePresses(this.element);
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
    return this.preferences.userAgent ?? defaultUserAgent(this.device);
  }

  get isIncognito(): boolean {
    return (this.node.args[0] as { incognitoMode?: boolean } | undefined)?.incognitoMode === true;
  }

  get requestLog(): RequestLog {
    return this.runtime.service(RequestLog);
  }

  get viewSize(): Size {
    return this.node.contentArea;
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

  emit<Name extends keyof PageEvents>(name: Name, event: PageEvents[Name]): unknown {
    if (this.node.isDisposed) return undefined;
    this.runtime.service(EmbedRegistry).record({ kind: 'page', host: this, name, event });
    return this.node.emit(name, this.settings[name] as ((event: unknown) => unknown) | undefined, event);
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

  pressed(): void {
    if (this.runtime.service(FocusManager).focused !== this.node && this.node.values.focusable !== false)
      this.focusWeb();
  }

  focusChanged(isFocused: boolean): void {
    const frame = this.navigator.shown?.frame.element;
    const isOwnDoing = isFocused && !this.isFocusAsked && !this.runtime.service(FocusManager).isActive;
    this.isFocusAsked = false;
    if (isOwnDoing && frame && !frame.contentDocument) this.opaquePresses.report();
  }

  focusWeb(): void {
    this.isFocusAsked = true;
    this.navigator.shown?.frame.element.contentWindow?.focus();
  }

  fitPages(): void {
    for (const visit of this.navigator.visits) visit.fit();
  }

  reportZoom(call: string): void {
    this.node.report(
      'zoom-unsupported',
      `${call} has no effect. Pages do not zoom here, nor on a device with same-layer rendering on.`,
      'Scale the page with its viewport meta or CSS, and remove the call.',
      'portability',
    );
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
