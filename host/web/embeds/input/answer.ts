import type { EventResult } from './embed-input-events.js';
import { HANDED_BACK, KEPT, SHARED, type Verdict } from '../../../forwarding/browser/receiver.js';

export interface Answer {
  readonly result: boolean;
  readonly stopPropagation: boolean;
}

export function answerOf(result?: boolean | null, stopPropagation?: boolean | null): Answer {
  return { result: Boolean(result ?? true), stopPropagation: Boolean(stopPropagation ?? true) };
}

export interface Answered {
  readonly answer: Answer;
  /** What the app answered through. */
  readonly result: EventResult;
}

/** Which callback is being answered. */
export type InputKind = 'gesture' | 'mouse';

export function verdictOf(kind: InputKind, { result, stopPropagation }: Answer): Verdict {
  if (!result) return HANDED_BACK;
  if (stopPropagation) return KEPT;
  // A shared gesture neither scrolls nor clicks. A shared mouse event is the page's in full.
  return kind === 'gesture' ? SHARED : HANDED_BACK;
}

export function receiverOf({ result, stopPropagation }: Answer): 'component' | 'page' | 'both' {
  if (!result) return 'page';
  return stopPropagation ? 'component' : 'both';
}

export const SETTERS = { gesture: 'setGestureEventResult', mouse: 'setMouseEventResult' } as const;

/**
 * Gives `ask` an EventResult, and returns the last answer that it sets before it returns, or else `initial`.
 * `ignored` hears of each answer that cannot count.
 */
export function collectAnswer(
  kind: InputKind,
  initial: Answer,
  ask: (result: EventResult) => void,
  ignored: (why: 'late' | 'wrong-method') => void,
): Answered {
  let answer = initial;
  let open = true;
  const setter =
    (answering: InputKind) =>
    (result?: boolean | null, stopPropagation?: boolean | null): void => {
      if (answering !== kind) ignored('wrong-method');
      else if (!open) ignored('late');
      else answer = answerOf(result, stopPropagation);
    };
  const result = { setGestureEventResult: setter('gesture'), setMouseEventResult: setter('mouse') };
  ask(result);
  open = false;
  return { answer, result };
}
