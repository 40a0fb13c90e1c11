import { inRealm } from '../../../web-content/tags/page-observer.js';
import { PageScripts } from '../bridge/page-scripts.js';
import type { PageEmbeds } from '../embeds/page-embeds.js';
import { interceptNavigation } from '../history/intercept-navigation.js';
import { PageHistory, type HistoryRequests } from '../history/page-history.js';
import { OWN_ADDRESSES, type PageRoute } from '../requests/page-route.js';
import { emulateScreen } from '../viewport/emulate-screen.js';
import type { WebHost } from '../web-host.js';
import { followChildFrames } from './child-frames.js';
import { equipDocument, injectedScripts } from './equip-document.js';
import { tapConsole } from './page-console.js';
import { offerDialogs } from './page-dialogs.js';
import type { PageEvents } from './page-events.js';
import { PageScroller } from './page-scroller.js';
import { overrideGetter, type PageWindow } from './page-window.js';
import { watchHead, type Head } from './watch-head.js';

/** What a page needs from the visit that it belongs to. */
export interface PageOwner {
  readonly requests: HistoryRequests;
  readonly url: string;
  /** Undefined where the browser loads the page by itself. */
  readonly route: PageRoute | undefined;
  /** vp per CSS px. */
  readonly scale: number;
  /** The page's address, and its `resource:` name if it has one. */
  urls(): readonly URL[];
  viewportChanged(content: string): void;
}

const PARSED_PROGRESS = 70;

/** One same-origin document, from its start until it is discarded. It tells the app nothing while cached. */
export class Page {
  readonly history: PageHistory;
  readonly scripts: PageScripts;
  readonly scroller: PageScroller;
  lastPressed: Element | undefined;
  private readonly document: Document;
  private readonly embeds: PageEmbeds;
  private readonly updateScreen: () => void;
  private readonly stops: (() => void)[] = [];
  private state: 'shown' | 'cached' | 'closed' = 'shown';
  private head: Head = { title: '', viewport: '' };
  private startScriptsRan = false;
  private consoleTapped = false;

  constructor(
    readonly window: PageWindow,
    private readonly host: WebHost,
    private readonly owner: PageOwner,
  ) {
    this.document = window.document;
    this.history = new PageHistory(window, owner.requests, owner.route ?? OWN_ADDRESSES);
    this.scripts = new PageScripts(window, host.diagnostics);
    this.scroller = new PageScroller(window);
    this.embeds = host.trackEmbeds(window);
    this.updateScreen = emulateScreen(window, () => host.device);
    interceptNavigation(window, this.history, owner.requests);
    this.stops.push(equipDocument(window, host, owner.route));
    offerDialogs(window, host, () => owner.url);
    this.tapConsoleIfHeard();
    const notePress = ({ target }: Event): void => {
      this.lastPressed = target instanceof window.Element ? target : undefined;
    };
    window.addEventListener('pointerdown', inRealm(window, notePress), true);
    this.document.addEventListener('scroll', () => {
      this.emit('onScroll', { xOffset: window.scrollX * owner.scale, yOffset: window.scrollY * owner.scale });
    });
  }

  /** Whether something must happen before the page's first script. */
  get needsEarlyStart(): boolean {
    return this.scriptsAt('Start').length > 0 || this.host.settings.javaScriptAccess === false;
  }

  /** Follows the document as it is parsed. The app has heard of the page by now. */
  follow(): void {
    const { window, owner } = this;
    const parent = {
      window,
      route: owner.route,
      urls: () => owner.urls(),
      isCached: () => this.state === 'cached',
    };
    this.stops.push(followChildFrames(this.host, parent));
    this.stops.push(watchHead(this.document, (head) => this.headChanged(head)));
    if (this.document.readyState !== 'loading') return this.parsed();
    this.window.addEventListener('DOMContentLoaded', () => this.parsed(), { once: true });
  }

  /** Once, as soon as there is a root element. */
  runStartScripts(): void {
    if (this.startScriptsRan || !this.document.documentElement) return;
    this.startScriptsRan = true;
    if (this.host.settings.javaScriptAccess === false) this.scripts.forbid();
    for (const script of this.scriptsAt('Start')) this.scripts.inject(script, 'javaScriptOnDocumentStart');
  }

  settingsChanged(): void {
    this.tapConsoleIfHeard();
    this.embeds.settingsChanged();
  }

  geometryChanged(): void {
    this.embeds.geometryChanged();
  }

  deviceChanged(): void {
    this.updateScreen();
  }

  setVisible(isVisible: boolean): void {
    const { window, document } = this;
    if (isVisible !== Object.hasOwn(document, 'hidden')) return;
    for (const [name, value] of Object.entries({ visibilityState: 'hidden', hidden: true })) {
      if (isVisible) Reflect.deleteProperty(document, name);
      else overrideGetter(document, name, () => value);
    }
    document.dispatchEvent(new window.Event('visibilitychange', { bubbles: true }));
  }

  enterCache(): void {
    this.announceTransition('pagehide');
    this.state = 'cached';
    for (const media of this.document.querySelectorAll<HTMLMediaElement>('audio, video')) media.pause();
    this.embeds.enterCache();
  }

  leaveCache(): void {
    this.state = 'shown';
    this.embeds.leaveCache();
    this.announceTransition('pageshow');
    if (this.document.title) this.emit('onTitleReceive', { title: this.document.title });
  }

  close(): void {
    this.state = 'closed';
    for (const stop of this.stops) stop();
    this.embeds.dispose();
  }

  private emit<Name extends keyof PageEvents>(name: Name, event: PageEvents[Name]): unknown {
    return this.state === 'shown' ? this.host.emit(name, event) : undefined;
  }

  private scriptsAt(moment: 'Start' | 'End'): string[] {
    return injectedScripts(this.host, this.owner.urls(), moment);
  }

  private headChanged(head: Head): void {
    const before = this.head;
    this.head = head;
    if (head.viewport !== before.viewport) this.owner.viewportChanged(head.viewport);
    this.runStartScripts();
    if (head.title && head.title !== before.title) this.emit('onTitleReceive', { title: head.title });
  }

  private parsed(): void {
    if (this.state === 'closed') return;
    for (const script of this.scriptsAt('End')) this.scripts.inject(script, 'javaScriptOnDocumentEnd');
    this.emit('onProgressChange', { newProgress: PARSED_PROGRESS });
  }

  /** Only on demand, since a tapped console shows our file in place of the page's as the source. */
  private tapConsoleIfHeard(): void {
    if (this.consoleTapped || !this.host.settings.onConsole) return;
    this.consoleTapped = true;
    tapConsole(this.window, (message) => this.emit('onConsole', { message }) === true);
  }

  private announceTransition(type: 'pagehide' | 'pageshow'): void {
    this.setVisible(type === 'pageshow');
    this.window.dispatchEvent(new this.window.PageTransitionEvent(type, { persisted: true }));
  }
}
