import { BusinessError } from '../../native-components/base/business-error.js';

/** The codes of ArkUI's state management errors. */
const CODES = {
  invalidParameter: 401,
  monitorTarget: 130000,
  monitorPath: 130001,
  monitorCallback: 130002,
  flushInComputed: 140001,
  flushInMonitor: 140002,
  storageType: 140103,
  storageCreator: 140104,
  storageMismatch: 140107,
  builderParameterWritten: 140109,
  untrackedProperty: 140110,
  missingProvide: 140112,
  duplicateProvide: 140114,
  illegalValue: 140115,
  storageKey: 140116,
};

export function stateError(kind: keyof typeof CODES, message: string): BusinessError {
  return new BusinessError(CODES[kind], message);
}
