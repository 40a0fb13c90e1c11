import { checkType } from '../../controller/web-errors.js';

export enum WebDownloadState {
  IN_PROGRESS = 0,
  COMPLETED = 1,
  CANCELED = 2,
  INTERRUPTED = 3,
  PENDING = 4,
  PAUSED = 5,
  UNKNOWN = 6,
}

export enum WebDownloadErrorCode {
  ERROR_UNKNOWN = 0,
  FILE_FAILED = 1,
  FILE_ACCESS_DENIED = 2,
  FILE_NO_SPACE = 3,
  FILE_NAME_TOO_LONG = 5,
  FILE_TOO_LARGE = 6,
  FILE_TRANSIENT_ERROR = 10,
  FILE_BLOCKED = 11,
  FILE_TOO_SHORT = 13,
  FILE_HASH_MISMATCH = 14,
  FILE_SAME_AS_SOURCE = 15,
  NETWORK_FAILED = 20,
  NETWORK_TIMEOUT = 21,
  NETWORK_DISCONNECTED = 22,
  NETWORK_SERVER_DOWN = 23,
  NETWORK_INVALID_REQUEST = 24,
  SERVER_FAILED = 30,
  SERVER_NO_RANGE = 31,
  SERVER_BAD_CONTENT = 33,
  SERVER_UNAUTHORIZED = 34,
  SERVER_CERT_PROBLEM = 35,
  SERVER_FORBIDDEN = 36,
  SERVER_UNREACHABLE = 37,
  SERVER_CONTENT_LENGTH_MISMATCH = 38,
  SERVER_CROSS_ORIGIN_REDIRECT = 39,
  USER_CANCELED = 40,
  USER_SHUTDOWN = 41,
  CRASH = 50,
}

export interface WebDownloadItem {
  getGuid(): string;
  getUrl(): string;
  getMethod(): string;
  getMimeType(): string;
  getSuggestedFileName(): string;
  getFullPath(): string;
  getState(): WebDownloadState;
  getLastErrorCode(): WebDownloadErrorCode;
  /** -1 where the server does not tell. */
  getTotalBytes(): number;
  getReceivedBytes(): number;
  getPercentComplete(): number;
  /** In bytes a second. */
  getCurrentSpeed(): number;
  /** Nothing is saved until this gives a path in the sandbox. */
  start(downloadPath: string): void;
  cancel(): void;
  pause(): void;
  resume(): void;
}

export type DownloadMoment =
  | 'onBeforeDownload'
  | 'onDownloadUpdated'
  | 'onDownloadFinish'
  | 'onDownloadFailed';
type Listener = (item: WebDownloadItem) => void;

const listeners = /* @__PURE__ */ new WeakMap<object, Partial<Record<DownloadMoment, Listener>>>();

export const listenerOf = (delegate: object, moment: DownloadMoment): Listener | undefined =>
  listeners.get(delegate)?.[moment];

function listen(delegate: object, moment: DownloadMoment, callback: Listener): void {
  checkType('callback', callback, 'function');
  listeners.set(delegate, { ...listeners.get(delegate), [moment]: callback });
}

export class WebDownloadDelegate {
  onBeforeDownload(callback: Listener): void {
    listen(this, 'onBeforeDownload', callback);
  }

  onDownloadUpdated(callback: Listener): void {
    listen(this, 'onDownloadUpdated', callback);
  }

  onDownloadFinish(callback: Listener): void {
    listen(this, 'onDownloadFinish', callback);
  }

  onDownloadFailed(callback: Listener): void {
    listen(this, 'onDownloadFailed', callback);
  }
}

/** The delegate of each Web that has none of its own. */
export const sharedDownloads: { delegate?: object } = {};
