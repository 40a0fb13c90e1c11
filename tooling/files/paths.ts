import { readdirSync, statSync, type Stats } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';

function stat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => stat(path)?.isFile() ?? false;
export const isFolder = (path: string): boolean => stat(path)?.isDirectory() ?? false;
export const withSlashes = (path: string): string => (sep === '/' ? path : path.replaceAll(sep, '/'));

/** The sorted names in a folder, without dotfiles. One that is missing or closed to us has none. */
export function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !name.startsWith('.'))
      .sort();
  } catch {
    return [];
  }
}

/** Finds `path` under `folder` in any letter case, as Windows and macOS would. The exact spelling wins. */
export function findPath(folder: string, path: string): string | undefined {
  let found = folder;
  for (const segment of path.split('/')) {
    const name = stat(join(found, segment))
      ? segment
      : listFolder(found).find((name) => name.toLowerCase() === segment.toLowerCase());
    if (name === undefined) return undefined;
    found = join(found, name);
  }
  return found;
}

/** The first of `paths` that is a file under `folder`. */
export function findFile(folder: string, ...paths: string[]): string | undefined {
  for (const path of paths) {
    if (isFile(join(folder, path))) return join(folder, path);
    const found = findPath(folder, path);
    if (found && isFile(found)) return found;
  }
  return undefined;
}

export function findFolder(folder: string, path: string): string | undefined {
  const found = findPath(folder, path);
  return found && isFolder(found) ? found : undefined;
}

export function isInside(folder: string, path: string): boolean {
  const fromFolder = relative(folder, path);
  return fromFolder.split(sep)[0] !== '..' && !isAbsolute(fromFolder);
}

/** `folder` and the folders round it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** A path as the user would type it: short when it is under the working folder. */
export function displayPath(path: string): string {
  return isInside(process.cwd(), path) ? relative(process.cwd(), path) || '.' : path;
}
