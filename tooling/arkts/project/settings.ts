import { findFile } from '../../files/paths.js';
import { readJson } from '../../files/read-text.js';

/** An object from a settings file. Nothing is known of its values. */
export type Settings = Readonly<Record<string, unknown>>;

const isSettings = (value: unknown): value is Settings =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The object at `path`, or an empty one. */
export function objectAt(settings: unknown, ...path: string[]): Settings {
  const found = path.reduce((at, key) => (isSettings(at) ? at[key] : undefined), settings);
  return isSettings(found) ? found : {};
}

/** The objects in the list under `key`. */
export function listAt(settings: Settings, key: string): Settings[] {
  const list = settings[key];
  return Array.isArray(list) ? list.filter(isSettings) : [];
}

export function textAt(settings: Settings, key: string): string | undefined {
  const value = settings[key];
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** Reads each settings file of a project once, and remembers which it read. */
export class SettingsFiles {
  private readonly contents = new Map<string, Settings>();

  /** `onRead` hears of a file before it is parsed, so that a broken one is watched too. */
  constructor(private readonly onRead?: (file: string) => void) {}

  get paths(): string[] {
    return [...this.contents.keys()];
  }

  /** The first of `names` in `folder`, or an empty object. */
  read(folder: string, ...names: string[]): Settings {
    const file = findFile(folder, ...names);
    if (!file) return {};
    if (!this.contents.has(file)) {
      this.onRead?.(file);
      this.contents.set(file, readJson(file));
    }
    return this.contents.get(file)!;
  }
}
