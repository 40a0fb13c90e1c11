import { BusinessError } from '../../../native-components/base/business-error.js';
import { ResourceError } from './look-up.js';

const unreadable = (url: string, status: number): BusinessError =>
  new BusinessError(ResourceError.INVALID_PATH, `Cannot read ${url}: the server answered ${status}.`);

export async function readBytes(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw unreadable(url, response.status);
  return new Uint8Array(await response.arrayBuffer());
}

/** A synchronous request cannot ask for bytes, and a byte order mark would overrule the charset that keeps them. */
export function readBytesSync(url: string): Uint8Array {
  const request = new XMLHttpRequest();
  request.open('GET', url, false);
  request.overrideMimeType('text/plain; charset=x-user-defined');
  request.send();
  if (request.status !== 200) throw unreadable(url, request.status);
  return Uint8Array.from(request.responseText, (character) => character.charCodeAt(0) & 0xff);
}
