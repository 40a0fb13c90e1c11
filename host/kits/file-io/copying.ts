// The functions of fileIo that copy and move.
import { appSandbox } from '../../sandbox/app-sandbox.js';
import {
  type DirectoryEntry,
  type Entry,
  type FileEntry,
  sortedChildren,
  walk,
} from '../../sandbox/entries.js';
import { FileError } from '../../sandbox/file-error.js';
import { holds } from '../../sandbox/file-tree.js';
import { pathOfUri } from '../../sandbox/paths.js';
import { checkCount, checkPath } from './arguments.js';
import { openFileOf } from './descriptors.js';

interface Conflict {
  srcFile: string;
  destFile: string;
}

interface CopyOptions {
  progressListener?: (progress: { processedSize: number; totalSize: number }) => void;
}

enum MoveMode {
  REFUSE_DIRECTORY,
  REFUSE_FILES,
  REPLACE_FILES,
  REPLACE_DIRECTORY,
}

/** A descriptor's whole file is copied, wherever its position is. */
export function copyFileSync(source: string | number, target: string | number, mode?: number): void {
  const { files } = appSandbox();
  checkCount(mode, 'mode', 0, 0);
  const file = typeof source === 'string' ? files.file(pathOfUri(source)) : openFileOf(source).file;
  if (typeof target === 'string') {
    if (files.find(pathOfUri(target)) !== file) files.writeFile(pathOfUri(target), file.bytes);
    return;
  }
  const [open, bytes] = [openFileOf(target), file.bytes.slice()];
  open.write(bytes, 0);
  open.truncate(bytes.length);
  open.position = bytes.length;
}

/** Mode 0 replaces a file at `target`, and mode 1 refuses to. */
export function moveFileSync(source: string, target: string, mode?: number): void {
  const { files } = appSandbox();
  const refuses = checkCount(mode, 'mode', 0, 1) === 1;
  if ([source, target].some((path) => files.find(checkPath(path))?.kind === 'directory'))
    throw new FileError('EINVAL', 'moveFile takes files; moveDir moves a directory');
  if (refuses && files.find(target)) throw new FileError('EEXIST', target);
  files.rename(source, target);
}

/** Takes each file below `source` to its place below `target`. Returns those that it left, to replace nothing. */
function merge(
  source: DirectoryEntry,
  target: string,
  replaces: boolean,
  take: (file: FileEntry, to: string) => unknown,
): Conflict[] {
  const { files } = appSandbox();
  files.makeDirectories(target);
  return sortedChildren(source).flatMap((entry) => {
    const to = `${target}/${entry.name}`;
    if (entry.kind === 'directory') return merge(entry, to, replaces, take);
    if (!replaces && files.find(to)) return [{ srcFile: entry.path!, destFile: to }];
    take(entry, to);
    return [];
  });
}

function refuseConflicts(conflicts: Conflict[]): void {
  if (conflicts[0]) throw Object.assign(new FileError('EEXIST', conflicts[0].destFile), { data: conflicts });
}

/** The source, and the path that it gets inside `target`. */
function directoriesOf(source: string, target: string): [DirectoryEntry, string] {
  const [from, into] = [source, target].map((path) => appSandbox().files.find(checkPath(path)));
  if (from?.kind !== 'directory' || into?.kind !== 'directory')
    throw new FileError('EINVAL', `${from?.kind === 'directory' ? target : source} is not a directory`);
  if (holds(from, into) || from.parent === into)
    throw new FileError('EINVAL', `${source} cannot go into ${target}`);
  return [from, `${into.path}/${from.name}`];
}

/** Copies the directory itself into `target`. Mode 0 keeps the files that are there, and mode 1 replaces them. */
export function copyDirSync(source: string, target: string, mode?: number): void {
  const { files } = appSandbox();
  const replaces = checkCount(mode, 'mode', 0, 1) === 1;
  refuseConflicts(
    merge(...directoriesOf(source, target), replaces, (file, to) => files.writeFile(to, file.bytes)),
  );
}

export function moveDirSync(source: string, target: string, givenMode?: number): void {
  const { files } = appSandbox();
  const mode: MoveMode = checkCount(givenMode, 'mode', 0, MoveMode.REPLACE_DIRECTORY);
  const [from, to] = directoriesOf(source, target);
  const old = files.find(to);
  if (old && mode === MoveMode.REPLACE_DIRECTORY && !holds(old, from)) files.remove(old);
  if (!old || mode === MoveMode.REFUSE_DIRECTORY || mode === MoveMode.REPLACE_DIRECTORY)
    return files.rename(source, to);
  refuseConflicts(
    merge(from, to, mode === MoveMode.REPLACE_FILES, (file, path) => files.rename(file.path!, path)),
  );
  files.remove(from);
}

const sizeOf = (entry: Entry): number =>
  [...walk(entry)].reduce((sum, inner) => sum + (inner.kind === 'file' ? inner.size : 0), 0);

/** Takes URIs, and replaces what is there. A directory is copied into `targetUri`. */
export function copyByUri(sourceUri: string, targetUri: string, options?: CopyOptions): void {
  const [source, target] = [pathOfUri(checkPath(sourceUri)), pathOfUri(checkPath(targetUri))];
  const entry = appSandbox().files.get(source);
  if (entry.kind === 'file') copyFileSync(source, target);
  else copyDirSync(source, target, 1);
  const totalSize = sizeOf(entry);
  options?.progressListener?.({ processedSize: totalSize, totalSize });
}
