// A Worker runs the module that registers the project. That brings it here, and from here to the app's own file.
import { describeError } from '../../native-components/base/diagnostics.js';
import type { FileChanges } from '../sandbox/mirror.js';
import { findModule } from './project.js';

/** The Worker's name holds this as JSON, since it is needed before any message can arrive. */
export interface WorkerStart {
  readonly module: string;
  readonly path: string;
  readonly name: string;
  /** The site's root, as a whole address. */
  readonly base: string;
}

export interface WorkerFailure {
  message: string;
  filename: string;
  lineno: number;
  colno: number;
  error: unknown;
}

/** Each also carries the files that its sender has changed. */
export type WorkerMessage = { files?: FileChanges } & (
  | { kind: 'listening' | 'files' | 'ready' | 'closed' }
  | { kind: 'data'; data: unknown }
  | { kind: 'failed'; failure: WorkerFailure }
);

export const workerStart = (): WorkerStart | undefined =>
  'WorkerGlobalScope' in globalThis ? (JSON.parse(self.name) as WorkerStart) : undefined;

export const failureOf = (error: unknown): WorkerFailure => ({
  message: describeError(error),
  filename: workerStart()?.path ?? '',
  lineno: 0,
  colno: 0,
  error: error instanceof Error ? error : describeError(error),
});

/** Not to be awaited by the registration, since the app's file imports that. */
export async function runWorkerFile({ module, path }: WorkerStart): Promise<void> {
  try {
    await findModule(module)!.workers[path]!();
    postMessage({ kind: 'ready' } satisfies WorkerMessage);
  } catch (error) {
    postMessage({ kind: 'failed', failure: failureOf(error) } satisfies WorkerMessage);
    postMessage({ kind: 'closed' } satisfies WorkerMessage);
  }
}
