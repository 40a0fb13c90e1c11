// The functions of fileIo that look at, make or remove one file or directory.
import { appSandbox } from '../../sandbox/app-sandbox.js';
import { FileError } from '../../sandbox/file-error.js';
import { pathOfUri } from '../../sandbox/paths.js';
import { checkCount, checkEncoding, checkPath, textOf, type TextOptions } from './arguments.js';
import { openFileOf } from './descriptors.js';
import { Stat } from './stat.js';

export enum AccessModeType {
  EXIST = 0,
  WRITE = 2,
  READ = 4,
  READ_WRITE = 6,
}

export enum AccessFlagType {
  LOCAL = 0,
}

export function statSync(file: string | number): Stat {
  return new Stat(
    typeof file === 'string' ? appSandbox().files.get(pathOfUri(file)) : openFileOf(file).entry,
  );
}

export const lstatSync = (path: string): Stat => statSync(checkPath(path));

export function accessSync(path: string, mode?: AccessModeType): boolean {
  const wanted = checkCount(mode, 'mode', AccessModeType.EXIST, AccessModeType.READ_WRITE);
  try {
    const { readOnly } = appSandbox().files.get(checkPath(path));
    if (readOnly && wanted & AccessModeType.WRITE) throw new FileError('EACCES', path);
    return true;
  } catch (error) {
    if (error instanceof FileError && error.errno === 'ENOENT') return false;
    throw error;
  }
}

/** Unlike Node's, it fails on a directory that exists, even with `recursion`. */
export function mkdirSync(path: string, recursion = false): void {
  const { files } = appSandbox();
  if (recursion && !files.find(checkPath(path))) files.makeDirectories(path);
  else files.makeDirectory(checkPath(path));
}

export function mkdtempSync(prefix: string): string {
  if (!checkPath(prefix).endsWith('XXXXXX')) throw new FileError('EINVAL', 'the prefix must end in XXXXXX');
  const path = prefix.slice(0, -6) + Math.random().toString(36).slice(2, 8).padEnd(6, '0');
  mkdirSync(path);
  return path;
}

/** Removes the directory with all that is in it. */
export function rmdirSync(path: string): void {
  const { files } = appSandbox();
  files.remove(files.get(checkPath(path)));
}

export function unlinkSync(path: string): void {
  const { files } = appSandbox();
  files.remove(files.file(checkPath(path)));
}

export function renameSync(oldPath: string, newPath: string): void {
  appSandbox().files.rename(checkPath(oldPath), checkPath(newPath));
}

export function truncateSync(file: string | number, length?: number): void {
  const { files } = appSandbox();
  const size = checkCount(length, 'the length', 0);
  if (typeof file === 'string') files.truncate(files.file(file), size);
  else openFileOf(file).truncate(size);
}

/** `mtime` is in ms. */
export function utimes(path: string, mtime: number): void {
  const { files } = appSandbox();
  files.touch(files.get(checkPath(path)), checkCount(mtime ?? NaN, 'mtime', 0));
}

export function readTextSync(path: string, options?: TextOptions): string {
  checkEncoding(options);
  const offset = checkCount(options?.offset, 'offset', 0);
  const length = checkCount(options?.length, 'length', Infinity);
  return textOf(
    appSandbox()
      .files.file(checkPath(path))
      .bytes.subarray(offset, offset + length),
  );
}

/** Each line keeps its line break. */
export function readLinesSync(path: string, options?: TextOptions): IterableIterator<string> {
  const lines = readTextSync(path, { encoding: options?.encoding }).match(/[^\n]*\n|[^\n]+/g) ?? [];
  return lines.values();
}
