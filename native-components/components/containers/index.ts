export { Scroll, ScrollDirection } from './scroll.js';
export {
  BarState,
  ContentClipMode,
  Edge,
  EdgeEffect,
  NestedScrollMode,
  ScrollAlign,
  ScrollSnapAlign,
  ScrollSource,
  ScrollState,
} from './scrolling/scroll-options.js';
export { Scroller } from './scrolling/scroller.js';
export {
  type DataChangeListener,
  type DataOperation,
  DataOperationType,
  type IDataSource,
} from './data-source.js';
export { Grid, GridItem, GridItemAlignment, GridItemStyle, type GridLayoutOptions } from './grid.js';
export { GridDirection } from './items/adaptive-grid.js';
export type { ItemDragInfo } from './items/item-drag.js';
export { LazyForEach } from './lazy-for-each.js';
export { List, ListItemAlign } from './list.js';
export { ListItem, ListItemStyle } from './list-item.js';
export { ListScroller } from './list-scroller.js';
export { DigitIndicator, DotIndicator, Indicator } from './swiper/indicator-styles.js';
export { SwiperAnimationMode, SwiperController } from './swiper/swiper-controller.js';
export { Swiper } from './swiper/swiper.js';
export {
  type SwiperAnimationEvent,
  type SwiperContentTransitionProxy,
  SwiperDisplayMode,
  SwiperNestedScrollMode,
} from './swiper/swiper-attributes.js';
export { SwipeActionState, SwipeEdgeEffect } from './items/swipe-slide.js';
export { ListItemGroupArea, StickyStyle, type VisibleListContentInfo } from './items/list-group.js';
export { ListItemGroup, ListItemGroupStyle } from './list-item-group.js';
export { type SectionOptions, WaterFlowSections } from './water-flow/sections.js';
export { FlowItem, WaterFlow, WaterFlowLayoutMode, type WaterFlowOptions } from './water-flow/water-flow.js';
