import type { Json, JsonObject } from './format.js';

/** A `src` can be a data URL of megabytes, and every UPDATE repeats it. */
export const LONGEST_TEXT = 4096;
const DEEPEST = 8;
/** ArkWeb's event objects hide their data behind getters such as `getErrorCode` and `isMainFrame`. */
const GETTER = /^(?:get|is)[A-Z]/;

export function shorten(text: string): string {
  if (text.length <= LONGEST_TEXT) return text;
  return `${text.slice(0, LONGEST_TEXT)}… (${text.length - LONGEST_TEXT} more characters)`;
}

function* fieldsOf(value: object): Generator<[string, unknown]> {
  const prototype = Object.getPrototypeOf(value) as object | null;
  const inherited =
    prototype && Object.getPrototypeOf(prototype) ? Object.getOwnPropertyNames(prototype) : [];
  for (const name of [...Object.keys(value), ...inherited.filter((method) => GETTER.test(method))]) {
    const field: unknown = Reflect.get(value, name);
    if (typeof field !== 'function') yield [name, field];
    else if (GETTER.test(name) && field.length === 0) {
      yield [name.replace(/^get(.)/, (_, first: string) => first.toLowerCase()), field.call(value)];
    }
  }
}

function copy(value: unknown, depth: number): Json {
  if (typeof value === 'string') return shorten(value);
  if (typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : null;
  if (typeof value !== 'object' || value === null || depth > DEEPEST) return null;
  if (Array.isArray(value)) return value.map((item) => copy(item, depth + 1));
  const fields = [...fieldsOf(value)].filter(([, field]) => field !== undefined);
  return Object.fromEntries(fields.map(([name, field]) => [name, copy(field, depth + 1)]));
}

/** A copy of a callback's argument that JSON can hold, and that later changes to the original do not touch. */
export function toJson(payload: unknown): JsonObject {
  const json = copy(payload ?? {}, 0);
  return typeof json === 'object' && json !== null && !Array.isArray(json) ? json : { value: json };
}
