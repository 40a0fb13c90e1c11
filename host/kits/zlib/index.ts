import { appSandbox } from '../../sandbox/app-sandbox.js';
import { asyncForm } from '../support/async-form.js';
import { compress, decompress, type Options, originalSize, zipError } from './archives.js';
import { Checksum, Zip } from './zip.js';

export { ReturnStatus } from './zip.js';

export enum CompressLevel {
  COMPRESS_LEVEL_NO_COMPRESSION = 0,
  COMPRESS_LEVEL_BEST_SPEED = 1,
  COMPRESS_LEVEL_BEST_COMPRESSION = 9,
  COMPRESS_LEVEL_DEFAULT_COMPRESSION = -1,
}

export enum CompressStrategy {
  COMPRESS_STRATEGY_DEFAULT_STRATEGY = 0,
  COMPRESS_STRATEGY_FILTERED = 1,
  COMPRESS_STRATEGY_HUFFMAN_ONLY = 2,
  COMPRESS_STRATEGY_RLE = 3,
  COMPRESS_STRATEGY_FIXED = 4,
}

export enum MemLevel {
  MEM_LEVEL_MIN = 1,
  MEM_LEVEL_MAX = 9,
  MEM_LEVEL_DEFAULT = 8,
}

export enum ParallelStrategy {
  PARALLEL_STRATEGY_SEQUENTIAL = 0,
  PARALLEL_STRATEGY_PARALLEL_DECOMPRESSION = 1,
}

const saved = (): Promise<void> =>
  appSandbox()
    .saved()
    .catch((cause: unknown) => Promise.reject(zipError('destination', cause)));

export const compressFile = asyncForm((sources: string | string[], outFile: string, options?: Options) => {
  compress(sources, outFile, options);
  return saved();
});

export const decompressFile = asyncForm((inFile: string, outFile: string) => {
  decompress(inFile, outFile);
  return saved();
});

export { compressFile as compressFiles, compressFile as zipFile, decompressFile as unzipFile };
export const getOriginalSize = asyncForm(originalSize);

export const createZipSync = (): Zip => new Zip();
export const createZip = asyncForm(createZipSync);
export const createChecksumSync = (): Checksum => new Checksum();
export const createChecksum = asyncForm(createChecksumSync);
