export { BusinessError, type AsyncCallback } from '../../native-components/base/business-error.js';
export type { CustomDevice, Device, DeviceName, DeviceOption } from '../screen/devices.js';
export { type JsMessageExt, JsMessageType } from './bridge/js-message-ext.js';
export type { WebMessage, WebMessagePort } from './bridge/message-ports.js';
export type { ScriptItem } from './bridge/script-items.js';
export { WebMessageExt, WebMessageType } from './bridge/web-message-ext.js';
export type { BackForwardList, HistoryItem } from './controller/history-methods.js';
export type { ScrollOffset } from './controller/scroll-methods.js';
export { ControllerAttachState, SecurityLevel } from './controller/state-methods.js';
export { MediaPlaybackState } from './controller/media-methods.js';
export { type HitTestValue, WebHitTestType } from './controller/content-methods.js';
export * from './features/feature-enums.js';
export type * from './features/feature-events.js';
export {
  WebDownloadDelegate,
  WebDownloadErrorCode,
  type WebDownloadItem,
  WebDownloadState,
} from './features/downloads/download-delegate.js';
export {
  type CreateNativeMediaPlayerCallback,
  MediaError,
  type MediaInfo,
  type NativeMediaPlayerBridge,
  type NativeMediaPlayerHandler,
  NetworkState,
  PlaybackStatus,
  Preload,
  ReadyState,
  type RectEvent,
  SuspendType,
} from './features/takeover/native-media.js';
export { WebviewController } from './controller/webview-controller.js';
export { BackForwardCacheOptions, BackForwardCacheSupportedFeatures } from './history/back-forward-cache.js';
export {
  MessageLevel,
  type ConsoleMessage,
  type JsResult,
  type OnAlertEvent,
  type OnConfirmEvent,
  type OnConsoleEvent,
  type OnErrorReceiveEvent,
  type OnHttpErrorReceiveEvent,
  type OnInterceptRequestEvent,
  type OnLoadInterceptEvent,
  type OnPageBeginEvent,
  type OnPageEndEvent,
  type OnProgressChangeEvent,
  type OnPromptEvent,
  type OnRefreshAccessedHistoryEvent,
  type OnScrollEvent,
  type OnTitleReceiveEvent,
  type WebResourceError,
  type WebResourceRequest,
} from './pages/page-events.js';
export type { WebHeader } from './pages/page-request.js';
export { WebCookieManager } from './requests/cookies/web-cookie-manager.js';
export type { WebCustomScheme } from './requests/schemes/custom-schemes.js';
export {
  WebResourceType,
  WebSchemeHandler,
  WebSchemeHandlerResponse,
  type WebHttpBodyStream,
  type WebResourceHandler,
  type WebSchemeHandlerRequest,
} from './requests/schemes/scheme-handler.js';
export { WebResourceResponse } from './requests/web-resource-response.js';
export type { JavaScriptProxy } from './web-attributes.js';
export {
  CacheMode,
  ViewportFit,
  WebLayoutMode,
  GestureFocusMode,
  WebNavigationType,
  RenderExitReason,
  MixedMode,
  OverScrollMode,
  RenderMode,
  ScrollType,
  WebDarkMode,
  WebKeyboardAvoidMode,
} from './web-switches.js';
export { Web, type WebAttribute, type WebOptions } from './web.js';
