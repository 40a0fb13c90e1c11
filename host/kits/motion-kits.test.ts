import { expect, test } from 'vitest';
import { toCurve } from '../../native-components/animation/curves.js';
import { animateTo, Curve, FillMode, PlayMode } from '../../native-components/animation/index.js';
import { state } from '../../native-components/building/state.js';
import { Stack } from '../../native-components/components/basic/index.js';
import { testApp } from '../../native-components/test-support/test-app.js';
import * as animator from './animator.js';
import * as curves from './curves.js';
import * as matrix4 from './matrix4/index.js';
import { createFilter } from './ui-effect.js';

const { identity } = matrix4;
const rounded = (numbers) => numbers.map((number) => Math.round(number * 1000) / 1000 + 0);
const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const polyToPoly = (src, dst) =>
  identity().setPolyToPoly({ src: points(...src), dst: points(...dst), pointCount: src.length });

test.each([
  [
    'in the order written',
    identity()
      .translate({ x: 200 })
      .combine(identity().scale({ x: 2 })),
    [420, 20],
  ],
  ['about a center', identity().scale({ x: 2, y: 3, centerX: 10, centerY: 10 }), [10, 40]],
  ['turning', identity().rotate({ z: 1, angle: 90 }), [-20, 10]],
  ['with no axis', identity().rotate({ angle: 90 }), [10, 20]],
  ['skewing', identity().skew(2, 3), [50, 50]],
  ['inverted', identity().scale({ x: 2 }).translate({ y: 5 }).invert(), [5, 15]],
  ['with no inverse', identity().scale({ x: 0 }).invert(), [10, 20]],
  ['from bad numbers', matrix4.init([1, 2]), [10, 20]],
  ['from one point', polyToPoly([[0, 0]], [[1, 2]]), [11, 22]],
  [
    'from two points',
    polyToPoly(
      [
        [0, 0],
        [1, 0],
      ],
      [
        [0, 0],
        [0, 2],
      ],
    ),
    [-40, 20],
  ],
  [
    'from four points',
    polyToPoly(
      [
        [0, 0],
        [10, 0],
        [0, 20],
        [10, 20],
      ],
      [
        [0, 0],
        [10, 0],
        [0, 20],
        [15, 40],
      ],
    ),
    [15, 40],
  ],
])('a matrix maps a point %s', (_name, matrix, expected) => {
  expect(rounded(matrix.transformPoint([10, 20]))).toEqual(expected);
});

test('transform works about the center in px, turns through an animation, and reports a perspective', () => {
  const matrix = state(identity().translate({ x: 40 }).scale({ y: 2 }));
  const app = testApp(() => Stack().id('a').size({ width: 100, height: 20 }).transform(matrix.value), {
    density: 2,
  });
  expect(app.bounds('a')).toEqual([20, -10, 100, 40]);
  matrix.value = identity();
  animateTo(
    { duration: 320, curve: Curve.Linear },
    () => (matrix.value = identity().rotate({ z: 1, angle: 180 })),
  );
  app.runtime.frame();
  app.clock.advance(160);
  expect([app.bounds('a'), app.codes()]).toEqual([[40, -40, 20, 100], []]);
  matrix.value = polyToPoly(
    [
      [0, 0],
      [9, 0],
      [0, 9],
      [9, 9],
    ],
    [
      [0, 0],
      [9, 0],
      [0, 9],
      [20, 30],
    ],
  );
  app.runtime.flush();
  expect(app.codes()).toEqual(['unsupported-option']);
});

test('the older curves are text that an animation takes, and bad values get the defaults', () => {
  const at = (curve) => rounded([0.3, 0.6].map((fraction) => toCurve(curve).interpolate(fraction)));
  expect(at(curves.steps(2, true))).toEqual([0, 0.5]);
  expect(at(curves.cubicBezier(0.42, 0, 1, 1))).toEqual(at(curves.init(Curve.EaseIn)));
  expect(at(curves.spring(0, 1, 100, 5))).toEqual(at(curves.springCurve(0, 1, 100, 5)));
  expect(at(curves.springMotion(-1, -1))).toEqual(at(curves.springMotion()));
  expect(at(curves.cubicBezierCurve(-5, 0, 9, 1))).toEqual(at(curves.cubicBezierCurve(0, 0, 1, 1)));
  expect(at(curves.stepsCurve(0, false))).toEqual([1, 1]);
});

test('the animator kit takes SimpleAnimatorOptions, and a filter keeps its radius', () => {
  const app = testApp(() => Stack().id('a').foregroundFilter(createFilter().blur(3).blur(4)));
  const options = new animator.SimpleAnimatorOptions(0, 2)
    .duration(32)
    .easing('linear')
    .fill(FillMode.Both)
    .direction(PlayMode.Reverse);
  const [made, seen] = [animator.create(options), []];
  made.onframe = (value) => seen.push(value);
  made.play();
  app.clock.advance(200);
  expect([seen, app.node('a').values.foregroundFilter]).toEqual([[2, 1, 0], 5]);
});
