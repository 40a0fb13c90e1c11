import { textBindings, contentToShow } from '../text.js';
import { toRaw } from '@vue/reactivity';
import { BusinessError, NOT_SUPPORTED } from '../../../base/business-error.js';
import { showStyledString } from './styled-spans.js';
import { StyledString } from './styled-string.js';

export class TextController {
  /** Shows the string as it is now. After changing a MutableStyledString, call this again. */
  setStyledString(content: StyledString): void {
    if (!(content instanceof StyledString))
      throw new BusinessError(401, 'Parameter error. setStyledString takes a StyledString.');
    const copy = content.subStyledString(0);
    contentToShow.set(toRaw(this), (text) => showStyledString(text, copy));
    for (const text of textBindings.boundTo(this)) showStyledString(text, copy);
  }

  /** A Text never has a selection here, so no menu is open. */
  closeSelectionMenu(): void {}

  getLayoutManager(): never {
    throw new BusinessError(NOT_SUPPORTED, 'TextController.getLayoutManager is not supported by same-layer.');
  }
}
