import type { GestureArena } from '../gestures/arena.js';
import type { Contestant } from '../gestures/contestant.js';
import { createRecognizer } from '../gestures/create-recognizer.js';
import type { Finger } from '../gestures/finger.js';
import {
  type GestureEvent,
  type GestureInfo,
  GestureJudgeResult,
  GestureType,
} from '../gestures/gesture-events.js';
import type { GestureHost, Recognizer } from '../gestures/recognizer.js';
import type { Point } from '../../geometry/plane.js';
import type { Scene } from '../tree/scene.js';
import type { UINode } from '../tree/ui-node.js';
import type { EventTarget } from './events.js';
import { type Binding, bindingsOf, type BindingContext } from './gesture-bindings.js';
import { encloses, isOver, localSpace, targetOf } from './node-input.js';
import { Monopoly } from './monopoly.js';
import { ResponseChain } from './response-chain.js';
import { announce } from '../tree/observations.js';
import { handleOf } from './recognizer-handles.js';

export interface BoundRecognizer {
  readonly binding: Binding;
  readonly recognizer: Recognizer;
}

/** One node's recognisers, kept in step with what its latest build declared. */
export class NodeGestures implements GestureHost, BindingContext {
  path: readonly UINode[] = [];
  /** Of the last press on the node. */
  chain: ResponseChain | undefined;
  private bound = new Map<string, BoundRecognizer>();

  constructor(
    readonly node: UINode,
    private readonly scene: Scene,
    readonly arena: GestureArena<Contestant>,
    readonly beginDrag: (node: UINode, finger: Finger) => void,
  ) {}

  get density(): number {
    return this.node.runtime.density;
  }

  get responds(): boolean {
    return this.node.scene === this.scene && this.node.enabled;
  }

  get target(): EventTarget {
    return targetOf(this.node);
  }

  /** Gives the recognisers in order of precedence. One whose gesture is no longer declared is cancelled. */
  refresh(): BoundRecognizer[] {
    const before = this.bound;
    this.bound = new Map();
    for (const binding of bindingsOf(this.node, this)) {
      const { key, gesture, stance = 'rival', builtIn } = binding;
      const kept = before.get(key)?.recognizer;
      const fits = kept?.adopt(gesture);
      const recognizer = kept && fits ? kept : createRecognizer(gesture, { host: this, stance, builtIn });
      if (fits) before.delete(key);
      this.bound.set(key, { binding, recognizer });
    }
    for (const { recognizer } of before.values()) recognizer.abort();
    return [...this.bound.values()];
  }

  after(ms: number, callback: () => void): () => void {
    let cancelled = false;
    const cancel = this.node.runtime.clock.after(ms, () => {
      this.refresh();
      if (!cancelled) callback();
    });
    return () => {
      cancelled = true;
      cancel();
    };
  }

  encloses(other: NodeGestures): boolean {
    return encloses(this.node, other.node);
  }

  covers(finger: Finger): boolean {
    return isOver(this.node, finger);
  }

  localSpace(): (scenePoint: Point) => Point {
    return localSpace(this.node);
  }

  allows(info: GestureInfo, event: GestureEvent, contestant: Contestant): boolean {
    const { node } = this;
    const verdict = node.emit('onGestureJudgeBegin', node.values.onGestureJudgeBegin, info, event);
    return (
      verdict !== GestureJudgeResult.REJECT &&
      (this.chain ?? new ResponseChain([], [], () => {})).allows(node, contestant, event) &&
      node.runtime.service(Monopoly).admits(node)
    );
  }

  observe(contestant: Contestant, phase: string, event: GestureEvent, run: () => void): void {
    const isPan = contestant.gesture.type === GestureType.PAN_GESTURE;
    const moment = isPan && (phase === 'onActionStart' ? 'Start' : phase === 'onActionEnd' && 'End');
    const args = (): unknown[] => [event, handleOf(contestant, this.node)];
    if (moment) announce(this.node.runtime, `beforePan${moment}`, args);
    run();
    if (moment) announce(this.node.runtime, `afterPan${moment}`, args);
  }

  guard(what: string, callback: () => unknown): void {
    this.node.emit(what, callback);
  }
}
