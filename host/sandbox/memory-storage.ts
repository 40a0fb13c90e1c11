import type { RecordStorage } from './browser-storage.js';
import type { Records } from './stored-format.js';

/** For a place that has no IndexedDB, such as Node. It lasts as long as the object. */
export class MemoryStorage implements RecordStorage {
  readonly records: Records = new Map();

  async read(): Promise<{ records: Records; room: number }> {
    return { records: new Map(this.records), room: Infinity };
  }

  async write(changes: Records): Promise<void> {
    for (const [key, value] of changes)
      if (value === undefined) this.records.delete(key);
      else this.records.set(key, value);
  }

  async clear(): Promise<void> {
    this.records.clear();
  }

  journal(): boolean {
    return false;
  }
}
