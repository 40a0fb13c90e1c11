const FRAME = 16;

/** A clock that moves only in `advance`. Frames fall on multiples of 16 ms. */
export class FakeClock {
  time = 0;
  timers = new Set<{ at: number; callback: () => void }>();

  now() {
    return this.time;
  }

  after(ms: number, callback: () => void) {
    const timer = { at: this.time + ms, callback };
    this.timers.add(timer);
    return () => void this.timers.delete(timer);
  }

  nextFrame(callback: () => void) {
    return this.after(FRAME - (this.time % FRAME), callback);
  }

  /** How many timers and frames are waiting. */
  get pending() {
    return this.timers.size;
  }

  advance(ms: number) {
    const end = this.time + ms;
    for (;;) {
      const [next] = [...this.timers].filter(({ at }) => at <= end).sort((one, other) => one.at - other.at);
      if (!next) break;
      this.timers.delete(next);
      this.time = next.at;
      next.callback();
    }
    this.time = end;
  }
}
