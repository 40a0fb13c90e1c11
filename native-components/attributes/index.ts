export {
  type Edges,
  type Margin,
  type Padding,
  type Position,
  SafeAreaEdge,
  SafeAreaType,
  Visibility,
} from './layout-attributes.js';
export { BorderStyle, GradientDirection, ImageSize, ShadowStyle } from './appearance-attributes.js';
export type { CommonAttribute } from './common-attributes.js';
export type { Area } from './lifecycle-attributes.js';
export type { AttributeModifier } from './state-styles.js';
