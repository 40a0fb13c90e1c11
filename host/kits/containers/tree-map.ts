import { BaseMap } from './keyed.js';
import { precedesBy, SortedTable } from './tables.js';

export default class TreeMap<K, V> extends BaseMap<K, V, SortedTable<K, V>> {
  constructor(comparator?: (first: K, second: K) => boolean | number) {
    super(new SortedTable(precedesBy(comparator)));
  }

  getFirstKey(): K | undefined {
    return this.table.rows[0]?.[0];
  }

  getLastKey(): K | undefined {
    return this.table.rows.at(-1)?.[0];
  }

  getLowerKey(key: K): K | undefined {
    return this.table.keyBefore(key);
  }

  getHigherKey(key: K): K | undefined {
    return this.table.keyAfter(key);
  }
}
