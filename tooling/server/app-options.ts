import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { DeviceName } from '../../host/screen/devices.js';
import { InputError } from '../files/input-error.js';

/** What `serve` and `build` share. */
export interface AppOptions {
  /** A HarmonyOS project or module, an `.ets` page, an `app.ts` or its folder, or an HTML file or folder. */
  target?: string;
  /** The page to open first, when the target is a folder: `pages/Detail`, or `other.html`. */
  page?: string;
  /** The preset that the host page starts with. */
  device?: string;
  /** `tag:type`, as for `registerNativeEmbedRule`. Only for bare pages. */
  rule?: string;
  /** Files that stand in for modules, by module name. */
  alias?: Record<string, string>;
  /** Whether anything that the app uses and we lack is an error, in place of a diagnostic. */
  strict?: boolean;
  /**
   * JavaScript to bundle as the app's entry, after the project is registered. It imports files by their absolute
   * paths. Only for ArkTS targets.
   */
  entryCode?: string;
  /** Hears compile errors and warnings. Default: nobody. */
  warn?: (line: string) => void;
}

export const DEVICE_NAMES: string[] = Object.keys({
  phone: true,
  tablet: true,
  desktop: true,
} satisfies Record<DeviceName, true>);

export function parseDevice(text: string | undefined): DeviceName | undefined {
  const name = text?.toLowerCase();
  if (name === undefined || DEVICE_NAMES.includes(name)) return name as DeviceName | undefined;
  throw new InputError(`There is no device "${text}". Use ${DEVICE_NAMES.join(', ')}.`);
}

export function parseRule(text: string | undefined): [tag: string, type: string] | undefined {
  if (text === undefined) return undefined;
  const [, tag, type] = /^(embed|object):([ -~]+)$/i.exec(text) ?? [];
  if (tag && type) return [tag, type];
  throw new InputError(`--rule takes embed:TYPE or object:TYPE, such as object:test/, not "${text}".`);
}

export function resolveAliases(alias: Record<string, string> = {}): Record<string, string> {
  const entries = Object.entries(alias).map(([name, file]): [string, string] => {
    if (existsSync(file)) return [name, realpathSync(file)];
    throw new InputError(`The stand-in for ${name} does not exist: ${resolve(file)}.`);
  });
  return Object.fromEntries(entries);
}
