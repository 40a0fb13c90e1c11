import { BaseSet } from './keyed.js';
import { precedesBy, SortedTable } from './tables.js';

export default class TreeSet<T> extends BaseSet<T, SortedTable<T, T>> {
  constructor(comparator?: (first: T, second: T) => boolean | number) {
    super(new SortedTable(precedesBy(comparator)));
  }

  remove(value: T): boolean {
    return this.table.delete(value);
  }

  getFirstValue(): T | undefined {
    return this.table.rows[0]?.[0];
  }

  getLastValue(): T | undefined {
    return this.table.rows.at(-1)?.[0];
  }

  getLowerValue(value: T): T | undefined {
    return this.table.keyBefore(value);
  }

  getHigherValue(value: T): T | undefined {
    return this.table.keyAfter(value);
  }

  popFirst(): T | undefined {
    return this.table.rows.shift()?.[0];
  }

  popLast(): T | undefined {
    return this.table.rows.pop()?.[0];
  }
}
