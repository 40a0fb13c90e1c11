export enum NavigationMode {
  Stack = 0,
  Split = 1,
  Auto = 2,
}

export enum NavBarPosition {
  Start = 0,
  End = 1,
}

export enum NavigationOperation {
  PUSH = 1,
  POP = 2,
  REPLACE = 3,
}

export enum LaunchMode {
  STANDARD = 0,
  MOVE_TO_TOP_SINGLETON = 1,
  POP_TO_SINGLETON = 2,
  NEW_INSTANCE = 3,
}

export enum NavDestinationMode {
  STANDARD = 0,
  DIALOG = 1,
}

export enum NavDestinationActiveReason {
  TRANSITION = 0,
  CONTENT_COVER = 1,
  SHEET = 2,
  DIALOG = 3,
  OVERLAY = 4,
  APP_STATE = 5,
}

export enum NavigationSystemTransitionType {
  DEFAULT = 0,
  NONE = 1,
  TITLE = 2,
  CONTENT = 3,
  FADE = 4,
  EXPLODE = 5,
  SLIDE_RIGHT = 6,
  SLIDE_BOTTOM = 7,
}

export enum LayoutSafeAreaType {
  SYSTEM = 0,
}

export enum LayoutSafeAreaEdge {
  TOP = 0,
  BOTTOM = 1,
}

export interface NavigationOptions {
  launchMode?: LaunchMode;
  animated?: boolean;
}

/** A page, as a custom transition sees it. The home page has only the index -1. */
export interface NavContentInfo {
  index: number;
  name?: string;
  mode?: NavDestinationMode;
  param?: unknown;
  navDestinationId?: string;
}

export interface NavigationTransitionProxy {
  from: NavContentInfo;
  to: NavContentInfo;
  isInteractive: boolean;
  finishTransition(): void;
}

export interface NavigationAnimatedTransition {
  /** In ms. Default 1,000. */
  timeout?: number;
  transition: (proxy: NavigationTransitionProxy) => void;
  onTransitionEnd?: (success: boolean) => void;
  isInteractive?: boolean;
}

export type CustomNavTransition = (
  from: NavContentInfo,
  to: NavContentInfo,
  operation: NavigationOperation,
) => NavigationAnimatedTransition | undefined;
