import { Signal } from '../../../native-components/base/signal.js';
import { activeRuntimeIfAny } from '../../../native-components/tree/active-runtime.js';

/** What an app has asked of the system, and has no effect on its own screen. The timeline shows it. */
export class SystemLog {
  readonly recorded = new Signal<[name: string, details: object]>();
}

export function logSystemCall(name: string, details: object = {}): void {
  activeRuntimeIfAny()?.service(SystemLog).recorded.emit(name, details);
}
