// AppStartup: the tasks that a module's `appStartup` profile lists, each run once, after those that it depends on.
import { BusinessError } from '../../../native-components/base/business-error.js';
import { describeError } from '../../../native-components/base/diagnostics.js';
import type { Runtime } from '../../../native-components/tree/runtime.js';
import { project, type Startup } from '../project.js';
import { instantiate } from './instantiate.js';
import type { Want } from './want.js';

const [NOT_FOUND, CIRCULAR, TASK_FAILED, TIMED_OUT] = [28800001, 28800002, 28800003, 28800004];
const DEFAULT_TIMEOUT_MS = 10_000;

type Task = Startup['tasks'][number];

export interface StartupConfig {
  timeoutMs?: number;
  startupListener?: { onCompleted?: (error: BusinessError | null) => void };
}

/** Throws unless the task exists, and so does all that it depends on, in no circle. */
function findTask(name: string, dependents: readonly string[] = []): Task {
  const task = project.modules
    .flatMap(({ startup }) => startup?.tasks ?? [])
    .find((one) => one.name === name);
  if (!task) throw new BusinessError(NOT_FOUND, `There is no startup task ${name}.`);
  const path = [...dependents, name];
  if (dependents.includes(name))
    throw new BusinessError(
      CIRCULAR,
      `The startup tasks depend on each other in a circle: ${path.join(', ')}.`,
    );
  for (const dependency of task.dependencies ?? []) findTask(dependency, path);
  return task;
}

/** Those whose `matchRules` fit the launch, or else those that are not excluded. */
function automaticTasks({ tasks }: Startup, want: Want, customization: unknown): Task[] {
  const given = { uris: want.uri?.replace(/:\d+(?=\/|$)|[?#].*/g, ''), actions: want.action, customization };
  const matching = tasks.filter(({ matchRules = {} }) =>
    Object.entries(given).some(([rule, value]) =>
      matchRules[rule as keyof typeof given]?.includes(value as string),
    ),
  );
  return matching.length > 0 ? matching : tasks.filter((task) => !task.excludeFromAutoStart);
}

export class StartupTasks {
  /** What the `init` of each finished task gave. */
  readonly results = new Map<string, unknown>();
  private readonly running = new Map<string, Promise<void>>();
  /** The AbilityStageContext of the module that started first. */
  private context: object | undefined;

  constructor(private readonly runtime: Runtime) {}

  /** Call it before the stage's `onCreate`. It settles when the tasks that the main thread waits for have ended. */
  async runAutomatic(startup: Startup, want: Want, context: object): Promise<void> {
    const { diagnostics } = this.runtime;
    this.context ??= context;
    const entry =
      startup.config && (await instantiate(this.runtime, 'the StartupConfigEntry', startup.config, {}));
    const ask = (hook: string, ...args: unknown[]): unknown =>
      diagnostics.guard(`StartupConfigEntry.${hook}`, () => entry?.[hook]?.(...args));
    const config = ask('onConfig') as StartupConfig | undefined;
    const tasks = automaticTasks(startup, want, ask('onRequestCustomMatchRule', want));
    const names = tasks.map(({ name }) => name);
    const all = diagnostics.guard('AppStartup', () => this.run(names, config, context))!;
    const awaited = tasks.filter(
      (task) => task.runOnThread !== 'taskPool' || task.waitOnMainThread !== false,
    );
    await Promise.race([
      Promise.allSettled([all]),
      Promise.allSettled(awaited.map(async ({ name }) => this.running.get(name))),
    ]);
  }

  async run(names: readonly string[], config?: StartupConfig, context = this.context): Promise<void> {
    const { clock, diagnostics } = this.runtime;
    const { timeoutMs = DEFAULT_TIMEOUT_MS, startupListener } = config ?? {};
    const late = Promise.withResolvers<never>();
    const cancel = clock.after(timeoutMs, () =>
      late.reject(new BusinessError(TIMED_OUT, `The startup tasks did not end within ${timeoutMs} ms.`)),
    );
    let failure: BusinessError | null = null;
    try {
      const tasks = names.map((name) => findTask(name));
      await Promise.race([Promise.all(tasks.map((task) => this.start(task, context))), late.promise]);
    } catch (error) {
      failure = error as BusinessError;
    }
    cancel();
    diagnostics.guard('StartupListener.onCompleted', () => startupListener?.onCompleted?.(failure));
    if (failure) throw failure;
  }

  private async start(task: Task, context: object | undefined): Promise<void> {
    const { name } = task;
    if (this.results.has(name)) return;
    if (!this.running.has(name))
      this.running.set(
        name,
        this.initialize(task, context).finally(() => this.running.delete(name)),
      );
    await this.running.get(name);
  }

  private async initialize(
    { name, load, dependencies = [] }: Task,
    context: object | undefined,
  ): Promise<void> {
    const { diagnostics } = this.runtime;
    const task = await instantiate(this.runtime, `the startup task ${name}`, load, {});
    if (!task) throw new BusinessError(TASK_FAILED, `The startup task ${name} could not be made.`);
    await Promise.all(
      dependencies.map(async (dependency) => {
        await this.start(findTask(dependency), context);
        diagnostics.guard(`${name}.onDependencyCompleted`, () =>
          task['onDependencyCompleted']?.(dependency, this.results.get(dependency)),
        );
      }),
    );
    try {
      this.results.set(name, await diagnostics.guard(`${name}.init`, async () => task['init']?.(context)));
    } catch (cause) {
      throw new BusinessError(TASK_FAILED, `The startup task ${name} failed: ${describeError(cause)}`);
    }
  }
}
