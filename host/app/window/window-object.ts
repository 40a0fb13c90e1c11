import { markRaw } from '@vue/reactivity';
import { BusinessError, INVALID_PARAMETER } from '../../../native-components/base/business-error.js';
import { parseColor, type Rgba } from '../../../native-components/base/color.js';
import { SafeArea } from '../../../native-components/layout/safe-area.js';
import { partOf } from '../../arkts/missing.js';
import type { LocalStorage } from '../../arkts/storage.js';
import { BAR_HEIGHTS, type SystemBar } from '../../screen/virtual-device.js';
import { systemCalls } from '../contexts/system-call.js';
import { type AppWindow, WINDOW_STATE_ABNORMAL } from './app-window.js';
import { AvoidAreaType, ColorSpace, Orientation, WindowStatusType, WindowType } from './window-enums.js';
import { eventMethods, windowEventSources } from './window-events.js';
import { avoidArea, screenRect } from './window-geometry.js';

interface SystemBarProperties {
  statusBarColor?: string;
  statusBarContentColor?: string;
  isStatusBarLightIcon?: boolean;
  navigationBarColor?: string;
  navigationBarContentColor?: string;
  isNavigationBarLightIcon?: boolean;
}

/** What the window does through its ability. */
export interface WindowActions {
  loadContent(path: string, storage?: LocalStorage): Promise<void>;
  loadContentByName(name: string, storage?: LocalStorage): Promise<void>;
  minimize(): void;
  showWindow(): void;
}

const WHITE = '#ffffffff';

function checkColor(color: string | undefined): Rgba | undefined {
  const parsed = color === undefined ? undefined : parseColor(color);
  if (color !== undefined && !parsed)
    throw new BusinessError(INVALID_PARAMETER, `${JSON.stringify(color)} is not a color.`);
  return parsed;
}

function checkMember<T extends number>(value: T, values: Record<number, string>, name: string): T {
  if (typeof value === 'number' && value in values) return value;
  throw new BusinessError(INVALID_PARAMETER, `${JSON.stringify(value)} is not a member of window.${name}.`);
}

/** The `window.Window` that an app holds. */
export function createWindowObject(window: AppWindow, actions: WindowActions): object {
  const { runtime } = window;
  /** A browser has no part in these, so they are only kept for the app to read back. */
  const kept = { brightness: -1, isKeepScreenOn: false, isPrivacyMode: false };
  let barProperties: SystemBarProperties = { statusBarColor: '#00000000', navigationBarColor: '#00000000' };

  const setBar = (bar: keyof typeof BAR_HEIGHTS, changes: Partial<SystemBar>): void =>
    window.set({ [bar]: { ...window.settings[bar], ...changes } });
  const setLayoutFullScreen = (isLayoutFullScreen: boolean): void => window.set({ isLayoutFullScreen });
  const setSystemBarEnable = (names: string[]): void => {
    setBar('statusBar', { isShown: names.includes('status') });
    setBar('navigationIndicator', { isShown: names.includes('navigation') });
  };
  const setSystemBarProperties = (given: SystemBarProperties): void => {
    const next = { ...barProperties, ...given };
    const content = next.statusBarContentColor ?? (next.isStatusBarLightIcon ? WHITE : undefined);
    setBar('statusBar', { background: checkColor(next.statusBarColor), content: checkColor(content) });
    barProperties = next;
  };
  const setBackgroundColor = (backgroundColor: string): void => {
    checkColor(backgroundColor);
    window.set({ backgroundColor });
  };
  const getAvoidArea = (type: AvoidAreaType): object =>
    avoidArea(runtime, checkMember(type, AvoidAreaType, 'AvoidAreaType'));
  const getProperties = (): object => {
    if (window.isDestroyed) throw new BusinessError(WINDOW_STATE_ABNORMAL, 'The window has been destroyed.');
    const { isLayoutFullScreen, statusBar } = window.settings;
    const { top, bottom } = runtime.service(SafeArea).insets;
    return {
      id: window.id,
      name: window.name,
      displayId: 0,
      type: WindowType.TYPE_MAIN,
      windowRect: screenRect(runtime),
      drawableRect: screenRect(runtime, top, bottom),
      isLayoutFullScreen,
      isFullScreen: isLayoutFullScreen && !statusBar.isShown,
      focusable: true,
      touchable: true,
      isTransparent: false,
      ...kept,
    };
  };
  const keep = (name: keyof typeof kept) => (value: unknown) => void Object.assign(kept, { [name]: value });

  const object = {
    ...eventMethods(window, 'Window', windowEventSources(window)),
    getUIContext: () => runtime.context,
    getWindowProperties: getProperties,
    getGlobalRect: () => screenRect(runtime),
    getWindowAvoidArea: getAvoidArea,
    getWindowSystemBarProperties: () => ({ ...barProperties }),
    getPreferredOrientation: () => window.settings.orientation,
    getWindowStatus: () => (window.isShown ? WindowStatusType.FULL_SCREEN : WindowStatusType.MINIMIZE),
    getWindowColorSpace: () => ColorSpace.DEFAULT,
    getWindowDensityInfo: () => ({
      systemDensity: runtime.density,
      defaultDensity: runtime.density,
      customDensity: -1,
    }),
    getImmersiveModeEnabledState: () => window.settings.isLayoutFullScreen,
    isImmersiveLayout: () => window.settings.isLayoutFullScreen,
    isWindowShowing: () => window.isShown,
    isFocused: () => window.isShown,
    setImmersiveModeEnabledState: setLayoutFullScreen,
    setWindowBackgroundColor: setBackgroundColor,
    ...systemCalls({
      ...actions,
      setUIContent: (path: string) => actions.loadContent(path),
      setWindowLayoutFullScreen: setLayoutFullScreen,
      setWindowSystemBarEnable: setSystemBarEnable,
      setWindowSystemBarProperties: setSystemBarProperties,
      setStatusBarColor: (color: string) => setBar('statusBar', { content: checkColor(color) }),
      setSpecificSystemBarEnabled(name: string, isShown: boolean) {
        // This device has the indicator, and no three-button bar to show or hide.
        if (name !== 'navigation')
          setBar(name === 'status' ? 'statusBar' : 'navigationIndicator', { isShown });
      },
      setPreferredOrientation: (orientation: Orientation) =>
        window.set({ orientation: checkMember(orientation, Orientation, 'Orientation') }),
      setWindowKeepScreenOn: keep('isKeepScreenOn'),
      setWindowBrightness: keep('brightness'),
      setWindowPrivacyMode: keep('isPrivacyMode'),
      isWindowSupportWideGamut: () => false,
      // The names from before API 9.
      getProperties,
      getAvoidArea,
      isShowing: () => window.isShown,
      setLayoutFullScreen,
      setSystemBarEnable,
      setSystemBarProperties,
      setBackgroundColor,
      setKeepScreenOn: keep('isKeepScreenOn'),
      setFullScreen(isFullScreen: boolean) {
        setLayoutFullScreen(isFullScreen);
        setSystemBarEnable(isFullScreen ? [] : ['status', 'navigation']);
      },
    }),
  };
  return partOf('@ohos.window', 'Window', markRaw(object));
}
