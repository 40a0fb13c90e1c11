import { type Fault, faultOf, type Outcome, type Plan, type TestHost } from '../../app/testing/test-host.js';
import { type Attempt, running, SkipError } from './running.js';
import { type Case, casesOf, type Hook, type HookName, type Step, type Suite } from './suites.js';
import { rowsOf, type TestData } from './test-data.js';

/** Thrown when a step's time is up. Its code is not stopped. */
class Timeout {
  constructor(readonly message: string) {}
}

function runStep(step: Step, timeout: number, data?: object): Promise<void> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<void>((resolve, reject) => {
    const waitsForDone = step.length > 0;
    const hint = waitsForDone ? '. It never called done().' : '';
    timer = setTimeout(() => reject(new Timeout(`execute timeout ${timeout}ms${hint}`)), timeout);
    Promise.resolve(step(() => resolve(), data)).then(() => waitsForDone || resolve(), reject);
  }).finally(() => clearTimeout(timer));
}

/** A `…EachIt` hook is inherited: outermost first before a case, and innermost first after it. */
function hooksOf(suite: Suite, name: HookName, caseName = ''): Hook[] {
  const own = suite.hooks.filter((hook) => hook.name === name && (hook.only?.includes(caseName) ?? true));
  if (!suite.parent || !name.endsWith('EachIt')) return own;
  const inherited = hooksOf(suite.parent, name);
  return name === 'beforeEachIt' ? [...inherited, ...own] : [...own, ...inherited];
}

interface Task {
  /** Undefined for the case itself. */
  readonly name?: HookName;
  readonly run: Step;
  readonly stack: string;
  readonly timeout?: number | undefined;
  readonly data?: object | undefined;
}

/** Runs the chosen cases one at a time, in hypium's order, and tells the host of each. */
export class SuiteRunner {
  private readonly chosen = new Map<Case, number>();

  constructor(
    private readonly root: Suite,
    private readonly plan: Plan,
    private readonly host: TestHost,
    private readonly data?: TestData,
  ) {
    const all = casesOf(root);
    for (const index of plan.chosen) this.chosen.set(all[index]!, index);
  }

  async run(suite = this.root): Promise<void> {
    const indexes = casesOf(suite).flatMap((one) => this.chosen.get(one) ?? []);
    if (indexes.length === 0) return;
    const setUp = await this.attempt({ suite }, hooksOf(suite, 'beforeAll'), indexes);
    if (setUp.status === 'passed') {
      for (const one of suite.cases) if (this.chosen.has(one)) await this.runCase(one);
      for (const child of suite.children) await this.run(child);
    } else for (const index of indexes) await this.host.ended(index, setUp);
    const tearDown = await this.attempt({ suite }, hooksOf(suite, 'afterAll'), []);
    if (tearDown.status === 'failed')
      await this.host.note('warning', `${suite.name}: ${tearDown.fault.message}`, tearDown.fault.stack);
  }

  private async runCase(one: Case): Promise<void> {
    const { suite, name, run, stack, timeout } = one;
    const hooks = (...names: HookName[]): Hook[] => names.flatMap((hook) => hooksOf(suite, hook, name));
    const tasks = [
      ...hooks('beforeItSpecified', 'beforeEachIt', 'beforeEach'),
      ...rowsOf(one, this.data).map((data) => ({ run, stack, timeout, data })),
      ...hooks('afterItSpecified', 'afterEach', 'afterEachIt'),
    ];
    const index = this.chosen.get(one)!;
    await this.host.ended(index, await this.attempt({ suite, case: one }, tasks, [index]));
  }

  /** After a throw or a timeout the rest of the tasks are left out, `afterEach` too. */
  private async attempt(
    attempt: Attempt,
    tasks: readonly Task[],
    cases: readonly number[],
  ): Promise<Outcome> {
    running.attempt = attempt;
    for (const task of tasks) {
      const timeout = task.timeout ?? this.plan.timeout;
      await this.host.starting(task.name ?? 'The case', cases, timeout);
      try {
        await runStep(task.run, timeout, task.data);
      } catch (error) {
        if (error instanceof SkipError && !attempt.failure)
          return { status: 'skipped', reason: error.message };
        return { status: 'failed', fault: describeFault(attempt.failure ?? error, task) };
      }
    }
    return attempt.failure ? { status: 'failed', fault: faultOf(attempt.failure) } : { status: 'passed' };
  }
}

function describeFault(error: unknown, { name, stack, data }: Task): Fault {
  const fault = faultOf(error instanceof Timeout ? error.message : error, stack);
  const where = name
    ? ` (in ${name})`
    : data && Object.keys(data).length > 0
      ? ` (with ${JSON.stringify(data)})`
      : '';
  return { ...fault, message: fault.message + where };
}
