import { expect, it } from 'vitest';
import { LayoutPolicy } from '../base/layout-policy.js';
import { state } from '../building/state.js';
import { Column, Row } from '../components/basic/row-and-column.js';
import { Stack } from '../components/basic/stack.js';
import { testApp } from '../test-support/test-app.js';

const { matchParent, wrapContent, fixAtIdealSize } = LayoutPolicy;
const box = (id, width, height, children?) => Stack(children).id(id).width(width).height(height);

it("matchParent fills the parent's content area, less its own margins", () => {
  const app = testApp(() =>
    box('', 200, 100, () => box('a', matchParent, matchParent).margin(5)).padding(10),
  );
  expect(app.node('a').size).toEqual({ width: 170, height: 70 });
  expect(app.codes()).toEqual([]);
});

it('a parent with no size takes it from its other children, and follows them', () => {
  const height = state(40);
  const app = testApp(() =>
    Row(() => {
      box('rule', 2, matchParent);
      box('', 50, height.value);
    }).id('row'),
  );
  const sizes = () => ['row', 'rule'].map((id) => app.node(id).size);
  expect(sizes()).toEqual([
    { width: 52, height: 40 },
    { width: 2, height: 40 },
  ]);
  height.value = 25;
  app.runtime.flush();
  expect(sizes()).toEqual([
    { width: 52, height: 25 },
    { width: 2, height: 25 },
  ]);
});

it('a parent with no size and only such children has none', () => {
  const app = testApp(() => Column(() => box('a', matchParent, matchParent)).id('column'));
  expect([app.node('column').size, app.node('a').size]).toEqual([
    { width: 0, height: 0 },
    { width: 0, height: 0 },
  ]);
});

it('wrapContent stops at the parent, fixAtIdealSize does not, and constraintSize limits both', () => {
  const content = () => box('', 300, 10);
  const app = testApp(() =>
    box('', 200, 100, () => {
      box('wrap', wrapContent, wrapContent, content);
      box('ideal', fixAtIdealSize, fixAtIdealSize, content);
      box('limited', fixAtIdealSize, 10, content).constraintSize({ maxWidth: 250 });
    }),
  );
  expect(['wrap', 'ideal', 'limited'].map((id) => app.node(id).size.width)).toEqual([200, 300, 250]);
});
