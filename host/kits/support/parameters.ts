import { BusinessError, INVALID_PARAMETER } from '../../../native-components/base/business-error.js';

/** Throws the device's error 401 unless `isValid`. `rule` says what was expected, such as "key must be a string". */
export function checkParameter(isValid: boolean, rule: string): asserts isValid {
  if (!isValid) throw new BusinessError(INVALID_PARAMETER, `Parameter error. ${rule}.`);
}

export function checkString(value: unknown, name: string): string {
  checkParameter(typeof value === 'string', `${name} must be a string`);
  return value;
}

export function checkInteger(value: unknown, name: string): number {
  checkParameter(Number.isInteger(value), `${name} must be a whole number`);
  return value as number;
}

export function checkFunction<Given>(value: Given, name: string): Given {
  checkParameter(typeof value === 'function', `${name} must be a function`);
  return value;
}
