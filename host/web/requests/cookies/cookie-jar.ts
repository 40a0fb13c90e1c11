// RFC 6265's storage, without SameSite and the list of public suffixes. WebCookieManager is synchronous, so this
// is part of every app that has a Web, and a library with that list would add 125 kB to each.

export interface Cookie {
  readonly name: string;
  readonly value: string;
  readonly domain: string;
  /** False if it was set with a Domain, and so goes to subdomains too. */
  readonly hostOnly: boolean;
  readonly path: string;
  readonly secure: boolean;
  readonly httpOnly: boolean;
  /** In milliseconds since 1970. A session cookie has none. */
  readonly expires?: number;
}

/** A script can neither see nor replace a cookie that is HttpOnly. */
export type CookieAccess = 'http' | 'script';

const LONGEST_COOKIE = 4096;
const MOST_COOKIES = 3000;
// oxlint-disable-next-line no-control-regex -- A line break would start another header.
const CONTROL_CHARACTER = /[\0-\x08\n-\x1f\x7f]/;

const isWithinDomain = (host: string, domain: string): boolean =>
  host === domain || (host.endsWith(`.${domain}`) && domain.includes('.') && !/^[\d.]+$/.test(host));

const isWithinPath = (path: string, folder: string): boolean =>
  path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);

const isSecure = ({ protocol, hostname }: URL): boolean =>
  /^(https|wss):$/.test(protocol) || /^(localhost|127\.0\.0\.1|\[::1\])$/.test(hostname);

function splitPair(text: string): [string, string] | undefined {
  const at = text.indexOf('=');
  return at < 0 ? undefined : [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

function parseCookie(text: string, url: URL): Cookie | undefined {
  const [first = '', ...rest] = text.split(';');
  const [name, value] = splitPair(first) ?? ['', first.trim()];
  if (!(name || value) || name.length + value.length > LONGEST_COOKIE || CONTROL_CHARACTER.test(text))
    return undefined;
  const attributes = new Map(
    rest
      .map((part) => splitPair(part) ?? [part.trim(), ''])
      .map(([key, given]) => [key!.toLowerCase(), given!]),
  );
  const domain = attributes.get('domain')?.replace(/^\./, '').toLowerCase();
  if (domain && !isWithinDomain(url.hostname, domain)) return undefined;
  const [path = '', age = '', date = ''] = ['path', 'max-age', 'expires'].map((key) => attributes.get(key));
  const expires = /^-?\d+$/.test(age) ? Date.now() + Number(age) * 1000 : Date.parse(date);
  return {
    name,
    value,
    domain: domain || url.hostname,
    hostOnly: !domain,
    path: path.startsWith('/') ? path : url.pathname.replace(/\/[^/]*$/, '') || '/',
    secure: attributes.has('secure'),
    httpOnly: attributes.has('httponly'),
    expires: Number.isNaN(expires) ? undefined : expires,
  };
}

export class CookieJar {
  /** Whether pages may send and receive cookies. The app itself always may. */
  acceptsCookies = true;

  constructor(
    private cookies: Cookie[] = [],
    private readonly changed?: () => void,
  ) {}

  /** Those that have not expired, oldest first. */
  get all(): readonly Cookie[] {
    return (this.cookies = this.cookies.filter(({ expires = Infinity }) => expires > Date.now()));
  }

  /** Takes the value of a Set-Cookie header. Gives false if it is refused. */
  set(url: URL, text: string, access: CookieAccess): boolean {
    const cookie = parseCookie(text, url);
    if (!cookie || (cookie.secure && !isSecure(url))) return false;
    const at = this.all.findIndex((old) =>
      (['name', 'domain', 'hostOnly', 'path'] as const).every((key) => old[key] === cookie[key]),
    );
    if (access === 'script' && this.cookies[at]?.httpOnly) return false;
    if (at >= 0) this.cookies[at] = cookie;
    else if (this.cookies.push(cookie) > MOST_COOKIES) this.cookies.shift();
    this.changed?.();
    return true;
  }

  /** The value of the Cookie header for an address. */
  get(url: URL, access: CookieAccess): string {
    return this.all
      .filter(({ domain, hostOnly }) =>
        hostOnly ? url.hostname === domain : isWithinDomain(url.hostname, domain),
      )
      .filter(({ path }) => isWithinPath(url.pathname || '/', path))
      .filter(({ secure, httpOnly }) => (!secure || isSecure(url)) && (!httpOnly || access === 'http'))
      .sort((one, other) => other.path.length - one.path.length)
      .map(({ name, value }) => (name ? `${name}=${value}` : value))
      .join('; ');
  }

  remove(isUnwanted: (cookie: Cookie) => boolean): void {
    this.cookies = this.cookies.filter((cookie) => !isUnwanted(cookie));
    this.changed?.();
  }
}
