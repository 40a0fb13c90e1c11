// V2 observes each field of each object by itself, wherever the object is.
import { isObject } from '../data.js';
import { FieldDependencies, type Reader } from '../dependency.js';

const fields = new FieldDependencies();
const ANY_FIELD = Symbol('any field');

/** Set on a prototype that has traced fields, and answered by what `makeObserved` gives. */
export const OBSERVED_V2 = Symbol('observed by V2');

export const isObservedV2 = (value: unknown): value is object =>
  isObject(value) && Reflect.get(value, OBSERVED_V2) === true;

export function trackField(owner: object, key: unknown): void {
  fields.track(owner, key);
}

export function trackAnyField(owner: object): void {
  fields.track(owner, ANY_FIELD);
}

/** Tells each reader of these fields once. */
export function notifyField(owner: object, ...keys: unknown[]): void {
  const read = fields.of(owner);
  if (!read) return;
  const readers = new Set<Reader>([...keys, ANY_FIELD].flatMap((key) => [...(read.get(key)?.readers ?? [])]));
  for (const reader of readers) reader.sourceChanged();
}
