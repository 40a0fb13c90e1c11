import { checkType, parameterError } from '../controller/web-errors.js';

/** The app's files, as a Web component reads them. A promise is for a file that must first be fetched. */
export interface SandboxFiles {
  /** Undefined if there is no such file. */
  read(path: string): Uint8Array<ArrayBuffer> | Promise<Uint8Array<ArrayBuffer>> | undefined;
  /** Reads a descriptor's file to its end, and closes it. Undefined if it is not open. */
  readAndClose(fd: number): Uint8Array<ArrayBuffer> | Promise<Uint8Array<ArrayBuffer>> | undefined;
}

/** The sandbox lies in a higher folder, and fills this in. An app that is not ArkTS has none. */
export const sandboxFiles: { open?: () => Promise<SandboxFiles> } = {};

const RESOURCE_FOLDER = /^\/data\/storage\/el1\/bundle\/[^/]+\/resources?\/resfile(\/|$)/;
const APP_FOLDER = /^\/data\/storage\/el2\/base(\/haps\/[^/]+)?\/(files|cache|temp)(\/|$)/;

export const isResourceFile = (path: string): boolean => RESOURCE_FOLDER.test(path);

export const isAmong = (folders: readonly string[], path: string): boolean =>
  folders.some((folder) => `${path}/`.startsWith(`${folder}/`));

/** Checks the argument of `setPathAllowingUniversalAccess`. */
export function checkUniversalPaths(paths: readonly string[]): string[] {
  checkType('pathList', paths, 'array');
  return paths.map((path) => {
    checkType('path', path, 'string');
    if ((isResourceFile(path) || APP_FOLDER.test(path)) && !path.split('/').includes('..')) return path.replace(/\/+$/, '');
    throw parameterError(`"${path.slice(0, 200)}" is not in the app's filesDir, cacheDir, tempDir or resourceDir`);
  });
}

export function pathOfFileUrl(url: string): string {
  const { pathname } = new URL(url);
  try {
    return decodeURIComponent(pathname).replace(/\/+/g, '/');
  } catch {
    return pathname;
  }
}
