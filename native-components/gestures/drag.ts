import { SourceType } from '../input/events.js';
import type { Point } from '../../geometry/plane.js';
import { Contestant } from './contestant.js';
import type { Finger } from './finger.js';
import { type GestureEvent, PreDragStatus } from './gesture-events.js';
import { ALLOWABLE_MOVEMENT, type Drag } from './gestures.js';
import { distance } from './vector.js';

const HOLD_TIME = 500;
/** In vp, from where the hold ended. */
const START_DISTANCE = 5;

/** How long a finger has been held when each is reported, in ms. */
const STAGES = [
  [50, PreDragStatus.ACTION_DETECTING_STATUS],
  [350, PreDragStatus.PREPARING_FOR_DRAG_DETECTION],
  [HOLD_TIME, PreDragStatus.READY_TO_TRIGGER_DRAG_ACTION],
  [800, PreDragStatus.PREVIEW_LIFT_STARTED],
  [1100, PreDragStatus.PREVIEW_LIFT_FINISHED],
] as const;

/** A finger holds still, then moves. A mouse need not hold. */
export class DragRecognizer extends Contestant<Drag> {
  private armedAt?: Point;
  private heldFor = 0;
  private stageTimers: (() => void)[] = [];

  protected override wants(): boolean {
    return this.state === 'idle';
  }

  protected pressed(finger: Finger): void {
    if (finger.sample.source === SourceType.Mouse) this.armedAt = finger.sample;
    else if (this.gesture.preDrag)
      this.stageTimers = STAGES.map(([ms, status]) =>
        this.host.after(ms, () => {
          this.heldFor = ms;
          this.gesture.preDrag?.(status);
        }),
      );
    this.setTimer(HOLD_TIME, () => {
      this.armedAt ??= finger.sample;
      // From here a long press or a pan has to wait and see whether this becomes a drag.
      this.host.arena.hold(this, finger);
    });
  }

  protected moved(finger: Finger): void {
    if (this.armedAt) {
      if (distance(finger.sample, this.armedAt) >= START_DISTANCE) this.claim();
    } else if (distance(finger.sample, finger.down) * this.host.density > ALLOWABLE_MOVEMENT) this.withdraw();
  }

  protected lifted(): void {
    const { heldFor } = this;
    this.withdraw();
    if (heldFor > HOLD_TIME) {
      this.gesture.preDrag?.(PreDragStatus.PREVIEW_LANDING_STARTED);
      this.gesture.preDrag?.(PreDragStatus.PREVIEW_LANDING_FINISHED);
    } else if (heldFor === HOLD_TIME) this.gesture.preDrag?.(PreDragStatus.ACTION_CANCELED_BEFORE_DRAG);
  }

  protected start(): void {
    const finger = this.latest;
    this.complete('onAction');
    this.gesture.begin(finger);
  }

  protected measure(): Partial<GestureEvent> {
    return {};
  }

  protected clear(): void {
    [this.armedAt, this.heldFor] = [undefined, 0];
    for (const cancel of this.stageTimers.splice(0)) cancel();
  }
}
