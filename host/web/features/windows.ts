import { resolveUrlAlias } from '../../../native-components/base/url-aliases.js';
import { attachStateOf, type ControlledWeb, isAttached, webOf } from '../controller/attachment.js';
import type { PageRequest } from '../pages/page-request.js';
import { overrideGetter } from '../pages/page-window.js';
import { NavigationPolicy } from './feature-enums.js';
import type { FeaturePage } from './feature-page.js';

/** As in ArkWeb, a script may open a window for this long after the user's input, in ms. */
const GESTURE_LIFETIME = 5000;
const OWN_FRAME = /^_(self|top|parent)$/i;

const openers = new WeakMap<ControlledWeb, Window>();
const namedWindows = new WeakMap<ControlledWeb, Map<string, NewWindow>>();

/** What `window.open` gives. The real window is that of another Web, and comes later. */
class NewWindow {
  #web: ControlledWeb | undefined;
  #isRefused = false;
  #request: PageRequest;
  readonly #opener: FeaturePage;

  constructor(opener: FeaturePage, request: PageRequest) {
    [this.#opener, this.#request] = [opener, request];
  }

  static activate(window: NewWindow, request: PageRequest): void {
    if (request.url !== 'about:blank') window.#go(request);
    window.#web?.tell('onActivateContent', undefined);
  }

  static giveController(window: NewWindow, controller: object | null): void {
    if (!controller) return void (window.#isRefused = true);
    const take = (): void => {
      if (!isAttached(controller) || window.#web) return;
      openers.set((window.#web = webOf(controller)), window.#opener.window);
      window.#web.features.use('windows');
      window.#go(window.#request);
    };
    attachStateOf(controller).subscribe(take);
    take();
  }

  get closed(): boolean {
    return this.#isRefused || this.#web?.node.isDisposed === true;
  }

  get location(): Pick<Location, 'href' | 'assign' | 'replace'> {
    const go = (url: string | URL): void => this.#go({ url: addressOf(this.#opener, url) });
    const read = (): string => this.#web?.navigator.shown?.url ?? this.#request.url;
    return {
      get href() {
        return read();
      },
      set href(url) {
        go(url);
      },
      assign: go,
      replace: go,
    };
  }

  set location(url: string) {
    this.location.assign(url);
  }

  get document(): Document | undefined {
    return this.#web?.navigator.shown?.page?.window.document;
  }

  postMessage(message: unknown, _origin?: unknown, transfer: Transferable[] = []): void {
    this.#web?.navigator.shown?.frame.element.contentWindow?.postMessage(message, window.origin, transfer);
  }

  focus(): void {
    this.#web?.focusWeb();
  }

  close(): void {
    this.#web?.tell('onWindowExit', undefined);
  }

  #go(request: PageRequest): void {
    this.#request = request;
    this.#web?.navigator.navigate(request);
  }
}

const addressOf = (page: FeaturePage, url: string | URL): string =>
  url ? resolveUrlAlias(page.toApp(new URL(url, page.document.baseURI).href)) : 'about:blank';

function askForWindow(page: FeaturePage, request: PageRequest, features = ''): NewWindow {
  const opened = new NewWindow(page, request);
  const read = (name: string): number =>
    Number(new RegExp(`\\b${name}\\s*=\\s*(\\d+)`).exec(features)?.[1] ?? 0);
  const isAlert = /\b(width|height|popup)\b/.test(features);
  const event = {
    isAlert,
    isUserTrigger: request.byGesture === true,
    targetUrl: request.url,
    handler: {
      setWebController: (controller: object | null) => NewWindow.giveController(opened, controller),
    },
  };
  if (page.settings.onWindowNewExt) {
    const windowFeatures = { x: read('left'), y: read('top'), width: read('width'), height: read('height') };
    const navigationPolicy = isAlert ? NavigationPolicy.NEW_POPUP : NavigationPolicy.NEW_FOREGROUND_TAB;
    page.tell('onWindowNewExt', { ...event, windowFeatures, navigationPolicy });
  } else if (page.settings.onWindowNew) page.tell('onWindowNew', event);
  else {
    NewWindow.giveController(opened, null);
    page.web.node.report(
      'window-not-handled',
      'a page opened a window under multiWindowAccess(true), and there is no onWindowNew. On a device the page would hang.',
      'Add onWindowNew, and call handler.setWebController there.',
    );
  }
  return opened;
}

/** Hands a page's new windows to the app, which shows each in another Web. */
export function equip(page: FeaturePage): void {
  const { window, document, web } = page;
  const named = namedWindows.get(web) ?? new Map<string, NewWindow>();
  namedWindows.set(web, named);
  let lastInput = -Infinity;
  for (const type of ['pointerdown', 'keydown'] as const)
    page.on(type, ({ isTrusted }) => isTrusted && (lastInput = performance.now()));

  const open = window.open.bind(window);
  window.open = (url = '', target = '_blank', features): Window | null => {
    const { multiWindowAccess, allowWindowOpenMethod = !multiWindowAccess } = page.settings;
    const isFrame = [...document.querySelectorAll('iframe')].some(({ name }) => name && name === target);
    if (OWN_FRAME.test(target) || isFrame) return open(url, target, features);
    const byGesture = performance.now() - lastInput < GESTURE_LIFETIME;
    if (!byGesture && !allowWindowOpenMethod) return null;
    if (!multiWindowAccess) return open(url, '_blank', features);
    const request = { url: addressOf(page, url), referrer: page.url, byGesture };
    let opened = named.get(target);
    if (opened && !opened.closed) NewWindow.activate(opened, request);
    else opened = askForWindow(page, request, features);
    if (target && !/^_blank$/i.test(target)) named.set(target, opened);
    return opened.closed ? null : (opened as unknown as Window);
  };
  if (!page.isMain) return;
  window.close = () => void page.tell('onWindowExit', undefined);
  overrideGetter(window, 'opener', () => openers.get(web));
  page.follow(() => {
    if (page.isShown)
      web.preferences.openWindow = page.settings.multiWindowAccess
        ? (request) => askForWindow(page, request)
        : undefined;
  });
}
