import { fromLatin1, toBase64, toLatin1 } from '../../../../native-components/base/base64.js';
import { relaxPolicy } from '../../markup/content-policy.js';
import { DOCUMENT_START_CODE, DOCUMENT_START_TAG, findHookPlace } from '../../markup/document-start.js';
import { readPageStart, sniffUtf16 } from '../../markup/page-start.js';
import { declaredCharset } from '../../pages/supplied-document.js';
import {
  type Bytes,
  chunksOf,
  headerValue,
  type NetResponse,
  streamOf,
  withoutHeaders,
} from '../network/exchange.js';
import type { HeaderList } from '../network/relay-protocol.js';
import type { AddressMap } from './address-map.js';
import { rewriteHtml } from './rewrite-addresses.js';

/** These would keep the page out of a frame, or act on the whole of the host's origin. */
const DROPPED_HEADERS =
  `x-frame-options content-length cross-origin-embedder-policy cross-origin-opener-policy
  clear-site-data link content-security-policy-report-only`.split(/\s+/);
const LONGEST_TAG = 2 ** 16;

export interface PreparedDocument extends NetResponse {
  readonly isEmpty: boolean;
}

function isUtf8(bytes: Bytes): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

async function movePolicies(headers: HeaderList, { root }: AddressMap): Promise<HeaderList> {
  const isPolicy = (name: string): boolean => name.toLowerCase() === 'content-security-policy';
  if (!headers.some(([name]) => isPolicy(name))) return headers;
  const hash = new Uint8Array(await crypto.subtle.digest('SHA-256', fromLatin1(DOCUMENT_START_CODE)));
  const origins = root?.startsWith('http')
    ? { from: new URL(root), to: new URL(location.origin) }
    : undefined;
  const move = { hookSource: `'sha256-${toBase64(hash)}'`, origins, allowsEval: true };
  return headers.map(([name, value]) => [name, isPolicy(name) ? relaxPolicy(value, move) : value]);
}

/**
 * Adds the document-start hook to HTML. What follows the hook is held back until `entered`, when the document has
 * its real path: the browser would otherwise look ahead, and ask for files below the wrong one.
 */
export async function prepareDocument(
  response: NetResponse,
  addresses: AddressMap,
  entered: Promise<void>,
  defaultCharset?: string,
): Promise<PreparedDocument> {
  const headers = await movePolicies(withoutHeaders(response.headers, ...DROPPED_HEADERS), addresses);
  const type = headerValue(headers, 'content-type') ?? 'text/html';
  if (!/^\s*text\/html/i.test(type))
    return {
      ...response,
      headers,
      isEmpty: response.body instanceof Uint8Array && response.body.length === 0,
    };

  const { start: original, rest } = await readPageStart(chunksOf(response.body));
  const utf16 = sniffUtf16(original);
  const start = utf16 ? new TextEncoder().encode(new TextDecoder(utf16).decode(original)) : original;
  const charset = utf16
    ? 'utf-8'
    : (declaredCharset(start, type) ?? defaultCharset ?? (isUtf8(start) ? 'utf-8' : 'gb18030'));
  const html = toLatin1(start);
  const at = findHookPlace(html);
  const rewritten = (text: string): Bytes =>
    fromLatin1(rewriteHtml(text, (root) => addresses.toBrowser(root)));

  async function* parts(): AsyncGenerator<Bytes> {
    yield fromLatin1(html.slice(0, at) + DOCUMENT_START_TAG);
    await entered;
    yield rewritten(html.slice(at));
    let held = '';
    for await (const chunk of rest ?? []) {
      // A tag is rewritten whole, so an unfinished one waits.
      const text = held + toLatin1(chunk);
      const open = text.lastIndexOf('<');
      const end = open > text.lastIndexOf('>') && text.length - open < LONGEST_TAG ? open : text.length;
      held = text.slice(end);
      yield rewritten(text.slice(0, end));
    }
    if (held) yield rewritten(held);
  }
  return {
    ...response,
    headers: [...withoutHeaders(headers, 'content-type'), ['content-type', `text/html; charset=${charset}`]],
    body: streamOf(parts()),
    isEmpty: !rest && start.length === 0,
  };
}
