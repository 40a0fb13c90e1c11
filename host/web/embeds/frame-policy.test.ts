import { expect, it, vi } from 'vitest';
import { translation } from '../../../geometry/plane.js';
import { FramePolicy } from './frame-policy.js';

const page = { scrollingElement: { clientWidth: 500, clientHeight: 500 } };
const laidOut = { checkVisibility: () => true };
const surface = ({ isFocused = false } = {}) => ({
  body: 'body',
  activeElement: isFocused ? 'input' : 'body',
  querySelector: () => null,
});

/** `topOf` places each tag. Every tag starts near the viewport. */
function drive(count, topOf = () => 0) {
  const tags = Array.from({ length: count }, (_, index) => ({
    element: Object.create(laidOut),
    identity: { name: 'embed' },
    geometry: { width: 10, height: 10, matrix: translation(0, topOf(index)) },
    page,
    isNear: true,
    takesRoom: true,
  }));
  const byElement = new Map(tags.map((tag) => [tag.element, tag]));
  const open = new Map();
  const frames = {
    get count() {
      return open.size;
    },
    get tags() {
      return [...open.keys()];
    },
    stateOf: (element) => open.get(element),
    markUsed() {},
    cover: (wanted) => wanted.forEach((element) => open.set(element, surface())),
    close: (elements) => elements.forEach((element) => open.delete(element)),
  };
  const outOfFrames = vi.fn();
  const policy = new FramePolicy(
    { tagCount: count, tagOf: (element) => byElement.get(element) },
    frames,
    outOfFrames,
  );
  return { policy, tags, open, outOfFrames };
}

it.each([
  [16, 16],
  [17, 0],
])('of %i new tags, opens %i before knowing where they are', (count, opened) => {
  const { policy, tags, open } = drive(count);
  policy.cover(tags.map(({ element }) => element));
  expect(open.size).toBe(opened);
});

it('opens the tags on screen first, and then one near tag in each frame', () => {
  const { policy, tags, open } = drive(8, (index) => index * 100);
  const steps = [tags, [], [], []].map((measured) => [policy.update(measured), open.size]);
  expect(steps).toEqual([
    [true, 5],
    [true, 6],
    [true, 7],
    [false, 8],
  ]);
});

it('closes far frames, but for the newest and one that holds focus', () => {
  const { policy, tags, open } = drive(40);
  policy.update(tags);
  open.set(tags[0].element, surface({ isFocused: true }));
  for (const tag of tags) tag.isNear = false;
  policy.update(tags);
  policy.closeSpares();
  expect([...open.keys()].map((element) => tags.findIndex((tag) => tag.element === element))).toEqual([
    0,
    ...Array.from({ length: 16 }, (_, index) => 24 + index),
  ]);
});

it('says at once that there are too many tags in view, and stops at the limit', () => {
  const { policy, tags, open, outOfFrames } = drive(1000);
  policy.update(tags);
  expect([open.size, outOfFrames.mock.calls.length]).toEqual([64, 1]);
  while (policy.update(tags));
  expect(open.size).toBe(900);
});
