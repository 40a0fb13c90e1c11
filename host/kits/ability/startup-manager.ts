import { activeRuntime } from '../../../native-components/tree/active-runtime.js';
import { type StartupConfig, StartupTasks } from '../../app/abilities/startup-tasks.js';
import { checkParameter, checkString } from '../support/parameters.js';

const tasks = (): StartupTasks => activeRuntime('startupManager').service(StartupTasks);

/** From API 20, an AbilityStageContext may come before the config. */
export function run(names: string[], ...rest: [StartupConfig?] | [object, StartupConfig]): Promise<void> {
  checkParameter(Array.isArray(names), 'startupTasks must be an array of names');
  return rest.length === 2 ? tasks().run(names, rest[1], rest[0]) : tasks().run(names, rest[0]);
}

export const getStartupTaskResult = (name: string): unknown =>
  tasks().results.get(checkString(name, 'startupTask'));

export const isStartupTaskInitialized = (name: string): boolean =>
  tasks().results.has(checkString(name, 'startupTask'));

export function removeStartupTaskResult(name: string): void {
  tasks().results.delete(checkString(name, 'startupTask'));
}

export function removeAllStartupTaskResults(): void {
  tasks().results.clear();
}
