import { checkParameter } from '../support/parameters.js';

const checkCapacity = (capacity: number): number => {
  checkParameter(
    Number.isInteger(capacity) && capacity > 0 && capacity < 2 ** 31,
    'capacity must be a whole number above 0',
  );
  return capacity;
};

const checkGiven = (value: unknown, name: string): void =>
  checkParameter(value != null, `${name} must not be null`);

/** Its entries run from the least recently used to the most. Apps extend it to hear of removals. */
export class LRUCache<K, V> {
  private readonly cache = new Map<K, V>();
  private readonly counts = { put: 0, create: 0, match: 0, miss: 0, removal: 0 };
  private capacity: number;

  constructor(capacity = 64) {
    this.capacity = checkCapacity(capacity);
  }

  get length(): number {
    return this.cache.size;
  }

  getCapacity(): number {
    return this.capacity;
  }

  updateCapacity(capacity: number): void {
    this.capacity = checkCapacity(capacity);
    this.evict();
  }

  get(key: K): V | undefined {
    if (this.contains(key)) return this.cache.get(key);
    const created = this.createDefault(key);
    if (created === undefined) return undefined;
    this.counts.create++;
    this.cache.set(key, created);
    this.evict();
    return created;
  }

  /** It counts as a use of the entry. */
  contains(key: K): boolean {
    checkGiven(key, 'key');
    const value = this.cache.get(key);
    const isThere = this.cache.delete(key);
    if (isThere) this.cache.set(key, value!);
    this.counts[isThere ? 'match' : 'miss']++;
    return isThere;
  }

  /** Returns the value that it replaced, or else the new one. */
  put(key: K, value: V): V {
    checkGiven(key, 'key');
    checkGiven(value, 'value');
    const old = this.cache.get(key);
    this.counts.put++;
    this.cache.delete(key);
    this.cache.set(key, value);
    if (old !== undefined) this.afterRemoval(false, key, old, value);
    this.evict();
    return old ?? value;
  }

  remove(key: K): V | undefined {
    checkGiven(key, 'key');
    const old = this.cache.get(key);
    if (this.cache.delete(key)) this.afterRemoval(false, key, old!, null);
    return old;
  }

  clear(): void {
    for (const key of this.keys()) this.remove(key);
  }

  afterRemoval(_isEvict: boolean, _key: K, _value: V, _newValue: V | null): void {}

  createDefault(_key: K): V | undefined {
    return undefined;
  }

  isEmpty(): boolean {
    return this.length === 0;
  }
  getPutCount(): number {
    return this.counts.put;
  }
  getCreateCount(): number {
    return this.counts.create;
  }
  getMatchCount(): number {
    return this.counts.match;
  }
  getMissCount(): number {
    return this.counts.miss;
  }
  getRemovalCount(): number {
    return this.counts.removal;
  }

  keys(): K[] {
    return [...this.cache.keys()];
  }

  values(): V[] {
    return [...this.cache.values()];
  }

  entries(): IterableIterator<[K, V]> {
    return [...this.cache].values();
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries();
  }

  toString(): string {
    const { match, miss } = this.counts;
    const rate = match === 0 ? 0 : (100 * match) / (match + miss);
    return `LRUCache[ maxSize = ${this.capacity}, hits = ${match}, misses = ${miss}, hitRate = ${rate}% ]`;
  }

  private evict(): void {
    for (const [key, value] of this.cache) {
      if (this.length <= this.capacity) return;
      this.cache.delete(key);
      this.counts.removal++;
      this.afterRemoval(true, key, value, null);
    }
  }
}
