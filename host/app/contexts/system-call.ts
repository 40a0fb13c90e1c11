import type { BusinessError } from '../../../native-components/base/business-error.js';
import { activeRuntimeIfAny } from '../../../native-components/tree/active-runtime.js';

type Callback<T> = (error: Pick<BusinessError, 'code' | 'message'>, data?: T) => void;

/**
 * The promise and callback forms of a call to the ability or window manager. The callback is the last argument.
 * Unlike other kits, these hand it an error whose `code` is 0 on success, and apps read that unchecked.
 */
export function systemCall<Args extends unknown[], T>(name: string, work: (...args: Args) => T | Promise<T>) {
  return (...args: [...Args, callback?: Callback<T>]): Promise<T> | undefined => {
    const callback = typeof args.at(-1) === 'function' ? (args.pop() as Callback<T>) : undefined;
    const result = (async () => work(...(args as unknown as Args)))();
    if (!callback) return result;
    const runtime = activeRuntimeIfAny();
    const answer = (...given: Parameters<Callback<T>>): void =>
      runtime
        ? runtime.diagnostics.guard(`The callback of ${name}`, () => callback(...given))
        : callback(...given);
    result.then((value) => answer({ code: 0, message: '' }, value), answer);
    return undefined;
  };
}

/** Gives each function both forms, under its own name. */
export function systemCalls(calls: Record<string, (...args: never[]) => unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(calls).map(([name, work]) => [name, systemCall(name, work)]));
}
