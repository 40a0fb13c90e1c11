import type { Point } from '../../geometry/plane.js';
import { eventPoint } from '../input/pointer.js';
import { Contestant } from './contestant.js';
import type { Finger } from './finger.js';
import type { GestureEvent } from './gesture-events.js';
import type { Tap } from './gestures.js';
import { distance } from './vector.js';

/** The longest wait for the next tap, and for the other fingers of one tap, in ms. */
export const TAP_TIMEOUT = 300;
/** How far apart the taps of a series may be, in vp. */
const SERIES_REACH = 60;

export class TapRecognizer extends Contestant<Tap> {
  private taps = 0;
  /** The fingers of the tap in hand, lifted or not. */
  private round: Finger[] = [];
  private lastTapAt?: Point;

  protected override wants(finger: Finger): boolean {
    const beginsTap = this.state === 'possible' && this.fingers.length === 0;
    // A press too far off ends this series, and may begin the next.
    if (beginsTap && this.lastTapAt && distance(finger.sample, this.lastTapAt) > SERIES_REACH)
      this.withdraw();
    return super.wants(finger);
  }

  protected pressed(finger: Finger): void {
    if (this.fingers.length === 1) this.round = [];
    this.round.push(finger);
    if (this.fingers.length >= this.gesture.fingers) this.clearTimer();
    else if (this.round.length === 1) this.setTimer(TAP_TIMEOUT, () => this.withdraw());
  }

  protected moved(finger: Finger): void {
    if (this.hasStrayed(finger)) this.withdraw();
  }

  protected lifted(finger: Finger): void {
    if (this.hasStrayed(finger) || this.round.length < this.gesture.fingers) return this.withdraw();
    if (this.fingers.length > 0) return;
    this.lastTapAt = this.round[0]!.sample;
    if (++this.taps >= this.gesture.count) return this.claim();
    for (const held of this.round) this.host.arena.hold(this, held);
    this.setTimer(TAP_TIMEOUT, () => this.withdraw());
  }

  protected start(): void {
    this.complete('onAction');
  }

  protected override get listed(): readonly Finger[] {
    return this.round;
  }

  protected measure(): Partial<GestureEvent> {
    const { sample, toWindow } = this.latest;
    return { tapLocation: eventPoint(this.host.localSpace()(sample), toWindow(sample)) };
  }

  protected clear(): void {
    this.taps = 0;
    this.round = [];
    this.lastTapAt = undefined;
  }

  private hasStrayed(finger: Finger): boolean {
    const travelled = distance(finger.sample, this.originOf(finger));
    return travelled > this.gesture.distanceThreshold || !this.host.covers(finger);
  }
}
