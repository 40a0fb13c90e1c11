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
