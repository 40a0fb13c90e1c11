import type { Buildable } from '../../../attributes/layer-attributes.js';
import type { VerticalAlign } from '../../../base/alignment.js';
import type { Padding } from '../../../base/box-options.js';
import type { ResourceColor } from '../../../base/color.js';
import type { Length } from '../../../base/length.js';
import { isResource, type ResourceStr } from '../../../base/resource.js';
import type { CustomBuilder } from '../../../building/define-component.js';
import type { TextHeightAdaptivePolicy } from '../../../text/fit-font.js';
import type { Font } from '../../../text/font.js';
import type { TextOverflow } from '../../text/text.js';

export enum SelectedMode {
  INDICATOR = 0,
  BOARD = 1,
}

export enum LayoutMode {
  AUTO = 0,
  VERTICAL = 1,
  HORIZONTAL = 2,
}

interface SelectionColors {
  selectedColor?: ResourceColor;
  unselectedColor?: ResourceColor;
}

export interface TabLabelStyle extends SelectionColors {
  overflow?: TextOverflow;
  maxLines?: number;
  minFontSize?: Length;
  maxFontSize?: Length;
  heightAdaptivePolicy?: TextHeightAdaptivePolicy;
  font?: Font;
}

export interface TabIndicatorStyle {
  color?: ResourceColor;
  height?: Length;
  /** 0, the default, is the width of the text. */
  width?: Length;
  borderRadius?: Length;
  marginTop?: Length;
}

/** Every form of `tabBar`, as plain data that two builds can be compared by. */
export interface TabLook {
  readonly kind: 'plain' | 'sub' | 'bottom';
  builder?: CustomBuilder;
  text?: ResourceStr;
  icon?: ResourceStr;
  id?: string;
  padding?: Length | Padding;
  labelStyle?: TabLabelStyle;
  iconStyle?: SelectionColors;
  indicator?: TabIndicatorStyle;
  selectedMode?: SelectedMode;
  board?: { borderRadius?: Length };
  layoutMode?: LayoutMode;
  verticalAlign?: VerticalAlign;
  symmetricExtensible?: boolean;
}

const LOOK = /* @__PURE__ */ Symbol('look');

class TabBarStyle {
  readonly [LOOK]: TabLook;

  constructor(look: TabLook) {
    this[LOOK] = look;
  }

  padding(padding: Length | Padding): this {
    return restyle(this, { padding });
  }

  labelStyle(labelStyle: TabLabelStyle): this {
    return restyle(this, { labelStyle });
  }

  id(id: string): this {
    return restyle(this, { id });
  }
}

function restyle<Style extends TabBarStyle>(style: Style, parts: Partial<TabLook>): Style {
  Object.assign(style[LOOK], parts);
  return style;
}

/** A tab of text, marked by a line or a board while it is selected. */
export class SubTabBarStyle extends TabBarStyle {
  constructor(content: ResourceStr) {
    super({ kind: 'sub', text: content });
  }

  static of(content: ResourceStr): SubTabBarStyle {
    return new SubTabBarStyle(content);
  }

  indicator(indicator: TabIndicatorStyle): this {
    return restyle(this, { indicator });
  }

  selectedMode(selectedMode: SelectedMode): this {
    return restyle(this, { selectedMode });
  }

  board(board: { borderRadius?: Length }): this {
    return restyle(this, { board });
  }
}

/** A tab of an icon and a label, for a bar at the bottom or the side. */
export class BottomTabBarStyle extends TabBarStyle {
  constructor(icon: ResourceStr, text: ResourceStr) {
    super({ kind: 'bottom', icon, text });
  }

  static of(icon: ResourceStr, text: ResourceStr): BottomTabBarStyle {
    return new BottomTabBarStyle(icon, text);
  }

  iconStyle(iconStyle: SelectionColors): this {
    return restyle(this, { iconStyle });
  }

  layoutMode(layoutMode: LayoutMode): this {
    return restyle(this, { layoutMode });
  }

  verticalAlign(verticalAlign: VerticalAlign): this {
    return restyle(this, { verticalAlign });
  }

  symmetricExtensible(symmetricExtensible: boolean): this {
    return restyle(this, { symmetricExtensible });
  }
}

export type TabBarContent =
  | ResourceStr
  | CustomBuilder
  | Buildable
  | { icon?: ResourceStr; text?: ResourceStr; builder?: CustomBuilder }
  | SubTabBarStyle
  | BottomTabBarStyle;

export function toTabLook(given: TabBarContent | undefined): TabLook {
  if (typeof given === 'function') return { kind: 'plain', builder: given };
  if (typeof given !== 'object' || given === null || isResource(given)) return { kind: 'plain', text: given };
  if (given instanceof TabBarStyle) return given[LOOK];
  if ('asBuilder' in given) return { kind: 'plain', builder: given.asBuilder() };
  return { kind: 'plain', icon: given.icon, text: given.text, builder: given.builder };
}
