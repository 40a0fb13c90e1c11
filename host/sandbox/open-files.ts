import { Signal } from '../../native-components/base/signal.js';
import type { Entry, FileEntry } from './entries.js';
import { FileError } from './file-error.js';
import type { FileTree } from './file-tree.js';
import { MOST_OPEN_FILES } from './limits.js';

export enum OpenMode {
  READ_ONLY = 0o0,
  WRITE_ONLY = 0o1,
  READ_WRITE = 0o2,
  CREATE = 0o100,
  TRUNC = 0o1000,
  APPEND = 0o2000,
  NONBLOCK = 0o4000,
  DIR = 0o200000,
  NOFOLLOW = 0o400000,
  SYNC = 0o4010000,
}

const ACCESS_BITS = 0o3;
/** Lower numbers are taken on a device, so an app that counts on them fails here too. */
const FIRST_DESCRIPTOR = 32;

/** One opening of a file. Descriptors made by `dup` share it, and so its position. */
export class OpenFile {
  position = 0;
  private readonly access: OpenMode;

  constructor(
    private readonly tree: FileTree,
    readonly entry: Entry,
    private readonly mode: number,
  ) {
    this.access = mode & ACCESS_BITS;
  }

  /** A view of up to `length` bytes. Without `offset`, it reads at the position and moves that on. */
  read(length: number, offset?: number): Uint8Array<ArrayBuffer> {
    if (this.access === OpenMode.WRITE_ONLY) throw new FileError('EBADF', 'the file is not open for reading');
    const from = offset ?? this.position;
    const bytes = this.file.bytes.subarray(from, from + length);
    if (offset === undefined) this.position += bytes.length;
    return bytes;
  }

  write(bytes: Uint8Array, offset?: number): number {
    if (this.access === OpenMode.READ_ONLY) throw new FileError('EBADF', 'the file is not open for writing');
    if (bytes.length === 0) return 0;
    const from = this.mode & OpenMode.APPEND ? this.file.size : (offset ?? this.position);
    this.tree.write(this.file, bytes, from);
    if (offset === undefined) this.position = from + bytes.length;
    return bytes.length;
  }

  truncate(size: number): void {
    if (this.access === OpenMode.READ_ONLY) throw new FileError('EINVAL', 'the file is not open for writing');
    this.tree.truncate(this.file, size);
  }

  get file(): FileEntry {
    if (this.entry.kind !== 'file') throw new FileError('EISDIR', this.entry.path ?? this.entry.name);
    return this.entry;
  }
}

/** The app's table of file descriptors. */
export class OpenFiles {
  readonly closed = new Signal();
  private readonly byDescriptor = new Map<number, OpenFile>();

  constructor(private readonly tree: FileTree) {}

  open(path: string, mode: number): number {
    const entry = mode & OpenMode.CREATE ? this.tree.getOrCreate(path) : this.tree.get(path);
    const changes = (mode & (ACCESS_BITS | OpenMode.TRUNC)) !== 0;
    if (entry.kind === 'directory' && (changes || mode & OpenMode.CREATE))
      throw new FileError('EISDIR', path);
    if (entry.kind === 'file' && mode & OpenMode.DIR) throw new FileError('ENOTDIR', path);
    if (changes && entry.readOnly) throw new FileError('EACCES', path);
    const descriptor = this.freeDescriptor();
    if (entry.kind === 'file' && mode & OpenMode.TRUNC) this.tree.truncate(entry, 0);
    this.byDescriptor.set(descriptor, new OpenFile(this.tree, entry, mode));
    return descriptor;
  }

  add(file: OpenFile): number {
    const descriptor = this.freeDescriptor();
    this.byDescriptor.set(descriptor, file);
    return descriptor;
  }

  find(descriptor: number): OpenFile | undefined {
    return this.byDescriptor.get(descriptor);
  }

  get(descriptor: number): OpenFile {
    const file = this.find(descriptor);
    if (!file) throw new FileError('EBADF', `${descriptor} is not open`);
    return file;
  }

  close(descriptor: number): void {
    this.get(descriptor);
    this.byDescriptor.delete(descriptor);
    this.closed.emit();
  }

  isOpen(entry: Entry): boolean {
    return [...this.byDescriptor.values()].some((file) => file.entry === entry);
  }

  private freeDescriptor(): number {
    if (this.byDescriptor.size >= MOST_OPEN_FILES)
      throw new FileError('EMFILE', `${MOST_OPEN_FILES} files are open; close those that are done with`);
    let descriptor = FIRST_DESCRIPTOR;
    while (this.byDescriptor.has(descriptor)) descriptor++;
    return descriptor;
  }
}
