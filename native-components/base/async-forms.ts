import type { AsyncCallback, BusinessError } from './business-error.js';

/** A HarmonyOS function gives a promise, unless it is handed a callback. */
export function promiseOrCallback<T>(
  work: () => Promise<T>,
  callback?: AsyncCallback<T>,
): Promise<T> | undefined {
  const result = work();
  if (!callback) return result;
  result.then(
    (value) => callback(null, value),
    (error: BusinessError) => callback(error, undefined as T),
  );
  return undefined;
}
