import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { runningApp } from '../../app/application.js';
import { appLocale, checkLocale, systemLocale } from './locales.js';

const RIGHT_TO_LEFT_SCRIPTS = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg'];

function displayName(
  type: 'language' | 'region',
  code: string,
  locale: string,
  sentenceCase: boolean,
): string {
  const name = new Intl.DisplayNames(checkLocale(locale), { type }).of(code) ?? '';
  return sentenceCase ? name.charAt(0).toLocaleUpperCase() + name.slice(1) : name;
}

export class System {
  static {
    nameMissingMethods(this, 'i18n.System');
  }

  /** A device gives `zh-Hans` for Chinese, and a whole tag such as `en-Latn-US` for other languages. */
  static getSystemLanguage(): string {
    const { language, script, baseName } = systemLocale();
    return language === 'zh' ? `zh-${script}` : baseName;
  }

  static getSystemRegion(): string {
    return systemLocale().region ?? '';
  }

  static getSystemLocale(): string {
    return systemLocale().baseName;
  }

  static getSystemLocaleInstance(): Intl.Locale {
    return systemLocale();
  }

  static getPreferredLanguageList(): string[] {
    return [System.getSystemLanguage()];
  }

  static getFirstPreferredLanguage(): string {
    return System.getSystemLanguage();
  }

  static getAppPreferredLanguage(): string {
    return runningApp('i18n').runtime.configuration.chosenByApp.language ?? System.getSystemLanguage();
  }

  static setAppPreferredLanguage(language: string): void {
    runningApp('i18n').configuration.setLanguage(
      language === 'default' ? language : checkLocale(language).baseName,
    );
  }

  static is24HourClock(): boolean {
    return !new Intl.DateTimeFormat(systemLocale(), { hour: 'numeric' }).resolvedOptions().hour12;
  }

  static getUsingLocalDigit(): boolean {
    return false;
  }

  static getDisplayLanguage(language: string, locale: string, sentenceCase = true): string {
    return displayName('language', checkLocale(language).baseName, locale, sentenceCase);
  }

  /** `country` is a region, or a locale that has one. */
  static getDisplayCountry(country: string, locale: string, sentenceCase = true): string {
    const { region } = checkLocale(/^[a-z]{2}$/i.test(country) ? `und-${country}` : country);
    return region ? displayName('region', region, locale, sentenceCase) : '';
  }
}

export const getSystemLanguage = (): string => System.getSystemLanguage();
export const getSystemRegion = (): string => System.getSystemRegion();
export const getSystemLocale = (): string => System.getSystemLocale();
export const is24HourClock = (): boolean => System.is24HourClock();
export const isRTL = (locale: string): boolean =>
  RIGHT_TO_LEFT_SCRIPTS.includes(checkLocale(locale).maximize().script ?? '');

class TimeZone {
  static {
    nameMissingMethods(this, 'TimeZone');
  }

  constructor(private readonly id: string) {}

  getID(): string {
    return this.id;
  }

  getDisplayName(locale: string = appLocale()): string {
    return this.nameAt(Date.now(), locale, 'long');
  }

  /** In ms, with summer time. */
  getOffset(date = Date.now()): number {
    const [, sign, hours = 0, minutes = 0] =
      /([+-])(\d+):(\d+)/.exec(this.nameAt(date, 'en', 'longOffset')) ?? [];
    return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  }

  /** In ms, without summer time. */
  getRawOffset(): number {
    const year = new Date().getFullYear();
    return Math.min(this.getOffset(Date.UTC(year, 0)), this.getOffset(Date.UTC(year, 6)));
  }

  private nameAt(date: number, locale: string, timeZoneName: 'long' | 'longOffset'): string {
    const parts = new Intl.DateTimeFormat(checkLocale(locale), {
      timeZone: this.id,
      timeZoneName,
    }).formatToParts(date);
    return parts.find(({ type }) => type === 'timeZoneName')!.value;
  }
}

export const getTimeZone = (id = new Intl.DateTimeFormat().resolvedOptions().timeZone): TimeZone =>
  new TimeZone(id);

/** Each test looks at the first character alone. */
export class Unicode {
  static {
    nameMissingMethods(this, 'i18n.Unicode');
  }

  static readonly isDigit = (text: string): boolean => /^\p{Nd}/u.test(text);
  static readonly isSpaceChar = (text: string): boolean => /^\p{Z}/u.test(text);
  static readonly isWhitespace = (text: string): boolean => /^(?![\u00a0\u2007\u202f\ufeff])\s/u.test(text);
  static readonly isRTL = (text: string): boolean =>
    /^(?=\p{L})[\p{sc=Arab}\p{sc=Hebr}\p{sc=Thaa}\p{sc=Syrc}\p{sc=Nkoo}]/u.test(text);
  static readonly isIdeograph = (text: string): boolean => /^\p{Ideographic}/u.test(text);
  static readonly isLetter = (text: string): boolean => /^\p{L}/u.test(text);
  static readonly isLowerCase = (text: string): boolean => /^\p{Ll}/u.test(text);
  static readonly isUpperCase = (text: string): boolean => /^\p{Lu}/u.test(text);
}
