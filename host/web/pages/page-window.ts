/** A page's global object, with its own realm's constructors. */
export type PageWindow = Window & typeof globalThis;

function findGetter(target: object | null, name: string): (() => unknown) | undefined {
  if (!target) return undefined;
  const descriptor: { get?: () => unknown } | undefined = Object.getOwnPropertyDescriptor(target, name);
  return descriptor?.get ?? findGetter(Object.getPrototypeOf(target) as object | null, name);
}

/** Shadows a built-in property. Whenever `read` gives undefined, the browser's own value shows through. */
export function overrideGetter(target: object, name: string, read: () => unknown): void {
  const builtIn = findGetter(target, name);
  Object.defineProperty(target, name, {
    configurable: true,
    enumerable: true,
    get: () => read() ?? builtIn?.call(target),
    // Sloppy pages assign to such names; the browser lets them.
    set: (value: unknown) => {
      Object.defineProperty(target, name, { value, writable: true, configurable: true });
    },
  });
}
