// Answers from the app's own files: the host's server, which has the raw files, and the sandbox.
import { lookup } from 'mrmime';
import { resolveUrlAlias, unaliasUrl } from '../../../../native-components/base/url-aliases.js';
import type { WebHost } from '../../web-host.js';
import { WebNetErrorList } from '../net-error-list.js';
import { type Bytes, headerValue, NetError, type NetRequest, type NetResponse, readAll } from '../network/exchange.js';
import { askBrowser } from '../network/transports.js';
import { noteFileNameCase } from '../request-notes.js';
import { isAmong, isResourceFile, pathOfFileUrl, sandboxFiles } from '../sandbox-files.js';

const notFound = (what: string): NetError =>
  new NetError(WebNetErrorList.ERR_FILE_NOT_FOUND, `there is no ${what}`, 'Check the path, and its letter case.');

export async function askHostServer(host: WebHost, request: NetRequest): Promise<NetResponse> {
  const response = await askBrowser({ ...request, url: resolveUrlAlias(request.url) });
  if (response.status === 404 && request.url.startsWith('resource:')) throw notFound(`raw file ${request.url}`);
  const spelling = /file-name;desc="([^"]+)/.exec(headerValue(response.headers, 'server-timing') ?? '')?.[1];
  if (spelling) noteFileNameCase(host, request.url, spelling);
  return response;
}

export async function readRawFile(host: WebHost, url: string): Promise<Bytes> {
  const request = { url: unaliasUrl(url), method: 'GET', headers: [], signal: new AbortController().signal };
  const { status, body } = await askHostServer(host, request);
  if (status >= 400) throw notFound(`file ${request.url}`);
  return readAll(body);
}

/** The path of a `file://` address. Throws if a device would refuse to read it. */
export function readablePath({ settings, preferences }: WebHost, url: string): string {
  const path = pathOfFileUrl(url);
  const { universalPaths } = preferences;
  const refusal = (why: string, cure: string): NetError => new NetError(WebNetErrorList.ERR_ACCESS_DENIED, why, cure);
  if (path.split('/').includes('..')) throw notFound(`file ${path}`);
  if (universalPaths.length > 0 && !isAmong(universalPaths, path))
    throw refusal('it is outside the folders of setPathAllowingUniversalAccess', 'Add its folder to that list.');
  if (universalPaths.length === 0 && !settings.fileAccess && !isResourceFile(path))
    throw refusal('file access is off, which is the default since API 12', 'Add .fileAccess(true) to the Web.');
  return path;
}

export const mediaTypeOf = (path: string): string => lookup(path) ?? 'text/plain';

export async function askSandbox(host: WebHost, { url }: NetRequest): Promise<NetResponse> {
  const path = readablePath(host, url);
  const body = await (await sandboxFiles.open?.())?.read(path);
  if (!body) throw notFound(`file ${path} in the app's sandbox`);
  return { status: 200, statusText: 'OK', headers: [['content-type', mediaTypeOf(path)]], body };
}
