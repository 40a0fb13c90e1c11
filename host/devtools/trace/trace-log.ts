import { type Trace, TRACE_FORMAT, type TraceEntry, versionFor } from './format.js';

export type NewEntry = Omit<TraceEntry, 'seq' | 'time'>;

const DEFAULT_CAPACITY = 100_000;

/** The latest entries, in a ring: adding one and reading one take constant time however full it is. */
export class TraceLog {
  /** While set, entries are neither kept nor counted. */
  paused = false;
  private ring: TraceEntry[] = [];
  private oldest = 0;
  private lastSeq = 0;
  private droppedCount = 0;
  private readonly startedAt = new Date().toISOString();
  private readonly startTime = performance.now();
  private readonly listeners = new Set<(entry: TraceEntry) => void>();

  constructor(readonly capacity: number = DEFAULT_CAPACITY) {
    if (!Number.isSafeInteger(capacity) || capacity < 1) {
      throw new RangeError(`A trace's capacity must be a whole number from 1, not ${capacity}.`);
    }
  }

  get length(): number {
    return this.ring.length;
  }

  /** How many entries have made way for newer ones since the last `clear`. */
  get dropped(): number {
    return this.droppedCount;
  }

  /** Index 0 is the oldest entry kept. */
  at(index: number): TraceEntry | undefined {
    return index >= 0 && index < this.length ? this.ring[(this.oldest + index) % this.length] : undefined;
  }

  /** The entries later than the one numbered `seq`, oldest first. */
  after(seq: number): TraceEntry[] {
    const count = Math.max(0, Math.min(this.length, this.lastSeq - seq));
    return Array.from({ length: count }, (_, index) => this.at(this.length - count + index)!);
  }

  add(fields: NewEntry): void {
    if (this.paused) return;
    const time = Math.round((performance.now() - this.startTime) * 10) / 10;
    const entry = { seq: ++this.lastSeq, time, ...fields };
    if (this.length < this.capacity) this.ring.push(entry);
    else {
      this.ring[this.oldest] = entry;
      this.oldest = (this.oldest + 1) % this.capacity;
      this.droppedCount++;
    }
    for (const listener of this.listeners) listener(entry);
  }

  clear(): void {
    this.ring = [];
    this.oldest = 0;
    this.droppedCount = 0;
  }

  /** Hears each later entry, at once, until the returned function is called. */
  subscribe(listener: (entry: TraceEntry) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  toTrace(): Trace {
    const { startedAt, dropped } = this;
    const entries = this.after(0);
    return { format: TRACE_FORMAT, version: versionFor(entries), startedAt, dropped, entries };
  }
}
