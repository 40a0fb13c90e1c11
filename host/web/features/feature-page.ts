import { inRealm } from '../../../web-content/tags/page-observer.js';
import { unaliasUrl } from '../../../native-components/base/url-aliases.js';
import type { ControlledWeb } from '../controller/attachment.js';
import type { PageWindow } from '../pages/page-window.js';
import type { PageRoute } from '../requests/page-route.js';
import type { FeatureEvents } from './feature-events.js';

type PageEventMap = WindowEventMap & DocumentEventMap;

/** One document of a Web, in the main frame or an iframe, as a feature sees it. */
export class FeaturePage {
  readonly document: Document;
  readonly isMain: boolean;
  private readonly mainFrame: Element | null;
  private readonly closing = new AbortController();
  private readonly followers: (() => void)[] = [];

  constructor(
    readonly web: ControlledWeb,
    readonly window: PageWindow,
    private readonly route: PageRoute | undefined,
  ) {
    this.document = window.document;
    let frame = window.frameElement;
    while (frame && frame.parentNode !== web.element)
      frame = frame.ownerDocument.defaultView?.frameElement ?? null;
    this.mainFrame = frame;
    this.isMain = frame === window.frameElement;
  }

  get settings(): ControlledWeb['settings'] {
    return this.web.settings;
  }

  get isShown(): boolean {
    return !this.closing.signal.aborted && this.web.navigator.shown?.frame.element === this.mainFrame;
  }

  get url(): string {
    return this.isMain && this.isShown ? this.web.navigator.shown!.url : this.toApp(this.document.URL);
  }

  /** As ArkWeb writes it, with a slash at the end. */
  get origin(): string {
    return /^[^:]+:\/\/[^/]*\/?/.exec(unaliasUrl(this.url))?.[0] ?? '';
  }

  /** The address by which the app knows one that the page has. */
  toApp(url: string): string {
    return this.route?.toApp(url) ?? url;
  }

  /** A page that is cached or closed tells the app nothing. */
  tell<Name extends keyof FeatureEvents>(name: Name, event: FeatureEvents[Name]): unknown {
    return this.isShown ? this.web.tell(name, event) : undefined;
  }

  /** Hears an event before the page does, or with `capture` false after it. */
  on<Type extends keyof PageEventMap>(
    type: Type,
    hear: (event: PageEventMap[Type]) => void,
    capture = true,
  ): void {
    const listener = inRealm(this.window, hear as (event: Event) => void);
    this.window.addEventListener(type, listener, { capture, signal: this.closing.signal });
  }

  /** Runs `act` once the markup has been parsed, which may be now. */
  whenParsed(act: () => void): void {
    if (this.document.readyState === 'loading') this.on('DOMContentLoaded', act);
    else act();
  }

  /** Runs `apply` now, and whenever the Web's attributes, size or color mode may have changed. */
  follow(apply: () => void): void {
    this.followers.push(apply);
    apply();
  }

  onClose(stop: () => void): void {
    this.closing.signal.addEventListener('abort', stop);
  }

  /** A style sheet that leaves no trace in the markup. */
  addStyleSheet(): CSSStyleSheet {
    const sheet = new this.window.CSSStyleSheet();
    this.document.adoptedStyleSheets = [...this.document.adoptedStyleSheets, sheet];
    return sheet;
  }

  settingsChanged(): void {
    for (const apply of this.followers) apply();
  }

  close(): void {
    this.closing.abort();
  }
}
