// What the app's gesture callbacks are handed, to look at the gestures of a press and to steer them.
import type { Contestant } from '../gestures/contestant.js';
import type { GestureType } from '../gestures/gesture-events.js';
import {
  type LongPress,
  Pan,
  PanGestureOptions,
  type Pinch,
  type Rotation,
  type Swipe,
  type Tap,
} from '../gestures/gestures.js';
import type { UINode } from '../tree/ui-node.js';

export enum GestureRecognizerState {
  READY = 0,
  DETECTING = 1,
  PENDING = 2,
  BLOCKED = 3,
  SUCCESSFUL = 4,
  FAILED = 5,
}

type Scrolling = UINode & { readonly scrolled: number; readonly range: number };

export class EventTargetInfo {
  readonly #node: UINode;

  constructor(node: UINode) {
    this.#node = node;
  }

  getId(): string {
    return this.#node.values.id ?? '';
  }
}

export class ScrollableTargetInfo extends EventTargetInfo {
  readonly #node: Scrolling;

  constructor(node: Scrolling) {
    super(node);
    this.#node = node;
  }

  isBegin(): boolean {
    return this.#node.scrolled <= 0;
  }

  isEnd(): boolean {
    return this.#node.scrolled >= this.#node.range;
  }
}

const infoOf = (node: UINode): EventTargetInfo =>
  'scrolled' in node ? new ScrollableTargetInfo(node as Scrolling) : new EventTargetInfo(node);

export class TouchRecognizer {
  readonly #node: UINode;

  /** `cancelTouch` sends the component a Cancel, and no more of this press. */
  constructor(
    node: UINode,
    readonly cancelTouch: () => void,
  ) {
    this.#node = node;
  }

  getEventTargetInfo(): EventTargetInfo {
    return infoOf(this.#node);
  }
}

const contestants = /* @__PURE__ */ new WeakMap<GestureRecognizer, Contestant>();
const handles = /* @__PURE__ */ new WeakMap<Contestant, GestureRecognizer>();

export const contestantOf = (handle: GestureRecognizer): Contestant => contestants.get(handle)!;

/** The getters for one kind of gesture give undefined on the others. */
export class GestureRecognizer {
  readonly #node: UINode;

  constructor(node: UINode) {
    this.#node = node;
  }

  get #settings(): Partial<
    Pick<Tap, 'count' | 'fingers'> &
      Pick<LongPress, 'repeat' | 'duration'> &
      Pick<Pinch, 'distance'> &
      Pick<Rotation, 'angle'> &
      Pick<Swipe, 'speed'> & { direction: number }
  > {
    return contestantOf(this).gesture as object;
  }

  getTag(): string {
    return contestantOf(this).gesture.name ?? '';
  }

  getType(): GestureType {
    return contestantOf(this).gesture.type;
  }

  isBuiltIn(): boolean {
    return contestantOf(this).seat.builtIn;
  }

  setEnabled(isEnabled: boolean): void {
    contestantOf(this).isEnabled = isEnabled;
  }

  isEnabled(): boolean {
    return contestantOf(this).isEnabled;
  }

  /** Keeps it out of the press that is beginning. */
  preventBegin(): void {
    contestantOf(this).isPrevented = true;
    if (contestantOf(this).state !== 'won') contestantOf(this).abort();
  }

  getState(): GestureRecognizerState {
    const { READY, DETECTING, BLOCKED, SUCCESSFUL } = GestureRecognizerState;
    return { idle: READY, possible: DETECTING, claiming: BLOCKED, won: SUCCESSFUL }[contestantOf(this).state];
  }

  getEventTargetInfo(): EventTargetInfo {
    return infoOf(this.#node);
  }

  isValid(): boolean {
    return this.#node.scene !== undefined;
  }

  getFingerCount(): number {
    return this.#settings.fingers ?? 1;
  }

  isFingerCountLimit(): boolean {
    return false;
  }

  getTapCount(): number | undefined {
    return this.#settings.count;
  }

  isRepeat(): boolean | undefined {
    return this.#settings.repeat;
  }

  getDuration(): number | undefined {
    return this.#settings.duration;
  }

  getDistance(): number | undefined {
    const { gesture } = contestantOf(this);
    return gesture instanceof Pan ? gesture.distanceFor(false) : this.#settings.distance;
  }

  getDirection(): number | undefined {
    return this.#settings.direction;
  }

  getAngle(): number | undefined {
    return this.#settings.angle;
  }

  getVelocityThreshold(): number | undefined {
    return this.#settings.speed;
  }

  getPanGestureOptions(): PanGestureOptions {
    return new PanGestureOptions({
      fingers: this.getFingerCount(),
      direction: this.getDirection(),
      distance: this.getDistance(),
    });
  }
}

export class TapRecognizer extends GestureRecognizer {}
export class LongPressRecognizer extends GestureRecognizer {}
export class PanRecognizer extends GestureRecognizer {}
export class PinchRecognizer extends GestureRecognizer {}
export class SwipeRecognizer extends GestureRecognizer {}
export class RotationRecognizer extends GestureRecognizer {}

/** The same one each time, since apps keep them and compare them. */
export function handleOf(contestant: Contestant, node: UINode): GestureRecognizer {
  if (!handles.has(contestant)) {
    const byType = [
      TapRecognizer,
      LongPressRecognizer,
      PanRecognizer,
      PinchRecognizer,
      SwipeRecognizer,
      RotationRecognizer,
    ];
    const handle = new (byType[contestant.gesture.type] ?? GestureRecognizer)(node);
    handles.set(contestant, handle);
    contestants.set(handle, contestant);
  }
  return handles.get(contestant)!;
}
