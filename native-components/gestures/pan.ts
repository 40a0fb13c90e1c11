import { ORIGIN, type Point } from '../../geometry/plane.js';
import { SourceTool } from '../input/events.js';
import { ContinuousRecognizer } from './continuous.js';
import type { Finger } from './finger.js';
import { type GestureEvent, PanDirection } from './gesture-events.js';
import type { Pan } from './gestures.js';
import { center, difference } from './vector.js';

/** The way that a movement mostly goes, and that way's axis. */
export function mainDirection({ x, y }: Point): { way: PanDirection; axis: PanDirection } {
  return Math.abs(x) > Math.abs(y)
    ? { way: x < 0 ? PanDirection.Left : PanDirection.Right, axis: PanDirection.Horizontal }
    : { way: y < 0 ? PanDirection.Up : PanDirection.Down, axis: PanDirection.Vertical };
}

/** Follows the center of its fingers. One that joins or leaves does not make the offset jump. */
export class PanRecognizer extends ContinuousRecognizer<Pan> {
  private offset = ORIGIN;
  private readonly seenAt = new WeakMap<Finger, Point>();

  protected override wants(): boolean {
    return this.gesture.direction !== PanDirection.None;
  }

  protected pressed(): void {
    for (const finger of this.fingers) this.seenAt.set(finger, this.toLocal(finger.sample));
  }

  protected follow(finger: Finger): void {
    const position = this.toLocal(finger.sample);
    const step = difference(position, this.seenAt.get(finger)!);
    const count = this.fingers.length;
    this.seenAt.set(finger, position);
    // Or it would jump when it is switched on again.
    if (!this.isEnabled && this.state === 'won') return;
    this.offset = { x: this.offset.x + step.x / count, y: this.offset.y + step.y / count };
  }

  protected decide(): void {
    const { direction } = this.gesture;
    const { x, y } = this.offset;
    const { way, axis } = mainDirection(this.offset);
    const travelled = direction === PanDirection.All ? Math.hypot(x, y) : Math.max(Math.abs(x), Math.abs(y));
    if (travelled < this.gesture.distanceFor(this.latest.sample.sourceTool === SourceTool.Pen)) return;
    if (direction & way) this.claim();
    // Going backwards along its axis fails; going across it may yet turn.
    else if (direction & axis) this.withdraw();
  }

  protected measure(): Partial<GestureEvent> {
    const inScene = !this.isEnabled ? ORIGIN : center(this.listed.map((finger) => finger.velocity));
    const { x, y } = difference(this.toLocal(inScene), this.toLocal(ORIGIN));
    const { x: offsetX, y: offsetY } = this.offset;
    return { offsetX, offsetY, velocityX: x, velocityY: y, velocity: Math.hypot(x, y) };
  }

  protected clear(): void {
    this.offset = ORIGIN;
  }
}
