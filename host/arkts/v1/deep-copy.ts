import { toRaw } from '@vue/reactivity';
import { isResource } from '../../../native-components/base/resource.js';
import { NodeController } from '../../../native-components/nodes/node-controller.js';
import { isData } from '../data.js';
import { observerOf, observeV1 } from './observed-object.js';

function blankLike(source: object): object {
  if (source instanceof Date) return new Date(source.getTime());
  if (source instanceof Map) return new Map();
  if (source instanceof Set) return new Set();
  return Array.isArray(source) ? Array.from({ length: source.length }) : {};
}

/** The copy that `@Prop` makes. Objects keep their classes and stay observed; what is not data is shared. */
export function deepCopy<T>(value: T, copies = new Map<object, object>()): T {
  if (!isData(value) || isResource(value) || value instanceof NodeController) return value;
  const source: object = toRaw(value);
  if (copies.has(source)) return copies.get(source) as T;
  const copy = Object.setPrototypeOf(
    blankLike(source),
    Object.getPrototypeOf(source) as object | null,
  ) as object;
  copies.set(source, observerOf(value) ? observeV1(copy) : copy);
  if (source instanceof Map)
    for (const [key, item] of source) Map.prototype.set.call(copy, key, deepCopy(item, copies));
  if (source instanceof Set) for (const item of source) Set.prototype.add.call(copy, deepCopy(item, copies));
  for (const [key, item] of Object.entries(source)) {
    const field = {
      value: deepCopy<unknown>(item, copies),
      writable: true,
      enumerable: true,
      configurable: true,
    };
    Object.defineProperty(copy, key, field);
  }
  return copies.get(source) as T;
}
