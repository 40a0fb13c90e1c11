import { toBase64 } from '../../native-components/base/base64.js';
import type { FileEntry } from './entries.js';
import { pathOfUri } from './paths.js';
import type { Sandbox } from './sandbox.js';

/** The image loader tells these two by their address. The browser tells the other formats by their bytes. */
const NAMED_TYPES: Record<string, string> = { svg: 'image/svg+xml', gif: 'image/gif' };

/** Gives the app's files URLs that an `<img>` or a `<video>` can load. A file keeps its URL until it changes. */
export class MediaUrls {
  private readonly made = new WeakMap<FileEntry, { key: string; url: string }>();
  private readonly revoker = new FinalizationRegistry((url: string) => URL.revokeObjectURL(url));

  constructor(private readonly sandbox: Sandbox) {}

  /** Takes `file://…`, `fd://7` or `fd://7?offset=10&size=20`. Undefined if there is no such file. */
  resolve(address: string): string | undefined {
    const [, descriptor, query] = /^fd:\/\/(\d+)(\?.*)?$/i.exec(address) ?? [];
    const { descriptors, files } = this.sandbox;
    const entry = descriptor ? descriptors.find(Number(descriptor))?.entry : files.find(pathOfUri(address));
    if (entry?.kind !== 'file') return undefined;
    const range = new URLSearchParams(query);
    const [offset, size] = [Number(range.get('offset')), Number(range.get('size'))];
    const key = [entry.revision, offset, size].join();
    const old = this.made.get(entry);
    if (old?.key === key) return old.url;
    if (old) URL.revokeObjectURL(old.url);

    const bytes = entry.bytes.subarray(offset, size > 0 ? offset + size : undefined);
    const type = NAMED_TYPES[/\.(svg|gif)$/i.exec(entry.name)?.[1]?.toLowerCase() ?? ''];
    const url = type ? `data:${type};base64,${toBase64(bytes)}` : URL.createObjectURL(new Blob([bytes]));
    this.made.set(entry, { key, url });
    if (!type) this.revoker.register(entry, url);
    return url;
  }
}
