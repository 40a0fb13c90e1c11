import { DirectoryEntry, type Entry, FileEntry, walk } from './entries.js';
import { FileError } from './file-error.js';
import { LONGEST_NAME, LONGEST_PATH, MEBIBYTE, MOST_BYTES, MOST_ENTRIES } from './limits.js';

/** Whoever keeps the tree. It hears of each change that an app makes, and of none made by `install`. */
export interface TreeKeeper {
  /** Called before a change. It throws to refuse it. `growth` is in bytes, and undefined for a removal. */
  admit(growth: number | undefined): void;
  /** The entry was made, moved, removed or touched. `range` holds the bytes of a file that changed. */
  changed(entry: Entry, range?: readonly [from: number, to: number]): void;
}

/** Where a path leads: the directory that holds its last name, and what has that name. */
interface Place {
  readonly parent: DirectoryEntry;
  readonly name: string;
  readonly entry: Entry | undefined;
}

const byteLength = (text: string): number => new TextEncoder().encode(text).length;
const exceeds = (text: string, bytes: number): boolean => text.length * 3 > bytes && byteLength(text) > bytes;

/** A POSIX file system in memory, without links. Its root is read-only, so no path leads anywhere else. */
export class FileTree {
  readonly root = Object.assign(new DirectoryEntry(), { readOnly: true });
  private bytesUsed = 0;
  private entriesUsed = 0;

  constructor(private readonly keeper?: TreeKeeper) {}

  get freeBytes(): number {
    return MOST_BYTES - this.bytesUsed;
  }

  get freeEntries(): number {
    return MOST_ENTRIES - this.entriesUsed;
  }

  /** Undefined if the path leads nowhere, whatever the reason. */
  find(path: string): Entry | undefined {
    try {
      return this.get(path);
    } catch {
      return undefined;
    }
  }

  get(path: string): Entry {
    const { entry } = this.locate(path);
    if (!entry) throw new FileError('ENOENT', path);
    if (entry.kind === 'file' && path.endsWith('/')) throw new FileError('ENOTDIR', path);
    return entry;
  }

  file(path: string): FileEntry {
    const entry = this.get(path);
    if (entry.kind !== 'file') throw new FileError('EISDIR', path);
    return entry;
  }

  directory(path: string): DirectoryEntry {
    const entry = this.get(path);
    if (entry.kind !== 'directory') throw new FileError('ENOTDIR', path);
    return entry;
  }

  /** What is at the path, or else a new, empty file there. */
  getOrCreate(path: string): Entry {
    const place = this.locate(path);
    if (path.endsWith('/')) throw new FileError('EISDIR', path);
    return place.entry ?? this.create(place, new FileEntry(), path);
  }

  makeDirectory(path: string): DirectoryEntry {
    const place = this.locate(path);
    if (place.entry) throw new FileError('EEXIST', path);
    return this.create(place, new DirectoryEntry(), path);
  }

  /** Makes whatever is missing of the path. */
  makeDirectories(path: string): DirectoryEntry {
    let above = '';
    for (const name of path.split('/').filter(Boolean)) {
      above += `/${name}`;
      if (!this.locate(above).entry) this.makeDirectory(above);
    }
    return this.directory(path);
  }

  /** Makes or replaces a file. If that is refused, the old file stays as it was. */
  writeFile(path: string, bytes: Uint8Array): FileEntry {
    const old = this.locate(path).entry;
    this.admit(bytes.length - (old?.kind === 'file' ? old.size : 0));
    const file = this.getOrCreate(path);
    if (file.kind !== 'file') throw new FileError('EISDIR', path);
    this.write(file, bytes, 0);
    this.truncate(file, bytes.length);
    return file;
  }

  write(file: FileEntry, bytes: Uint8Array, position: number): void {
    if (bytes.length === 0) return;
    const [from, to] = [Math.min(position, file.size), position + bytes.length];
    this.resize(file, Math.max(file.size, to));
    file.bytes.set(bytes, position);
    this.keeper?.changed(file, [from, to]);
  }

  truncate(file: FileEntry, size: number): void {
    const from = Math.min(file.size, size);
    this.resize(file, size);
    this.keeper?.changed(file, [from, size]);
  }

  touch(entry: Entry, time: number): void {
    if (entry.readOnly) throw new FileError('EACCES', entry.path ?? entry.name);
    this.admit(0);
    entry.modified = time;
    this.keeper?.changed(entry);
  }

  /** Removes a file, or a directory with all that is in it. */
  remove(entry: Entry): void {
    if (!entry.parent || entry.parent.readOnly) throw new FileError('EACCES', entry.path ?? entry.name);
    this.keeper?.admit(undefined);
    this.detach(entry);
    for (const gone of walk(entry)) {
      this.count(gone, -1);
      this.keeper?.changed(gone);
    }
  }

  rename(from: string, to: string): void {
    this.locate(from);
    const { parent, name, entry: replaced } = this.locate(to);
    const entry = this.get(from);
    if (replaced === entry) return;
    if (holds(entry, parent)) throw new FileError('EINVAL', `${to} is inside ${from}`);
    if (replaced && holds(replaced, entry)) throw new FileError('ENOTEMPTY', to);
    if (!entry.parent || entry.parent.readOnly || parent.readOnly) throw new FileError('EACCES', to);
    if (replaced && replaced.kind !== entry.kind)
      throw new FileError(replaced.kind === 'file' ? 'ENOTDIR' : 'EISDIR', to);
    if (replaced?.kind === 'directory' && replaced.children.size > 0) throw new FileError('ENOTEMPTY', to);
    this.admit(0);
    if (replaced) this.remove(replaced);
    this.detach(entry);
    attach(parent, name, entry);
    for (const moved of walk(entry)) this.keeper?.changed(moved);
  }

  /**
   * Puts an entry in place as the system would: with no check, and with the directories above it, which are as
   * writable as what holds them. A directory that is there already stays, and is returned.
   */
  install<Kind extends Entry>(path: string, entry: Kind): Kind {
    const names = path.split('/').filter(Boolean);
    let parent = this.root;
    for (const name of names.slice(0, -1))
      parent = this.put(parent, name, Object.assign(new DirectoryEntry(), { readOnly: parent.readOnly }));
    return this.put(parent, names.at(-1)!, entry);
  }

  private put<Kind extends Entry>(parent: DirectoryEntry, name: string, entry: Kind): Kind {
    const old = parent.children.get(name);
    if (old?.kind === 'directory' && entry.kind === 'directory') return old as Kind;
    if (old) {
      for (const gone of walk(old)) this.count(gone, -1);
      old.parent = undefined;
    }
    attach(parent, name, entry);
    this.count(entry, 1);
    return entry;
  }

  private locate(path: string): Place {
    if (path.includes('\0')) throw new FileError('EINVAL', 'the path holds a null character');
    if (path === '') throw new FileError('ENOENT', 'the path is empty');
    if (exceeds(path, LONGEST_PATH)) throw new FileError('ENAMETOOLONG', `${path.slice(0, 80)}…`);
    let place: Place = { parent: this.root, name: '', entry: this.root };
    for (const name of path.split('/').filter(Boolean)) {
      const { entry: parent } = place;
      if (parent?.kind !== 'directory') throw new FileError(parent ? 'ENOTDIR' : 'ENOENT', path);
      if (exceeds(name, LONGEST_NAME)) throw new FileError('ENAMETOOLONG', path);
      const entry =
        name === '.' ? parent : name === '..' ? (parent.parent ?? parent) : parent.children.get(name);
      place = { parent: entry?.parent ?? parent, name: entry?.name ?? name, entry };
    }
    return place;
  }

  private create<Kind extends Entry>({ parent, name }: Place, entry: Kind, path: string): Kind {
    if (parent.readOnly) throw new FileError('EACCES', path);
    if (this.freeEntries <= 0)
      throw new FileError('ENOSPC', `the sandbox holds at most ${MOST_ENTRIES} files and directories`);
    this.admit(0);
    attach(parent, name, entry);
    parent.modified = entry.modified;
    this.count(entry, 1);
    this.keeper?.changed(entry);
    return entry;
  }

  private detach(entry: Entry): void {
    entry.parent!.children.delete(entry.name);
    entry.parent!.modified = Date.now();
    entry.parent = undefined;
  }

  private resize(file: FileEntry, size: number): void {
    if (file.readOnly) throw new FileError('EACCES', file.path ?? file.name);
    this.admit(size - file.size);
    // A removed file that is still open has given its room back already.
    if (file.path) this.bytesUsed += size - file.size;
    else if (size > MOST_BYTES) this.admit(size);
    file.resize(size);
    file.modified = Date.now();
    file.revision++;
  }

  private admit(growth: number): void {
    if (growth > this.freeBytes)
      throw new FileError('ENOSPC', `the sandbox holds at most ${MOST_BYTES / MEBIBYTE} MiB`);
    this.keeper?.admit(growth);
  }

  private count(entry: Entry, sign: 1 | -1): void {
    if (entry.readOnly) return;
    this.entriesUsed += sign;
    if (entry.kind === 'file') this.bytesUsed += sign * entry.size;
  }
}

function attach(parent: DirectoryEntry, name: string, entry: Entry): void {
  Object.assign(entry, { parent, name });
  parent.children.set(name, entry);
}

/** Whether `inner` is `outer`, or is somewhere below it. */
export function holds(outer: Entry, inner: Entry | undefined): boolean {
  return inner !== undefined && (inner === outer || holds(outer, inner.parent));
}
