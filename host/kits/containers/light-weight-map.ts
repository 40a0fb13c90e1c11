import { checkInteger } from '../support/parameters.js';
import { BaseMap } from './keyed.js';
import { hashOrderedTable, type SortedTable } from './tables.js';

export default class LightWeightMap<K, V> extends BaseMap<K, V, SortedTable<K, V>> {
  constructor() {
    super(hashOrderedTable());
  }

  hasAll(map: this): boolean {
    this.checkKin(map, 'map');
    return [...map].every(([key, value]) => this.hasKey(key) && this.get(key) === value);
  }

  /** It grows by itself, and nothing tells its capacity. */
  increaseCapacityTo(capacity: number): void {
    checkInteger(capacity, 'minimumCapacity');
  }

  getIndexOfKey(key: K): number {
    return this.table.indexOf(key);
  }

  getIndexOfValue(value: V): number {
    return [...this.values()].indexOf(value);
  }

  getKeyAt(index: number): K {
    return this.table.rowAt(index)[0];
  }

  getValueAt(index: number): V {
    return this.table.rowAt(index)[1];
  }

  setValueAt(index: number, value: V): boolean {
    this.table.rowAt(index)[1] = value;
    return true;
  }

  removeAt(index: number): boolean {
    return this.table.removeAt(checkInteger(index, 'index')) !== undefined;
  }

  override toString(): string {
    return this.table.rows.map((row) => row.join(':')).join();
  }
}
