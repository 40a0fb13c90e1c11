// There is no keyboard on the screen. Showing and hiding it go to the timeline, and hiding ends the editing.
import { BusinessError } from '../../native-components/base/business-error.js';
import { nameMissingMethods } from '../../native-components/base/missing-methods.js';
import { FocusManager } from '../../native-components/focus/focus-manager.js';
import { activeRuntime } from '../../native-components/tree/active-runtime.js';
import { logSystemCall } from '../app/system/system-log.js';
import { asyncForm } from './support/async-form.js';

const DETACHED = 12800009;
const FIELDS = ['TextInput', 'TextArea', 'Search'];

function changeKeyboard(name: string, isShown: boolean, needsField: boolean): void {
  const focus = activeRuntime(`inputMethod.${name}`).service(FocusManager);
  const type = focus.focused?.typeName ?? '';
  if (needsField && ![...FIELDS, 'Web'].includes(type))
    throw new BusinessError(DETACHED, 'Input method client detached: no text field has the focus.');
  logSystemCall(name);
  if (!isShown && FIELDS.includes(type)) focus.moveTo(undefined, 'request');
}

class InputMethodController {
  static {
    nameMissingMethods(this, 'InputMethodController');
  }

  readonly showTextInput = asyncForm(() => changeKeyboard('showTextInput', true, true));
  readonly hideTextInput = asyncForm(() => changeKeyboard('hideTextInput', false, true));
  readonly showSoftKeyboard = asyncForm(() => changeKeyboard('showSoftKeyboard', true, true));
  readonly hideSoftKeyboard = asyncForm(() => changeKeyboard('hideSoftKeyboard', false, false));
  readonly stopInputSession = asyncForm(() => {
    changeKeyboard('stopInputSession', false, false);
    return true;
  });
  readonly stopInput = this.stopInputSession;
}

export const getController = (): InputMethodController => new InputMethodController();
export { getController as getInputMethodController };
