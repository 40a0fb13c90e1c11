import { SHADOW_OPTIONS } from '../../attributes/appearance-attributes.js';
import { options, value } from '../../attributes/attribute-table.js';
import { fontAttributes, fontOf } from '../../attributes/font-attributes.js';
import type { BorderRadiuses } from '../../base/box-options.js';
import { Color, type ResourceColor, toCssColor } from '../../base/color.js';
import type { Length } from '../../base/length.js';
import type { ShadowOptions } from '../../paint/appearance.js';
import type { DecorationOptions } from '../../text/decoration.js';
import { resolveFont, type TextAlign } from '../../text/font.js';
import type { Ink } from '../../text/paint-text.js';
import type { Run } from '../../text/paragraph-types.js';
import type { Values } from '../../tree/attribute.js';
import { cornerRadii } from '../../tree/node-transform.js';
import type { UINode } from '../../tree/ui-node.js';

export enum TextCase {
  Normal = 0,
  LowerCase = 1,
  UpperCase = 2,
}

export interface TextBackgroundStyle {
  color?: ResourceColor;
  radius?: Length | BorderRadiuses;
}

/** What a Text and a Span both take. A Span has its Text's, unless it sets its own. */
export const runAttributes = {
  ...fontAttributes,
  letterSpacing: value<Length>(),
  lineHeight: value<Length>(),
  baselineOffset: value<Length>(),
  textCase: value<TextCase>(),
  decoration: options<DecorationOptions>(['type', 'color', 'style', 'thicknessScale'], 'paint'),
  textShadow: options<ShadowOptions | readonly ShadowOptions[]>(SHADOW_OPTIONS, 'paint'),
};

export type RunStyle = Values<typeof runAttributes> & {
  readonly textBackgroundStyle?: TextBackgroundStyle;
  /** From a styled string's ParagraphStyle. */
  readonly paragraphAlign?: TextAlign;
};

declare module '../../tree/open-interfaces.js' {
  interface ComponentParts {
    /** For a box that flows in a Text: hears the style round it, before each layout. */
    inherit?(style: RunStyle): void;
  }
}

function inCase(text: string, textCase: TextCase | undefined): string {
  if (textCase === TextCase.UpperCase) return text.toUpperCase();
  return textCase === TextCase.LowerCase ? text.toLowerCase() : text;
}

export function toRun(node: UINode, text: string, style: RunStyle): Run {
  const face = resolveFont(node, fontOf(style), style.letterSpacing);
  return {
    text: inCase(text, style.textCase),
    face,
    lineHeight: Math.max(0, node.vp(style.lineHeight, face.size) ?? 0),
    baselineOffset: node.vp(style.baselineOffset),
    align: style.paragraphAlign,
  };
}

export function toInk(
  node: UINode,
  { fontColor, decoration, textShadow = [], textBackgroundStyle }: RunStyle,
): Ink {
  const css = (color: ResourceColor | undefined): string => toCssColor(node.color(color));
  const fromPx = (length: Length = 0): number =>
    node.vp(typeof length === 'number' ? `${length}px` : length) ?? 0;
  return {
    color: css(fontColor),
    decoration: decoration && { ...decoration, color: css(decoration.color ?? Color.Black) },
    shadows: [textShadow].flat().map(({ color = Color.Black, radius, offsetX, offsetY }) => ({
      color: css(color),
      blur: Math.max(0, fromPx(radius)),
      x: fromPx(offsetX),
      y: fromPx(offsetY),
    })),
    background: textBackgroundStyle && {
      color: css(textBackgroundStyle.color),
      radii: cornerRadii(node, textBackgroundStyle.radius),
    },
  };
}
