import { args, options, reference, value } from '../../../attributes/attribute-table.js';
import type { ResourceColor } from '../../../base/color.js';
import type { Length } from '../../../base/length.js';
import { type Font, FONT_OPTIONS } from '../../../text/font.js';
import type { Values } from '../../../tree/attribute.js';

/** Names the side that the indexer is on, so the popup is on the other. */
export enum IndexerAlign {
  Left = 0,
  Right = 1,
  START = 2,
  END = 3,
}

export const indexerAttributes = {
  selected: value<number>(),
  color: value<ResourceColor>(),
  selectedColor: value<ResourceColor>(),
  selectedBackgroundColor: value<ResourceColor>(),
  font: options<Font>(FONT_OPTIONS),
  selectedFont: options<Font>(FONT_OPTIONS),
  itemSize: value<Length>(),
  itemBorderRadius: value<number>(),
  autoCollapse: value<boolean>(),
  /** A browser has nothing to vibrate. */
  enableHapticFeedback: value<boolean>('none'),
  usingPopup: value<boolean>(),
  alignStyle: args<[align: IndexerAlign, offset?: Length]>('layout', { takes: ['value', 'value'] }),
  popupPosition: options<{ x?: Length; y?: Length }>(['x', 'y']),
  popupColor: value<ResourceColor>(),
  popupFont: options<Font>(FONT_OPTIONS),
  popupBackground: value<ResourceColor>(),
  popupTitleBackground: value<ResourceColor>(),
  popupSelectedColor: value<ResourceColor>(),
  popupUnselectedColor: value<ResourceColor>(),
  popupItemFont: options<Font>(FONT_OPTIONS),
  popupItemBackgroundColor: value<ResourceColor>(),
  popupItemBorderRadius: value<number>(),
  onSelect: reference<(index: number) => void>(),
  /** The name before API 8. */
  onSelected: reference<(index: number) => void>(),
  onRequestPopupData: reference<(index: number) => readonly string[]>(),
  onPopupSelect: reference<(index: number) => void>(),
};

export type IndexerValues = Values<typeof indexerAttributes>;
