// What `@Concurrent` and `@Sendable` leave behind, for taskpool to check.

const concurrentFunctions = new WeakSet<object>();
const sendablePrototypes = new WeakSet<object>();

export function concurrent(work: object): void {
  concurrentFunctions.add(work);
}

export const isConcurrent = (work: object): boolean => concurrentFunctions.has(work);

export function sendable(type: { prototype: object }): void {
  sendablePrototypes.add(type.prototype);
}

/** Threads share such an object, where any other is copied. */
export const isSendable = (value: object): boolean =>
  sendablePrototypes.has(Object.getPrototypeOf(value) as object);
