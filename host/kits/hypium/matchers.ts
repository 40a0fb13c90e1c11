import { deepEqual, kindOf } from './deep-equal.js';

/** `message` adds what the call and its arguments do not show. */
export interface Verdict {
  readonly pass: boolean;
  readonly message?: string;
}

export type Matcher = (actual: never, ...expected: never[]) => boolean | Verdict | Promise<Verdict>;

const LONGEST_SHOWN = 300;

/** A value as it appears in a failure. */
export function show(value: unknown): string {
  const text = spell(value);
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}

function spell(value: unknown): string {
  if (typeof value === 'string') return `'${value.replaceAll('\n', '\\n')}'`;
  if (typeof value === 'function') return value.name || 'a function';
  if (value instanceof Promise) return 'a promise';
  if (typeof value !== 'object' || value instanceof Error || value instanceof RegExp)
    return String(value as Error);
  try {
    return JSON.stringify(value, (_key, part: unknown) =>
      part instanceof Map || part instanceof Set ? [...part] : part,
    );
  } catch {
    return `[object ${kindOf(value)}]`;
  }
}

function isClose(actual: number, expected: number, ratio: number): boolean {
  if (actual === null && expected === null) throw new Error('assertClose cannot compare null with null.');
  const difference = Math.abs(expected - actual);
  return actual === 0 ? difference === 0 : difference / Math.abs(actual) < ratio;
}

function contains(whole: unknown, part: unknown): boolean {
  if (typeof whole === 'string') return whole.includes(part as string);
  return typeof whole === 'object' && whole !== null && Object.values(whole).some((item) => item === part);
}

function throwsError(call: unknown, expected: unknown): Verdict {
  if (typeof call !== 'function') throw new TypeError('assertThrowError needs a function to call.');
  try {
    call();
  } catch (error) {
    const pass =
      typeof expected === 'function'
        ? error instanceof expected
        : error instanceof Error && error.message.includes(expected as string);
    return { pass, message: `It threw ${show(error)}.` };
  }
  return { pass: false, message: 'It threw nothing.' };
}

const PENDING = Symbol('pending');

/** Looks at the promise as it stands: none of these matchers waits for it. */
const promiseIs =
  (
    wanted: 'pending' | 'resolved' | 'rejected',
    fits: (outcome: unknown, ...expected: unknown[]) => boolean = () => true,
  ) =>
  async (promise: PromiseLike<unknown> | undefined, ...expected: unknown[]): Promise<Verdict> => {
    if (typeof promise?.then !== 'function') return { pass: false, message: 'That is not a promise.' };
    const [state, outcome] = await Promise.race([promise, Promise.resolve(PENDING)]).then(
      (value) => [value === PENDING ? 'pending' : 'resolved', value] as const,
      (reason: unknown) => ['rejected', reason] as const,
    );
    const message = `It is ${state}${state === 'pending' ? '' : ` with ${show(outcome)}`}.`;
    return { pass: state === wanted && fits(outcome, ...expected), message };
  };

const sameJson = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

/** Takes a class, a message, or both in that order. */
function isError(reason: unknown, ...expected: unknown[]): boolean {
  const { name, message } = (reason ?? {}) as Partial<Error>;
  const kinds = expected.map((part) => typeof part).join();
  return (
    ['function', 'string', 'function,string'].includes(kinds) &&
    expected.every((part) => (typeof part === 'function' ? part.name === name : part === message))
  );
}

export const MATCHERS = {
  assertEqual: (actual: unknown, expected: unknown): boolean => actual === expected,
  assertTrue: (actual: unknown): boolean => actual === true,
  assertFalse: (actual: unknown): boolean => actual === false,
  assertNull: (actual: unknown): boolean => actual === null,
  assertUndefined: (actual: unknown): boolean => actual === undefined,
  assertFail: (): boolean => false,
  assertContain: contains,
  assertClose: isClose,
  assertLarger: (actual: number, expected: number): boolean => actual > expected,
  assertLess: (actual: number, expected: number): boolean => actual < expected,
  assertLargerOrEqual: (actual: number, expected: number): boolean => actual >= expected,
  assertLessOrEqual: (actual: number, expected: number): boolean => actual <= expected,
  assertNaN: (actual: unknown): boolean => Number.isNaN(actual),
  assertPosUnlimited: (actual: unknown): boolean => actual === Infinity,
  assertNegUnlimited: (actual: unknown): boolean => actual === -Infinity,
  assertInstanceOf: (actual: unknown, kind: string): Verdict => ({
    pass: kindOf(actual) === kind,
    message: `It is [object ${kindOf(actual)}].`,
  }),
  assertThrowError: throwsError,
  assertDeepEquals: (actual: unknown, expected: unknown): boolean => deepEqual(actual, expected),
  assertMatchObj: (actual: unknown, expected: object): boolean =>
    typeof actual === 'object' &&
    actual !== null &&
    Object.entries(expected).every(
      ([key, value]) => key in actual && deepEqual(Reflect.get(actual, key), value),
    ),
  assertPromiseIsPending: promiseIs('pending'),
  assertPromiseIsResolved: promiseIs('resolved'),
  assertPromiseIsResolvedWith: promiseIs('resolved', sameJson),
  assertPromiseIsRejected: promiseIs('rejected'),
  assertPromiseIsRejectedWith: promiseIs('rejected', sameJson),
  assertPromiseIsRejectedWithError: promiseIs('rejected', isError),
} satisfies Record<string, Matcher>;
