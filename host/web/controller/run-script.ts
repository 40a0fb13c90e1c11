import type { AsyncCallback, BusinessError } from '../../../native-components/base/business-error.js';
import type { ScriptOutcome } from '../bridge/page-scripts.js';
import { reportCrossOrigin } from '../pages/load-failures.js';
import type { ControlledWeb } from './attachment.js';
import { checkType } from './web-errors.js';

/** Runs a script in the shown page after the calling code. The result is promised, unless there is a callback. */
export function runScript<Result>(
  web: ControlledWeb,
  script: string,
  resultOf: (outcome: ScriptOutcome | undefined) => Result,
  callback: AsyncCallback<Result> | undefined,
): Promise<Result> | void {
  checkType('script', script, 'string');
  if (callback !== undefined) checkType('callback', callback, 'function');
  const result = Promise.resolve().then(() => {
    const { shown } = web.navigator;
    if (shown && !shown.page)
      reportCrossOrigin(web, `The page of a runJavaScript call, ${shown.url},`, shown.url);
    return resultOf(shown?.page?.scripts.run(script));
  });
  if (!callback) return result;
  const answer: AsyncCallback<Result> = (error, data) =>
    web.diagnostics.guard('The callback of runJavaScript', () => callback(error, data));
  result.then(
    (data) => answer(null, data),
    (error: BusinessError) => answer(error, undefined as Result),
  );
}
