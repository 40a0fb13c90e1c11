import { pathOfUri } from '../../sandbox/paths.js';
import { checkType, parameterError } from '../controller/web-errors.js';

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
    if ((isResourceFile(path) || APP_FOLDER.test(path)) && !path.split('/').includes('..'))
      return path.replace(/\/+$/, '');
    throw parameterError(
      `"${path.slice(0, 200)}" is not in the app's filesDir, cacheDir, tempDir or resourceDir`,
    );
  });
}

export const pathOfFileUrl = (url: string): string =>
  pathOfUri(url.replace(/[?#].*/s, '')).replace(/\/+/g, '/');
