import type { Runtime } from '../../tree/runtime.js';
import type * as Implementation from './implementation.js';

type Popups = typeof Implementation;
type ServiceName = 'ContentSheets' | 'CustomDialogs' | 'Prompts';

let loaded: Popups | undefined;
const waiting: ((popups: Popups) => void)[] = [];

/** Settles once popups open without waiting. */
export async function loadPopups(): Promise<void> {
  const popups = await import('./implementation.js');
  // What a waiting call asks for in its turn goes to the back of the queue.
  for (let next = waiting.shift(); next; next = waiting.shift()) next(popups);
  loaded = popups;
}

/** Runs `work` now if the popups' code has loaded. Otherwise it loads that, and runs all that waited, in order. */
export function withPopups(runtime: Runtime, work: (popups: Popups) => unknown): void {
  const run = (popups: Popups): void => {
    if (!runtime.isDisposed) runtime.diagnostics.guard('A popup', () => work(popups));
  };
  if (loaded) return run(loaded);
  waiting.push(run);
  void runtime.diagnostics.guard('Loading the popups', loadPopups);
}

/** The same for a call that gives a promise. What `work` throws rejects it. */
export function askPopups<Name extends ServiceName, Result>(
  runtime: Runtime,
  name: Name,
  work: (service: InstanceType<Popups[Name]>) => Result | Promise<Result>,
): Promise<Result> {
  return new Promise((resolve, reject) =>
    withPopups(runtime, (popups) => {
      try {
        resolve(work(runtime.service<object>(popups[name]) as InstanceType<Popups[Name]>));
      } catch (error) {
        reject(error as Error);
      }
    }),
  );
}
