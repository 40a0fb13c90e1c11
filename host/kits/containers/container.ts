import { BusinessError } from '../../../native-components/base/business-error.js';
import { checkInteger } from '../support/parameters.js';

const [OUT_OF_RANGE, EMPTY] = [10200001, 10200010];

export function checkRange(value: number, name: string, least: number, most: number): number {
  if (checkInteger(value, name) >= least && value <= most) return value;
  throw new BusinessError(
    OUT_OF_RANGE,
    `The value of "${name}" is out of range. It must be >= ${least} && <= ${most}. Received value is: ${value}`,
  );
}

export function checkNotEmpty({ length }: { length: number }): void {
  if (length === 0) throw new BusinessError(EMPTY, 'The container is empty.');
}

/** A device's containers have no fields of their own, so JSON and `Object.keys` must not find ours. */
export function hideFields(container: object): void {
  for (const key of Object.keys(container)) Object.defineProperty(container, key, { enumerable: false });
}

const objectHashes = new WeakMap<object, number>();

/** Equal keys have equal hashes. An object's is random, as it is on a device. */
export function hashOf(key: unknown): number {
  if (Number.isInteger(key)) return (key as number) | 0;
  if (Object(key) === key) {
    if (!objectHashes.has(key as object))
      objectHashes.set(key as object, Math.floor(Math.random() * 2 ** 31));
    return objectHashes.get(key as object)!;
  }
  const text = String(key);
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}
