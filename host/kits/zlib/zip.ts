// The classes of zlib that work on buffers.
import { Unzlib, zlibSync } from 'fflate';
import { BusinessError } from '../../../native-components/base/business-error.js';
import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { checkParameter } from '../support/parameters.js';
import { levelOf } from './archives.js';
import { adler32, crc32 } from './checksums.js';
import { inflateInto } from './inflate.js';

export enum ReturnStatus {
  OK = 0,
  STREAM_END = 1,
  NEED_DICT = 2,
}

interface ZipOutputInfo {
  status: ReturnStatus;
  destLen: number;
}

const bufferError = (): BusinessError =>
  new BusinessError(17800007, 'Buffer error: the destination is too small.');

function bytesOf(buffer: ArrayBuffer, length?: number): Uint8Array {
  checkParameter(buffer instanceof ArrayBuffer, 'A buffer must be an ArrayBuffer');
  return new Uint8Array(buffer).subarray(0, length || undefined);
}

export class Zip {
  static {
    nameMissingMethods(this, 'Zip');
  }

  async compressBound(length: number): Promise<number> {
    return length + 5 * Math.ceil(length / 7000) + 13;
  }

  compress(target: ArrayBuffer, source: ArrayBuffer, length?: number): Promise<ZipOutputInfo> {
    return this.compress2(target, source, -1, length);
  }

  async compress2(
    target: ArrayBuffer,
    source: ArrayBuffer,
    level: number,
    length?: number,
  ): Promise<ZipOutputInfo> {
    const packed = zlibSync(bytesOf(source, length), { level: levelOf(level) });
    if (packed.length > bytesOf(target).length) throw bufferError();
    bytesOf(target).set(packed);
    return { status: ReturnStatus.OK, destLen: packed.length };
  }

  async uncompress(target: ArrayBuffer, source: ArrayBuffer, length?: number): Promise<ZipOutputInfo> {
    const [from, to] = [bytesOf(source, length), bytesOf(target)];
    let destLen: number | undefined;
    try {
      destLen = inflateInto(new Unzlib(), from, to);
    } catch {
      throw new BusinessError(17800005, 'Data error: the source is not zlib data.');
    }
    if (destLen === undefined) throw bufferError();
    return { status: ReturnStatus.OK, destLen };
  }
}

export class Checksum {
  static {
    nameMissingMethods(this, 'Checksum');
  }

  async crc32(before: number, buffer: ArrayBuffer): Promise<number> {
    return crc32(bytesOf(buffer), before);
  }

  async adler32(before: number, buffer: ArrayBuffer): Promise<number> {
    return adler32(bytesOf(buffer), before);
  }
}
