import { args, options, value, nullable } from '../../attributes/attribute-table.js';
import { Alignment } from '../../base/alignment.js';
import type { ResourceColor } from '../../base/color.js';
import { type Length, LengthMetrics } from '../../base/length.js';
import { type ResourceStr, toText } from '../../base/resource.js';
import { theme } from '../../base/theme.js';
import { ShadowStyle } from '../../paint/appearance.js';
import { type Font, FONT_OPTIONS, resolveFont } from '../../text/font.js';
import { TextMeasurer } from '../../text/text-measurer.js';
import type { Values } from '../../tree/attribute.js';
import type { UINode } from '../../tree/ui-node.js';
import { Column, Row } from '../basic/row-and-column.js';
import { Scroll } from '../containers/scroll.js';
import { Text, TextOverflow } from '../text/text.js';
import { Divider } from './divider.js';
import { Image } from './image.js';
import { MenuAlignType } from './menu-placement.js';
import { ListBox, MenuLayer, Option } from './menu.js';

export enum OptionWidthMode {
  FIT_CONTENT = 'fit_content',
  FIT_TRIGGER = 'fit_trigger',
}

export interface SelectOption {
  value: ResourceStr;
  icon?: ResourceStr;
}

export interface DividerOptions {
  strokeWidth?: Length;
  color?: ResourceColor;
  startMargin?: Length;
  endMargin?: Length;
}

export const menuAttributes = {
  optionFont: options<Font>(FONT_OPTIONS, 'none'),
  optionFontColor: value<ResourceColor>('none'),
  optionBgColor: value<ResourceColor>('none'),
  selectedOptionFont: options<Font>(FONT_OPTIONS, 'none'),
  selectedOptionFontColor: value<ResourceColor>('none'),
  selectedOptionBgColor: value<ResourceColor>('none'),
  optionWidth: value<Length>('none'),
  /** The most that the whole menu may be. */
  optionHeight: value<Length>('none'),
  menuBackgroundColor: value<ResourceColor>('none'),
  menuAlign: args<[align: MenuAlignType, offset?: { dx: Length; dy: Length }]>('none'),
  divider: nullable<DividerOptions>(['strokeWidth', 'color', 'startMargin', 'endMargin']),
};

export interface MenuContent {
  readonly anchor: UINode;
  readonly name: string;
  readonly look: Values<typeof menuAttributes>;
  readonly options: readonly SelectOption[];
  readonly selected: number;
  readonly choose: (index: number) => void;
  readonly dismiss: () => void;
}

const [OPTION_HEIGHT, OPTION_PADDING, MENU_PADDING, ICON_SIDE, ICON_GAP, LEAST_WIDTH] = [
  48, 12, 4, 24, 8, 112,
];

const LEAST_GIVEN_WIDTH = 56;

const fontFor = ({ look, selected }: MenuContent, index: number): Font =>
  (index === selected ? look.selectedOptionFont : undefined) ?? look.optionFont ?? {};

function menuWidth(content: MenuContent): number {
  const { anchor, look, options } = content;
  if (look.optionWidth === OptionWidthMode.FIT_TRIGGER) return anchor.size.width;
  const given = look.optionWidth === OptionWidthMode.FIT_CONTENT ? undefined : anchor.vp(look.optionWidth);
  if (given && given >= LEAST_GIVEN_WIDTH) return given;
  const measurer = anchor.runtime.service(TextMeasurer);
  const widest = options.reduce((most, option, index) => {
    const text = measurer.width(toText(option.value), resolveFont(anchor, fontFor(content, index)));
    return Math.max(most, text + (option.icon ? ICON_SIDE + ICON_GAP : 0));
  }, 0);
  return Math.max(LEAST_WIDTH, Math.ceil(widest) + 2 * (OPTION_PADDING + MENU_PADDING));
}

function buildOption(content: MenuContent, { value: label, icon }: SelectOption, index: number): void {
  const { look } = content;
  const isSelected = index === content.selected;
  const [color, background] = isSelected
    ? [look.selectedOptionFontColor ?? theme.brand, look.selectedOptionBgColor ?? theme.brandWash]
    : [look.optionFontColor, look.optionBgColor];
  Option({ text: toText(label), isSelected, choose: () => content.choose(index) }, () => {
    Row({ space: ICON_GAP }, () => {
      if (icon) Image(icon).size({ width: ICON_SIDE, height: ICON_SIDE });
      Text(label)
        .font(fontFor(content, index))
        .fontColor(color)
        .maxLines(1)
        .textOverflow({ overflow: TextOverflow.Ellipsis })
        .layoutWeight(1);
    });
  })
    .width('100%')
    .constraintSize({ minHeight: OPTION_HEIGHT })
    .padding({ left: OPTION_PADDING, right: OPTION_PADDING })
    .borderRadius(16)
    .backgroundColor(background)
    .focusBox({ margin: LengthMetrics.vp(-2) });
}

function buildDivider({
  strokeWidth,
  color,
  startMargin = OPTION_PADDING,
  endMargin = OPTION_PADDING,
}: DividerOptions): void {
  Divider()
    .strokeWidth(strokeWidth)
    .color(color)
    .margin({ left: startMargin, right: endMargin })
    .accessibilityLevel('no');
}

/** Describes the open menu of a Select. */
export function buildSelectMenu(content: MenuContent): void {
  const { anchor, name, look, options, selected, dismiss } = content;
  const [align = MenuAlignType.START, shift] = look.menuAlign ?? [];
  const offset = { x: anchor.vp(shift?.dx) ?? 0, y: anchor.vp(shift?.dy) ?? 0 };
  MenuLayer({ anchor, align, offset, dismiss }, () => {
    ListBox({ name, dismiss }, () => {
      Scroll(() => {
        Column(() => {
          options.forEach((option, index) => {
            const touchesSelected = index === selected || index === selected + 1;
            if (index > 0 && !touchesSelected && look.divider !== null) buildDivider(look.divider ?? {});
            buildOption(content, option, index);
          });
        });
      })
        .align(Alignment.Top)
        .constraintSize({ maxHeight: anchor.vp(look.optionHeight) || undefined });
    })
      .width(menuWidth(content))
      .constraintSize({ maxWidth: '100%' })
      .padding(MENU_PADDING)
      .borderRadius(20)
      .backgroundColor(look.menuBackgroundColor ?? theme.surface)
      .shadow(ShadowStyle.OUTER_DEFAULT_MD);
  });
}
