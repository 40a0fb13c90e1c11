import { checkFunction } from '../support/parameters.js';
import { checkRange, hideFields } from './container.js';

const indexIn = (key: string | symbol): number | undefined =>
  typeof key === 'string' && /^-?\d+$/.test(key) ? Number(key) : undefined;

/** What the lists, the queues and the stack share. `sequence[index]` reads and writes an element. */
export class Sequence<T> {
  protected readonly items: T[] = [];

  constructor() {
    hideFields(this);
    const { items } = this;
    return new Proxy(this, {
      get(target, key, receiver) {
        const index = indexIn(key);
        return index === undefined
          ? Reflect.get(target, key, receiver)
          : items[checkRange(index, 'index', 0, items.length - 1)];
      },
      set(target, key, value: T) {
        const index = indexIn(key);
        if (index === undefined) return Reflect.set(target, key, value);
        items[checkRange(index, 'index', 0, items.length - 1)] = value;
        return true;
      },
    });
  }

  get length(): number {
    return this.items.length;
  }

  forEach(callback: (value: T, index: number, container: this) => void, thisArg?: unknown): void {
    checkFunction(callback, 'callbackFn');
    for (const [index, value] of this.items.entries()) callback.call(thisArg, value, index, this);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.items.values();
  }

  /** Not an array: a device gives an object whose keys are the indexes. */
  toJSON(): Record<string, T> {
    return Object.fromEntries(this.items.entries());
  }
}

type Comparator<T> = (first: T, second: T) => number;

/** What the four lists share. */
export class BaseList<T> extends Sequence<T> {
  add(element: T): boolean {
    this.items.push(element);
    return true;
  }

  has(element: T): boolean {
    return this.items.includes(element);
  }

  getIndexOf(element: T): number {
    return this.items.indexOf(element);
  }

  getLastIndexOf(element: T): number {
    return this.items.lastIndexOf(element);
  }

  removeByIndex(index: number): T {
    return this.items.splice(this.checkIndex(index), 1)[0]!;
  }

  remove(element: T): boolean {
    const index = this.items.indexOf(element);
    if (index >= 0) this.items.splice(index, 1);
    return index >= 0;
  }

  clear(): void {
    this.items.length = 0;
  }

  convertToArray(): T[] {
    return [...this.items];
  }

  protected checkIndex(index: number): number {
    return checkRange(index, 'index', 0, this.length - 1);
  }

  protected insertAt(index: number, element: T): void {
    this.items.splice(checkRange(index, 'index', 0, this.length), 0, element);
  }

  /** A new list of this kind. */
  protected copy(from = 0, to = this.length): this {
    const list = new (this.constructor as new () => this)();
    for (const element of this.items.slice(from, to)) list.add(element);
    return list;
  }
}

/** The lists that can be sorted and cut: all but LinkedList. */
export class OrderedList<T> extends BaseList<T> {
  insert(element: T, index: number): void {
    this.insertAt(index, element);
  }

  replaceAllElements(callback: (value: T, index: number, list: this) => T, thisArg?: unknown): void {
    checkFunction(callback, 'callbackFn');
    this.forEach((value, index) => (this.items[index] = callback.call(thisArg, value, index, this)));
  }

  /** Without a comparator it sorts as text, numbers too. */
  sort(comparator?: Comparator<T>): void {
    this.items.sort(comparator);
  }

  isEmpty(): boolean {
    return this.length === 0;
  }

  protected checkSpan(from: number, to: number): [number, number] {
    return [
      checkRange(from, 'fromIndex', 0, Math.min(to, this.length) - 1),
      checkRange(to, 'toIndex', 0, this.length),
    ];
  }
}
