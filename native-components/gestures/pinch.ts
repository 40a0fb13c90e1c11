import type { Point } from '../../geometry/plane.js';
import { ContinuousRecognizer } from './continuous.js';
import type { Finger } from './finger.js';
import type { GestureEvent } from './gesture-events.js';
import type { Pinch } from './gestures.js';
import { center, distance, mean } from './vector.js';

/** Fingers on the same spot would make the scale infinite. In vp. */
const LEAST_SPREAD = 0.5;

/** Only the first fingers, as many as the gesture asks for, take part. */
export class PinchRecognizer extends ContinuousRecognizer<Pinch> {
  private firstSpread = 1;
  private spread = 1;
  private middle: Point = { x: 0, y: 0 };

  protected override wants(finger: Finger): boolean {
    return super.wants(finger) && !this.hasEnoughFingers;
  }

  protected pressed(): void {
    this.follow();
    this.firstSpread = this.spread;
  }

  protected follow(): void {
    const points = this.fingers.map(({ sample }) => sample);
    this.middle = center(points);
    this.spread = Math.max(LEAST_SPREAD, mean(points.map((point) => distance(point, this.middle))));
  }

  protected decide(): void {
    if (Math.abs(this.spread - this.firstSpread) >= this.gesture.distance) this.claim();
  }

  protected measure(): Partial<GestureEvent> {
    const { x, y } = this.toLocal(this.middle);
    return { scale: this.spread / this.firstSpread, pinchCenterX: x, pinchCenterY: y };
  }

  protected clear(): void {
    this.firstSpread = this.spread = 1;
  }
}
