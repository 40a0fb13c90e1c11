// What the built-in dialogs are made of.
import { Alignment } from '../../../base/alignment.js';
import type { ResourceColor } from '../../../base/color.js';
import { type ResourceStr, toText } from '../../../base/resource.js';
import { theme } from '../../../base/theme.js';
import { FocusManager } from '../../../focus/focus-manager.js';
import { isEnter } from '../../../focus/key-sample.js';
import { FontWeight, TextAlign } from '../../../text/font.js';
import type { Runtime } from '../../../tree/runtime.js';
import { Column, Row } from '../../basic/row-and-column.js';
import { Scroll } from '../../containers/scroll.js';
import { Button, ButtonStyleMode } from '../../controls/button.js';
import { Text, TextOverflow } from '../../text/text.js';
import { DialogButtonDirection, DialogButtonStyle } from '../options.js';
import type { Popup } from '../popup.js';
import { type DialogOptions, type DialogSetup, openDialog } from './dialog.js';
import { ThreeRows } from '../three-rows.js';

export interface DialogButton {
  value: ResourceStr;
  action?: (() => void) | undefined;
  enabled?: boolean;
  fontColor?: ResourceColor | undefined;
  backgroundColor?: ResourceColor;
  style?: DialogButtonStyle;
  defaultFocus?: boolean | undefined;
  /** Enter presses it, until Tab has moved the focus. */
  primary?: boolean | undefined;
}

export interface Card extends Pick<DialogSetup, 'api' | 'ownOptions' | 'key' | 'name'> {
  readonly options: DialogOptions;
  readonly title?: () => ResourceStr | undefined;
  readonly subtitle?: ResourceStr | undefined;
  /** It scrolls where the screen is too low. */
  readonly body: (popup: Popup) => void;
  readonly buttons: readonly (DialogButton & { restyle?: (button: ReturnType<typeof Button>) => void })[];
  readonly direction?: DialogButtonDirection | undefined;
}

export function wordsOf(runtime: Runtime): { ok: string; cancel: string; lunar: string } {
  return runtime.configuration.current.language.startsWith('zh')
    ? { ok: '确定', cancel: '取消', lunar: '农历' }
    : { ok: 'OK', cancel: 'Cancel', lunar: 'Lunar calendar' };
}

/** The action runs first, as on a device. */
export function choose(popup: Popup, action: (() => void) | undefined): void {
  if (!popup.isOpen) return;
  popup.call('action', action);
  popup.close();
}

function buildButtons(popup: Popup, { buttons, direction }: Card): void {
  const isRow =
    direction === DialogButtonDirection.HORIZONTAL ||
    (direction !== DialogButtonDirection.VERTICAL && buttons.length <= 2);
  (isRow ? Row : Column)({ space: isRow ? 8 : 4 }, () => {
    for (const { value, action, style, defaultFocus, restyle, ...look } of buttons) {
      const isHighlighted = style === undefined ? defaultFocus : style === DialogButtonStyle.HIGHLIGHT;
      const button = Button(value)
        .buttonStyle(isHighlighted ? ButtonStyleMode.EMPHASIZED : ButtonStyleMode.TEXTUAL)
        .enabled(look.enabled)
        .fontColor(look.fontColor)
        .backgroundColor(look.backgroundColor)
        .defaultFocus(defaultFocus)
        .onClick(() => choose(popup, action));
      if (isRow) button.layoutWeight(1);
      else button.width('100%');
      restyle?.(button);
    }
  })
    .width('100%')
    .padding({ top: buttons.length > 0 ? 8 : 0, left: 16, right: 16, bottom: buttons.length > 0 ? 16 : 24 });
}

function buildHeading(title: ResourceStr | undefined, subtitle: ResourceStr | undefined): void {
  const line = (text: ResourceStr): ReturnType<typeof Text> =>
    Text(text).textAlign(TextAlign.Center).maxLines(2).textOverflow({ overflow: TextOverflow.Ellipsis });
  const hasText = Boolean(title || subtitle);
  Column({ space: 2 }, () => {
    if (title) line(title).fontSize(20).fontWeight(FontWeight.Bold);
    if (subtitle) line(subtitle).fontSize(14).fontColor(theme.fontSecondary);
  })
    .width('100%')
    .padding({ top: hasText ? 16 : 24, left: 24, right: 24, bottom: hasText ? 14 : 0 });
}

/** Opens a dialog with a heading, a body and buttons, any of which closes it. */
export function openCard(runtime: Runtime, card: Card): Popup {
  const { buttons } = card;
  const marked = buttons.length === 1 ? buttons : buttons.filter(({ primary }) => primary);
  const primary =
    buttons.find(({ defaultFocus }) => defaultFocus) ?? (marked.length === 1 ? marked[0] : undefined);
  return openDialog(runtime, {
    ...card,
    name: card.name ?? toText(card.title?.()),
    options: () => card.options,
    key(event, panel) {
      const presses =
        isEnter(event) && !runtime.service(FocusManager).isActive && primary && primary.enabled !== false;
      if (presses) choose(panel.args[0].popup, primary.action);
      return presses || (card.key?.(event, panel) ?? false);
    },
    content: (popup) =>
      ThreeRows(() => {
        buildHeading(card.title?.(), card.subtitle);
        Scroll(() => Column(() => card.body(popup)).width('100%'))
          .align(Alignment.Top)
          .width('100%');
        buildButtons(popup, card);
      }).size({ width: '100%', height: card.options.height === undefined ? undefined : '100%' }),
  });
}
