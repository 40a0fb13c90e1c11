import { checkInteger } from '../support/parameters.js';
import { checkRange } from './container.js';
import { BaseSet } from './keyed.js';
import { hashOrderedTable, type SortedTable } from './tables.js';

export default class LightWeightSet<T> extends BaseSet<T, SortedTable<T, T>> {
  constructor() {
    super(hashOrderedTable());
  }

  /** True if any was new. */
  addAll(set: this): boolean {
    this.checkKin(set, 'set');
    return [...set].filter((value) => this.add(value)).length > 0;
  }

  hasAll(set: this): boolean {
    this.checkKin(set, 'set');
    return [...set].every((value) => this.has(value));
  }

  equal(other: Iterable<T>): boolean {
    const values = Symbol.iterator in Object(other) ? [...other] : undefined;
    return values?.length === this.length && values.every((value) => this.has(value));
  }

  /** It grows by itself, and nothing tells its capacity. */
  increaseCapacityTo(capacity: number): void {
    checkRange(capacity, 'minimumCapacity', this.length + 1, 2 ** 31 - 1);
  }

  getIndexOf(value: T): number {
    return this.table.indexOf(value);
  }

  getValueAt(index: number): T | undefined {
    return this.table.rows[checkInteger(index, 'index')]?.[0];
  }

  remove(value: T): T | undefined {
    return this.table.delete(value) ? value : undefined;
  }

  removeAt(index: number): boolean {
    return this.table.removeAt(checkInteger(index, 'index')) !== undefined;
  }

  toArray(): T[] {
    return [...this];
  }

  override toString(): string {
    return this.toArray().join();
  }
}
