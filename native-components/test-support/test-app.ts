import { onTestFinished } from 'vitest';
import { transformRect } from '../../geometry/plane.js';
import { Popups } from '../building/popups.js';
import { createRuntime } from '../context/create-runtime.js';
import { yogaWrapper } from '../layout/yoga-wrapper.js';
import type { Runtime } from '../tree/runtime.js';
import { descendantsOf } from '../tree/ui-node.js';
import { FakeClock } from './fake-clock.js';
import '../text/test-support/fake-canvas.js';

await yogaWrapper.load();

/** Mounts an app with no browser, for the length of one test. `prepare` runs before the first build. */
export function testApp(
  build,
  { width = 400, height = 400, density = 1, prepare = (_runtime: Runtime) => {} } = {},
) {
  const clock = new FakeClock();
  const runtime = createRuntime(clock);
  onTestFinished(() => runtime.dispose());
  runtime.setScreen({ width, height, density });
  prepare(runtime);
  runtime.service(Popups).open(build, 'The build function');
  runtime.frame();
  const nodes = () => runtime.scenes.flatMap((scene) => [...descendantsOf(scene.root)]);
  const find = (id: string) => nodes().find((node) => node.values.id === id);
  const node = (id: string) => {
    runtime.flush();
    const found = find(id);
    if (!found) throw new Error(`No node has the id ${id}.`);
    return found;
  };
  return {
    runtime,
    clock,
    nodes,
    find,
    /** The node with this id, once pending changes are laid out. */
    node,
    /** A node's bounds in its scene: [x, y, width, height]. */
    bounds(id: string) {
      const { x, y, width, height } = transformRect(node(id).toScene(), { x: 0, y: 0, ...node(id).size });
      return [x, y, width, height].map((length) => Math.round(length * 100) / 100 + 0);
    },
    codes: () => runtime.diagnostics.all.map(({ code }) => code),
  };
}
