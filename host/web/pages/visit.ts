import { clamp } from '../../../geometry/plane.js';
import type { PixelMap } from '../../../native-components/paint/pictures/pixel-map.js';
import { ViewportFit, WebDarkMode } from '../web-switches.js';
import type { BridgeCaller } from '../bridge/proxy-registry.js';
import { recordShadowRoots } from '../../../web-content/tags/shadow-roots.js';
import type { HistoryRequests } from '../history/page-history.js';
import { entryFor, type HistoryEntry } from '../history/session-history.js';
import { needsRouting } from '../requests/needs-routing.js';
import { noteInternetUse } from '../requests/network/network-settings.js';
import type { PageRoute } from '../requests/page-route.js';
import { recordLoad } from '../requests/watch-resources.js';
import { fitViewport, parseViewportFit, parseViewportMeta, zoomViewport } from '../viewport/viewport-meta.js';
import type { WebHost } from '../web-host.js';
import { namesOf } from './equip-document.js';
import { explainClosedDocument, reportCrossOrigin, reportHttpStatus } from './load-failures.js';
import { mayLoad } from './may-load.js';
import { PageFrame, type FrameListener } from './page-frame.js';
import { isSameOrigin, isServed, type PageRequest, withoutFragment } from './page-request.js';
import { overrideGetter, type PageWindow } from './page-window.js';
import { Page, type PageOwner } from './page.js';

/** The navigator, as a visit sees it. */
export interface VisitOwner {
  requestsOf(visit: Visit): HistoryRequests;
  /** The visit has a document, for its `entry`, and is to be shown in place of the last. */
  commit(visit: Visit): void;
  /** The visit will get no document, so the last one stays. */
  abandon(visit: Visit): void;
  /** The browser is discarding the visit's document. */
  leaving(visit: Visit): void;
}

/** `Auto` follows the app. Where nothing is emulated, the browser's own dark mode counts too. */
function colorSchemeOf({ settings, device, colorMode }: WebHost): string {
  if (settings.darkMode !== WebDarkMode.Auto) return settings.darkMode === WebDarkMode.On ? 'dark' : 'light';
  return colorMode === 'light' && !device ? 'light dark' : colorMode;
}

const STARTED_PROGRESS = 10;
const ZOOM_RANGE = [0.25, 10] as const;

/** One load of a history entry: its frame, the page in it, and the app's events from begin to end. */
export class Visit implements FrameListener, PageOwner {
  readonly frame = new PageFrame(this);
  readonly requests: HistoryRequests;
  /** Undefined until the document starts, and for one that is closed to us. */
  page: Page | undefined;
  /** Set while the document's requests pass through the host. */
  route: PageRoute | undefined;
  scale = 1;
  favicon: PixelMap | undefined;
  private zoom = 1;
  private state: 'waiting' | 'loading' | 'loaded' | 'cached' | 'gone' = 'waiting';
  private viewportMeta = '';
  private readonly aborter = new AbortController();
  /** Tells the app how a routed load ended. */
  private reportRouted: (() => void) | undefined;
  /** Tells whether the page inherited the blank window, and with it the bridge. */
  private blankRealm: unknown;

  constructor(
    private readonly host: WebHost,
    private readonly owner: VisitOwner,
    /** The entry that the document was loaded for. */
    public entry: HistoryEntry,
  ) {
    this.requests = owner.requestsOf(this);
  }

  get isLoaded(): boolean {
    return this.state === 'loaded';
  }

  get url(): string {
    const { request, url } = this.entry;
    return isServed(request) ? (this.page?.history.url ?? url) : request.url;
  }

  urls(): URL[] {
    const { baseUrl = this.url } = this.entry.request;
    return namesOf(this.host, baseUrl);
  }

  open(): void {
    const loading = this.host.features.load();
    if (loading) return void loading.then(() => this.isGone || this.open());
    const { request, url } = this.entry;
    this.fit();
    const wanted = isServed(request) ? { ...request, url } : request;
    if (!needsRouting(this.host, wanted)) return this.frame.open(this.host.element, wanted);
    void this.host.diagnostics.guard('Loading a page', () => this.openRouted(wanted));
  }

  /** Applies the Web component's size, device and switches to the frame. */
  fit(): void {
    const { device, viewSize, settings, preferences } = this.host;
    const usesMeta = device?.mobile === true && (this.page !== undefined || this.state === 'waiting');
    const meta = parseViewportMeta(settings.metaViewport === false ? '' : this.viewportMeta);
    const view = {
      width: viewSize.width,
      height: Math.max(viewSize.height - (preferences.avoidedHeight ?? 0), 0),
    };
    const { initialScale = 0, enableNativeEmbedMode } = settings as typeof settings & {
      enableNativeEmbedMode?: boolean;
    };
    const zoom =
      initialScale > 0 && !enableNativeEmbedMode
        ? clamp((this.zoom * initialScale) / 100, ...ZOOM_RANGE)
        : this.zoom;
    const viewport = zoomViewport(fitViewport(view, usesMeta ? meta : undefined), zoom);
    const change = { oldScale: this.scale * 100, newScale: viewport.scale * 100 };
    if (this.page && viewport.scale !== this.scale)
      queueMicrotask(() => this.host.tell('onScaleChange', change));
    this.scale = viewport.scale;
    this.frame.fit(viewport);
    this.frame.allowScrolling(preferences.scrolling === 'free');
    // The page's `prefers-color-scheme` follows its frame.
    this.frame.element.style.colorScheme = colorSchemeOf(this.host);
    this.page?.geometryChanged();
  }

  zoomBy(factor: number): void {
    this.zoom = clamp(this.zoom * factor, ...ZOOM_RANGE);
    this.fit();
  }

  viewportChanged(content: string): void {
    const [before, fit] = [parseViewportFit(this.viewportMeta), parseViewportFit(content)];
    this.viewportMeta = content;
    this.fit();
    if (fit !== before) this.host.tell('onViewportFitChanged', fit ?? ViewportFit.AUTO);
  }

  windowCreated(window: PageWindow): void {
    this.blankRealm = window.Object;
    recordShadowRoots(window);
    this.host.proxies.install(this.caller(window));
  }

  documentStarted(window: PageWindow | undefined, late: boolean): void {
    if (this.state === 'cached') return this.owner.leaving(this);
    if (!(window && this.route?.enter(window))) this.route = undefined;
    const url = window && (this.route?.toApp(window.location.href) ?? window.location.href);
    // The frame navigated by itself.
    if (this.state !== 'waiting') this.entry = entryFor({ url: url ?? this.entry.url });
    else if (url && isServed(this.entry.request)) {
      // The browser tells of a server's redirect only now that it has followed it.
      const isRedirect = !this.route && withoutFragment(url) !== withoutFragment(this.entry.url);
      if (isRedirect && !mayLoad(this.host, { url }, { isRedirect })) return this.owner.abandon(this);
      if (this.isGone) return;
      this.entry.url = url;
    }
    this.closePage();
    this.state = 'loading';
    this.owner.commit(this);
    if (this.isGone) return;
    if (window) this.startPage(window, late);
    else this.startClosedDocument();
  }

  scriptsNext(): void {
    this.page?.runStartScripts();
  }

  documentLoaded(): void {
    if (this.state !== 'loading') return;
    this.state = 'loaded';
    const request = { ...this.entry.request, url: this.url };
    if (!this.page) {
      void explainClosedDocument(this.host, request).then(({ isErrorPage, report }) => {
        if (isErrorPage) this.frame.letInputThrough();
        if (this.isLoaded) report();
        this.announceEnd();
      });
      return;
    }
    const { window, history } = this.page;
    const [timing] = window.performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    history.restoreScroll(this.entry);
    if (this.route) this.reportRouted?.();
    else {
      if (timing?.name.startsWith('http')) recordLoad(this.host, timing, request.post ? 'POST' : 'GET');
      const status = this.frame.status ?? timing?.responseStatus ?? 0;
      reportHttpStatus(this.host, request, status, timing?.decodedBodySize === 0);
    }
    this.announceEnd();
  }

  documentLeft(): void {
    this.owner.leaving(this);
    this.closePage();
  }

  enterCache(): void {
    this.page?.enterCache();
    this.state = 'cached';
    this.frame.show(false);
  }

  leaveCache(): void {
    this.state = 'loaded';
    this.announceBegin();
    this.page?.leaveCache();
    this.announceEnd();
  }

  dispose(): void {
    this.state = 'gone';
    this.aborter.abort();
    this.closePage();
    this.frame.remove();
  }

  private get isGone(): boolean {
    return this.state === 'gone';
  }

  private async openRouted(wanted: PageRequest): Promise<void> {
    const { routePage } = await import('../requests/routing/route-page.js');
    const { route, request, report } = await routePage(this.host, wanted, this.aborter.signal);
    if (this.isGone) return;
    if (!request) {
      this.owner.abandon(this);
      return report?.();
    }
    [this.route, this.reportRouted] = [route, report];
    if (isServed(wanted)) this.entry.url = request.url;
    this.frame.open(this.host.element, route ? { url: route.frameUrl } : request);
  }

  private caller(window: PageWindow): BridgeCaller {
    return { window, urls: () => this.urls(), isCached: () => this.state === 'cached' };
  }

  private startPage(window: PageWindow, late: boolean): void {
    const page = (this.page = new Page(window, this.host, this));
    const hasBridge = window.Object === this.blankRealm;
    const { referrer = '' } = this.entry.request;
    if (!late) page.history.restoreState(this.entry);
    overrideGetter(window.document, 'referrer', () => referrer);
    this.fit();
    if (!late || !hasBridge) this.host.proxies.install(this.caller(window));
    if (late && (page.needsEarlyStart || !(hasBridge || this.host.proxies.isEmpty))) this.reportLateStart();
    this.announceBegin();
    if (this.page === page) page.follow();
  }

  private startClosedDocument(): void {
    const { request, url } = this.entry;
    this.fit();
    this.host.opaquePresses.watch();
    if (isServed(request) && !isSameOrigin(url)) {
      reportCrossOrigin(this.host, url, url);
      noteInternetUse(this.host.diagnostics);
      if (!needsRouting(this.host, request))
        this.host.requestLog.add({ url, method: 'GET', answerer: 'browser', outcome: 0 });
    }
    this.announceBegin();
  }

  private closePage(): void {
    this.page?.close();
    this.page = undefined;
  }

  private announceBegin(): void {
    this.host.emit('onPageBegin', { url: this.url });
    if (!this.isGone) this.host.tell('onLoadStarted', { url: this.url });
    if (!this.isGone) this.host.emit('onProgressChange', { newProgress: STARTED_PROGRESS });
    if (this.host.settings.onPageVisible)
      requestAnimationFrame(() => this.isGone || this.host.tell('onPageVisible', { url: this.url }));
  }

  private announceEnd(): void {
    if (this.isLoaded) this.host.emit('onProgressChange', { newProgress: 100 });
    if (this.isLoaded) this.host.emit('onPageEnd', { url: this.url });
    if (this.isLoaded) this.host.tell('onLoadFinished', { url: this.url });
  }

  private reportLateStart(): void {
    this.host.diagnostics.report({
      code: 'bridge-late',
      kind: 'mistake',
      message: `The first scripts of ${this.url} ran before the bridge, the document-start scripts or javaScriptAccess(false) were in place.`,
      cure: 'Serve the page with `same-layer serve` or the Vite plug-in, which mark the start of each document.',
    });
  }
}
