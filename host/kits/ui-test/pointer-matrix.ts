import { BusinessError, INVALID_PARAMETER } from '../../../native-components/base/business-error.js';
import type { Point } from '../../../geometry/plane.js';

const [MOST_FINGERS, MOST_STEPS] = [10, 1000];

function checkRange(name: string, value: number, least: number, most: number): void {
  if (!(Number.isInteger(value) && value >= least && value <= most))
    throw new BusinessError(
      INVALID_PARAMETER,
      `PointerMatrix: ${name} must be from ${least} to ${most}, not ${value}.`,
    );
}

/** Where each finger is at each step, in px. */
export class PointerMatrix {
  private constructor(readonly paths: readonly (Point | undefined)[][]) {}

  static create(fingers: number, steps: number): PointerMatrix {
    checkRange('fingers', fingers, 1, MOST_FINGERS);
    checkRange('steps', steps, 1, MOST_STEPS);
    return new PointerMatrix(Array.from({ length: fingers }, () => Array.from({ length: steps })));
  }

  setPoint(finger: number, step: number, { x, y }: Point): void {
    checkRange('finger', finger, 0, this.paths.length - 1);
    checkRange('step', step, 0, this.paths[0]!.length - 1);
    this.paths[finger]![step] = { x, y };
  }
}
