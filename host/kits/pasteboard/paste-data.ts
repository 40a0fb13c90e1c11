import { BusinessError } from '../../../native-components/base/business-error.js';
import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { checkParameter, checkString } from '../support/parameters.js';

export const MIMETYPE_TEXT_PLAIN = 'text/plain';
export const MIMETYPE_TEXT_HTML = 'text/html';
export const MIMETYPE_TEXT_URI = 'text/uri';
export const MIMETYPE_TEXT_WANT = 'text/want';
export const MIMETYPE_PIXELMAP = 'pixelMap';

export enum ShareOption {
  INAPP = 0,
  LOCALDEVICE = 1,
  CROSSDEVICE = 2,
}

const OUT_OF_RANGE = 12900001;

/** The field of a record that holds each type. Any other type is in its `data`. */
const FIELDS = {
  [MIMETYPE_TEXT_PLAIN]: 'plainText',
  [MIMETYPE_TEXT_HTML]: 'htmlText',
  [MIMETYPE_TEXT_URI]: 'uri',
  [MIMETYPE_TEXT_WANT]: 'want',
  [MIMETYPE_PIXELMAP]: 'pixelMap',
} as const;

export class PasteDataRecord {
  declare plainText?: string;
  declare htmlText?: string;
  declare uri?: string;
  declare want?: object;
  declare pixelMap?: object;
  readonly data: Record<string, unknown> = {};

  constructor(
    readonly mimeType: string,
    value: unknown,
  ) {
    this.addEntry(mimeType, value);
  }

  addEntry(mimeType: string, value: unknown): void {
    const field =
      Object.hasOwn(FIELDS, checkString(mimeType, 'mimeType')) && FIELDS[mimeType as keyof typeof FIELDS];
    const isText = field && !['want', 'pixelMap'].includes(field);
    checkParameter(
      isText ? typeof value === 'string' : field ? Object(value) === value : value instanceof ArrayBuffer,
      `The value does not fit ${mimeType}`,
    );
    Object.assign(field ? this : this.data, { [field || mimeType]: value });
  }

  getValidTypes(types: string[]): string[] {
    return types.filter((type) => this.valueOfType(type) !== undefined);
  }

  async getData(type: string): Promise<unknown> {
    return this.valueOfType(type);
  }

  toPlainText(): string {
    return this.plainText ?? this.htmlText ?? this.uri ?? '';
  }

  private valueOfType(type: string): unknown {
    return Object.hasOwn(FIELDS, type) ? this[FIELDS[type as keyof typeof FIELDS]] : this.data[type];
  }
}

/** The record that was added last is the first, which is the primary one. */
export class PasteData {
  static {
    nameMissingMethods(this, 'PasteData');
  }

  private property = {
    additions: {},
    tag: '',
    timestamp: Date.now(),
    localOnly: false,
    shareOption: ShareOption.CROSSDEVICE,
  };

  constructor(private readonly records: PasteDataRecord[]) {}

  /** What is on the pasteboard does not change with the object that it was set from. */
  static copyOf(data: PasteData): PasteData {
    return Object.assign(new PasteData([...data.records]), { property: { ...data.property } });
  }

  getPrimaryText(): string | undefined {
    return this.primary('plainText');
  }
  getPrimaryHtml(): string | undefined {
    return this.primary('htmlText');
  }
  getPrimaryUri(): string | undefined {
    return this.primary('uri');
  }
  getPrimaryWant(): object | undefined {
    return this.primary('want');
  }
  getPrimaryPixelMap(): object | undefined {
    return this.primary('pixelMap');
  }
  getPrimaryMimeType(): string | undefined {
    return this.records[0]?.mimeType;
  }

  getMimeTypes(): string[] {
    const typesOf = (record: PasteDataRecord): string[] =>
      record.getValidTypes([record.mimeType, ...Object.keys(FIELDS), ...Object.keys(record.data)]);
    return [...new Set(this.records.flatMap(typesOf))];
  }

  hasType(mimeType: string): boolean {
    return this.getMimeTypes().includes(checkString(mimeType, 'mimeType'));
  }

  addRecord(recordOrType: PasteDataRecord | string, value?: unknown): void {
    this.records.unshift(
      recordOrType instanceof PasteDataRecord ? recordOrType : new PasteDataRecord(recordOrType, value),
    );
  }

  getRecordCount(): number {
    return this.records.length;
  }

  getRecord(index: number): PasteDataRecord {
    return this.records[this.checkIndex(index)]!;
  }

  removeRecord(index: number): void {
    this.records.splice(this.checkIndex(index), 1);
  }

  replaceRecord(index: number, record: PasteDataRecord): void {
    this.records[this.checkIndex(index)] = record;
  }

  getTag(): string {
    return this.property.tag;
  }

  getProperty(): object {
    return { ...this.property, mimeTypes: this.getMimeTypes() };
  }

  setProperty(property: object): void {
    this.property = { ...this.property, ...property };
  }

  private primary<Field extends (typeof FIELDS)[keyof typeof FIELDS]>(
    field: Field,
  ): PasteDataRecord[Field] | undefined {
    return this.records.find((record) => record[field] !== undefined)?.[field];
  }

  private checkIndex(index: number): number {
    if (!(index in this.records)) throw new BusinessError(OUT_OF_RANGE, 'The index is out of the record.');
    return index;
  }
}
