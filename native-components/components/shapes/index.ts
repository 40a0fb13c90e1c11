export { LineJoinStyle } from './drawing-node.js';
export { Shape } from './shape.js';
export { Circle, Ellipse, Line, Path, Polygon, Polyline, Rect } from './shapes.js';
