// The functions of fileIo that open a file, or take its descriptor.
import { appSandbox } from '../../sandbox/app-sandbox.js';
import { FileError } from '../../sandbox/file-error.js';
import { type OpenFile, OpenMode } from '../../sandbox/open-files.js';
import { pathOfUri } from '../../sandbox/paths.js';
import {
  bytesToFill,
  bytesToWrite,
  checkCount,
  checkDescriptor,
  checkPath,
  type ReadOptions,
  type TextOptions,
} from './arguments.js';
import { File, releaseLock } from './file.js';

export enum WhenceType {
  SEEK_SET = 0,
  SEEK_CUR = 1,
  SEEK_END = 2,
}

export const openFileOf = (descriptor: unknown): OpenFile =>
  appSandbox().descriptors.get(checkDescriptor(descriptor));

export function openSync(pathOrUri: string, mode?: number): File {
  const flags = checkCount(mode, 'mode', OpenMode.READ_ONLY);
  if (flags & OpenMode.WRITE_ONLY && flags & OpenMode.READ_WRITE)
    throw new FileError('EINVAL', 'the mode has both WRITE_ONLY and READ_WRITE');
  return new File(appSandbox().descriptors.open(pathOfUri(checkPath(pathOrUri)), flags));
}

export function closeSync(file: number | File): void {
  const descriptor = checkDescriptor(file instanceof File ? file.fd : file);
  releaseLock(openFileOf(descriptor));
  appSandbox().descriptors.close(descriptor);
}

export const dup = (descriptor: number): File =>
  new File(appSandbox().descriptors.add(openFileOf(descriptor)));

export function readSync(descriptor: number, buffer: ArrayBuffer, options?: ReadOptions): number {
  const target = bytesToFill(buffer, options);
  const bytes = openFileOf(descriptor).read(target.length, checkCount(options?.offset, 'offset', undefined));
  target.set(bytes);
  return bytes.length;
}

export function writeSync(descriptor: number, data: ArrayBuffer | string, options?: TextOptions): number {
  return openFileOf(descriptor).write(
    bytesToWrite(data, options),
    checkCount(options?.offset, 'offset', undefined),
  );
}

export function lseek(descriptor: number, offset: number, whence = WhenceType.SEEK_SET): number {
  const open = openFileOf(descriptor);
  const position = [0, open.position, open.file.size][whence]! + offset;
  if (!(position >= 0)) throw new FileError('EINVAL', 'the position would be before the start of the file');
  return (open.position = Math.trunc(position));
}

/** Every write is kept without being asked, so this only checks the descriptor. */
export function fsyncSync(descriptor: number): void {
  openFileOf(descriptor);
}
