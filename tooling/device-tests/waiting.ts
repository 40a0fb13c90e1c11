import { setTimeout as sleep } from 'node:timers/promises';

export interface Deferred<T> {
  readonly promise: Promise<T>;
  resolve(value: T): void;
}

export function deferred<T>(): Deferred<T> {
  let resolve!: (value: T) => void;
  return { promise: new Promise<T>((settle) => (resolve = settle)), resolve };
}

/** For asking a page that may be stuck or gone. `limit` is in ms. */
export const orNothing = <T>(work: Promise<T>, limit = 10_000): Promise<T | undefined> =>
  Promise.race([work.catch(() => undefined), sleep(limit, undefined, { ref: false })]);
