import { FlexAlign, HorizontalAlign } from '../../base/alignment.js';
import type { Position } from '../../base/box-options.js';
import type { ResourceColor } from '../../base/color.js';
import { within } from '../../base/constraints.js';
import type { Length } from '../../base/length.js';
import { isResource, type ResourceStr } from '../../base/resource.js';
import type { CustomBuilder } from '../../building/define-component.js';
import { Presses } from '../../input/presses.js';
import { encloses } from '../../input/node-input.js';
import { ShadowStyle } from '../../paint/appearance.js';
import type { Font } from '../../text/font.js';
import { boundsInWindow } from '../../tree/node-transform.js';
import { Column, Row } from '../basic/row-and-column.js';
import { Button, ButtonStyleMode } from '../controls/button.js';
import { Text } from '../text/text.js';
import type { Behavior, Binding } from './binding.js';
import { checkOptions, growIn, LOOK_OPTIONS, type PanelLook, stylePanel } from './look.js';
import { type DismissAction, DismissReason, Placement } from './options.js';
import { type ArrowOptions, Mask, Panel, type PanelOptions, safeRoom } from './panel.js';
import { placementOr } from './placement.js';
import { Popup } from './popup.js';

interface BubbleButton {
  value: ResourceStr;
  action?: () => void;
}

export interface PopupOptions extends ArrowOptions, PanelLook {
  message?: ResourceStr;
  messageOptions?: { textColor?: ResourceColor; font?: Font };
  primaryButton?: BubbleButton;
  secondaryButton?: BubbleButton;
  /** Replaces the message and the buttons. */
  builder?: CustomBuilder;
  placement?: Placement;
  placementOnTop?: boolean;
  targetSpace?: Length;
  offset?: Position;
  enableArrow?: boolean;
  /** With false, presses also reach what is under it. */
  mask?: boolean | { color: ResourceColor };
  maskColor?: ResourceColor;
  popupColor?: ResourceColor;
  autoCancel?: boolean;
  focusable?: boolean;
  width?: Length;
  radius?: Length;
  /** It always follows its component. */
  followTransformOfTarget?: boolean;
  onStateChange?: (event: { isVisible: boolean }) => void;
  onWillDismiss?: boolean | ((action: DismissAction) => void);
}

declare module '../../attributes/popup-attributes.js' {
  interface PopupTypes {
    bubble: PopupOptions;
  }
}

export const ARROW_OPTIONS = 'enableArrow arrowOffset arrowPointPosition arrowWidth arrowHeight';
const OPTIONS =
  'message messageOptions primaryButton secondaryButton builder placement placementOnTop targetSpace offset mask ' +
  'maskColor popupColor autoCancel focusable width radius followTransformOfTarget onStateChange onWillDismiss';
const [WIDEST, SCREEN_MARGIN, TARGET_SPACE] = [400, 6, 8];

/** Describes a card with an arrow that points at the popup's owner. */
export function buildBubble(
  popup: Popup,
  options: PopupOptions,
  role: string,
  content: CustomBuilder,
): ReturnType<typeof Panel> {
  const place: PanelOptions['place'] = (panel, screen) => {
    const bounds = safeRoom(popup.runtime, screen, SCREEN_MARGIN);
    const given = panel.length(options.width, screen.width) || undefined;
    const width = Math.min(bounds.width, given ?? (options.builder ? Infinity : WIDEST));
    panel.layout({ ...within({ width, height: bounds.height }), width: given && width });
    panel.placeBeside(
      {
        target: boundsInWindow(popup.setup.owner!),
        bounds,
        placement: placementOr(options.placement, options.placementOnTop ? Placement.Top : Placement.Bottom),
        gap: panel.length(options.targetSpace) ?? TARGET_SPACE,
        offset: panel.point(options.offset?.x, options.offset?.y),
      },
      options.enableArrow === false ? undefined : options,
    );
  };
  const panel = Panel({ popup, semantics: { role }, takesFocus: options.focusable === true, place }, content);
  const look = {
    ...options,
    backgroundColor: options.popupColor,
    shadow: options.shadow ?? ShadowStyle.OUTER_DEFAULT_MD,
  };
  return stylePanel(panel, look, options.radius, 20).transition(options.transition ?? growIn(0.85));
}

function buildMessage(
  popup: Popup,
  { message, messageOptions, primaryButton, secondaryButton }: PopupOptions,
): void {
  const buttons = [primaryButton, secondaryButton].filter((button) => !!button);
  Column({ space: 4 }, () => {
    Text(message).fontSize(14).font(messageOptions?.font).fontColor(messageOptions?.textColor);
    if (buttons.length === 0) return;
    Row(() => {
      for (const { value, action } of buttons)
        Button(value, { buttonStyle: ButtonStyleMode.TEXTUAL })
          .fontSize(14)
          .height(32)
          .padding({ left: 8, right: 8 })
          .onClick(() => {
            popup.call('action', action);
            popup.close();
          });
    }).justifyContent(FlexAlign.End);
  })
    .alignItems(buttons.length > 0 ? HorizontalAlign.End : HorizontalAlign.Start)
    .padding({ left: 16, right: 16, top: 12, bottom: buttons.length > 0 ? 6 : 12 });
}

function createBubble(binding: Binding): Popup {
  const { node } = binding;
  const read = (): PopupOptions => binding.args<[boolean, PopupOptions?]>()[1] ?? {};
  const popup: Popup = new Popup(node.runtime, {
    api: 'bindPopup',
    owner: node,
    needsOwnerInSight: true,
    hear(moment) {
      if (moment === 'willAppear' || moment === 'didDisappear')
        popup.call('onStateChange', read().onStateChange, { isVisible: moment === 'willAppear' });
    },
    dismiss(reason) {
      const { onWillDismiss } = read();
      if (typeof onWillDismiss === 'function')
        popup.call('onWillDismiss', onWillDismiss, { reason, dismiss: () => popup.close() });
      else if (onWillDismiss !== false || reason === DismissReason.TOUCH_OUTSIDE) popup.close();
    },
    build() {
      const options = read();
      const { mask, builder, autoCancel } = options;
      checkOptions(popup, options, OPTIONS, ARROW_OPTIONS, LOOK_OPTIONS);
      const color = typeof mask === 'object' && !isResource(mask) ? mask?.color : options.maskColor;
      if (mask !== false) Mask(popup, autoCancel === false ? 'never' : 'light').backgroundColor(color);
      const role = (builder ?? options.primaryButton ?? options.secondaryButton) ? 'dialog' : 'tooltip';
      buildBubble(popup, options, role, builder ?? (() => buildMessage(popup, options)));
    },
  });
  popup.whileOpen(
    node.runtime.service(Presses).subscribe(({ path: [pressed] }) => {
      const { mask, autoCancel } = read();
      if (mask === false && autoCancel !== false && popup.layer && !encloses(popup.layer, pressed))
        popup.dismiss(DismissReason.TOUCH_OUTSIDE);
    }),
  );
  return popup;
}

export const bindPopup: Behavior = (binding, { type }) => {
  if (type === 'built') binding.follow(binding.args()[0], () => createBubble(binding));
};
