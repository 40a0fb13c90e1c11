import { resolveUrlAlias } from '../../../native-components/base/url-aliases.js';
import { beforeOtherTasks } from '../../../web-content/tags/before-other-tasks.js';
import { createPageObserver } from '../../../web-content/tags/page-observer.js';
import { isExcludedFrame } from '../../../web-content/tags/page-trees.js';
import { isElement, quiet } from '../../../web-content/tags/quiet.js';
import { PageScripts } from '../bridge/page-scripts.js';
import { formPost, type NavigateEvent } from '../history/intercept-navigation.js';
import { isLoadable } from '../requests/needs-routing.js';
import { OWN_ADDRESSES, type PageRoute } from '../requests/page-route.js';
import type { WebHost } from '../web-host.js';
import { equipDocument, injectedScripts, namesOf } from './equip-document.js';
import { reportResourceError } from './load-failures.js';
import { mayLoad } from './may-load.js';
import { DOCUMENT_START_HOOK } from './page-frame.js';
import type { PageRequest } from './page-request.js';
import type { PageWindow } from './page-window.js';

/** The document that holds the iframes. */
export interface FrameParent {
  readonly window: PageWindow;
  readonly route: PageRoute | undefined;
  urls(): readonly URL[];
  isCached(): boolean;
}

/** One iframe of a page: the app hears of its loads, and its documents get the bridge. */
class ChildFrame {
  private seen: Document | null = null;
  private shown: { route?: PageRoute; startScripts?: () => void; stop?: () => void } = {};
  private next: PageRoute | undefined;
  /** Where the frame is going already. Setting `src` may also fire its document's `navigate`. */
  private heard: string | undefined;

  constructor(
    private readonly element: HTMLIFrameElement,
    private readonly host: WebHost,
    private readonly parent: FrameParent,
  ) {
    element.addEventListener('load', this.follow);
    Object.assign(element, { [DOCUMENT_START_HOOK]: () => (this.follow(), this.shown.startScripts?.()) });
  }

  /** The frame was inserted, or its `src` was set. The browser has begun that load, but cannot have finished. */
  sourceChanged(): void {
    const { element, parent } = this;
    this.follow();
    if (!element.getAttribute('src') || element.hasAttribute('srcdoc') || this.heard === element.src) return;
    const url = (parent.route ?? OWN_ADDRESSES).toApp(element.src);
    const address = this.decide({ url, referrer: parent.urls()[0]?.href }, false);
    if (address) this.goTo(address);
    else if (address === null && element.contentDocument) element.contentWindow!.stop();
    else if (address === null) this.goTo('about:blank');
  }

  dispose(): void {
    this.leave();
    this.next?.dispose();
    this.next = undefined;
  }

  /** Gives another address for the frame to load, null if it must load nothing, or undefined to let it go on. */
  private decide(asked: PageRequest, byGesture: boolean): string | null | undefined {
    if (/^(about|javascript):/.test(asked.url)) return undefined;
    const { host, parent, element } = this;
    const request = { ...asked, url: resolveUrlAlias(asked.url) };
    if (!mayLoad(host, request, { isMainFrame: false, byGesture }) || !element.isConnected) return null;
    if (!isLoadable(host, request.url)) {
      reportResourceError(host, request, 'ERR_UNKNOWN_URL_SCHEME');
      return null;
    }
    // A service worker never sees a frame of an opaque origin.
    const isOpaque = element.hasAttribute('sandbox') && !element.sandbox.contains('allow-same-origin');
    if (!parent.route || isOpaque || /^(data|blob):/.test(request.url))
      return request.url === asked.url ? undefined : request.url;
    this.next?.dispose();
    this.next = parent.route.routeFrame(request);
    return this.next.frameUrl;
  }

  private goTo(address: string): void {
    this.hear(address);
    this.element.contentWindow?.location.replace(address);
  }

  private hear(address: string): void {
    this.heard = address;
    setTimeout(() => this.heard === address && (this.heard = undefined));
  }

  private readonly follow = (): void => {
    const document = this.element.contentDocument;
    if (document === this.seen) return;
    this.seen = document;
    this.leave();
    const window = document?.defaultView;
    if (!window) return;
    window.addEventListener('pagehide', () => beforeOtherTasks(this.follow), { once: true });
    const route = this.next?.enter(window) ? this.next : undefined;
    if (route) this.next = undefined;
    this.start(window, route);
  };

  private start(window: PageWindow, ownRoute: PageRoute | undefined): void {
    const { host, parent } = this;
    const { document, location } = window;
    const isBlank = location.href === 'about:blank';
    const inherits = !location.protocol.startsWith('http');
    const route = inherits ? parent.route : ownRoute;
    const toApp = (url: string): string => (route ?? OWN_ADDRESSES).toApp(url);
    const urls = (): readonly URL[] => (inherits ? parent.urls() : namesOf(host, toApp(location.href)));
    const frame = { window, route, urls, isCached: () => parent.isCached() };
    host.proxies.install(frame);
    // The next document takes over a blank one's window, where the scripts' globals would be declared twice.
    if (isBlank) return;
    const stops = [equipDocument(window, host, route), followChildFrames(host, frame)];
    const scripts = new PageScripts(window, host.diagnostics);
    const inject = (moment: 'Start' | 'End'): void => {
      for (const script of injectedScripts(host, urls(), moment))
        scripts.inject(script, `javaScriptOnDocument${moment}`);
    };
    const observer = createPageObserver(document, () => shown.startScripts?.());
    const shown: ChildFrame['shown'] = (this.shown = {
      route: ownRoute,
      stop: () => [...stops, () => observer.disconnect()].forEach((stop) => stop()),
      startScripts() {
        if (!document.documentElement) return;
        shown.startScripts = undefined;
        observer.disconnect();
        if (host.settings.javaScriptAccess === false) scripts.forbid();
        inject('Start');
      },
    });
    observer.observe(document, { childList: true });
    shown.startScripts?.();
    if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', () => inject('End'));
    else inject('End');
    (window as { navigation?: EventTarget }).navigation?.addEventListener('navigate', (event) => {
      if (this.shown === shown) this.onNavigate(event as NavigateEvent, document, toApp);
    });
  }

  private onNavigate(event: NavigateEvent, document: Document, toApp: (url: string) => string): void {
    const { destination, cancelable, downloadRequest, userInitiated } = event;
    if (!cancelable || destination.sameDocument || downloadRequest !== null || this.heard === destination.url)
      return;
    this.hear(destination.url);
    // `src` is the parent's to write, in the parent's addresses.
    const bySource = destination.url === this.element.src && this.parent.route;
    const url = bySource ? bySource.toApp(destination.url) : toApp(destination.url);
    const address = this.decide(
      { url, post: formPost(event, document), referrer: toApp(document.URL) },
      userInitiated,
    );
    if (address !== undefined) event.preventDefault();
    if (address) setTimeout(() => this.goTo(address));
  }

  private leave(): void {
    this.shown.stop?.();
    this.shown.route?.dispose();
    this.shown = {};
  }
}

function framesIn(node: Node): HTMLIFrameElement[] {
  if (!isElement(node)) return [];
  const element = quiet(node);
  if (element.localName === 'iframe') return [node as HTMLIFrameElement];
  return element.firstElementChild ? [...element.querySelectorAll('iframe')] : [];
}

/** Follows a document's iframes until the returned function is called. Those in shadow trees go unseen. */
export function followChildFrames(host: WebHost, parent: FrameParent): () => void {
  const { document } = parent.window;
  const frames = new Map<HTMLIFrameElement, ChildFrame>();
  function update(changed: Iterable<HTMLIFrameElement>): void {
    for (const element of changed) {
      if (isExcludedFrame(element)) continue;
      if (!frames.has(element)) frames.set(element, new ChildFrame(element, host, parent));
      frames.get(element)!.sourceChanged();
    }
    for (const [element, frame] of frames) {
      if (!element.isConnected && frames.delete(element)) frame.dispose();
    }
  }
  const observer = createPageObserver(document, (records) => {
    const nodes = records.flatMap(({ type, target, addedNodes }) =>
      type === 'childList' ? [...addedNodes] : quiet(target).localName === 'iframe' ? [target] : [],
    );
    update(new Set(nodes.flatMap(framesIn)));
  });
  observer.observe(document, { subtree: true, childList: true, attributeFilter: ['src'] });
  update(document.querySelectorAll('iframe'));
  return () => {
    observer.disconnect();
    for (const frame of frames.values()) frame.dispose();
  };
}
