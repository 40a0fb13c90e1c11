import { BusinessError, NOT_SUPPORTED } from '../../native-components/base/business-error.js';

/** The `JSON` of @kit.ArkTS, which the IDE often imports in place of the global one. */
export const json: object = {
  parse(text: string, reviver?: Parameters<JSON['parse']>[1], options?: object): unknown {
    if (options)
      throw new BusinessError(NOT_SUPPORTED, 'The options of JSON.parse are not supported by same-layer.');
    return JSON.parse(text, reviver);
  },
  stringify: JSON.stringify,
  has: (object: object, property: string): boolean => Object.hasOwn(object, property),
  remove: (object: object, property: string): void => void Reflect.deleteProperty(object, property),
};
