export { Canvas } from '../../native-components/paint/canvas/canvas.js';
export * from '../../native-components/paint/canvas/effects.js';
export * from '../../native-components/paint/canvas/enums.js';
export { Matrix, Path, RoundRect } from '../../native-components/paint/canvas/geometry.js';
export { Brush, Pen } from '../../native-components/paint/canvas/pen-and-brush.js';
export { Font, TextBlob } from '../../native-components/paint/canvas/text.js';
