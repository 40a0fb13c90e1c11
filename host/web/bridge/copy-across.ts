/** The global object of the side that receives a value. */
export type Realm = Pick<typeof globalThis, 'Array' | 'Object' | 'Promise' | 'Error' | 'structuredClone'>;

const DEEPEST_VALUE = 200;
const CLONED_WHOLE = new Set(['ArrayBuffer', 'Date', 'RegExp', 'Blob', 'File']);

type Callable = (...args: unknown[]) => unknown;

/** Unlike `instanceof`, this holds for objects of any realm. */
const kindOf = (value: object): string => Object.prototype.toString.call(value).slice('[object '.length, -1);

/** A function for `to` that calls one of `from`, copying the arguments and the result. */
function callAcross(callee: Callable, self: unknown, from: Realm, to: Realm): Callable {
  return (...args) => copyAcross(callee.apply(self, copyAcross([...args], to, from) as unknown[]), from, to);
}

/**
 * Copies a value between the app and the page, so that neither holds the other's objects and `instanceof`
 * works on arrival. Functions stay callable and promises still settle, with their values copied in turn.
 */
export function copyAcross(root: unknown, from: Realm, to: Realm): unknown {
  const copies = new Map<object, unknown>();

  function copy(value: unknown, depth: number, owner?: object): unknown {
    if (typeof value === 'function') return callAcross(value as Callable, owner, from, to);
    if (typeof value !== 'object' || value === null) return value;
    if (copies.has(value)) return copies.get(value);
    if (depth > DEEPEST_VALUE)
      throw new RangeError(`A value on the bridge nests more than ${DEEPEST_VALUE} deep.`);

    const kind = kindOf(value);
    if (CLONED_WHOLE.has(kind) || ArrayBuffer.isView(value)) return to.structuredClone(value);
    if (kind === 'Error')
      return Object.assign(new to.Error((value as Error).message), copyFields(value, depth));
    if (kind !== 'Promise') return copyFields(value, depth);
    return new to.Promise((resolve, reject) => {
      (value as Promise<unknown>)
        .then((result) => resolve(copyAcross(result, from, to)))
        .catch((reason: unknown) => reject(copyAcross(reason, from, to)));
    });
  }

  function copyFields(value: object, depth: number): object {
    const copied = Array.isArray(value) ? new to.Array<unknown>(value.length) : new to.Object();
    copies.set(value, copied);
    // A node or a window leads to the whole page, which is not data.
    if ('addEventListener' in value && kindOf(value) !== 'Object') return copied;
    const { methodNameListForJsProxy: methods } = value as { methodNameListForJsProxy?: unknown };
    for (const key of [...Object.keys(value), ...(Array.isArray(methods) ? methods.map(String) : [])]) {
      // Defined, not assigned, so that a field called `__proto__` stays a field.
      const field = copy(Reflect.get(value, key), depth + 1, value);
      Object.defineProperty(copied, key, {
        value: field,
        enumerable: true,
        writable: true,
        configurable: true,
      });
    }
    return copied;
  }

  return copy(root, 0);
}
