import { describeError } from '../../../native-components/base/diagnostics.js';
import {
  ENTRY_KINDS,
  MOST_TRACE_BYTES,
  RECEIVERS,
  type Trace,
  TRACE_FORMAT,
  TRACE_VERSION,
} from './format.js';

/** The message names the cause, and quotes nothing from the file at length. */
export class TraceError extends Error {
  override readonly name = 'TraceError';

  constructor(
    readonly code: 'too-large' | 'not-a-trace' | 'damaged' | 'newer-version',
    message: string,
  ) {
    super(message);
  }
}

type Fields = Record<string, unknown>;
type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

/** Far more than the recorder writes, and far less than would overflow whatever shows a payload. */
const DEEPEST_PAYLOAD = 32;

const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isString = (value: unknown): value is string => typeof value === 'string';
const isShallow = (value: unknown, depth: number): boolean =>
  typeof value !== 'object' ||
  value === null ||
  (depth > 0 && Object.values(value).every((inner) => isShallow(inner, depth - 1)));
const oneOf = (names: readonly unknown[]): Rule => [
  `one of ${names.join(', ')}`,
  (value) => names.includes(value),
];

const COUNT: Rule = ['a whole number', (value) => Number.isSafeInteger(value) && (value as number) >= 0];
const HEADER_RULES: Record<string, Rule> = {
  startedAt: ['a date', (value) => isString(value) && !Number.isNaN(Date.parse(value))],
  dropped: COUNT,
  entries: ['a list', Array.isArray],
};
const ENTRY_RULES: Record<string, Rule> = {
  seq: COUNT,
  time: ['a number', Number.isFinite],
  kind: /* @__PURE__ */ oneOf(ENTRY_KINDS),
  name: ['text', isString],
  payload: [
    `an object at most ${DEEPEST_PAYLOAD} deep`,
    (value) => isObject(value) && isShallow(value, DEEPEST_PAYLOAD),
  ],
  tag: [
    'an id and a type',
    (tag) =>
      tag === undefined || (isObject(tag) && [tag['id'], tag['type'], tag['embedId'] ?? ''].every(isString)),
  ],
};
const INPUT_RULES: Record<string, Rule> = {
  answer: [
    'a result and a stopPropagation',
    (answer) =>
      isObject(answer) &&
      [answer['result'], answer['stopPropagation']].every((flag) => typeof flag === 'boolean'),
  ],
  receiver: /* @__PURE__ */ oneOf(RECEIVERS),
};

const damaged = (cause: string): TraceError => new TraceError('damaged', `The trace is damaged: ${cause}.`);

function checkSize(bytes: number): void {
  if (bytes <= MOST_TRACE_BYTES) return;
  const [size, limit] = [bytes, MOST_TRACE_BYTES].map((count) => Math.ceil(count / 2 ** 20));
  throw new TraceError('too-large', `The file is ${size} MB, and a trace is at most ${limit} MB.`);
}

/** JSON starts with an ASCII character, so even without a byte order mark its zero byte gives UTF-16 away. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0x50 && second === 0x4b) {
    const cure =
      "Open Playwright's trace.zip with `npx playwright show-trace`; a same-layer trace is a .json file.";
    throw new TraceError('not-a-trace', `The file is a zip archive. ${cure}`);
  }
  let encoding = 'utf-8';
  if ((first === 0xff && second === 0xfe) || second === 0) encoding = 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) encoding = 'utf-16be';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const cause = 'it is cut short, is not text, or was saved in another encoding such as GBK';
    throw new TraceError(
      'damaged',
      `The file is not valid ${encoding.toUpperCase()}: ${cause}. Save a trace as UTF-8.`,
    );
  }
}

function parseJson(text: string): unknown {
  if (text === '') throw new TraceError('not-a-trace', 'The file is empty.');
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!text.includes(TRACE_FORMAT))
      throw new TraceError('not-a-trace', 'The file is not JSON, so it is not a trace.');
    throw damaged(`it is cut short or is not valid JSON (${describeError(error)})`);
  }
}

function checkFields(fields: Fields, rules: Record<string, Rule>, where: string): void {
  for (const name in rules) {
    const [expected, holds] = rules[name]!;
    if (!holds(fields[name])) throw damaged(`"${name}" ${where} should be ${expected}`);
  }
}

/**
 * Reads a trace from a file's bytes (UTF-8 or UTF-16, with or without a byte order mark) or text.
 * Throws a `TraceError` if it is too large, not a trace, damaged, or from a newer release.
 */
export function parseTrace(file: string | Uint8Array | ArrayBuffer): Trace {
  checkSize(isString(file) ? file.length : file.byteLength);
  const text = isString(file) ? file : decode('buffer' in file ? file : new Uint8Array(file));
  // `trim` takes a byte order mark too.
  const data = parseJson(text.trim());
  if (!isObject(data) || data['format'] !== TRACE_FORMAT) {
    throw new TraceError(
      'not-a-trace',
      `The file is JSON, but not a trace: it lacks "format": "${TRACE_FORMAT}".`,
    );
  }
  const { version } = data;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw damaged('"version" should be a whole number from 1');
  }
  if (version > TRACE_VERSION) {
    const reads = `this release reads up to version ${TRACE_VERSION}`;
    throw new TraceError(
      'newer-version',
      `The trace has format version ${version}, and ${reads}. Upgrade same-layer to open it.`,
    );
  }
  checkFields(data, HEADER_RULES, 'in the header');
  (data['entries'] as unknown[]).forEach((entry, index) => {
    if (!isObject(entry)) throw damaged(`entry ${index + 1} should be an object`);
    checkFields(entry, ENTRY_RULES, `in entry ${index + 1}`);
    if (entry['kind'] === 'gesture' || entry['kind'] === 'mouse')
      checkFields(entry, INPUT_RULES, `in entry ${index + 1}`);
  });
  return data as unknown as Trace;
}

/** `parseTrace` for a chosen or dropped file. One that is too large is refused before it is read. */
export async function readTrace(file: Blob): Promise<Trace> {
  checkSize(file.size);
  return parseTrace(await file.arrayBuffer());
}
