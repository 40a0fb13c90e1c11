import { options, reference, value } from '../../native-components/attributes/attribute-table.js';
import type { Attribute, Values } from '../../native-components/tree/attribute.js';
import type { ProxyOptions } from './bridge/proxy-registry.js';
import type { WebNestedScroll } from './input/nested-page-scroll.js';
import type { ScriptItem } from './bridge/script-items.js';
import { embedAttributes } from './embeds/embed-attributes.js';
import { callbacks, featureAttributes } from './features/feature-attributes.js';
import type {
  CacheMode,
  GestureFocusMode,
  MixedMode,
  OverScrollMode,
  WebDarkMode,
  WebKeyboardAvoidMode,
} from './web-switches.js';
import type { OnInterceptRequestEvent, PageEvents } from './pages/page-events.js';
import type { WebResourceResponse } from './requests/web-resource-response.js';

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

    ...callbacks(
      'onLoadStarted',
      'onLoadFinished',
      'onPageVisible',
      'onUrlLoadIntercept',
      'onNavigationEntryCommitted',
      'onViewportFitChanged',
      'onScaleChange',
      'onBeforeUnload',
      'onDataResubmitted',
      'onOverrideErrorPage',
      'onRenderExited',
      'onRequestSelected',
      'onHttpAuthRequest',
      'onSearchResultReceive',
    ),
    ...featureAttributes(),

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
    /** Lets `file://` read the sandbox. */
    fileAccess: setting<boolean>(),
    userAgent: setting<string>(),
    /** These four act from the next load. */
    defaultTextEncodingFormat: setting<string>(),
    blockNetwork: setting<boolean>(),
    imageAccess: setting<boolean>(),
    onlineImageAccess: setting<boolean>(),
    /** In percent. */
    initialScale: setting<number>(),
    /** Concerns the controller. The user cannot zoom a page here. */
    zoomAccess: setting<boolean>(),
    gestureFocusMode: setting<GestureFocusMode>(),
  };
}

function acceptedSwitches() {
  return {
    /** Storage works either way; while this is off, using it gives a diagnostic. */
    domStorageAccess: setting<boolean>(),
    /** Only tells how a routed https page's http addresses are meant. Nothing is blocked. */
    mixedMode: setting<MixedMode>(),
    databaseAccess: setting<boolean>(),
    overviewModeAccess: setting<boolean>(),
    pinchSmooth: setting<boolean>(),
    cacheMode: setting<CacheMode>(),
    overScrollMode: setting<OverScrollMode>(),
    keyboardAvoidMode: setting<WebKeyboardAvoidMode>(),
    optimizeParserBudget: setting<boolean>(),
    enableHapticFeedback: setting<boolean>(),
  };
}

/** Switches for things that the desktop browser decides. They are accepted so that apps run unchanged. */
export const acceptedAttributes = /* @__PURE__ */ acceptedSwitches();

export type PageSettings = Values<ReturnType<typeof pageAttributes> & typeof acceptedAttributes>;

export const webAttributes = /* @__PURE__ */ (() => ({
  ...pageAttributes(),
  ...acceptedAttributes,
  ...embedAttributes,
}))();
