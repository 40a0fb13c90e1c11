// The linter allows no circle of values. This limits those that type imports close.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';

const LARGEST_CIRCLE = 15;

const importsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/(?:from |import\(?\s*)'(\.[^']+)\.js'/g)]
    .map(([, path]) => join(dirname(file), `${path}.ts`))
    .filter(existsSync);

/** Tarjan's strongly connected components. */
function circlesOf(files) {
  const [circles, stack, lowest] = [[], [], new Map()];
  function visit(file) {
    if (lowest.has(file)) return lowest.get(file);
    const place = stack.push(file) - 1;
    lowest.set(file, place);
    const reached = Math.min(place, ...importsOf(file).map(visit));
    lowest.set(file, reached);
    if (reached < place) return reached;
    circles.push(stack.splice(place));
    for (const member of circles.at(-1)) lowest.set(member, Infinity);
    return Infinity;
  }
  files.forEach(visit);
  return circles.filter((circle) => circle.length > 1);
}

it(`has no circle of imports larger than ${LARGEST_CIRCLE} files`, () => {
  const files = ['geometry', 'host', 'native-components', 'tooling', 'web-content']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, String(file))))
    .filter((file) => /(?<!\.test)\.ts$/.test(file));
  const circles = circlesOf(files);
  expect(circles.flat()).toContain(join('native-components/tree/ui-node.ts'));
  expect(circles.filter((circle) => circle.length > LARGEST_CIRCLE)).toEqual([]);
});
