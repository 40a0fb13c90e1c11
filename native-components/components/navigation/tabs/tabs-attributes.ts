import { args, options, reference, value } from '../../../attributes/attribute-table.js';
import { effectAttributes } from '../../../attributes/effect-attributes.js';
import type { Curve, ICurve } from '../../../animation/curves.js';
import type { ResourceColor } from '../../../base/color.js';
import type { Length } from '../../../base/length.js';
import type { UINode } from '../../../tree/ui-node.js';
import type { ListDividerOptions } from '../../containers/items/list-group.js';
import type { EdgeEffect } from '../../containers/scrolling/scroll-options.js';
import type { SwiperAnimationEvent } from '../../containers/swiper/swiper-attributes.js';

export enum BarPosition {
  Start = 0,
  End = 1,
}

export enum BarMode {
  Scrollable = 0,
  Fixed = 1,
}

export enum AnimationMode {
  CONTENT_FIRST = 0,
  ACTION_FIRST = 1,
  NO_ANIMATION = 2,
  CONTENT_FIRST_WITH_JUMP = 3,
  ACTION_FIRST_WITH_JUMP = 4,
}

export enum LayoutStyle {
  ALWAYS_CENTER = 0,
  ALWAYS_AVERAGE_SPLIT = 1,
  SPACE_BETWEEN_OR_CENTER = 2,
}

export type TabsAnimationEvent = SwiperAnimationEvent;

export interface TabContentAnimatedTransition {
  /** In ms. Default 1,000. */
  timeout?: number;
  transition: (proxy: { from: number; to: number; finishTransition(): void }) => void;
}

export interface BarGridColumnOptions {
  margin?: Length;
  gutter?: Length;
  sm?: number;
  md?: number;
  lg?: number;
}

export const tabsAttributes = {
  vertical: value<boolean>(),
  scrollable: value<boolean>('none'),
  barPosition: value<BarPosition>(),
  barMode: args<[mode: BarMode, options?: { margin?: Length; nonScrollableLayoutStyle?: LayoutStyle }]>(
    'layout',
    {
      takes: ['value', ['margin', 'nonScrollableLayoutStyle']],
    },
  ),
  barWidth: value<Length>(),
  barHeight: value<Length>(),
  barOverlap: value<boolean>(),
  barBackgroundColor: value<ResourceColor>(),
  barBackgroundBlurStyle: { ...effectAttributes.backgroundBlurStyle, attach: undefined },
  barGridAlign: options<BarGridColumnOptions>(['margin', 'gutter', 'sm', 'md', 'lg']),
  fadingEdge: value<boolean>(),
  divider: options<ListDividerOptions | null>(['strokeWidth', 'color', 'startMargin', 'endMargin']),
  edgeEffect: value<EdgeEffect>('none'),
  animationDuration: value<number>('none'),
  animationMode: value<AnimationMode>('none'),
  animationCurve: value<Curve | ICurve>('none'),
  customContentTransition:
    reference<(from: number, to: number) => TabContentAnimatedTransition | undefined>(),
  onChange: reference<(index: number) => void>(),
  onSelected: reference<(index: number) => void>(),
  onUnselected: reference<(index: number) => void>(),
  onTabBarClick: reference<(index: number) => void>(),
  onContentWillChange: reference<(currentIndex: number, comingIndex: number) => boolean>(),
  onAnimationStart: reference<(index: number, targetIndex: number, event: TabsAnimationEvent) => void>(),
  onAnimationEnd: reference<(index: number, event: TabsAnimationEvent) => void>(),
  onGestureSwipe: reference<(index: number, event: TabsAnimationEvent) => void>(),
};

/** A Tabs, as its parts see it. */
export type TabsHost = UINode<typeof tabsAttributes>;
