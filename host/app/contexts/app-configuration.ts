import { BusinessError, INVALID_PARAMETER } from '../../../native-components/base/business-error.js';
import { describeError } from '../../../native-components/base/diagnostics.js';
import { Signal } from '../../../native-components/base/signal.js';
import { sameValue } from '../../../native-components/base/snapshot.js';
import type { Runtime } from '../../../native-components/tree/runtime.js';
import { languageTag } from '../../screen/system-settings.js';
import { project } from '../project.js';
import { DeviceTraits } from '../resources/traits.js';

export enum ColorMode {
  COLOR_MODE_NOT_SET = -1,
  COLOR_MODE_DARK = 0,
  COLOR_MODE_LIGHT = 1,
}

export enum Direction {
  DIRECTION_NOT_SET = -1,
  DIRECTION_VERTICAL = 0,
  DIRECTION_HORIZONTAL = 1,
}

const MODES: Record<number, 'light' | 'dark' | undefined> = {
  [ColorMode.COLOR_MODE_NOT_SET]: undefined,
  [ColorMode.COLOR_MODE_DARK]: 'dark',
  [ColorMode.COLOR_MODE_LIGHT]: 'light',
};

const hasDarkResources = (): boolean =>
  [project.appScope, ...project.modules].some(({ resources }) =>
    Object.keys(resources).some((qualifier) => qualifier.toLowerCase().split('-').includes('dark')),
  );

/** The configuration as AbilityKit gives it, and the parts that an app may choose for itself. */
export class AppConfiguration {
  /** Fires when `describe` gives something new. As on a device, that is after the call that changed it. */
  readonly updated = new Signal();
  private announced: object;
  private colorModeSource: 'system' | 'default' | 'app' = 'system';

  constructor(private readonly runtime: Runtime) {
    this.announced = this.describe();
    const later = (): void => queueMicrotask(() => this.announce());
    runtime.configuration.changed.subscribe(later);
    runtime.configuration.systemChanged.subscribe(later);
    runtime.screenChanged.subscribe(later);
  }

  /** A context's `config`. */
  describe(): object {
    const { language, colorMode, direction, dpi } = this.runtime.service(DeviceTraits).current;
    return {
      language,
      colorMode: colorMode === 'dark' ? ColorMode.COLOR_MODE_DARK : ColorMode.COLOR_MODE_LIGHT,
      direction: direction === 'vertical' ? Direction.DIRECTION_VERTICAL : Direction.DIRECTION_HORIZONTAL,
      screenDensity: dpi,
      displayId: 0,
      hasPointerDevice: !this.runtime.device?.mobile,
      fontSizeScale: this.runtime.configuration.current.fontScale,
      fontWeightScale: 1,
      mcc: '',
      mnc: '',
    };
  }

  /** Runs before an ability starts. An app with no dark resources stays light until it calls `setColorMode`. */
  useAppDefaults(): void {
    if (this.colorModeSource !== 'system' || hasDarkResources()) return;
    this.colorModeSource = 'default';
    this.runtime.configuration.setByApp({ colorMode: 'light' });
    this.announced = this.describe();
  }

  setColorMode(mode: ColorMode): void {
    if (!Object.hasOwn(MODES, mode))
      throw new BusinessError(INVALID_PARAMETER, `${mode} is not a ColorMode.`);
    this.colorModeSource = 'app';
    this.runtime.configuration.setByApp({ colorMode: MODES[mode] });
  }

  /** `default` follows the system again. */
  setLanguage(language: string): void {
    let tag: string | undefined;
    try {
      tag = language === 'default' || language === '' ? undefined : languageTag(language);
    } catch (error) {
      throw new BusinessError(INVALID_PARAMETER, describeError(error));
    }
    this.runtime.configuration.setByApp({ language: tag });
  }

  setFontSizeScale(fontScale: number): void {
    if (!(fontScale >= 0 && fontScale < Infinity))
      throw new BusinessError(INVALID_PARAMETER, `A font scale must be a number from 0, not ${fontScale}.`);
    this.runtime.configuration.setByApp({ fontScale });
  }

  /** Says why the dark mode changes nothing, where the app has not chosen that itself. */
  explainIfKeptLight(): void {
    if (this.colorModeSource !== 'default' || this.runtime.configuration.system.colorMode !== 'dark') return;
    this.runtime.diagnostics.report({
      code: 'app-stays-light',
      kind: 'mistake',
      message:
        'The device is in dark mode. As on a real one, the app stays light, because it has no dark resources.',
      cure: 'Add resources/dark, or call setColorMode(ConfigurationConstant.ColorMode.COLOR_MODE_NOT_SET).',
    });
  }

  private announce(): void {
    if (this.runtime.isDisposed) return;
    this.explainIfKeptLight();
    const now = this.describe();
    if (sameValue(now, this.announced)) return;
    this.announced = now;
    this.updated.emit();
  }
}
