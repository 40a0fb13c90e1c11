import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { FileError } from '../../sandbox/file-error.js';
import { OpenMode } from '../../sandbox/open-files.js';
import { asyncForm } from '../support/async-form.js';
import { storedForm } from '../support/stored-form.js';
import { checkCount, checkDescriptor, checkPath, type ReadOptions, type TextOptions } from './arguments.js';
import {
  closeSync,
  dup,
  fsyncSync,
  lseek,
  openFileOf,
  openSync,
  readSync,
  writeSync,
} from './descriptors.js';
import { File } from './file.js';

/** What a Stream and a RandomAccessFile share. */
abstract class Cursor {
  readonly read = asyncForm((buffer: ArrayBuffer, options?: ReadOptions) => this.readSync(buffer, options));
  readonly write = storedForm((data: ArrayBuffer | string, options?: TextOptions) =>
    this.writeSync(data, options),
  );
  private isClosed = false;

  constructor(private readonly descriptor: number) {}

  abstract readSync(buffer: ArrayBuffer, options?: ReadOptions): number;
  abstract writeSync(data: ArrayBuffer | string, options?: TextOptions): number;

  /** Its number may be another file's once it is closed. */
  get fd(): number {
    if (this.isClosed) throw new FileError('EIO', 'it is closed');
    return this.descriptor;
  }

  closeSync(): void {
    closeSync(this.fd);
    this.isClosed = true;
  }
}

/** An `offset` moves its position, unlike that of `fileIo.read`. */
export class Stream extends Cursor {
  readonly close = storedForm(() => this.closeSync());
  readonly flush = storedForm(() => this.flushSync());

  flushSync(): void {
    fsyncSync(this.fd);
  }

  readSync(buffer: ArrayBuffer, options?: ReadOptions): number {
    if (options?.offset !== undefined) lseek(this.fd, options.offset);
    return readSync(this.fd, buffer, { length: options?.length });
  }

  writeSync(data: ArrayBuffer | string, options?: TextOptions): number {
    if (options?.offset !== undefined) lseek(this.fd, options.offset);
    return writeSync(this.fd, data, { ...options, offset: undefined });
  }
}

/** An `offset` counts from its file pointer. */
export class RandomAccessFile extends Cursor {
  static {
    nameMissingMethods(Cursor, 'Stream');
    nameMissingMethods(this, 'RandomAccessFile');
  }

  filePointer = 0;

  setFilePointer(position: number): void {
    this.filePointer = checkCount(position, 'the file pointer', 0);
  }

  close(): void {
    this.closeSync();
  }

  readSync(buffer: ArrayBuffer, options?: ReadOptions): number {
    return this.advance(options, (offset) => readSync(this.fd, buffer, { ...options, offset }));
  }

  writeSync(data: ArrayBuffer | string, options?: TextOptions): number {
    return this.advance(options, (offset) => writeSync(this.fd, data, { ...options, offset }));
  }

  private advance(options: ReadOptions | undefined, transfer: (offset: number) => number): number {
    const offset = this.filePointer + checkCount(options?.offset, 'offset', 0);
    const count = transfer(offset);
    this.filePointer = offset + count;
    return count;
  }
}

/** Reads the modes of C's `fopen`. */
function flagsOf(mode: string): number {
  if (!/^[rwa](b?\+?|\+b)$/.test(mode))
    throw new FileError('EINVAL', 'the mode must be r, r+, w, w+, a or a+');
  const opening = { r: 0, w: OpenMode.CREATE | OpenMode.TRUNC, a: OpenMode.CREATE | OpenMode.APPEND }[
    mode[0]!
  ]!;
  if (mode.includes('+')) return opening | OpenMode.READ_WRITE;
  return opening && opening | OpenMode.WRITE_ONLY;
}

export const createStreamSync = (path: string, mode: string): Stream =>
  new Stream(openSync(checkPath(path), flagsOf(mode)).fd);

/** The stream takes the descriptor over, and closes it. */
export function fdopenStreamSync(descriptor: number, mode: string): Stream {
  flagsOf(mode);
  openFileOf(descriptor);
  return new Stream(checkDescriptor(descriptor));
}

export const createRandomAccessFileSync = (file: string | File, mode?: number): RandomAccessFile =>
  new RandomAccessFile((file instanceof File ? dup(file.fd) : openSync(file, mode)).fd);
