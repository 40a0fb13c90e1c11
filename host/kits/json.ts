// The `JSON` of @kit.ArkTS, which the IDE often imports in place of the global one.
import { BusinessError, NOT_SUPPORTED } from '../../native-components/base/business-error.js';

export function parse(text: string, reviver?: Parameters<JSON['parse']>[1], options?: object): unknown {
  if (options)
    throw new BusinessError(NOT_SUPPORTED, 'The options of JSON.parse are not supported by same-layer.');
  return JSON.parse(text, reviver);
}

export const { stringify } = JSON;
export const has = (object: object, property: string): boolean => Object.hasOwn(object, property);
export const remove = (object: object, property: string): void =>
  void Reflect.deleteProperty(object, property);
