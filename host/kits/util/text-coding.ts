import { BusinessError, INVALID_PARAMETER } from '../../../native-components/base/business-error.js';
import { checkParameter, checkString } from '../support/parameters.js';
import { encoderOf } from './legacy-encoders.js';

type DecodeOptions = { stream?: boolean };

function browserDecoder(encoding: string, options?: TextDecoderOptions): globalThis.TextDecoder {
  try {
    return new globalThis.TextDecoder(encoding, options);
  } catch {
    throw new BusinessError(INVALID_PARAMETER, `Parameter error. "${encoding}" is not an encoding.`);
  }
}

export class TextDecoder {
  readonly encoding: string;
  readonly fatal: boolean;
  readonly ignoreBOM: boolean;
  private readonly decoder: globalThis.TextDecoder;

  constructor(encoding = 'utf-8', { fatal = false, ignoreBOM = false }: TextDecoderOptions = {}) {
    // On a device `ignoreBOM` drops the mark, and on the web it keeps it.
    this.decoder = browserDecoder(encoding, { fatal, ignoreBOM: !ignoreBOM });
    [this.encoding, this.fatal, this.ignoreBOM] = [this.decoder.encoding, fatal, ignoreBOM];
  }

  static create(encoding?: string, options?: TextDecoderOptions): TextDecoder {
    return new TextDecoder(encoding, options);
  }

  decodeToString(input: Uint8Array, options?: DecodeOptions): string {
    checkParameter(ArrayBuffer.isView(input), 'input must be a Uint8Array');
    try {
      return this.decoder.decode(input, options);
    } catch {
      throw new BusinessError(
        INVALID_PARAMETER,
        `Parameter error. The bytes are not valid ${this.encoding}.`,
      );
    }
  }

  decodeWithStream(input: Uint8Array, options?: DecodeOptions): string {
    return this.decodeToString(input, options);
  }

  decode(input: Uint8Array, options?: DecodeOptions): string {
    return this.decodeToString(input, options);
  }
}

/** Takes bytes in pieces, and holds back a character that is not complete yet. */
export class StringDecoder {
  private readonly decoder: TextDecoder;

  constructor(encoding?: string) {
    this.decoder = new TextDecoder(encoding);
  }

  write(chunk: string | Uint8Array): string {
    return typeof chunk === 'string' ? chunk : this.decoder.decode(chunk, { stream: true });
  }

  end(chunk: string | Uint8Array = ''): string {
    return this.write(chunk) + this.decoder.decode(new Uint8Array());
  }
}

export class TextEncoder {
  readonly encoding: string;

  constructor(encoding = 'utf-8') {
    this.encoding = browserDecoder(encoding).encoding;
  }

  static create(encoding?: string): TextEncoder {
    return new TextEncoder(encoding);
  }

  /** With `target` it is the older form of `encodeIntoUint8Array`. */
  encodeInto(input = '', target?: Uint8Array): Uint8Array | TextEncoderEncodeIntoResult {
    return target ? this.encodeIntoUint8Array(input, target) : this.encode(input);
  }

  encode(input = ''): Uint8Array {
    return encoderOf(this.encoding)(checkString(input, 'input'));
  }

  encodeIntoUint8Array(input: string, target: Uint8Array): TextEncoderEncodeIntoResult {
    checkParameter(target instanceof Uint8Array, 'dest must be a Uint8Array');
    let [read, written] = [0, 0];
    for (const character of checkString(input, 'input')) {
      const bytes = this.encode(character);
      if (written + bytes.length > target.length) break;
      target.set(bytes, written);
      [read, written] = [read + character.length, written + bytes.length];
    }
    return { read, written };
  }
}
