import { appSandbox } from '../../sandbox/app-sandbox.js';
import { type DirectoryEntry, type Entry, sortedChildren } from '../../sandbox/entries.js';
import { FileError } from '../../sandbox/file-error.js';
import { checkCount, checkPath } from './arguments.js';
import { Stat } from './stat.js';

interface Filter {
  suffix?: string[];
  displayName?: string[];
  fileSizeOver?: number;
  /** In seconds. */
  lastModifiedAfter?: number;
}

interface ListFileOptions {
  recursion?: boolean;
  listNum?: number;
  filter?: Filter;
}

/** As in a shell, a wildcard does not match a leading dot. */
function patternOf(wildcards: string): RegExp {
  const source = wildcards.replace(/[^\w*?]/gu, (sign) => `\\u{${sign.codePointAt(0)!.toString(16)}}`);
  const start = wildcards.startsWith('.') ? '' : '(?!\\.)';
  return new RegExp(`^${start}${source.replaceAll('?', '.').replace(/\*+/g, '.*')}$`, 'su');
}

function matcherOf({
  suffix,
  displayName,
  fileSizeOver,
  lastModifiedAfter,
}: Filter): (entry: Entry) => boolean {
  if (suffix && (suffix.length === 0 || !suffix.every((ending) => /^\.[a-z\d]+$/i.test(ending))))
    throw new FileError('EINVAL', 'each suffix must be a dot, and then letters or digits');
  if (displayName?.length === 0) throw new FileError('EINVAL', 'displayName is empty');
  const patterns = displayName?.map(patternOf);
  const size = checkCount(fileSizeOver, 'fileSizeOver', undefined);
  const time = checkCount(lastModifiedAfter, 'lastModifiedAfter', undefined);
  return (entry) =>
    (!suffix || entry.kind === 'directory' || suffix.some((ending) => entry.name.endsWith(ending))) &&
    (!patterns || patterns.some((pattern) => pattern.test(entry.name))) &&
    (size === undefined || new Stat(entry).size > size) &&
    (time === undefined || new Stat(entry).mtime > time);
}

function filesBelow(directory: DirectoryEntry, above: string): [string, Entry][] {
  return sortedChildren(directory).flatMap((entry): [string, Entry][] => {
    const path = `${above}/${entry.name}`;
    return entry.kind === 'file' ? [[path, entry]] : filesBelow(entry, path);
  });
}

/** Names. With `recursion` it gives only files, each by its path from the directory, with a leading slash. */
export function listFileSync(path: string, options?: ListFileOptions): string[] {
  const matches = matcherOf(options?.filter ?? {});
  const most = checkCount(options?.listNum, 'listNum', 0) || Infinity;
  const directory = appSandbox().files.directory(checkPath(path));
  const found = options?.recursion
    ? filesBelow(directory, '')
    : sortedChildren(directory).map((entry): [string, Entry] => [entry.name, entry]);
  return found.flatMap(([name, entry]) => (matches(entry) ? [name] : [])).slice(0, most);
}
