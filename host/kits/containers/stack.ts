import { Sequence } from './sequence.js';

export default class Stack<T> extends Sequence<T> {
  push(item: T): T {
    this.items.push(item);
    return item;
  }

  pop(): T | undefined {
    return this.items.pop();
  }

  peek(): T | undefined {
    return this.items.at(-1);
  }

  /** Counts from the bottom. */
  locate(element: T): number {
    return this.items.indexOf(element);
  }

  isEmpty(): boolean {
    return this.length === 0;
  }
}
