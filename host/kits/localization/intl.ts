// These follow the language's own Intl. They differ in their default locale, and in forgiving a bad one.
import { systemLocale } from './locales.js';

type Locales = string | string[] | undefined;

function isTag(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}

const orSystem = (locales: Locales): string[] => [
  ...[locales ?? []]
    .flat()
    .map((tag) => tag.replaceAll('_', '-'))
    .filter(isTag),
  systemLocale().baseName,
];

export class Locale extends Intl.Locale {
  constructor(locale?: string, options?: Intl.LocaleOptions) {
    super(orSystem(locale)[0]!, options);
  }
}

export class DateTimeFormat extends Intl.DateTimeFormat {
  constructor(locales?: Locales, options?: Intl.DateTimeFormatOptions) {
    super(orSystem(locales), options);
  }
}

export class NumberFormat extends Intl.NumberFormat {
  constructor(locales?: Locales, options?: Intl.NumberFormatOptions) {
    super(orSystem(locales), options);
  }
}

export class Collator extends Intl.Collator {
  constructor(locales?: Locales, options?: Intl.CollatorOptions) {
    super(orSystem(locales), options);
  }
}

export class PluralRules extends Intl.PluralRules {
  constructor(locales?: Locales, options?: Intl.PluralRulesOptions) {
    super(orSystem(locales), options);
  }
}

export class RelativeTimeFormat extends Intl.RelativeTimeFormat {
  constructor(locales?: Locales, options?: Intl.RelativeTimeFormatOptions) {
    super(orSystem(locales), options);
  }
}
