import { DEFAULT_SETTINGS } from '../../native-components/base/configuration.js';
import type { Runtime } from '../../native-components/tree/runtime.js';
import { type Orientation, VirtualDevice } from './virtual-device.js';

/** What a user can change on the device while an app runs. One that is left out stays as it is. */
export interface SystemSettings {
  /** At first `light`. */
  colorMode?: 'light' | 'dark' | undefined;
  /** A language tag such as `zh-CN`. At first the browser's. */
  language?: string | undefined;
  /** How the device is held. It needs an emulated device, and an app may keep its own orientation. */
  orientation?: Orientation | undefined;
}

function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value as string)) return;
  throw new RangeError(`${name} must be ${choices.join(' or ')}, not ${JSON.stringify(value)}.`);
}

/** Takes `zh_CN`, as resource folders spell it, as well as `zh-CN`. */
export function languageTag(language: unknown): string {
  try {
    if (typeof language === 'string') return Intl.getCanonicalLocales(language.replaceAll('_', '-'))[0]!;
  } catch {
    // The message below says more than the browser's.
  }
  throw new RangeError(`language must be a tag such as en-US or zh-CN, not ${JSON.stringify(language)}.`);
}

/** Some systems give a browser a name such as `en-US@posix`, which is no tag. */
export function browserLanguage(): string {
  return (
    /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2}|-\d{3})?\b/.exec(globalThis.navigator?.language ?? '')?.[0] ??
    DEFAULT_SETTINGS.language
  );
}

/** Gives the settings in their usual spelling, or throws. */
export function checkSettings({ colorMode, language, orientation }: SystemSettings): SystemSettings {
  checkChoice('colorMode', colorMode, ['light', 'dark']);
  checkChoice('orientation', orientation, ['portrait', 'landscape']);
  return { colorMode, orientation, language: language === undefined ? undefined : languageTag(language) };
}

export function applySettings(runtime: Runtime, settings: SystemSettings): void {
  const { colorMode, language, orientation } = checkSettings(settings);
  runtime.configuration.setSystem({ colorMode, language });
  if (orientation) runtime.service(VirtualDevice).hold(orientation);
}
