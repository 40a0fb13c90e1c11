import { gestureEvent } from '../gestures/build-event.js';
import type { Contestant } from '../gestures/contestant.js';
import type { Finger } from '../gestures/finger.js';
import { type GestureEvent, GestureJudgeResult, GestureType } from '../gestures/gesture-events.js';
import type { GestureHost, Recognizer } from '../gestures/recognizer.js';
import type { UINode } from '../tree/ui-node.js';
import { encloses } from './node-input.js';
import { contestantOf, type GestureRecognizer, handleOf, TouchRecognizer } from './recognizer-handles.js';

interface Link {
  readonly recognizer: Recognizer;
  readonly host: { readonly node: UINode };
}

const isOwnPan = ({ gesture, seat }: Contestant): boolean =>
  seat.builtIn && gesture.type === GestureType.PAN_GESTURE;

/** What one press found, in order of precedence, as the app's callbacks see it. */
export class ResponseChain {
  constructor(
    private readonly path: readonly UINode[],
    private readonly links: readonly Link[],
    private readonly cancelTouch: (node: UINode) => void,
  ) {}

  /** Asks the app, before any gesture has the finger. What it said of the last press holds while a finger is down. */
  begin(finger: Finger, isFirst: boolean, hostOf: (node: UINode) => GestureHost): void {
    for (const contestant of isFirst ? this.links.flatMap(({ recognizer }) => recognizer.starters) : []) {
      contestant.isPrevented = false;
      contestant.companions.clear();
    }
    for (const node of this.path) {
      const { onTouchTestDone, shouldBuiltInRecognizerParallelWith } = node.values;
      if (shouldBuiltInRecognizerParallelWith) this.pairOwnPan(node);
      if (onTouchTestDone)
        node.emit(
          'onTouchTestDone',
          onTouchTestDone,
          gestureEvent(hostOf(node), finger, [finger], {}),
          this.handles(),
        );
    }
  }

  /** Whether the node's `onGestureRecognizerJudgeBegin` lets one of its gestures succeed. */
  allows(node: UINode, contestant: Contestant, event: GestureEvent): boolean {
    const judge = node.values.onGestureRecognizerJudgeBegin;
    if (!judge) return true;
    const current = handleOf(contestant, node);
    const touches = this.path
      .filter((inner) => inner.values.onTouch && encloses(node, inner))
      .map((inner) => new TouchRecognizer(inner, () => this.cancelTouch(inner)));
    const others = this.handles().filter((other) => other !== current);
    return (
      node.emit('onGestureRecognizerJudgeBegin', judge, event, current, others, touches) !==
      GestureJudgeResult.REJECT
    );
  }

  /** A component shows one pan of its own, the last: those before it move such parts as a scroll bar. */
  private handles(
    keeps: (node: UINode, contestant: Contestant) => boolean = () => true,
  ): GestureRecognizer[] {
    const all = this.links.flatMap(({ recognizer, host: { node } }) =>
      recognizer.starters.map((contestant) => ({ node, contestant })),
    );
    const isShown = (one: (typeof all)[number]): boolean =>
      !isOwnPan(one.contestant) ||
      one === all.findLast(({ node, contestant }) => node === one.node && isOwnPan(contestant));
    return all
      .filter((one) => isShown(one) && keeps(one.node, one.contestant))
      .map(({ contestant, node }) => handleOf(contestant, node));
  }

  private pairOwnPan(owner: UINode): void {
    const [current] = this.handles((node, contestant) => node === owner && isOwnPan(contestant));
    if (!current) return;
    const pans = this.handles(
      (node, contestant) =>
        contestant.gesture.type === GestureType.PAN_GESTURE && (node !== owner || isOwnPan(contestant)),
    );
    const choose = owner.values.shouldBuiltInRecognizerParallelWith;
    const chosen = owner.emit(
      'shouldBuiltInRecognizerParallelWith',
      choose,
      current,
      pans.slice(0, pans.indexOf(current)),
    );
    if (chosen && pans.includes(chosen)) contestantOf(current).companions.add(contestantOf(chosen));
  }
}
