import { createStore, entries, promisifyRequest, type UseStore } from 'idb-keyval';
import { fromBase64, toBase64 } from '../../native-components/base/base64.js';
import type { Records } from './stored-format.js';

/** Where a sandbox's records are kept. */
export interface RecordStorage {
  /** All the records, and how many more bytes there is room for. */
  read(): Promise<{ records: Records; room: number }>;
  /** Stores all the changes, or none of them. */
  write(changes: Records): Promise<void>;
  /** Removes every record. */
  clear(): Promise<void>;
  /** Keeps changes synchronously, until `write` succeeds. False if they do not fit. */
  journal(changes: Records): boolean;
}

/** A localStorage holds about five million characters. In Base64, this many bytes take four million. */
const MOST_JOURNAL_BYTES = 3_000_000;

/** Each journal sets this record to a new number. One whose number is stored is out of date, and is not replayed. */
const JOURNAL_KEY = 'journal';

type JournalRow = [key: string, value?: unknown] | [key: string, value: null, bytes: string];

function rowOf([key, value]: [string, unknown]): JournalRow {
  if (value instanceof Uint8Array) return [key, null, toBase64(value)];
  return value === undefined ? [key] : [key, value];
}

const bytesIn = (changes: Records): number =>
  [...changes.values()].reduce<number>(
    (sum, value) => sum + (value instanceof Uint8Array ? value.length : 0),
    0,
  );

/**
 * IndexedDB holds the records. It is asynchronous, so what it has not confirmed when the page goes away is
 * left in localStorage, and the next start takes it from there.
 */
export class BrowserStorage implements RecordStorage {
  private readonly name: string;
  private readonly store: UseStore;
  /** What the journal holds, while it holds anything. */
  private journaled: Records | undefined;

  constructor(bundleName: string) {
    this.name = `same-layer:sandbox:${bundleName}`;
    this.store = createStore(this.name, 'records');
  }

  async read(): Promise<{ records: Records; room: number }> {
    const [stored, estimate] = await Promise.all([
      entries<string, unknown>(this.store),
      navigator.storage?.estimate().catch(() => undefined),
    ]);
    const [records, left] = [new Map(stored), this.readJournal()];
    if (left.has(JOURNAL_KEY) && left.get(JOURNAL_KEY) === records.get(JOURNAL_KEY)) this.dropJournal();
    else if (left.size > 0) {
      this.journaled = left;
      for (const [key, value] of left)
        if (value === undefined) records.delete(key);
        else records.set(key, value);
      // If there is still no room for them, they go with the next write.
      await this.write(new Map()).catch(() => {});
    }
    return { records, room: (estimate?.quota ?? Infinity) - (estimate?.usage ?? 0) };
  }

  async write(changes: Records): Promise<void> {
    const { journaled } = this;
    await this.store('readwrite', (records) => {
      const { transaction } = records;
      try {
        for (const [key, value] of new Map([...(journaled ?? []), ...changes]))
          if (value === undefined) records.delete(key);
          else records.put(value, key);
      } catch (error) {
        transaction.abort();
        throw error;
      }
      // Told to commit, the browser does so without hearing from this page again.
      transaction.commit();
      return promisifyRequest(transaction);
    });
    if (journaled && journaled === this.journaled) this.dropJournal();
  }

  async clear(): Promise<void> {
    this.dropJournal();
    await this.store('readwrite', (records) => promisifyRequest(records.clear().transaction!));
  }

  journal(changes: Records): boolean {
    const all = new Map([...(this.journaled ?? []), ...changes, [JOURNAL_KEY, Math.random()]]);
    if (bytesIn(all) > MOST_JOURNAL_BYTES) return false;
    try {
      localStorage.setItem(this.name, JSON.stringify([...all].map(rowOf)));
      this.journaled = all;
      return true;
    } catch {
      return false;
    }
  }

  private dropJournal(): void {
    this.journaled = undefined;
    localStorage.removeItem(this.name);
  }

  private readJournal(): Records {
    try {
      const rows = JSON.parse(localStorage.getItem(this.name) ?? '[]') as JournalRow[];
      return new Map(
        rows.map(([key, value, bytes]) => [key, bytes === undefined ? value : fromBase64(bytes)]),
      );
    } catch {
      // A journal is written whole or not at all, so this is not one of ours.
      return new Map();
    }
  }
}
