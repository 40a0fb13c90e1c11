type Callback = (...args: never[]) => void;

/** Callbacks by event. Adding one twice adds it once. */
export class Listeners {
  private readonly byEvent = new Map<unknown, Map<Callback, { once: boolean }>>();

  add(event: unknown, callback: Callback, once = false): void {
    if (!this.byEvent.has(event)) this.byEvent.set(event, new Map());
    this.byEvent.get(event)!.set(callback, { once });
  }

  /** Without a callback, all of that event's go. */
  remove(event: unknown, callback?: Callback): void {
    if (callback) this.byEvent.get(event)?.delete(callback);
    else this.byEvent.delete(event);
  }

  count(event: unknown): number {
    return this.byEvent.get(event)?.size ?? 0;
  }

  call(event: unknown, args: unknown[]): void {
    for (const [callback, { once }] of [...(this.byEvent.get(event) ?? [])]) {
      if (once) this.remove(event, callback);
      callback(...(args as never[]));
    }
  }
}
