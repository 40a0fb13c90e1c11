import type { PageRequest } from '../pages/page-request.js';

/** What a page shows of one history entry, saved when the entry is left. */
export interface EntryState {
  url: string;
  title: string;
  /** `history.state`. */
  state: unknown;
  scroll?: { readonly x: number; readonly y: number };
}

export interface HistoryEntry extends EntryState {
  /** Shared, by identity, among the entries of one document: those made by `pushState` and fragments. */
  readonly request: PageRequest;
}

/** Chromium's limit. */
const MOST_ENTRIES = 50;

export const entryFor = (request: PageRequest): HistoryEntry => ({
  request,
  url: request.url,
  title: '',
  state: null,
});

/** A Web component's back/forward list, kept apart from the browser's. */
export class SessionHistory {
  private list: HistoryEntry[] = [];
  private position = -1;

  get entries(): readonly HistoryEntry[] {
    return this.list;
  }

  get index(): number {
    return this.position;
  }

  get current(): HistoryEntry | undefined {
    return this.list[this.position];
  }

  /** The entry `step` away from `from`, if there is one. */
  at(step: number, from = this.current): HistoryEntry | undefined {
    const index = from ? this.list.indexOf(from) : -1;
    return index < 0 ? undefined : this.list[index + step];
  }

  /** Drops the entries ahead, and the oldest when the list is full. */
  push(entry: HistoryEntry): void {
    this.list = [...this.list.slice(0, this.position + 1), entry].slice(-MOST_ENTRIES);
    this.position = this.list.length - 1;
  }

  replace(entry: HistoryEntry): void {
    if (this.current) this.list[this.position] = entry;
    else this.push(entry);
  }

  /** An entry that was dropped while it loaded comes back as a new one. */
  moveTo(entry: HistoryEntry): void {
    if (this.list.includes(entry)) this.position = this.list.indexOf(entry);
    else this.push(entry);
  }

  restore(entries: readonly HistoryEntry[], index: number): void {
    [this.list, this.position] = [[...entries], index];
  }

  /** Keeps only the current entry. */
  clear(): void {
    this.list = this.current ? [this.current] : [];
    this.position = this.list.length - 1;
  }
}
