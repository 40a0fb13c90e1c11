// The members of `request.agent`.
import { BusinessError, NOT_SUPPORTED } from '../../../native-components/base/business-error.js';
import { headerValues } from '../../web/requests/network/exchange.js';
import { asyncForm } from '../support/async-form.js';
import { checkParameter } from '../support/parameters.js';
import { checkDownloadUrl, Download, fileNameIn } from './download.js';
import { EventSender } from './event-sender.js';

export enum Action {
  DOWNLOAD = 0,
  UPLOAD = 1,
}

export enum Mode {
  BACKGROUND = 0,
  FOREGROUND = 1,
}

export enum Network {
  ANY = 0,
  WIFI = 1,
  CELLULAR = 2,
}

export enum State {
  INITIALIZED = 0x00,
  WAITING = 0x10,
  RUNNING = 0x20,
  RETRYING = 0x21,
  PAUSED = 0x30,
  STOPPED = 0x31,
  COMPLETED = 0x40,
  FAILED = 0x41,
  REMOVED = 0x50,
}

interface Config {
  action: Action;
  url: string;
  method?: string;
  headers?: object;
  saveas?: string;
  overwrite?: boolean;
  extras?: object;
}

type Folders = { readonly cacheDir: string; readonly filesDir: string };

const EVENTS = ['progress', 'completed', 'failed', 'pause', 'resume', 'remove', 'response'] as const;
type EventName = (typeof EVENTS)[number];

const removers = new Map<string, () => void>();
let lastId = 0;

function pathOf({ url, saveas = './' }: Config, { cacheDir, filesDir }: Folders): string {
  const path = saveas.replace(/^internal:\/\/cache/, cacheDir).replace(/^internal:\/\/files/, filesDir);
  const full = /^(\/|file:)/.test(path) ? path : `${cacheDir}/${path.replace(/^\.\//, '')}`;
  return full.endsWith('/') ? full + fileNameIn(url) : full;
}

class Task extends EventSender<EventName> {
  readonly tid = String(++lastId);
  readonly #download: Download;
  #state = State.INITIALIZED;

  constructor(
    context: Folders,
    readonly config: Config,
  ) {
    super(EVENTS);
    const { url, headers: header, overwrite = false } = config;
    this.#download = new Download(
      { url, header, path: pathOf(config, context), overwrites: overwrite },
      {
        responded: ({ status, statusText, headers }) => {
          const byName = headers.map(
            ([name]) => [name.toLowerCase(), headerValues(headers, name.toLowerCase())] as const,
          );
          this.emit('response', {
            version: 'HTTP/1.1',
            statusCode: status,
            reason: statusText,
            headers: new Map(byName),
          });
        },
        progressed: () => this.enter(State.RUNNING, 'progress'),
        completed: () => this.enter(State.COMPLETED, 'progress', 'completed'),
        failed: () => this.enter(State.FAILED, 'failed'),
      },
    );
    removers.set(this.tid, () => (this.#download.pause(), this.enter(State.REMOVED, 'remove')));
  }

  readonly start = asyncForm(() =>
    this.move([State.INITIALIZED, State.FAILED, State.STOPPED], State.RUNNING),
  );
  readonly pause = asyncForm(() => this.move([State.RUNNING], State.PAUSED, 'pause'));
  readonly resume = asyncForm(() => this.move([State.PAUSED], State.RUNNING, 'resume'));
  readonly stop = asyncForm(() => this.move([State.RUNNING], State.STOPPED));

  private move(from: State[], to: State, ...events: EventName[]): void {
    if (!from.includes(this.#state))
      throw new BusinessError(21900007, `Task state error: it is ${State[this.#state]}.`);
    if (to === State.RUNNING) this.#download.start();
    else this.#download.pause();
    this.enter(to, ...events);
  }

  private enter(state: State, ...events: EventName[]): void {
    this.#state = state;
    const { received, total } = this.#download;
    for (const event of events)
      this.emit(event, {
        state,
        index: 0,
        processed: received,
        sizes: [total],
        extras: this.config.extras ?? {},
      });
  }
}

export const create = /* @__PURE__ */ asyncForm((context: Folders, config: Config) => {
  checkParameter(typeof context?.cacheDir === 'string', 'context must be a Context');
  checkDownloadUrl(config?.url);
  if (config.action !== Action.DOWNLOAD || (config.method ?? 'GET').toUpperCase() !== 'GET')
    throw new BusinessError(
      NOT_SUPPORTED,
      'request.agent only downloads by GET in same-layer. Upload with the http kit.',
    );
  return new Task(context, config);
});

export const remove = /* @__PURE__ */ asyncForm((id: string) => {
  const removeTask = removers.get(id);
  if (!removeTask) throw new BusinessError(21900006, `Task not found: ${id}.`);
  removers.delete(id);
  removeTask();
});
