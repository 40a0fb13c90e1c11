import { TransitionEdge, TransitionEffect } from '../../../animation/transition-effect.js';
import { Alignment, FlexAlign, HorizontalAlign } from '../../../base/alignment.js';
import { type ResourceStr, toText, unwrap } from '../../../base/resource.js';
import { theme } from '../../../base/theme.js';
import type { CustomBuilder } from '../../../building/define-component.js';
import { ShadowStyle } from '../../../paint/appearance.js';
import { BlurStyle } from '../../../paint/effect-options.js';
import { FontWeight } from '../../../text/font.js';
import type { Runtime } from '../../../tree/runtime.js';
import type { UINode } from '../../../tree/ui-node.js';
import { Column } from '../../basic/row-and-column.js';
import { Stack } from '../../basic/stack.js';
import { Scroll } from '../../containers/scroll.js';
import { Pressable } from '../../controls/pressable.js';
import { Glyph } from '../../parts/glyph.js';
import { Text, TextOverflow } from '../../text/text.js';
import { state } from '../../../building/state.js';
import type { Behavior } from '../binding.js';
import { pageOf } from '../dialogs/dialog.js';
import { checkOptions, growIn, reportUnsupported, stylePanel } from '../look.js';
import { DismissReason, SheetMode, SheetType } from '../options.js';
import { Mask, MASK_COLOR } from '../panel.js';
import { Popup } from '../popup.js';
import { ThreeRows } from '../three-rows.js';
import { BIND_OPTIONS, SHEET_OPTIONS, type SheetOptions, SLIDE_TIMING, tellMoment } from './sheet-options.js';
import { SheetPanel } from './sheet-panel.js';

declare module '../../../attributes/popup-attributes.js' {
  interface PopupTypes {
    sheet: SheetOptions;
  }
}

export interface SheetSetup {
  readonly api: string;
  readonly owner: UINode | undefined;
  /** Both are read while building. */
  readonly options: () => SheetOptions;
  readonly content: CustomBuilder;
}

/** A narrow window has only the bottom kind, and a popup needs a component to point at. */
function typeOf(popup: Popup, { preferType }: SheetOptions, screenWidth: number): SheetType {
  if (preferType === SheetType.SIDE || preferType === SheetType.CONTENT_COVER)
    reportUnsupported(popup, `SheetType.${SheetType[preferType]}`, 'Use BOTTOM, CENTER or POPUP.');
  if (screenWidth < 600 || preferType === SheetType.BOTTOM) return SheetType.BOTTOM;
  const pointsAtOwner = preferType === SheetType.POPUP || (preferType === undefined && screenWidth >= 840);
  return pointsAtOwner && popup.setup.owner ? SheetType.POPUP : SheetType.CENTER;
}

function buildHead({ title, dragBar, detents }: SheetOptions, type: SheetType): void {
  const line = (text: ResourceStr): ReturnType<typeof Text> =>
    Text(text).maxLines(1).textOverflow({ overflow: TextOverflow.Ellipsis });
  Column(() => {
    if (type === SheetType.BOTTOM && dragBar !== false && (detents?.length ?? 0) > 1)
      Stack()
        .size({ width: 48, height: 4 })
        .margin({ top: 8, bottom: 4 })
        .borderRadius(2)
        .backgroundColor(theme.divider);
    if (!title) return;
    Column({ space: 2 }, () => {
      if (typeof title === 'function') return title();
      line(title.title).fontSize(20).fontWeight(FontWeight.Bold);
      return title.subtitle && line(title.subtitle).fontSize(14).fontColor(theme.fontSecondary);
    })
      .width('100%')
      .constraintSize({ minHeight: typeof title === 'function' ? 56 : 64 })
      .padding(typeof title === 'function' ? 0 : { top: 8, left: 16, right: 64 })
      .alignItems(HorizontalAlign.Start)
      .justifyContent(FlexAlign.Center);
  }).width('100%');
}

function buildCloseButton(popup: Popup): void {
  Pressable({ name: 'Close', press: () => popup.dismiss(DismissReason.CLOSE_BUTTON) }, () => Glyph('close'))
    .size({ width: 40, height: 40 })
    .position({ top: 16, right: 16 })
    .borderRadius(20)
    .backgroundColor(theme.componentBackground);
}

function buildSheet(popup: Popup, { options: read, content }: SheetSetup, screenWidth: number): void {
  const options = read();
  checkOptions(popup, options, BIND_OPTIONS, SHEET_OPTIONS);
  const type = typeOf(popup, options, screenWidth);
  const isModal = !(options.enableOutsideInteractive ?? type === SheetType.POPUP);
  const name = (typeof options.title === 'object' && toText(options.title?.title)) || 'Sheet';
  if (isModal) Mask(popup, 'click').backgroundColor(options.maskColor ?? MASK_COLOR);
  const semantics = { role: 'dialog', name, aria: { modal: isModal } };
  const panel = SheetPanel({ popup, type, options, semantics, takesFocus: true }, () => {
    ThreeRows(() => {
      buildHead(options, type);
      Scroll(content).align(Alignment.Top).width('100%');
    });
    if (unwrap(options.showClose ?? true)) buildCloseButton(popup);
  });
  const look = {
    ...options,
    backgroundColor: options.backgroundColor ?? (options.blurStyle ? undefined : theme.surface),
    backgroundBlurStyle: options.blurStyle ?? BlurStyle.NONE,
    shadow: options.shadow ?? (isModal ? undefined : ShadowStyle.OUTER_DEFAULT_MD),
  };
  stylePanel(panel, look, options.radius, 32)
    .clip(type !== SheetType.POPUP)
    .transition(type === SheetType.POPUP ? growIn(0.85) : TransitionEffect.move(TransitionEdge.BOTTOM));
}

export function createSheet(runtime: Runtime, setup: SheetSetup): Popup {
  const { api, owner, options } = setup;
  const screenWidth = state(runtime.screen.width);
  const popup: Popup = new Popup(runtime, {
    api,
    owner,
    page: owner && options().mode === SheetMode.EMBEDDED ? pageOf(runtime, owner) : undefined,
    timing: () => SLIDE_TIMING,
    hear: (moment) => tellMoment(popup, options(), moment),
    dismiss(reason) {
      const [{ onWillDismiss, shouldDismiss }, dismiss] = [options(), (): void => popup.close()];
      if (onWillDismiss) popup.call('onWillDismiss', onWillDismiss, { reason, dismiss });
      else if (shouldDismiss) popup.call('shouldDismiss', shouldDismiss, { dismiss });
      else dismiss();
    },
    build: () => buildSheet(popup, setup, screenWidth.value),
  });
  popup.whileOpen(runtime.screenChanged.subscribe(() => (screenWidth.value = runtime.screen.width)));
  return popup;
}

export const bindSheet: Behavior = (binding, { type }) => {
  const { node: owner } = binding;
  const args = (): [boolean, CustomBuilder?, SheetOptions?] => binding.args();
  if (type === 'built')
    binding.follow(args()[0], () =>
      createSheet(owner.runtime, {
        api: 'bindSheet',
        owner,
        options: () => args()[2] ?? {},
        content: () => args()[1]?.(),
      }),
    );
};
