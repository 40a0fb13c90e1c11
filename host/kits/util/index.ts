import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { BusinessError } from '../../../native-components/base/business-error.js';
import { hashOf } from '../containers/container.js';
import { checkFunction, checkParameter } from '../support/parameters.js';

export { Aspect } from './aspect.js';
export { Base64Helper, Base64Helper as Base64, Type } from './base64.js';
export { format, format as printf } from './format.js';
export { LRUCache, LRUCache as LruBuffer } from './lru-cache.js';
export { StringDecoder, TextDecoder, TextEncoder } from './text-coding.js';
export { types } from './types.js';

const INVALID_SYNTAX = 10200002;

/** Version 4. `crypto.randomUUID` is missing from a page that is not served securely. */
export function generateRandomBinaryUUID(): Uint8Array {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = (bytes[6]! & 0x0f) | 0x40;
  bytes[8] = (bytes[8]! & 0x3f) | 0x80;
  return bytes;
}

export const generateRandomUUID = (): string =>
  bytesToHex(generateRandomBinaryUUID()).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');

export function parseUUID(uuid: string): Uint8Array {
  if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(uuid))
    throw new BusinessError(INVALID_SYNTAX, `Syntax Error. Invalid ${uuid} string`);
  return hexToBytes(uuid.replaceAll('-', ''));
}

export function getHash(object: object): number {
  checkParameter(Object(object) === object, 'object must be an object');
  return hashOf(object);
}

type Callback = (error: unknown, value?: unknown) => void;

export function promisify(original: (...args: unknown[]) => void): (...args: unknown[]) => Promise<unknown> {
  checkFunction(original, 'original');
  return (...args) =>
    new Promise((resolve, reject) =>
      original(...args, (error: Error, value: unknown) => (error ? reject(error) : resolve(value))),
    );
}

export function callbackWrapper(
  original: (...args: unknown[]) => Promise<unknown>,
): (...args: unknown[]) => void {
  checkFunction(original, 'original');
  return (...args) => {
    const callback = checkFunction(args.pop() as Callback, 'The last argument');
    original(...args).then((value) => callback(null, value), callback);
  };
}
