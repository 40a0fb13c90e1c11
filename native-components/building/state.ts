import { customRef, shallowReactive, toRaw } from '@vue/reactivity';

export interface State<T> {
  value: T;
}

/** Makes changes to an object's own fields, or to the items of an array, Map or Set, seen by builds. */
export function observe<T>(value: T): T {
  return typeof value === 'object' && value !== null ? (shallowReactive(value) as T) : value;
}

/**
 * A value that builds depend on: reading `.value` in one makes it run again after a change.
 * As with `@State`, a change one level down is seen too (`list.value.push(item)`), and a deeper one is not.
 */
export function state<T>(initial: T): State<T> {
  let current = observe(initial);
  return customRef<T>((track, trigger) => ({
    get() {
      track();
      return current;
    },
    set(next) {
      if (Object.is(toRaw(next), toRaw(current))) return;
      current = observe(next);
      trigger();
    },
  }));
}
