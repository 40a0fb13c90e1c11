// A device's Buffer has the methods of Node's, which the `buffer` package gives a browser.
import { Buffer } from 'buffer/index.js';
import { BusinessError, INVALID_PARAMETER } from '../../native-components/base/business-error.js';
import { describeError } from '../../native-components/base/diagnostics.js';

export { Buffer };

const OUT_OF_RANGE = 10200001;

type Work = (this: unknown, ...args: never[]) => unknown;

/** Gives the device's codes to the package's errors. */
function withDeviceErrors<Given extends Work>(work: Given): Given {
  return function (this: unknown, ...args: never[]) {
    try {
      return work.apply(this, args);
    } catch (error) {
      if (error instanceof BusinessError) throw error;
      throw new BusinessError(
        error instanceof RangeError ? OUT_OF_RANGE : INVALID_PARAMETER,
        describeError(error),
      );
    }
  } as Given;
}

/** The package reads the URL-safe alphabet as Base64, but does not know its name. */
const known = (argument: unknown): unknown => (argument === 'base64url' ? 'base64' : argument);

function createFrom(source: unknown, encodingOrOffset?: unknown, length?: number): Buffer {
  const buffer = Buffer.from(source as ArrayBuffer, known(encodingOrOffset) as number, length);
  return Object.setPrototypeOf(buffer, DeviceBuffer) as Buffer;
}

/** The package is shared with whatever else uses it, so the device's ways go on a prototype of their own. */
const DeviceBuffer = Object.create(Buffer.prototype as object) as Record<string, Work>;
for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(Buffer.prototype as object)))
  if (/^(read|write|swap|copy|fill|compare)/.test(name)) DeviceBuffer[name] = withDeviceErrors(value as Work);
DeviceBuffer['toString'] = function (this: unknown, encoding?: string, start?: number, end?: number): string {
  const text = Buffer.prototype.toString.call(this, known(encoding) as string, start, end);
  return encoding === 'base64url' ? text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '') : text;
};

const making = <Args extends never[]>(make: (...args: Args) => Buffer): ((...args: Args) => Buffer) =>
  withDeviceErrors(
    (...args: never[]) => Object.setPrototypeOf(make(...(args as Args)), DeviceBuffer) as Buffer,
  );

export const from = withDeviceErrors(createFrom);
export const alloc = making((...args) => Buffer.alloc(...(args as unknown as [number])));
export { alloc as allocUninitialized, alloc as allocUninitializedFromPool };
export const concat = making((...args) => Buffer.concat(...(args as unknown as [Uint8Array[]])));
export const compare = withDeviceErrors((first: Uint8Array, second: Uint8Array) =>
  Buffer.compare(first, second),
);
export const byteLength = withDeviceErrors((source: string, encoding?: string) =>
  Buffer.byteLength(source, known(encoding) as string),
);
export const isBuffer = (value: unknown): boolean => Buffer.isBuffer(value);
export const isEncoding = (encoding: string): boolean => Buffer.isEncoding(known(encoding) as string);

export const transcode = withDeviceErrors((source: Uint8Array, fromEncoding: string, toEncoding: string) =>
  createFrom(createFrom(source).toString(fromEncoding), toEncoding),
);

export const { Blob } = globalThis;
