export { TextCase } from './run-style.js';
export { Span } from './span.js';
export { MarqueeState, Text, TextOverflow } from './text.js';
export { Marquee, MarqueeUpdateStrategy } from './marquee.js';
