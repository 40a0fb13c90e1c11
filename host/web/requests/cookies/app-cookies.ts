import { findSandbox } from '../../../sandbox/app-sandbox.js';
import { FileError } from '../../../sandbox/file-error.js';
import type { Sandbox } from '../../../sandbox/sandbox.js';
import { type Cookie, CookieJar } from './cookie-jar.js';

/** The sandbox's setting that holds the cookies with an expiry date, as a list of `Cookie`. */
const SETTING = 'web-cookies';

let jars: { sandbox: Sandbox | undefined; usual: CookieJar; incognito: CookieJar } | undefined;

const isCookie = (stored: Partial<Cookie> | null): stored is Cookie =>
  [stored?.name, stored?.value, stored?.domain, stored?.path].every((field) => typeof field === 'string');

function storedJar(sandbox: Sandbox | undefined): CookieJar {
  const stored = sandbox?.setting(SETTING);
  const jar: CookieJar = new CookieJar(Array.isArray(stored) ? stored.filter(isCookie) : [], () => {
    const lasting = jar.all.filter(({ expires }) => expires !== undefined);
    try {
      if (JSON.stringify(lasting) !== JSON.stringify(sandbox?.setting(SETTING) ?? []))
        sandbox?.setSetting(SETTING, lasting);
    } catch (error) {
      // The sandbox has said why it cannot store. The cookies still hold for this run.
      if (!(error instanceof FileError)) throw error;
    }
  });
  return jar;
}

/** All of an app's Web components share it, as on a device. */
export function cookieJar(incognito = false): CookieJar {
  const sandbox = findSandbox();
  if (!jars || jars.sandbox !== sandbox)
    jars = { sandbox, usual: storedJar(sandbox), incognito: new CookieJar() };
  return incognito ? jars.incognito : jars.usual;
}
