import { Sequence } from './sequence.js';

export default class Queue<T> extends Sequence<T> {
  add(element: T): boolean {
    this.items.push(element);
    return true;
  }

  getFirst(): T | undefined {
    return this.items[0];
  }

  pop(): T | undefined {
    return this.items.shift();
  }
}
