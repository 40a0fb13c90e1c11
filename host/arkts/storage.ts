import { shallowReactive } from '@vue/reactivity';
import type { State } from '../../native-components/building/state.js';
import { cell, copyOf, onChange } from './observation.js';
import { sharedByAbility } from './shared-storage.js';

/** What `link`, `prop` and `ref` give. */
export interface StorageProperty {
  get(): unknown;
  set(value: unknown): void;
  info(): string;
  aboutToBeDeleted(): void;
}

/** A copy that follows its source and can be changed without changing it, as `@Prop` is. */
export function followingCopy(
  read: () => unknown,
  first: unknown = read(),
): State<unknown> & { stop(): void } {
  const copy = cell(copyOf(first));
  return Object.assign(copy, { stop: onChange(read, (value) => (copy.value = copyOf(value))) });
}

function propertyOf(key: string, source: State<unknown> & { stop?(): void }): StorageProperty {
  return {
    get: () => source.value,
    set: (value) => void (source.value = value),
    info: () => key,
    aboutToBeDeleted: () => source.stop?.(),
  };
}

const cellsOf = new WeakMap<LocalStorage, Map<string, State<unknown>>>();

/** The cell behind a key, which is made if it is new. */
export function storageCell(storage: LocalStorage, key: string, initial?: () => unknown): State<unknown> {
  if (!storage.has(key)) storage.setOrCreate(key, initial?.());
  return cellsOf.get(storage)!.get(key)!;
}

let shared: LocalStorage | undefined;

/** State by name, shared by a page's components. */
export class LocalStorage {
  private readonly cells = shallowReactive(new Map<string, State<unknown>>());

  constructor(initial: Record<string, unknown> = {}) {
    cellsOf.set(this, this.cells);
    for (const [key, value] of Object.entries(initial)) this.setOrCreate(key, value);
  }

  /** The one that the ability gave to `loadContent`. Where it gave none, an empty one. */
  static getShared(): LocalStorage {
    return (sharedByAbility() as LocalStorage | undefined) ?? (shared ??= new LocalStorage());
  }

  has(key: string): boolean {
    return this.cells.has(key);
  }

  get(key: string): unknown {
    return this.cells.get(key)?.value;
  }

  /** Changes only a key that exists. */
  set(key: string, value: unknown): boolean {
    return this.has(key) && this.setOrCreate(key, value);
  }

  setOrCreate(key: string, value: unknown): boolean {
    const existing = this.cells.get(key);
    if (existing) existing.value = value;
    else this.cells.set(key, cell(value));
    return true;
  }

  link(key: string): StorageProperty | undefined {
    return this.has(key) ? this.setAndLink(key, undefined) : undefined;
  }

  setAndLink(key: string, initial: unknown): StorageProperty {
    return propertyOf(
      key,
      storageCell(this, key, () => initial),
    );
  }

  ref(key: string): StorageProperty | undefined {
    return this.link(key);
  }

  setAndRef(key: string, initial: unknown): StorageProperty {
    return this.setAndLink(key, initial);
  }

  prop(key: string): StorageProperty | undefined {
    return this.has(key) ? this.setAndProp(key, undefined) : undefined;
  }

  setAndProp(key: string, initial: unknown): StorageProperty {
    const source = storageCell(this, key, () => initial);
    return propertyOf(
      key,
      followingCopy(() => source.value),
    );
  }

  delete(key: string): boolean {
    return this.cells.delete(key);
  }

  clear(): boolean {
    this.cells.clear();
    return true;
  }

  keys(): IterableIterator<string> {
    return this.cells.keys();
  }

  size(): number {
    return this.cells.size;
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
