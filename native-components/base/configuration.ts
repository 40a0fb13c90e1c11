import { shallowRef } from '@vue/reactivity';
import { Signal } from './signal.js';
import { sameValue } from './snapshot.js';

/** What a user chooses in a device's settings. */
export interface Settings {
  readonly colorMode: 'light' | 'dark';
  /** A BCP 47 tag, such as `zh-Hans-CN`. */
  readonly language: string;
  /** How many vp an fp is. */
  readonly fontScale: number;
}

/** Settings that are left out, or undefined, stay with whoever chose them before. */
export type SomeSettings = { readonly [Name in keyof Settings]?: Settings[Name] | undefined };

export const DEFAULT_SETTINGS: Settings = { colorMode: 'light', language: 'en-US', fontScale: 1 };

function overlay(under: Settings, over: SomeSettings): Settings {
  return {
    colorMode: over.colorMode ?? under.colorMode,
    language: over.language ?? under.language,
    fontScale: over.fontScale ?? under.fontScale,
  };
}

/** The settings that one app runs under: the system's, except for those that the app has chosen for itself. */
export class Configuration {
  /** Fires after `current` has changed, with what it was. */
  readonly changed = new Signal<[previous: Settings]>();
  /** Fires after `system` has changed, whether or not the app follows it. */
  readonly systemChanged = new Signal<[previous: Settings]>();
  system = DEFAULT_SETTINGS;
  chosenByApp: SomeSettings = {};
  /** Rises with each change. Unlike `current`, no build comes to depend on it. */
  version = 0;
  private readonly effective = shallowRef(DEFAULT_SETTINGS);

  /** A build that reads this runs again when it changes. */
  get current(): Settings {
    return this.effective.value;
  }

  setSystem(settings: SomeSettings): void {
    const previous = this.system;
    this.system = overlay(previous, settings);
    this.update();
    if (!sameValue(previous, this.system)) this.systemChanged.emit(previous);
  }

  /** A setting that is given as undefined follows the system again. */
  setByApp(settings: SomeSettings): void {
    this.chosenByApp = { ...this.chosenByApp, ...settings };
    this.update();
  }

  private update(): void {
    const [previous, next] = [this.current, overlay(this.system, this.chosenByApp)];
    if (sameValue(previous, next)) return;
    this.version++;
    this.effective.value = next;
    this.changed.emit(previous);
  }
}
