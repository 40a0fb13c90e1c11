import * as fc from 'fast-check';
import { expect } from 'vitest';
import { multiply, scaling, translation } from '../plane.js';

export const rotation = (degrees) => {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return { a: cos, b: sin, c: -sin, d: cos, e: 0, f: 0 };
};

export const near = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, expect.closeTo(value, 4)]));

const scales = fc.constantFrom(-2, -1, 0.25, 1, 1.5);

export const matrices = fc
  .tuple(
    fc.integer({ min: -180, max: 180 }),
    scales,
    scales,
    fc.integer({ min: -900, max: 900 }),
    fc.nat(900),
  )
  .map(([degrees, x, y, e, f]) => multiply(translation(e, f), multiply(rotation(degrees), scaling(x, y))));
