export { TextDecorationStyle, TextDecorationType } from './decoration.js';
export { type Font, FontStyle, FontWeight, TextAlign } from './font.js';
export { EllipsisMode, ImageSpanAlignment, WordBreak } from './paragraph-types.js';
export { TextHeightAdaptivePolicy } from './fit-font.js';
