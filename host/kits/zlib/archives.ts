import { type DeflateOptions, zipSync } from 'fflate';
import { BusinessError } from '../../../native-components/base/business-error.js';
import { describeError } from '../../../native-components/base/diagnostics.js';
import { reportToActiveApp } from '../../../native-components/tree/report-to-app.js';
import { appSandbox } from '../../sandbox/app-sandbox.js';
import { type Entry, walk } from '../../sandbox/entries.js';
import { FileTree } from '../../sandbox/file-tree.js';
import { MEBIBYTE, MOST_BYTES, MOST_ENTRIES } from '../../sandbox/limits.js';
import { directoryOf } from '../../sandbox/paths.js';
import { checkString } from '../support/parameters.js';
import { type ZipEntry, ZipReader } from './zip-reader.js';

export interface Options {
  /** From 0 to 9, or -1 for the default. */
  level?: number;
}

const FAILURES = {
  source: [900001, 'The input source file is invalid'],
  destination: [900002, 'The input destination file is invalid'],
  format: [900003, 'The input source file is not in ZIP format or is damaged'],
} as const;

export function zipError(failure: keyof typeof FAILURES, cause: unknown): BusinessError {
  const [code, text] = FAILURES[failure];
  return new BusinessError(code, `${text}: ${describeError(cause)}.`);
}

function blaming<Result>(failure: keyof typeof FAILURES, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw zipError(failure, cause);
  }
}

export const levelOf = (level = -1): DeflateOptions['level'] =>
  (level >= 0 && level <= 9 ? Math.trunc(level) : 6) as DeflateOptions['level'];

function checkZipPath(path: unknown, role: 'source' | 'destination'): string {
  if (checkString(path, `The ${role}`).includes('../')) throw zipError(role, `${path as string} holds "../"`);
  return path as string;
}

function readerOf(inFile: string): ZipReader {
  const path = checkZipPath(inFile, 'source');
  const { bytes } = blaming('source', () => appSandbox().files.file(path));
  return blaming('format', () => new ZipReader(bytes));
}

export function originalSize(inFile: string): number {
  const reader = readerOf(inFile);
  return blaming('format', () => reader.entries()).reduce((sum, { size }) => sum + size, 0);
}

/** The entry's path from the destination, with a leading slash. */
function pathOf({ name, hasLegacyName }: ZipEntry, archive: string): string {
  const path = name.replaceAll('\\', '/');
  if (path.startsWith('/') || path.split('/').includes('..'))
    throw new Error(`${name} leads out of the destination`);
  if (hasLegacyName || path !== name)
    reportToActiveApp({
      code: 'zip-names',
      kind: 'portability',
      message: `The names in ${archive} ${hasLegacyName ? 'are not in UTF-8, so they were read as GBK' : 'have backslashes, which were read as slashes'}.`,
      cure: 'Make the archive again with UTF-8 names and forward slashes. A device may unpack this one under other names.',
    });
  return `/${path}`;
}

/** Unpacks into a tree of its own first, so that a bad archive changes nothing. */
function unpack(entries: ZipEntry[], archive: string): FileTree {
  const staged = new FileTree();
  staged.root.readOnly = false;
  const paths = entries.map((entry) => pathOf(entry, archive));
  for (const [index, path] of paths.entries()) {
    staged.makeDirectories(path.endsWith('/') ? path : directoryOf(path));
    if (!path.endsWith('/')) staged.writeFile(path, entries[index]!.read());
  }
  return staged;
}

function checkRoom(staged: FileTree, destination: string): void {
  const { files } = appSandbox();
  let [bytes, count] = [0, 0];
  for (const entry of walk(staged.root)) {
    const old = files.find(destination + entry.path!);
    if (old && old.kind !== entry.kind)
      throw new Error(`${old.path} is a ${old.kind}, and the archive has a ${entry.kind} there`);
    if (!old) count++;
    if (entry.kind === 'file') bytes += entry.size - (old?.kind === 'file' ? old.size : 0);
  }
  if (bytes > files.freeBytes || count > files.freeEntries)
    throw new Error('the sandbox has no room for its files');
}

export function decompress(inFile: string, outFile: string): void {
  const { files } = appSandbox();
  const destination = checkZipPath(outFile, 'destination');
  const reader = readerOf(inFile);
  blaming('destination', () => files.directory(destination));
  if (reader.count > MOST_ENTRIES)
    throw zipError('destination', `an archive may have at most ${MOST_ENTRIES} entries`);
  if (originalSize(inFile) > MOST_BYTES)
    throw zipError('destination', `an archive may unpack to at most ${MOST_BYTES / MEBIBYTE} MiB`);
  const staged = blaming('format', () => unpack(reader.entries(), inFile));
  blaming('destination', () => {
    checkRoom(staged, destination);
    for (const entry of walk(staged.root))
      if (entry.kind === 'file') files.writeFile(destination + entry.path!, entry.bytes);
      else files.makeDirectories(destination + entry.path!);
  });
}

/** A lone directory gives what is in it. In a list, each keeps its own name. */
export function compress(sources: string | string[], outFile: string, options?: Options): void {
  const { files } = appSandbox();
  const destination = checkZipPath(outFile, 'destination');
  const paths = [sources].flat().map((source) => checkZipPath(source, 'source'));
  if (paths.length === 0) throw zipError('source', 'the list is empty');
  const roots = paths.map((path) => blaming('source', () => files.get(path)));
  const named = (root: Entry): [string, Uint8Array][] => {
    const base = typeof sources === 'string' && root.kind === 'directory' ? root : root.parent!;
    const entries = [...walk(root)].filter((entry) => entry !== base && entry !== files.find(destination));
    return entries.map((entry) => {
      const name = entry.path!.slice(base.path!.length + 1);
      return entry.kind === 'file' ? [name, entry.bytes] : [`${name}/`, new Uint8Array()];
    });
  };
  const zip = zipSync(Object.fromEntries(roots.flatMap(named)), { level: levelOf(options?.level) });
  blaming('destination', () => files.writeFile(destination, zip));
}
