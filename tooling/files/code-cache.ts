// Node has a compile cache of its own only from version 22.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname } from 'node:path';
import { Script } from 'node:vm';
import { userCachePath } from './user-cache.js';

const DIGEST_BYTES = 20;

export interface CachedScript {
  readonly exports: unknown;
  /** Whether V8 took its byte code from the cache. */
  readonly wasCached: boolean;
  /** Stores the byte code of the functions that have run so far. */
  save(): void;
}

/** V8 checks only the length of the source, and would run damaged byte code. */
const digestOf = (source: Buffer, byteCode: Buffer): Buffer =>
  createHash('sha1').update(source).update(byteCode).digest();

function readByteCode(cacheFile: string, source: Buffer): Buffer | undefined {
  try {
    const stored = readFileSync(cacheFile);
    const byteCode = stored.subarray(DIGEST_BYTES);
    return digestOf(source, byteCode).equals(stored.subarray(0, DIGEST_BYTES)) ? byteCode : undefined;
  } catch {
    return undefined;
  }
}

function writeByteCode(cacheFile: string, source: Buffer, byteCode: Buffer): void {
  // Another process may be reading it, so the file appears whole or not at all.
  const partial = `${cacheFile}.${process.pid}`;
  try {
    mkdirSync(dirname(cacheFile), { recursive: true });
    writeFileSync(partial, Buffer.concat([digestOf(source, byteCode), byteCode]));
    renameSync(partial, cacheFile);
  } catch {
    // Where the cache is closed to us, each start is only slower.
  }
}

/** Runs a CommonJS file, with the byte code that an earlier process saved for the same text. */
export function runWithCodeCache(file: string): CachedScript {
  const cacheFile = userCachePath('byte-code', `${basename(file)}-${process.versions.v8}-${process.arch}`);
  const source = readFileSync(file);
  const cachedData = readByteCode(cacheFile, source);
  const wrapped = `(function (exports, require, module, __filename, __dirname) {${source.toString()}\n})`;
  const script = new Script(wrapped, { filename: file, cachedData });
  const module = { exports: {} };
  const run = script.runInThisContext() as (...args: unknown[]) => void;
  run.call(module.exports, module.exports, createRequire(file), module, file, dirname(file));
  return {
    exports: module.exports,
    wasCached: cachedData !== undefined && !script.cachedDataRejected,
    save: () => writeByteCode(cacheFile, source, script.createCachedData()),
  };
}
