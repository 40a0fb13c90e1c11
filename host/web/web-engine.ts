import { guardInActiveApp } from '../../native-components/tree/report-to-app.js';
import { checkType, parameterError } from './controller/web-errors.js';

const waiting: (() => void)[] = [];
let runningWebs = 0;

/** `webview.once`. The callback runs when the engine next starts, which it does for the first Web. */
export function once(type: string, callback: () => void): void {
  if (type !== 'webInited') throw parameterError('type must be "webInited"');
  checkType('callback', callback, 'function');
  waiting.push(callback);
}

/** Each Web calls it when it is made, and calls the result when it is destroyed. */
export function holdEngine(): () => void {
  if (runningWebs++ === 0)
    for (const callback of waiting.splice(0)) guardInActiveApp("webview.once('webInited')", callback);
  return () => {
    runningWebs--;
  };
}
