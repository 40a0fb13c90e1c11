import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { FlexAlign, FlexDirection, FlexWrap, ItemAlign } from '../base/alignment.js';
import { Flex, Stack } from '../components/basic/index.js';
import { testApp } from '../test-support/test-app.js';
import { isHorizontal, solveLine } from './flex-line.js';
import { yogaWrapper } from './yoga-wrapper.js';

const memberOf = (values) =>
  fc.constantFrom(...Object.values(values).filter((value) => typeof value === 'number'));
const length = fc.integer({ min: 1, max: 200 });

test('one line is placed as Yoga places it', async () => {
  const item = fc.record({
    width: length,
    height: length,
    align: memberOf(ItemAlign),
    grow: fc.constantFrom(0, 0.25, 1, 3),
    shrink: fc.constantFrom(0, 1),
  });
  const given = fc.record({
    direction: memberOf(FlexDirection),
    justifyContent: memberOf(FlexAlign),
    mainSpace: fc.integer({ min: -5, max: 20 }),
  });
  await fc.assert(
    fc.property(
      given,
      fc.array(item, { minLength: 1, maxLength: 6 }),
      length,
      length,
      (chosen, items, width, height) => {
        const rules = { ...chosen, wrap: FlexWrap.NoWrap };
        const size = { width: 4 * width, height: 4 * height };
        const [, ours] = solveLine(rules, items, size);
        // A line that overflows never comes here justified, and Yoga does not share out what a vanished item leaves.
        const main = isHorizontal(rules.direction) ? 'width' : 'height';
        const used = ours.reduce(
          (sum, rect) => sum + rect[main],
          Math.max(0, rules.mainSpace) * (items.length - 1),
        );
        fc.pre(
          (rules.justifyContent === FlexAlign.Start || used <= size[main] + 0.001) &&
            ours.every((rect) => rect[main] > 0),
        );
        const [, theirs] = yogaWrapper.solve(rules, items, size);
        ours.forEach((rect, index) =>
          Object.keys(rect).forEach((part) => expect(rect[part]).toBeCloseTo(theirs[index][part], 1)),
        );
      },
    ),
    { numRuns: 1000 },
  );
});

test('an item shrinks no further than to nothing, and the others make up the rest', () => {
  const items = [10, 1].map((shrink) => ({ width: 100, height: 10, align: ItemAlign.Start, shrink }));
  const [, rects] = solveLine(
    { direction: FlexDirection.Row, justifyContent: FlexAlign.Start, mainSpace: 0 },
    items,
    { width: 40 },
  );
  expect(rects.map(({ width }) => width)).toEqual([0, 40]);
});

test('a Flex that is laid out before its engine has loaded wraps once it has', async () => {
  const { solve } = yogaWrapper;
  yogaWrapper.solve = undefined;
  const load = vi
    .spyOn(yogaWrapper, 'load')
    .mockImplementation(() => Promise.resolve().then(() => void (yogaWrapper.solve = solve)));
  const app = testApp(() =>
    Flex({ wrap: FlexWrap.Wrap }, () =>
      ['a', 'b'].forEach((id) => Stack().id(id).size({ width: 300, height: 10 })),
    ),
  );
  expect(app.bounds('b')).toEqual([300, 0, 300, 10]);
  await expect.poll(() => app.bounds('b')).toEqual([0, 10, 300, 10]);
  load.mockRestore();
});
