import { realpathSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { sep } from 'node:path';
import { encodePath, type ServedFile } from './served-folders.js';

/** The file's own spelling of the end of its address, percent-encoded, if only the letter case differs. */
export function otherSpelling({ file, path }: ServedFile): string | undefined {
  // The native call gives the spelling on disk, also where the file system ignores case.
  const onDisk = realpathSync.native(file).split(sep);
  const asked = path.replace(/^(.*\/)?rawfile\//, '').split('/');
  const spelling = onDisk.slice(-asked.length).join('/');
  return spelling !== asked.join('/') && spelling.toLowerCase() === asked.join('/').toLowerCase()
    ? encodePath(spelling)
    : undefined;
}

/**
 * Tells the host page what a device would refuse about a request for a file. It is a Server-Timing header, the
 * only one that a page can read for each file that the browser loads by itself.
 */
export function portabilityMarks({ headers }: IncomingMessage, served: ServedFile): string {
  const usesCors = headers['sec-fetch-mode'] === 'cors' && headers['sec-fetch-dest'] !== 'font';
  const spelling = otherSpelling(served);
  const marks = [
    headers['sec-fetch-mode'] && (usesCors ? 'cors' : 'plain'),
    spelling && `file-name;desc="${spelling}"`,
  ];
  return marks.filter(Boolean).join(', ');
}
