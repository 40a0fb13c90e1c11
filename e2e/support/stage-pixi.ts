export { AlphaFilter, BlurFilter, WebGLRenderer } from 'pixi.js';
