import type { Point } from '../../geometry/plane.js';
import { mean } from './vector.js';

/** Only this much of the recent past, in ms, says how fast a finger is going now. */
const HORIZON = 100;
/** A finger that has not moved for this long, in ms, has stopped. */
const REST = 60;

/** Estimates a pointer's velocity by a least-squares line through its recent positions. */
export class VelocityTracker {
  private samples: (Point & { readonly time: number })[] = [];

  add({ x, y }: Point, time: number): void {
    // The last sample stays however old it is, so that sparse events still give a slope.
    const recent = this.samples.filter((sample) => time - sample.time <= HORIZON);
    this.samples = [...(recent.length > 0 ? recent : this.samples.slice(-1)), { x, y, time }];
  }

  /** In vp per second, at a time no earlier than the last sample. */
  velocityAt(time: number): Point {
    const last = this.samples.at(-1);
    if (!last || time - last.time > REST) return { x: 0, y: 0 };
    return { x: this.slope('x'), y: this.slope('y') };
  }

  private slope(axis: 'x' | 'y'): number {
    const meanTime = mean(this.samples.map(({ time }) => time));
    const meanPosition = mean(this.samples.map((sample) => sample[axis]));
    let covariance = 0;
    let variance = 0;
    for (const sample of this.samples) {
      covariance += (sample.time - meanTime) * (sample[axis] - meanPosition);
      variance += (sample.time - meanTime) ** 2;
    }
    return variance > 0 ? (1000 * covariance) / variance : 0;
  }
}
