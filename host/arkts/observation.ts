// What ArkUI's state sees of an object, on top of the toolkit's `state`.
import { isReactive, markRaw, shallowReactive, shallowRef, toRaw, triggerRef, watch } from '@vue/reactivity';
import { untracked } from '../../native-components/building/scope.js';
import { state, type State } from '../../native-components/building/state.js';

type Class = new (...args: never[]) => object;

const dataPrototypes = new WeakSet<object>([Object, Array, Map, Set, Date].map((type) => type.prototype));
const observedPrototypes = new WeakSet<object>();
const dates = new WeakMap<Date, Date>();

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** The compiler calls this for each of the app's classes. */
export function dataClass({ prototype }: { prototype: object }): void {
  if (dataPrototypes.has(Object.getPrototypeOf(prototype) as object)) dataPrototypes.add(prototype);
}

/** Data is the app's own. A controller is not: it keeps its identity, and its insides are no state. */
function isData(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || dataPrototypes.has(prototype);
}

/** The base of an `@Observed` class. Its instances are observed wherever they are, however deep. */
export function observed(base: Class): Class {
  class Observed extends base {
    constructor(...args: never[]) {
      super(...args);
      return shallowReactive(this);
    }
  }
  dataClass(Observed);
  observedPrototypes.add(Observed.prototype);
  return Observed;
}

/** Vue does not observe dates, whose value is in no property. */
function observeDate(date: Date): Date {
  if (dates.has(date)) return dates.get(date)!;
  const changes = shallowRef(date);
  const proxy = new Proxy(markRaw(date), {
    get(target, name) {
      const member = Reflect.get(target, name) as unknown;
      if (typeof member !== 'function' || name === 'constructor') return member;
      return (...args: unknown[]): unknown => {
        if (!String(name).startsWith('set')) return member.apply(changes.value, args);
        const time: unknown = member.apply(target, args);
        triggerRef(changes);
        return time;
      };
    },
  });
  dates.set(date, proxy).set(proxy, proxy);
  return proxy;
}

function admit<T>(value: T): T {
  if (!isObject(value) || isReactive(value)) return value;
  if (value instanceof Date) return observeDate(value) as T;
  return isData(value) ? value : markRaw(value);
}

/** Where a decorated member keeps its value. */
export function cell<T>(initial: T): State<T> {
  const held = state(admit(initial));
  return {
    get value() {
      return held.value;
    },
    set value(next) {
      held.value = admit(next);
    },
  };
}

/** Calls back at once when the value is replaced, or changes one level down. Stops with the active effect scope. */
export function onChange<T>(read: () => T, callback: (value: T) => void): () => void {
  const readAll = (): T => {
    const value = read();
    if (value instanceof Date) value.getTime();
    return value;
  };
  return watch(readAll, (value: T) => untracked(() => callback(value)), { deep: 1 });
}

function isObservedInstance(value: object): boolean {
  for (let at: object | null = value; at; at = Object.getPrototypeOf(at) as object | null) {
    if (observedPrototypes.has(at)) return true;
  }
  return false;
}

/** The deep copy that `@Prop` makes. Objects keep their classes, and what is not data is shared. */
export function copyOf<T>(value: T, copies = new Map<object, object>()): T {
  if (!isObject(value) || !isData(value)) return value;
  const source = toRaw(value);
  if (copies.has(source)) return copies.get(source) as T;
  if (source instanceof Date) return new Date(source.getTime()) as T;
  const blank = Array.isArray(source)
    ? []
    : source instanceof Map
      ? new Map()
      : source instanceof Set
        ? new Set()
        : {};
  const copy = Object.setPrototypeOf(blank, Object.getPrototypeOf(source) as object | null) as object;
  copies.set(source, isObservedInstance(copy) ? shallowReactive(copy) : copy);
  if (source instanceof Map)
    for (const [key, item] of source) (copy as typeof source).set(key, copyOf(item, copies));
  if (source instanceof Set) for (const item of source) (copy as typeof source).add(copyOf(item, copies));
  for (const [key, item] of Object.entries(source)) {
    Object.defineProperty(copy, key, {
      value: copyOf(item, copies),
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }
  return copies.get(source) as T;
}

/** Makes `owner[name]` read and write `source.value`. */
export function expose(owner: object, name: string, source: State<unknown>): void {
  Object.defineProperty(owner, name, {
    get: () => source.value,
    set(value: unknown) {
      source.value = value;
    },
    enumerable: true,
    configurable: true,
  });
}

/** A `@Trace` field of a class. */
export function trace(owner: object, name: string, initial?: () => unknown): void {
  expose(owner, name, cell(initial?.()));
}
