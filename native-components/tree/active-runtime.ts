import { followRefusals } from '../base/business-error.js';
import { followConfiguration } from '../base/theme.js';
import type { Runtime } from './runtime.js';

/** Mounted apps, the one whose code ran most recently last. */
const runtimes: Runtime[] = [];

export function activate(runtime: Runtime): void {
  if (runtimes.at(-1) === runtime || runtime.isDisposed) return;
  deactivate(runtime);
  runtimes.push(runtime);
  followRefusals((error, refusal) => runtimes.at(-1)?.diagnostics.reportRefusal(error, refusal));
  followConfiguration(runtime.configuration);
}

export function deactivate(runtime: Runtime): void {
  if (runtimes.includes(runtime)) runtimes.splice(runtimes.indexOf(runtime), 1);
  followConfiguration(runtimes.at(-1)?.configuration);
}

/** For what must also work before an app is mounted. */
export const activeRuntimeIfAny = (): Runtime | undefined => runtimes.at(-1);

/** The app that a global function such as `px2vp` acts on. `caller` names that function in the error. */
export function activeRuntime(caller: string): Runtime {
  const runtime = runtimes.at(-1);
  if (!runtime)
    throw new Error(`${caller} needs a mounted app. Call it from a build function or a callback.`);
  return runtime;
}
