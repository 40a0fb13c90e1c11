import { extname } from 'node:path';
import { lookup } from 'mrmime';

/** Those that mrmime lacks, or gives a type that a browser will not run or show. */
const OWN_TYPES = new Map([
  ['.cjs', 'text/javascript'],
  ['.ico', 'image/x-icon'],
  ['.m4v', 'video/mp4'],
  ['.md', 'text/plain'],
]);

export function mediaTypeOf(path: string): string {
  const ending = extname(path).toLowerCase();
  return OWN_TYPES.get(ending) ?? lookup(ending) ?? 'application/octet-stream';
}

export const isHtmlFile = (path: string): boolean => /\.html?$/i.test(path);
