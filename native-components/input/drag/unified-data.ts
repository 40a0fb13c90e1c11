// The part of `@ohos.data.unifiedDataChannel` that apps use to carry data in a drag.

/** Bytes of data for each type of record. */
export interface Summary {
  summary: Record<string, number>;
  totalSize: number;
}

export class UnifiedRecord {
  constructor(
    private readonly type = '',
    private readonly value?: unknown,
  ) {}

  getType(): string {
    return this.type;
  }

  getValue(): unknown {
    return this.value;
  }
}

export class PlainText extends UnifiedRecord {
  textContent = '';
  abstract?: string;

  constructor() {
    super('general.plain-text');
  }

  override getValue(): string {
    return this.textContent;
  }
}

export class Hyperlink extends UnifiedRecord {
  url = '';
  description?: string;

  constructor() {
    super('general.hyperlink');
  }

  override getValue(): string {
    return this.url;
  }
}

export class Image extends UnifiedRecord {
  imageUri = '';

  constructor() {
    super('general.image');
  }

  override getValue(): string {
    return this.imageUri;
  }
}

export class UnifiedData {
  private readonly records: UnifiedRecord[] = [];

  constructor(record?: UnifiedRecord) {
    if (record) this.addRecord(record);
  }

  addRecord(record: UnifiedRecord): void {
    if (!(record instanceof UnifiedRecord)) {
      throw new TypeError('UnifiedData holds records, such as new unifiedDataChannel.PlainText().');
    }
    this.records.push(record);
  }

  getRecords(): UnifiedRecord[] {
    return [...this.records];
  }

  getTypes(): string[] {
    return [...new Set(this.records.map((record) => record.getType()))];
  }

  hasType(type: string): boolean {
    return this.getTypes().includes(type);
  }
}

function byteSize(value: unknown): number {
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return value.byteLength;
  return new TextEncoder().encode(typeof value === 'string' ? value : JSON.stringify(value)).length;
}

export function summarize(data: UnifiedData): Summary {
  const result: Summary = { summary: {}, totalSize: 0 };
  for (const record of data.getRecords()) {
    const size = byteSize(record.getValue());
    result.summary[record.getType()] = (result.summary[record.getType()] ?? 0) + size;
    result.totalSize += size;
  }
  return result;
}

export const unifiedDataChannel = { UnifiedData, UnifiedRecord, PlainText, Hyperlink, Image } as const;
