// What a suite, in the browser, and `same-layer test`, in Node, say to each other. All of it is JSON.
import { BusinessError } from '../../../native-components/base/business-error.js';
import type { Point, Size } from '../../../geometry/plane.js';

export interface DeclaredCase {
  /** The names of its suites, outermost first, and then its own. */
  readonly path: readonly string[];
  /** The browser's stack where it was declared. */
  readonly stack: string;
  readonly skipReason?: string | undefined;
}

export interface Fault {
  readonly message: string;
  /** The browser's stack. */
  readonly stack: string;
}

export type Outcome =
  | { readonly status: 'passed' }
  | { readonly status: 'skipped'; readonly reason: string }
  | { readonly status: 'failed'; readonly fault: Fault };

export interface Plan {
  /** The cases to run, by their place among those declared. */
  readonly chosen: readonly number[];
  /** In ms, for each case and hook that has no limit of its own. */
  readonly timeout: number;
}

/** Fingers that go down together, each along its path, in the browser's viewport. Times are in ms. */
export interface Touch {
  readonly paths: readonly (readonly Point[])[];
  readonly hold?: number;
  readonly duration?: number;
  readonly rest?: number;
}

export type MouseStep =
  | { readonly move: Point; readonly duration?: number }
  | { readonly button: 'left' | 'right' | 'middle'; readonly isDown: boolean; readonly count?: number }
  | { readonly wheel: number };

/** The suite waits for each reply, so the runner always knows what is under way when the page stops answering. */
export interface TestHost {
  /** `screen` is the emulated device's size in vp. */
  declared(cases: readonly DeclaredCase[], screen: Size): Promise<Plan>;
  /** A case or hook starts, and should be over in `timeout` ms. `cases` are those that fail if it never is. */
  starting(what: string, cases: readonly number[], timeout: number): Promise<void>;
  ended(index: number, outcome: Outcome): Promise<void>;
  /** Something that the user should know, though it changes no count. */
  note(kind: 'unsupported' | 'warning', text: string, stack?: string): Promise<void>;
  finished(fault?: Fault): Promise<void>;
  touch(touch: Touch): Promise<void>;
  mouse(steps: readonly MouseStep[]): Promise<void>;
  /** `key` is a `KeyboardEvent.code`. */
  key(key: string, isDown: boolean): Promise<void>;
  insertText(text: string): Promise<void>;
  /** A PNG, in Base64. */
  screenshot(): Promise<string>;
}

export type TestHostBinding = (method: keyof TestHost, args: unknown[]) => Promise<unknown>;

const NOT_INITIALIZED = 17000001;

const binding = (): TestHostBinding | undefined =>
  (globalThis as { sameLayerTestHost?: TestHostBinding }).sameLayerTestHost;

export const isUnderTest = (): boolean => binding() !== undefined;

/** Throws outside `same-layer test`, as the test kit does outside a test on a device. */
export function testHost(): TestHost {
  const call = binding();
  if (!call)
    throw new BusinessError(NOT_INITIALIZED, 'This works only in a suite that `same-layer test` runs.');
  return new Proxy({} as TestHost, {
    get:
      (_host, method: keyof TestHost) =>
      (...args: unknown[]) =>
        call(method, args),
  });
}

/** `otherwise` is the stack to give when the error's own does not reach the app's code. */
export function faultOf(error: unknown, otherwise = ''): Fault {
  if (error instanceof Error)
    return {
      message: `${error.name}: ${error.message}`,
      stack: /app[\w-]*\.js:/.test(error.stack ?? '') ? error.stack! : otherwise,
    };
  return { message: `Error: ${typeof error === 'string' ? error : JSON.stringify(error)}`, stack: otherwise };
}
