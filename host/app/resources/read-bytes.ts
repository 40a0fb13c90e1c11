import { BusinessError } from '../../../native-components/base/business-error.js';
import { ResourceError } from './look-up.js';

export async function readBytes(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok)
    throw new BusinessError(
      ResourceError.INVALID_PATH,
      `Cannot read ${url}: the server answered ${response.status}.`,
    );
  return new Uint8Array(await response.arrayBuffer());
}
