import { expect, test } from 'vitest';
import { resolveDevice } from './devices.js';

test('with no option, nothing is emulated', () => {
  expect(resolveDevice(undefined)).toBeUndefined();
});

test('presets are found in any letter case, and only the desktop ignores the viewport meta', () => {
  expect(['Phone', 'tablet', 'DESKTOP'].map((name) => resolveDevice(name).mobile)).toEqual([
    true,
    true,
    false,
  ]);
});

test('a custom screen is a handheld of density 1 unless it says otherwise', () => {
  expect(resolveDevice({ width: 300, height: 400 })).toEqual({
    width: 300,
    height: 400,
    density: 1,
    mobile: true,
  });
});

test.each([
  ['watch', /no device "watch".*phone, tablet, desktop/],
  ['constructor', /no device "constructor"/],
  [{ width: 0, height: 400 }, /width must be a number from 1 to 10000, not 0/],
  [{ width: 300 }, /height .* not undefined/],
  [{ width: 300, height: 400, density: '2' }, /density .* not "2"/],
])('%j is refused with its cause', (option, message) => {
  expect(() => resolveDevice(option)).toThrow(message);
});
