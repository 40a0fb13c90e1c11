// Answers from the app's own files: the host's server, which has the raw files, and the sandbox.
import { lookup } from 'mrmime';
import { resolveUrlAlias, unaliasUrl } from '../../../../native-components/base/url-aliases.js';
import { findSandbox } from '../../../sandbox/app-sandbox.js';
import type { WebHost } from '../../web-host.js';
import { WebNetErrorList } from '../net-error-list.js';
import {
  type Bytes,
  headerValue,
  NetError,
  type NetRequest,
  type NetResponse,
  readAll,
} from '../network/exchange.js';
import { askBrowser } from '../network/transports.js';
import { noteFileNameCase } from '../request-notes.js';
import { isAmong, isResourceFile, pathOfFileUrl } from '../file-access.js';
import { readInBatch } from './file-batches.js';

const notFound = (what: string): NetError =>
  new NetError(
    WebNetErrorList.ERR_FILE_NOT_FOUND,
    `there is no ${what}`,
    'Check the path, and its letter case.',
  );

export async function askHostServer(host: WebHost, request: NetRequest): Promise<NetResponse> {
  const response = await askBrowser({ ...request, url: resolveUrlAlias(request.url) });
  if (response.status === 404 && request.url.startsWith('resource:'))
    throw notFound(`raw file ${request.url}`);
  const spelling = /file-name;desc="([^"]+)/.exec(headerValue(response.headers, 'server-timing') ?? '')?.[1];
  if (spelling) noteFileNameCase(host, request.url, spelling);
  return response;
}

export async function readRawFile(host: WebHost, url: string): Promise<Bytes> {
  const file = await readInBatch(url);
  if (file?.spelling) noteFileNameCase(host, unaliasUrl(url), file.spelling);
  if (file) return file.bytes;
  const request = { url: unaliasUrl(url), method: 'GET', headers: [], signal: new AbortController().signal };
  const { status, body } = await askHostServer(host, request);
  if (status >= 400) throw notFound(`file ${request.url}`);
  return readAll(body);
}

/** The path of a `file://` address. Throws if a device would refuse to read it. */
function readablePath({ settings, preferences }: WebHost, url: string): string {
  const path = pathOfFileUrl(url);
  const { universalPaths } = preferences;
  const refusal = (why: string, cure: string): NetError =>
    new NetError(WebNetErrorList.ERR_ACCESS_DENIED, why, cure);
  if (path.split('/').includes('..')) throw notFound(`file ${path}`);
  if (universalPaths.length > 0 && !isAmong(universalPaths, path))
    throw refusal(
      'it is outside the folders of setPathAllowingUniversalAccess',
      'Add its folder to that list.',
    );
  if (universalPaths.length === 0 && !settings.fileAccess && !isResourceFile(path))
    throw refusal(
      'file access is off, which is the default since API 12',
      'Add .fileAccess(true) to the Web.',
    );
  return path;
}

/** Reads the rest of an open file and closes it, as a device's Web does. Undefined if it is not open. */
export function readAndClose(fd: number): Bytes | undefined {
  const descriptors = findSandbox()?.descriptors;
  const bytes = descriptors?.find(fd)?.read(Infinity).slice();
  if (bytes) descriptors!.close(fd);
  return bytes;
}

export function askSandbox(host: WebHost, { url }: NetRequest): NetResponse & { readonly body: Bytes } {
  const path = readablePath(host, url);
  const body = findSandbox()?.read(path)?.slice();
  if (!body) throw notFound(`file ${path} in the app's sandbox`);
  return { status: 200, statusText: 'OK', headers: [['content-type', lookup(path) ?? 'text/plain']], body };
}
