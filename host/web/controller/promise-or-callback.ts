import type { AsyncCallback, BusinessError } from '../../../native-components/base/business-error.js';

/** Does `work` after the calling code. The result is promised, unless `callback` is a function. */
export function promiseOrCallback<Result>(
  callback: unknown,
  work: () => Result | Promise<Result>,
): Promise<Result> | void {
  const result = Promise.resolve().then(work);
  if (typeof callback !== 'function') return result;
  const answer = callback as AsyncCallback<Result | undefined>;
  result.then(
    (data) => answer(null, data),
    (error: BusinessError) => answer(error, undefined),
  );
}
