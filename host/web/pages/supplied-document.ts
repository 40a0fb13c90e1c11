// Documents that a frame cannot load by URL with the host's origin: loadData, data: URLs, extra headers.
import { isSameOrigin, type PageRequest } from './page-request.js';

export interface SuppliedDocument {
  readonly content: Blob;
  readonly baseUrl?: string;
  readonly status?: number;
}

const BYTE_ORDER_MARKS = { 'utf-8': [0xef, 0xbb, 0xbf], 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff] };
const CHARSET = /charset\s*=\s*["']?([\w-]+)/i;
const SNIFFED_BYTES = 1024;
const DOCTYPE = /^(?:\s|<!--(?:(?!-->)[^])*-->)*<!doctype[^>]*>/i;

export async function obtainDocument(request: PageRequest): Promise<SuppliedDocument> {
  const { url, content, baseUrl, headers = [] } = request;
  if (content) return { content, baseUrl };
  if (url.startsWith('about:')) return { content: new Blob([], { type: 'text/html' }) };
  const response = await fetch(url, {
    headers: [
      ['accept', 'text/html,*/*'],
      ...headers.map((h): [string, string] => [h.headerKey, h.headerValue]),
    ],
  });
  const type = response.headers.get('content-type') ?? 'text/html';
  return {
    content: new Blob([await response.arrayBuffer()], { type }),
    baseUrl: url.startsWith('data:') ? undefined : response.url + new URL(url).hash,
    status: response.status,
  };
}

/** As a browser finds it: by byte order mark, then content type, then `<meta>`. */
export function declaredCharset(bytes: Uint8Array, contentType: string): string | undefined {
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([, mark]) =>
    mark.every((byte, i) => bytes[i] === byte),
  );
  const metas = String.fromCharCode(...bytes.subarray(0, SNIFFED_BYTES)).match(/<meta[^>]*>/gi);
  // A `<meta>` that could be read as ASCII is not in UTF-16, whatever it says.
  const declared = CHARSET.exec(metas?.join() ?? '')?.[1]?.replace(/^utf-16.*/i, 'utf-8');
  return marked?.[0] ?? CHARSET.exec(contentType)?.[1] ?? declared;
}

export function decodeHtml(bytes: Uint8Array, contentType: string): string {
  try {
    return new TextDecoder(declaredCharset(bytes, contentType)).decode(bytes);
  } catch {
    // Browsers ignore a label that they do not know.
    return new TextDecoder().decode(bytes);
  }
}

/**
 * Replaces a blank same-origin document with `html`. `onStart` runs once the root element exists and before
 * any of the page's own markup is parsed.
 */
export function writeDocument(
  document: Document,
  html: string,
  baseUrl: string | undefined,
  onStart: () => void,
): void {
  const doctype = DOCTYPE.exec(html)?.[0] ?? '';
  document.open();
  // The parser merges the page's own <html> tag into this one.
  document.write(`${doctype}<html>`);
  if (baseUrl && isSameOrigin(baseUrl)) document.defaultView?.history.replaceState(null, '', baseUrl);
  else if (baseUrl)
    document.write(Object.assign(document.createElement('base'), { href: baseUrl }).outerHTML);
  onStart();
  document.write(html.slice(doctype.length));
  document.close();
}
