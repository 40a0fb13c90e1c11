import { activeRuntime } from '../../native-components/tree/active-runtime.js';
import { BusinessError, NOT_SUPPORTED } from '../../native-components/base/business-error.js';
import { namesMember } from '../../native-components/base/missing-methods.js';

const CURE = 'docs/arkts.md lists what is supported.';

/** Stands for something that we lack. It can be imported, looked into and extended; calling it throws. */
function standIn(path: string, fail: (path: string) => never): unknown {
  const members = new Map<string, unknown>();
  return new Proxy(function () {}, {
    apply: () => fail(path),
    construct: () => fail(path),
    get(target, name) {
      if (name === Symbol.toPrimitive) return () => fail(path);
      if (!namesMember(name)) return Reflect.get(target, name) as unknown;
      if (!members.has(name)) members.set(name, standIn(path ? `${path}.${name}` : name, fail));
      return members.get(name);
    },
  });
}

/** An export of a system module that we lack. `name` is empty for a default export. */
export function missingApi(module: string, name: string): unknown {
  return standIn(name, (path) => {
    const message = `${path ? `${path} of ` : ''}${module} is not supported by same-layer.`;
    throw new BusinessError(NOT_SUPPORTED, `${message} Give ${module} a stand-in by alias.`);
  });
}

/** Makes the members that `supported` lacks fail by name, rather than as "undefined is not a function". */
export function partOf<T extends object>(module: string, name: string, supported: T): T {
  // A class keeps its identity, for `instanceof` and `extends`.
  if (typeof supported === 'function') return supported;
  const lacking = missingApi(module, name) as object;
  return new Proxy(supported, {
    get: (target, key) => Reflect.get(key in target ? target : lacking, key) as unknown,
  });
}

export function reportUnsupported(code: string, message: string): void {
  try {
    activeRuntime(code).diagnostics.report({ code, kind: 'error', message, cure: CURE });
  } catch {
    // A module's own code can run before any app is mounted.
    console.error(`same-layer: ${message} ${CURE}`);
  }
}

const complaints = new WeakMap<object, string>();

/**
 * A name that the file neither declares nor imports: the browser's, or else an ArkUI global that we lack.
 * Most of those are enums, so reading a member is reported and the build goes on.
 */
export function unknownGlobal(name: string, place: string): unknown {
  if (name in globalThis) return Reflect.get(globalThis, name) as unknown;
  const describe = (path: string): string =>
    `${place}: ${path} is not defined, or not supported by same-layer.`;
  const lacking = standIn(name, (path) => {
    throw new ReferenceError(describe(path));
  }) as object;
  const global = new Proxy(lacking, {
    get(target, key) {
      if (!namesMember(key)) return Reflect.get(target, key) as unknown;
      reportUnsupported('unsupported-global', describe(`${name}.${key}`));
      // A method fails when it is called; an enum's member is as good as left out.
      return /^[a-z]/.test(key) ? (Reflect.get(target, key) as unknown) : undefined;
    },
  });
  complaints.set(global, describe(name));
  return global;
}

/** An attribute's argument that starts from an `unknownGlobal`. If we lack that, the argument is left out. */
export function unlessLacking(global: object, argument: () => unknown): unknown {
  const complaint = complaints.get(global);
  return complaint ? reportUnsupported('unsupported-global', complaint) : argument();
}
