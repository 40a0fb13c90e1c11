import { checkFunction, checkParameter } from '../support/parameters.js';
import { hideFields } from './container.js';

/** Where a map or a set keeps its entries. It decides their order. */
export interface Table<K, V> extends Iterable<[K, V]> {
  readonly size: number;
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
  delete(key: K): boolean;
  clear(): void;
}

class Keyed<K, V, Entries extends Table<K, V>> {
  constructor(protected readonly table: Entries) {
    hideFields(this);
  }

  get length(): number {
    return this.table.size;
  }

  isEmpty(): boolean {
    return this.length === 0;
  }

  clear(): void {
    this.table.clear();
  }

  entries(): IterableIterator<[K, V]> {
    return [...this.table].map(([key, value]): [K, V] => [key, value]).values();
  }

  values(): IterableIterator<V> {
    return [...this.table].map(([, value]) => value).values();
  }

  forEach(callback: (value: V, key: K, container: this) => void, thisArg?: unknown): void {
    checkFunction(callback, 'callbackFn');
    for (const [key, value] of this.entries())
      if (this.table.has(key)) callback.call(thisArg, value, key, this);
  }

  protected checkKin(other: unknown, name: string): void {
    checkParameter(other instanceof Keyed, `${name} must be a container of the same kind`);
  }
}

export class BaseMap<K, V, Entries extends Table<K, V>> extends Keyed<K, V, Entries> {
  hasKey(key: K): boolean {
    return this.table.has(key);
  }

  hasValue(value: V): boolean {
    return [...this.values()].includes(value);
  }

  get(key: K): V | undefined {
    return this.table.get(key);
  }

  set(key: K, value: V): this {
    this.table.set(key, value);
    return this;
  }

  setAll(map: this): void {
    this.checkKin(map, 'map');
    for (const [key, value] of map) this.set(key, value);
  }

  remove(key: K): V | undefined {
    const value = this.get(key);
    this.table.delete(key);
    return value;
  }

  replace(key: K, value: V): boolean {
    if (this.hasKey(key)) this.set(key, value);
    return this.hasKey(key);
  }

  keys(): IterableIterator<K> {
    return [...this.table].map(([key]) => key).values();
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries();
  }
}

export class BaseSet<T, Entries extends Table<T, T>> extends Keyed<T, T, Entries> {
  has(value: T): boolean {
    return this.table.has(value);
  }

  /** False if it was there already. */
  add(value: T): boolean {
    if (this.has(value)) return false;
    this.table.set(value, value);
    return true;
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }
}
