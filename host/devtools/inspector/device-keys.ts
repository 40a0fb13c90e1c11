import type { App } from '../../screen/mount.js';
import { browserLanguage, type SystemSettings } from '../../screen/system-settings.js';
import { button, h, select, toggle } from './dom.js';

const USUAL_LANGUAGES = ['en-US', 'zh-CN'];

/** Such as `中文 (CN)`: each language in its own words. */
function nameOf(tag: string): string {
  const [language, ...rest] = tag.split('-');
  const name = new Intl.DisplayNames(tag, { type: 'language' }).of(language!) ?? tag;
  return rest.length > 0 ? `${name} (${rest.join('-')})` : name;
}

/** The keys under the device: what its user can do outside the app. */
export class DeviceKeys {
  readonly element: HTMLElement;
  private readonly back: HTMLButtonElement;
  private readonly home: HTMLButtonElement;
  private readonly language: HTMLSelectElement;

  /** `change` hears each setting that is chosen. */
  constructor(first: SystemSettings, app: () => App | undefined, change: (settings: SystemSettings) => void) {
    this.back = button('Back', () => app()?.back(), { title: "Press the device's back key" });
    this.home = toggle('Background', (on) => app()?.setForeground(!on), {
      title: 'Leave the app for the home screen, or come back to it',
    });
    const dark = toggle('Dark mode', (on) => change({ colorMode: on ? 'dark' : 'light' }), {
      'aria-pressed': String(first.colorMode === 'dark'),
    });
    this.language = select('Language', {}, (language) => change({ language }));
    this.offerLanguages([first.language ?? browserLanguage(), ...USUAL_LANGUAGES]);
    this.element = h(
      'div',
      { class: 'keys', role: 'group', 'aria-label': 'System' },
      this.back,
      this.home,
      dark,
      this.language,
    );
  }

  offerLanguages(languages: readonly string[]): void {
    for (const value of languages) {
      const isOffered = [...this.language.options].some((option) => option.value === value);
      if (!isOffered) this.language.append(h('option', { value }, nameOf(value)));
    }
  }

  /** An app can also leave the foreground by itself. */
  showForeground(isForeground: boolean): void {
    this.home.ariaPressed = String(!isForeground);
    this.back.ariaDisabled = String(!isForeground);
  }
}
