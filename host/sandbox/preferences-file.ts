// The file that holds one store of preferences. docs/reference/sandbox.md describes it.
import { fromBase64, toBase64 } from '../../native-components/base/base64.js';

export const PREFERENCES_VERSION = 1;

export type PreferenceValue = number | string | boolean | bigint | Uint8Array | object;

/** A value as JSON. Plain JSON would lose bytes, bigints, NaN and the infinities. */
export type StoredValue = { json: unknown } | { bytes: string } | { bigint: string } | { number: string };

export function toStored(value: PreferenceValue): StoredValue {
  if (value instanceof Uint8Array) return { bytes: toBase64(value) };
  if (typeof value === 'bigint') return { bigint: String(value) };
  if (typeof value === 'number' && !Number.isFinite(value)) return { number: String(value) };
  return { json: JSON.parse(JSON.stringify(value)) };
}

/** A new copy at each call. */
export function fromStored(stored: StoredValue): PreferenceValue {
  if ('bytes' in stored) return fromBase64(stored.bytes);
  if ('bigint' in stored) return BigInt(stored.bigint);
  return 'number' in stored ? Number(stored.number) : (structuredClone(stored.json) as PreferenceValue);
}

export function stringifyPreferences(values: ReadonlyMap<string, StoredValue>): string {
  return JSON.stringify({ preferences: PREFERENCES_VERSION, values: Object.fromEntries(values) });
}

/** Undefined if these are not preferences of a version that we read. */
export function parsePreferences(bytes: Uint8Array): Map<string, StoredValue> | undefined {
  try {
    const file = JSON.parse(new TextDecoder().decode(bytes)) as {
      preferences: unknown;
      values: Record<string, StoredValue>;
    };
    if (file.preferences !== PREFERENCES_VERSION) return undefined;
    const values = new Map(Object.entries(file.values));
    return [...values.values()].every((stored) => fromStored(stored) !== undefined) ? values : undefined;
  } catch {
    return undefined;
  }
}
