export { fp2px, lpx2px, px2fp, px2lpx, px2vp, UIContext, vp2px } from './ui-context.js';
export { FrameCallback } from './frame-callback.js';
export { HeightBreakpoint, WidthBreakpoint } from './ui-context.js';
