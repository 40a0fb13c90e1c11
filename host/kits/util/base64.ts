import { fromBase64, fromLatin1, toBase64, toLatin1 } from '../../../native-components/base/base64.js';
import { asyncForm } from '../support/async-form.js';
import { checkParameter } from '../support/parameters.js';

export enum Type {
  BASIC = 0,
  MIME = 1,
  BASIC_URL_SAFE = 2,
  MIME_URL_SAFE = 3,
}

const isMime = (type: Type): boolean => type === Type.MIME || type === Type.MIME_URL_SAFE;
const isUrlSafe = (type: Type): boolean => type === Type.BASIC_URL_SAFE || type === Type.MIME_URL_SAFE;

export class Base64Helper {
  readonly encode = asyncForm((source: Uint8Array, type?: Type) => this.encodeSync(source, type));
  readonly encodeToString = asyncForm((source: Uint8Array, type?: Type) =>
    this.encodeToStringSync(source, type),
  );
  readonly decode = asyncForm((source: Uint8Array | string, type?: Type) => this.decodeSync(source, type));

  encodeSync(source: Uint8Array, type?: Type): Uint8Array {
    return fromLatin1(this.encodeToStringSync(source, type));
  }

  /** The MIME types end each line of 76 characters with CRLF. The URL-safe types have no padding. */
  encodeToStringSync(source: Uint8Array, type = Type.BASIC): string {
    checkParameter(source instanceof Uint8Array, 'src must be a Uint8Array');
    const basic = toBase64(source);
    const text = isUrlSafe(type)
      ? basic.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
      : basic;
    return isMime(type) ? text.replace(/.{1,76}/g, '$&\r\n') : text;
  }

  decodeSync(source: Uint8Array | string, type = Type.BASIC): Uint8Array {
    checkParameter(
      typeof source === 'string' || source instanceof Uint8Array,
      'src must be a Uint8Array or a string',
    );
    const given = typeof source === 'string' ? source : toLatin1(source);
    const text = isMime(type) ? given.replace(/[\r\n]/g, '') : given;
    const digits = text
      .replace(/={1,2}$/, '')
      .replaceAll('-', '+')
      .replaceAll('_', '/');
    const isBase64 = !/[^A-Za-z\d+/]/.test(digits) && digits.length % 4 !== 1;
    checkParameter(isBase64, 'src must be Base64; line breaks need Type.MIME');
    return fromBase64(digits);
  }
}
