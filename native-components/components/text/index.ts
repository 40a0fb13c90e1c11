export { TextCase } from './run-style.js';
export { Span } from './span.js';
export { MarqueeState, Text, TextOverflow } from './text.js';
export { Marquee, MarqueeUpdateStrategy } from './marquee.js';
export { ContainerSpan } from './container-span.js';
export { Hyperlink } from './hyperlink.js';
export { RichText } from './rich-text.js';
export { MutableStyledString, StyledString } from './styled/styled-string.js';
export {
  BackgroundColorStyle,
  BaselineOffsetStyle,
  DecorationStyle,
  GestureStyle,
  ImageAttachment,
  LetterSpacingStyle,
  LineHeightStyle,
  ParagraphStyle,
  StyledStringKey,
  TextShadowStyle,
  TextStyle,
  UrlStyle,
  UserDataSpan,
} from './styled/styles.js';
export { TextController } from './styled/text-controller.js';
