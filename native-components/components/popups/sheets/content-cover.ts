import { TransitionEdge, TransitionEffect } from '../../../animation/transition-effect.js';
import { Alignment } from '../../../base/alignment.js';
import type { CustomBuilder } from '../../../building/define-component.js';
import { SafeArea } from '../../../layout/safe-area.js';
import { fitInto } from '../../parts/pane.js';
import type { Behavior, Binding } from '../binding.js';
import { checkOptions } from '../look.js';
import { ModalTransition } from '../options.js';
import { Panel } from '../panel.js';
import { Popup } from '../popup.js';
import { BIND_OPTIONS, type BindOptions, SLIDE_TIMING, tellMoment } from './sheet-options.js';

export interface ContentCoverOptions extends BindOptions {
  modalTransition?: ModalTransition;
  /** Replaces `modalTransition`. */
  transition?: TransitionEffect;
  /** Keeps the content clear of the system's bars. Default false. */
  enableSafeArea?: boolean;
}

type CoverArgs = [isShow: boolean, builder?: CustomBuilder, options?: ContentCoverOptions | ModalTransition];

function effectOf(kind: ModalTransition | undefined): TransitionEffect {
  if (kind === ModalTransition.NONE) return TransitionEffect.IDENTITY;
  return kind === ModalTransition.ALPHA
    ? TransitionEffect.OPACITY
    : TransitionEffect.move(TransitionEdge.BOTTOM);
}

declare module '../../../attributes/popup-attributes.js' {
  interface PopupTypes {
    cover: ContentCoverOptions | ModalTransition;
  }
}

function createCover(binding: Binding): Popup {
  const { runtime } = binding.node;
  const read = (): ContentCoverOptions => {
    const [, , given] = binding.args<CoverArgs>();
    return typeof given === 'number' ? { modalTransition: given } : (given ?? {});
  };
  const popup: Popup = new Popup(runtime, {
    api: 'bindContentCover',
    owner: binding.node,
    timing: () => SLIDE_TIMING,
    hear: (moment) => tellMoment(popup, read(), moment),
    dismiss(reason) {
      const { onWillDismiss = ({ dismiss }) => dismiss() } = read();
      popup.call('onWillDismiss', onWillDismiss, { reason, dismiss: () => popup.close() });
    },
    build() {
      const options = read();
      checkOptions(popup, options, BIND_OPTIONS, 'modalTransition transition enableSafeArea');
      const semantics = { role: 'dialog', name: 'Cover', aria: { modal: true } };
      Panel({ popup, semantics, takesFocus: true, place: fitInto }, () => binding.args<CoverArgs>()[1]?.())
        .align(Alignment.TopStart)
        .backgroundColor(options.backgroundColor)
        .padding(options.enableSafeArea ? runtime.service(SafeArea).insets : 0)
        .transition(options.transition ?? effectOf(options.modalTransition));
    },
  });
  return popup;
}

export const bindContentCover: Behavior = (binding, { type }) => {
  if (type === 'built') binding.follow(binding.args()[0], () => createCover(binding));
};
