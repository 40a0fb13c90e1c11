// Loaded by the first node that has an effect. Nothing outside this folder may import from it, except for types.
export { paintDecoration, paintMaterial } from './decoration.js';
export { lookOf } from './look.js';
