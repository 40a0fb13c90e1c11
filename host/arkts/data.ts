// Which objects are the app's data, and what kinds of data there are.
import { NodeController } from '../../native-components/nodes/node-controller.js';

export type Class = new (...args: never[]) => object;

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

// A NodeController's fields are all the app's own, and apps do keep one in @State to show them.
const dataPrototypes = new WeakSet<object>(
  [Object, Array, Map, Set, Date, NodeController].map((type) => type.prototype as object),
);

/** The compiler calls this for each of the app's classes. */
export function dataClass({ prototype }: { prototype: object }): void {
  if (dataPrototypes.has(Object.getPrototypeOf(prototype) as object)) dataPrototypes.add(prototype);
}

/** Data is the app's own. A controller is not: it keeps its identity, and its insides are no state. */
export function isData(value: unknown): value is object {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || dataPrototypes.has(prototype);
}

/** These keep their content where a proxy cannot reach, so their methods must run on the object itself. */
export const hasHiddenContent = (value: object): value is Map<unknown, unknown> | Set<unknown> | Date =>
  value instanceof Map || value instanceof Set || value instanceof Date;

/** Whether calling this method changes a Map, a Set or a Date. */
export function changesContent(target: object, method: PropertyKey): boolean {
  if (typeof method !== 'string') return false;
  return target instanceof Date
    ? method.startsWith('set')
    : ['set', 'add', 'delete', 'clear'].includes(method);
}

/** Every observing proxy gives its target under this key, which is the one that Vue's `toRaw` asks for. */
export const TARGET = '__v_raw';

/** Gives a class that runs `finish` after the whole of the constructor. What `finish` gives is the instance. */
export function finishedBy<Type extends Class>(type: Type, finish: (instance: object) => object): Type {
  const finished = class extends (type as Class) {
    constructor(...args: never[]) {
      super(...args);
      return finish(this);
    }
  };
  dataClass(finished);
  return Object.defineProperty(finished, 'name', { value: type.name }) as Type;
}
