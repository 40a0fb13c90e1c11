import { BusinessError } from '../../../native-components/base/business-error.js';
import { foldersOf } from '../../app/contexts/context.js';

const SERIALIZATION_FAILED = 10200006;

const isContext = (value: object): boolean => 'getApplicationContext' in value && 'filesDir' in value;

/**
 * A value as another thread gets it: the data, with no methods and no observation. Of a context it gets the
 * directories. What `isShared` picks is not copied. `structuredClone` alone would refuse all observed state.
 */
export function copyAcross<Value>(root: Value, isShared: (value: object) => boolean = () => false): Value {
  const copies = new Map<object, unknown>();
  function copy(value: unknown): unknown {
    if (typeof value === 'function' || typeof value === 'symbol' || value instanceof Promise)
      throw new BusinessError(
        SERIALIZATION_FAILED,
        `An exception occurred during serialization: a ${value instanceof Promise ? 'promise' : typeof value} cannot go to another thread.`,
      );
    if (typeof value !== 'object' || value === null || isShared(value)) return value;
    if (copies.has(value)) return copies.get(value);
    const start = <Made>(made: Made): Made => (copies.set(value, made), made);
    if (value instanceof Date) return start(new Date(value.getTime()));
    if (value instanceof ArrayBuffer || ArrayBuffer.isView(value) || value instanceof RegExp)
      return start(structuredClone(value));
    if (value instanceof Map)
      return [...value].reduce((map, [key, item]) => map.set(copy(key), copy(item)), start(new Map()));
    if (value instanceof Set)
      return [...value].reduce((set: Set<unknown>, item) => set.add(copy(item)), start(new Set()));
    const made = start<object>(
      Array.isArray(value) ? [] : value instanceof Error ? new Error(value.message) : {},
    );
    for (const key of isContext(value) ? Object.keys(foldersOf(undefined)) : Object.keys(value))
      Object.defineProperty(made, key, {
        value: copy(Reflect.get(value, key)),
        enumerable: true,
        writable: true,
        configurable: true,
      });
    return made;
  }
  return copy(root) as Value;
}
