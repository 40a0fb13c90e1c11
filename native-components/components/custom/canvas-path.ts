import { markRaw } from '@vue/reactivity';
import { IDENTITY, type Matrix, scaling } from '../../../geometry/plane.js';
import { type Matrix2D, toMatrix } from './canvas-matrix.js';
import { type LengthMetricsUnit, pxPer } from './canvas-units.js';

type BrowserPath = globalThis.Path2D;
/** Steps are kept, and not run, until the path is drawn: only then is the density known. */
type Step = (path: BrowserPath) => void;

/** What a path and a context both have, with the browser's arguments. */
export const PATH_METHODS = [
  'closePath',
  'moveTo',
  'lineTo',
  'bezierCurveTo',
  'quadraticCurveTo',
  'arc',
  'arcTo',
  'ellipse',
  'rect',
  'roundRect',
] as const;

interface Recording {
  readonly steps: Step[];
  readonly unit: LengthMetricsUnit | undefined;
}

const recordings = new WeakMap<object, Recording>();

function transformed(path: BrowserPath, matrix: Matrix): BrowserPath {
  const result = new globalThis.Path2D();
  result.addPath(path, matrix);
  return result;
}

function play({ steps, unit }: Recording, pxPerUnit: number): BrowserPath {
  const path = new globalThis.Path2D();
  for (const step of steps) step(path);
  return pxPer(unit) === pxPerUnit ? path : transformed(path, scaling(pxPer(unit) / pxPerUnit));
}

/** Gives the browser's path for a `Path2D`, in units of this many px, and anything else unchanged. */
export function toBrowserPath(given: unknown, pxPerUnit: number): unknown {
  return given instanceof Path2D ? play(recordings.get(given)!, pxPerUnit) : given;
}

const Outline = class {
  constructor() {
    for (const name of PATH_METHODS) {
      Object.defineProperty(this, name, {
        value: (...args: unknown[]) =>
          void recordings.get(this)!.steps.push((path) => Reflect.apply(Reflect.get(path, name), path, args)),
      });
    }
  }
} as new () => Pick<BrowserPath, (typeof PATH_METHODS)[number]>;

/** An outline to fill, stroke or clip with. As on a device, SVG text is in px whatever the unit. */
export class Path2D extends Outline {
  constructor(from?: string | Path2D | LengthMetricsUnit, unit?: LengthMetricsUnit) {
    super();
    const own: Recording = { steps: [], unit: typeof from === 'number' ? from : unit };
    recordings.set(markRaw(this), own);
    if (from instanceof Path2D) this.addPath(from);
    if (typeof from === 'string')
      own.steps.push((path) => path.addPath(new globalThis.Path2D(from), scaling(1 / pxPer(own.unit))));
  }

  /** Adds the other path as it is now. */
  addPath(other: Path2D, transform?: Matrix2D): void {
    const [own, added] = [recordings.get(this)!, recordings.get(other)];
    if (!added) throw new TypeError('addPath takes a Path2D.');
    const copy = { ...added, steps: [...added.steps] };
    const matrix = transform ? toMatrix(transform, pxPer(own.unit)) : IDENTITY;
    own.steps.push((path) => path.addPath(play(copy, pxPer(own.unit)), matrix));
  }
}
