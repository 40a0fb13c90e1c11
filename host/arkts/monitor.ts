import { watch } from '@vue/reactivity';
import { untracked } from '../../native-components/building/scope.js';
import { hostOf, Struct } from './struct.js';

interface Change {
  readonly path: string;
  readonly before: unknown;
  readonly now: unknown;
}

function valueAt(owner: object, path: string): unknown {
  return path
    .split('.')
    .reduce<unknown>((value, key) => (value as Record<string, unknown> | undefined)?.[key], owner);
}

/** Calls a `@Monitor` method when the value at one of its paths is replaced. */
export function monitor(owner: object, method: string, paths: string[]): void {
  const report = (now: unknown[], before: unknown[]): void => {
    const changes = paths
      .map((path, index): Change => ({ path, before: before[index], now: now[index] }))
      .filter((change) => !Object.is(change.before, change.now));
    const value = (path?: string): Change | undefined =>
      changes.find((change) => !path || change.path === path);
    const callback = Reflect.get(owner, method) as (event: object) => void;
    untracked(() => callback.call(owner, { dirty: changes.map(({ path }) => path), value }));
  };
  const start = (): unknown =>
    watch(
      paths.map((path) => () => valueAt(owner, path)),
      report,
    );
  if (owner instanceof Struct) hostOf(owner).effects.run(start);
  else start();
}
