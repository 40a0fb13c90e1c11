import { curves } from '../../native-components/animation/curves.js';

export { Curve } from '../../native-components/animation/curves.js';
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
