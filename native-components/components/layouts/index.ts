export { type AlignRuleOption, ChainStyle } from '../../attributes/relative-attributes.js';
export { RelativeContainer } from './relative/relative-container.js';
export {
  BarrierDirection,
  type BarrierStyle,
  type GuideLineStyle,
  LocalizedBarrierDirection,
} from './relative/rules.js';
export { Badge, type BadgeOptions, BadgePosition } from './badge.js';
export { BreakpointsReference } from './breakpoints.js';
export { GridCol, GridRow, GridRowDirection, type GridRowOptions } from './grid-row.js';
export { AlphabetIndexer } from './indexer/alphabet-indexer.js';
export { IndexerAlign } from './indexer/indexer-attributes.js';
export { Refresh, type RefreshOptions, RefreshStatus } from './refresh.js';
export { ScrollBar, ScrollBarDirection } from './scroll-bar.js';
export { SideBarContainer, SideBarContainerType, SideBarPosition } from './side-bar-container.js';
export { ColumnSplit, RowSplit } from './split.js';
export { ItemState, Stepper, StepperItem } from './stepper.js';
