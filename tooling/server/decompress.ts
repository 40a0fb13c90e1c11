import type { IncomingMessage } from 'node:http';
import { pipeline, type Readable, Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { Decompress } from 'fzstd';

/** Node has zstd only from version 22. */
function createZstdDecompress(): Transform {
  const zstd = new Decompress((bytes) => bytes.length > 0 && stream.push(Buffer.from(bytes)));
  const feed = (bytes: Uint8Array, isLast: boolean, done: (error?: Error) => void): void => {
    try {
      zstd.push(bytes, isLast);
    } catch (error) {
      return done(error as Error);
    }
    done();
  };
  const stream: Transform = new Transform({
    transform: (chunk: Buffer, _encoding, done) => feed(chunk, false, done),
    flush: (done) => feed(new Uint8Array(), true, done),
  });
  return stream;
}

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
