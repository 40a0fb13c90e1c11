import type { IncomingMessage } from 'node:http';
import { pipeline, type Readable, type Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip, createZstdDecompress } from 'node:zlib';

const DECODERS = new Map<string, () => Transform>([
  ['gzip', createUnzip],
  ['x-gzip', createUnzip],
  ['deflate', createUnzip],
  ['br', createBrotliDecompress],
  ['zstd', createZstdDecompress],
]);

/** The body without its Content-Encoding, as it arrives. As in a browser, an unknown encoding is left alone. */
export function decompressedBody(answer: IncomingMessage): Readable {
  const encodings = (answer.headers['content-encoding'] ?? '').toLowerCase().split(/\s*,\s*/);
  return encodings.reduceRight<Readable>((body, name) => {
    const decoder = DECODERS.get(name);
    return decoder ? pipeline(body, decoder(), () => {}) : body;
  }, answer);
}
