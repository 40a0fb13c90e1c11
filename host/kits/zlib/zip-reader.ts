// fflate's own reader checks no checksum, and believes the sizes that an archive states.
import { Inflate } from 'fflate';
import { crc32 } from './checksums.js';
import { inflateInto } from './inflate.js';

export interface ZipEntry {
  /** As the archive spells it. It may lead anywhere. */
  readonly name: string;
  readonly hasLegacyName: boolean;
  /** What the archive states. `read` refuses an entry of another size. */
  readonly size: number;
  read(): Uint8Array;
}

const [END_RECORD, ZIP64_LOCATOR, CENTRAL_HEADER, LOCAL_HEADER] = [
  0x06054b50, 0x07064b50, 0x02014b50, 0x04034b50,
];
const [STORED, DEFLATED] = [0, 8];
const [END_RECORD_SIZE, LONGEST_COMMENT] = [22, 0xffff];
/** A field with this value has its real one in a Zip64 record. */
const IN_ZIP64 = 0xffffffff;

/** Chinese Windows writes names in GBK, with no mark. */
function decodeName(bytes: Uint8Array): { name: string; hasLegacyName: boolean } {
  try {
    return { name: new TextDecoder('utf-8', { fatal: true }).decode(bytes), hasLegacyName: false };
  } catch {
    return { name: new TextDecoder('gbk').decode(bytes), hasLegacyName: true };
  }
}

/** It throws on a damaged archive, with the cause. */
export class ZipReader {
  readonly count: number;
  private readonly view: DataView;
  private readonly firstHeader: number;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let end = bytes.length - END_RECORD_SIZE;
    const earliest = Math.max(0, end - LONGEST_COMMENT);
    while (end >= earliest && this.long(end) !== END_RECORD) end--;
    if (end < earliest) throw new Error('it has no list of entries, so it is not a zip file or is cut short');
    const end64 = end >= 20 && this.long(end - 20) === ZIP64_LOCATOR ? this.huge(end - 12) : undefined;
    this.count = end64 === undefined ? this.short(end + 10) : this.huge(end64 + 32);
    this.firstHeader = end64 === undefined ? this.long(end + 16) : this.huge(end64 + 48);
  }

  entries(): ZipEntry[] {
    const entries: ZipEntry[] = [];
    for (let at = this.firstHeader; entries.length < this.count;) {
      if (this.long(at) !== CENTRAL_HEADER) throw new Error('its list of entries is damaged');
      entries.push(this.entryAt(at));
      at += 46 + this.short(at + 28) + this.short(at + 30) + this.short(at + 32);
    }
    return entries;
  }

  private entryAt(header: number): ZipEntry {
    const extras = header + 46 + this.short(header + 28);
    const { name, hasLegacyName } = decodeName(this.bytes.subarray(header + 46, extras));
    let zip64Field = extras;
    while (zip64Field < extras + this.short(header + 30) && this.short(zip64Field) !== 1)
      zip64Field += 4 + this.short(zip64Field + 2);
    let wideFields = 0;
    const [size, packedSize, local] = [24, 20, 42]
      .map((field) => this.long(header + field))
      .map((value) => (value === IN_ZIP64 ? this.huge(zip64Field + 4 + 8 * wideFields++) : value)) as [
      number,
      number,
      number,
    ];

    const read = (): Uint8Array => {
      const method = this.short(header + 10);
      if (this.short(header + 8) & 1) throw new Error(`${name} is encrypted`);
      if (method !== STORED && method !== DEFLATED)
        throw new Error(`${name} uses compression method ${method}`);
      if (this.long(local) !== LOCAL_HEADER) throw new Error(`the header of ${name} is damaged`);
      const start = local + 30 + this.short(local + 26) + this.short(local + 28);
      const packed = this.bytes.subarray(start, start + packedSize);
      const content = method === STORED ? packed.slice(0, size) : new Uint8Array(size);
      const length = method === STORED ? packed.length : inflateInto(new Inflate(), packed, content);
      if (length !== size) throw new Error(`${name} does not have the size that the archive states`);
      if (crc32(content) !== this.long(header + 16)) throw new Error(`the checksum of ${name} is wrong`);
      return content;
    };
    return { name, hasLegacyName, size, read };
  }

  private short(at: number): number {
    return this.view.getUint16(at, true);
  }

  private long(at: number): number {
    return this.view.getUint32(at, true);
  }

  private huge(at: number): number {
    return Number(this.view.getBigUint64(at, true));
  }
}
