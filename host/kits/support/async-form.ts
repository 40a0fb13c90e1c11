import {
  type AsyncCallback,
  type BusinessError,
  INVALID_PARAMETER,
} from '../../../native-components/base/business-error.js';
import { guardInActiveApp } from '../../../native-components/tree/report-to-app.js';

/** Gives a promise, unless its last argument is a callback. */
export type AsyncForm<Result> = (...args: unknown[]) => Promise<Result> | undefined;

/** The code of the file kits for a bad argument. */
const INVALID_ARGUMENT = 13900020;

/**
 * Makes the promise and callback forms of `work`, which starts at once. As on a device, a bad argument is
 * thrown at the caller, and any other failure goes to the promise or the callback.
 */
export function asyncForm<Result>(work: (...args: never[]) => Result): AsyncForm<Awaited<Result>> {
  return (...args) => {
    const callback = typeof args.at(-1) === 'function' ? (args.pop() as AsyncCallback<unknown>) : undefined;
    let result: Promise<Awaited<Result>>;
    try {
      result = Promise.resolve(work(...(args as never[])));
    } catch (error) {
      if ([INVALID_PARAMETER, INVALID_ARGUMENT].includes((error as BusinessError).code)) throw error;
      result = Promise.reject(error as Error);
    }
    if (!callback) return result;
    result.then(
      (value) => guardInActiveApp('A callback', () => callback(null, value)),
      (error: BusinessError) => guardInActiveApp('A callback', () => callback(error, undefined)),
    );
    return undefined;
  };
}
