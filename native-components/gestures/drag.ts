import { SourceType } from '../input/events.js';
import type { Point } from '../base/geometry.js';
import { Contestant } from './contestant.js';
import type { Finger } from './finger.js';
import type { GestureEvent } from './gesture-events.js';
import { ALLOWABLE_MOVEMENT, type Drag } from './gestures.js';
import { distance } from './vector.js';

const HOLD_TIME = 500;
/** In vp, from where the hold ended. */
const START_DISTANCE = 5;

/** A finger holds still, then moves. A mouse need not hold. */
export class DragRecognizer extends Contestant<Drag> {
  private armedAt?: Point;

  protected override wants(): boolean {
    return this.state === 'idle';
  }

  protected pressed(finger: Finger): void {
    if (finger.sample.source === SourceType.Mouse) this.armedAt = finger.sample;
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
    this.withdraw();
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
    this.armedAt = undefined;
  }
}
