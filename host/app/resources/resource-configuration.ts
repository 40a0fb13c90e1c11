// The `Configuration` of @ohos.resourceManager, which gives a device's traits as numbers.
import { languageTag } from '../../screen/system-settings.js';
import type { ResourceTable } from '../project.js';
import type { Traits } from './traits.js';

export enum Direction {
  DIRECTION_VERTICAL = 0,
  DIRECTION_HORIZONTAL = 1,
}

export enum DeviceType {
  DEVICE_TYPE_PHONE = 0,
  DEVICE_TYPE_TABLET = 1,
  DEVICE_TYPE_CAR = 2,
  DEVICE_TYPE_TV = 4,
  DEVICE_TYPE_WEARABLE = 6,
  DEVICE_TYPE_2IN1 = 7,
}

export enum ScreenDensity {
  SCREEN_SDPI = 120,
  SCREEN_MDPI = 160,
  SCREEN_LDPI = 240,
  SCREEN_XLDPI = 320,
  SCREEN_XXLDPI = 480,
  SCREEN_XXXLDPI = 640,
}

export enum ColorMode {
  DARK = 0,
  LIGHT = 1,
}

export interface ResourceConfiguration {
  direction?: Direction;
  /** Such as `zh_Hans_CN`. */
  locale?: string;
  deviceType?: DeviceType;
  screenDensity?: ScreenDensity;
  colorMode?: ColorMode;
  mcc?: number;
  mnc?: number;
}

const TYPE_PREFIX = 'DEVICE_TYPE_';

export function describeTraits(traits: Traits): ResourceConfiguration {
  return {
    direction:
      traits.direction === 'vertical' ? Direction.DIRECTION_VERTICAL : Direction.DIRECTION_HORIZONTAL,
    locale: new Intl.Locale(traits.language).maximize().baseName.replaceAll('-', '_'),
    deviceType: DeviceType[(TYPE_PREFIX + traits.deviceType.toUpperCase()) as keyof typeof DeviceType],
    screenDensity: traits.dpi,
    colorMode: traits.colorMode === 'dark' ? ColorMode.DARK : ColorMode.LIGHT,
    mcc: 0,
    mnc: 0,
  };
}

export function overriddenTraits(traits: Traits, overrides: ResourceConfiguration | undefined): Traits {
  if (!overrides) return traits;
  const { locale, direction, deviceType, screenDensity, colorMode } = {
    ...describeTraits(traits),
    ...overrides,
  };
  return {
    language: locale ? languageTag(locale) : traits.language,
    direction: direction === Direction.DIRECTION_HORIZONTAL ? 'horizontal' : 'vertical',
    deviceType: DeviceType[deviceType ?? 0]?.slice(TYPE_PREFIX.length).toLowerCase() ?? traits.deviceType,
    colorMode: colorMode === ColorMode.DARK ? 'dark' : 'light',
    dpi: screenDensity || traits.dpi,
  };
}

/** The languages that have a folder, such as `zh-CN`. */
export function localesOf(table: ResourceTable): string[] {
  const parts = Object.keys(table).flatMap((qualifier) => qualifier.split('-'));
  const locales = parts.filter(
    (part) => /^[a-z]{2,3}(_[A-Za-z\d]+)*$/.test(part) && !/^(car|tv|mcc)/.test(part),
  );
  return [...new Set(locales.map((locale) => locale.replaceAll('_', '-')))].sort();
}
