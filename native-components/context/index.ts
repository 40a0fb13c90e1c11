export { fp2px, lpx2px, px2fp, px2lpx, px2vp, UIContext, vp2px } from './ui-context.js';
