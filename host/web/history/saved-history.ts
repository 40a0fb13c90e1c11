// The bytes of `serializeWebState`. Apps keep them in files, so a later format must still read version 1.
import { resolveUrlAlias, unaliasUrl } from '../../../native-components/base/url-aliases.js';
import { parameterError } from '../controller/web-errors.js';
import { isServed } from '../pages/page-request.js';
import { entryFor, type HistoryEntry } from './session-history.js';

const VERSION = 1;

type SavedEntry = Pick<HistoryEntry, 'url' | 'title' | 'scroll'>;

/** Keeps addresses, titles and scroll offsets. A page from `loadData` comes back blank. */
export function saveHistory(all: readonly HistoryEntry[], index: number): Uint8Array {
  const entries = all.map(({ url, title, scroll, request }) => ({
    url: isServed(request) ? unaliasUrl(url) : 'about:blank',
    title,
    scroll,
  }));
  return new TextEncoder().encode(JSON.stringify({ version: VERSION, index, entries }));
}

export function readHistory(bytes: Uint8Array): { entries: HistoryEntry[]; index: number } {
  try {
    const { version, index, entries } = JSON.parse(new TextDecoder().decode(bytes)) as {
      version: number;
      index: number;
      entries: SavedEntry[];
    };
    if (
      version === VERSION &&
      (entries.length === 0 || entries[index]) &&
      entries.every(({ url }) => URL.canParse(url))
    )
      return {
        index,
        entries: entries.map(({ url, title, scroll }) => ({
          ...entryFor({ url: resolveUrlAlias(url) }),
          title,
          scroll,
        })),
      };
  } catch {
    // Bytes that cannot be parsed get the same error as those with the wrong content.
  }
  throw parameterError(
    'state is not what serializeWebState gave here. The state from a device cannot be read',
  );
}
