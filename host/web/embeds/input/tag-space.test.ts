import { expect, test } from 'vitest';
import { IDENTITY, translation } from '../../../../geometry/plane.js';
import { TagSpace } from './tag-space.js';

const PLAIN = {
  size: { width: 200, height: 100 },
  toPage: translation(50, 20),
  pageScale: 1,
  webToWindow: IDENTITY,
  density: 1,
};

test.each([
  ['a plain tag', {}, [30, 40, 80, 60]],
  ['a dense screen', { density: 3 }, [90, 120, 240, 180]],
  ['a page scaled to fit', { pageScale: 0.5, density: 2 }, [30, 40, 80, 60]],
  ['a Web away from the corner', { webToWindow: translation(5, 7), density: 2 }, [60, 80, 170, 134]],
  [
    'a CSS scale, which is not undone',
    { toPage: { a: 2, b: 0, c: 0, d: 0.5, e: 50, f: 20 } },
    [30, 40, 80, 60],
  ],
  ['a quarter turn', { toPage: { a: 0, b: 2, c: -2, d: 0, e: 100, f: 20 } }, [40, 20, 80, 60]],
  ['a mirror', { toPage: { a: -1, b: 0, c: 0, d: 1, e: 250, f: 20 } }, [170, 40, 80, 60]],
])('the page point 80,60 on %s', (_, place, expected) => {
  const { x, y, windowX, windowY } = new TagSpace({ ...PLAIN, ...place }).pointOf({ x: 80, y: 60 });
  expect([x, y, windowX, windowY]).toEqual(expected);
});

test("an event's area is in vp", () => {
  const { area } = new TagSpace({ ...PLAIN, pageScale: 0.5, density: 3, webToWindow: translation(5, 7) });
  expect(area).toEqual({
    width: 100,
    height: 50,
    position: { x: 25, y: 10 },
    globalPosition: { x: 30, y: 17 },
  });
});
