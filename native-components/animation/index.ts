export { animateTo, animateToImmediately } from './animate-to.js';
export { Curve, curves, type ICurve } from './curves.js';
export { FillMode } from './fill-mode.js';
export { type AnimateParam, FinishCallbackType, PlayMode } from './timeline.js';
export { TransitionEdge, TransitionEffect, TransitionType } from './transition-effect.js';
