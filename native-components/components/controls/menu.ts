import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import { FocusManager } from '../../focus/focus-manager.js';
import { KeyCode } from '../../focus/key-code.js';
import { type KeyEvent, KeyType } from '../../focus/key-event.js';
import { focusNode } from '../../focus/request-focus.js';
import type { Semantics } from '../../focus/semantics.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import { HoverEffect, TouchType } from '../../input/events.js';
import { biggest, type Constraints, within } from '../../base/constraints.js';
import { contains, type Point, type Rect, type Size } from '../../../geometry/plane.js';
import type { Brush } from '../../paint/brush.js';
import { defineContainer } from '../../building/define-component.js';
import { descendantsOf, UINode } from '../../tree/ui-node.js';
import { CONTROL_FOCUS, paintPress } from './control-look.js';
import { MENU_GAP, type MenuAlignType, placeMenu, tallestMenu } from './menu-placement.js';
import { boundsInWindow } from '../../tree/node-transform.js';

interface MenuLayerOptions {
  /** It may be in any scene, so the menu is free of the tag that it is in. */
  readonly anchor: UINode;
  readonly align: MenuAlignType;
  readonly offset: Point;
  readonly dismiss: () => void;
}

/** Covers the app, puts its one child beside the anchor, and takes the press that dismisses it. */
class MenuLayerNode extends UINode<object, [MenuLayerOptions]> {
  override readonly input: BuiltInInput = {
    touch: ({ type, changedTouches: [finger] }) => {
      const isOnMenu = this.children.some((menu) => contains({ ...menu.offset, ...menu.size }, finger!));
      if (type === TouchType.Down) this.isPressedOutside = !isOnMenu;
      else if (type === TouchType.Up && this.isPressedOutside) this.args[0].dismiss();
    },
  };
  private isPressedOutside = false;

  override back(): boolean {
    this.args[0].dismiss();
    return true;
  }

  private get anchorArea(): Rect {
    const { anchor } = this.args[0];
    return boundsInWindow(anchor);
  }

  protected override measure(room: Constraints): Size {
    const app = biggest(room);
    const most = { width: app.width - 2 * MENU_GAP, height: tallestMenu(this.anchorArea, app) };
    for (const menu of this.children) menu.layout(within(most));
    return app;
  }

  protected override arrange(app: Rect): void {
    const { align, offset } = this.args[0];
    for (const menu of this.children)
      menu.place(placeMenu(menu.outerSize, this.anchorArea, app, align, offset));
  }
}

interface OptionOptions {
  readonly text: string;
  readonly isSelected: boolean;
  readonly choose: () => void;
}

class OptionNode extends UINode<object, [OptionOptions]> {
  override readonly focus = CONTROL_FOCUS;
  override readonly input: BuiltInInput = {
    click: () => this.args[0].choose(),
    hoverEffect: HoverEffect.Highlight,
  };

  override get semantics(): Semantics {
    return { role: 'option', name: this.args[0].text, aria: { selected: this.args[0].isSelected } };
  }

  override paint(brush: Brush): void {
    paintPress(brush, this);
  }
}

/** Holds the focus while it is open, starting on the selected option. */
class ListBoxNode extends UINode<object, [{ readonly name: string; readonly dismiss: () => void }]> {
  override readonly focus: BuiltInFocus = { modal: true, key: (event) => this.key(event) };

  override get semantics(): Semantics {
    return { role: 'listbox', name: this.args[0].name };
  }

  private get options(): OptionNode[] {
    return [...descendantsOf(this)].filter((node) => node instanceof OptionNode);
  }

  protected override attached(): void {
    this.runtime.afterLayout(() => {
      const { options } = this;
      const first = options.find(({ args }) => args[0].isSelected) ?? options[0];
      if (first) focusNode(first);
    });
  }

  private key(event: KeyEvent): boolean {
    if (event.type !== KeyType.Down) return false;
    if (event.keyCode === KeyCode.KEYCODE_ESCAPE) {
      this.args[0].dismiss();
      return true;
    }
    const wanted = this.optionFor(event);
    if (!wanted) return false;
    // A menu that a pointer opened takes to the keyboard without a Tab first.
    this.runtime.service(FocusManager).setActive(true);
    return focusNode(wanted, 'key');
  }

  /** The arrows wrap round, Home and End go to the ends, and a character to the next option that starts with it. */
  private optionFor({ keyCode, unicode }: KeyEvent): OptionNode | undefined {
    const { options } = this;
    if (keyCode === KeyCode.KEYCODE_MOVE_HOME) return options[0];
    if (keyCode === KeyCode.KEYCODE_MOVE_END) return options.at(-1);
    const next = options.findIndex((option) => option.inState('focused')) + 1;
    if (keyCode === KeyCode.KEYCODE_DPAD_DOWN) return options[next % options.length];
    if (keyCode === KeyCode.KEYCODE_DPAD_UP) return options.at(next - 2);
    if (!unicode) return undefined;
    const typed = String.fromCharCode(unicode).toLowerCase();
    return [...options.slice(next), ...options.slice(0, next)].find(({ args }) =>
      args[0].text.toLowerCase().startsWith(typed),
    );
  }
}

export const MenuLayer = /* @__PURE__ */ defineContainer('MenuLayer', MenuLayerNode, {});
export const ListBox = /* @__PURE__ */ defineContainer('ListBox', ListBoxNode, {});
export const Option = /* @__PURE__ */ defineContainer('Option', OptionNode, {});
