import { expect, test } from 'vitest';
import { Placement } from './options.js';
import { placeBeside } from './placement.js';

const bounds = { x: 0, y: 0, width: 400, height: 400 };
const place = (placement, x = 150, y = 150, size = { width: 40, height: 20 }) =>
  placeBeside(size, {
    target: { x, y, width: 100, height: 100 },
    bounds,
    placement,
    gap: 10,
    offset: { x: 1, y: 2 },
  });

test.each([
  ['Top', 180, 120],
  ['TopRight', 210, 120],
  ['BottomLeft', 150, 260],
  ['Left', 100, 190],
  ['LeftBottom', 100, 230],
  ['RightTop', 260, 150],
])('%s', (name, x, y) => expect(place(Placement[name])).toMatchObject({ x: x + 1, y: y + 2 }));

test('with no room it goes to the other side and drops its offset, and at last covers the target', () => {
  expect(place(Placement.Bottom, 150, 290)).toEqual({ x: 180, y: 260, side: 'Top' });
  expect(place(Placement.Bottom, 150, 150, { width: 300, height: 300 })).toEqual({ x: 50, y: 100 });
});
