import { markRaw } from '@vue/reactivity';
import { guardInActiveApp } from '../../../native-components/tree/report-to-app.js';
import { Listeners } from '../../../native-components/base/listeners.js';
import { checkFunction, checkParameter } from '../support/parameters.js';

type Callback = (...args: never[]) => void;

/** The `on` and `off` of an object with a fixed set of events. */
export class EventSender<Name extends string> {
  readonly #listeners = new Listeners();
  readonly #names: readonly Name[];

  constructor(names: readonly Name[]) {
    this.#names = names;
    markRaw(this);
  }

  on(type: Name, callback: Callback): void {
    this.listen(type, callback, false);
  }

  off(type: Name, callback?: Callback): void {
    this.#listeners.remove(type, callback);
  }

  protected listen(type: Name, callback: Callback, once: boolean): void {
    checkParameter(this.#names.includes(type), `type must be one of ${this.#names.join(', ')}`);
    this.#listeners.add(type, checkFunction(callback, 'callback'), once);
  }

  protected emit(type: Name, ...args: unknown[]): void {
    guardInActiveApp(`The listener of "${type}"`, () => this.#listeners.call(type, args));
  }
}
