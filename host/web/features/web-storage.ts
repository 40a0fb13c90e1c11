import type { AsyncCallback } from '../../../native-components/base/business-error.js';
import { unaliasUrl } from '../../../native-components/base/url-aliases.js';
import { promiseOrCallback } from '../controller/promise-or-callback.js';
import { webError } from '../controller/web-errors.js';
import { checkOrigin } from './geolocation-permissions.js';

export interface WebStorageOrigin {
  origin: string;
  /** In bytes. */
  usage: number;
  quota: number;
}

/** Chromium's limit for `localStorage`, in bytes. */
const QUOTA = 10 * 2 ** 20;

/** The host keeps the sandbox and its own settings beside the pages' data, under this prefix. */
const isOfPages = (name: string): boolean => !name.startsWith('same-layer');
const keysIn = (storage: Storage): string[] => Object.keys(storage).filter(isOfPages);
const usage = (): number =>
  keysIn(localStorage).reduce((sum, key) => sum + 2 * (key.length + localStorage.getItem(key)!.length), 0);

/** The pages' `localStorage`, `sessionStorage` and IndexedDB. Here all pages share one store, whatever their origin. */
export class WebStorage {
  static deleteAllData(_incognito?: boolean): void {
    for (const storage of [localStorage, sessionStorage])
      for (const key of keysIn(storage)) storage.removeItem(key);
    void indexedDB.databases().then((databases) => {
      for (const { name } of databases) if (name && isOfPages(name)) indexedDB.deleteDatabase(name);
    });
  }

  static deleteOrigin(origin: string): void {
    checkOrigin(origin);
    WebStorage.deleteAllData();
  }

  static getOrigins(callback?: AsyncCallback<WebStorageOrigin[]>): Promise<WebStorageOrigin[]> | void {
    return promiseOrCallback(callback, () => {
      if (usage() === 0) throw webError('noStorage', 'No page has stored anything.');
      return [{ origin: unaliasUrl(`${location.origin}/`), usage: usage(), quota: QUOTA }];
    });
  }

  static getOriginQuota(origin: string, callback?: AsyncCallback<number>): Promise<number> | void {
    checkOrigin(origin);
    return promiseOrCallback(callback, () => QUOTA);
  }

  static getOriginUsage(origin: string, callback?: AsyncCallback<number>): Promise<number> | void {
    checkOrigin(origin);
    return promiseOrCallback(callback, usage);
  }
}
