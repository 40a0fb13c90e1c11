import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { BlockList, isIP, type LookupFunction } from 'node:net';
import { InputError } from '../../files/input-error.js';

export type Resolver = (hostname: string) => Promise<LookupAddress[]>;

export const systemResolver: Resolver = (hostname) => lookup(hostname, { all: true });

function blockList(family: 'ipv4' | 'ipv6', ranges: string): BlockList {
  const list = new BlockList();
  for (const [address, bits] of ranges.split(/\s+/).map((range) => range.split('/')))
    list.addSubnet(address!, Number(bits), family);
  return list;
}

/** IANA's special-purpose ranges. */
const RESERVED_V4 = blockList(
  'ipv4',
  `0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.0.2.0/24
  192.88.99.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3`,
);
const GLOBAL_V6 = blockList('ipv6', '2000::/3');
/** Teredo and 6to4 can carry a private IPv4 address. */
const RESERVED_V6 = blockList('ipv6', '2001::/23 2001:db8::/32 2002::/16 3fff::/20');

export function isPublicAddress(address: string): boolean {
  if (isIP(address) === 4) return !RESERVED_V4.check(address, 'ipv4');
  return isIP(address) === 6 && GLOBAL_V6.check(address, 'ipv6') && !RESERVED_V6.check(address, 'ipv6');
}

/** The relay sent nothing. */
export class NotAllowed extends Error {
  readonly code = 'not-allowed';
}

export const privateAddress = (hostname: string): NotAllowed =>
  new NotAllowed(`${hostname} is a loopback or private address, which --allow '*' leaves out`);

/** For a socket to call as it connects, so that the address that was checked is the one that is used. */
export function lookupWith(resolve: Resolver, reach: 'public' | 'any'): LookupFunction {
  return (hostname, { all }, done) => {
    resolve(hostname).then(
      (found) => {
        const [first] = found;
        if (!first) done(Object.assign(new Error(`${hostname} has no address`), { code: 'ENOTFOUND' }), []);
        else if (reach === 'public' && !found.every(({ address }) => isPublicAddress(address)))
          done(privateAddress(hostname), []);
        else if (all) done(null, found);
        else done(null, first.address, first.family);
      },
      (error: Error) => done(error, []),
    );
  };
}

/** Turns the values of `--allow` into origins and `*`, or throws. A WebSocket goes by its server's http origin. */
export function parseAllowList(values: readonly string[] = []): string[] {
  const origins = values.map((value) => {
    if (value === '*') return value;
    const text = value.trim().replace(/^ws/i, 'http');
    const url = /^https?:\/\/[^*]+$/i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
    if (url?.href === `${url?.origin}/`) return url.origin;
    const example = url?.origin ?? 'https://example.com';
    throw new InputError(`--allow takes an origin, such as ${example}, or '*' in quotes, not "${value}".`);
  });
  return [...new Set(origins)];
}
