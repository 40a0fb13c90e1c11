import { checkInteger } from '../support/parameters.js';
import { OrderedList } from './sequence.js';

const FIRST_CAPACITY = 10;

export default class ArrayList<T> extends OrderedList<T> {
  private capacity = FIRST_CAPACITY;

  removeByRange(fromIndex: number, toIndex: number): void {
    const [from, to] = this.checkSpan(fromIndex, toIndex);
    this.items.splice(from, to - from);
  }

  subArrayList(fromIndex: number, toIndex: number): this {
    return this.copy(...this.checkSpan(fromIndex, toIndex));
  }

  clone(): this {
    return this.copy();
  }

  /** It grows by a half whenever it is full. */
  getCapacity(): number {
    while (this.capacity < this.length) this.capacity += Math.max(1, this.capacity >> 1);
    return this.capacity;
  }

  increaseCapacityTo(capacity: number): void {
    if (checkInteger(capacity, 'newCapacity') > this.length) this.capacity = capacity;
  }

  trimToCurrentLength(): void {
    this.capacity = this.length;
  }
}
