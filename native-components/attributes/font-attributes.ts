import type { ResourceColor } from '../base/color.js';
import type { Length } from '../base/length.js';
import type { ResourceStr } from '../base/resource.js';
import { type Font, FONT_OPTIONS, FontStyle } from '../text/font.js';
import type { Values } from '../tree/attribute.js';
import { shorthand, value } from './attribute-table.js';

export const fontAttributes = {
  fontColor: value<ResourceColor>('paint', { tween: { color: true } }),
  fontSize: value<Length>('layout', { tween: {} }),
  fontWeight: value<NonNullable<Font['weight']>>(),
  fontStyle: value<FontStyle>(),
  fontFamily: value<ResourceStr>(),
  font: shorthand(
    (font: Font | undefined) => ({
      fontSize: font?.size,
      fontWeight: font?.weight,
      fontStyle: font?.style,
      fontFamily: font?.family,
    }),
    FONT_OPTIONS,
  ),
};

/** The font that the attributes of `fontAttributes` describe. */
export function fontOf(values: Values<typeof fontAttributes>): Font {
  const { fontSize, fontWeight, fontFamily, fontStyle } = values;
  return { size: fontSize, weight: fontWeight, family: fontFamily, style: fontStyle };
}
