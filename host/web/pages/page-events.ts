import type { WebResourceResponse } from '../requests/web-resource-response.js';
import type { WebHeader } from './page-request.js';

export enum MessageLevel {
  Debug = 1,
  Info = 2,
  Warn = 3,
  Error = 4,
  Log = 5,
}

export interface ConsoleMessage {
  getMessage(): string;
  getMessageLevel(): MessageLevel;
  /** The URL of the script that logged. */
  getSourceId(): string;
  getLineNumber(): number;
}

export interface WebResourceRequest {
  getRequestUrl(): string;
  getRequestMethod(): string;
  getRequestHeader(): WebHeader[];
  isMainFrame(): boolean;
  isRedirect(): boolean;
  isRequestGesture(): boolean;
}

export interface WebResourceError {
  /** A network error of ArkWeb's `WebNetErrorList`, such as -6 for a missing file. */
  getErrorCode(): number;
  getErrorInfo(): string;
}

export interface OnPageBeginEvent {
  url: string;
}

export interface OnPageEndEvent {
  url: string;
}

export interface OnProgressChangeEvent {
  /** From 0 to 100. */
  newProgress: number;
}

export interface OnTitleReceiveEvent {
  title: string;
}

export interface OnErrorReceiveEvent {
  request: WebResourceRequest;
  error: WebResourceError;
}

export interface OnHttpErrorReceiveEvent {
  request: WebResourceRequest;
  response: WebResourceResponse;
}

/** Offsets in vp. */
export interface OnScrollEvent {
  xOffset: number;
  yOffset: number;
}

export interface OnConsoleEvent {
  message: ConsoleMessage;
}

export interface OnLoadInterceptEvent {
  data: WebResourceRequest;
}

export interface OnInterceptRequestEvent {
  request: WebResourceRequest;
}

export interface OnRefreshAccessedHistoryEvent {
  url: string;
  isRefreshed: boolean;
}

/** The app's answer to a dialog of the page. The first call counts. */
export interface JsResult {
  handleConfirm(): void;
  handleCancel(): void;
  handlePromptConfirm(result: string): void;
}

export interface OnAlertEvent {
  url: string;
  message: string;
  result: JsResult;
}

export type OnConfirmEvent = OnAlertEvent;

export interface OnPromptEvent extends OnAlertEvent {
  /** The default text. */
  value: string;
}

/** The argument of each callback that tells the app about the page. */
export interface PageEvents {
  onControllerAttached: undefined;
  onPageBegin: OnPageBeginEvent;
  onPageEnd: OnPageEndEvent;
  onProgressChange: OnProgressChangeEvent;
  onTitleReceive: OnTitleReceiveEvent;
  onErrorReceive: OnErrorReceiveEvent;
  onHttpErrorReceive: OnHttpErrorReceiveEvent;
  onScroll: OnScrollEvent;
  onConsole: OnConsoleEvent;
  onAlert: OnAlertEvent;
  onConfirm: OnConfirmEvent;
  onPrompt: OnPromptEvent;
  onLoadIntercept: OnLoadInterceptEvent;
  onOverrideUrlLoading: WebResourceRequest;
  onRefreshAccessedHistory: OnRefreshAccessedHistoryEvent;
}
