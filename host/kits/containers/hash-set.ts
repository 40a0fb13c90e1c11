import { BaseSet } from './keyed.js';
import { HashTable } from './tables.js';

export default class HashSet<T> extends BaseSet<T, HashTable<T, T>> {
  constructor() {
    super(new HashTable());
  }

  remove(value: T): boolean {
    return this.table.delete(value);
  }
}
