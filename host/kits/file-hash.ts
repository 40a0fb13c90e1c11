import { bytesToHex, type CHash } from '@noble/hashes/utils.js';
import { nameMissingMethods } from '../../native-components/base/missing-methods.js';
import { appSandbox } from '../sandbox/app-sandbox.js';
import { FileError } from '../sandbox/file-error.js';
import { checkPath } from './file-io/arguments.js';
import { asyncForm } from './support/async-form.js';
import { DIGESTS } from './support/digests.js';

function digestNamed(algorithm: string): CHash {
  if (!['md5', 'sha1', 'sha256'].includes(algorithm))
    throw new FileError('EINVAL', 'the algorithm must be md5, sha1 or sha256');
  return DIGESTS.get(algorithm.toUpperCase())!;
}

export const hash = /* @__PURE__ */ asyncForm((path: string, algorithm: string) =>
  bytesToHex(digestNamed(algorithm)(appSandbox().files.file(checkPath(path)).bytes)).toUpperCase(),
);

export class HashStream {
  static {
    nameMissingMethods(this, 'HashStream');
  }

  private readonly state: ReturnType<CHash['create']>;

  constructor(algorithm: string) {
    this.state = digestNamed(algorithm).create();
  }

  update(data: ArrayBuffer): void {
    this.state.update(new Uint8Array(data));
  }

  digest(): string {
    return bytesToHex(this.state.clone().digest()).toUpperCase();
  }
}

export const createHash = (algorithm: string): HashStream => new HashStream(algorithm);
