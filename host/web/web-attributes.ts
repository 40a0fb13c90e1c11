import { options, reference, value } from '../../native-components/attributes/attribute-table.js';
import type { Attribute, Values } from '../../native-components/tree/attribute.js';
import type { ProxyOptions } from './bridge/proxy-registry.js';
import type { WebNestedScroll } from './input/nested-page-scroll.js';
import type { ScriptItem } from './bridge/script-items.js';
import { embedAttributes } from './embeds/embed-attributes.js';
import type { OnInterceptRequestEvent, PageEvents } from './pages/page-events.js';
import type { WebResourceResponse } from './requests/web-resource-response.js';
import type {
  CacheMode,
  MixedMode,
  OverScrollMode,
  WebDarkMode,
  WebKeyboardAvoidMode,
} from './web-switches.js';

export interface JavaScriptProxy extends ProxyOptions {
  /** ArkWeb asks for it. The object goes to this component's pages either way. */
  controller?: object;
}

type Listener<Event, Answer> = Attribute<
  [callback: ((event: Event) => Answer) | undefined],
  (event: Event) => Answer
>;

const on = <Name extends keyof PageEvents, Answer = unknown>(): Listener<PageEvents[Name], Answer> =>
  reference();
const setting = <T>(): Attribute<[value: T | undefined], T> => value('none');

function pageAttributes() {
  return {
    onControllerAttached: on<'onControllerAttached'>(),
    onPageBegin: on<'onPageBegin'>(),
    onPageEnd: on<'onPageEnd'>(),
    onProgressChange: on<'onProgressChange'>(),
    onTitleReceive: on<'onTitleReceive'>(),
    onErrorReceive: on<'onErrorReceive'>(),
    onHttpErrorReceive: on<'onHttpErrorReceive'>(),
    onScroll: on<'onScroll'>(),
    onRefreshAccessedHistory: on<'onRefreshAccessedHistory'>(),
    /** True keeps the message out of the browser's console. */
    onConsole: on<'onConsole', boolean | void>(),
    /** Answer through `result` and return true. False cancels the dialog. */
    onAlert: on<'onAlert', boolean>(),
    onConfirm: on<'onConfirm', boolean>(),
    onPrompt: on<'onPrompt', boolean>(),
    /** Hears every load of a new document, also of iframes and redirects. True cancels it. */
    onLoadIntercept: on<'onLoadIntercept', boolean>(),
    /** Hears those that the page asks for. True cancels it. */
    onOverrideUrlLoading: on<'onOverrideUrlLoading', boolean>(),
    /** Hears every request of the next page onwards. Null leaves it alone. */
    onInterceptRequest: reference() as Listener<
      OnInterceptRequestEvent,
      WebResourceResponse | null | undefined
    >,

    javaScriptProxy: reference<JavaScriptProxy>(),
    javaScriptOnDocumentStart: setting<readonly ScriptItem[]>(),
    javaScriptOnDocumentEnd: setting<readonly ScriptItem[]>(),
    runJavaScriptOnDocumentStart: setting<readonly ScriptItem[]>(),
    runJavaScriptOnDocumentEnd: setting<readonly ScriptItem[]>(),

    /** From the next load. */
    nestedScroll: options<WebNestedScroll>(
      ['scrollForward', 'scrollBackward', 'scrollUp', 'scrollDown', 'scrollLeft', 'scrollRight'],
      'none',
    ),
    javaScriptAccess: setting<boolean>(),
    /** False lays every page out 980 px wide on a handheld. */
    metaViewport: setting<boolean>(),
    darkMode: setting<WebDarkMode>(),
    /** Storage works either way; while this is off, using it gives a diagnostic. */
    domStorageAccess: setting<boolean>(),
    /** Lets `file://` read the sandbox. */
    fileAccess: setting<boolean>(),
    /** Only tells how a routed https page's http addresses are meant. Nothing is blocked. */
    mixedMode: setting<MixedMode>(),
    /** Pages never zoom here; a value gives a diagnostic. */
    initialScale: setting<number>(),
  };
}

/** Switches for things that the desktop browser decides. They are accepted so that apps run unchanged. */
function acceptedSwitches() {
  return {
    zoomAccess: setting<boolean>(),
    databaseAccess: setting<boolean>(),
    imageAccess: setting<boolean>(),
    onlineImageAccess: setting<boolean>(),
    geolocationAccess: setting<boolean>(),
    overviewModeAccess: setting<boolean>(),
    multiWindowAccess: setting<boolean>(),
    allowWindowOpenMethod: setting<boolean>(),
    mediaPlayGestureAccess: setting<boolean>(),
    horizontalScrollBarAccess: setting<boolean>(),
    verticalScrollBarAccess: setting<boolean>(),
    forceDarkAccess: setting<boolean>(),
    pinchSmooth: setting<boolean>(),
    cacheMode: setting<CacheMode>(),
    overScrollMode: setting<OverScrollMode>(),
    keyboardAvoidMode: setting<WebKeyboardAvoidMode>(),
  };
}

/** For each switch, the value that changes a page on a device and cannot here. */
export const UNMET_SWITCHES = {
  domStorageAccess: false,
  imageAccess: false,
  onlineImageAccess: false,
  multiWindowAccess: true,
  forceDarkAccess: true,
} as const;

export type PageSettings = Values<ReturnType<typeof pageAttributes>>;

export const webAttributes = /* @__PURE__ */ (() => ({
  ...pageAttributes(),
  ...acceptedSwitches(),
  ...embedAttributes,
}))();
