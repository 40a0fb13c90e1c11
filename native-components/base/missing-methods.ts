import { BusinessError, NOT_SUPPORTED } from './business-error.js';

/** Promises, JSON, Vue, bundlers and test runners look for these on any object, and must not find them. */
const PROBES = /^(then|toJSON|asymmetricMatch|nodeType|tagName|prototype|[_$@].*)$/;

/** Whether reading this key can only mean that the app wants a member of that name. */
export const namesMember = (key: string | symbol): key is string =>
  typeof key === 'string' && !PROBES.test(key);

/** Our own classes and their prototypes, by name. An app's subclass is left out: its unset fields are its own. */
const names = new WeakMap<object, string>();

function fallbackOver(base: object, hooks: readonly string[]): object {
  return new Proxy(base, {
    get(target, key, receiver: object) {
      const owner = names.get(
        typeof receiver === 'function' ? receiver : (Object.getPrototypeOf(receiver) as object),
      );
      if (!owner || key in target || !namesMember(key) || hooks.includes(key))
        return Reflect.get(target, key, receiver) as unknown;
      return (): never => {
        throw new BusinessError(NOT_SUPPORTED, `${owner}.${key} is not supported by same-layer.`);
      };
    },
  });
}

/**
 * Makes a method that a class lacks, static or not, throw error 801 with its name, and not "is not a function".
 * `in` still tells whether it is there. `hooks` are optional members, which read as undefined.
 * Call it for a class's parent first, or `super()` breaks.
 */
export function nameMissingMethods(
  type: { readonly prototype: object },
  name: string,
  hooks: readonly string[] = [],
): void {
  for (const holder of [type, type.prototype]) {
    names.set(holder, name);
    const base = Object.getPrototypeOf(holder) as object;
    if (!names.has(base)) Object.setPrototypeOf(holder, fallbackOver(Object.create(base) as object, hooks));
  }
}
