import { BusinessError } from '../../../native-components/base/business-error.js';
import { activeRuntimeIfAny } from '../../../native-components/tree/active-runtime.js';
import { currentTraits } from '../../app/resources/traits.js';
import { checkString } from '../support/parameters.js';

const INVALID_LOCALE = 890001;

/** The user's choice, whatever language the app has chosen for itself. */
export const systemLocale = (): Intl.Locale =>
  new Intl.Locale(activeRuntimeIfAny()?.configuration.system.language ?? currentTraits().language).maximize();

export const appLocale = (): string => currentTraits().language;

export function checkLocale(tag: string): Intl.Locale {
  const spelled = checkString(tag, 'locale').replaceAll('_', '-');
  try {
    return new Intl.Locale(spelled);
  } catch {
    throw new BusinessError(INVALID_LOCALE, `Invalid parameter. "${tag}" is not a locale.`);
  }
}
