import { expect, test } from 'vitest';
import { transformPoint } from '../../../geometry/plane.js';
import { Matrix2D, toMatrix } from './canvas-matrix.js';
import { cssFont, cssLengths } from './canvas-values.js';

const moved = (matrix, x, y) =>
  Object.values(transformPoint(toMatrix(matrix), { x, y })).map((at) => Math.round(at) + 0);

test('a Matrix2D scales and rotates first, and translates last', () => {
  expect(moved(new Matrix2D().scale(2, 3).translate(10, 10), 1, 1)).toEqual([12, 13]);
  expect(moved(new Matrix2D().translate(10, 10).scale(2, 3), 1, 1)).toEqual([12, 13]);
  expect(moved(new Matrix2D().scale(2, 1).rotate(Math.PI / 2, 5, 5), 10, 5)).toEqual([10, 10]);
  expect(moved(Object.assign(new Matrix2D(), { rotateX: 2 }), 0, 3)).toEqual([6, 3]);
});

test('a Matrix2D inverts in place', () => {
  const matrix = new Matrix2D().scale(2, 4).translate(10, 20);
  matrix.invert();
  expect(moved(matrix, 12, 24)).toEqual([1, 1]);
  expect(matrix.scale(0, 0).invert().scaleX).toBeNaN();
  expect(moved(matrix.identity(), 3, 4)).toEqual([3, 4]);
});

test.each([
  ['60px', '20px sans-serif'],
  ['20vp bold', 'bold 20px sans-serif'],
  ['monospace italic medium 30px', 'italic 500 10px monospace, sans-serif'],
  ['normal normal 10vp HarmonyOS Sans', '10px HarmonyOS Sans, sans-serif'],
  ['bold', 'bold 7px sans-serif'],
])('the font %s is %s to a browser', (font, css) => {
  expect(cssFont(cssLengths(font, 3, 1 / 3), 'italic 7px serif')).toBe(css);
});
