// `@ohos/hypium`.
import { activeRuntime } from '../../../native-components/tree/active-runtime.js';
import { faultOf, testHost } from '../../app/testing/test-host.js';
import { type CustomMatcher, customMatchers, expect as ownExpect } from './expect.js';
import * as mocking from './mock-kit.js';
import { type HypiumCopy, runOnCopy } from './project-copy.js';
import { running, SkipError as OwnSkipError } from './running.js';
import { SuiteRunner } from './suite-runner.js';
import { casesOf, collectSuites, lineageOf } from './suites.js';
import type { TestData } from './test-data.js';

export { DEFAULT, Level, Size, TestType } from './flags.js';
export {
  afterAll,
  afterEach,
  afterEachIt,
  afterItSpecified,
  beforeAll,
  beforeEach,
  beforeEachIt,
  beforeItSpecified,
  describe,
  it,
  xdescribe,
  xit,
} from './suites.js';

/** In ms. A page that starts the run gets this long to finish building. */
const DELAY_BEFORE_RUN = 10;

let copy: HypiumCopy | undefined;
let data: TestData | undefined;
let hasStarted = false;
const shared = new Map<string, unknown>();

async function run(args: object | undefined, declare: () => void): Promise<void> {
  const host = testHost();
  try {
    const root = collectSuites(declare);
    const plan = await host.declared(
      casesOf(root).map(({ suite, name, stack, skipReason }) => ({
        path: [...lineageOf(suite).map((outer) => outer.name), name],
        stack,
        skipReason,
      })),
      activeRuntime('Hypium.hypiumTest').screen,
    );
    await new Promise((resolve) => setTimeout(resolve, DELAY_BEFORE_RUN));
    await (copy ? runOnCopy(copy, root, plan, host, args) : new SuiteRunner(root, plan, host, data).run());
    await host.finished();
  } catch (error) {
    await host.finished(faultOf(error));
  }
}

export const Hypium = {
  hypiumTest(_delegator: unknown, args: object | undefined, declare: () => void): void {
    if (hasStarted)
      return void testHost().note(
        'warning',
        'Hypium.hypiumTest was called again. A device would run every case twice.',
        new Error().stack,
      );
    hasStarted = true;
    void run(args, declare);
  },
  setData: (given: TestData): void => void (data = given),
  /** The device's clock for durations. The runner has its own. */
  setTimeConfig: (): void => {},
  set: (key: string, value: unknown): void => void shared.set(key, value),
  get: (key: string): unknown => shared.get(key),
  registerAssert: (matcher: CustomMatcher): void => void customMatchers.set(matcher.name, matcher),
  unregisterAssert: (matcher: CustomMatcher | string): void =>
    void customMatchers.delete(typeof matcher === 'string' ? matcher : matcher.name),
};

export let expect = ownExpect;
export let SkipError = OwnSkipError;
export let { ArgumentMatchers, MockKit, when } = mocking;
export let SysTestKit = {
  getDescribeName: (): string => running.attempt?.suite.name ?? '',
  getItName: (): string => running.attempt?.case?.name ?? '',
  getItAttribute: (): number => running.attempt?.case?.flags ?? 0,
  actionStart: (tag: string): void => console.info(`OHOS_REPORT_ACTIONSTART: ${JSON.stringify(tag)}`),
  actionEnd: (tag: string): void => console.info(`OHOS_REPORT_ACTIONEND: ${JSON.stringify(tag)}`),
};

/** Makes suites use the project's own copy for all but declaring and starting. Call it before any suite loads. */
export function useProjectCopy(given: HypiumCopy & Record<string, never>): void {
  copy = given;
  ({ expect, SkipError, ArgumentMatchers, MockKit, when, SysTestKit } =
    given as unknown as typeof import('./index.js'));
  const theirs = given.Hypium as unknown as Record<string, ((...args: unknown[]) => unknown) | undefined>;
  for (const name of Object.keys(Hypium))
    if (name !== 'hypiumTest') Reflect.set(Hypium, name, theirs[name]?.bind(theirs));
}
