import { activeRuntime } from '../../native-components/tree/active-runtime.js';
import type { AsyncCallback } from '../../native-components/base/business-error.js';
import { promiseOrCallback } from '../../native-components/base/async-forms.js';

export const Orientation = { PORTRAIT: 0, LANDSCAPE: 1, PORTRAIT_INVERTED: 2, LANDSCAPE_INVERTED: 3 };
const DPI_AT_DENSITY_1 = 160;

/** The app fills its screen, so the display is the app's own box, in px. */
export function getDefaultDisplaySync(): object {
  const { screen } = activeRuntime('display.getDefaultDisplaySync');
  const { density } = screen;
  const [width, height] = [Math.round(screen.width * density), Math.round(screen.height * density)];
  const dpi = density * DPI_AT_DENSITY_1;
  return {
    id: 0,
    name: 'same-layer',
    alive: true,
    width,
    height,
    availableWidth: width,
    availableHeight: height,
    densityPixels: density,
    scaledDensity: density,
    densityDPI: dpi,
    xDPI: dpi,
    yDPI: dpi,
    rotation: 0,
    refreshRate: 60,
    orientation: width > height ? Orientation.LANDSCAPE : Orientation.PORTRAIT,
  };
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

/** The one display is never added, removed or folded, so only `change` has anything to report. */
export function on(type: string, callback: (id: number) => void): void {
  if (type !== 'change' || subscriptions.has(callback)) return;
  const { screenChanged, diagnostics } = activeRuntime('display.on');
  const report = (): void => diagnostics.guard("display.on('change')", () => callback(0));
  subscriptions.set(callback, screenChanged.subscribe(report));
}
