import { BusinessError } from '../../native-components/base/business-error.js';
import { checkString } from './support/parameters.js';

const INVALID_SYNTAX = 10200002;

export class URL extends globalThis.URL {
  constructor(url: string = 'about:blank', base?: string | globalThis.URL) {
    if (!globalThis.URL.canParse(checkString(url, 'url'), base))
      throw new BusinessError(INVALID_SYNTAX, `Syntax Error. Invalid Url string: ${url}`);
    super(url, base);
  }

  static parseURL(url: string, base?: string | globalThis.URL): URL {
    return new URL(checkString(url, 'url'), base);
  }

  get params(): globalThis.URLSearchParams {
    return this.searchParams;
  }
}

const { URLSearchParams } = globalThis;
export { URLSearchParams, URLSearchParams as URLParams };
