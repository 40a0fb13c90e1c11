import { BaseMap } from './keyed.js';
import { HashTable } from './tables.js';

export default class HashMap<K, V> extends BaseMap<K, V, HashTable<K, V>> {
  constructor() {
    super(new HashTable());
  }
}
