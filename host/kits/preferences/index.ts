import { BusinessError } from '../../../native-components/base/business-error.js';
import { appSandbox } from '../../sandbox/app-sandbox.js';
import type { Sandbox } from '../../sandbox/sandbox.js';
import { asyncForm } from '../support/async-form.js';
import { contextDirectory } from '../support/context.js';
import { checkParameter, checkString } from '../support/parameters.js';
import { storedForm } from '../support/stored-form.js';
import { innerError, Preferences } from './store.js';

export { MAX_KEY_LENGTH, MAX_VALUE_LENGTH } from './store.js';

export enum StorageType {
  XML = 0,
  GSKV = 1,
}

type Options = string | { name: string; dataGroupId?: string | null; storageType?: StorageType | null };

const INVALID_DATA_GROUP = 15501002;

const caches = new WeakMap<Sandbox, Map<string, Preferences>>();

function cache(): Map<string, Preferences> {
  const sandbox = appSandbox();
  if (!caches.has(sandbox)) caches.set(sandbox, new Map());
  return caches.get(sandbox)!;
}

/** An ability's context and the application's have different directories, and so different stores. */
function pathOf(context: unknown, options: Options): string {
  const directory = contextDirectory(context, 'preferencesDir');
  const { name, dataGroupId, storageType } =
    typeof options === 'string' ? { name: options } : (options ?? {});
  checkParameter(/^[^/]+$/.test(checkString(name, 'name')), 'name must not be empty, or hold a slash');
  if (dataGroupId)
    throw new BusinessError(INVALID_DATA_GROUP, `Invalid dataGroupId: the app is not in ${dataGroupId}.`);
  if (!isStorageTypeSupported(storageType ?? StorageType.XML))
    throw new BusinessError(801, 'Only StorageType.XML is supported by same-layer.');
  return `${directory}/${name}`;
}

export function isStorageTypeSupported(type: StorageType): boolean {
  return type === StorageType.XML;
}

export function getPreferencesSync(context: unknown, options: Options): Preferences {
  const path = pathOf(context, options);
  if (!cache().has(path)) cache().set(path, new Preferences(appSandbox(), path));
  return cache().get(path)!;
}

export function removePreferencesFromCacheSync(context: unknown, options: Options): void {
  cache().delete(pathOf(context, options));
}

export const getPreferences = asyncForm(getPreferencesSync);
export const removePreferencesFromCache = asyncForm(removePreferencesFromCacheSync);

export const deletePreferences = storedForm((context: unknown, options: Options) => {
  const { files } = appSandbox();
  const file = files.find(pathOf(context, options));
  removePreferencesFromCacheSync(context, options);
  try {
    if (file) files.remove(file);
  } catch (cause) {
    throw innerError(cause);
  }
});
