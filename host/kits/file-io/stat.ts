import type { Entry } from '../../sandbox/entries.js';

export enum LocationType {
  LOCAL = 1,
  CLOUD = 2,
}

/** The numbers that a device gives to an app's user, and to a small directory. */
const [APP_USER, DIRECTORY_SIZE] = [20010001, 3440];

/** Times are in seconds, and the three are the same: only the time of the last change is kept. */
export class Stat {
  readonly ino: bigint;
  readonly mode: number;
  readonly uid = APP_USER;
  readonly gid = APP_USER;
  readonly size: number;
  readonly atime: number;
  readonly mtime: number;
  readonly ctime: number;
  readonly atimeNs: bigint;
  readonly mtimeNs: bigint;
  readonly ctimeNs: bigint;
  readonly location = LocationType.LOCAL;
  private readonly kind: Entry['kind'];

  constructor(entry: Entry) {
    this.kind = entry.kind;
    this.ino = BigInt(entry.id);
    this.mode = (entry.kind === 'file' ? 0o660 : 0o770) & (entry.readOnly ? 0o555 : 0o777);
    this.size = entry.kind === 'file' ? entry.size : DIRECTORY_SIZE;
    this.atime = this.mtime = this.ctime = Math.floor(entry.modified / 1000);
    this.atimeNs = this.mtimeNs = this.ctimeNs = BigInt(Math.floor(entry.modified)) * 1_000_000n;
    // A device's are accessors, so JSON.stringify never meets a bigint.
    for (const key of Object.keys(this)) Object.defineProperty(this, key, { enumerable: false });
  }

  isFile(): boolean {
    return this.kind === 'file';
  }
  isDirectory(): boolean {
    return this.kind === 'directory';
  }
  isBlockDevice(): boolean {
    return false;
  }
  isCharacterDevice(): boolean {
    return false;
  }
  isFIFO(): boolean {
    return false;
  }
  isSocket(): boolean {
    return false;
  }
  isSymbolicLink(): boolean {
    return false;
  }
}
