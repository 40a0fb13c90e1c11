import type { KeyEvent } from '../../../native-components/focus/key-event.js';
import type { PixelMap } from '../../../native-components/paint/pictures/pixel-map.js';
import type { JsResult, OnErrorReceiveEvent } from '../pages/page-events.js';
import type { RenderExitReason, ViewportFit, WebNavigationType } from '../web-switches.js';
import type {
  CameraCaptureState,
  ContextMenuInputFieldType,
  ContextMenuMediaType,
  ContextMenuSourceType,
  FileSelectorMode,
  MicrophoneCaptureState,
  NavigationPolicy,
} from './feature-enums.js';

export interface FileSelectorParam {
  getTitle(): string;
  getMode(): FileSelectorMode;
  /** The file extensions in the `accept` attribute. */
  getAcceptType(): string[];
  getMimeTypes(): string[];
  isCapture(): boolean;
}

export interface FileSelectorResult {
  /** Takes paths or URIs of the sandbox, as a picker gives them. An empty list cancels. */
  handleFileList(fileList: readonly string[]): void;
}

export interface WebContextMenuParam {
  /** In vp, from the top left of the Web. */
  x(): number;
  y(): number;
  getLinkUrl(): string;
  getUnfilteredLinkUrl(): string;
  getSourceUrl(): string;
  existsImageContents(): boolean;
  getMediaType(): ContextMenuMediaType;
  getSelectionText(): string;
  getSourceType(): ContextMenuSourceType;
  getInputFieldType(): ContextMenuInputFieldType;
  isEditable(): boolean;
  getEditStateFlags(): number;
  getPreviewWidth(): number;
  getPreviewHeight(): number;
}

export type WebContextMenuResult = Record<
  | 'closeContextMenu'
  | 'copyImage'
  | 'copy'
  | 'paste'
  | 'cut'
  | 'selectAll'
  | 'undo'
  | 'redo'
  | 'pasteAndMatchStyle',
  () => void
>;

export interface PermissionRequest {
  getOrigin(): string;
  getAccessibleResource(): string[];
  grant(resources: readonly string[]): void;
  deny(): void;
}

export interface ScreenCaptureHandler {
  getOrigin(): string;
  grant(config?: object): void;
  deny(): void;
}

export interface JsGeolocation {
  invoke(origin: string, allow: boolean, retain: boolean): void;
}

export interface HttpAuthHandler {
  confirm(userName: string, password: string): boolean;
  cancel(): void;
  isHttpAuthInfoSaved(): boolean;
}

export interface ControllerHandler {
  /** Names the controller of the Web that will be the new window. Null opens none. */
  setWebController(controller: object | null): void;
}

export interface OnWindowNewEvent {
  isAlert: boolean;
  isUserTrigger: boolean;
  targetUrl: string;
  handler: ControllerHandler;
}

export interface OnWindowNewExtEvent extends OnWindowNewEvent {
  windowFeatures: { x: number; y: number; width: number; height: number };
  navigationPolicy: NavigationPolicy;
}

export interface OnDownloadStartEvent {
  url: string;
  userAgent: string;
  contentDisposition: string;
  mimetype: string;
  contentLength: number;
}

export interface LoadCommittedDetails {
  isMainFrame: boolean;
  isSameDocument: boolean;
  didReplaceEntry: boolean;
  navigationType: WebNavigationType;
  url: string;
}

export interface FullScreenExitHandler {
  exitFullScreen(): void;
}

/** Start times are in microseconds, and the others in milliseconds after the start. */
export interface LargestContentfulPaint {
  navigationStartTime: number;
  largestImagePaintTime: number;
  largestTextPaintTime: number;
  largestImageLoadStartTime: number;
  largestImageLoadEndTime: number;
  imageBPP: number;
}

/** The argument of each callback that is made, and shown in the inspector, only if the app has set it. */
export interface FeatureEvents {
  onLoadStarted: { url: string };
  onLoadFinished: { url: string };
  onPageVisible: { url: string };
  onUrlLoadIntercept: { data: string };
  onNavigationEntryCommitted: LoadCommittedDetails;
  onViewportFitChanged: ViewportFit;
  /** In percent. */
  onScaleChange: { oldScale: number; newScale: number };
  onBeforeUnload: { url: string; message: string; result: JsResult; isReload: boolean };
  onDataResubmitted: { handler: { resend(): void; cancel(): void } };
  onOverrideErrorPage: OnErrorReceiveEvent;
  onRenderExited: { renderExitReason: RenderExitReason };
  onRequestSelected: undefined;
  onHttpAuthRequest: { handler: HttpAuthHandler; host: string; realm: string };
  onSearchResultReceive: { activeMatchOrdinal: number; numberOfMatches: number; isDoneCounting: boolean };
  onResourceLoad: { url: string };
  onFirstContentfulPaint: { navigationStartTick: number; firstContentfulPaintMs: number };
  onFirstMeaningfulPaint: { navigationStartTime: number; firstMeaningfulPaintTime: number };
  onLargestContentfulPaint: LargestContentfulPaint;
  onFaviconReceived: { favicon: PixelMap };
  onTouchIconUrlReceived: { url: string; precomposed: boolean };
  onShowFileSelector: { result: FileSelectorResult; fileSelector: FileSelectorParam };
  onWindowNew: OnWindowNewEvent;
  onWindowNewExt: OnWindowNewExtEvent;
  onWindowExit: undefined;
  onActivateContent: undefined;
  onDownloadStart: OnDownloadStartEvent;
  onPermissionRequest: { request: PermissionRequest };
  onScreenCaptureRequest: { handler: ScreenCaptureHandler };
  onCameraCaptureStateChange: { originalState: CameraCaptureState; newState: CameraCaptureState };
  onMicrophoneCaptureStateChange: { originalState: MicrophoneCaptureState; newState: MicrophoneCaptureState };
  onGeolocationShow: { origin: string; geolocation: JsGeolocation };
  onGeolocationHide: undefined;
  onFullScreenEnter: { handler: FullScreenExitHandler; videoWidth: number; videoHeight: number };
  onFullScreenExit: undefined;
  onContextMenuShow: { param: WebContextMenuParam; result: WebContextMenuResult };
  onContextMenuHide: undefined;
  onTextSelectionChange: string;
  onInterceptKeyEvent: KeyEvent;
  onOverScroll: { xOffset: number; yOffset: number };
  onAudioStateChanged: { playing: boolean };
}
