import { describeError } from '../../../../native-components/base/diagnostics.js';
import { nameMissingMethods } from '../../../../native-components/base/missing-methods.js';
import { appSandbox } from '../../../sandbox/app-sandbox.js';
import { MOST_BYTES } from '../../../sandbox/limits.js';
import { checkType, webError } from '../../controller/web-errors.js';
import { joinBytes } from '../../markup/page-start.js';
import { chunksOf, discard, headerValue, type NetResponse } from '../../requests/network/exchange.js';
import type { WebHost } from '../../web-host.js';
import {
  type DownloadMoment,
  listenerOf,
  WebDownloadErrorCode as ErrorCode,
  type WebDownloadItem,
  WebDownloadState as State,
} from './download-delegate.js';

const STATUS_ERRORS: Record<number, ErrorCode> = {
  0: ErrorCode.NETWORK_FAILED,
  401: ErrorCode.SERVER_UNAUTHORIZED,
  403: ErrorCode.SERVER_FORBIDDEN,
  404: ErrorCode.SERVER_BAD_CONTENT,
};

export interface DownloadSource {
  readonly url: string;
  readonly name: string;
  /** Its status is 0 where nothing answered. */
  readonly response: NetResponse;
}

export const lengthOf = ({ headers, body }: NetResponse): number =>
  body instanceof Uint8Array ? body.length : Number(headerValue(headers, 'content-length') ?? -1);
export const mimeTypeOf = ({ headers }: NetResponse): string =>
  headerValue(headers, 'content-type')?.split(';')[0] ?? '';

/** One download, as its delegate sees it. The file is written when all of it has come. */
export class Download implements WebDownloadItem {
  static {
    nameMissingMethods(this, 'WebDownloadItem');
  }

  private readonly guid = [...crypto.getRandomValues(new Uint32Array(4))]
    .map((part) => part.toString(16))
    .join('-');
  private state = State.PENDING;
  private error = ErrorCode.ERROR_UNKNOWN;
  private path = '';
  private received = 0;
  private startedAt = 0;
  private wake: (() => void) | undefined;

  constructor(
    private readonly host: WebHost,
    private readonly delegate: object,
    private readonly source: DownloadSource,
  ) {}

  begin(): void {
    const { status } = this.source.response;
    if (status > 0 && status < 400) this.tell('onBeforeDownload');
    else this.fail(State.INTERRUPTED, STATUS_ERRORS[status] ?? ErrorCode.SERVER_FAILED);
  }

  getGuid(): string {
    return this.guid;
  }
  getUrl(): string {
    return this.source.url;
  }
  getMethod(): string {
    return 'GET';
  }
  getMimeType(): string {
    return mimeTypeOf(this.source.response);
  }
  getSuggestedFileName(): string {
    return this.source.name;
  }
  getFullPath(): string {
    return this.path;
  }
  getState(): State {
    return this.state;
  }
  getLastErrorCode(): ErrorCode {
    return this.error;
  }
  getTotalBytes(): number {
    return this.state === State.COMPLETED ? this.received : lengthOf(this.source.response);
  }
  getReceivedBytes(): number {
    return this.received;
  }

  getPercentComplete(): number {
    const total = this.getTotalBytes();
    return this.state === State.COMPLETED ? 100 : total > 0 ? Math.floor((100 * this.received) / total) : -1;
  }

  getCurrentSpeed(): number {
    return Math.round((1000 * this.received) / Math.max(performance.now() - this.startedAt, 1));
  }

  start(downloadPath: string): void {
    checkType('downloadPath', downloadPath, 'string');
    if (this.state !== State.PENDING) return;
    [this.path, this.state, this.startedAt] = [downloadPath, State.IN_PROGRESS, performance.now()];
    this.receive().catch(() => this.fail(State.INTERRUPTED, ErrorCode.NETWORK_FAILED));
  }

  cancel(): void {
    if (this.state === State.PENDING) discard(this.source.response.body);
    this.fail(State.CANCELED, ErrorCode.USER_CANCELED);
  }

  pause(): void {
    if (this.state === State.PENDING) throw webError('downloadNotStarted', 'Call start first.');
    if (this.state !== State.IN_PROGRESS) return;
    this.state = State.PAUSED;
    this.tell('onDownloadUpdated');
  }

  resume(): void {
    if (this.state !== State.PAUSED) throw webError('downloadNotPaused', 'Call pause first.');
    this.state = State.IN_PROGRESS;
    this.wake?.();
  }

  private async mayGoOn(): Promise<boolean> {
    while (this.state === State.PAUSED) await new Promise<void>((resolve) => (this.wake = resolve));
    return this.state === State.IN_PROGRESS;
  }

  private async receive(): Promise<void> {
    const chunks: Uint8Array[] = [];
    for await (const chunk of chunksOf(this.source.response.body)) {
      if (!(await this.mayGoOn())) return;
      chunks.push(chunk);
      this.received += chunk.length;
      if (Math.max(this.received, this.getTotalBytes()) > MOST_BYTES)
        return this.fail(State.INTERRUPTED, ErrorCode.FILE_TOO_LARGE);
      this.tell('onDownloadUpdated');
    }
    if (!(await this.mayGoOn())) return;
    try {
      appSandbox().write(this.path, joinBytes(chunks));
    } catch (error) {
      const message = `A download could not be saved as ${this.path}: ${describeError(error)}`;
      this.host.diagnostics.report({
        code: 'download-failed',
        kind: 'error',
        message,
        cure: "Give start a path in the app's filesDir or cacheDir.",
      });
      return this.fail(State.INTERRUPTED, ErrorCode.FILE_FAILED);
    }
    this.state = State.COMPLETED;
    this.tell('onDownloadFinish');
  }

  private fail(state: State, error: ErrorCode): void {
    if ([State.COMPLETED, State.CANCELED, State.INTERRUPTED].includes(this.state)) return;
    [this.state, this.error] = [state, error];
    this.wake?.();
    this.tell('onDownloadFailed');
  }

  private tell(moment: DownloadMoment): void {
    this.host.diagnostics.guard(`WebDownloadDelegate.${moment}`, () =>
      listenerOf(this.delegate, moment)?.(this),
    );
  }
}
