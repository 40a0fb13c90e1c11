import { isHttp, isNamedToRelay } from '../network/network-settings.js';
import type { Addresses } from '../page-route.js';

const ROOT = /^([a-z][\w+.-]*):\/\/[^/?#]*/i;
const BROWSER_SCHEME = /^(https?|wss?|data|blob|about|javascript):/i;

export const rootOf = (url: string): string | undefined => ROOT.exec(url)?.[0];

export interface AddressSetup {
  /** The address that the document pretends to have. */
  readonly url: string;
  readonly hostOrigin: string;
  /** The service worker's. */
  readonly scope: string;
  /** Whether the Web lets an https page load http. */
  readonly allowsMixedContent: boolean;
}

/**
 * The addresses of one routed document. For `mini://home/a.html`, the browser has:
 *
 *     mini://home/b.js      HOST/b.js
 *     mini://shared/c.js    SCOPE/mini/shared/c.js      (a service worker sees only http)
 *     https://cdn.test/d    https://cdn.test/d
 */
export class AddressMap implements Addresses {
  /** The scheme and host that stand on the host's origin. Undefined for a document that really is there. */
  readonly root: string | undefined;

  constructor(private readonly setup: AddressSetup) {
    const root = rootOf(setup.url);
    this.root = root === setup.hostOrigin ? undefined : root;
  }

  toApp(url: string): string {
    const { hostOrigin, scope } = this.setup;
    if (url.startsWith(scope)) {
      // A document with no address of its own stays at the one that it was loaded by.
      const rest = url.slice(scope.length);
      return /^[\w+.-]+\//.test(rest) ? rest.replace('/', '://') : url;
    }
    return this.root && rootOf(url) === hostOrigin ? this.root + url.slice(hostOrigin.length) : url;
  }

  /** As `toApp`. On an https page, `//cdn.test/a.js` means https, though the host's own scheme makes it http. */
  toAppResource(url: string): string {
    const named = this.toApp(url);
    const mayBeRelative = this.root?.startsWith('https:') && /^http:\/\/[^/:]+\//.test(named);
    return mayBeRelative && !this.setup.allowsMixedContent && !isNamedToRelay(named)
      ? named.replace('http', 'https')
      : named;
  }

  toBrowser(url: string): string {
    const root = rootOf(url);
    if (!root) return url;
    if (root === this.root) return new URL(this.setup.hostOrigin + url.slice(root.length)).href;
    return BROWSER_SCHEME.test(url) ? url : this.toScope(url);
  }

  /** As `toBrowser`, for an address that the page wrote. One that the browser can ask for is left as it is. */
  toReachable(url: string): string {
    return isHttp(url) ? url : this.toBrowser(url);
  }

  /** A worker is controlled only if its own address is in the scope. */
  toScope(url: string): string {
    return this.setup.scope + url.replace('://', '/');
  }
}
