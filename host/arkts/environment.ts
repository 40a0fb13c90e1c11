import { DEFAULT_SETTINGS, type Settings } from '../../native-components/base/configuration.js';
import { activeRuntimeIfAny } from '../../native-components/tree/active-runtime.js';
import type { Runtime } from '../../native-components/tree/runtime.js';
import { unobserved } from './dependency.js';
import { AppStorage } from './storage.js';

export enum ColorMode {
  LIGHT = 0,
  DARK = 1,
}

export enum LayoutDirection {
  LTR = 0,
  RTL = 1,
  Auto = 2,
}

const RIGHT_TO_LEFT = /^(ar|fa|he|ug|ur)\b/;

const VALUES = new Map<string, (settings: Settings) => unknown>([
  ['accessibilityEnabled', () => 'false'],
  ['colorMode', ({ colorMode }) => (colorMode === 'dark' ? ColorMode.DARK : ColorMode.LIGHT)],
  ['fontScale', ({ fontScale }) => fontScale],
  ['fontWeightScale', () => 1],
  [
    'layoutDirection',
    ({ language }) => (RIGHT_TO_LEFT.test(language) ? LayoutDirection.RTL : LayoutDirection.LTR),
  ],
  ['languageCode', ({ language }) => language.split('-')[0]!.toLowerCase()],
]);

const settingsOf = (runtime: Runtime | undefined): Settings =>
  unobserved(() => runtime?.configuration.current ?? DEFAULT_SETTINGS);

/** The keys that one app has asked for, which follow its settings. */
class EnvironmentKeys extends Set<string> {
  constructor(runtime: Runtime) {
    super();
    runtime.configuration.changed.subscribe(() => {
      for (const key of this) if (VALUES.has(key)) AppStorage.set(key, VALUES.get(key)!(settingsOf(runtime)));
    });
  }
}

/** Gives false where AppStorage has the key already. `otherwise` is the value of a key that the device does not know. */
function envProp(key: string, otherwise: unknown): boolean {
  if (AppStorage.has(key)) return false;
  const runtime = activeRuntimeIfAny();
  runtime?.service(EnvironmentKeys).add(key);
  return AppStorage.setOrCreate(key, VALUES.get(key)?.(settingsOf(runtime)) ?? otherwise);
}

function envProps(props: { key: string; defaultValue: unknown }[]): void {
  for (const { key, defaultValue } of props) envProp(key, defaultValue);
}

const keys = (): string[] => [...(activeRuntimeIfAny()?.service(EnvironmentKeys) ?? [])];

/** Puts the device's settings into AppStorage. Before API 10 the names began with a capital. */
export const Environment = { envProp, envProps, keys, EnvProp: envProp, EnvProps: envProps, Keys: keys };
