import { isResource, unwrap } from './resource.js';

/** Deep enough for any ArkUI option, and a stop for data that contains itself. */
const DEEPEST = 5;

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Copies plain objects and arrays. Reading them here also makes the running build depend on their contents. */
export function snapshot<T>(value: T, depth = 0): T {
  if (typeof value !== 'object' || depth === DEEPEST) return value;
  if (Array.isArray(value)) return value.map((item: unknown) => snapshot(item, depth + 1)) as T;
  if (!isPlainObject(value)) return value;
  if (isResource(value)) return { ...value, value: unwrap(value) };
  const copy: Record<string, unknown> = {};
  for (const key of Object.keys(value)) copy[key] = snapshot(value[key], depth + 1);
  return copy as T;
}

/** Compares snapshots. Any two functions count as the same, since each build makes new closures. */
export function sameValue(one: unknown, other: unknown, depth = 0): boolean {
  if (Object.is(one, other)) return true;
  if (typeof one === 'function') return typeof other === 'function';
  if (depth === DEEPEST) return false;
  if (Array.isArray(one) && Array.isArray(other)) {
    return (
      one.length === other.length && one.every((item, index) => sameValue(item, other[index], depth + 1))
    );
  }
  if (!isPlainObject(one) || !isPlainObject(other)) return false;
  const keys = Object.keys(one);
  return (
    keys.length === Object.keys(other).length &&
    keys.every((key) => sameValue(one[key], other[key], depth + 1))
  );
}
