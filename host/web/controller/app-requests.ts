// Turns the arguments of loadUrl and loadData into requests, or throws ArkWeb's error.
import type { PageRequest, WebHeader } from '../pages/page-request.js';
import { describeError } from '../../../native-components/base/diagnostics.js';
import { checkType, parameterError, webError } from './web-errors.js';

const LONGEST_URL = 2 * 1024 * 1024;

/** Resolves against the host page. An address that starts with `www.` is a site, as on a device. */
export function absoluteUrl(url: string): string {
  if (url.length > LONGEST_URL) throw webError('invalidUrl', `It is longer than ${LONGEST_URL} characters.`);
  const address = url.trim().replace(/^www\./i, 'https://$&');
  if (address && URL.canParse(address, document.baseURI)) return new URL(address, document.baseURI).href;
  throw webError('invalidUrl', `${JSON.stringify(url.slice(0, 200))} cannot be parsed.`);
}

export function checkHeaders(headers: readonly WebHeader[]): WebHeader[] {
  checkType('headers', headers, 'array');
  return headers.map((header) => {
    checkType('headerKey', header?.headerKey, 'string');
    checkType('headerValue', header.headerValue, 'string');
    try {
      new Headers().append(header.headerKey, header.headerValue);
    } catch (error) {
      throw parameterError(`the header "${header.headerKey}" is not valid HTTP: ${describeError(error)}`);
    }
    return { ...header };
  });
}

/** Decodes the escapes that are well formed and leaves the rest, so that `width: 100%` survives. */
export function decodePercentEscapes(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

function decodeBase64(data: string): Uint8Array<ArrayBuffer> {
  try {
    return Uint8Array.from(atob(data), (character) => character.charCodeAt(0));
  } catch {
    throw parameterError('data is not valid base64');
  }
}

/** Without a base URL, a device reads `data` as the body of a `data:` URL, escapes included. */
export function dataRequest(
  data: string,
  mimeType: string,
  encoding: string,
  baseUrl?: string,
  historyUrl?: string,
): PageRequest {
  const type = mimeType.trim() || 'text/html';
  const content =
    encoding.toLowerCase() === 'base64'
      ? new Blob([decodeBase64(data)], { type })
      : new Blob([baseUrl ? data : decodePercentEscapes(data)], {
          type: `${type.split(';')[0]};charset=utf-8`,
        });
  return { url: historyUrl ?? baseUrl ?? 'about:blank', content, baseUrl };
}
