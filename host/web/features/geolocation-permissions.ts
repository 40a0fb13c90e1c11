import type { AsyncCallback } from '../../../native-components/base/business-error.js';
import { promiseOrCallback } from '../controller/promise-or-callback.js';
import { checkType, webError } from '../controller/web-errors.js';
import { FEATURES_EVERYWHERE } from './page-features.js';

const stores = [
  /* @__PURE__ */ new Map<string, boolean>(),
  /* @__PURE__ */ new Map<string, boolean>(),
] as const;

/** The answers that the app has asked to keep, by origin. They last until the host page is reloaded. */
export const keptAnswers = (incognito: unknown): Map<string, boolean> => stores[incognito === true ? 1 : 0];

export function checkOrigin(origin: string): string {
  checkType('origin', origin, 'string');
  const found = /^[a-z][\w+.-]*:\/\/[^/]*/i.exec(origin)?.[0];
  if (!found) throw webError('invalidOrigin', `${JSON.stringify(origin.slice(0, 200))} has no scheme.`);
  return `${found.toLowerCase()}/`;
}

/** Which origins get the position without `onGeolocationShow` being asked. */
export class GeolocationPermissions {
  static allowGeolocation(origin: string, incognito?: boolean): void {
    keptAnswers(incognito).set(checkOrigin(origin), true);
    FEATURES_EVERYWHERE.add('geolocation');
  }

  static deleteGeolocation(origin: string, incognito?: boolean): void {
    keptAnswers(incognito).delete(checkOrigin(origin));
  }

  static deleteAllGeolocation(incognito?: boolean): void {
    keptAnswers(incognito).clear();
  }

  static getAccessibleGeolocation(
    origin: string,
    ...rest: (AsyncCallback<boolean> | boolean)[]
  ): Promise<boolean> | void {
    const name = checkOrigin(origin);
    return promiseOrCallback(rest[0], () => keptAnswers(rest.at(-1)).get(name) === true);
  }

  static getStoredGeolocation(...rest: (AsyncCallback<string[]> | boolean)[]): Promise<string[]> | void {
    return promiseOrCallback(rest[0], () => [...keptAnswers(rest.at(-1)).keys()]);
  }
}
