import { describeError } from '../../../native-components/base/diagnostics.js';
import { guardInActiveApp } from '../../../native-components/tree/report-to-app.js';
import type { Class } from '../../arkts/data.js';
import { keyOf, StorageV2 } from '../../arkts/storage-v2.js';
import { fieldType } from '../../arkts/v2/classes.js';
import { watchTraced } from '../../arkts/v2/monitor.js';
import {
  encode,
  inEntryModule,
  noteIfTooEarly,
  PersistedValues,
  reportPersistFailure,
} from './persisted-values.js';

type Creator = () => object;
type ErrorCallback = (key: string, reason: 'quota' | 'serialization' | 'unknown', message: string) => void;

const isPlain = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** Stored data as a field holds it. Only `@Type` tells the class of an object; without it the object is plain. */
function revive(data: unknown, type: (() => object) | undefined): unknown {
  const inner = (item: unknown): unknown => revive(item, type);
  if (Array.isArray(data)) return data.map(inner);
  if (data instanceof Set) return new Set([...data].map(inner));
  if (data instanceof Map) return new Map([...data].map(([key, item]) => [key, inner(item)]));
  return type && isPlain(data) ? fill(type(), data) : data;
}

function fill(target: object, data: unknown, createItem?: Creator): object {
  const items = (): never => revive(data, createItem) as never;
  if (Array.isArray(target)) target.splice(0, target.length, ...(items() as unknown[]));
  else if (target instanceof Date) target.setTime((data as Date).getTime());
  else if (target instanceof Set || target instanceof Map) {
    target.clear();
    for (const [key, item] of (items() as Map<unknown, unknown>).entries())
      if (target instanceof Set) target.add(item);
      else target.set(key, item);
  } else
    for (const [name, field] of Object.entries(data as object)) {
      const type = fieldType(target, name) as (new () => object) | undefined;
      Reflect.set(target, name, revive(field, type && (() => new type())));
    }
  return target;
}

/** An AppStorageV2 whose objects outlast a start. A change to a `@Trace` field saves the whole object. */
class Persistence extends StorageV2 {
  private readonly ofModule = new PersistedValues(inEntryModule('persistence_v2'));
  private readonly ofApp = new PersistedValues(() => 'files/persistence_v2');
  private readonly followed = new Map<string, { values: PersistedValues; stop: () => void }>();
  private onError: ErrorCallback | undefined;

  override connect(type: Class, keyOrCreator?: string | Creator, creator?: Creator): object | undefined {
    const isKeyed = typeof keyOrCreator === 'string';
    return this.open(
      this.ofModule,
      type,
      isKeyed ? keyOrCreator : undefined,
      isKeyed ? creator : (keyOrCreator ?? creator),
    );
  }

  globalConnect(options: {
    type: Class;
    key?: string;
    defaultCreator?: Creator;
    defaultSubCreator?: Creator;
  }): object | undefined {
    return this.open(
      this.ofApp,
      options.type,
      options.key,
      options.defaultCreator,
      options.defaultSubCreator,
    );
  }

  /** For a change to a field that has no `@Trace`. */
  save(keyOrType: string | Class): void {
    const key = keyOf(keyOrType);
    this.orReport(key, () => this.followed.get(key)?.values.set(key, encode(this.objects.get(key))));
  }

  override remove(keyOrType: string | Class): void {
    const key = keyOf(keyOrType);
    super.remove(key);
    this.followed.get(key)?.stop();
    this.followed.delete(key);
    this.orReport(key, () => [this.ofModule, this.ofApp].forEach((values) => values.delete(key)));
  }

  override keys(): string[] {
    return [...new Set([...this.ofModule.keys(), ...this.ofApp.keys(), ...super.keys()])];
  }

  notifyOnError(callback: ErrorCallback | undefined): void {
    this.onError = callback;
  }

  private open(
    values: PersistedValues,
    type: Class,
    given?: string,
    create?: Creator,
    createItem?: Creator,
  ): object | undefined {
    const key = given ?? keyOf(type);
    if ((this.followed.get(key)?.values ?? values) !== values)
      throw new Error(`The key "${key}" is used with both connect and globalConnect.`);
    if (this.followed.has(key)) return super.connect(type, key, create);
    noteIfTooEarly('PersistenceV2.connect');
    const isStored = this.orReport(key, () => values.has(key));
    const restore = (): object => {
      const object = create?.() ?? new (type as new () => object)();
      this.orReport(key, () => fill(object, values.get(key), createItem));
      return object;
    };
    const object = super.connect(type, key, isStored ? restore : create);
    if (!object) return undefined;
    const read = (): unknown => this.orReport(key, () => encode(object));
    this.followed.set(key, { values, stop: watchTraced(read, () => this.save(key)) });
    this.save(key);
    return object;
  }

  private orReport<Result>(key: string, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (cause) {
      const message = describeError(cause);
      const reason =
        cause instanceof TypeError ? 'serialization' : message.startsWith('No space') ? 'quota' : 'unknown';
      reportPersistFailure(key, message);
      guardInActiveApp('PersistenceV2.notifyOnError', () => this.onError?.(key, reason, message));
      return undefined;
    }
  }
}

export const PersistenceV2: Persistence = /* @__PURE__ */ new Persistence();
