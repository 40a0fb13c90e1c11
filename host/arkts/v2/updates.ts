// V2 does not answer a change at once. After the running event it brings the computed values up to date, then
// calls the monitors, and only then do statements run again.
import { activeRuntimeIfAny } from '../../../native-components/tree/active-runtime.js';
import type { Rebuildable } from '../../../native-components/tree/build-queue.js';
import { type Dependency, forgetSources, type Reader, unobserved } from '../dependency.js';

/** Monitors that keep triggering each other get this many rounds. */
const MOST_ROUNDS = 100;

const pending = { computed: new Set<Task>(), monitor: new Set<Task>() };
let lastSerial = 0;
let isScheduled = false;
let running: Task['role'] | undefined;

/** A `@Computed` getter or a `@Monitor` method of one object. */
export abstract class Task implements Reader {
  abstract readonly role: 'computed' | 'monitor';
  readonly sources = new Set<Dependency>();
  readonly serial = ++lastSerial;
  /** While this gives true, changes are ignored. Its owner runs the task when it wakes. */
  isAsleep: (() => boolean) | undefined;

  constructor(readonly name: string) {}

  abstract run(): void;
  /** Takes the values as they are now for its starting point. */
  abstract restart(): void;

  sourceChanged(): void {
    if (this.isAsleep?.()) return;
    pending[this.role].add(this);
    if (isScheduled) return;
    isScheduled = true;
    queueMicrotask(runPendingTasks);
    activeRuntimeIfAny()?.builds.add(BEFORE_STATEMENTS);
  }

  stop(): void {
    forgetSources(this, true);
    pending[this.role].delete(this);
  }

  /** Runs it as the app's code: a throw is reported and goes no further. */
  runGuarded(): void {
    const [runtime, outer] = [activeRuntimeIfAny(), running];
    running = this.role;
    try {
      unobserved(() => (runtime ? runtime.diagnostics.guard(this.name, () => this.run()) : this.run()));
    } finally {
      running = outer;
    }
  }
}

/** The kind of task that is running now, if any. */
export const runningTask = (): Task['role'] | undefined => running;

export function runPendingTasks(): void {
  if (running) return;
  try {
    for (let round = 0; pending.computed.size + pending.monitor.size > 0; round++) {
      if (round === MOST_ROUNDS) return giveUp();
      const tasks = pending.computed.size > 0 ? pending.computed : pending.monitor;
      for (const task of [...tasks].sort((one, other) => one.serial - other.serial))
        if (tasks.delete(task)) task.runGuarded();
    }
  } finally {
    isScheduled = false;
  }
}

function giveUp(): void {
  const names = [...pending.computed, ...pending.monitor].map(({ name }) => name);
  pending.computed.clear();
  pending.monitor.clear();
  activeRuntimeIfAny()?.diagnostics.report({
    code: 'monitor-loop',
    kind: 'error',
    message: `${names.join(' and ')} kept running for ${MOST_ROUNDS} rounds, and was stopped.`,
    cure: 'A @Monitor method or a @Computed getter must not keep changing the state that it reads.',
  });
}

/** For a flush that comes before the microtask, as that of `animateTo` does. */
const BEFORE_STATEMENTS: Rebuildable = { depth: -1, rebuild: runPendingTasks };
