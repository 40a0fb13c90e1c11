// oxlint-disable-next-line import/default -- The bundler gives the address of the worker's file.
import workerUrl from './request-worker.ts?worker&url';
import type { ChannelName, HostMessage, PageFetch, Reply, WorkerMessage } from './worker-protocol.js';

/** Answers for one document and its workers. */
export interface FetchHandler {
  /** Whether a client that the browser made by itself, such as a `srcdoc` frame, comes from this document. */
  isReferrer(referrer: string): boolean;
  /** `settled` gives the status of a `browser` reply, or null if that fetch failed. */
  answer(fetch: PageFetch, settled: () => Promise<number | null>): Promise<Reply>;
}

const CHANNEL: ChannelName = 'same-layer-requests';
/** A message this often keeps the browser from stopping the worker under a response that the app holds back. */
const KEEP_ALIVE_MS = 10_000;

const SCRIPT = new URL(workerUrl, import.meta.url);
/** The only addresses that the worker controls. A document leaves for its real path once it has started. */
export const WORKER_SCOPE: string = new URL('pages/', SCRIPT).href;

function activated(worker: ServiceWorker): Promise<void> {
  return new Promise((resolve, reject) => {
    const check = (): void => {
      if (worker.state === 'activated') resolve();
      else if (worker.state === 'redundant') reject(new Error('its service worker did not start'));
    };
    worker.addEventListener('statechange', check);
    check();
  });
}

/** The host page's end of the service worker. All its apps share it. */
class WorkerLink {
  private readonly id = Math.random().toString(36).slice(2).padEnd(10, '0');
  private readonly byFrameUrl = new Map<string, FetchHandler>();
  private readonly byClient = new Map<string, FetchHandler>();
  private registration: ServiceWorkerRegistration | undefined;
  private starting: Promise<void> | undefined;
  private lastDocument = 0;

  /** Resolves when a frame can load. A page may have unregistered the worker, so each load asks. */
  async ready(): Promise<void> {
    if (!navigator.serviceWorker)
      throw new Error('the browser has service workers only on localhost and https');
    await (this.starting ??= this.listen());
    if (
      this.registration &&
      (await navigator.serviceWorker.getRegistration(WORKER_SCOPE))?.scope === WORKER_SCOPE
    )
      return;
    const registration = await navigator.serviceWorker.register(SCRIPT, {
      scope: WORKER_SCOPE,
      type: 'module',
    });
    if (!registration) throw new Error('service workers are blocked');
    await activated(registration.installing ?? registration.waiting ?? registration.active!);
    this.registration = registration;
  }

  /** Gives the address that a frame loads to become the handler's client. */
  add(handler: FetchHandler): string {
    const frameUrl = `${WORKER_SCOPE}?${this.id}-${++this.lastDocument}`;
    this.byFrameUrl.set(frameUrl, handler);
    return frameUrl;
  }

  remove(handler: FetchHandler): void {
    for (const handlers of [this.byFrameUrl, this.byClient])
      for (const [key, value] of handlers) if (value === handler) handlers.delete(key);
  }

  /** The lock tells the worker which host pages are still open. */
  private listen(): Promise<void> {
    new BroadcastChannel(CHANNEL).onmessage = ({ data }): void => {
      if (data === this.id) this.sendPort();
    };
    setInterval(
      () => this.byFrameUrl.size > 0 && this.registration?.active?.postMessage(this.id),
      KEEP_ALIVE_MS,
    );
    return new Promise((resolve, reject) => {
      navigator.locks.request(CHANNEL + this.id, () => (resolve(), new Promise(() => {}))).catch(reject);
    });
  }

  private sendPort(): void {
    const { port1: port, port2 } = new MessageChannel();
    const awaitedStatuses = new Map<number, (status: number | null) => void>();
    port.onmessage = async ({ data }: MessageEvent<WorkerMessage>): Promise<void> => {
      const { id } = data;
      if ('status' in data) {
        awaitedStatuses.get(id)?.(data.status);
        return void awaitedStatuses.delete(id);
      }
      const settled = (): Promise<number | null> =>
        new Promise((resolve) => awaitedStatuses.set(id, resolve));
      const reply = (await this.handlerOf(data.fetch)?.answer(data.fetch, settled)) ?? { kind: 'stranger' };
      const isStream = reply.kind === 'response' && reply.body instanceof ReadableStream;
      port.postMessage({ id, reply } satisfies HostMessage, isStream ? [reply.body as ReadableStream] : []);
    };
    this.registration?.active?.postMessage(this.id, [port2]);
  }

  private handlerOf({ url, mode, client, resultingClient, referrer }: PageFetch): FetchHandler | undefined {
    const handler =
      mode === 'navigate'
        ? this.byFrameUrl.get(url.split('#', 1)[0]!)
        : (this.byClient.get(client) ??
          [...this.byFrameUrl.values()].findLast((one) => one.isReferrer(referrer)));
    if (handler) this.byClient.set(resultingClient || client, handler);
    return handler;
  }
}

export const workerLink: WorkerLink = new WorkerLink();
