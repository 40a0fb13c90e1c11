// `@Reusable` and `@ReusableV2`: a component that leaves the tree waits in its parent's pool for the next of its kind.
import type { Instance } from '../../native-components/building/instance.js';
import { unobserved } from './dependency.js';
import { type Passed, StructHost, type StructType } from './struct-host.js';

/** A component and those in it, parents first. */
function hostsIn(instance: Instance): StructHost[] {
  const below = instance.children.flatMap(hostsIn);
  return instance instanceof StructHost ? [instance, ...below] : below;
}

export function putToSleep(top: StructHost): void {
  const hosts = hostsIn(top).filter(({ isRecycled }) => !isRecycled);
  for (const host of hosts) host.isRecycled = true;
  for (const host of hosts) host.call('aboutToRecycle');
}

/** Gives false where it cannot be kept, and must be disposed. */
export function recycle(host: StructHost, reuseId: string): boolean {
  const { parentHost, structType } = host;
  if (!structType.isReusable || !parentHost || parentHost.isDisposed || host.runs === 0) return false;
  for (const node of host.nodes) node.setScene(undefined);
  putToSleep(host);
  host.parent = undefined;
  parentHost.pool.set(reuseId, [...(parentHost.pool.get(reuseId) ?? []), host]);
  return true;
}

export function takeRecycled(
  owner: StructHost | undefined,
  type: StructType,
  reuseId: string,
): StructHost | undefined {
  const waiting = owner?.pool.get(reuseId) ?? [];
  const index = waiting.findLastIndex(({ structType }) => structType === type);
  return index < 0 ? undefined : waiting.splice(index, 1)[0];
}

function passedAgain({ passed }: StructHost): Passed {
  const fresh = Object.entries(passed.lazy?.getters ?? {}).map(([name, get]) => [name, get()]);
  return { ...passed, values: { ...passed.values, ...(Object.fromEntries(fresh) as object) } };
}

/** V1 takes its new parameters and is told of them. V2 starts afresh, so `aboutToReuse` has no argument. */
function reuseOne(host: StructHost, passed: Passed): void {
  host.passed = passed;
  if (host.structType.isV2) {
    for (const member of host.members.values()) member.reset?.();
    for (const task of host.tasks) {
      if (task.role === 'computed') task.run();
      else task.restart();
    }
  } else host.receive(passed);
  host.isRecycled = false;
  host.wake();
  const params = Object.entries(passed.values).filter(([name]) => !name.startsWith('@'));
  if (host.structType.isV2) host.call('aboutToReuse');
  else host.call('aboutToReuse', Object.fromEntries(params));
}

export function reuse(top: StructHost, passed: Passed): void {
  for (const host of hostsIn(top)) {
    const run = (): void => reuseOne(host, host === top ? passed : passedAgain(host));
    unobserved(() => host.runtime.diagnostics.guard(`Reusing ${host.typeName}`, run, host.tag));
  }
}
