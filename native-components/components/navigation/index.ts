export { TabContent } from './tabs/tab-content.js';
export { BottomTabBarStyle, LayoutMode, SelectedMode, SubTabBarStyle } from './tabs/tab-styles.js';
export {
  AnimationMode,
  BarMode,
  BarPosition,
  LayoutStyle,
  type TabContentAnimatedTransition,
  type TabsAnimationEvent,
} from './tabs/tabs-attributes.js';
export { TabsController } from './tabs/tabs-controller.js';
export { Tabs, type TabsOptions } from './tabs/tabs.js';
export {
  BarStyle,
  type NavigationMenuItem,
  NavigationTitleMode,
  TitleHeight,
  type ToolbarItem,
  ToolbarItemStatus,
} from './bars/bar-options.js';
export {
  LaunchMode,
  LayoutSafeAreaEdge,
  LayoutSafeAreaType,
  NavBarPosition,
  type NavContentInfo,
  NavDestinationActiveReason,
  NavDestinationMode,
  type NavigationAnimatedTransition,
  NavigationMode,
  NavigationOperation,
  type NavigationOptions,
  NavigationSystemTransitionType,
} from './navigation-options.js';
export { Navigation } from './navigation.js';
export { NavDestination } from './pages/nav-destination.js';
export {
  type NavDestinationContext,
  type NavigationInterception,
  NavPathStack,
} from './pages/nav-path-stack.js';
export { NavPathInfo, type PopInfo } from './pages/paths.js';
