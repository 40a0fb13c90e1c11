// Turns the arguments of `HttpRequest.request` into a request.
import { BusinessError } from '../../../native-components/base/business-error.js';
import { findSandbox } from '../../sandbox/app-sandbox.js';
import {
  type Bytes,
  headerValue,
  type NetRequest,
  withDefaults,
  withoutHeaders,
} from '../../web/requests/network/exchange.js';
import { isHttp } from '../../web/requests/network/network-settings.js';
import { headerListOf } from './send-request.js';

export enum HttpDataType {
  STRING = 0,
  OBJECT = 1,
  ARRAY_BUFFER = 2,
}

export interface MultiFormData {
  name: string;
  contentType: string;
  remoteFileName?: string;
  data?: string | object;
  filePath?: string;
}

export interface HttpRequestOptions {
  method?: string;
  extraData?: string | object;
  expectDataType?: HttpDataType;
  header?: object;
  /** In milliseconds, for the whole request. 0 has no limit. */
  readTimeout?: number;
  resumeFrom?: number;
  resumeTo?: number;
  /** In bytes. */
  maxLimit?: number;
  multiFormDataList?: MultiFormData[];
}

const SENDS_BODY = ['POST', 'PUT', 'PATCH'];

function bytesOf(data: string | object): Bytes {
  if (data instanceof ArrayBuffer) return new Uint8Array(data.slice(0));
  return new TextEncoder().encode(typeof data === 'string' ? data : JSON.stringify(data));
}

function withQuery(url: URL, data: string | object | undefined): URL {
  if (!data || data instanceof ArrayBuffer) return url;
  const query =
    typeof data === 'string'
      ? data
      : new URLSearchParams(headerListOf(data) as [string, string][]).toString();
  if (query) url.search += (url.search ? '&' : '') + query;
  return url;
}

async function multipart(parts: readonly MultiFormData[]): Promise<{ type: string; body: Bytes }> {
  const boundary = `------------------------${Math.random().toString(16).slice(2)}`;
  const quoted = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const pieces = parts.flatMap(({ name, contentType, remoteFileName, data, filePath = '' }) => {
    const content = data ? bytesOf(data) : filePath ? findSandbox()?.read(filePath) : '';
    if (content === undefined) throw new BusinessError(2300026, `Failed to open or read ${filePath}.`);
    const fileName = remoteFileName ?? (data ? '' : filePath.split('/').at(-1));
    const disposition = `form-data; name=${quoted(name)}${fileName ? `; filename=${quoted(fileName)}` : ''}`;
    return [
      `--${boundary}\r\nContent-Disposition: ${disposition}\r\nContent-Type: ${contentType}\r\n\r\n`,
      content,
      '\r\n',
    ];
  });
  const body = new Uint8Array(await new Blob([...pieces, `--${boundary}--\r\n`]).arrayBuffer());
  return { type: `multipart/form-data; boundary=${boundary}`, body };
}

function parseUrl(text: string): URL {
  const address = text.includes('://') ? text : `http://${text}`;
  if (!URL.canParse(address))
    throw new BusinessError(2300003, `Invalid URL format or missing URL: "${text.slice(0, 200)}".`);
  if (!isHttp(address))
    throw new BusinessError(2300001, `Unsupported protocol: ${new URL(address).protocol}`);
  return new URL(address);
}

export async function requestOf(
  address: string,
  options: HttpRequestOptions,
  signal: AbortSignal,
): Promise<NetRequest> {
  const { extraData, resumeFrom, resumeTo, multiFormDataList } = options;
  const method = (options.method ?? 'GET').toUpperCase();
  const range = resumeFrom || resumeTo ? `bytes=${resumeFrom ?? 0}-${resumeTo ?? ''}` : undefined;
  const headers = withDefaults(headerListOf(options.header), { Range: range });
  const url = parseUrl(address);
  if (!SENDS_BODY.includes(method)) return { url: withQuery(url, extraData).href, method, headers, signal };
  const type = headerValue(headers, 'content-type') ?? 'application/json';
  const content =
    multiFormDataList?.length && type.startsWith('multipart/form-data')
      ? await multipart(multiFormDataList)
      : { type, body: bytesOf(extraData ?? '') };
  const typed = withDefaults(withoutHeaders(headers, 'content-type'), { 'Content-Type': content.type });
  return { url: url.href, method, headers: typed, body: content.body, signal };
}
