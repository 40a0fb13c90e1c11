import { BusinessError } from '../../../native-components/base/business-error.js';
import { describeError } from '../../../native-components/base/diagnostics.js';
import { guardInActiveApp } from '../../../native-components/tree/report-to-app.js';
import {
  fromStored,
  parsePreferences,
  type PreferenceValue,
  type StoredValue,
  stringifyPreferences,
  toStored,
} from '../../sandbox/preferences-file.js';
import type { Sandbox } from '../../sandbox/sandbox.js';
import { asyncForm } from '../support/async-form.js';
import { checkFunction, checkParameter, checkString } from '../support/parameters.js';

/** Both are in bytes. */
export const MAX_KEY_LENGTH = 1024;
export const MAX_VALUE_LENGTH = 16 * 1024 * 1024;

const INNER_ERROR = 15500000;
const EVENTS = ['change', 'multiProcessChange', 'dataChange'];

export const innerError = (cause: unknown): BusinessError =>
  new BusinessError(INNER_ERROR, `Inner error. ${describeError(cause)}`);

const bytesIn = (text: string): number => new TextEncoder().encode(text).length;

function checkKey(key: unknown): string {
  const length = bytesIn(checkString(key, 'key'));
  checkParameter(length > 0 && length <= MAX_KEY_LENGTH, `key must have 1 to ${MAX_KEY_LENGTH} bytes`);
  return key as string;
}

function checkValue(value: unknown): StoredValue {
  const isValue =
    value !== null && ['number', 'string', 'boolean', 'bigint', 'object'].includes(typeof value);
  checkParameter(isValue, 'value must be a ValueType');
  const length = typeof value === 'string' ? bytesIn(value) : value instanceof Uint8Array ? value.length : 0;
  checkParameter(length <= MAX_VALUE_LENGTH, `value must have at most ${MAX_VALUE_LENGTH} bytes`);
  return toStored(value as PreferenceValue);
}

interface Observer {
  readonly type: string;
  readonly callback: (change: unknown) => void;
  /** Only for `dataChange`. */
  readonly keys: Set<string>;
}

/** As on a device, changes stay in memory until `flush`, and observers hear of them then. */
export class Preferences {
  readonly get = asyncForm((key: string, fallback: unknown) => this.getSync(key, fallback));
  readonly getAll = asyncForm(() => this.getAllSync());
  readonly has = asyncForm((key: string) => this.hasSync(key));
  readonly put = asyncForm((key: string, value: unknown) => this.putSync(key, value));
  readonly delete = asyncForm((key: string) => this.deleteSync(key));
  readonly clear = asyncForm(() => this.clearSync());
  readonly flush = asyncForm(async () => {
    this.flushSync();
    await this.sandbox.saved().catch((cause: unknown) => Promise.reject(innerError(cause)));
  });

  private readonly values: Map<string, StoredValue>;
  private readonly changedKeys = new Set<string>();
  private observers: Observer[] = [];

  constructor(
    private readonly sandbox: Sandbox,
    private readonly path: string,
  ) {
    const bytes = sandbox.read(path);
    const values = bytes?.length ? parsePreferences(bytes) : new Map<string, StoredValue>();
    if (!values) throw innerError(`${path} is damaged, or was not written by this release of same-layer.`);
    this.values = values;
    // An app may log its store with JSON.stringify.
    for (const key of Object.keys(this)) Object.defineProperty(this, key, { enumerable: false });
  }

  getSync(key: string, fallback: unknown): unknown {
    const stored = this.values.get(checkKey(key));
    return stored ? fromStored(stored) : fallback;
  }

  getAllSync(): Record<string, PreferenceValue> {
    return Object.fromEntries([...this.values].map(([key, stored]) => [key, fromStored(stored)]));
  }

  hasSync(key: string): boolean {
    return this.values.has(checkKey(key));
  }

  putSync(key: string, value: unknown): void {
    const [old, stored] = [this.values.get(checkKey(key)), checkValue(value)];
    if (JSON.stringify(old) === JSON.stringify(stored)) return;
    this.values.set(key, stored);
    this.changedKeys.add(key);
  }

  deleteSync(key: string): void {
    if (this.values.delete(checkKey(key))) this.changedKeys.add(key);
  }

  clearSync(): void {
    for (const key of this.values.keys()) this.deleteSync(key);
  }

  flushSync(): void {
    if (this.changedKeys.size === 0) return;
    try {
      this.sandbox.write(this.path, stringifyPreferences(this.values));
    } catch (cause) {
      throw innerError(cause);
    }
    const changes = [...this.changedKeys].map((key) => [key, this.getSync(key, null)] as const);
    this.changedKeys.clear();
    queueMicrotask(() => this.announce(changes));
  }

  /** For `dataChange`, the keys come before the callback. */
  on(type: string, ...rest: unknown[]): void {
    const [keys, given] = this.subscription(type, rest);
    const callback = checkFunction(given, 'callback')!;
    const old = this.observers.find((observer) => observer.type === type && observer.callback === callback);
    if (old) for (const key of keys) old.keys.add(key);
    else this.observers.push({ type, callback, keys: new Set(keys) });
  }

  /** With no keys, or no callback, it means all of them. */
  off(type: string, ...rest: unknown[]): void {
    const [keys, callback] = this.subscription(type, rest);
    this.observers = this.observers.filter((observer) => {
      if (observer.type !== type || (callback && observer.callback !== callback)) return true;
      for (const key of keys) observer.keys.delete(key);
      return keys.length > 0 && observer.keys.size > 0;
    });
  }

  private subscription(type: string, rest: unknown[]): [string[], Observer['callback'] | undefined] {
    checkParameter(EVENTS.includes(type), `type must be one of ${EVENTS.join(', ')}`);
    const [keys, callback] = type === 'dataChange' ? rest : [[], ...rest];
    checkParameter(Array.isArray(keys), 'keys must be an array of strings');
    return [keys as string[], callback as Observer['callback'] | undefined];
  }

  private announce(changes: (readonly [string, unknown])[]): void {
    for (const { type, callback, keys } of [...this.observers]) {
      const tell = (change: unknown): void =>
        guardInActiveApp(`Preferences.on('${type}')`, () => callback(change));
      const wanted = changes.filter(([key]) => keys.has(key));
      if (type !== 'dataChange') for (const [key] of changes) tell(key);
      else if (wanted.length > 0) tell(Object.fromEntries(wanted));
    }
  }
}
