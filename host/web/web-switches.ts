export enum WebDarkMode {
  Off = 0,
  On = 1,
  Auto = 2,
}

export enum MixedMode {
  All = 0,
  Compatible = 1,
  None = 2,
}

export enum CacheMode {
  Default = 0,
  None = 1,
  Online = 2,
  Only = 3,
}

export enum OverScrollMode {
  NEVER = 0,
  ALWAYS = 1,
}

export enum RenderMode {
  ASYNC_RENDER = 0,
  SYNC_RENDER = 1,
}

export enum WebKeyboardAvoidMode {
  RESIZE_VISUAL = 0,
  RESIZE_CONTENT = 1,
  OVERLAYS_CONTENT = 2,
}

export enum ScrollType {
  /** Scrolling by the user, as opposed to by the controller. */
  EVENT = 0,
}

export enum ViewportFit {
  AUTO = 0,
  CONTAINS = 1,
  COVER = 2,
}

export enum WebLayoutMode {
  NONE = 0,
  FIT_CONTENT = 1,
}

export enum GestureFocusMode {
  DEFAULT = 0,
  GESTURE_TAP_AND_LONG_PRESS = 1,
}

export enum WebNavigationType {
  UNKNOWN = 0,
  MAIN_FRAME_NEW_ENTRY = 1,
  MAIN_FRAME_EXISTING_ENTRY = 2,
  NAVIGATION_TYPE_NEW_SUBFRAME = 4,
  NAVIGATION_TYPE_AUTO_SUBFRAME = 5,
}

export enum RenderExitReason {
  ProcessAbnormalTermination = 0,
  ProcessWasKilled = 1,
  ProcessCrashed = 2,
  ProcessOom = 3,
  ProcessExitUnknown = 4,
}
