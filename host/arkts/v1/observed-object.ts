// V1 observes an object through a proxy, which tells the variables that hold it of each change to a field.
import {
  changesContent,
  type Class,
  finishedBy,
  hasHiddenContent,
  isData,
  isObject,
  TARGET,
} from '../data.js';
import { currentReader, isRendering } from '../dependency.js';
import { stateError } from '../errors.js';
import { noteFieldRead, noteFieldWrite } from '../lost-updates.js';
import { notifyField, trackAnyField } from '../v2/fields.js';

/** A variable, as the object in it sees it. */
export interface Holder {
  /** `field` is given only where it has `@Track`. */
  contentChanged(field?: PropertyKey): void;
  trackedFieldRead(field: PropertyKey): void;
}

const TRACKED = Symbol('@Track');
/** Each of these counts as one change. The rest, such as `shift`, count as one for each item that they set. */
const WHOLE_ARRAY_METHODS: readonly PropertyKey[] = ['splice', 'sort', 'reverse', 'fill', 'copyWithin'];

/** The `@Track` decorator. */
export function track(prototype: object, field: string): void {
  const value = new Set([...(trackedFieldsOf(prototype) ?? []), field]);
  Object.defineProperty(prototype, TRACKED, { value, configurable: true });
}

export function trackedFieldsOf(value: unknown): ReadonlySet<PropertyKey> | undefined {
  return isObject(value) ? (value as { [TRACKED]?: Set<PropertyKey> })[TRACKED] : undefined;
}

export class Observer implements ProxyHandler<object> {
  readonly holders = new Set<Holder>();
  /** The variable that the UI last got the object from. */
  readThrough: Holder | undefined;
  /** Set by `enableV2Compatibility`. */
  isSeenByV2 = false;
  private readonly tracked: ReadonlySet<PropertyKey> | undefined;

  constructor(readonly target: object) {
    this.tracked = trackedFieldsOf(target);
  }

  get(target: object, key: PropertyKey, proxy: object): unknown {
    if (key === TARGET) return target;
    const isHidden = hasHiddenContent(target);
    const value: unknown = Reflect.get(target, key, isHidden ? target : proxy);
    if (this.isSeenByV2 && currentReader()) trackAnyField(target);
    if (typeof value !== 'function') {
      if (isRendering() && typeof key === 'string') this.fieldRead(key, value);
      return this.isSeenByV2 ? enableV2Compatibility(value) : value;
    }
    const changesAll = Array.isArray(target) && WHOLE_ARRAY_METHODS.includes(key);
    if (key === 'constructor' || !(changesAll || (isHidden && !Object.hasOwn(target, key)))) return value;
    return (...args: unknown[]): unknown => {
      const result: unknown = value.apply(target, args);
      if (changesAll || changesContent(target, key)) this.changed();
      return result === target ? proxy : result;
    };
  }

  set(target: object, key: PropertyKey, value: unknown): boolean {
    const before: unknown = Reflect.get(target, key);
    if (before === value && key in target) return true;
    if (!Reflect.set(target, key, value)) return false;
    noteFieldWrite(target, key, before, 'field');
    if (!this.tracked) this.changed();
    else if (this.tracked.has(key)) this.changed(key);
    return true;
  }

  private fieldRead(key: string, value: unknown): void {
    const { target, tracked, readThrough } = this;
    if (!Array.isArray(target)) noteFieldRead(target, key, value);
    if (!tracked || !readThrough || !(key in target)) return;
    if (tracked.has(key)) return readThrough.trackedFieldRead(key);
    throw stateError(
      'untrackedProperty',
      `The UI reads ${target.constructor.name}.${key}, which has no @Track. In a class that uses @Track, every property that the UI reads needs it.`,
    );
  }

  private changed(field?: PropertyKey): void {
    if (this.isSeenByV2) notifyField(this.target, field);
    for (const holder of [...this.holders]) holder.contentChanged(field);
  }
}

const observers = new WeakMap<object, Observer>();

export const observerOf = (value: unknown): Observer | undefined =>
  isObject(value) ? observers.get(value) : undefined;

/** As on a device, each call makes a new proxy, and two proxies of one object do not hear each other. */
export function observeV1<T>(value: T): T {
  if (!isData(value) || observers.has(value)) return value;
  const observer = new Observer(value);
  const proxy = new Proxy(value, observer);
  observers.set(proxy, observer);
  return proxy as T;
}

/** The `@Observed` decorator. The constructor works on the object itself, so a `this` that it keeps is not observed. */
export function observed<Type extends Class>(type: Type): Type {
  return finishedBy(type, observeV1);
}

/** Lets V2 components see the changes of a V1 object, and of the observed objects in it. */
export function enableV2Compatibility<T>(value: T): T {
  const observer = observerOf(value);
  if (observer) observer.isSeenByV2 = true;
  return value;
}
