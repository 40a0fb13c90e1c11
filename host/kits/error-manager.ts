import { BusinessError, NOT_SUPPORTED } from '../../native-components/base/business-error.js';
import { describeError } from '../../native-components/base/diagnostics.js';
import { activeRuntime } from '../../native-components/tree/active-runtime.js';
import type { Runtime } from '../../native-components/tree/runtime.js';
import { asyncForm } from './support/async-form.js';
import { checkFunction, checkParameter } from './support/parameters.js';

interface ErrorObserver {
  onUnhandledException?(summary: string): void;
  onException?(error: Error): void;
}

type Callback = (reason: unknown, promise?: Promise<unknown>) => void;

export enum InstanceType {
  MAIN = 0,
  WORKER = 1,
  TASKPOOL = 2,
  CUSTOM = 3,
}

const [NO_SUCH_ID, NO_SUCH_OBSERVER] = [16000003, 16300004];
const CALLBACK_TYPES = ['unhandledRejection', 'globalErrorOccurred', 'globalUnhandledRejectionDetected'];

/** Hears what the app's code throws and does not catch: in a callback of ours, a timer or a promise. */
class ErrorWatch {
  readonly observers = new Map<number, ErrorObserver>();
  readonly callbacks = new Map(CALLBACK_TYPES.map((type) => [type, new Set<Callback>()]));
  nextId = 0;
  private readonly stopped = new AbortController();

  constructor(runtime: Runtime) {
    const { signal } = this.stopped;
    runtime.diagnostics.threw.subscribe((cause, promise) => this.tell(cause, promise));
    globalThis.addEventListener?.('error', ({ error }) => error && this.tell(error), { signal });
    globalThis.addEventListener?.('unhandledrejection', ({ reason, promise }) => this.tell(reason, promise), {
      signal,
    });
  }

  dispose(): void {
    this.stopped.abort();
  }

  private tell(cause: unknown, promise?: Promise<unknown>): void {
    const error = cause instanceof Error ? cause : new Error(describeError(cause));
    const { name, message, stack } = error;
    const described = { name, message, stack, instanceName: '', instanceType: InstanceType.MAIN };
    const call = (type: string, ...args: Parameters<Callback>): void => {
      for (const callback of [...this.callbacks.get(type)!]) callback(...args);
    };
    try {
      call(promise ? 'globalUnhandledRejectionDetected' : 'globalErrorOccurred', described);
      if (promise) return call('unhandledRejection', cause, promise);
      for (const observer of [...this.observers.values()]) {
        observer.onUnhandledException?.(
          `Error name:${name}\nError message:${message}\nStacktrace:\n${stack}`,
        );
        observer.onException?.(error);
      }
    } catch (thrown) {
      // Reporting this in the usual way would bring it back here.
      console.error('An errorManager observer threw:', thrown);
    }
  }
}

const watch = (): ErrorWatch => activeRuntime('errorManager').service(ErrorWatch);

function callbacksOf(type: string): Set<Callback> {
  if (type === 'loopObserver' || type === 'freeze')
    throw new BusinessError(NOT_SUPPORTED, `errorManager's "${type}" is not supported by same-layer.`);
  checkParameter(CALLBACK_TYPES.includes(type), `type must be error, ${CALLBACK_TYPES.join(', ')}`);
  return watch().callbacks.get(type)!;
}

/** For `error` it gives the id that `off` takes. */
export function on(type: string, observer: ErrorObserver | Callback): number | undefined {
  if (type !== 'error') return void callbacksOf(type).add(checkFunction(observer as Callback, 'observer'));
  checkParameter(typeof observer === 'object' && observer !== null, 'observer must be an ErrorObserver');
  watch().observers.set(watch().nextId, observer);
  return watch().nextId++;
}

const offError = asyncForm((id: number) => {
  if (!watch().observers.delete(id)) throw new BusinessError(NO_SUCH_ID, 'The specified ID does not exist.');
});

export function off(type: string, ...args: unknown[]): Promise<void> | undefined {
  if (type === 'error') return offError(...args);
  if (args[0] === undefined) callbacksOf(type).clear();
  else if (!callbacksOf(type).delete(args[0] as Callback))
    throw new BusinessError(NO_SUCH_OBSERVER, 'The observer does not exist.');
  return undefined;
}
