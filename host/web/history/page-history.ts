import { isFragmentJump, withoutFragment, type PageRequest } from '../pages/page-request.js';
import { overrideGetter, type PageWindow } from '../pages/page-window.js';
import type { Addresses } from '../requests/page-route.js';
import type { EntryState } from './session-history.js';

/** What a page may ask of its Web component's history. */
export interface HistoryRequests {
  readonly length: number;
  /** Adds an entry for the same document, after the one that it leaves. */
  pushEntry(url: string, left: EntryState): void;
  navigate(request: PageRequest, replace: boolean): void;
  traverse(step: number): void;
  reload(): void;
}

/**
 * A frame shares the browser's history with the host. So the page only ever replaces its one real entry, and
 * its `history` object is turned to the Web component's own list.
 */
export class PageHistory {
  private readonly replaceState: History['replaceState'];
  /** The browser's own events for a jump that stands in for a traversal. */
  private readonly silenced = new Set<string>();

  constructor(
    private readonly window: PageWindow,
    private readonly requests: HistoryRequests,
    /** Entries and requests have the app's addresses. */
    readonly addresses: Addresses,
  ) {
    const { history } = window;
    this.replaceState = history.replaceState.bind(history);
    Object.assign(window.History.prototype, {
      pushState: (...args: Parameters<History['pushState']>) => {
        const left = this.save();
        this.replaceState(...args);
        requests.pushEntry(this.url, left);
      },
      back: () => requests.traverse(-1),
      forward: () => requests.traverse(1),
      go: (step = 0) => (Math.trunc(step) ? requests.traverse(Math.trunc(step)) : requests.reload()),
    });
    overrideGetter(history, 'length', () => requests.length);
    for (const type of ['popstate', 'hashchange']) {
      const silence = (event: Event): void => {
        if (event.isTrusted && this.silenced.delete(type)) event.stopImmediatePropagation();
      };
      window.addEventListener(type, silence, true);
    }
  }

  get url(): string {
    return this.addresses.toApp(this.window.location.href);
  }

  save(): EntryState {
    const { document, history, scrollX: x, scrollY: y } = this.window;
    const scroll = history.scrollRestoration === 'auto' ? { x, y } : undefined;
    return {
      url: this.url,
      title: document.title,
      state: structuredClone<unknown>(history.state),
      scroll,
    };
  }

  /** Gives a freshly loaded document the `history.state` of its entry. */
  restoreState({ state }: EntryState): void {
    if (state !== null) this.replaceState(state, '');
  }

  restoreScroll({ scroll }: EntryState): void {
    if (scroll) this.window.scrollTo({ left: scroll.x, top: scroll.y, behavior: 'instant' });
  }

  /** Follows a link within the document. */
  jumpTo(url: string): void {
    if (url !== this.url) this.requests.pushEntry(url, this.save());
    this.window.location.replace(this.addresses.toBrowser(url));
  }

  /** Goes to another entry of this document, with the events of a real traversal. */
  traverseTo(entry: EntryState): void {
    const { window } = this;
    const [oldURL, newURL] = [window.location.href, this.addresses.toBrowser(entry.url)];
    const hashChanges = oldURL !== newURL && withoutFragment(oldURL) === withoutFragment(newURL);
    if (hashChanges) this.moveTarget(isFragmentJump(oldURL, newURL) ? newURL : `${newURL}#`);
    this.replaceState(entry.state, '', newURL);
    window.dispatchEvent(new window.PopStateEvent('popstate', { state: window.history.state }));
    this.restoreScroll(entry);
    if (hashChanges) window.dispatchEvent(new window.HashChangeEvent('hashchange', { oldURL, newURL }));
  }

  /** Only a real jump moves `:target`. */
  private moveTarget(url: string): void {
    if (url === this.window.location.href) return;
    this.silenced.add('popstate').add('hashchange');
    this.window.location.replace(url);
    this.silenced.delete('popstate');
  }
}
