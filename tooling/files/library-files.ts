import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const thisFile = fileURLToPath(import.meta.url);

/** `dist/` in the built package; the checkout when tooling runs from source. */
export const LIBRARY_ROOT: string = join(thisFile, '../../..');
export const RUNS_FROM_SOURCE: boolean = extname(thisFile) === '.ts';
export const PACKAGE_ROOT: string = RUNS_FROM_SOURCE ? LIBRARY_ROOT : join(LIBRARY_ROOT, '..');

/** Under `dist/`: the names that each entry exports, by its module. */
export const EXPORT_LISTS = 'export-lists.json';

/** The file of one of our modules, such as `host/index`, for a bundler to read. */
export function libraryFile(module: string): string {
  return join(LIBRARY_ROOT, module + extname(thisFile));
}
