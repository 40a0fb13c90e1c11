import { checkType, parameterError, webError } from '../../controller/web-errors.js';

export interface WebCustomScheme {
  schemeName: string;
  isSupportCORS: boolean;
  isSupportFetch: boolean;
  isStandard?: boolean;
  isLocal?: boolean;
  isDisplayIsolated?: boolean;
  isSecure?: boolean;
  isCspBypassing?: boolean;
  isCodeCacheSupported?: boolean;
}

const MOST_SCHEMES = 10;
const SCHEME_NAME = /^[a-z][a-z\d.+-]{0,31}$/;

/** As on a device, they hold for every Web component. */
export const customSchemes: Map<string, WebCustomScheme> = /* @__PURE__ */ new Map();

export function customizeSchemes(schemes: readonly WebCustomScheme[]): void {
  checkType('schemes', schemes, 'array');
  if (schemes.length > MOST_SCHEMES) throw parameterError(`there may be ${MOST_SCHEMES} schemes at most`);
  for (const scheme of schemes) {
    checkType('schemeName', scheme?.schemeName, 'string');
    if (SCHEME_NAME.test(scheme.schemeName)) continue;
    const rule = 'at most 32 lower-case letters, digits, ".", "+" and "-", beginning with a letter';
    throw webError('badScheme', `"${scheme.schemeName.slice(0, 50)}" must be ${rule}.`);
  }
  for (const scheme of schemes) customSchemes.set(scheme.schemeName, { ...scheme });
}
