import { sharedByAbility } from './shared-storage.js';
import { followingCopy, Variable } from './v1/variable.js';

/** What `link`, `prop` and `ref` give. */
export interface StorageProperty {
  get(): unknown;
  set(value: unknown): void;
  info(): string;
  aboutToBeDeleted(): void;
}

function propertyOf(key: string, variable: Variable, stop: () => void = () => {}): StorageProperty {
  return {
    get: () => variable.peek(),
    set: (value) => variable.set(value),
    info: () => key,
    aboutToBeDeleted: stop,
  };
}

const variablesOf = new WeakMap<LocalStorage, Map<string, Variable>>();

/** The variable behind a key, which is made if it is new. */
export function storageVariable(storage: LocalStorage, key: string, initial?: () => unknown): Variable {
  if (!storage.has(key)) storage.setOrCreate(key, initial?.());
  return variablesOf.get(storage)!.get(key)!;
}

/** Calls back at once when a key's value is replaced or changes one level down. Gives the way to stop. */
export function watchKey(storage: LocalStorage, key: string, callback: (value: unknown) => void): () => void {
  const variable = storageVariable(storage, key);
  return variable.subscribe(() => callback(variable.peek()));
}

/** Empties a storage whoever subscribes to it, for an app that has ended. */
export function resetStorage(storage: LocalStorage): void {
  variablesOf.get(storage)!.clear();
}

let shared: LocalStorage | undefined;

/** State by name, shared by a page's components. Reading it with `get` makes no statement depend on it. */
export class LocalStorage {
  private readonly variables = new Map<string, Variable>();

  constructor(initial: Record<string, unknown> = {}) {
    variablesOf.set(this, this.variables);
    for (const [key, value] of Object.entries(initial ?? {})) this.setOrCreate(key, value);
  }

  /** The one that the ability gave to `loadContent`. Where it gave none, an empty one. */
  static getShared(): LocalStorage {
    return (sharedByAbility() as LocalStorage | undefined) ?? (shared ??= new LocalStorage());
  }

  static GetShared(): LocalStorage {
    return LocalStorage.getShared();
  }

  has(key: string): boolean {
    return this.variables.has(key);
  }

  get(key: string): unknown {
    return this.variables.get(key)?.peek();
  }

  /** Changes only a key that exists. */
  set(key: string, value: unknown): boolean {
    return this.has(key) && this.setOrCreate(key, value);
  }

  setOrCreate(key: string, value: unknown): boolean {
    const existing = this.variables.get(key);
    if (existing) existing.set(value);
    else this.variables.set(key, new Variable(`the storage key "${key}"`, value));
    return true;
  }

  link(key: string): StorageProperty | undefined {
    return this.has(key) ? this.setAndLink(key, undefined) : undefined;
  }

  setAndLink(key: string, initial: unknown): StorageProperty {
    const variable = storageVariable(this, key, () => initial);
    return propertyOf(
      key,
      variable,
      variable.subscribe(() => {}),
    );
  }

  ref(key: string): StorageProperty | undefined {
    return this.has(key) ? this.setAndRef(key, undefined) : undefined;
  }

  /** Unlike a link, a reference is no subscriber. */
  setAndRef(key: string, initial: unknown): StorageProperty {
    return propertyOf(
      key,
      storageVariable(this, key, () => initial),
    );
  }

  prop(key: string): StorageProperty | undefined {
    return this.has(key) ? this.setAndProp(key, undefined) : undefined;
  }

  setAndProp(key: string, initial: unknown): StorageProperty {
    const following = followingCopy(
      `the copy of "${key}"`,
      storageVariable(this, key, () => initial),
    );
    return propertyOf(key, following.copy, () => following.stop());
  }

  /** Gives false, and keeps the key, while a component, a link or a prop subscribes to it. */
  delete(key: string): boolean {
    const variable = this.variables.get(key);
    if (!variable || variable.hasListeners) return false;
    variable.release();
    return this.variables.delete(key);
  }

  /** Gives false, and keeps every key, while any has a subscriber. */
  clear(): boolean {
    if ([...this.variables.values()].some((variable) => variable.hasListeners)) return false;
    for (const key of [...this.keys()]) this.delete(key);
    return true;
  }

  keys(): IterableIterator<string> {
    return this.variables.keys();
  }

  size(): number {
    return this.variables.size;
  }
}

/** Before API 10 the methods began with a capital: `AppStorage.SetOrCreate`. */
function withOlderNames<T extends object>(api: T, names: string[]): T {
  const capitalised = (name: string): string => name[0]!.toUpperCase() + name.slice(1);
  return Object.assign(
    api,
    Object.fromEntries(names.map((name) => [capitalised(name), Reflect.get(api, name)])),
  );
}

export const AppStorage: LocalStorage = /* @__PURE__ */ withOlderNames(
  new LocalStorage(),
  Object.getOwnPropertyNames(LocalStorage.prototype),
);
