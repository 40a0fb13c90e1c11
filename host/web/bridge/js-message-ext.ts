import { describeError } from '../../../native-components/base/diagnostics.js';
import { webError } from '../controller/web-errors.js';
import { copyAcross } from './copy-across.js';
import { toJson, type ScriptOutcome } from './page-scripts.js';
import { messageTypeOf, WebMessageType } from './web-message-ext.js';

export enum JsMessageType {
  NOT_SUPPORT = 0,
  STRING = 1,
  NUMBER = 2,
  BOOLEAN = 3,
  ARRAY_BUFFER = 4,
  ARRAY = 5,
}

/** The typed result of `runJavaScriptExt`. Reading it as another type throws 17100014. */
export interface JsMessageExt {
  getType(): JsMessageType;
  getString(): string;
  getNumber(): number;
  getBoolean(): boolean;
  getArrayBuffer(): ArrayBuffer;
  getArray(): (string | number | boolean)[];
  /** Null, unless the script threw or gave an object. */
  getErrorDescription(): string | null;
}

const LONGEST_DESCRIPTION = 2048;

export function toJsMessage(outcome: ScriptOutcome | undefined): JsMessageExt {
  const value = copyAcross(outcome?.value, globalThis, globalThis);
  const type: number = value instanceof Error ? WebMessageType.NOT_SUPPORT : messageTypeOf(value);
  const read = <T>(wanted: number): T => {
    if (type === wanted) return value as T;
    throw webError('typeMismatch', `The result's type is ${JsMessageType[type]}.`);
  };
  const unsupported = (text: string): string => `Not support type: <${text}>`.slice(0, LONGEST_DESCRIPTION);
  return {
    getType: () => type,
    getString: () => read(JsMessageType.STRING),
    getNumber: () => read(JsMessageType.NUMBER),
    getBoolean: () => read(JsMessageType.BOOLEAN),
    getArrayBuffer: () => read(JsMessageType.ARRAY_BUFFER),
    getArray: () => read(JsMessageType.ARRAY),
    getErrorDescription() {
      if (outcome && 'thrown' in outcome) return unsupported(describeError(outcome.thrown));
      return !type && value && typeof value === 'object' ? unsupported(toJson(value)) : null;
    },
  };
}
