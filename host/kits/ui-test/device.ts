// The device's own keys and screen.
import { fromBase64 } from '../../../native-components/base/base64.js';
import { BusinessError, INVALID_PARAMETER } from '../../../native-components/base/business-error.js';
import { BackKey } from '../../../native-components/tree/back-key.js';
import { testHost } from '../../app/testing/test-host.js';
import { appSandbox } from '../../sandbox/app-sandbox.js';
import { orientationOf, VirtualDevice } from '../../screen/virtual-device.js';
import { testedRuntime } from './screen.js';

export enum DisplayRotation {
  ROTATION_0 = 0,
  ROTATION_90 = 1,
  ROTATION_180 = 2,
  ROTATION_270 = 3,
}

const device = (): VirtualDevice => testedRuntime().service(VirtualDevice);

export const pressBack = (): void => void testedRuntime().service(BackKey).press();
export const pressHome = (): void => device().switchTo(false);
export const displayRotation = (): DisplayRotation =>
  device().isTurned ? DisplayRotation.ROTATION_90 : DisplayRotation.ROTATION_0;

export function rotateDisplay(rotation: DisplayRotation): void {
  if (!(rotation in DisplayRotation))
    throw new BusinessError(INVALID_PARAMETER, `${rotation} is not a DisplayRotation.`);
  if (device().isTurned === (rotation % 2 === 1)) return;
  device().hold(orientationOf(testedRuntime().screen) === 'portrait' ? 'landscape' : 'portrait');
}

/** `path` is in the app's sandbox. */
export async function saveScreenshot(path: string): Promise<boolean> {
  appSandbox().write(path, fromBase64(await testHost().screenshot()));
  return true;
}
