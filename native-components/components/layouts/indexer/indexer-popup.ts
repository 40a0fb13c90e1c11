import { byColorMode, theme } from '../../../base/theme.js';
import { ShadowStyle } from '../../../paint/appearance.js';
import { FontWeight, TextAlign } from '../../../text/font.js';
import { Column } from '../../basic/row-and-column.js';
import { Scroll } from '../../containers/scroll.js';
import { BarState } from '../../containers/scrolling/scroll-options.js';
import { BarButton } from '../../parts/bar-button.js';
import { Text } from '../../text/text.js';
import type { IndexerValues } from './indexer-attributes.js';

export interface PopupContent {
  readonly letter: string;
  readonly items: readonly string[];
  readonly chosen: number | undefined;
}

const [SIDE, PADDING, MOST_ITEMS] = [48, 4, 5];

/** Describes the bubble that shows the chosen letter, and under it the app's items for that letter. */
export function buildIndexerPopup(
  values: IndexerValues,
  { letter, items, chosen }: PopupContent,
  choose: (index: number) => void,
): void {
  const radius = Math.max(0, values.popupItemBorderRadius ?? 24);
  const cell = (text: string): ReturnType<typeof Text> =>
    Text(text)
      .size({ width: SIDE, height: SIDE })
      .textAlign(TextAlign.Center)
      .fontSize(24)
      .maxLines(1)
      .borderRadius(radius);
  Column(() => {
    cell(letter)
      .font(values.popupFont)
      .fontColor(values.popupColor ?? theme.brand)
      .backgroundColor(
        values.popupTitleBackground ?? (items.length > 0 ? theme.componentBackground : undefined),
      );
    Scroll(() => {
      Column(() => {
        items.forEach((item, index) =>
          BarButton({ action: () => choose(index) }, () => {
            cell(item)
              .fontWeight(FontWeight.Medium)
              .font(values.popupItemFont)
              .fontColor(index === chosen ? values.popupSelectedColor : values.popupUnselectedColor)
              .backgroundColor(values.popupItemBackgroundColor);
          }).borderRadius(radius),
        );
      });
    })
      .height(Math.min(items.length, MOST_ITEMS) * SIDE)
      .scrollBar(BarState.Off);
  })
    .padding(PADDING)
    .borderRadius(radius + PADDING)
    .backgroundColor(values.popupBackground ?? byColorMode('#fff1f3f5', '#ff2e3033'))
    .shadow(ShadowStyle.OUTER_DEFAULT_SM);
}
