import { expect, test } from 'vitest';
import { HANDED_BACK, KEPT, SHARED } from '../../../forwarding/browser/receiver.js';
import { answerOf, collectAnswer, receiverOf, verdictOf } from './answer.js';

test.each([
  [[], KEPT, KEPT, 'component'],
  [[null, null], KEPT, KEPT, 'component'],
  [[true, false], SHARED, HANDED_BACK, 'both'],
  [[false], HANDED_BACK, HANDED_BACK, 'page'],
  [[false, false], HANDED_BACK, HANDED_BACK, 'page'],
])('the answer %j', (given, gesture, mouse, receiver) => {
  const answer = answerOf(...given);
  expect([verdictOf('gesture', answer), verdictOf('mouse', answer), receiverOf(answer)]).toEqual([
    gesture,
    mouse,
    receiver,
  ]);
});

test('the last answer in time and by the right method counts, and the others are told of', () => {
  const ignored = [];
  const ask = (result) => {
    result.setGestureEventResult(false);
    result.setGestureEventResult(true, false);
    result.setMouseEventResult(false);
  };
  const { answer, result } = collectAnswer('gesture', answerOf(true), ask, (why) => ignored.push(why));
  result.setGestureEventResult(false);
  expect([answer, ignored]).toEqual([{ result: true, stopPropagation: false }, ['wrong-method', 'late']]);
});
