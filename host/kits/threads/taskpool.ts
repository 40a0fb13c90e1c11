import { BusinessError } from '../../../native-components/base/business-error.js';
import { checkParameter } from '../support/parameters.js';
import { Task, type Work } from './task.js';

export { isConcurrent } from '../../arkts/concurrency.js';
export { Task, Task as GenericsTask, Task as LongTask };

/** With one thread, tasks start in the order that they were given, whatever their priority. */
export enum Priority {
  HIGH = 0,
  MEDIUM = 1,
  LOW = 2,
  IDLE = 3,
}

const NEGATIVE_DELAY = 10200028;

const after = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
const taskOf = (first: Task | Work, args: unknown[]): Task =>
  first instanceof Task ? first : new Task(first, ...args);

export class TaskGroup {
  readonly tasks: Task[] = [];

  constructor(readonly name = '') {}

  addTask(first: Task | Work, ...args: unknown[]): void {
    this.tasks.push(taskOf(first, args));
  }
}

/** Its tasks run one after the other. */
export class SequenceRunner {
  private last: Promise<unknown> = Promise.resolve();

  execute(task: Task): Promise<unknown> {
    const result = Task.run(
      task,
      this.last.then(() => after(0)),
    );
    this.last = result.catch(() => {});
    return result;
  }
}

export function execute(first: Task | TaskGroup | Work, ...args: unknown[]): Promise<unknown> {
  if (first instanceof TaskGroup) return Promise.all(first.tasks.map((task) => execute(task)));
  return Task.run(taskOf(first, args), after(0));
}

export function executeDelayed(delay: number, task: Task): Promise<unknown> {
  if (delay < 0) throw new BusinessError(NEGATIVE_DELAY, 'The delayTime is less than zero.');
  checkParameter(task instanceof Task, 'task must be a Task');
  return Task.run(task, after(delay));
}

export function cancel(target: Task | TaskGroup): void {
  checkParameter(target instanceof Task || target instanceof TaskGroup, 'task must be a Task or a TaskGroup');
  for (const task of target instanceof Task ? [target] : target.tasks.filter((one) => !one.isDone()))
    Task.cancel(task);
}

/** A long task has no thread of its own here, so there is none to release. */
export function terminateTask(task: Task): void {
  checkParameter(task instanceof Task, 'longTask must be a LongTask');
}
