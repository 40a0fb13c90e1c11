import type { Runtime } from '../../../native-components/tree/runtime.js';
import { matchMedia } from '../media-query/listener.js';

export enum WidthBreakpoint {
  WIDTH_XS = 0,
  WIDTH_SM = 1,
  WIDTH_MD = 2,
  WIDTH_LG = 3,
  WIDTH_XL = 4,
}

export enum HeightBreakpoint {
  HEIGHT_SM = 0,
  HEIGHT_MD = 1,
  HEIGHT_LG = 2,
}

export enum KeyboardAvoidMode {
  OFFSET = 0,
  RESIZE = 1,
  OFFSET_WITH_CARET = 2,
  RESIZE_WITH_CARET = 3,
  NONE = 4,
}

/** Where each breakpoint after the first begins: a width in vp, and a height as a share of the width. */
const WIDTHS = [320, 600, 840, 1440];
const HEIGHT_RATIOS = [0.8, 1.2];

/** The members of `UIContext` that concern the window's size. No keyboard covers it, so that mode is only kept. */
export function windowSizeMembers(runtime: Runtime): object {
  let keyboardAvoidMode = KeyboardAvoidMode.OFFSET;
  return {
    getMediaQuery: () => ({ matchMediaSync: (condition: string) => matchMedia(runtime, condition) }),
    getWindowWidthBreakpoint: (): WidthBreakpoint =>
      WIDTHS.filter((width) => runtime.screen.width >= width).length,
    getWindowHeightBreakpoint: (): HeightBreakpoint =>
      HEIGHT_RATIOS.filter((ratio) => runtime.screen.height / runtime.screen.width >= ratio).length,
    getKeyboardAvoidMode: () => keyboardAvoidMode,
    setKeyboardAvoidMode: (mode: KeyboardAvoidMode) => void (keyboardAvoidMode = mode),
  };
}
