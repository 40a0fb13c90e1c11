// What a sandbox looks like in the browser's storage. docs/reference/sandbox.md describes it.
import { DirectoryEntry, type Entry, FileEntry } from './entries.js';
import type { FileTree } from './file-tree.js';
import { MOST_BYTES } from './limits.js';
import { isStored } from './paths.js';

export const SANDBOX_VERSION = 1;
export const VERSION_KEY = 'version';
export const SETTING_PREFIX = 'setting:';
const ENTRY_PREFIX = 'entry:';

/** A write stores only the blocks that it touched. Chromium moves values of 64 KiB or more out to blobs. */
const BLOCK_SIZE = 32 * 1024;

/** Values by key. In a set of changes, undefined removes the key. */
export type Records = Map<string, unknown>;

interface EntryRecord {
  readonly kind: Entry['kind'];
  readonly id: number;
  readonly modified: number;
  readonly size: number;
}

const blockKey = (id: number, index: number): string => `block:${id}:${index}`;
const blocksIn = (size: number): number => Math.ceil(size / BLOCK_SIZE);

function isEntryRecord(value: unknown): value is EntryRecord {
  const { kind, id, modified, size = -1 } = (value ?? {}) as Partial<EntryRecord>;
  const hasNumbers = [id, modified].every(Number.isFinite) && Number.isInteger(size);
  return (kind === 'file' || kind === 'directory') && hasNumbers && size >= 0 && size <= MOST_BYTES;
}

function readFile({ id, size }: EntryRecord, records: Records): FileEntry | undefined {
  const file = new FileEntry();
  file.resize(size);
  for (let index = 0; index < blocksIn(size); index++) {
    const block = records.get(blockKey(id, index));
    const start = index * BLOCK_SIZE;
    if (!(block instanceof Uint8Array) || block.length !== Math.min(BLOCK_SIZE, size - start))
      return undefined;
    file.bytes.set(block, start);
  }
  return file;
}

/** Turns records into a tree, and the tree's changes back into records. */
export class TreeRecords {
  private readonly stored = new WeakMap<Entry, { path: string; blocks: number }>();
  private readonly changedBlocks = new Map<Entry, Set<number>>();

  /** Returns the paths whose records are damaged. Those are left out, and the rest is read. */
  read(records: Records, tree: FileTree): string[] {
    const damaged: string[] = [];
    for (const [key, record] of records) {
      if (!key.startsWith(ENTRY_PREFIX)) continue;
      const path = key.slice(ENTRY_PREFIX.length);
      const isSound = isStored(path) && isEntryRecord(record);
      const read = isSound && (record.kind === 'file' ? readFile(record, records) : new DirectoryEntry());
      if (!read) {
        damaged.push(path);
        continue;
      }
      const entry = Object.assign(tree.install(path, read), { id: record.id, modified: record.modified });
      this.stored.set(entry, { path, blocks: blocksIn(record.size) });
    }
    return damaged;
  }

  note(entry: Entry, [from, to]: readonly [number, number] = [0, 0]): void {
    const blocks = this.changedBlocks.get(entry) ?? new Set();
    this.changedBlocks.set(entry, blocks);
    for (let index = Math.floor(from / BLOCK_SIZE); index < blocksIn(to); index++) blocks.add(index);
  }

  /** The changes that were noted since the last call. */
  takeChanges(): Records {
    const removed: Records = new Map();
    const written: Records = new Map();
    for (const [entry, changed] of this.changedBlocks) {
      const { kind, id, modified, path } = entry;
      const before = this.stored.get(entry);
      const isKept = path !== undefined && isStored(path);
      const size = isKept && entry.kind === 'file' ? entry.size : 0;
      if (before) removed.set(ENTRY_PREFIX + before.path, undefined);
      for (let index = blocksIn(size); index < (before?.blocks ?? 0); index++)
        removed.set(blockKey(id, index), undefined);
      this.stored.delete(entry);
      if (!isKept) continue;
      this.stored.set(entry, { path, blocks: blocksIn(size) });
      written.set(ENTRY_PREFIX + path, { kind, id, modified, size } satisfies EntryRecord);
      if (entry.kind !== 'file') continue;
      for (const index of before ? changed : Array(blocksIn(size)).keys()) {
        const start = index * BLOCK_SIZE;
        if (start < size) written.set(blockKey(id, index), entry.bytes.slice(start, start + BLOCK_SIZE));
      }
    }
    this.changedBlocks.clear();
    // One entry may have left the path that another has taken.
    return new Map([...removed, ...written]);
  }
}
