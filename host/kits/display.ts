import { activeRuntime } from '../../native-components/tree/active-runtime.js';
import type { AsyncCallback } from '../../native-components/base/business-error.js';
import { promiseOrCallback } from '../../native-components/base/async-forms.js';
import { partOf } from '../arkts/missing.js';
import { VirtualDevice } from '../screen/virtual-device.js';

export const FoldStatus = {
  FOLD_STATUS_UNKNOWN: 0,
  FOLD_STATUS_EXPANDED: 1,
  FOLD_STATUS_FOLDED: 2,
  FOLD_STATUS_HALF_FOLDED: 3,
};
export const FoldDisplayMode = {
  FOLD_DISPLAY_MODE_UNKNOWN: 0,
  FOLD_DISPLAY_MODE_FULL: 1,
  FOLD_DISPLAY_MODE_MAIN: 2,
  FOLD_DISPLAY_MODE_SUB: 3,
  FOLD_DISPLAY_MODE_COORDINATION: 4,
};
export const Orientation = { PORTRAIT: 0, LANDSCAPE: 1, PORTRAIT_INVERTED: 2, LANDSCAPE_INVERTED: 3 };
const DPI_AT_DENSITY_1 = 160;

function noCutout(): object {
  const edges = ['left', 'top', 'right', 'bottom'].map((edge) => [
    edge,
    { left: 0, top: 0, width: 0, height: 0 },
  ]);
  return { boundingRects: [], waterfallDisplayAreaRects: Object.fromEntries(edges) as object };
}

/** The app fills its screen, so the display is the app's own box, in px. */
export function getDefaultDisplaySync(): object {
  const runtime = activeRuntime('display.getDefaultDisplaySync');
  const { screen } = runtime;
  const { density } = screen;
  const [width, height] = [Math.round(screen.width * density), Math.round(screen.height * density)];
  const dpi = density * DPI_AT_DENSITY_1;
  return partOf('@ohos.display', 'Display', {
    id: 0,
    name: 'same-layer',
    alive: true,
    width,
    height,
    availableWidth: width,
    availableHeight: height,
    densityPixels: density,
    scaledDensity: density * runtime.configuration.current.fontScale,
    densityDPI: dpi,
    xDPI: dpi,
    yDPI: dpi,
    rotation: runtime.service(VirtualDevice).isTurned ? 1 : 0,
    refreshRate: 60,
    orientation: width > height ? Orientation.LANDSCAPE : Orientation.PORTRAIT,
    getCutoutInfo: (callback?: AsyncCallback<object>) => promiseOrCallback(async () => noCutout(), callback),
    getAvailableArea: async () => ({ left: 0, top: 0, width, height }),
  });
}

const subscriptions = new Map<(id: number) => void, () => void>();

export function off(type: string, callback?: (id: number) => void): void {
  for (const [listener, unsubscribe] of type === 'change' ? subscriptions : []) {
    if (callback && callback !== listener) continue;
    unsubscribe();
    subscriptions.delete(listener);
  }
}

export const getDefaultDisplay = (callback?: AsyncCallback<object>): Promise<object> | undefined =>
  promiseOrCallback(async () => getDefaultDisplaySync(), callback);
export const getAllDisplays = (callback?: AsyncCallback<object[]>): Promise<object[]> | undefined =>
  promiseOrCallback(async () => [getDefaultDisplaySync()], callback);
export const isFoldable = (): boolean => false;
export const getFoldStatus = (): number => FoldStatus.FOLD_STATUS_UNKNOWN;
export const getFoldDisplayMode = (): number => FoldDisplayMode.FOLD_DISPLAY_MODE_UNKNOWN;
export const getPrimaryDisplaySync = getDefaultDisplaySync;

/** The one display is never added, removed or folded, so only `change` has anything to report. */
export function on(type: string, callback: (id: number) => void): void {
  if (type !== 'change' || subscriptions.has(callback)) return;
  const { screenChanged, diagnostics } = activeRuntime('display.on');
  const report = (): void => diagnostics.guard("display.on('change')", () => callback(0));
  subscriptions.set(callback, screenChanged.subscribe(report));
}
