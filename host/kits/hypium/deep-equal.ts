export const kindOf = (value: unknown): string =>
  Object.prototype.toString.call(value).slice('[object '.length, -1);

/** By kind and content, as `assertDeepEquals` compares. `open` holds the pairs under way, to end circles. */
export function deepEqual(one: unknown, other: unknown, open = new Map<unknown, unknown>()): boolean {
  if (Object.is(one, other)) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return false;
  if (one instanceof Error && other instanceof Error) return one.message === other.message;
  if (kindOf(one) !== kindOf(other)) return false;
  if (open.has(one)) return open.get(one) === other;
  open.set(one, other);
  const equal = sameContent(one, other, (a, b) => deepEqual(a, b, open));
  open.delete(one);
  return equal;
}

function sameContent(one: object, other: object, same: (a: unknown, b: unknown) => boolean): boolean {
  if (one instanceof Promise) return false;
  if (one instanceof RegExp) return String(one) === String(other as RegExp);
  if (['Date', 'Number', 'String', 'Boolean'].includes(kindOf(one)))
    return Object.is(one.valueOf(), other.valueOf());
  if (one instanceof ArrayBuffer) return same(new Uint8Array(one), new Uint8Array(other as ArrayBuffer));
  if (one instanceof Map && other instanceof Map)
    return (
      one.size === other.size &&
      [...one].every(([key, value]) => other.has(key) && same(value, other.get(key)))
    );
  if (one instanceof Set && other instanceof Set) {
    const covers = (a: Set<unknown>, b: Set<unknown>): boolean =>
      [...a].every((item) => b.has(item) || [...b].some((match) => same(item, match)));
    return one.size === other.size && covers(one, other) && covers(other, one);
  }
  if (Array.isArray(one) && one.length !== (other as unknown[]).length) return false;
  const keys = Object.keys(one);
  return (
    keys.length === Object.keys(other).length &&
    keys.every((key) => Object.hasOwn(other, key) && same(Reflect.get(one, key), Reflect.get(other, key)))
  );
}
