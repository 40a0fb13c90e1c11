import { Curve, curves } from '../../native-components/animation/curves.js';

export { Curve };
export const {
  initCurve,
  cubicBezierCurve,
  springMotion,
  interpolatingSpring,
  springCurve,
  responsiveSpringMotion,
  customCurve,
  stepsCurve,
} = curves;

// The older forms, which give a curve as text.
export const init = (curve: Curve = Curve.Linear): string => curve;
export const steps = (count: number, end: boolean): string =>
  `steps(${Math.max(1, count)},${end ? 'end' : 'start'})`;
export const cubicBezier = (...points: [x1: number, y1: number, x2: number, y2: number]): string =>
  `cubic-bezier(${points.join()})`;
export const spring = (
  ...physics: [velocity: number, mass: number, stiffness: number, damping: number]
): string => `spring(${physics.join()})`;
