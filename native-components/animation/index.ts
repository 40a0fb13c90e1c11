export { animateTo } from './animate-to.js';
export { Curve, curves, type ICurve } from './curves.js';
export { type AnimateParam, PlayMode } from './timeline.js';
export { FillMode } from './fill-mode.js';
