import { describeError } from '../../../native-components/base/diagnostics.js';
import { AppStorage, watchKey } from '../../arkts/storage.js';
import {
  encode,
  inEntryModule,
  noteIfTooEarly,
  PersistedValues,
  reportPersistFailure,
} from './persisted-values.js';

const values = /* @__PURE__ */ new PersistedValues(inEntryModule('persistent_storage'));
/** How to stop following each key. */
const followed = new Map<string, () => void>();

function orReport(key: string, work: () => void): void {
  try {
    work();
  } catch (cause) {
    reportPersistFailure(key, describeError(cause));
  }
}

/** As on a device, a key that AppStorage has already keeps that value, and the stored one is lost. */
function persistProp(key: string, initial: unknown): void {
  noteIfTooEarly('PersistentStorage.persistProp');
  followed.get(key)?.();
  if (!AppStorage.has(key)) {
    let value = initial;
    orReport(key, () => (value = values.has(key) ? values.get(key) : initial));
    AppStorage.setOrCreate(key, value);
  }
  const save = (value: unknown): void => orReport(key, () => values.set(key, encode(value)));
  followed.set(key, watchKey(AppStorage, key, save));
  save(AppStorage.get(key));
}

function persistProps(properties: { key: string; defaultValue: unknown }[]): void {
  for (const { key, defaultValue } of properties) persistProp(key, defaultValue);
}

/** AppStorage keeps the key. */
function deleteProp(key: string): void {
  followed.get(key)?.();
  followed.delete(key);
  orReport(key, () => values.delete(key));
}

const keys = (): string[] => [...followed.keys()];

/** Keeps chosen keys of AppStorage across starts. The names with a capital are those of API 9. */
export const PersistentStorage = {
  persistProp,
  persistProps,
  deleteProp,
  keys,
  PersistProp: persistProp,
  PersistProps: persistProps,
  DeleteProp: deleteProp,
  Keys: keys,
};
