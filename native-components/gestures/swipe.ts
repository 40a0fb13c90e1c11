import type { Point } from '../../geometry/plane.js';
import { Contestant } from './contestant.js';
import type { Finger } from './finger.js';
import { type GestureEvent, SwipeDirection } from './gesture-events.js';
import type { Swipe } from './gestures.js';
import { center, difference, heading } from './vector.js';

/** The tremor of a quick tap is fast too, so a swipe must also cover this many vp. */
const LEAST_TRAVEL = 5;

/** Decides when the last finger lifts, from the mean speed since the press. */
export class SwipeRecognizer extends Contestant<Swipe> {
  private startedAt?: number;
  private strokes: Point[] = [];

  protected pressed(finger: Finger): void {
    this.startedAt ??= finger.sample.time;
  }

  protected moved(): void {}

  protected lifted(finger: Finger): void {
    this.strokes.push(difference(this.toLocal(finger.sample), this.toLocal(this.originOf(finger))));
    if (this.fingers.length > 0) return;
    const { x, y } = center(this.strokes);
    const axis = Math.abs(x) >= Math.abs(y) ? SwipeDirection.Horizontal : SwipeDirection.Vertical;
    const { fingers, direction, speed } = this.gesture;
    const fastAndFar = this.speed() >= speed && Math.hypot(x, y) >= LEAST_TRAVEL;
    if (this.strokes.length >= fingers && direction & axis && fastAndFar) this.claim();
    else this.withdraw();
  }

  protected start(): void {
    this.complete('onAction');
  }

  protected measure(): Partial<GestureEvent> {
    const stroke = center(this.strokes);
    return { angle: heading(stroke), speed: this.speed(), offsetX: stroke.x, offsetY: stroke.y };
  }

  protected clear(): void {
    this.startedAt = undefined;
    this.strokes = [];
  }

  private speed(): number {
    const { x, y } = center(this.strokes);
    return (1000 * Math.hypot(x, y)) / Math.max(1, this.latest.sample.time - this.startedAt!);
  }
}
