export {
  Button,
  type ButtonOptions,
  ButtonRole,
  ButtonStyleMode,
  ButtonType,
  ControlSize,
} from './button.js';
export { Blank } from './blank.js';
export { CheckBoxShape } from './check-mark.js';
export { Checkbox } from './checkbox.js';
export { CheckboxGroup, type CheckboxGroupResult, SelectStatus } from './checkbox-group.js';
export { Divider, LineCapStyle } from './divider.js';
export {
  Image,
  ImageContent,
  type ImageError,
  ImageInterpolation,
  ImageRenderMode,
  ImageSpan,
} from './image.js';
export { LinearGradient } from './linear-gradient.js';
export { LoadingProgress } from './loading-progress.js';
export { MenuAlignType } from './menu-placement.js';
export { Progress, ProgressStatus, ProgressStyle, ProgressType } from './progress.js';
export { PromptAction, promptAction } from './prompt-action.js';
export { Radio, RadioIndicatorType } from './radio.js';
export { OptionWidthMode, type SelectOption } from './select-menu.js';
export { ArrowPosition, Select } from './select.js';
export { SliderBlockType, SliderStyle } from './slider-look.js';
export { Slider, SliderChangeMode, SliderInteraction } from './slider.js';
export { Toggle, ToggleType } from './toggle.js';
export { PasteButton, SaveButton } from './security-buttons.js';
export * from './security-enums.js';
