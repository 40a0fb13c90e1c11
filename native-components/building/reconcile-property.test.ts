import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { Flex } from '../components/basic/flex.js';
import { Column, Row } from '../components/basic/row-and-column.js';
import { Stack } from '../components/basic/stack.js';
import { ForEach, If } from './control-flow.js';
import { component, CustomComponent } from './custom-component.js';
import { state } from './state.js';
import { testApp } from '../test-support/test-app.js';

const attributes = fc.record(
  {
    width: fc.constantFrom(0, 30, 500, '50%'),
    height: fc.constantFrom(0, 30, '50%'),
    margin: fc.constantFrom(4, -4),
    layoutWeight: fc.constantFrom(0.5, 2),
    alignSelf: fc.constantFrom(1, 3, 4),
    aspectRatio: fc.constant(2),
    visibility: fc.constantFrom(1, 2),
    position: fc.constant({ x: '10%', y: 5 }),
  },
  { requiredKeys: [] },
);
const { tree } = fc.letrec((tie) => ({
  tree: fc.record({
    kind: fc.constantFrom('Row', 'Column', 'Stack', 'Flex', 'Wrap', 'Custom', 'If', 'ForEach'),
    key: fc.nat(3),
    attributes,
    children: fc.oneof({ maxDepth: 3 }, fc.constant([]), {
      weight: 4,
      arbitrary: fc.array(tie('tree'), { maxLength: 3 }),
    }),
  }),
}));

let alive = 0;
const Custom = component(
  class extends CustomComponent {
    aboutToAppear = () => alive++;
    aboutToDisappear = () => alive--;
    build = () => this.props.children.forEach(build);
  },
);

function build({ kind, key, attributes, children }) {
  const content = () => children.forEach(build);
  if (kind === 'If') return If(key, content);
  if (kind === 'ForEach')
    return ForEach(
      [...new Map(children.map((child) => [child.key, child])).values()],
      build,
      (child) => child.key,
    );
  if (kind === 'Custom') return Custom({ children });
  const chain = kind === 'Wrap' ? Flex({ wrap: 1 }, content) : { Row, Column, Stack, Flex }[kind](content);
  for (const [name, value] of Object.entries(attributes)) chain[name](value);
}

const picture = (app) =>
  app
    .nodes()
    .filter((node) => node.shown)
    .map(({ typeName, offset, size }) => [typeName, offset, size]);

it('ends, after any series of changes, with the tree and layout of a fresh build', async () => {
  const run = ([first, ...later]) => {
    const current = state(first);
    const app = testApp(() => build(current.value));
    for (const next of later) {
      const before = app.nodes();
      current.value = next;
      app.runtime.flush();
      const fresh = testApp(() => build(next));
      expect(picture(app)).toEqual(picture(fresh));
      expect(before.filter((node) => node.isDisposed === app.nodes().includes(node))).toEqual([]);
      fresh.runtime.dispose();
    }
    app.runtime.dispose();
    expect([alive, app.codes()]).toEqual([0, []]);
  };
  await fc.assert(fc.property(fc.array(tree, { minLength: 2, maxLength: 6 }), run), { numRuns: 500 });
});
