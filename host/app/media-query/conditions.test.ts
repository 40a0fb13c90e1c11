import { expect, test } from 'vitest';
import { matchesCondition } from './conditions.js';

const PHONE = {
  width: 1080,
  height: 2340,
  resolution: 3,
  orientation: 'portrait',
  'dark-mode': true,
  'device-type': 'phone',
};

test.each([
  ['(320vp<=width<600vp)', true],
  ['(width > 360vp)', false],
  ['(min-width: 1080px) and (max-height: 780vp)', true],
  ['screen and (device-type: tv) or (resolution < 2)', false],
  ['(orientation: landscape), (dark-mode: true)', true],
  ['not screen and (orientation: portrait)', false],
  ['only screen and (min-resolution: 288dpi) and (device-type: default)', true],
])('%s is %s', (condition, expected) => expect(matchesCondition(condition, PHONE)).toBe(expected));

test.each(['', 'width > 3', '(colour: red)', '(width)', '(width < far)'])('"%s" is refused', (condition) =>
  expect(() => matchesCondition(condition, PHONE)).toThrow(SyntaxError),
);
