import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, renameSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname } from 'node:path';
import type * as Tar from 'tar';
import { InputError, messageOf } from '../../files/input-error.js';
import { displayPath, isFolder } from '../../files/paths.js';
import { userCachePath } from '../../files/user-cache.js';

const LARGEST_UNPACKED_MB = 500;

function extract(file: string, folder: string): void {
  const tar = createRequire(import.meta.url)('tar') as typeof Tar;
  let size = 0;
  const filter = (path: string, entry: { size: number; type?: unknown }): boolean => {
    // Native libraries are most of a HAR's size, and cannot run here.
    if (entry.type !== 'File' || path.endsWith('.so')) return false;
    size += entry.size;
    if (size > LARGEST_UNPACKED_MB * 2 ** 20)
      throw new RangeError(`it holds more than ${LARGEST_UNPACKED_MB} MB`);
    return true;
  };
  tar.extractSync({ file, cwd: folder, strip: 1, strict: true, preserveOwner: false, filter });
}

/**
 * Gives the folder of a `.har` or `.tgz` package that `ohpm install` has not unpacked. It is in the user's cache,
 * since the project may be read-only.
 */
export function unpackHar(file: string): string {
  const { size, mtimeMs } = statSync(file);
  const version = createHash('sha1').update(`${file} ${size} ${mtimeMs}`).digest('hex');
  const folder = userCachePath('oh_modules', version, basename(file));
  if (isFolder(folder)) return folder;
  mkdirSync(dirname(folder), { recursive: true });
  // Another server may be unpacking the same file, so the folder appears whole or not at all.
  const partial = mkdtempSync(`${folder}-`);
  try {
    extract(file, partial);
    renameSync(partial, folder);
  } catch (error) {
    rmSync(partial, { recursive: true, force: true });
    if (!isFolder(folder))
      throw new InputError(
        `${displayPath(file)} cannot be unpacked (${messageOf(error)}). If Git LFS keeps it, run "git lfs pull".`,
      );
  }
  return folder;
}
