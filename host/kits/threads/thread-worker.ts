import { BusinessError } from '../../../native-components/base/business-error.js';
import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { activeRuntimeIfAny } from '../../../native-components/tree/active-runtime.js';
import { guardInActiveApp, reportToActiveApp } from '../../../native-components/tree/report-to-app.js';
import { project, projectUrl } from '../../app/project.js';
import {
  failureOf,
  type WorkerFailure,
  type WorkerMessage,
  type WorkerStart,
} from '../../app/worker-thread.js';
import { appSandbox } from '../../sandbox/app-sandbox.js';
import { Mirror } from '../../sandbox/mirror.js';
import { checkString } from '../support/parameters.js';
import { copyAcross } from './copy-across.js';
import { WorkerEvents } from './worker-events.js';

export type Transfer = ArrayBuffer[] | { transfer?: ArrayBuffer[] };

const [START_FAILED, NOT_RUNNING, INVALID_PATH] = [10200003, 10200004, 10200007];
const MOST_WORKERS = 64;

/** The message for the other side. As on a device, the sender can no longer use what it transferred. */
export function dataMessage(given: unknown, options?: Transfer): WorkerMessage {
  const data = copyAcross(given);
  structuredClone(null, { transfer: Array.isArray(options) ? options : (options?.transfer ?? []) });
  return { kind: 'data', data };
}

/** Takes `entry/ets/workers/W.ets`, `@library/ets/workers/W.ets`, or a library's relative `../workers/W.ets`. */
function findWorker(address: string): Pick<WorkerStart, 'module' | 'path'> {
  const stem = checkString(address, 'scriptURL').replace(/\.(e?ts|js)$/, '');
  const [, named, rest = ''] = /^@?(.+?)\/ets\/(.+)/.exec(stem) ?? [
    undefined,
    undefined,
    stem.replace(/^(\.+\/)+/, ''),
  ];
  const listed = project.modules.flatMap(({ name, workers }) =>
    Object.keys(workers).map((path) => ({ module: name, path })),
  );
  const found = listed.find(({ module, path }) =>
    named ? named.split('/').at(-1) === module && path === rest : `/${path}`.endsWith(`/${rest}`),
  );
  if (found) return found;
  throw new BusinessError(
    INVALID_PATH,
    `The worker file path is invalid: ${address} is not in buildOption.sourceOption.workers of a module's build-profile.json5.`,
  );
}

/** One app's Workers, which end with it. */
class LiveWorkers extends Set<ThreadWorker> {
  constructor() {
    super();
  }

  dispose(): void {
    for (const worker of this) Object.assign(worker, { onexit: undefined }).terminate();
  }
}

/** The host's end of a real Worker. */
export class ThreadWorker extends WorkerEvents {
  static {
    nameMissingMethods(WorkerEvents, 'workerPort');
    nameMissingMethods(this, 'ThreadWorker');
  }

  onexit: ((code: number) => void) | undefined = undefined;
  onAllErrors: ((failure: WorkerFailure) => void) | undefined = undefined;
  private readonly live = activeRuntimeIfAny()?.service(LiveWorkers);
  private readonly mirror: Mirror;
  private thread: Worker | undefined;
  /** What was posted before the app's file had run. */
  private waiting: WorkerMessage[] | undefined = [];

  constructor(
    private readonly address: string,
    options?: { name?: string },
  ) {
    super();
    const start: WorkerStart = { ...findWorker(address), name: options?.name ?? '', base: projectUrl('') };
    if ((this.live?.size ?? 0) >= MOST_WORKERS)
      throw new BusinessError(
        START_FAILED,
        `Worker initialization failed: ${MOST_WORKERS} Workers are running.`,
      );
    this.mirror = new Mirror(appSandbox());
    this.live?.add(this);
    this.thread = new Worker(project.scriptUrl, { type: 'module', name: JSON.stringify(start) });
    this.thread.onmessage = ({ data }: MessageEvent<WorkerMessage>) => this.receive(data);
    this.thread.onerror = (event) => {
      event.preventDefault();
      this.fail(failureOf(new Error(event.message || 'Its script did not load.')));
    };
  }

  postMessage(data: unknown, options?: Transfer): void {
    if (!this.thread) throw new BusinessError(NOT_RUNNING, 'The Worker instance is not running.');
    const message = dataMessage(data, options);
    if (this.waiting) this.waiting.push(message);
    else this.send(message);
  }

  postMessageWithSharedSendable(data: unknown, transfer?: Transfer): void {
    this.postMessage(data, transfer);
  }

  terminate(): void {
    if (!this.thread) throw new BusinessError(NOT_RUNNING, 'The Worker instance is not running.');
    this.exit(0);
  }

  private send(message: WorkerMessage): void {
    this.thread?.postMessage({ ...message, files: this.mirror.takeChanges() });
  }

  private receive(message: WorkerMessage): void {
    if (!this.thread) return;
    guardInActiveApp("Saving a Worker's files", () => this.mirror.apply(message.files ?? []));
    if (message.kind === 'listening') this.send({ kind: 'files' });
    if (message.kind === 'data') this.deliver(message.data);
    if (message.kind === 'failed') this.fail(message.failure);
    if (message.kind === 'closed') this.exit(this.waiting ? 1 : 0);
    if (message.kind !== 'ready') return;
    for (const early of this.waiting!) this.send(early);
    this.waiting = undefined;
  }

  /** As on a device, the Worker outlives an error only if the app listens with `onAllErrors`. */
  private fail(failure: WorkerFailure): void {
    if (this.onAllErrors) return guardInActiveApp('onAllErrors', () => this.onAllErrors!(failure));
    if (this.onerror) guardInActiveApp('onerror', () => this.onerror!(failure as never));
    else
      reportToActiveApp({
        code: 'worker-threw',
        kind: 'error',
        message: `The Worker ${this.address} threw: ${failure.message}`,
        cure: 'Mend the error, or set onAllErrors. On a device, the app crashes here.',
        cause: failure.error,
      });
    this.exit(1);
  }

  private exit(code: number): void {
    if (!this.thread) return;
    this.thread.terminate();
    this.thread = undefined;
    this.mirror.stop();
    this.live?.delete(this);
    queueMicrotask(() => guardInActiveApp('onexit', () => this.onexit?.(code)));
  }
}
