import type { PageWindow } from '../pages/page-window.js';

type Callable = (...args: unknown[]) => unknown;

/** The attributes by which each kind of element loads a file. */
const SOURCES = [
  ['HTMLScriptElement', 'src'],
  ['HTMLLinkElement', 'href'],
  ['HTMLImageElement', 'src'],
  ['HTMLMediaElement', 'src'],
  ['HTMLVideoElement', 'poster'],
  ['HTMLSourceElement', 'src'],
  ['HTMLTrackElement', 'src'],
] as const;

/** A proxy keeps the name and the native source text, by which polyfills judge a function. */
export function changeArguments(
  owner: object,
  name: string,
  change: (args: unknown[], self: unknown) => unknown[],
): void {
  const changed = new Proxy(Reflect.get(owner, name) as Callable, {
    apply: (call, self, args) => Reflect.apply(call, self, change(args, self)),
    construct: (type, args, target) => Reflect.construct(type, change(args, undefined), target) as object,
  });
  Reflect.set(owner, name, changed);
}

export const isSource = (window: PageWindow, element: unknown, name: unknown): boolean =>
  SOURCES.some(([type, source]) => source === name && element instanceof window[type]);

/** Passes each address that the page's script gives an element to load through `redirect`. */
export function redirectSources(window: PageWindow, redirect: (url: string) => string): void {
  const reachable = (url: unknown): unknown => (typeof url === 'string' ? redirect(url) : url);
  for (const [type, name] of SOURCES) {
    const descriptor = Object.getOwnPropertyDescriptor(window[type].prototype, name)!;
    changeArguments(descriptor, 'set', (args) => args.map(reachable));
    Object.defineProperty(window[type].prototype, name, descriptor);
  }
  changeArguments(window.Element.prototype, 'setAttribute', (args, self) =>
    isSource(window, self, args[0]) ? args.map(reachable) : args,
  );
}
