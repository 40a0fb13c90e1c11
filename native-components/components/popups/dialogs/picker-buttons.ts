import type { ResourceColor } from '../../../base/color.js';
import type { Length } from '../../../base/length.js';
import type { Font } from '../../../text/font.js';
import type { Runtime } from '../../../tree/runtime.js';
import type { ButtonRole, ButtonStyleMode, ButtonType } from '../../controls/button.js';
import type { Radius } from '../look.js';
import type { DialogOptions } from './dialog.js';
import { type Card, wordsOf } from './parts.js';

interface PickerButtonStyle {
  type?: ButtonType;
  style?: ButtonStyleMode;
  role?: ButtonRole;
  fontSize?: Length;
  fontColor?: ResourceColor;
  fontWeight?: Font['weight'];
  fontStyle?: Font['style'];
  fontFamily?: Font['family'];
  backgroundColor?: ResourceColor;
  borderRadius?: Radius;
  primary?: boolean;
}

export interface PickerDialogOptions extends DialogOptions {
  acceptButtonStyle?: PickerButtonStyle;
  cancelButtonStyle?: PickerButtonStyle;
  onCancel?: () => void;
}

export const PICKER_OPTIONS = 'acceptButtonStyle cancelButtonStyle onCancel onAccept onChange';

/** Cancel and OK. The mask, Esc and the back key count as Cancel. */
export function pickerButtons(
  runtime: Runtime,
  options: PickerDialogOptions,
  accept: () => void,
): Pick<Card, 'buttons' | 'options'> {
  const button = (
    value: string,
    action: (() => void) | undefined,
    look: PickerButtonStyle = {},
  ): Card['buttons'][number] => ({
    value,
    action,
    primary: look.primary,
    restyle(made) {
      made
        .type(look.type)
        .role(look.role)
        .borderRadius(look.borderRadius)
        .backgroundColor(look.backgroundColor);
      made.fontSize(look.fontSize).fontColor(look.fontColor).fontWeight(look.fontWeight);
      made.fontStyle(look.fontStyle).fontFamily(look.fontFamily);
      if (look.style !== undefined) made.buttonStyle(look.style);
    },
  });
  const { ok, cancel } = wordsOf(runtime);
  return {
    options: { ...options, cancel: options.onCancel },
    buttons: [
      button(cancel, options.onCancel, options.cancelButtonStyle),
      button(ok, accept, options.acceptButtonStyle),
    ],
  };
}
