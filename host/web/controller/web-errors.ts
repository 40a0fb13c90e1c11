import { BusinessError, INVALID_PARAMETER } from '../../../native-components/base/business-error.js';

/** ArkWeb's error codes. */
const WEB_ERRORS = {
  notAttached: [17100001, 'The WebviewController is not attached to a Web component.'],
  invalidUrl: [17100002, 'Invalid URL.'],
  invalidResource: [17100003, 'Invalid resource path.'],
  notEnabled: [17100004, 'The function is not enabled.'],
  invalidCookie: [17100005, 'Invalid cookie value.'],
  cannotListen: [17100006, 'Cannot listen to this message port.'],
  noSuchProxy: [17100008, 'There is no such JavaScript proxy.'],
  cannotPost: [17100010, 'Cannot post through this message port.'],
  invalidOrigin: [17100011, 'Invalid origin.'],
  noStorage: [17100012, 'Invalid web storage origin.'],
  typeMismatch: [17100014, 'The value does not match the type of the message.'],
  downloadNotPaused: [17100016, 'The download is not paused.'],
  downloadNotStarted: [17100019, 'The download has not started.'],
  badScheme: [17100020, 'Failed to register custom schemes.'],
  handlerInvalid: [17100021, 'The resource handler is invalid.'],
  badNetError: [17100101, 'The code is not an error of WebNetErrorList.'],
} as const;

export function webError(name: keyof typeof WEB_ERRORS, cause: string): BusinessError {
  const [code, summary] = WEB_ERRORS[name];
  return new BusinessError(code, `${summary} ${cause}`);
}

export const parameterError = (cause: string): BusinessError =>
  new BusinessError(INVALID_PARAMETER, `Parameter error: ${cause}.`);

function typeName(value: unknown): string {
  if (value === null || (typeof value === 'number' && !Number.isFinite(value))) return String(value);
  return Array.isArray(value) ? 'array' : typeof value;
}

/** Throws 401, as ArkWeb does for an argument of the wrong type. */
export function checkType(
  name: string,
  value: unknown,
  type: 'string' | 'number' | 'boolean' | 'object' | 'array' | 'function',
): void {
  if (typeName(value) !== type)
    throw parameterError(`${name} must be of type ${type}, not ${typeName(value)}`);
}
