import { BusinessError } from '../../../native-components/base/business-error.js';
import { appSandbox } from '../../sandbox/app-sandbox.js';
import { FileError } from '../../sandbox/file-error.js';
import { OpenMode } from '../../sandbox/open-files.js';
import { isStored, pathOfUri } from '../../sandbox/paths.js';
import { chunksOf, discard, headerValue, type NetResponse } from '../../web/requests/network/exchange.js';
import { isHttp } from '../../web/requests/network/network-settings.js';
import { checkParameter } from '../support/parameters.js';
import { headerListOf, sendRequest } from './send-request.js';

export interface DownloadListener {
  responded?(response: NetResponse): void;
  progressed(): void;
  completed(): void;
  failed(cause: 'status' | 'file' | 'network'): void;
}

export interface DownloadTarget {
  readonly url: string;
  readonly header: object | undefined;
  readonly path: string;
  readonly overwrites: boolean;
}

export function checkDownloadUrl(url: unknown): string {
  checkParameter(
    typeof url === 'string' && isHttp(url) && URL.canParse(url),
    'url must be an http or https address',
  );
  return url as string;
}

export const fileNameIn = (url: string): string => new URL(url).pathname.split('/').at(-1) || 'download';

/** One file on its way into the sandbox. Both of the `request` kit's kinds of task drive one. */
export class Download {
  readonly path: string;
  state: 'waiting' | 'running' | 'paused' | 'completed' | 'failed' = 'waiting';
  received = 0;
  /** -1 while it is not known. */
  total = -1;
  mimeType = '';
  private aborter: AbortController | undefined;

  /** Throws the device's error if the file cannot be made. */
  constructor(
    private readonly target: DownloadTarget,
    private readonly listener: DownloadListener,
  ) {
    this.path = pathOfUri(target.path);
    const sandbox = appSandbox();
    if (!isStored(this.path) || this.path.split('/').includes('..'))
      throw new BusinessError(13400002, `Bad file path: ${this.path} is not in the app's own folders.`);
    if (!target.overwrites && sandbox.files.find(this.path))
      throw new BusinessError(13400002, `Bad file path: ${this.path} already exists.`);
    sandbox.write(this.path, '');
  }

  /** Also goes on after a pause, from where it was if the server can. */
  start(): void {
    if (this.state === 'running' || this.state === 'completed') return;
    this.state = 'running';
    const { signal } = (this.aborter = new AbortController());
    this.run(signal).catch(
      (error: unknown) => signal.aborted || this.fail(error instanceof FileError ? 'file' : 'network'),
    );
  }

  /** False if it was not running. */
  pause(): boolean {
    if (this.state !== 'running') return false;
    this.state = 'paused';
    this.aborter?.abort();
    return true;
  }

  private fail(cause: Parameters<DownloadListener['failed']>[0]): void {
    this.state = 'failed';
    this.listener.failed(cause);
  }

  private async run(signal: AbortSignal): Promise<void> {
    const { url, header } = this.target;
    const headers = headerListOf({ ...header, Range: this.received ? `bytes=${this.received}-` : undefined });
    const response = await sendRequest({ url, method: 'GET', headers, signal });
    signal.throwIfAborted();
    this.listener.responded?.(response);
    if (response.status >= 300) return (discard(response.body), this.fail('status'));
    if (response.status !== 206) this.received = 0;
    const length = headerValue(response.headers, 'content-length');
    this.total = length === undefined ? -1 : this.received + Number(length);
    this.mimeType = headerValue(response.headers, 'content-type')?.split(';')[0] ?? '';
    const { descriptors } = appSandbox();
    const fd = descriptors.open(
      this.path,
      OpenMode.WRITE_ONLY | OpenMode.CREATE | (this.received ? 0 : OpenMode.TRUNC),
    );
    try {
      for await (const chunk of chunksOf(response.body)) {
        signal.throwIfAborted();
        this.received += descriptors.get(fd).write(chunk, this.received);
        this.listener.progressed();
      }
    } finally {
      descriptors.close(fd);
    }
    signal.throwIfAborted();
    [this.state, this.total] = ['completed', this.received];
    this.listener.completed();
  }
}
