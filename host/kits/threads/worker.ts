import { postToHost } from '../../app/worker-files.js';
import { failureOf, type WorkerMessage, workerStart } from '../../app/worker-thread.js';
import { dataMessage, type Transfer } from './thread-worker.js';
import { WorkerEvents } from './worker-events.js';

export { ThreadWorker, ThreadWorker as Worker } from './thread-worker.js';

/** The Worker's own end. */
class WorkerPort extends WorkerEvents {
  constructor(readonly name: string) {
    super();
    addEventListener(
      'message',
      ({ data }: MessageEvent<WorkerMessage>) => data.kind === 'data' && this.deliver(data.data),
    );
    addEventListener('error', (event) => this.fail(event, event.error));
    addEventListener('unhandledrejection', (event) => this.fail(event, event.reason));
  }

  postMessage(data: unknown, options?: Transfer): void {
    postToHost(dataMessage(data, options));
  }

  postMessageWithSharedSendable(data: unknown, transfer?: Transfer): void {
    this.postMessage(data, transfer);
  }

  close(): void {
    postToHost({ kind: 'closed' });
    close();
  }

  private fail(event: Event, error: unknown): void {
    event.preventDefault();
    postToHost({ kind: 'failed', failure: failureOf(error) });
    this.onerror?.(failureOf(error) as never);
  }
}

const start = workerStart();

/** Undefined outside a Worker. */
export const workerPort: WorkerPort | undefined = start && new WorkerPort(start.name);
export { workerPort as parentPort };
