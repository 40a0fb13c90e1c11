import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);
const isBoxed = (value: unknown, tag: string): boolean => typeof value === 'object' && tagOf(value) === tag;

const BOXES = ['Boolean', 'Number', 'String', 'Symbol', 'BigInt'];
/** Each gives a test, such as `isMapIterator`, for the values with that tag. */
const TAGS = [
  'ArrayBuffer',
  'SharedArrayBuffer',
  'DataView',
  'Date',
  'RegExp',
  'Promise',
  'AsyncFunction',
  'GeneratorFunction',
  'Map',
  'Map Iterator',
  'Set',
  'Set Iterator',
  'WeakMap',
  'WeakSet',
  'Float32Array',
  'Float64Array',
  'Int8Array',
  'Int16Array',
  'Int32Array',
  'Uint8Array',
  'Uint8ClampedArray',
  'Uint16Array',
  'Uint32Array',
  'BigInt64Array',
  'BigUint64Array',
];

/** The SDK spells this class in lower case. */
export class types {
  static {
    for (const tag of TAGS) this.add(`is${tag.replace(' ', '')}`, (value) => tagOf(value) === tag);
    for (const tag of BOXES) this.add(`is${tag}Object`, (value) => isBoxed(value, tag));
    this.add('isBoxedPrimitive', (value) => BOXES.some((tag) => isBoxed(value, tag)));
    this.add('isAnyArrayBuffer', (value) => tagOf(value).endsWith('ArrayBuffer'));
    this.add('isArrayBufferView', (value) => ArrayBuffer.isView(value));
    this.add('isTypedArray', (value) => ArrayBuffer.isView(value) && !(value instanceof DataView));
    this.add('isArgumentsObject', (value) => tagOf(value) === 'Arguments');
    this.add('isGeneratorObject', (value) => tagOf(value) === 'Generator');
    this.add('isModuleNamespaceObject', (value) => tagOf(value) === 'Module');
    this.add('isNativeError', (value) => tagOf(value) === 'Error');
    nameMissingMethods(this, 'util.types');
  }

  private static add(name: string, test: (value: unknown) => boolean): void {
    Object.defineProperty(this.prototype, name, { value: test });
  }
}
