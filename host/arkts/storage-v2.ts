import { type Class, isObject } from './data.js';
import { unobserved } from './dependency.js';
import { stateError } from './errors.js';

/** A class stands for the key of its name. */
export function keyOf(keyOrType: string | Class): string {
  if (typeof keyOrType === 'string') return keyOrType;
  if (typeof keyOrType === 'function') return keyOrType.name;
  throw stateError('storageKey', 'The key must be a string or a class.');
}

/** Objects by key, shared by the whole app. It observes nothing itself: their `@Trace` fields do that. */
export class StorageV2 {
  protected readonly objects = new Map<string, object>();

  /** Gives the object under the key, which `creator` makes the first time. */
  connect(type: Class, keyOrCreator?: string | (() => object), creator?: () => object): object | undefined {
    if (typeof type !== 'function')
      throw stateError('storageType', 'connect takes a class as its first argument.');
    const key = typeof keyOrCreator === 'string' ? keyOrCreator : type.name;
    if (key === '') return undefined;
    const create = typeof keyOrCreator === 'function' ? keyOrCreator : creator;
    if (!this.objects.has(key) && typeof create !== 'function')
      throw stateError(
        'storageCreator',
        `The first connect of "${key}" needs a function that makes the default.`,
      );
    const stored: unknown = this.objects.get(key) ?? unobserved(create!);
    if (!isObject(stored) || !(stored instanceof type))
      throw stateError('storageMismatch', `The value of "${key}" is not a ${type.name}.`);
    this.objects.set(key, stored);
    return stored;
  }

  /** Those who have the object keep it. The next `connect` makes a new one. */
  remove(keyOrType: string | Class): void {
    this.objects.delete(keyOf(keyOrType));
  }

  keys(): string[] {
    return [...this.objects.keys()];
  }
}

export const AppStorageV2: StorageV2 = /* @__PURE__ */ new StorageV2();
