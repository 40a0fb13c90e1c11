import { Stack } from '../../../native-components/components/basic/stack.js';
import { theme } from '../../../native-components/base/theme.js';
import type { BuiltInFocus } from '../../../native-components/focus/built-in-focus.js';
import { type KeyEvent, KeyType } from '../../../native-components/focus/key-event.js';
import { KeyCode } from '../../../native-components/focus/key-code.js';
import { focusNode } from '../../../native-components/focus/request-focus.js';
import type { Semantics } from '../../../native-components/focus/semantics.js';
import { Alignment } from '../../../native-components/base/alignment.js';
import type { Length } from '../../../native-components/base/length.js';
import type { ResourceColor } from '../../../native-components/base/color.js';
import { defineContainer } from '../../../native-components/building/define-component.js';
import { Popups } from '../../../native-components/building/popups.js';
import type { Runtime } from '../../../native-components/tree/runtime.js';
import { UINode } from '../../../native-components/tree/ui-node.js';

export enum DialogAlignment {
  Top = 0,
  Center = 1,
  Bottom = 2,
  Default = 3,
  TopStart = 4,
  TopEnd = 5,
  CenterStart = 6,
  CenterEnd = 7,
  BottomStart = 8,
  BottomEnd = 9,
}

export interface DialogOptions {
  /** Whether a click on the mask closes it. Default true. */
  autoCancel?: boolean;
  /** Runs when the mask, Esc or the back key closes it. */
  cancel?: () => void;
  alignment?: DialogAlignment;
  offset?: { dx: Length; dy: Length };
  /** Leaves out the white card. */
  customStyle?: boolean;
  maskColor?: ResourceColor;
  backgroundColor?: ResourceColor;
  cornerRadius?: Length;
  width?: Length;
  height?: Length;
}

const MASK = '#33000000';
const CARD = { margin: 16, widest: 400, radius: 32 };

function alignmentOf(alignment: DialogAlignment = DialogAlignment.Default): Alignment {
  const name = DialogAlignment[alignment].replace(/^Center(?=.)/, '').replace('Default', 'Center');
  return Alignment[name as keyof typeof Alignment];
}

class DialogNode extends UINode<object, [{ name: string | undefined; dismiss: () => void }]> {
  override readonly focus: BuiltInFocus = { modal: true, focusable: true, ownBox: true };

  override get semantics(): Semantics {
    return { role: 'dialog', name: this.args[0].name || 'Dialog', aria: { modal: true } };
  }

  override back(): boolean {
    this.args[0].dismiss();
    return true;
  }

  protected override attached(): void {
    this.runtime.afterLayout(() => focusNode(this));
  }
}

const Dialog = /* @__PURE__ */ defineContainer('Dialog', DialogNode, {});

/** Shows `content` over a mask, with the focus kept inside it, until the returned function is called. */
export function openDialog(
  runtime: Runtime,
  options: DialogOptions & { name?: string },
  content: () => void,
): () => void {
  const { autoCancel = true, customStyle, offset } = options;
  const dismiss = (): void => {
    close();
    options.cancel?.();
  };
  const dismissOnEscape = ({ type, keyCode }: KeyEvent): boolean => {
    if (keyCode !== KeyCode.KEYCODE_ESCAPE) return false;
    if (type === KeyType.Down) dismiss();
    return true;
  };
  const buildLayers = (): void => {
    Stack()
      .width('100%')
      .height('100%')
      .backgroundColor(options.maskColor ?? MASK)
      .focusable(false)
      .accessibilityLevel('no')
      .onClick(() => autoCancel && dismiss());
    const card = Dialog({ name: options.name, dismiss }, content)
      .offset({ x: offset?.dx, y: offset?.dy })
      .onKeyEvent(dismissOnEscape);
    if (customStyle) return;
    card
      .width(options.width ?? Math.min(runtime.screen.width - 2 * CARD.margin, CARD.widest))
      .height(options.height)
      .margin(CARD.margin)
      .backgroundColor(options.backgroundColor ?? theme.surface)
      .borderRadius(options.cornerRadius ?? CARD.radius)
      .clip(true);
  };
  const build = (): unknown =>
    Stack({ alignContent: alignmentOf(options.alignment) }, buildLayers)
      .width('100%')
      .height('100%');
  const close = runtime.service(Popups).open(build, 'A dialog');
  return close;
}
