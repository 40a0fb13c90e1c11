import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { IDENTITY, intersect, invert, isRotatedOrSkewed, multiply, scaling } from './plane.js';
import { matrices, near, rotation } from './test-support/matrices.js';

it('undoes a matrix with its inverse', async () => {
  await fc.assert(
    fc.property(matrices, (matrix) => {
      expect(multiply(invert(matrix), matrix)).toEqual(near(IDENTITY));
    }),
  );
});

it('has no inverse for a matrix that flattens the plane', () => {
  expect(invert(scaling(0))).toBeUndefined();
});

it('counts a mirror as beyond translate and scale', () => {
  expect([scaling(2, 0), scaling(-1, 1), rotation(1)].map(isRotatedOrSkewed)).toEqual([false, true, true]);
});

it('leaves no area between rectangles that only touch', () => {
  const square = { x: 0, y: 0, width: 10, height: 10 };
  expect(intersect(square, { ...square, x: 10, y: 4 })).toEqual({ x: 10, y: 4, width: 0, height: 6 });
});
