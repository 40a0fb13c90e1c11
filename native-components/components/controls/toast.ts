import { Alignment } from '../../base/alignment.js';
import type { ResourceColor } from '../../base/color.js';
import type { Length } from '../../base/length.js';
import type { ResourceStr } from '../../base/resource.js';
import { theme } from '../../base/theme.js';
import { defineContainer } from '../../building/define-component.js';
import { Popups } from '../../building/popups.js';
import type { Semantics } from '../../focus/semantics.js';
import { HitTestMode } from '../../input/hit-test-options.js';
import { type ShadowOptions, ShadowStyle } from '../../paint/appearance.js';
import type { Runtime } from '../../tree/runtime.js';
import { UINode } from '../../tree/ui-node.js';
import { Stack } from '../basic/stack.js';
import { Text, TextOverflow } from '../text/text.js';

/** Nothing lies above the app here, so both show alike. */
export enum ToastShowMode {
  DEFAULT = 0,
  TOP_MOST = 1,
}

export interface ShowToastOptions {
  message: ResourceStr;
  /** In ms, from 1500 (the default) to 10000. */
  duration?: number;
  /** Its distance from the bottom of the app. Default 80 vp. `alignment` overrides it. */
  bottom?: Length;
  showMode?: ToastShowMode;
  alignment?: Alignment;
  offset?: { dx: Length; dy: Length };
  backgroundColor?: ResourceColor;
  textColor?: ResourceColor;
  shadow?: ShadowOptions | ShadowStyle;
}

const OPTIONS: readonly (keyof ShowToastOptions)[] = [
  'message',
  'duration',
  'bottom',
  'showMode',
  'alignment',
  'offset',
  'backgroundColor',
  'textColor',
  'shadow',
];
const [SHORTEST, LONGEST] = [1500, 10_000];

class ToastNode extends UINode<object, [options: ShowToastOptions]> {
  override readonly semantics: Semantics = { role: 'alert' };
}

const Toast = /* @__PURE__ */ defineContainer('Toast', ToastNode, {}, [OPTIONS]);

function buildToast(options: ShowToastOptions): void {
  const { message, alignment, bottom = 80, offset } = options;
  Stack({ alignContent: alignment ?? Alignment.Bottom }, () => {
    Toast(options, () => {
      Text(message)
        .fontSize(14)
        .fontColor(options.textColor)
        .maxLines(10)
        .textOverflow({ overflow: TextOverflow.Ellipsis });
    })
      .constraintSize({ minHeight: 36, maxWidth: 400 })
      .padding({ left: 16, right: 16, top: 8, bottom: 8 })
      .borderRadius(18)
      .backgroundColor(options.backgroundColor ?? theme.surface)
      .shadow(options.shadow ?? ShadowStyle.OUTER_DEFAULT_MD)
      .offset({ x: offset?.dx, y: offset?.dy });
  })
    .size({ width: '100%', height: '100%' })
    .padding(alignment === undefined ? { left: 16, right: 16, bottom } : 16)
    .hitTestBehavior(HitTestMode.BLOCK_DESCENDANTS);
}

/** Shows an app's toasts, one at a time: a new one replaces the last. A toast takes no input. */
export class Toasts {
  private lastId = 0;
  private hide: (() => void) | undefined;

  constructor(private readonly runtime: Runtime) {}

  /** Gives an id for `close`. */
  show(options: ShowToastOptions): number {
    // A timer of the app's may outlive it.
    if (this.runtime.isDisposed) return ++this.lastId;
    this.close();
    const shown = { ...options };
    const remove = this.runtime.service(Popups).open(() => buildToast(shown), 'A toast');
    const duration = Math.min(LONGEST, Math.max(SHORTEST, options.duration || 0));
    const cancel = this.runtime.clock.after(duration, () => this.close());
    this.hide = () => {
      cancel();
      remove();
    };
    return ++this.lastId;
  }

  /** Gives whether that toast was still showing. */
  close(id: number = this.lastId): boolean {
    if (id !== this.lastId || !this.hide) return false;
    this.hide();
    this.hide = undefined;
    return true;
  }

  dispose(): void {
    this.close();
  }
}
