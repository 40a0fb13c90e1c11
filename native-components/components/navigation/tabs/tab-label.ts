import { isResource, type ResourceStr } from '../../../base/resource.js';
import { theme } from '../../../base/theme.js';
import { FontWeight } from '../../../text/font.js';
import type { UINode } from '../../../tree/ui-node.js';
import { Column, Row } from '../../basic/row-and-column.js';
import { Image } from '../../controls/image.js';
import { Text, TextOverflow } from '../../text/text.js';
import { LayoutMode, SelectedMode, type TabLook } from './tab-styles.js';

const ICON_SIDE = 24;

/** Gives undefined, with a diagnostic, for what is neither text nor a resource. */
function checked(owner: UINode, given: ResourceStr | undefined): ResourceStr | undefined {
  if (typeof given !== 'object' || given === null || isResource(given)) return given ?? undefined;
  owner.report(
    'unsupported-option',
    'a symbol, or a ComponentContent inside a style, in tabBar is not supported.',
    'Give text, an image or a builder.',
  );
  return undefined;
}

/** Describes the text and icon of a tab that has no builder. `isWide` is for `LayoutMode.AUTO`. */
export function buildTabLabel(owner: UINode, look: TabLook, isSelected: boolean, isWide: boolean): void {
  const { kind, labelStyle = {}, iconStyle = {}, layoutMode = LayoutMode.VERTICAL } = look;
  const [icon, text] = [checked(owner, look.icon), checked(owner, look.text)];
  const selectedInk = look.selectedMode === SelectedMode.BOARD ? theme.fontOnBrand : theme.brand;
  const label = (): unknown =>
    Text(text)
      .fontSize(kind === 'bottom' || icon ? 12 : 16)
      .fontWeight(isSelected || kind === 'bottom' ? FontWeight.Medium : FontWeight.Normal)
      .font(labelStyle.font)
      .fontColor(
        isSelected
          ? (labelStyle.selectedColor ?? selectedInk)
          : (labelStyle.unselectedColor ?? theme.fontSecondary),
      )
      .maxLines(labelStyle.maxLines ?? 1)
      .minFontSize(labelStyle.minFontSize)
      .maxFontSize(labelStyle.maxFontSize)
      .heightAdaptivePolicy(labelStyle.heightAdaptivePolicy)
      .textOverflow({ overflow: labelStyle.overflow ?? TextOverflow.Ellipsis });
  if (!icon) return void label();
  const iconInk = isSelected
    ? (iconStyle.selectedColor ?? theme.brand)
    : (iconStyle.unselectedColor ?? theme.fontTertiary);
  const isRow = layoutMode === LayoutMode.HORIZONTAL || (layoutMode === LayoutMode.AUTO && isWide);
  (isRow ? Row : Column)({ space: isRow ? 8 : 2 }, () => {
    Image(icon)
      .size({ width: ICON_SIDE, height: ICON_SIDE })
      .fillColor(kind === 'bottom' ? iconInk : undefined)
      .draggable(false)
      .accessibilityLevel('no');
    if (text) label();
  });
}
