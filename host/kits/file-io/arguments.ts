// The file kits give their own error, 13900020, for a bad argument.
import { FileError } from '../../sandbox/file-error.js';

export interface ReadOptions {
  offset?: number;
  length?: number;
}

export interface TextOptions extends ReadOptions {
  encoding?: string;
}

export function checkPath(path: unknown): string {
  if (typeof path !== 'string')
    throw new FileError('EINVAL', `the path must be a string, not ${typeof path}`);
  return path;
}

/** A whole number from 0 to `most`, or `fallback` if it was left out. */
export function checkCount<Fallback>(
  value: unknown,
  name: string,
  fallback: Fallback,
  most = Infinity,
): number | Fallback {
  if (value === undefined) return fallback;
  if (typeof value !== 'number' || !(value >= 0 && value <= most && Number.isFinite(value)))
    throw new FileError('EINVAL', `${name} must be a number from 0${most < Infinity ? ` to ${most}` : ''}`);
  return Math.trunc(value);
}

export function checkDescriptor(descriptor: unknown): number {
  const checked = checkCount(descriptor, 'the file descriptor', undefined);
  if (checked === undefined) throw new FileError('EINVAL', 'a file descriptor is needed');
  return checked;
}

export function checkEncoding(options: TextOptions | undefined): void {
  if ((options?.encoding ?? 'utf-8') !== 'utf-8')
    throw new FileError('EINVAL', "the only encoding is 'utf-8'");
}

/** The part of `buffer` that a read fills. A typed array is refused, as on a device. */
export function bytesToFill(buffer: unknown, options: ReadOptions | undefined): Uint8Array {
  if (!(buffer instanceof ArrayBuffer))
    throw new FileError('EINVAL', 'the buffer must be an ArrayBuffer; for a typed array, give its buffer');
  return new Uint8Array(
    buffer,
    0,
    checkCount(options?.length, 'length', buffer.byteLength, buffer.byteLength),
  );
}

export function bytesToWrite(data: unknown, options: TextOptions | undefined): Uint8Array {
  if (typeof data !== 'string') return bytesToFill(data, options);
  checkEncoding(options);
  return bytesToFill(new TextEncoder().encode(data).buffer, options);
}

/** A device keeps a byte order mark in the text. */
export const textOf = (bytes: Uint8Array): string =>
  new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
