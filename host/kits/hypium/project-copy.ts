// Runs suites on the hypium in a project's oh_modules, so that its version decides what passes. That copy gets only
// the chosen cases, and its results are read from the lines that it prints for a device's test tool.
import { type Fault, faultOf, type Plan, type TestHost } from '../../app/testing/test-host.js';
import { type Case, casesOf, type HookName, type Step, type Suite } from './suites.js';

export type HypiumCopy = Partial<Record<HookName, (...args: unknown[]) => void>> & {
  describe(name: string, body: () => void): void;
  it(name: string, flags: number, run: Step, timeout?: number): void;
  Hypium: { hypiumTest(delegator: object, args: object, declare: () => void): void };
};

const [STARTED, PASSED] = [1, 0];

/** hypium reads a step's `length`, so the wrapper keeps it. */
function watchStep(step: Step, entering: () => Promise<void>, threw: (error: unknown) => void): Step {
  const watched = async (...args: Parameters<Step>): Promise<unknown> => {
    await entering();
    try {
      return await step(...args);
    } catch (error) {
      threw(error);
      throw error;
    }
  };
  return Object.defineProperty(watched, 'length', { value: step.length });
}

export function runOnCopy(
  copy: HypiumCopy,
  root: Suite,
  plan: Plan,
  host: TestHost,
  args: { parameters?: object } | undefined,
): Promise<void> {
  const all = casesOf(root);
  const waiting = plan.chosen.map((index) => all[index]!);
  const indexesUnder = (suite: Suite): number[] =>
    casesOf(suite)
      .filter((one) => waiting.includes(one))
      .map((one) => all.indexOf(one));
  let thrown: Fault | undefined;
  let told = Promise.resolve();

  function declare(suite: Suite): void {
    const watch = (
      what: string,
      { run, stack }: Pick<Case, 'run' | 'stack'>,
      cases: () => number[],
      timeout = plan.timeout,
    ): Step =>
      watchStep(
        run,
        () => told.then(() => host.starting(what, cases(), timeout)),
        (error) => (thrown ??= faultOf(error, stack)),
      );
    for (const hook of suite.hooks) {
      const add = copy[hook.name];
      if (!add) throw new Error(`The project's own @ohos/hypium has no ${hook.name}.`);
      const step = watch(hook.name, hook, () =>
        indexesUnder(suite).slice(0, hook.name === 'beforeAll' ? undefined : 1),
      );
      add(...(hook.only ? [hook.only, step] : [step]));
    }
    for (const one of suite.cases.filter((own) => waiting.includes(own)))
      copy.it(
        one.name,
        one.flags,
        watch('The case', one, () => [all.indexOf(one)], one.timeout),
        one.timeout,
      );
    for (const child of suite.children)
      if (indexesUnder(child).length > 0) copy.describe(child.name, () => declare(child));
  }

  let report = '';
  function read(text: string): Promise<void> {
    report += `${text}\n`;
    const code = /OHOS_REPORT_STATUS_CODE: (-?\d+)/.exec(report)?.[1];
    if (code === undefined) return told;
    const field = (name: string): string | undefined =>
      new RegExp(`OHOS_REPORT_STATUS: ${name}=(.*)`).exec(report)?.[1];
    const [name, message] = [field('test'), field('stack')];
    report = '';
    const one = waiting.find((candidate) => candidate.name === name);
    if (!one || Number(code) === STARTED) return told;
    waiting.splice(waiting.indexOf(one), 1);
    const fault = {
      message: thrown?.message ?? message ?? 'The case failed.',
      stack: thrown?.stack ?? one.stack,
    };
    thrown = undefined;
    return (told = told.then(() =>
      host.ended(
        all.indexOf(one),
        Number(code) === PASSED ? { status: 'passed' } : { status: 'failed', fault },
      ),
    ));
  }

  return new Promise((resolve) => {
    const delegator = {
      print: (text: string, callback?: () => void) => read(text).then(callback),
      printSync: (text: string) => void read(text),
      finishTest: () => resolve(told),
    };
    const parameters = { ...args?.parameters, '-s timeout': String(plan.timeout) };
    copy.Hypium.hypiumTest(delegator, { ...args, parameters }, () => declare(root));
  });
}
