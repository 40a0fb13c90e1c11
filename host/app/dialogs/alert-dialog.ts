import { Column, Row } from '../../../native-components/components/basic/row-and-column.js';
import { Button, ButtonStyleMode } from '../../../native-components/components/controls/button.js';
import { FontWeight, TextAlign } from '../../../native-components/text/font.js';
import { Text } from '../../../native-components/components/text/text.js';
import { theme } from '../../../native-components/base/theme.js';
import { activeRuntime } from '../../../native-components/tree/active-runtime.js';
import type { ResourceColor } from '../../../native-components/base/color.js';
import { type ResourceStr, toText } from '../../../native-components/base/resource.js';
import type { Runtime } from '../../../native-components/tree/runtime.js';
import { type DialogOptions, openDialog } from './open-dialog.js';

interface AlertButton {
  value: ResourceStr;
  action?: () => void;
  enabled?: boolean;
  fontColor?: ResourceColor;
  backgroundColor?: ResourceColor;
}

export interface AlertOptions extends DialogOptions {
  title?: ResourceStr;
  subtitle?: ResourceStr;
  message: ResourceStr;
  confirm?: AlertButton;
  primaryButton?: AlertButton;
  secondaryButton?: AlertButton;
  buttons?: AlertButton[];
}

export function showAlert(runtime: Runtime, options: AlertOptions): void {
  const { title, subtitle, message, confirm, primaryButton, secondaryButton } = options;
  const buttons = options.buttons ?? [confirm, primaryButton, secondaryButton].filter((button) => !!button);
  const sideBySide = buttons.length <= 2;
  const buildButton = ({ value, action, enabled, fontColor, backgroundColor }: AlertButton): void => {
    const button = Button(value, { buttonStyle: ButtonStyleMode.TEXTUAL })
      .enabled(enabled)
      .fontColor(fontColor)
      .backgroundColor(backgroundColor)
      .onClick(() => {
        close();
        action?.();
      });
    if (sideBySide) button.layoutWeight(1);
    else button.width('100%');
  };
  const content = (): void => {
    if (title) Text(title).fontSize(20).fontWeight(FontWeight.Bold).textAlign(TextAlign.Center);
    if (subtitle) Text(subtitle).fontSize(14).fontColor(theme.fontSecondary);
    Text(message);
    (sideBySide ? Row : Column)({ space: 8 }, () => buttons.forEach(buildButton)).width('100%');
  };
  const close = openDialog(runtime, { ...options, name: toText(title) }, () => {
    Column({ space: 12 }, content).width('100%').padding({ top: 24, left: 24, right: 24, bottom: 16 });
  });
}

export const AlertDialog = {
  show: (options: AlertOptions): void => showAlert(activeRuntime('AlertDialog.show'), options),
};
