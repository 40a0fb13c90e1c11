// A window's rectangles, in px.
import type { Runtime } from '../../../native-components/tree/runtime.js';
import { VirtualDevice } from '../../screen/virtual-device.js';
import { AvoidAreaType } from './window-enums.js';

export interface WindowRect {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** What is left of the screen without this many vp at its top and bottom. */
export function screenRect({ screen }: Runtime, top = 0, bottom = 0): WindowRect {
  const px = (length: number): number => Math.round(length * screen.density);
  return { left: 0, top: px(top), width: px(screen.width), height: px(screen.height - top - bottom) };
}

/** The device has no cutout, and its keyboard is the computer's, which covers nothing. */
export function avoidArea(runtime: Runtime, type: AvoidAreaType): object {
  const device = runtime.service(VirtualDevice);
  const top = type === AvoidAreaType.TYPE_SYSTEM ? device.barHeight('statusBar') : 0;
  const bottom =
    type === AvoidAreaType.TYPE_NAVIGATION_INDICATOR ? device.barHeight('navigationIndicator') : 0;
  const none = (): WindowRect => ({ left: 0, top: 0, width: 0, height: 0 });
  const { height } = runtime.screen;
  return {
    visible: top + bottom > 0,
    leftRect: none(),
    topRect: top ? screenRect(runtime, 0, height - top) : none(),
    rightRect: none(),
    bottomRect: bottom ? screenRect(runtime, height - bottom) : none(),
  };
}
