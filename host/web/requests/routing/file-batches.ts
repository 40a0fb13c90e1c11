// An app that answers with `$rawfile` makes a second request for each of its page's. Reading the files that are
// wanted together in one request keeps that from doubling the page's load time.
import type { Bytes } from '../network/exchange.js';
import { network } from '../network/network-settings.js';
import type { BatchedFile } from './file-batch-protocol.js';

export interface FileContent {
  readonly bytes: Bytes;
  readonly spelling?: string;
}

const MOST_IN_BATCH = 40;
const LINE_END = 0x0a;

const waiting: { path: string; resolve: (content: FileContent | undefined) => void }[] = [];
let isReading = false;

async function fetchBatch(paths: readonly string[]): Promise<(FileContent | undefined)[]> {
  const response = await fetch(
    `${network.fileBatchUrl}?${new URLSearchParams(paths.map((path) => ['path', path])).toString()}`,
  );
  const body = new Uint8Array(await response.arrayBuffer());
  let at = body.indexOf(LINE_END) + 1;
  const list = JSON.parse(new TextDecoder().decode(body.subarray(0, at))) as BatchedFile[];
  return list.map((file) =>
    file ? { bytes: body.slice(at, (at += file.size)), spelling: file.spelling } : undefined,
  );
}

async function readWaiting(): Promise<void> {
  isReading = true;
  while (waiting.length > 0) {
    const batch = waiting.splice(0, MOST_IN_BATCH);
    // Each file's own request then tells what is wrong.
    const contents = await fetchBatch(batch.map(({ path }) => path)).catch(() => []);
    batch.forEach(({ resolve }, at) => resolve(contents[at]));
  }
  isReading = false;
}

/** Undefined if the file must be asked for alone, as each must on a static site. */
export function readInBatch(url: string): Promise<FileContent | undefined> {
  if (!network.fileBatchUrl || !url.startsWith(`${location.origin}/`)) return Promise.resolve(undefined);
  return new Promise((resolve) => {
    waiting.push({ path: new URL(url).pathname, resolve });
    if (!isReading) void readWaiting();
  });
}
