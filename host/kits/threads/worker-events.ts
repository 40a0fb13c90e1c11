import { Listeners } from '../../../native-components/base/listeners.js';
import { guardInActiveApp } from '../../../native-components/tree/report-to-app.js';

type Listener = (event: never) => void;

/** The listeners and the `on…` handlers of either end of a Worker. */
export class WorkerEvents {
  onmessage: Listener | undefined = undefined;
  onmessageerror: Listener | undefined = undefined;
  onerror: Listener | undefined = undefined;
  private listeners = new Listeners();

  addEventListener(type: string, listener: Listener): void {
    this.listeners.add(type, listener);
  }
  on(type: string, listener: Listener): void {
    this.listeners.add(type, listener);
  }
  once(type: string, listener: Listener): void {
    this.listeners.add(type, listener, true);
  }
  removeEventListener(type: string, listener?: Listener): void {
    this.listeners.remove(type, listener);
  }
  off(type: string, listener?: Listener): void {
    this.listeners.remove(type, listener);
  }
  removeAllListener(): void {
    this.listeners = new Listeners();
  }

  dispatchEvent(event: { type: string }): boolean {
    this.listeners.call(event.type, [event]);
    return true;
  }

  protected deliver(data: unknown): void {
    const event = { type: 'message', timeStamp: Date.now(), data };
    guardInActiveApp('onmessage', () => {
      this.onmessage?.(event as never);
      this.dispatchEvent(event);
    });
  }
}
