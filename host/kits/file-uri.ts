import { nameMissingMethods } from '../../native-components/base/missing-methods.js';
import { appSandbox } from '../sandbox/app-sandbox.js';
import { directoryOf, nameOf, pathOfUri, uriOfPath } from '../sandbox/paths.js';
import { checkString } from './support/parameters.js';

export function getUriFromPath(path: string): string {
  return checkString(path, 'path').startsWith('file://') ? path : uriOfPath(path, appSandbox().bundleName);
}

export class FileUri {
  static {
    nameMissingMethods(this, 'FileUri');
  }

  readonly path: string;
  readonly name: string;
  private readonly uri: string;

  constructor(uriOrPath: string) {
    this.uri = getUriFromPath(uriOrPath);
    this.path = pathOfUri(this.uri);
    this.name = nameOf(this.path);
  }

  toString(): string {
    return this.uri;
  }

  /** The URI itself for a directory, and that of the directory above for a file. */
  getFullDirectoryUri(): string {
    return appSandbox().files.get(this.path).kind === 'directory' ? this.uri : directoryOf(this.uri);
  }

  isRemoteUri(): boolean {
    return this.uri.includes('?networkid=');
  }
}
