import { homedir } from 'node:os';
import { join } from 'node:path';

/** A place in the user's own cache. Whatever is there can be made again. */
export const userCachePath = (...names: string[]): string =>
  join(process.env['XDG_CACHE_HOME'] || join(homedir(), '.cache'), 'same-layer', ...names);
