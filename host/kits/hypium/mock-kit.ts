import { deepEqual } from './deep-equal.js';
import { expect } from './expect.js';

type Method = (this: unknown, ...args: unknown[]) => unknown;

interface Mock {
  readonly name: string;
  readonly stubs: { args: unknown[]; action: Method }[];
}

const mocks = new WeakMap<object, Mock>();

const ofType =
  (type: string) =>
  (value: unknown): boolean =>
    typeof value === type;

export const ArgumentMatchers = {
  any: (): boolean => true,
  anyString: ofType('string'),
  anyNumber: ofType('number'),
  anyBoolean: ofType('boolean'),
  anyObj: ofType('object'),
  anyFunction: ofType('function'),
  matchRegexs: (pattern: RegExp): RegExp => {
    if (!(pattern instanceof RegExp)) throw new TypeError('matchRegexs needs a regular expression.');
    return pattern;
  },
};

function fitsArgument(wanted: unknown, given: unknown): boolean {
  if (Object.values<unknown>(ArgumentMatchers).includes(wanted)) return (wanted as Method)(given) === true;
  return wanted instanceof RegExp && typeof given === 'string'
    ? given.search(wanted) >= 0
    : deepEqual(wanted, given);
}

const fits = (wanted: unknown[], given: unknown[]): boolean =>
  wanted.length === given.length && wanted.every((part, index) => fitsArgument(part, given[index]));

export interface Stubbing {
  afterReturn(value: unknown): void;
  afterReturnNothing(): void;
  afterAction(action: Method): void;
  afterThrow(thrown: unknown): void;
}

export function when(method: object): (...args: unknown[]) => Stubbing {
  const mock = mocks.get(method);
  if (!mock) throw new TypeError('when needs the function that mockFunc returned.');
  return (...args) => {
    const afterAction = (action: Method): void => void mock.stubs.push({ args, action });
    return {
      afterAction,
      afterReturn: (value) => afterAction(() => value),
      afterReturnNothing: () => afterAction(() => undefined),
      afterThrow: (thrown) =>
        afterAction(() => {
          throw thrown;
        }),
    };
  };
}

function nameOf(object: object, method: Method): string {
  if (method.name && Reflect.get(object, method.name) === method) return method.name;
  for (let holder: object | null = object; holder; holder = Reflect.getPrototypeOf(holder)) {
    const own = Object.entries(Object.getOwnPropertyDescriptors(holder));
    const name = own.find(([, { value }]) => value === method)?.[0];
    if (name) return name;
  }
  throw new TypeError('mockFunc needs an object and one of its methods.');
}

export type Verification = Record<'times' | 'atLeast' | 'atMost', (count: number) => void> &
  Record<'once' | 'never', () => void>;

export class MockKit {
  private calls: { name: string; args: unknown[] }[] = [];
  private replaced: { object: object; name: string; original: unknown }[] = [];

  mockFunc(object: object, original: Method): Method {
    if (typeof original !== 'function')
      throw new TypeError('mockFunc needs an object and one of its methods.');
    const name = nameOf(object, original);
    if (this.replaced.some((one) => one.object === object && one.name === name)) return original;
    const mock: Mock = { name, stubs: [] };
    const record = (args: unknown[]): unknown => this.calls.push({ name, args });
    function method(this: unknown, ...args: unknown[]): unknown {
      record(args);
      // A call with no arguments gets the latest stub, whatever that was for. Any other gets the first that fits.
      const stub = args[0] === undefined ? mock.stubs.at(-1) : mock.stubs.find((one) => fits(one.args, args));
      return (stub?.action ?? original).apply(this, args);
    }
    mocks.set(method, mock);
    this.replace(object, name, method);
    return method;
  }

  mockPrivateFunc(object: object, name: string): Method {
    if (!Reflect.get(object, name)) throw new Error(`No such method:${name}`);
    return this.mockFunc(object, Reflect.get(object, name) as Method);
  }

  mockProperty(object: object, name: string, value: unknown): void {
    if (!Object.hasOwn(object, name)) throw new Error(`No such property:${name}`);
    this.replace(object, name, value);
  }

  /** Gives a new object with a mock for each of this one's own methods. */
  mockObject(object: object): object {
    const own = Object.getOwnPropertyNames(object).map(
      (name) => [name, Reflect.get(object, name)] as [string, Method],
    );
    const copy = Object.fromEntries(own.filter(([, value]) => typeof value === 'function'));
    for (const method of Object.values(copy)) this.mockFunc(copy, method);
    return copy;
  }

  verify(name: string, args: unknown[] = []): Verification {
    const count = this.calls.filter((call) => call.name === name && fits(args, call.args)).length;
    const must =
      (matcher: string) =>
      (wanted: number): void => {
        const assertion = expect(count);
        assertion['message']!(`That is how often ${name} was called with these arguments.` as never);
        assertion[matcher]!(wanted as never);
      };
    const times = must('assertEqual');
    return {
      times,
      once: () => times(1),
      never: () => times(0),
      atLeast: must('assertLargerOrEqual'),
      atMost: must('assertLessOrEqual'),
    };
  }

  ignoreMock(object: object, method: Method | string): void {
    const name = typeof method === 'string' ? method : mocks.get(method)?.name;
    this.restore((one) => one.object === object && one.name === name);
  }

  clear(object: object): void {
    this.restore((one) => one.object === object);
  }

  /** Forgets the mocks and their calls, and restores nothing. */
  clearAll(): void {
    [this.calls, this.replaced] = [[], []];
  }

  private replace(object: object, name: string, value: unknown): void {
    this.replaced.push({ object, name, original: Reflect.get(object, name) });
    (object as Record<string, unknown>)[name] = value;
  }

  private restore(isMeant: (one: MockKit['replaced'][number]) => boolean): void {
    for (const { object, name, original } of this.replaced.filter(isMeant).reverse())
      Reflect.set(object, name, original);
    this.replaced = this.replaced.filter((one) => !isMeant(one));
  }
}
