import type { EventTarget } from '../input/events.js';
import type { GestureArena } from './arena.js';
import type { Contestant } from './contestant.js';
import type { Finger } from './finger.js';
import type { GestureEvent, GestureInfo, GestureMode } from './gesture-events.js';
import type { Gesture } from './gestures.js';
import type { Point } from '../../geometry/plane.js';

/** A component, as its gestures see it. */
export interface GestureHost {
  readonly arena: GestureArena<Contestant>;
  /** Px per vp. */
  readonly density: number;
  /** False once it is disabled or gone. */
  readonly responds: boolean;
  readonly target: EventTarget;
  /** Starts a timer; the returned function cancels it. */
  after(ms: number, callback: () => void): () => void;
  /** True of itself and its descendants. */
  encloses(other: this): boolean;
  /** Whether the finger is in its response region now. */
  covers(finger: Finger): boolean;
  /** From the scene to the component as it stands now. Later movement does not change the result. */
  localSpace(): (scenePoint: Point) => Point;
  /** The app's say on a gesture that has met its condition. */
  allows(info: GestureInfo, event: GestureEvent, contestant: Contestant): boolean;
  /** Runs a gesture's callback, which observers hear of. */
  observe(contestant: Contestant, phase: string, event: GestureEvent, run: () => void): void;
  /** Runs an app callback, reporting a throw. */
  guard(what: string, callback: () => unknown): void;
}

/**
 * `rival`: competes with every other gesture. `parallel`: not with those of its own component and
 * its descendants. `bystander`: with none.
 */
export type Stance = 'rival' | 'parallel' | 'bystander';

/** Where a recogniser sits. */
export interface Seat {
  readonly host: GestureHost;
  readonly stance: Stance;
  readonly builtIn: boolean;
  readonly group?: RecognizerGroup;
}

/** What a group hears from its members. */
export interface RecognizerGroup {
  readonly seat: Seat;
  readonly mode: GestureMode;
  memberWon(member: Recognizer): void;
  memberEnded(member: Recognizer, outcome: Outcome): void;
  /** False for a step of a sequence other than the last. */
  reportsEndOf(member: Recognizer): boolean;
}

export type Outcome = 'completed' | 'failed' | 'cancelled';

/** Acts on one gesture or group. It outlives rebuilds and presses, so it can count taps. */
export interface Recognizer {
  readonly busy: boolean;
  /** The single gestures that could start now. */
  readonly starters: readonly Contestant[];
  /** Takes a later build's description. False, and nothing changes, if that is another kind of gesture. */
  adopt(gesture: Gesture): boolean;
  /** Offers a finger that is down on the component. */
  press(finger: Finger): void;
  /** An offered finger moved, lifted or was cancelled. */
  track(finger: Finger): void;
  /** Stops whatever is under way. `quietly` leaves out `onActionCancel`. */
  abort(quietly?: boolean): void;
}
