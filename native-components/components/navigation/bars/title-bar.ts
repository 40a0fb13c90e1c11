import { FlexAlign, HorizontalAlign, VerticalAlign } from '../../../base/alignment.js';
import { isResource, toText } from '../../../base/resource.js';
import { theme } from '../../../base/theme.js';
import type { CustomBuilder } from '../../../building/define-component.js';
import { FontWeight } from '../../../text/font.js';
import type { UINode } from '../../../tree/ui-node.js';
import { Column, Row } from '../../basic/row-and-column.js';
import { Glyph } from '../../parts/glyph.js';
import { Text, TextOverflow } from '../../text/text.js';
import { BarIcon, buildMenuItems, BUTTON_SIDE, TitleButton } from './bar-items.js';
import { type BarValues, type NavigationTitle, TitleHeight, type ToolbarItem } from './bar-options.js';

/** In vp. */
export const BAR_HEIGHT = 56;
const [HEIGHT_WITH_SUB, SIDE_PADDING, MINI_FONT, FULL_FONT] = [82, 16, 20, 30];

export interface TitleBarContent {
  readonly values: BarValues;
  readonly menus: readonly ToolbarItem[] | CustomBuilder | undefined;
  readonly mostMenus: number;
  /** Left out where there is no back button. */
  readonly goBack: (() => void) | undefined;
  /** From 0 for a mini title to 1 for a full one. */
  readonly openness: number;
}

export function titleOf({ title: [given] = [undefined] }: BarValues): NavigationTitle {
  if (typeof given === 'function') return { builder: given };
  return typeof given === 'object' && given !== null && !isResource(given) ? given : { main: given };
}

/** The height of a mini title bar and of a full one. A title that names a height has it in both. */
export function titleHeights(node: UINode, values: BarValues): [mini: number, full: number] {
  const { sub, height } = titleOf(values);
  const fixed =
    height === TitleHeight.MainOnly
      ? BAR_HEIGHT
      : height === TitleHeight.MainWithSub
        ? HEIGHT_WITH_SUB
        : node.vp(height);
  if (fixed !== undefined && fixed >= 0) return [fixed, fixed];
  return [BAR_HEIGHT, BAR_HEIGHT + (toText(sub) ? HEIGHT_WITH_SUB : BAR_HEIGHT)];
}

export function buildTitleBar({ values, menus, mostMenus, goBack, openness }: TitleBarContent): void {
  const { main, sub, builder } = titleOf(values);
  const { paddingStart = SIDE_PADDING, paddingEnd = SIDE_PADDING } = values.title?.[1] ?? {};
  const [icon, backText] = values.backButtonIcon ?? [];
  const line = (text: typeof main): ReturnType<typeof Text> =>
    Text(text).maxLines(1).textOverflow({ overflow: TextOverflow.Ellipsis });
  Row(() => {
    if (goBack)
      TitleButton(toText(backText) || 'Back', goBack, () =>
        icon ? BarIcon(icon, theme.fontPrimary) : Glyph('back'),
      ).margin({
        left: paddingStart,
        right: 8,
        top: (BAR_HEIGHT - BUTTON_SIDE) / 2,
      });
    Column(() => {
      if (builder) return builder();
      line(main)
        .fontSize(MINI_FONT + (FULL_FONT - MINI_FONT) * openness)
        .fontWeight(FontWeight.Bold);
      if (toText(sub)) line(sub).fontSize(14).fontColor(theme.fontSecondary);
    })
      .layoutWeight(1)
      .height('100%')
      .padding({
        left: builder || goBack ? 0 : paddingStart,
        right: builder || (menus && openness <= 0.5) ? 0 : paddingEnd,
        top: builder && !menus ? 0 : BAR_HEIGHT * openness,
      })
      .alignItems(HorizontalAlign.Start)
      .justifyContent(builder ? FlexAlign.Start : FlexAlign.Center);
    // A full title lies below the menus, and has the whole width.
    const corner = openness > 0.5 ? { top: 0, right: 0 } : undefined;
    if (typeof menus === 'function') Row(menus).position(corner);
    else if (menus)
      Row(() => buildMenuItems(menus, mostMenus))
        .position(corner)
        .height(BAR_HEIGHT)
        .padding({ left: 8, right: paddingEnd });
  })
    .size({ width: '100%', height: '100%' })
    .alignItems(VerticalAlign.Top);
}
