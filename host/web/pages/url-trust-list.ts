import { parameterError } from '../controller/web-errors.js';

interface Rule {
  readonly scheme?: string;
  readonly host: string;
  readonly port?: number;
  readonly path?: string;
}

/** Gives the test for the JSON of `setUrlTrustList`. The list concerns only http and https, and empty text lifts it. */
export function parseTrustList(json: string): ((url: string) => boolean) | undefined {
  if (json === '') return undefined;
  let rules: unknown;
  try {
    rules = (JSON.parse(json) as { UrlPermissionList?: unknown }).UrlPermissionList;
  } catch {
    throw parameterError('urlTrustList is not JSON');
  }
  if (
    !Array.isArray(rules) ||
    !rules.every((rule: Rule | null) => typeof rule?.host === 'string' && rule.host)
  )
    throw parameterError('urlTrustList needs a UrlPermissionList, and each of its items a host');
  return (address) => {
    const { protocol, hostname, port, pathname } = new URL(address);
    const matches = (rule: Rule): boolean =>
      rule.host.toLowerCase() === hostname &&
      (!rule.scheme || `${rule.scheme}:` === protocol) &&
      (!rule.port || rule.port === Number(port || (protocol === 'https:' ? 443 : 80))) &&
      `${pathname}/`.startsWith(`/${rule.path ?? ''}/`.replace(/\/+/g, '/'));
    return !protocol.startsWith('http') || (rules as Rule[]).some(matches);
  };
}
