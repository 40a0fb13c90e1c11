import { args, options, reference, value } from '../../../attributes/attribute-table.js';
import type { ResourceColor } from '../../../base/color.js';
import type { Length } from '../../../base/length.js';
import type { Resource } from '../../../base/resource.js';
import type { Values } from '../../../tree/attribute.js';

export enum BarState {
  Off = 0,
  Auto = 1,
  On = 2,
}

export enum EdgeEffect {
  Spring = 0,
  Fade = 1,
  None = 2,
}

export enum Edge {
  Top = 0,
  Center = 1,
  Bottom = 2,
  Baseline = 3,
  Start = 4,
  Middle = 5,
  End = 6,
}

export enum ScrollState {
  Idle = 0,
  Scroll = 1,
  Fling = 2,
}

export enum ScrollSource {
  DRAG = 0,
  FLING = 1,
  EDGE_EFFECT = 2,
  OTHER_USER_INPUT = 3,
  SCROLL_BAR = 4,
  SCROLL_BAR_FLING = 5,
  SCROLLER = 6,
  SCROLLER_ANIMATION = 7,
}

export enum NestedScrollMode {
  SELF_ONLY = 0,
  SELF_FIRST = 1,
  PARENT_FIRST = 2,
  PARALLEL = 3,
}

export enum ScrollAlign {
  START = 0,
  CENTER = 1,
  END = 2,
  AUTO = 3,
}

export enum ScrollSnapAlign {
  NONE = 0,
  START = 1,
  CENTER = 2,
  END = 3,
}

export enum ContentClipMode {
  CONTENT_ONLY = 0,
  BOUNDARY = 1,
  SAFE_AREA = 2,
}

export interface NestedScrollOptions {
  /** Towards the end of the content. */
  scrollForward: NestedScrollMode;
  scrollBackward: NestedScrollMode;
}

export interface OffsetResult {
  xOffset: number;
  yOffset: number;
}

/** What Scroll, List and Grid all take. Offsets are in vp, and positive towards the end. */
export const scrollableAttributes = {
  scrollBar: value<BarState>('paint'),
  scrollBarColor: value<ResourceColor>('paint'),
  scrollBarWidth: value<Length>('paint'),
  edgeEffect: args<[effect: EdgeEffect, options?: { alwaysEnabled: boolean }]>('none', {
    takes: ['value', ['alwaysEnabled']],
  }),
  enableScrollInteraction: value<boolean>('none'),
  enableScrollWithMouse: value<boolean>('none'),
  nestedScroll: options<NestedScrollOptions>(['scrollForward', 'scrollBackward'], 'none'),
  friction: value<number | Resource>('none'),
  clipContent: value<ContentClipMode>('paint'),
  flingSpeedLimit: value<number>('none'),
  onScrollFrameBegin: reference<(offset: number, state: ScrollState) => { offsetRemain: number }>(),
  onScrollStart: reference<() => void>(),
  onScrollStop: reference<() => void>(),
  onReachStart: reference<() => void>(),
  onReachEnd: reference<() => void>(),
};

export type ScrollableValues = Values<typeof scrollableAttributes>;

export function stateFor(source: ScrollSource): ScrollState {
  if (source === ScrollSource.SCROLLER) return ScrollState.Idle;
  const coasting = [ScrollSource.FLING, ScrollSource.EDGE_EFFECT, ScrollSource.SCROLLER_ANIMATION];
  return coasting.includes(source) ? ScrollState.Fling : ScrollState.Scroll;
}
