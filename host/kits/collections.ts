// The containers that ArkTS can share between threads. Here they are the language's own, and a Worker gets copies.
import { checkInteger } from './support/parameters.js';

class SendableArray<T> extends Array<T> {
  /** `map`, `slice` and the like give a length to what makes their result. */
  static override get [Symbol.species](): ArrayConstructor {
    return function (length: number) {
      return Object.assign(new SendableArray(), { length });
    } as unknown as ArrayConstructor;
  }

  /** A lone number is an element, not a length. */
  constructor(...items: T[]) {
    super();
    for (const item of items) this.push(item);
  }

  static create<T>(length: number, value: T): SendableArray<T> {
    const array = new SendableArray<T>();
    array.extendTo(length, value);
    return array;
  }

  static override isArray(value: unknown): value is unknown[] {
    return value instanceof SendableArray;
  }

  shrinkTo(length: number): void {
    this.length = Math.min(this.length, checkInteger(length, 'arrayLength'));
  }

  extendTo(length: number, value: T): void {
    checkInteger(length, 'arrayLength');
    while (this.length < length) this.push(value);
  }
}

const { Map, Set, ArrayBuffer, Int8Array, Uint8Array, Uint8ClampedArray } = globalThis;
const { Int16Array, Uint16Array, Int32Array, Uint32Array, Float32Array } = globalThis;

export { SendableArray as Array, Map, Set, ArrayBuffer, Int8Array, Uint8Array, Uint8ClampedArray };
export { Int16Array, Uint16Array, Int32Array, Uint32Array, Float32Array };
