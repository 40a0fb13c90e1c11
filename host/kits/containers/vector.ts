import { checkRange } from './container.js';
import ArrayList from './array-list.js';

export default class Vector<T> extends ArrayList<T> {
  get(index: number): T | undefined {
    return this.items[index];
  }

  set(index: number, element: T): T {
    return (this.items[this.checkIndex(index)] = element);
  }

  getFirstElement(): T | undefined {
    return this.items[0];
  }

  getLastElement(): T | undefined {
    return this.items.at(-1);
  }

  getIndexFrom(element: T, index: number): number {
    return this.items.indexOf(element, index);
  }

  getLastIndexFrom(element: T, index: number): number {
    return this.items.lastIndexOf(element, index);
  }

  subVector(fromIndex: number, toIndex: number): this {
    return this.subArrayList(fromIndex, toIndex);
  }

  setLength(length: number): void {
    this.items.length = checkRange(length, 'newSize', 0, 2 ** 31 - 1);
  }

  copyToArray(array: T[]): void {
    this.forEach((element, index) => (array[index] = element));
  }

  override toString(): string {
    return this.items.join();
  }
}
