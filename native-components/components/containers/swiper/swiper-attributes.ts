import type { Length } from '../../../base/length.js';
import type { Curve, ICurve } from '../../../animation/curves.js';
import { args, options, reference, shorthand, value } from '../../../attributes/attribute-table.js';
import type { UINode } from '../../../tree/ui-node.js';
import type { Axes } from '../axes.js';
import type { EdgeEffect } from '../scrolling/scroll-options.js';
import type { ArrowStyle } from './arrow-node.js';
import type { DigitIndicator, DotIndicator, IndicatorStyle } from './indicator-styles.js';

export enum SwiperNestedScrollMode {
  SELF_ONLY = 0,
  SELF_FIRST = 1,
}

export enum SwiperDisplayMode {
  STRETCH = 0,
  /** Each page keeps its own length, as with `displayCount('auto')`. */
  AUTO_LINEAR = 1,
  Stretch = STRETCH,
  AutoLinear = AUTO_LINEAR,
}

export interface SwiperContentTransitionProxy {
  selectedIndex: number;
  index: number;
  /** How far the page is from where the current one rests, in lengths of itself. */
  position: number;
  mainAxisLength: number;
  /** Stops drawing a page that has left the viewport, before its timeout. */
  finishTransition(): void;
}

export interface SwiperContentAnimatedTransition {
  /** For how many ms a page is drawn after it has left the viewport. Default 0. */
  timeout?: number;
  transition: (proxy: SwiperContentTransitionProxy) => void;
}

/** Offsets are in vp from the start of the viewport; the velocity is the finger's, in vp a second. */
export interface SwiperAnimationEvent {
  currentOffset: number;
  targetOffset: number;
  velocity: number;
}

export const swiperAttributes = {
  index: value<number>('none'),
  autoPlay: args<[plays: boolean, options?: { stopWhenTouched: boolean }]>('none', {
    takes: ['value', ['stopWhenTouched']],
  }),
  interval: value<number>('none'),
  loop: value<boolean>(),
  vertical: value<boolean>(),
  itemSpace: value<Length>(),
  prevMargin: args<[margin: Length, ignoreBlank?: boolean]>(),
  nextMargin: args<[margin: Length, ignoreBlank?: boolean]>(),
  displayCount: args<[count: number | string | { minSize: Length }, swipeByGroup?: boolean]>('layout', {
    takes: [['minSize'], 'value'],
  }),
  displayMode: value<SwiperDisplayMode>(),
  displayArrow: args<[style: boolean | ArrowStyle, isHoverShow?: boolean]>('layout', {
    takes: [
      ['showBackground', 'isSidebarMiddle', 'backgroundSize', 'backgroundColor', 'arrowSize', 'arrowColor'],
      'value',
    ],
  }),
  customContentTransition: options<SwiperContentAnimatedTransition>(['timeout', 'transition'], 'none'),
  cachedCount: value<number>(),
  duration: value<number>('none'),
  curve: value<Curve | ICurve | string>('none'),
  disableSwipe: value<boolean>('none'),
  effectMode: value<EdgeEffect>('none'),
  nestedScroll: value<SwiperNestedScrollMode>('none'),
  indicator: shorthand((given: boolean | DotIndicator | DigitIndicator | undefined) => ({
    indicatorLook: typeof given === 'object' ? given.style : given,
  })),
  /** What `indicator` sets: a plain copy, so that an indicator made anew by each build is seen as the same. */
  indicatorLook: value<boolean | IndicatorStyle>(),
  indicatorInteractive: value<boolean>(),
  onChange: reference<(index: number) => void>(),
  onSelected: reference<(index: number) => void>(),
  onUnselected: reference<(index: number) => void>(),
  onContentDidScroll:
    reference<(selectedIndex: number, index: number, position: number, mainAxisLength: number) => void>(),
  onAnimationStart: reference<(index: number, targetIndex: number, event: SwiperAnimationEvent) => void>(),
  onAnimationEnd: reference<(index: number, event: SwiperAnimationEvent) => void>(),
  onGestureSwipe: reference<(index: number, event: SwiperAnimationEvent) => void>(),
};

/** A Swiper, as its parts see it. */
export type SwiperHost = UINode<typeof swiperAttributes> & { readonly axes: Axes };
