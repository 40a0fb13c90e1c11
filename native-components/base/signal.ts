/** A list of listeners. One that is added or removed during `emit` takes effect from the next. */
export class Signal<Args extends unknown[] = []> {
  private listeners: readonly ((...args: Args) => void)[] = [];

  /** Listens until the returned function is called. */
  subscribe(listener: (...args: Args) => void): () => void {
    this.listeners = [...this.listeners, listener];
    return () => {
      this.listeners = this.listeners.filter((other) => other !== listener);
    };
  }

  emit(...args: Args): void {
    for (const listener of this.listeners) listener(...args);
  }
}
