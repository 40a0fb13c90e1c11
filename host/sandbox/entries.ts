/** What files and directories share. Times are in ms since 1970. */
abstract class BaseEntry {
  /** Random, so that two tabs never give two files the same one. */
  id = Math.floor(Math.random() * 2 ** 48);
  name = '';
  /** Undefined for the root, and for an entry that was removed. */
  parent: DirectoryEntry | undefined;
  modified = Date.now();
  readOnly = false;

  /** Undefined once it, or a directory above it, was removed. */
  get path(): string | undefined {
    if (!this.parent) return this.name === '' ? '/' : undefined;
    const above = this.parent.path;
    return above && `${above === '/' ? '' : above}/${this.name}`;
  }
}

export class DirectoryEntry extends BaseEntry {
  readonly kind = 'directory';
  readonly children = new Map<string, Entry>();
}

export class FileEntry extends BaseEntry {
  readonly kind = 'file';
  /** Counts changes, for those that keep a copy. */
  revision = 0;
  /** Longer than the file while it grows. The rest is always zeros. */
  private buffer = new Uint8Array(0);
  private length = 0;

  /** `load` gives the content of a file that is fetched on first use. */
  constructor(private load?: () => Uint8Array) {
    super();
  }

  /** A view, which the next write changes. */
  get bytes(): Uint8Array<ArrayBuffer> {
    if (this.load) {
      this.buffer = new Uint8Array(this.load());
      this.length = this.buffer.length;
      this.load = undefined;
    }
    return this.buffer.subarray(0, this.length);
  }

  get size(): number {
    return this.load ? this.bytes.length : this.length;
  }

  resize(size: number): void {
    if (size > this.buffer.length || size < this.buffer.length / 4) {
      const room = size > this.length ? Math.max(size, Math.ceil(this.length * 1.5)) : size;
      const kept = this.buffer.subarray(0, Math.min(size, this.length));
      this.buffer = new Uint8Array(room);
      this.buffer.set(kept);
    } else this.buffer.fill(0, size, this.length);
    this.length = size;
  }
}

export type Entry = DirectoryEntry | FileEntry;

/** The entry and all that is below it, parents first. */
export function* walk(entry: Entry): Generator<Entry> {
  yield entry;
  if (entry.kind === 'directory') for (const child of [...entry.children.values()]) yield* walk(child);
}

export const sortedChildren = (directory: DirectoryEntry): Entry[] =>
  [...directory.children.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
