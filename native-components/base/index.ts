export {
  Alignment,
  Axis,
  FlexAlign,
  FlexDirection,
  FlexWrap,
  HorizontalAlign,
  ItemAlign,
  VerticalAlign,
} from './alignment.js';
export type { Size } from '../../geometry/plane.js';
export { LayoutPolicy } from './layout-policy.js';
export { type Length, LengthMetrics, LengthUnit } from './length.js';
export { Color, ColorMetrics, type ResourceColor } from './color.js';
export type { Diagnostic } from './diagnostics.js';
export type { Resource, ResourceStr } from './resource.js';
export {
  Direction,
  type Edges,
  LocalizedAlignment,
  PixelRoundCalcPolicy,
  RenderFit,
  type Margin,
  type Padding,
  type Position,
  SafeAreaEdge,
  SafeAreaType,
  Visibility,
} from './box-options.js';
