import { toLatin1 } from '../../../native-components/base/base64.js';
import { findHookPlace } from './document-start.js';

export const LARGEST_PAGE_MB = 50;
/** A server that pauses this long is streaming its page. */
const PAUSE_MS = 30;
const TAG_END = 0x3e;

type Bytes = Uint8Array<ArrayBuffer>;

export interface PageStart {
  /** The whole page, or else enough to place the hook in. It never ends inside a character. */
  readonly start: Bytes;
  /** What follows, as it arrives. */
  readonly rest?: AsyncIterable<Bytes>;
}

export function joinBytes(parts: readonly Uint8Array[]): Bytes {
  const joined = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  parts.reduce((at, part) => (joined.set(part, at), at + part.length), 0);
  return joined;
}

/** Recognises UTF-16 by its byte order mark or, without one, by the zero byte beside ASCII characters. */
export function sniffUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

/** Whether nothing that is still to come could move the hook, as the end of a comment would. */
function holdsHookPlace(start: Uint8Array): boolean {
  if (sniffUtf16(start)) return false;
  const html = toLatin1(start);
  return /^(?!<!--|<html[\s/>]|<head[\s/>])./is.test(html.slice(findHookPlace(html)));
}

async function* continued(
  held: Bytes,
  next: Promise<IteratorResult<Bytes>>,
  chunks: AsyncIterator<Bytes>,
): AsyncGenerator<Bytes> {
  try {
    if (held.length > 0) yield held;
    for (let chunk = await next; !chunk.done; chunk = await chunks.next()) yield chunk.value;
  } finally {
    await chunks.return?.();
  }
}

/** Reads a page to its end, which tells its encoding best, unless the server pauses. Throws past the limit. */
export async function readPageStart(body: AsyncIterable<Bytes>): Promise<PageStart> {
  const chunks = body[Symbol.asyncIterator]();
  const parts: Bytes[] = [];
  for (let size = 0; size <= LARGEST_PAGE_MB * 2 ** 20;) {
    const next = chunks.next();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const pause = new Promise<undefined>(
      (resolve) => (timer = setTimeout(() => resolve(undefined), PAUSE_MS)),
    );
    if (!(await Promise.race([next, pause]).finally(() => clearTimeout(timer)))) {
      const all = joinBytes(parts);
      const start = all.subarray(0, all.lastIndexOf(TAG_END) + 1);
      if (holdsHookPlace(start)) return { start, rest: continued(all.subarray(start.length), next, chunks) };
    }
    const chunk = await next;
    if (chunk.done) return { start: joinBytes(parts) };
    parts.push(chunk.value);
    size += chunk.value.length;
  }
  await chunks.return?.();
  throw new RangeError(`its page is over ${LARGEST_PAGE_MB} MB`);
}
