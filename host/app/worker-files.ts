import { appSandbox } from '../sandbox/app-sandbox.js';
import { Mirror } from '../sandbox/mirror.js';
import type { WorkerMessage } from './worker-thread.js';

let mirror: Mirror | undefined;

/** In a Worker: sends a message to the host, with the files that the Worker has changed. */
export function postToHost(message: WorkerMessage): void {
  postMessage({ ...message, files: mirror!.takeChanges() });
}

/** In a Worker: resolves once it has the host's files. From then on, both sides' changes go to the other. */
export function followHostFiles(): Promise<void> {
  const sandbox = appSandbox();
  const following = (mirror = new Mirror(sandbox));
  let timer: ReturnType<typeof setTimeout> | undefined;
  sandbox.changed.subscribe(() => {
    timer ??= setTimeout(() => {
      timer = undefined;
      postToHost({ kind: 'files' });
    });
  });
  return new Promise((resolve) => {
    addEventListener('message', ({ data }: MessageEvent<WorkerMessage>) => {
      following.apply(data.files ?? []);
      resolve();
    });
    postMessage({ kind: 'listening' } satisfies WorkerMessage);
  });
}
