export {
  CircleShape,
  EllipseShape,
  PathShape,
  RectShape,
} from '../../native-components/paint/shapes/shape-values.js';
