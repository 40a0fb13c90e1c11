// V2 puts a proxy round an array, Map, Set or Date when it is read from a traced field, and round other
// objects only at `makeObserved`.
import { toRaw } from '@vue/reactivity';
import { changesContent, hasHiddenContent, isData, isObject, TARGET } from '../data.js';
import { observerOf } from '../v1/observed-object.js';
import { isObservedV2, notifyField, OBSERVED_V2, trackAnyField, trackField } from './fields.js';

/** Stands for which items there are and in which order. Whoever reads a collection depends on it. */
const SHAPE = Symbol('shape');
const ARRAY_CHANGERS: readonly PropertyKey[] =
  'push pop shift unshift splice sort reverse fill copyWithin'.split(' ');

type Method = (...args: unknown[]) => unknown;

const proxies = new WeakSet<object>();
const deepProxies = new WeakMap<object, object>();

export const isProxiedByV2 = (value: unknown): boolean => isObject(value) && proxies.has(value);

class Handler implements ProxyHandler<object> {
  /** `isDeep` also observes the ordinary objects in it. */
  constructor(private readonly isDeep: boolean) {}

  get(target: object, key: PropertyKey, proxy: object): unknown {
    if (key === TARGET) return target;
    if (key === OBSERVED_V2) return this.isDeep;
    const isHidden = hasHiddenContent(target);
    const value: unknown = Reflect.get(target, key, isHidden ? target : proxy);
    if (key === 'constructor') return value;
    if (isHidden || Array.isArray(target)) trackField(target, SHAPE);
    if (typeof value === 'function') {
      if (isHidden) return (...args: unknown[]) => this.callHidden(target, proxy, key, value as Method, args);
      if (!Array.isArray(target) || !ARRAY_CHANGERS.includes(key)) return value;
      return (...args: unknown[]): unknown => {
        const result: unknown = value.apply(target, args);
        notifyField(target, SHAPE);
        return result === target ? proxy : result;
      };
    }
    if (typeof key === 'symbol') return value;
    trackField(target, key);
    if (Object.isFrozen(target)) return value;
    return this.isDeep ? observeDeeply(value) : observeCollectionIn(target, key, value);
  }

  set(target: object, key: PropertyKey, value: unknown): boolean {
    const isNew = !(key in target);
    const before: unknown = Reflect.get(target, key);
    if (!isNew && (before === value || (this.isDeep && toRaw(before) === toRaw(value)))) return true;
    if (!Reflect.set(target, key, value)) return false;
    notifyField(target, key, ...(isNew || (key === 'length' && Array.isArray(target)) ? [SHAPE] : []));
    return true;
  }

  ownKeys(target: object): (string | symbol)[] {
    trackField(target, SHAPE);
    return Reflect.ownKeys(target);
  }

  private callHidden(
    target: object,
    proxy: object,
    name: PropertyKey,
    method: Method,
    args: unknown[],
  ): unknown {
    const map = target instanceof Map ? (target as Map<unknown, unknown>) : undefined;
    const [key] = args;
    if (!changesContent(target, name)) {
      if (name === 'get' || name === 'has') trackField(target, key);
      else trackAnyField(target);
      const source = this.isDeep && name !== 'get' && name !== 'has' ? withObservedItems(target) : target;
      const found = method.apply(source, args);
      return this.isDeep && name === 'get' ? observeDeeply(found) : found;
    }
    const [size, item] = [Reflect.get(target, 'size') as unknown, map?.get(key)];
    const result = method.apply(target, args);
    if (target instanceof Date || Reflect.get(target, 'size') !== size) notifyField(target, SHAPE);
    else if (map && map.get(key) !== item) notifyField(target, key);
    return result === target ? proxy : result;
  }
}

/** What to iterate over in place of a Map or a Set, so that the items come out observed. */
function withObservedItems(target: object): object {
  if (target instanceof Map) return new Map([...target].map(([key, item]) => [key, observeDeeply(item)]));
  return target instanceof Set ? new Set([...target].map(observeDeeply)) : target;
}

const [SHALLOW, DEEP] = [new Handler(false), new Handler(true)];

function proxyOf(target: object, handler: Handler): object {
  const proxy = new Proxy(target, handler);
  proxies.add(proxy);
  return proxy;
}

const isUnobserved = (value: unknown): value is object =>
  isData(value) && !proxies.has(value) && !observerOf(value) && !isObservedV2(value);

/** Gives what was read from `owner[key]`. A collection is first swapped there for its proxy, as on a device. */
export function observeCollectionIn(owner: object, key: PropertyKey, value: unknown): unknown {
  if (!isObject(value) || !(Array.isArray(value) || hasHiddenContent(value))) return value;
  if (!(value instanceof Date)) trackField(toRaw(value), SHAPE);
  if (!isUnobserved(value)) return value;
  const proxy = proxyOf(value, SHALLOW);
  Reflect.set(owner, key, proxy);
  return proxy;
}

/** `UIUtils.makeObserved`: every field at every depth is observed. */
export function observeDeeply<T>(value: T): T {
  if (!isUnobserved(value)) return value;
  if (!deepProxies.has(value)) deepProxies.set(value, proxyOf(value, DEEP));
  return deepProxies.get(value) as T;
}
