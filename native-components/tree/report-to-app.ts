import type { Diagnostic } from '../base/diagnostics.js';
import { activeRuntimeIfAny } from './active-runtime.js';

/** For code that may run before any app is mounted, as a module's own code can. The console then gets it. */
export function reportToActiveApp(diagnostic: Diagnostic): void {
  const runtime = activeRuntimeIfAny();
  if (runtime) runtime.diagnostics.report(diagnostic);
  else console.error(`same-layer: ${diagnostic.message} ${diagnostic.cure}`);
}

/** Runs one of the app's callbacks, and reports a throw as `Diagnostics.guard` does. */
export function guardInActiveApp(what: string, callback: () => unknown): void {
  const runtime = activeRuntimeIfAny();
  if (runtime) runtime.diagnostics.guard(what, callback);
  else callback();
}
