// The values that a styled string holds. Each keeps what it was given; its getters are in vp.
import type { ResourceColor } from '../../../base/color.js';
import { type Length, LengthMetrics, lengthToVp, LengthUnit } from '../../../base/length.js';
import { type ResourceStr, toText } from '../../../base/resource.js';
import type { GestureEvent } from '../../../gestures/gesture-events.js';
import type { ClickEvent, TouchEvent } from '../../../input/events.js';
import type { ShadowOptions } from '../../../paint/appearance.js';
import type { ColorFilter } from '../../../paint/pictures/color-filter.js';
import type { ImageFit } from '../../../paint/pictures/image-fit.js';
import type { PixelMap } from '../../../paint/pictures/pixel-map.js';
import type { DecorationOptions } from '../../../text/decoration.js';
import { DEFAULT_FONT_SIZE, type Font, type FontStyle, type TextAlign } from '../../../text/font.js';
import type { ImageSpanAlignment, WordBreak } from '../../../text/paragraph-types.js';
import { activeRuntime } from '../../../tree/active-runtime.js';
import type { CommonValues } from '../../../tree/open-interfaces.js';
import type { TextBackgroundStyle } from '../run-style.js';
import type { TextOverflow } from '../text.js';

export enum StyledStringKey {
  FONT = 0,
  DECORATION = 1,
  BASELINE_OFFSET = 2,
  LETTER_SPACING = 3,
  TEXT_SHADOW = 4,
  LINE_HEIGHT = 5,
  BACKGROUND_COLOR = 6,
  URL = 7,
  GESTURE = 100,
  PARAGRAPH_STYLE = 200,
  IMAGE = 300,
  CUSTOM_SPAN = 400,
  USER_DATA = 500,
}

type Metrics = Pick<LengthMetrics, 'value' | 'unit'>;

/** A percentage has no effect in a style. */
function toVp(length: Metrics | undefined): number | undefined {
  if (!length || length.unit === LengthUnit.PERCENT) return undefined;
  if (length.unit !== LengthUnit.PX && length.unit !== LengthUnit.LPX) return length.value;
  return lengthToVp(new LengthMetrics(length.value, length.unit), 0, activeRuntime('A style in px').screen);
}

export interface TextStyleInterface {
  fontColor?: ResourceColor;
  fontFamily?: ResourceStr;
  fontSize?: Metrics;
  fontWeight?: Font['weight'];
  fontStyle?: FontStyle;
}

export class TextStyle {
  readonly fontColor: ResourceColor | undefined;
  readonly fontFamily: string | undefined;
  readonly fontSize: number | undefined;
  readonly fontWeight: Font['weight'];
  readonly fontStyle: FontStyle | undefined;

  constructor({ fontColor, fontFamily, fontSize, fontWeight, fontStyle }: TextStyleInterface = {}) {
    this.fontColor = fontColor;
    this.fontFamily = fontFamily && toText(fontFamily);
    this.fontSize = fontSize && (toVp(fontSize) ?? DEFAULT_FONT_SIZE);
    this.fontWeight = fontWeight;
    this.fontStyle = fontStyle;
  }
}

export class DecorationStyle {
  readonly type: DecorationOptions['type'];
  readonly color: DecorationOptions['color'];
  readonly style: DecorationOptions['style'];

  constructor({ type, color, style }: DecorationOptions) {
    [this.type, this.color, this.style] = [type, color, style];
  }
}

export class BaselineOffsetStyle {
  readonly baselineOffset: number;

  constructor(offset: Metrics) {
    this.baselineOffset = toVp(offset) ?? 0;
  }
}

export class LetterSpacingStyle {
  readonly letterSpacing: number;

  constructor(spacing: Metrics) {
    this.letterSpacing = toVp(spacing) ?? 0;
  }
}

export class LineHeightStyle {
  readonly lineHeight: number;

  constructor(height: Metrics) {
    this.lineHeight = toVp(height) ?? 0;
  }
}

export class TextShadowStyle {
  readonly textShadow: ShadowOptions[];

  constructor(shadows: ShadowOptions | readonly ShadowOptions[]) {
    this.textShadow = [shadows].flat();
  }
}

export class BackgroundColorStyle {
  constructor(readonly textBackgroundStyle: TextBackgroundStyle) {}
}

export class UrlStyle {
  constructor(readonly url: string) {}
}

export class GestureStyle {
  readonly onClick: ((event: ClickEvent) => void) | undefined;
  readonly onLongPress: ((event: GestureEvent) => void) | undefined;
  readonly onTouch: ((event: TouchEvent) => void) | undefined;

  constructor({ onClick, onLongPress, onTouch }: Partial<GestureStyle> = {}) {
    [this.onClick, this.onLongPress, this.onTouch] = [onClick, onLongPress, onTouch];
  }
}

export interface ParagraphStyleInterface {
  textAlign?: TextAlign;
  textIndent?: Metrics;
  maxLines?: number;
  overflow?: TextOverflow;
  wordBreak?: WordBreak;
  leadingMargin?: object;
  paragraphSpacing?: Metrics;
}

export class ParagraphStyle {
  readonly textAlign?: TextAlign;
  readonly textIndent?: number | undefined;
  readonly maxLines?: number;
  readonly overflow?: TextOverflow;
  readonly wordBreak?: WordBreak;
  readonly leadingMargin?: object;
  readonly paragraphSpacing?: number | undefined;

  constructor(given: ParagraphStyleInterface = {}) {
    Object.assign(this, given, {
      textIndent: toVp(given.textIndent),
      paragraphSpacing: toVp(given.paragraphSpacing),
    });
  }
}

export class ImageAttachment {
  readonly value?: PixelMap;
  readonly resourceValue?: ResourceStr;
  readonly size?: { width?: Length; height?: Length };
  readonly verticalAlign?: ImageSpanAlignment;
  readonly objectFit?: ImageFit;
  readonly layoutStyle?: Pick<CommonValues, 'margin' | 'padding' | 'borderRadius'>;
  readonly colorFilter?: ColorFilter;
  readonly syncLoad?: boolean;

  constructor(given?: ImageAttachment) {
    Object.assign(this, given);
  }
}

/** A base for the app's own data, which is kept with a range and does not show. */
// oxlint-disable-next-line no-extraneous-class -- the app extends it
export abstract class UserDataSpan {}

/** Whether a value is of the class that its key asks for. */
export function fitsKey(key: StyledStringKey, style: unknown): boolean {
  const classes: Partial<Record<StyledStringKey, abstract new (...given: never[]) => object>> = {
    [StyledStringKey.FONT]: TextStyle,
    [StyledStringKey.DECORATION]: DecorationStyle,
    [StyledStringKey.BASELINE_OFFSET]: BaselineOffsetStyle,
    [StyledStringKey.LETTER_SPACING]: LetterSpacingStyle,
    [StyledStringKey.TEXT_SHADOW]: TextShadowStyle,
    [StyledStringKey.LINE_HEIGHT]: LineHeightStyle,
    [StyledStringKey.BACKGROUND_COLOR]: BackgroundColorStyle,
    [StyledStringKey.URL]: UrlStyle,
    [StyledStringKey.GESTURE]: GestureStyle,
    [StyledStringKey.PARAGRAPH_STYLE]: ParagraphStyle,
    [StyledStringKey.IMAGE]: ImageAttachment,
    [StyledStringKey.USER_DATA]: UserDataSpan,
  };
  const type = classes[key];
  return type !== undefined && style instanceof type;
}
