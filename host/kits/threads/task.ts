import { BusinessError } from '../../../native-components/base/business-error.js';
import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { guardInActiveApp } from '../../../native-components/tree/report-to-app.js';
import { isConcurrent, isSendable } from '../../arkts/concurrency.js';
import { checkFunction } from '../support/parameters.js';
import { copyAcross } from './copy-across.js';

export type Work = (...args: unknown[]) => unknown;
type Callback = (...args: unknown[]) => void;

const [NOT_CONCURRENT, NO_SUCH_TASK, NOT_IN_POOL, NO_RECEIVER, CIRCULAR] = [
  10200014, 10200015, 10200022, 10200024, 10200026,
];

const copy = <Value>(value: Value): Value => copyAcross(value, isSendable);

/** The tasks that have started and not ended, the latest last. */
const running: Task[] = [];
let lastId = 0;

/** It runs on the main thread, later. What goes in and comes out is copied, as it is between a device's threads. */
export class Task {
  static {
    nameMissingMethods(this, 'taskpool.Task');
  }

  readonly taskId = ++lastId;
  readonly name: string;
  readonly function: Work;
  arguments: unknown[];
  totalDuration = 0;
  private readonly callbacks = new Map<string, Callback>();
  private readonly dependencies = new Set<Task>();
  private readonly ended = new Set<() => void>();
  private runsUnderWay = 0;
  private hasEnded = false;
  private isCancelled = false;

  /** A name may come before the function. */
  constructor(...given: unknown[]) {
    const name = typeof given[0] === 'string' ? (given.shift() as string) : undefined;
    this.function = checkFunction(given.shift() as Work, 'func');
    if (!isConcurrent(this.function))
      throw new BusinessError(
        NOT_CONCURRENT,
        `The function is not marked as concurrent: add @Concurrent to ${this.function.name || 'a named function'}.`,
      );
    [this.name, this.arguments] = [name ?? this.function.name, given];
  }

  /** These two act on the task that is running. After an `await`, that is the latest to have started. */
  static isCanceled(): boolean {
    return running.at(-1)?.isCancelled ?? false;
  }

  static sendData(...args: unknown[]): void {
    const task = running.at(-1);
    if (!task) throw new BusinessError(NOT_IN_POOL, 'The function is not called in the TaskPool thread.');
    if (!task.callbacks.has('onReceiveData'))
      throw new BusinessError(NO_RECEIVER, 'The callback is not registered on the host side.');
    const copied = copy(args);
    queueMicrotask(() => task.tell('onReceiveData', ...copied));
  }

  /** Starts it once `turn` has settled. The arguments are copied now. */
  static run(task: Task, turn: Promise<unknown>): Promise<unknown> {
    const args = copy(task.arguments);
    task.runsUnderWay++;
    [task.isCancelled, task.hasEnded] = [false, false];
    task.tell('onEnqueued');
    return Promise.all([turn, ...[...task.dependencies].map((other) => Task.whenEnded(other))]).then(() =>
      task.perform(args),
    );
  }

  static cancel(task: Task): void {
    if (task.runsUnderWay === 0) throw new BusinessError(NO_SUCH_TASK, 'The task to cancel does not exist.');
    task.isCancelled = true;
  }

  onReceiveData(callback: Callback): void {
    this.callbacks.set('onReceiveData', callback);
  }
  onEnqueued(callback: Callback): void {
    this.callbacks.set('onEnqueued', callback);
  }
  onStartExecution(callback: Callback): void {
    this.callbacks.set('onStartExecution', callback);
  }
  onExecutionSucceeded(callback: Callback): void {
    this.callbacks.set('onExecutionSucceeded', callback);
  }
  onExecutionFailed(callback: Callback): void {
    this.callbacks.set('onExecutionFailed', callback);
  }

  isDone(): boolean {
    return this.hasEnded;
  }

  addDependency(...tasks: Task[]): void {
    if (tasks.some((other) => Task.dependsOn(other, this)))
      throw new BusinessError(CIRCULAR, 'There is a circular dependency.');
    for (const other of tasks) this.dependencies.add(other);
  }

  removeDependency(...tasks: Task[]): void {
    for (const other of tasks) this.dependencies.delete(other);
  }

  private static dependsOn(task: Task, needed: Task): boolean {
    return task === needed || [...task.dependencies].some((other) => Task.dependsOn(other, needed));
  }

  private static async whenEnded(task: Task): Promise<void> {
    if (!task.hasEnded) await new Promise<void>((resolve) => task.ended.add(resolve));
  }

  private async perform(args: unknown[]): Promise<unknown> {
    const start = Date.now();
    running.push(this);
    try {
      if (!this.isCancelled) this.tell('onStartExecution');
      const result = this.isCancelled ? undefined : copy(await this.function.apply(undefined, args));
      if (this.isCancelled) throw new BusinessError(0, 'taskpool:: task has been canceled');
      this.tell('onExecutionSucceeded');
      return result;
    } catch (error) {
      if (!this.isCancelled) this.tell('onExecutionFailed', error);
      throw error;
    } finally {
      running.splice(running.indexOf(this), 1);
      [this.totalDuration, this.hasEnded] = [Date.now() - start, --this.runsUnderWay === 0];
      for (const resolve of this.ended) resolve();
      this.ended.clear();
    }
  }

  private tell(name: string, ...args: unknown[]): void {
    guardInActiveApp(`Task.${name}`, () => this.callbacks.get(name)?.(...args));
  }
}
