// A browser encodes only UTF-8, but it decodes many encodings. Decoding every short sequence gives their tables.

type Encoder = (text: string) => Uint8Array;

const SUBSTITUTE = [0x3f];
const encoders = new Map<string, Encoder>();

function utf16(isLittleEndian: boolean): Encoder {
  return (text) => {
    const view = new DataView(new ArrayBuffer(2 * text.length));
    for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at), isLittleEndian);
    return new Uint8Array(view.buffer);
  };
}

/** A character that takes more than two bytes becomes a question mark. */
function tableEncoder(encoding: string): Encoder {
  const decoder = new TextDecoder(encoding);
  const table = new Map<string, number[]>();
  const learn = (...bytes: number[]): boolean => {
    const text = decoder.decode(Uint8Array.from(bytes));
    const isCharacter = text.length === 1 && text !== '\ufffd';
    if (isCharacter && !table.has(text)) table.set(text, bytes);
    return isCharacter;
  };
  for (let first = 0; first <= 0xff; first++)
    if (!learn(first)) for (let second = 0x40; second <= 0xfe; second++) learn(first, second);
  return (text) =>
    Uint8Array.from(Array.from(text).flatMap((character) => table.get(character) ?? SUBSTITUTE));
}

function createEncoder(encoding: string): Encoder {
  if (encoding === 'utf-8') return (text) => new TextEncoder().encode(text);
  return encoding.startsWith('utf-16') ? utf16(encoding === 'utf-16le') : tableEncoder(encoding);
}

/** `encoding` is a name as `TextDecoder.encoding` gives it. */
export function encoderOf(encoding: string): Encoder {
  if (!encoders.has(encoding)) encoders.set(encoding, createEncoder(encoding));
  return encoders.get(encoding)!;
}
