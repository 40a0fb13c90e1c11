import { reference, value } from '../../attributes/attribute-table.js';
import type { Length } from '../../base/length.js';
import type { CustomBuilder } from '../../building/define-component.js';
import type { UINode } from '../../tree/ui-node.js';
import { barAttributes, type NavigationTitleMode, type ToolbarItem } from './bars/bar-options.js';
import type { CustomNavTransition, NavBarPosition, NavigationMode } from './navigation-options.js';

type DestinationBuilder = (name: string, param: never) => unknown;

export const navigationAttributes = {
  ...barAttributes,
  subTitle: value<string>(),
  titleMode: value<NavigationTitleMode>(),
  toolBar: value<{ items: readonly ToolbarItem[] } | CustomBuilder>(),
  mode: value<NavigationMode>(),
  hideNavBar: value<boolean>(),
  navBarWidth: value<Length>(),
  navBarWidthRange: value<readonly [least: Length, most: Length]>(),
  navBarPosition: value<NavBarPosition>(),
  minContentWidth: value<Length>(),
  navDestination: reference<DestinationBuilder | { builder: DestinationBuilder }>(),
  customNavContentTransition: reference<CustomNavTransition>(),
  onTitleModeChange: reference<(mode: NavigationTitleMode) => void>(),
  onNavBarStateChange: reference<(isVisible: boolean) => void>(),
  onNavigationModeChange: reference<(mode: NavigationMode) => void>(),
};

/** A Navigation, as its parts see it. */
export type NavigationHost = UINode<typeof navigationAttributes> & { readonly isSplit: boolean };
