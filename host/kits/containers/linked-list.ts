import { BusinessError } from '../../../native-components/base/business-error.js';
import { checkNotEmpty } from './container.js';
import { BaseList } from './sequence.js';

const NO_SUCH_ELEMENT = 10200017;

export default class LinkedList<T> extends BaseList<T> {
  addFirst(element: T): void {
    this.items.unshift(element);
  }

  /** The index comes first, unlike in the other lists. */
  insert(index: number, element: T): void {
    this.insertAt(index, element);
  }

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

  removeFirst(): T {
    checkNotEmpty(this);
    return this.items.shift()!;
  }

  removeLast(): T {
    checkNotEmpty(this);
    return this.items.pop()!;
  }

  removeFirstFound(element: T): boolean {
    return this.removeFound(this.getIndexOf(element));
  }

  removeLastFound(element: T): boolean {
    return this.removeFound(this.getLastIndexOf(element));
  }

  clone(): this {
    return this.copy();
  }

  private removeFound(index: number): boolean {
    checkNotEmpty(this);
    if (index < 0) throw new BusinessError(NO_SUCH_ELEMENT, 'The element does not exist in this container.');
    this.removeByIndex(index);
    return true;
  }
}
