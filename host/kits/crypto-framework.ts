// The digests and random numbers of cryptoFramework.
import type { CHash } from '@noble/hashes/utils.js';
import { BusinessError, NOT_SUPPORTED } from '../../native-components/base/business-error.js';
import { nameMissingMethods } from '../../native-components/base/missing-methods.js';
import { asyncForm } from './support/async-form.js';
import { DIGESTS } from './support/digests.js';
import { checkParameter } from './support/parameters.js';

interface DataBlob {
  data: Uint8Array;
}

export enum Result {
  INVALID_PARAMS = 401,
  NOT_SUPPORT = 801,
  ERR_OUT_OF_MEMORY = 17620001,
  ERR_RUNTIME_ERROR = 17620002,
  ERR_CRYPTO_OPERATION = 17630001,
}

/** The most that one call of `getRandomValues` fills. */
const RANDOM_STEP = 65536;

function checkBlob(blob: DataBlob): Uint8Array {
  checkParameter(blob?.data instanceof Uint8Array, 'A DataBlob must have a Uint8Array as its data');
  return blob.data;
}

class Md {
  readonly update = asyncForm((input: DataBlob) => this.updateSync(input));
  readonly digest = asyncForm(() => this.digestSync());
  private readonly state: ReturnType<CHash['create']>;

  constructor(
    readonly algName: string,
    hash: CHash,
  ) {
    this.state = hash.create();
  }

  updateSync(input: DataBlob): void {
    this.state.update(checkBlob(input));
  }

  digestSync(): DataBlob {
    return { data: this.state.clone().digest() };
  }

  getMdLength(): number {
    return this.state.outputLen;
  }
}

class Random {
  static {
    nameMissingMethods(this, 'Random');
  }

  readonly algName = 'CTR_DRBG';
  readonly generateRandom = asyncForm((length: number) => this.generateRandomSync(length));

  generateRandomSync(length: number): DataBlob {
    checkParameter(
      Number.isInteger(length) && length > 0 && length < 2 ** 31,
      'len must be a whole number above 0',
    );
    const data = new Uint8Array(length);
    for (let at = 0; at < length; at += RANDOM_STEP)
      crypto.getRandomValues(data.subarray(at, at + RANDOM_STEP));
    return { data };
  }

  /** On a device a seed only adds to the entropy, so the numbers never repeat there either. */
  setSeed(seed: DataBlob): void {
    checkBlob(seed);
  }
}

export function createMd(algName: string): Md {
  if (/^(SM3|SHA3-\d+)$/.test(algName))
    throw new BusinessError(NOT_SUPPORTED, `${algName} is not supported by same-layer.`);
  const hash = DIGESTS.get(algName);
  checkParameter(hash !== undefined, `algName must be one of ${[...DIGESTS.keys()].join(', ')}`);
  return new Md(algName, hash);
}

export const createRandom = (): Random => new Random();
