import { TouchType } from '../input/events.js';
import type { Pointer, TimedSample } from '../input/pointer.js';
import type { TouchSample } from '../input/samples.js';
import type { Point } from '../../geometry/plane.js';
import { VelocityTracker } from './velocity-tracker.js';

/** The id that the left mouse button has as a touch. */
export const MOUSE_FINGER = 1001;

/** One contact from its Down to its Up or Cancel. A later press with the same id is another Finger. */
export class Finger implements Pointer {
  sample: TimedSample<TouchSample>;
  private readonly tracker = new VelocityTracker();

  constructor(
    readonly down: TimedSample<TouchSample>,
    /** Fixed at the press, as are the coordinates that a Web component reports. */
    readonly toWindow: (scenePoint: Point) => Point,
  ) {
    this.sample = down;
    this.tracker.add(down, down.time);
  }

  get id(): number {
    return this.down.id;
  }

  get isDown(): boolean {
    return this.sample.type === TouchType.Down || this.sample.type === TouchType.Move;
  }

  /** In the scene, in vp per second. */
  get velocity(): Point {
    return this.tracker.velocityAt(this.sample.time);
  }

  advance(sample: TimedSample<TouchSample>): void {
    if (sample.type === TouchType.Move) {
      for (const earlier of sample.history ?? []) this.tracker.add(earlier, earlier.time);
      this.tracker.add(sample, sample.time);
    }
    this.sample = sample;
  }
}
