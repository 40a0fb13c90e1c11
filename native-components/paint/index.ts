export { ImageFit } from './pictures/image-fit.js';
export { ImageRepeat } from './pictures/paint-image.js';
export { ColorFilter } from './pictures/color-filter.js';
export { BorderStyle, GradientDirection, ImageSize, ShadowStyle } from './appearance.js';
export {
  AdaptiveColor,
  BlendApplyType,
  BlendMode,
  BlurStyle,
  BlurStyleActivePolicy,
  ColoringStrategy,
  ObscuredReasons,
  OutlineStyle,
  ProgressMask,
  RepeatMode,
  ThemeColorMode,
} from './effect-options.js';
export type { DrawContext } from './canvas/draw-context.js';
