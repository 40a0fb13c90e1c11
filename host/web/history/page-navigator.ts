import { describeRequest, reportLoadError } from '../pages/load-failures.js';
import { WebNavigationType } from '../web-switches.js';
import { isIntercepted } from '../pages/may-load.js';
import { confirmLeaving, confirmResubmission } from './confirm-load.js';
import { isFragmentJump, isServed, type PageRequest } from '../pages/page-request.js';
import { Visit, type VisitOwner } from '../pages/visit.js';
import { isLoadable } from '../requests/needs-routing.js';
import { isHttp } from '../requests/network/network-settings.js';
import type { WebHost } from '../web-host.js';
import { BackForwardCache } from './back-forward-cache.js';
import type { HistoryRequests } from './page-history.js';
import { entryFor, SessionHistory, type EntryState, type HistoryEntry } from './session-history.js';

/** What a load does to the history when it commits. */
type Handling = 'push' | 'replace' | 'traverse' | 'reload';

/**
 * Decides which page a Web component shows. The shown page stays until the next has a document, and then goes
 * to the cache or is discarded. The controller and the page make the same calls.
 */
export class PageNavigator implements VisitOwner {
  readonly history = new SessionHistory();
  readonly cache = new BackForwardCache<PageRequest, Visit>();
  shown: Visit | undefined;
  private pending: { visit: Visit; handling: Handling } | undefined;
  private traversal: { target: HistoryEntry; timer: ReturnType<typeof setTimeout> } | undefined;
  private state: 'disconnected' | 'connected' | 'disposed' = 'disconnected';

  constructor(private readonly host: WebHost) {}

  get visits(): Visit[] {
    return [this.shown ?? [], this.pending?.visit ?? [], this.cache.pages].flat();
  }

  get isNavigating(): boolean {
    return this.pending !== undefined;
  }

  /** The entry `step` away. Steps count from a traversal under way, so two quick calls go two entries. */
  entryAt(step: number): HistoryEntry | undefined {
    const loading = this.pending?.handling === 'traverse' ? this.pending.visit.entry : undefined;
    return this.history.at(step, this.traversal?.target ?? loading);
  }

  navigate(request: PageRequest, replace = false): void {
    const { shown, host } = this;
    const isPlainGet = !request.content && !request.post && !request.postData;
    if (isPlainGet && shown?.page && isFragmentJump(shown.url, request.url))
      return shown.page.history.jumpTo(request.url);
    if (isIntercepted(host, request)) return;
    if (!request.content && !isLoadable(host, request.url)) {
      const cure = 'Cancel it in onLoadIntercept, or answer it in onInterceptRequest or a WebSchemeHandler.';
      return reportLoadError(
        host,
        request,
        'ERR_UNKNOWN_URL_SCHEME',
        'a browser cannot show this scheme',
        cure,
      );
    }
    this.askToLoad(
      entryFor(request),
      replace || (isPlainGet && request.url === shown?.url) ? 'replace' : 'push',
    );
  }

  /** As in a browser, the traversal happens after the calling script. A step past either end does nothing. */
  traverse(step: number): void {
    const target = this.entryAt(step);
    if (!target) return;
    this.cancel();
    this.traversal = { target, timer: setTimeout(() => this.traverseTo(target)) };
  }

  reload(): void {
    // With no page shown, the load under way is as fresh as a reload.
    if (!this.history.current || (this.pending && !this.shown)) return;
    this.saveEntry();
    this.askToLoad(this.history.current, 'reload');
  }

  stop(): void {
    this.cancel();
    const { shown } = this;
    shown?.page?.window.stop();
    shown?.documentLoaded();
  }

  /** Replaces the history, and loads the entry at `index`. */
  restore(entries: readonly HistoryEntry[], index: number): void {
    if (!entries[index]) return;
    this.discardPages();
    this.history.restore(entries, index);
    this.load(entries[index], 'traverse');
  }

  /** The history stays. */
  discardPages(): void {
    this.cancel();
    this.cache.keepOnly([]);
    this.shown?.dispose();
    this.shown = undefined;
  }

  clearHistory(): void {
    this.history.clear();
    this.pruneCache();
  }

  /** Copies the shown page's URL, title, state and scroll offset to its entry. */
  saveEntry(state = this.shown?.page?.history.save()): void {
    const { current } = this.history;
    if (current) Object.assign(current, state);
  }

  /** The frames' container is in a document, so they can load. */
  connect(): void {
    if (this.state === 'disposed') return;
    this.state = 'connected';
    if (this.pending) this.pending.visit.open();
    else this.reload();
  }

  /** The frames have lost their pages. The history stays, and `connect` takes up where this left off. */
  disconnect(): void {
    const { pending } = this;
    if (this.state === 'connected') this.state = 'disconnected';
    this.discardPages();
    if (pending) this.load(pending.visit.entry, pending.handling);
  }

  dispose(): void {
    this.state = 'disposed';
    this.cancel();
    this.disconnect();
  }

  requestsOf(visit: Visit): HistoryRequests {
    const { history, host } = this;
    /** A cached page that tries to navigate is thrown out, as in Chromium. */
    const ifShown =
      <Args extends unknown[]>(act: (...args: Args) => void) =>
      (...args: Args): void =>
        visit === this.shown ? act(...args) : this.leaving(visit);
    return {
      get length() {
        return history.entries.length;
      },
      pushEntry: ifShown((url, left) => this.pushEntry(url, left)),
      traverse: ifShown((step) => this.traverse(step)),
      reload: ifShown(() => this.reload()),
      navigate: ifShown((request, replace) => {
        if (request.wantsWindow && host.preferences.openWindow) return host.preferences.openWindow(request);
        if (host.emit('onOverrideUrlLoading', describeRequest(request)) === true) return;
        this.navigate(request, replace);
      }),
    };
  }

  commit(visit: Visit): void {
    const handling = this.pending?.visit === visit ? this.pending.handling : 'push';
    if (this.pending?.visit === visit) this.pending = undefined;
    this.show(visit, visit.entry, handling);
  }

  abandon(visit: Visit): void {
    if (this.pending?.visit === visit) this.cancel();
  }

  leaving(visit: Visit): void {
    if (visit === this.shown) this.saveEntry();
    else if (this.cache.pages.includes(visit)) this.cache.evict(visit.entry.request);
  }

  private askToLoad(entry: HistoryEntry, handling: Handling): void {
    const { host, shown } = this;
    const load = (): void => this.load(entry, handling);
    const isAgain = shown && (handling === 'reload' || handling === 'traverse');
    confirmLeaving(host, shown?.page?.window, shown?.url ?? '', handling === 'reload', () =>
      isAgain ? confirmResubmission(host, entry.request, load) : load(),
    );
  }

  private announceEntry(url: string, handling: Handling, isSameDocument: boolean): void {
    this.host.emit('onRefreshAccessedHistory', { url, isRefreshed: handling === 'reload' });
    const isNew = handling === 'push' || handling === 'replace';
    const navigationType = isNew
      ? WebNavigationType.MAIN_FRAME_NEW_ENTRY
      : WebNavigationType.MAIN_FRAME_EXISTING_ENTRY;
    this.host.tell('onNavigationEntryCommitted', {
      url,
      isMainFrame: true,
      isSameDocument,
      didReplaceEntry: handling === 'replace',
      navigationType,
    });
  }

  private load(entry: HistoryEntry, handling: Handling): void {
    this.cancel();
    this.pending = { visit: new Visit(this.host, this, entry), handling };
    if (this.state === 'connected') this.pending.visit.open();
  }

  private cancel(): void {
    clearTimeout(this.traversal?.timer);
    this.pending?.visit.dispose();
    this.traversal = this.pending = undefined;
  }

  private pushEntry(url: string, left: EntryState): void {
    this.saveEntry(left);
    this.history.push({ ...entryFor(this.history.current!.request), url });
    this.pruneCache();
    this.announceEntry(url, 'push', true);
  }

  private traverseTo(target: HistoryEntry): void {
    this.traversal = undefined;
    const { current } = this.history;
    const page = this.shown?.page;
    if (target === current && this.shown) return;
    if (page && target.request === current?.request) {
      this.saveEntry();
      this.history.moveTo(target);
      page.history.traverseTo(target);
      this.announceEntry(target.url, 'traverse', true);
      return;
    }
    const cached = this.cache.take(target.request);
    if (!cached) return this.askToLoad(target, 'traverse');
    this.show(cached, target, 'traverse');
    if (cached !== this.shown) return;
    if (cached.page?.history.save().url !== target.url) cached.page?.history.traverseTo(target);
    cached.leaveCache();
  }

  private show(visit: Visit, entry: HistoryEntry, handling: Handling): void {
    const left = this.shown;
    const hadFocus = left?.frame.element.matches(':focus') === true || left?.page?.window.document.hasFocus();
    this.saveEntry();
    this.shown = visit;
    if (handling === 'push' || handling === 'replace') this.history[handling](entry);
    else this.history.moveTo(entry);
    if (left && left !== visit) this.retire(left, handling === 'push' || handling === 'traverse');
    this.pruneCache();
    visit.frame.show(true);
    if (hadFocus) visit.frame.element.focus();
    this.announceEntry(entry.url, handling, false);
  }

  private retire(visit: Visit, staysInHistory: boolean): void {
    const { request } = visit.entry;
    const isRestorable =
      visit.page &&
      visit.isLoaded &&
      isServed(request) &&
      isHttp(request.url) &&
      !request.post &&
      !request.postData;
    if (!staysInHistory || !isRestorable || !this.cache.admits(this.host.hasEmbeds)) return visit.dispose();
    visit.enterCache();
    this.cache.put(request, visit);
  }

  private pruneCache(): void {
    this.cache.keepOnly(this.history.entries.map(({ request }) => request));
  }
}
