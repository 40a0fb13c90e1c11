import { readFileSync, statSync } from 'node:fs';
import type { BatchedFile } from '../../host/web/requests/routing/file-batch-protocol.js';
import { otherSpelling } from './portability-marks.js';
import type { ServedFile } from './served-folders.js';

const LARGEST_BATCHED_FILE = 2 ** 20;

/** Several small files as they are on disk, in one body. One that is missing or large is left for its own request. */
export function packFiles(files: readonly (ServedFile | undefined)[]): Buffer {
  const contents = files.map((served) =>
    served && statSync(served.file).size <= LARGEST_BATCHED_FILE ? readFileSync(served.file) : undefined,
  );
  const list = contents.map((content, at): BatchedFile =>
    content ? { size: content.length, spelling: otherSpelling(files[at]!) } : null,
  );
  return Buffer.concat([
    Buffer.from(`${JSON.stringify(list)}\n`),
    ...contents.filter((content) => content !== undefined),
  ]);
}
