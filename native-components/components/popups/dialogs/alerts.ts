import type { ResourceStr } from '../../../base/resource.js';
import type { Runtime } from '../../../tree/runtime.js';
import { Row } from '../../basic/row-and-column.js';
import { Divider } from '../../controls/divider.js';
import { Image } from '../../controls/image.js';
import { Pressable } from '../../controls/pressable.js';
import { Text } from '../../text/text.js';
import { DialogAlignment, type DialogButtonDirection } from '../options.js';
import type { DialogOptions } from './dialog.js';
import { choose, type DialogButton, openCard } from './parts.js';

interface Notice extends DialogOptions {
  title?: ResourceStr;
  subtitle?: ResourceStr;
  message?: ResourceStr;
  confirm?: DialogButton;
}

export interface AlertDialogParam extends Notice {
  primaryButton?: DialogButton;
  secondaryButton?: DialogButton;
  buttons?: readonly DialogButton[];
  buttonDirection?: DialogButtonDirection;
  textStyle?: { wordBreak?: Parameters<ReturnType<typeof Text>['wordBreak']>[0] };
}

export interface ActionSheetOptions extends Notice {
  sheets?: readonly { title: ResourceStr; icon?: ResourceStr; action?: () => void }[];
}

const NOTICE_OPTIONS = 'title subtitle message confirm';
const SIDES = { left: 24, right: 24 };

export function buildMessage(message: ResourceStr | undefined, style?: AlertDialogParam['textStyle']): void {
  if (message) Text(message).wordBreak(style?.wordBreak).padding(SIDES);
}

export function showAlert(runtime: Runtime, options: AlertDialogParam): void {
  const { confirm, primaryButton, secondaryButton } = options;
  openCard(runtime, {
    api: 'AlertDialog',
    ownOptions: [NOTICE_OPTIONS, 'primaryButton secondaryButton buttons buttonDirection textStyle'],
    options,
    title: () => options.title,
    subtitle: options.subtitle,
    body: () => buildMessage(options.message, options.textStyle),
    buttons: (options.buttons ?? [confirm, primaryButton, secondaryButton]).filter((button) => !!button),
    direction: options.buttonDirection,
  });
}

export function showActionSheet(runtime: Runtime, options: ActionSheetOptions): void {
  const { alignment = DialogAlignment.Bottom } = options;
  const isAtTop = DialogAlignment[alignment]?.startsWith('Top');
  openCard(runtime, {
    api: 'ActionSheet',
    ownOptions: [NOTICE_OPTIONS, 'sheets'],
    options: { ...options, alignment, offset: options.offset ?? { dx: 0, dy: isAtTop ? 40 : -40 } },
    title: () => options.title,
    subtitle: options.subtitle,
    body(popup) {
      buildMessage(options.message);
      for (const [index, { title, icon, action }] of (options.sheets ?? []).entries()) {
        if (index > 0) Divider().margin(SIDES).accessibilityLevel('no');
        Pressable({ press: () => choose(popup, action) }, () =>
          Row({ space: 16 }, () => {
            if (icon) Image(icon).size({ width: 24, height: 24 }).draggable(false);
            Text(title).layoutWeight(1);
          }),
        )
          .width('100%')
          .constraintSize({ minHeight: 48 })
          .padding(SIDES);
      }
    },
    buttons: options.confirm ? [options.confirm] : [],
  });
}
