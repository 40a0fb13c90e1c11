import { checkRange, hashOf } from './container.js';
import type { Table } from './keyed.js';

const [FIRST_BUCKETS, MOST_LOAD] = [16, 0.75];

/** It does not keep the order of insertion, so that an app which counts on that fails here as on a device. */
export class HashTable<K, V> extends Map<K, V> implements Table<K, V> {
  override [Symbol.iterator](): ReturnType<Map<K, V>['entries']> {
    let buckets = FIRST_BUCKETS;
    while (this.size > buckets * MOST_LOAD) buckets *= 2;
    const placed = [...this.entries()].map((entry) => ({ entry, bucket: hashOf(entry[0]) & (buckets - 1) }));
    return placed
      .sort((a, b) => a.bucket - b.bucket)
      .map(({ entry }) => entry)
      .values();
  }
}

export type Precedes<K> = (first: K, second: K) => boolean;

/** A comparator answers with a boolean, or with a number as for `sort`. */
export function precedesBy<K>(comparator?: (first: K, second: K) => boolean | number): Precedes<K> {
  if (comparator)
    return (first, second) => ((answer) => answer === true || Number(answer) < 0)(comparator(first, second));
  return (first, second) => (typeof first === typeof second ? first < second : typeof first === 'number');
}

/** Entries in the order of their keys. */
export class SortedTable<K, V> implements Table<K, V> {
  readonly rows: [K, V][] = [];

  /** Keys of which neither precedes the other are the same key, unless `isSame` tells them apart. */
  constructor(
    private readonly precedes: Precedes<K>,
    private readonly isSame: (first: K, second: K) => boolean = () => true,
  ) {}

  get size(): number {
    return this.rows.length;
  }

  /** The index of the first key that does not precede `key`. */
  placeOf(key: K): number {
    let [low, high] = [0, this.size];
    while (low < high) {
      const middle = (low + high) >> 1;
      const [other] = this.rows[middle]!;
      if (other !== key && this.precedes(other, key)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  indexOf(key: K): number {
    for (let index = this.placeOf(key); index < this.size; index++) {
      const [other] = this.rows[index]!;
      if (other !== key && this.precedes(key, other)) break;
      if (this.isSame(other, key)) return index;
    }
    return -1;
  }

  keyBefore(key: K): K | undefined {
    return this.rows[this.placeOf(key) - 1]?.[0];
  }

  keyAfter(key: K): K | undefined {
    return this.rows[this.placeOf(key) + Number(this.has(key))]?.[0];
  }

  /** Throws the device's error if there is no such row. */
  rowAt(index: number): [K, V] {
    return this.rows[checkRange(index, 'index', 0, this.size - 1)]!;
  }

  removeAt(index: number): [K, V] | undefined {
    return index in this.rows ? this.rows.splice(index, 1)[0] : undefined;
  }

  has(key: K): boolean {
    return this.indexOf(key) >= 0;
  }

  get(key: K): V | undefined {
    return this.rows[this.indexOf(key)]?.[1];
  }

  set(key: K, value: V): void {
    const row = this.rows[this.indexOf(key)];
    if (row) row[1] = value;
    else this.rows.splice(this.placeOf(key), 0, [key, value]);
  }

  delete(key: K): boolean {
    return this.removeAt(this.indexOf(key)) !== undefined;
  }

  clear(): void {
    this.rows.length = 0;
  }

  [Symbol.iterator](): Iterator<[K, V]> {
    return this.rows.values();
  }
}

/** The light-weight containers keep their keys in the order of their hashes. */
export const hashOrderedTable = <K, V>(): SortedTable<K, V> =>
  new SortedTable((first, second) => hashOf(first) < hashOf(second), Object.is);
