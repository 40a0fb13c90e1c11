import { BusinessError, INVALID_PARAMETER } from '../../../native-components/base/business-error.js';
import { fetchNow } from '../../sandbox/fetch-now.js';
import { projectUrl, type Resources } from '../project.js';
import { ResourceError } from './look-up.js';
import { readBytes } from './read-bytes.js';

/** The files in one module's `rawfile`, by their path below it. As on a device, letter case counts. */
export class RawFiles {
  constructor(private readonly resources: () => Resources) {}

  /** Throws error 9001005 if there is no such file. */
  addressOf(path: string): string {
    const { rawfiles } = this.resources();
    const name = tidy(path);
    if (!Object.hasOwn(rawfiles, name)) throw notThere('file', path);
    return rawfiles[name]!.address;
  }

  async read(path: string): Promise<Uint8Array> {
    return readBytes(projectUrl(this.addressOf(path)));
  }

  readSync(path: string): Uint8Array {
    return fetchNow(projectUrl(this.addressOf(path)));
  }

  /** The names of the files and folders directly in a folder. The top one is `''`. */
  list(path: string): string[] {
    const names = this.namesIn(path);
    if (names.length === 0 && tidy(path) !== '') throw notThere('folder', path);
    return names;
  }

  isFolder(path: string): boolean {
    if (this.namesIn(path).length > 0 || tidy(path) === '') return true;
    this.addressOf(path);
    return false;
  }

  private namesIn(path: string): string[] {
    const prefix = tidy(path) && `${tidy(path)}/`;
    const inside = Object.keys(this.resources().rawfiles).filter((file) => file.startsWith(prefix));
    return [...new Set(inside.map((file) => file.slice(prefix.length).split('/')[0]!))].sort();
  }
}

function tidy(path: string): string {
  if (typeof path !== 'string')
    throw new BusinessError(INVALID_PARAMETER, `A raw file's path must be a text, not ${String(path)}.`);
  return path
    .replace(/^rawfile\//, '')
    .split('/')
    .filter(Boolean)
    .join('/');
}

const notThere = (kind: string, path: string): BusinessError =>
  new BusinessError(ResourceError.INVALID_PATH, `There is no ${kind} "${path}" in resources/rawfile.`);
