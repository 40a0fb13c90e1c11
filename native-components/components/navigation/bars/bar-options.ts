import { args, value } from '../../../attributes/attribute-table.js';
import type { ResourceColor } from '../../../base/color.js';
import type { Length } from '../../../base/length.js';
import type { ResourceStr } from '../../../base/resource.js';
import type { CustomBuilder } from '../../../building/define-component.js';
import type { ImageSource } from '../../../paint/pictures/image-slot.js';
import type { Values } from '../../../tree/attribute.js';
import type { CommonValues } from '../../../tree/open-interfaces.js';
import type { LayoutSafeAreaEdge, LayoutSafeAreaType } from '../navigation-options.js';

export enum NavigationTitleMode {
  Free = 0,
  Full = 1,
  Mini = 2,
}

export enum TitleHeight {
  MainOnly = 'MainOnly',
  MainWithSub = 'MainWithSub',
}

export enum BarStyle {
  STANDARD = 0,
  STACK = 1,
  SAFE_AREA_PADDING = 2,
}

export enum ToolbarItemStatus {
  NORMAL = 0,
  DISABLED = 1,
  ACTIVE = 2,
}

export interface NavigationMenuItem {
  value: ResourceStr;
  icon?: ResourceStr;
  isEnabled?: boolean;
  action?: () => void;
}

export interface ToolbarItem extends NavigationMenuItem {
  status?: ToolbarItemStatus;
  activeIcon?: ResourceStr;
}

export interface NavigationTitle {
  main?: ResourceStr;
  sub?: ResourceStr;
  builder?: CustomBuilder;
  height?: TitleHeight | Length;
}

export interface NavigationToolbarOptions {
  backgroundColor?: ResourceColor;
  backgroundBlurStyle?: NonNullable<CommonValues['backgroundBlurStyle']>[0];
  barStyle?: BarStyle;
  hideItemValue?: boolean;
}

export interface NavigationTitleOptions extends Omit<NavigationToolbarOptions, 'hideItemValue'> {
  paddingStart?: Length;
  paddingEnd?: Length;
}

/** What Navigation and NavDestination both take. */
export const barAttributes = {
  title: args<
    [title: ResourceStr | CustomBuilder | NavigationTitle | undefined, options?: NavigationTitleOptions]
  >('layout', {
    takes: [
      ['main', 'sub', 'builder', 'height'],
      ['backgroundColor', 'backgroundBlurStyle', 'barStyle', 'paddingStart', 'paddingEnd'],
    ],
  }),
  menus: value<readonly NavigationMenuItem[] | CustomBuilder>('layout', {
    takes: [['value', 'icon', 'isEnabled', 'action', 'builder']],
  }),
  toolbarConfiguration: args<
    [items: readonly ToolbarItem[] | CustomBuilder | undefined, options?: NavigationToolbarOptions]
  >('layout', {
    takes: [
      ['value', 'icon', 'action', 'status', 'activeIcon', 'builder'],
      ['backgroundColor', 'backgroundBlurStyle', 'barStyle', 'hideItemValue'],
    ],
  }),
  hideTitleBar: args<[hide: boolean | undefined, animated?: boolean]>('layout', {
    takes: ['value', 'value'],
  }),
  hideToolBar: args<[hide: boolean | undefined, animated?: boolean]>('layout', { takes: ['value', 'value'] }),
  hideBackButton: value<boolean>(),
  backButtonIcon: args<[icon: ImageSource | undefined, accessibilityText?: ResourceStr]>('layout', {
    takes: ['value', 'value'],
  }),
  ignoreLayoutSafeArea: args<[types?: readonly LayoutSafeAreaType[], edges?: readonly LayoutSafeAreaEdge[]]>(
    'layout',
    { takes: ['value', 'value'] },
  ),
};

export type BarValues = Values<typeof barAttributes>;
