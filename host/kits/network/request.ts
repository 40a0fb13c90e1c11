import { partOf } from '../../arkts/missing.js';
import { asyncForm } from '../support/async-form.js';
import { checkParameter } from '../support/parameters.js';
import { checkDownloadUrl, Download, fileNameIn } from './download.js';
import { EventSender } from './event-sender.js';
import * as agentMembers from './request-agent.js';

export const NETWORK_MOBILE = 0x00000001;
export const NETWORK_WIFI = 0x00010000;
export const ERROR_CANNOT_RESUME = 0;
export const ERROR_DEVICE_NOT_FOUND = 1;
export const ERROR_FILE_ALREADY_EXISTS = 2;
export const ERROR_FILE_ERROR = 3;
export const ERROR_HTTP_DATA_ERROR = 4;
export const ERROR_INSUFFICIENT_SPACE = 5;
export const ERROR_TOO_MANY_REDIRECTS = 6;
export const ERROR_UNHANDLED_HTTP_CODE = 7;
export const ERROR_UNKNOWN = 8;
export const ERROR_OFFLINE = 9;
export const ERROR_UNSUPPORTED_NETWORK_TYPE = 10;
export const PAUSED_QUEUED_FOR_WIFI = 0;
export const PAUSED_WAITING_FOR_NETWORK = 1;
export const PAUSED_WAITING_TO_RETRY = 2;
export const PAUSED_BY_USER = 3;
export const PAUSED_UNKNOWN = 4;
export const SESSION_SUCCESSFUL = 0;
export const SESSION_RUNNING = 1;
export const SESSION_PENDING = 2;
export const SESSION_PAUSED = 3;
export const SESSION_FAILED = 4;

interface DownloadConfig {
  url: string;
  header?: object;
  filePath?: string;
  title?: string;
  description?: string;
}

const EVENTS = ['progress', 'complete', 'pause', 'remove', 'fail'] as const;
const FAILURES = {
  status: ERROR_UNHANDLED_HTTP_CODE,
  file: ERROR_FILE_ERROR,
  network: ERROR_HTTP_DATA_ERROR,
};
const STATUSES = {
  waiting: SESSION_PENDING,
  running: SESSION_RUNNING,
  paused: SESSION_PAUSED,
  completed: SESSION_SUCCESSFUL,
  failed: SESSION_FAILED,
};

let lastId = 0;

class DownloadTask extends EventSender<(typeof EVENTS)[number]> {
  readonly #id = ++lastId;
  readonly #config: DownloadConfig;
  readonly #download: Download;
  #failure = 0;

  constructor(cacheDir: string, config: DownloadConfig) {
    super(EVENTS);
    const { url, header, filePath = fileNameIn(url) } = (this.#config = config);
    const path = /^(\/|file:)/.test(filePath) ? filePath : `${cacheDir}/${filePath}`;
    const download: Download = (this.#download = new Download(
      { url, header, path, overwrites: false },
      {
        progressed: () => this.emit('progress', download.received, download.total),
        completed: () => this.emit('complete'),
        failed: (cause) => this.emit('fail', (this.#failure = FAILURES[cause])),
      },
    ));
    // The app gets the task, and listens, first.
    setTimeout(() => download.state === 'waiting' && download.start());
  }

  readonly suspend = asyncForm(() => this.#download.pause() && (this.emit('pause'), true));

  readonly restore = asyncForm(() => this.#download.state === 'paused' && (this.#download.start(), true));

  readonly delete = asyncForm(() => {
    this.#download.pause();
    this.#download.state = 'failed';
    this.emit('remove');
    return true;
  });

  readonly getTaskMimeType = asyncForm(() => this.#download.mimeType);

  readonly getTaskInfo = asyncForm(() => {
    const { path, state, received, total } = this.#download;
    return {
      downloadId: this.#id,
      targetURI: this.#config.url,
      downloadTitle: this.#config.title ?? 'download',
      description: this.#config.description ?? '',
      fileName: path.split('/').at(-1),
      filePath: path,
      status: STATUSES[state],
      failedReason: this.#failure,
      pausedReason: state === 'paused' ? PAUSED_BY_USER : 0,
      downloadedBytes: received,
      downloadTotalBytes: total,
    };
  });
}

export const downloadFile = /* @__PURE__ */ asyncForm(
  (context: { cacheDir: string }, config: DownloadConfig) => {
    checkParameter(typeof context?.cacheDir === 'string', 'context must be a Context');
    checkDownloadUrl(config?.url);
    return new DownloadTask(context.cacheDir, config);
  },
);

export const agent: typeof agentMembers = /* @__PURE__ */ partOf('@ohos.request', 'request.agent', {
  ...agentMembers,
});
