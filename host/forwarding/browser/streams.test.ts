// Browsers lose endings, repeat ids and reorder events. Whatever comes, a receiver must see whole sequences.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { MouseAction, TouchType } from '../../../native-components/input/events.js';
import { FingerStream } from './finger-stream.js';
import { MouseStream } from './mouse-stream.js';
import { HANDED_BACK, KEPT, SHARED } from './receiver.js';

const RUNS = { seed: 20261221, numRuns: 500 };
const BASE = {
  target: {},
  timeStamp: 0,
  clientX: 0,
  clientY: 0,
  screenY: 0,
  cancelable: true,
  preventDefault() {},
};
const pointerTypes = fc.constantFrom('pointerdown', 'pointermove', 'pointerup', 'pointercancel');
const verdicts = fc.constantFrom(KEPT, SHARED, HANDED_BACK);

/** Feeds each step, with its verdict. A step may also have the receiver tear the stream down from its callback. */
function expectWholeSequences(makeStream, steps) {
  const held = new Set();
  let step;
  const hear = (key, starts, ends) => {
    expect(held.has(key), 'only a start finds nothing held').toBe(!starts);
    if (ends) held.delete(key);
    else held.add(key);
    if (step.tearsDown) stream.cancel();
    return step.verdict;
  };
  const stream = makeStream({
    finger: (type, id) =>
      hear(id, type === TouchType.Down, type === TouchType.Up || type === TouchType.Cancel),
    button: (action, button) =>
      hear(
        button,
        action === MouseAction.Press,
        action === MouseAction.Release || action === MouseAction.CANCEL,
      ),
    hover() {},
  });
  for (step of steps) {
    if (step.event.type.startsWith('touch')) stream.onTouch(step.event);
    else stream.onPointer(step.event);
  }
  stream.cancel();
  expect([...held]).toEqual([]);
}

const stepsOf = (events) =>
  fc.array(fc.record({ event: events, verdict: verdicts, tearsDown: fc.nat(9).map((n) => n === 9) }), {
    maxLength: 40,
    size: 'max',
  });

test('every Down gets exactly one Up or Cancel', async () => {
  const touchTypes = fc.constantFrom('touchstart', 'touchmove', 'touchend', 'touchcancel');
  const events = fc
    .tuple(fc.oneof(pointerTypes, touchTypes), fc.nat(2), fc.boolean())
    .map(([type, id, isPrimary]) => {
      const place = { ...BASE, screenX: id * 50 };
      return {
        ...place,
        type,
        pointerId: id,
        pointerType: 'touch',
        isPrimary,
        changedTouches: [{ ...place, identifier: id + 10 }],
      };
    });
  await fc.assert(
    fc.property(stepsOf(events), (steps) =>
      expectWholeSequences(
        (receiver) =>
          new FingerStream(
            receiver,
            () => {},
            () => true,
          ),
        steps,
      ),
    ),
    RUNS,
  );
});

test('every Press gets exactly one Release or CANCEL', async () => {
  const events = fc
    .record({ type: pointerTypes, button: fc.integer({ min: -1, max: 2 }), buttons: fc.nat(7) })
    .map((fields) => ({ ...BASE, pointerType: 'mouse', ...fields }));
  await fc.assert(
    fc.property(stepsOf(events), (steps) =>
      expectWholeSequences((receiver) => new MouseStream(receiver), steps),
    ),
    RUNS,
  );
});
