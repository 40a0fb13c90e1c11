import { fromLatin1 } from '../../native-components/base/base64.js';
import { FileError } from './file-error.js';

/** Reads one of the project's files while the caller waits, for the kits' synchronous calls. */
export function fetchNow(url: string): Uint8Array<ArrayBuffer> {
  const request = new XMLHttpRequest();
  request.open('GET', url, false);
  // A synchronous request gives only text. This encoding keeps each byte in a character's low half.
  request.overrideMimeType('text/plain; charset=x-user-defined');
  try {
    request.send();
  } catch {
    throw new FileError('EIO', `${url} could not be reached`);
  }
  if (request.status !== 200) throw new FileError('EIO', `${url} gave status ${request.status}`);
  return fromLatin1(request.responseText);
}
