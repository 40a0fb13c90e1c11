// What an app gets in place of an API that we lack. Apps import, read, extend and construct such things as they
// load, and often never use the result, so only a call fails.
import { namesMember } from '../../native-components/base/missing-methods.js';

/** What happens when the app uses a missing thing. `path` is such as `camera.getCameraManager`. */
export interface Absence {
  /** Throws, in place of a call. */
  refuse(path: string): never;
  /** Notes that the app has taken it for a value. */
  report(path: string): void;
}

const absences = new WeakMap<object, { absence: Absence; path: string }>();

/** Undefined for anything that `missingValue` did not make. */
export const absenceOf = (value: unknown): { absence: Absence; path: string } | undefined =>
  absences.get(value as object);

const namesConstant = (key: string): boolean => /^[A-Z][A-Z\d_]+$/.test(key);

function memberFinder(absence: Absence, path: string): (key: string) => unknown {
  const members = new Map<string, unknown>();
  return (key) => {
    const below = path ? `${path}.${key}` : key;
    if (namesConstant(key)) absence.report(below);
    if (!members.has(key)) members.set(key, missingValue(absence, below));
    return members.get(key);
  };
}

/** As a text it is empty, as a number NaN, and as a list empty. */
export function missingValue(absence: Absence, path: string): object {
  const member = memberFinder(absence, path);
  const noted = <T>(value: T): T => (absence.report(path), value);
  const type = function (): void {};
  type.prototype = new Proxy(
    {},
    { get: (target, key) => (key in target || !namesMember(key) ? Reflect.get(target, key) : member(key)) },
  );
  const value: object = new Proxy(type, {
    apply: () => absence.refuse(path),
    construct: (_target, _args, subclass) => Object.create(subclass.prototype as object) as object,
    get(target, key, receiver) {
      // A subclass's static field that is not set yet must read as undefined.
      if (receiver !== value) return Reflect.get(target, key) as unknown;
      if (key === Symbol.toPrimitive) return (hint: string) => noted(hint === 'number' ? NaN : '');
      if (key === Symbol.iterator) return () => noted([].values());
      if (key === 'length') return 0;
      return namesMember(key) ? member(key) : (Reflect.get(target, key) as unknown);
    },
  });
  absences.set(value, { absence, path });
  return value;
}
