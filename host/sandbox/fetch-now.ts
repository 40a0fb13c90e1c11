import { fromLatin1 } from '../../native-components/base/base64.js';
import { FileError } from './file-error.js';

const [OK, PARTIAL, PAST_THE_END] = [200, 206, 416];

/** One character for each byte of a range such as `2-`. Undefined where the browser has decoded the bytes. */
function readRange(url: string, range: string): string | undefined {
  const request = new XMLHttpRequest();
  request.open('GET', url, false);
  request.setRequestHeader('range', `bytes=${range}`);
  // A synchronous request gives only text. This encoding keeps each byte in a character's low half.
  request.overrideMimeType('text/plain; charset=x-user-defined');
  try {
    request.send();
  } catch {
    throw new FileError('EIO', `${url} could not be reached`);
  }
  const { status, responseText } = request;
  if (status === PAST_THE_END) return '';
  if (status !== OK && status !== PARTIAL) throw new FileError('EIO', `${url} gave status ${status}`);
  if (status === OK && range !== '0-')
    throw new FileError(
      'EIO',
      `${url} starts with a byte order mark, and its server cannot send a part of it`,
    );
  const size = request.getResponseHeader('content-encoding')
    ? null
    : request.getResponseHeader('content-length');
  return size === null || Number(size) === responseText.length ? responseText : undefined;
}

/** A byte order mark overrules the encoding that we ask for, so its first byte is read by itself. */
const readFrom = (url: string, start: number): string =>
  readRange(url, `${start}-`) ?? readRange(url, `${start}-${start}`)! + readFrom(url, start + 1);

/** Reads one of the project's files while the caller waits, for the kits' synchronous calls. */
export const fetchNow = (url: string): Uint8Array<ArrayBuffer> => fromLatin1(readFrom(url, 0));
