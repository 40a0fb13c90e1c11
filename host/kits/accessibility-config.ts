// UI suites turn a device's accessibility service on before each case, and carry on if that rejects.
import { BusinessError, NOT_SUPPORTED } from '../../native-components/base/business-error.js';
import { asyncForm } from './support/async-form.js';

const refuse = (name: string) => async (): Promise<never> => {
  const cure = 'UiTest needs no accessibility service here, so a test can ignore this.';
  throw new BusinessError(
    NOT_SUPPORTED,
    `config.${name} of @kit.AccessibilityKit is not supported by same-layer.`,
    { cure },
  );
};

export const enableAbility = asyncForm(refuse('enableAbility'));
export const disableAbility = asyncForm(refuse('disableAbility'));
