import { expect, it } from 'vitest';
import { testApp } from '../test-support/test-app.js';

/** A stale build that logs its name, and then does `work`. */
function staleBuild(queue, log, name, depth, work = () => {}) {
  const scope = { depth, rebuild: () => queue.run(scope, () => (log.push(name), work())) };
  queue.add(scope);
  return scope;
}

it('rebuilds outermost first, whatever the order of the changes', () => {
  const [queue, log] = [testApp(() => {}).runtime.builds, []];
  staleBuild(queue, log, 'grandchild', 3);
  staleBuild(queue, log, 'parent', 1);
  staleBuild(queue, log, 'child', 2);
  queue.flush();
  expect(log).toEqual(['parent', 'child', 'grandchild']);
});

it('does not rebuild a child that its parent removes', () => {
  const [queue, log] = [testApp(() => {}).runtime.builds, []];
  const child = staleBuild(queue, log, 'child', 2);
  staleBuild(queue, log, 'parent', 1, () => queue.remove(child));
  queue.flush();
  expect(log).toEqual(['parent']);
});
