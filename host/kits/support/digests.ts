import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import type { CHash } from '@noble/hashes/utils.js';

/** By the names that cryptoFramework gives them. */
export const DIGESTS: ReadonlyMap<string, CHash> = /* @__PURE__ */ new Map<string, CHash>([
  ['MD5', md5],
  ['SHA1', sha1],
  ['SHA224', sha224],
  ['SHA256', sha256],
  ['SHA384', sha384],
  ['SHA512', sha512],
]);
