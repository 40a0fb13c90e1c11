import { StyledString } from '../text/styled/styled-string.js';
import { TextController } from '../text/styled/text-controller.js';
import type { ResourceStr } from '../../base/resource.js';
import { HitTestMode } from '../../input/hit-test-options.js';
import { Text } from '../text/text.js';
import type { Behavior, Binding } from './binding.js';
import { ARROW_OPTIONS, buildBubble } from './bubble.js';
import { checkOptions } from './look.js';
import type { ArrowOptions } from './panel.js';
import { Popup } from './popup.js';

/** The times are in ms. "Continuous" ones apply when the pointer goes from one tip's component to another's. */
export interface TipsOptions extends ArrowOptions {
  appearingTime?: number;
  disappearingTime?: number;
  appearingTimeWithContinuousOperation?: number;
  disappearingTimeWithContinuousOperation?: number;
  enableArrow?: boolean;
}

declare module '../../attributes/popup-attributes.js' {
  interface PopupTypes {
    tips: TipsOptions;
    styledString: StyledString;
  }
}

type TipsArgs = [message: ResourceStr | StyledString, options?: TipsOptions];

const TIMES = {
  appearingTime: 700,
  disappearingTime: 300,
  appearingTimeWithContinuousOperation: 300,
  disappearingTimeWithContinuousOperation: 0,
};

function createTip(binding: Binding): Popup {
  const controller = new TextController();
  return new Popup(binding.node.runtime, {
    api: 'bindTips',
    owner: binding.node,
    needsOwnerInSight: true,
    build(popup) {
      const [message, options = {}] = binding.args<TipsArgs>();
      checkOptions(popup, options, ARROW_OPTIONS, ...Object.keys(TIMES));
      buildBubble(popup, { ...options, radius: 8 }, 'tooltip', () => {
        const text =
          message instanceof StyledString
            ? Text(undefined, { controller }).onAttach(() => controller.setStyledString(message))
            : Text(message);
        text.fontSize(14).padding(8);
      }).hitTestBehavior(HitTestMode.BLOCK_DESCENDANTS);
    },
  });
}

/** An app's tips that are showing or about to, each with what cancels its next step. */
class Tips {
  private readonly pending = new Map<Binding, () => void>();

  enter(binding: Binding): void {
    const others = [...this.pending.keys()].filter((other) => other !== binding && other.popup?.isOpen);
    for (const other of others) this.hide(other, 'disappearingTimeWithContinuousOperation');
    const time = others.length > 0 ? 'appearingTimeWithContinuousOperation' : 'appearingTime';
    this.schedule(binding, time, () => binding.args()[0] && binding.show(() => createTip(binding)));
  }

  hide(binding: Binding, time: keyof typeof TIMES): void {
    if (!binding.popup?.isOpen) return this.end(binding);
    this.schedule(binding, time, () => this.end(binding));
  }

  end(binding: Binding): void {
    this.pending.get(binding)?.();
    this.pending.delete(binding);
    binding.hide();
  }

  dispose(): void {
    for (const cancel of this.pending.values()) cancel();
  }

  private schedule(binding: Binding, time: keyof typeof TIMES, step: () => unknown): void {
    const given = binding.args<TipsArgs>()[1]?.[time] ?? -1;
    this.pending.get(binding)?.();
    this.pending.set(binding, binding.node.runtime.clock.after(given >= 0 ? given : TIMES[time], step));
  }
}

export const bindTips: Behavior = (binding, { type }) => {
  const tips = binding.node.runtime.service(Tips);
  if (type === 'enter') tips.enter(binding);
  else if (type === 'leave') tips.hide(binding, 'disappearingTime');
  else if (type === 'detach') tips.end(binding);
};
