import { snapshot } from '../base/snapshot.js';
import type { Attribute, AttributeOptions, Declared, Effect } from '../tree/attribute.js';

/** The chained methods for a table. Each returns `Self`. */
export type Methods<Table, Self> = {
  [Name in keyof Table]: Table[Name] extends Attribute<infer Args> ? (...args: Args) => Self : never;
};

/** One argument. Plain objects and arrays are copied, so that a later change to them is seen as one. */
export function value<T>(
  effect: Effect = 'layout',
  more?: AttributeOptions,
): Attribute<[value: T | undefined], T> {
  return {
    takes: ['value'],
    ...more,
    effect,
    write: (declared, name, [given]) => (declared[name] = snapshot(given) ?? undefined),
  };
}

type OptionName<T> = T extends object ? keyof T & string : never;

/** A `value` that may be an object, of which we act on these options. */
export function options<T>(
  names: readonly OptionName<T>[],
  effect?: Effect,
  more?: AttributeOptions,
): Attribute<[value: T | undefined], T> {
  return value<T>(effect, { ...more, takes: [names] });
}

/** One argument, kept by identity: a callback, a controller, or an object that belongs to the app. */
export function reference<T>(
  effect: Effect = 'none',
  more?: AttributeOptions,
): Attribute<[value: T | undefined], T> {
  return {
    takes: ['value'],
    ...more,
    effect,
    write: (declared, name, [given]) => (declared[name] = given ?? undefined),
  };
}

/** Several arguments, kept as a tuple. */
export function args<Args extends unknown[]>(
  effect: Effect = 'layout',
  more?: AttributeOptions,
): Attribute<Args, Args> {
  return { ...more, effect, write: (declared, name, given) => (declared[name] = snapshot(given)) };
}

/** May be chained more than once; the node reads the arguments of every call. */
export function repeated<Args extends unknown[]>(
  effect: Effect = 'none',
  more?: AttributeOptions,
): Attribute<Args, readonly Args[]> {
  return {
    ...more,
    effect,
    write: (declared, name, given) =>
      (declared[name] = [...((declared[name] as Args[] | undefined) ?? []), given]),
  };
}

/** Sets other attributes, as `size` sets `width` and `height`. Those left undefined stay as they were. */
export function shorthand<Args extends unknown[]>(
  expand: (...args: Args) => Declared,
  names?: readonly OptionName<Args[0]>[],
): Attribute<Args, never> {
  return {
    takes: [names ?? 'value'],
    effect: 'none',
    write(declared, _name, given) {
      for (const [name, part] of Object.entries(expand(...given))) {
        if (part !== undefined) declared[name] = snapshot(part);
      }
    },
  };
}

/** A `value` where null turns something off, and only undefined leaves the default. */
export function nullable<T>(
  names: readonly OptionName<T>[] | 'value',
): Attribute<[value: T | null | undefined], T | null> {
  return {
    effect: 'layout',
    takes: [names],
    write: (declared, name, [given]) => (declared[name] = snapshot(given)),
  };
}
