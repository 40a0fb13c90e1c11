// What compiled code uses in place of the modules, members and globals that we lack.
import { BusinessError, NOT_SUPPORTED } from '../../native-components/base/business-error.js';
import { type Report, SUPPORT_CURE } from '../../native-components/base/diagnostics.js';
import { namesMember } from '../../native-components/base/missing-methods.js';
import { isPlainObject } from '../../native-components/base/snapshot.js';
import { activeRuntimeIfAny } from '../../native-components/tree/active-runtime.js';
import { type Absence, absenceOf, missingValue } from './missing-values.js';

export function report(diagnostic: Report): void {
  const runtime = activeRuntimeIfAny();
  if (runtime) return runtime.diagnostics.report(diagnostic);
  // A module's own code can run before any app is mounted.
  const { kind, place, message, cure } = diagnostic;
  console[kind === 'error' ? 'error' : 'warn'](`same-layer: ${place ? `${place}: ` : ''}${message} ${cure}`);
}

export function reportUnsupported(code: string, message: string, place?: string): void {
  report({ code, kind: 'error', message, cure: SUPPORT_CURE, place });
}

/** Why a package or a native library is absent, where that is not a gap of ours. */
export interface MissingModule {
  /** Such as `is not installed`. */
  reason: string;
  cure: string;
}

/** An export of a module that we lack. `name` is empty for a default export. */
export function missingApi(module: string, name: string, why?: MissingModule): object {
  const code = why ? 'missing-package' : 'unsupported-api';
  const cure = why?.cure ?? `Give it a stand-in with --alias ${module}=FILE.`;
  const describe = (path: string): string => {
    const subject = `${path ? `${path} of ` : ''}${module}`;
    return why
      ? `${subject} cannot run, because ${module} ${why.reason}.`
      : `${subject} is not supported by same-layer.`;
  };
  const absence: Absence = {
    refuse(path) {
      throw new BusinessError(NOT_SUPPORTED, describe(path), { code, cure });
    },
    report: (path) => report({ code, kind: 'error', message: describe(path), cure, origin: new Error() }),
  };
  return missingValue(absence, name);
}

/** A kit's file is a module, which cannot be written to. On a device a test may put a mock in a kit's namespace. */
const replacedMembers = new WeakMap<object, Map<PropertyKey, unknown>>();

/** A resource that no module has, in a project whose packages are not all installed. What it was for keeps its default. */
export function absentResource(place: string, packages: string[], name: string): undefined {
  report({
    code: 'missing-package',
    kind: 'error',
    message: `There is no resource "${name}". It may belong to a package that is not installed: ${packages.join(', ')}.`,
    cure: 'Run "ohpm install" in the project. If it is still missing, add it to your own resources.',
    place,
  });
}

/** Makes the members that `supported` lacks fail by name, rather than as "undefined is not a function". */
export function partOf<T extends object>(module: string, name: string, supported: T): T {
  // A class keeps its identity, for `instanceof` and `extends`.
  if (typeof supported === 'function') return supported;
  const lacking = missingApi(module, name);
  const replaced = replacedMembers.get(supported) ?? new Map<PropertyKey, unknown>();
  replacedMembers.set(supported, replaced);
  return new Proxy(supported, {
    get: (target, key) =>
      replaced.has(key) ? replaced.get(key) : (Reflect.get(key in target ? target : lacking, key) as unknown),
    set: (target, key, value) => Reflect.set(target, key, value) || Boolean(replaced.set(key, value)),
  });
}

/** A user's stand-in laid over what it stands for. Where both are namespaces, it replaces only its own members. */
export function withStandIn(original: unknown, standIn: unknown): unknown {
  if (standIn === undefined) return original;
  const isNamespace = typeof original === 'object' || absenceOf(original) !== undefined;
  if (!isPlainObject(standIn) || !isNamespace || original === null) return standIn;
  const merged = new Map<string | symbol, unknown>();
  return new Proxy(
    { ...standIn },
    {
      get(own, key) {
        if (!Object.hasOwn(own, key))
          return Reflect.get((namesMember(key) ? original : own) as object, key) as unknown;
        const value: unknown = Reflect.get(own, key);
        if (!isPlainObject(value) || !(key in (original as object))) return value;
        if (!merged.has(key)) merged.set(key, withStandIn(Reflect.get(original as object, key), value));
        return merged.get(key);
      },
    },
  );
}

const complaints = new WeakMap<object, () => void>();

/**
 * A name that the file neither declares nor imports: the browser's, or else an ArkUI global that we lack.
 * Most of those are enums, so reading a member is reported and the build goes on.
 */
export function unknownGlobal(name: string, place: string): unknown {
  if (name in globalThis) return Reflect.get(globalThis, name) as unknown;
  const code = 'unsupported-global';
  const describe = (path: string): string => `${path} is not defined, or not supported by same-layer.`;
  const absence: Absence = {
    refuse(path) {
      throw new BusinessError(NOT_SUPPORTED, describe(path), { code, place });
    },
    report: (path) => reportUnsupported(code, describe(path), place),
  };
  const lacking = missingValue(absence, name);
  const global = new Proxy(lacking, {
    get(_target, key) {
      if (!namesMember(key)) return Reflect.get(lacking, key) as unknown;
      absence.report(`${name}.${key}`);
      // A method fails when it is called; an enum's member is as good as left out.
      return /^[a-z]/.test(key) ? (Reflect.get(lacking, key) as unknown) : undefined;
    },
  });
  complaints.set(global, () => absence.report(name));
  return global;
}

/** An attribute's argument that starts from an `unknownGlobal`. If we lack that, the argument is left out. */
export function unlessLacking(global: object, argument: () => unknown): unknown {
  return (complaints.get(global) ?? argument)();
}

/** Makes the members that a file reads of one of our enums, and that it lacks, report when they are read. */
export function expectMembers(global: object, name: string, places: Record<string, string>): void {
  for (const [member, place] of Object.entries(places)) {
    if (member in global || !Object.isExtensible(global)) continue;
    const message = `${name}.${member} is not defined, or not supported by same-layer.`;
    Object.defineProperty(global, member, {
      get: () => reportUnsupported('unsupported-global', message, place),
    });
  }
}
