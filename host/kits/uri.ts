import { BusinessError } from '../../native-components/base/business-error.js';
import { checkParameter } from './support/parameters.js';

const INVALID_SYNTAX = 10200002;
const PARTS = /^(?:([^:/?#]+):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s;
const AUTHORITY = /^(?:(.*)@)?(\[.*\]|[^:]*)(?::(\d*))?$/;

interface Parts {
  scheme?: string | undefined;
  authority?: string | undefined;
  path?: string | undefined;
  query?: string | undefined;
  fragment?: string | undefined;
}

const after = (sign: string, part: string | undefined): string => (part === undefined ? '' : sign + part);
const sspOf = ({ authority, path, query }: Parts): string =>
  after('//', authority) + (path ?? '') + after('?', query);
const textOf = (parts: Parts): string =>
  (parts.scheme ? `${parts.scheme}:` : '') + sspOf(parts) + after('#', parts.fragment);

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

const decoded = (part: string | null): string | null => part && decode(part);

/** By RFC 3986. Unlike a URL, it may be relative, and it is never tidied. A part that is absent is null. */
export class URI {
  private readonly parts: Parts;

  constructor(text: string) {
    checkParameter(typeof text === 'string' && text !== '', 'uri must be a string that is not empty');
    const [, scheme, authority, path, query, fragment] = PARTS.exec(text)!;
    const isSound = /^[a-z][a-z\d+.-]*$/i.test(scheme ?? 'a') && !/^:|[\s<>"{}|\\^`]|#.*#/.test(text);
    if (!isSound) throw new BusinessError(INVALID_SYNTAX, `Syntax Error. Invalid Uri string: ${text}`);
    this.parts = { scheme, authority, path, query, fragment };
  }

  static createFromParts(scheme: string, ssp: string, fragment?: string): URI {
    return new URI(`${scheme}:${encodeURI(ssp)}${fragment ? `#${encodeURIComponent(fragment)}` : ''}`);
  }

  get scheme(): string | null {
    return this.parts.scheme ?? null;
  }
  get encodedSSP(): string {
    return sspOf(this.parts);
  }
  get encodedAuthority(): string | null {
    return this.parts.authority || null;
  }
  get encodedUserInfo(): string | null {
    return this.inAuthority(1);
  }
  get encodedPath(): string | null {
    return (!this.checkOpaque() && this.parts.path) || null;
  }
  get encodedQuery(): string | null {
    return (!this.checkOpaque() && this.parts.query) || null;
  }
  get encodedFragment(): string | null {
    return this.parts.fragment || null;
  }
  get ssp(): string {
    return decode(this.encodedSSP);
  }
  get authority(): string | null {
    return decoded(this.encodedAuthority);
  }
  get userInfo(): string | null {
    return decoded(this.encodedUserInfo);
  }
  get host(): string | null {
    return this.inAuthority(2);
  }
  get port(): string {
    return this.inAuthority(3) ?? '-1';
  }
  get path(): string | null {
    return decoded(this.encodedPath);
  }
  get query(): string | null {
    return decoded(this.encodedQuery);
  }
  get fragment(): string | null {
    return decoded(this.encodedFragment);
  }

  toString(): string {
    return textOf(this.parts).replace(/\P{ASCII}+/gu, encodeURI);
  }

  equalsTo(other: URI): boolean {
    checkParameter(other instanceof URI, 'other must be a URI');
    return this.toString() === other.toString();
  }
  equals(other: URI): boolean {
    return this.equalsTo(other);
  }

  checkIsAbsolute(): boolean {
    return this.scheme !== null;
  }
  checkRelative(): boolean {
    return !this.checkIsAbsolute();
  }
  checkOpaque(): boolean {
    return this.checkIsAbsolute() && !this.encodedSSP.startsWith('/');
  }
  checkHierarchical(): boolean {
    return !this.checkOpaque();
  }

  normalize(): URI {
    const { encodedPath: path } = this;
    if (!path) return this;
    const kept: string[] = [];
    for (const segment of path.split('/').filter((name) => name !== '' && name !== '.'))
      if (segment === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop();
      else kept.push(segment);
    return this.with({ path: (path.startsWith('/') ? '/' : '') + kept.join('/') || '.' });
  }

  getSegment(): string[] {
    return (this.encodedPath ?? '').split('/').filter(Boolean).map(decode);
  }
  getLastSegment(): string {
    return this.getSegment().at(-1) ?? '';
  }
  addSegment(segment: string): URI {
    return this.addEncodedSegment(encodeURIComponent(segment));
  }
  addEncodedSegment(segment: string): URI {
    return this.with({ path: `${this.parts.path!.replace(/\/$/, '')}/${segment}` });
  }

  getQueryNames(): string[] {
    return [...new Set(this.search().keys())];
  }
  getQueryValue(key: string): string | null {
    return this.search().get(key);
  }
  getQueryValues(key: string): string[] {
    return this.search().getAll(key);
  }
  getBooleanQueryValue(key: string, fallback: boolean): boolean {
    const value = this.getQueryValue(key);
    return value === null ? fallback : !/^(false|0)$/i.test(value);
  }
  addQueryValue(key: string, value: string): URI {
    const pair = `${encodeURIComponent(key)}=${encodeURIComponent(value)}`;
    return this.with({ query: this.encodedQuery ? `${this.encodedQuery}&${pair}` : pair });
  }
  clearQuery(): URI {
    return this.with({ query: undefined });
  }

  private search(): URLSearchParams {
    return new URLSearchParams(this.encodedQuery ?? '');
  }

  private inAuthority(group: number): string | null {
    return AUTHORITY.exec(this.parts.authority ?? '')?.[group] || null;
  }

  private with(changes: Parts): URI {
    return new URI(textOf({ ...this.parts, ...changes }));
  }
}
