import { interpolatingSpring, springMotion } from './springs.js';
import { clamp } from '../../geometry/plane.js';

export enum Curve {
  Linear = 'linear',
  Ease = 'ease',
  EaseIn = 'ease-in',
  EaseOut = 'ease-out',
  EaseInOut = 'ease-in-out',
  FastOutSlowIn = 'fast-out-slow-in',
  LinearOutSlowIn = 'linear-out-slow-in',
  FastOutLinearIn = 'fast-out-linear-in',
  ExtremeDeceleration = 'extreme-deceleration',
  Sharp = 'sharp',
  Rhythm = 'rhythm',
  Smooth = 'smooth',
  Friction = 'friction',
}

export interface ICurve {
  /** Maps the fraction of the time gone to the fraction of the way done. */
  interpolate(fraction: number): number;
  /** In ms. A spring takes the time it needs, whatever the animation's `duration`. */
  readonly settlingTime?: number;
}

const CONTROL_POINTS: Record<Curve, [number, number, number, number]> = {
  [Curve.Linear]: [0, 0, 1, 1],
  [Curve.Ease]: [0.25, 0.1, 0.25, 1],
  [Curve.EaseIn]: [0.42, 0, 1, 1],
  [Curve.EaseOut]: [0, 0, 0.58, 1],
  [Curve.EaseInOut]: [0.42, 0, 0.58, 1],
  [Curve.FastOutSlowIn]: [0.4, 0, 0.2, 1],
  [Curve.LinearOutSlowIn]: [0, 0, 0.2, 1],
  [Curve.FastOutLinearIn]: [0.4, 0, 1, 1],
  [Curve.ExtremeDeceleration]: [0, 0, 0, 1],
  [Curve.Sharp]: [0.33, 0, 0.67, 1],
  [Curve.Rhythm]: [0.7, 0, 0.2, 1],
  [Curve.Smooth]: [0.4, 0, 0.4, 1],
  [Curve.Friction]: [0.2, 0, 0.2, 1],
};

function cubicBezierCurve(firstX: number, y1: number, secondX: number, y2: number): ICurve {
  const [x1, x2] = [clamp(firstX, 0, 1), clamp(secondX, 0, 1)];
  const at = (t: number, first: number, second: number): number =>
    3 * (1 - t) ** 2 * t * first + 3 * (1 - t) * t ** 2 * second + t ** 3;
  return {
    interpolate(fraction) {
      if (fraction <= 0 || fraction >= 1) return fraction <= 0 ? 0 : 1;
      if (x1 === y1 && x2 === y2) return fraction;
      let [low, high] = [0, 1];
      while (high - low > 1e-5) {
        const middle = (low + high) / 2;
        if (at(middle, x1, x2) < fraction) low = middle;
        else high = middle;
      }
      return at(low, y1, y2);
    },
  };
}

function stepsCurve(steps: number, end: boolean): ICurve {
  const count = Math.max(1, Math.floor(steps) || 1);
  return { interpolate: (fraction) => (end ? Math.floor : Math.ceil)(clamp(fraction, 0, 1) * count) / count };
}

/** The same motion as `interpolatingSpring`, fitted to the animation's `duration`. */
function springCurve(...physics: Parameters<typeof interpolatingSpring>): ICurve {
  return { ...interpolatingSpring(...physics), settlingTime: undefined };
}

/** Throws for a name that is not a curve. */
export function toCurve(curve: Curve | ICurve | string = Curve.Linear): ICurve {
  if (typeof curve === 'object') return curve;
  const [, name, list] = /^([a-z-]+)\((.*)\)$/.exec(curve) ?? [];
  const custom = list?.split(',').map(Number);
  if (name === 'steps' && custom![0]! > 0) return stepsCurve(custom![0]!, !list!.includes('start'));
  const make = new Map([
    ['cubic-bezier', cubicBezierCurve],
    ['spring', springCurve],
    ['interpolating-spring', interpolatingSpring],
  ]).get(name ?? 'cubic-bezier');
  const points = custom ?? (Object.hasOwn(CONTROL_POINTS, curve) ? CONTROL_POINTS[curve as Curve] : []);
  if (!make || points.length !== 4 || points.some(Number.isNaN))
    throw new TypeError(`"${curve}" is not a curve.`);
  return make(...(points as [number, number, number, number]));
}

export const curves = {
  initCurve: (curve?: Curve): ICurve => toCurve(curve),
  cubicBezierCurve,
  springMotion,
  interpolatingSpring,
  springCurve,
  responsiveSpringMotion: (response = 0, dampingFraction = -1): ICurve =>
    springMotion(response > 0 ? response : 0.15, dampingFraction >= 0 ? dampingFraction : 0.86),
  customCurve: (interpolate: (fraction: number) => number): ICurve => ({ interpolate }),
  stepsCurve,
};
