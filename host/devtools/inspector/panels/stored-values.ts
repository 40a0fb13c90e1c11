import { resolveMediaUrl } from '../../../../native-components/base/url-aliases.js';
import type { FileEntry } from '../../../sandbox/entries.js';
import { uriOfPath } from '../../../sandbox/paths.js';
import { button, h } from '../dom.js';

const [LONGEST_VALUE, LONGEST_PREVIEW, DEEPEST, MOST_ITEMS] = [400, 4000, 3, 30];

export function describeSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  return bytes < 1024 ** 2 ? `${(bytes / 1024).toFixed(1)} KiB` : `${(bytes / 1024 ** 2).toFixed(1)} MiB`;
}

/** Getters are left unread, since they are the app's code. */
function spell(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, LONGEST_VALUE));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return `${value.byteLength} bytes`;
  if (depth === 0) return '…';
  const list = (items: unknown[]): string =>
    items
      .slice(0, MOST_ITEMS)
      .map((item) => spell(item, depth - 1))
      .join(', ');
  if (Array.isArray(value)) return `[${list(value)}]`;
  if (value instanceof Map || value instanceof Set)
    return `${value instanceof Map ? 'Map' : 'Set'} [${list([...value])}]`;
  const fields = Object.entries(Object.getOwnPropertyDescriptors(value)).filter(
    ([, field]) => field.enumerable && !field.get,
  );
  return `{ ${fields
    .slice(0, MOST_ITEMS)
    .map(([name, field]) => `${name}: ${spell(field.value, depth - 1)}`)
    .join(', ')} }`;
}

/** Any value, in one short line. */
export function describeValue(value: unknown): string {
  const text = spell(value, DEEPEST);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

function download(file: FileEntry): void {
  const href = URL.createObjectURL(new Blob([file.bytes]));
  h('a', { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A picture, or the start of a text, and a way to download the file. Markup stays text. */
export function previewOf(file: FileEntry): HTMLElement {
  const text = new TextDecoder().decode(file.bytes.subarray(0, LONGEST_PREVIEW), { stream: true });
  const shown = /\.(png|jpe?g|gif|webp|bmp)$/i.test(file.name)
    ? h('img', { src: resolveMediaUrl(uriOfPath(file.path!, '')), alt: file.name })
    : !text.includes('\0') &&
      !text.includes('\ufffd') &&
      h('pre', { tabindex: 0 }, text, file.size > LONGEST_PREVIEW && '…');
  return h(
    'div',
    {},
    shown,
    button('Download', () => download(file)),
  );
}
