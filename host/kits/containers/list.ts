import { OrderedList } from './sequence.js';

export default class List<T> extends OrderedList<T> {
  get(index: number): T | undefined {
    return this.items[index];
  }

  set(index: number, element: T): T {
    return (this.items[this.checkIndex(index)] = element);
  }

  getFirst(): T | undefined {
    return this.items[0];
  }

  getLast(): T | undefined {
    return this.items.at(-1);
  }

  getSubList(fromIndex: number, toIndex: number): this {
    return this.copy(...this.checkSpan(fromIndex, toIndex));
  }

  equal(other: unknown): boolean {
    return (
      other instanceof List &&
      other.length === this.length &&
      this.items.every((item, index) => item === other.get(index))
    );
  }
}
