import { checkFunction, checkInteger } from '../support/parameters.js';
import { checkRange, hideFields } from './container.js';
import { precedesBy, SortedTable } from './tables.js';

/** Values by whole numbers, in the order of those. */
export default class PlainArray<T> {
  private readonly table = new SortedTable<number, T>(precedesBy());

  constructor() {
    hideFields(this);
  }

  get length(): number {
    return this.table.size;
  }

  isEmpty(): boolean {
    return this.length === 0;
  }

  add(key: number, value: T): void {
    this.table.set(checkInteger(key, 'key'), value);
  }

  has(key: number): boolean {
    return this.table.has(checkInteger(key, 'key'));
  }

  get(key: number): T | undefined {
    return this.table.get(checkInteger(key, 'key'));
  }

  getIndexOfKey(key: number): number {
    return this.table.indexOf(checkInteger(key, 'key'));
  }

  getIndexOfValue(value: T): number {
    return this.table.rows.findIndex((row) => row[1] === value);
  }

  getKeyAt(index: number): number | undefined {
    return this.table.rows[checkInteger(index, 'index')]?.[0];
  }

  getValueAt(index: number): T {
    return this.table.rowAt(index)[1];
  }

  setValueAt(index: number, value: T): void {
    this.table.rowAt(index)[1] = value;
  }

  remove(key: number): T | undefined {
    return this.removeAt(this.getIndexOfKey(key));
  }

  removeAt(index: number): T | undefined {
    return this.table.removeAt(checkInteger(index, 'index'))?.[1];
  }

  /** Returns how many it removed. */
  removeRangeFrom(index: number, size: number): number {
    checkRange(index, 'index', 0, this.length - 1);
    return this.table.rows.splice(index, checkRange(size, 'size', 1, 2 ** 31 - 1)).length;
  }

  clear(): void {
    this.table.clear();
  }

  clone(): PlainArray<T> {
    const copy = new PlainArray<T>();
    for (const [key, value] of this) copy.add(key, value);
    return copy;
  }

  forEach(callback: (value: T, key: number, array: this) => void, thisArg?: unknown): void {
    checkFunction(callback, 'callbackFn');
    for (const [key, value] of this) callback.call(thisArg, value, key, this);
  }

  [Symbol.iterator](): IterableIterator<[number, T]> {
    return this.table.rows.map(([key, value]): [number, T] => [key, value]).values();
  }

  toString(): string {
    return this.table.rows.map((row) => row.join(':')).join();
  }
}
